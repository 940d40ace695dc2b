"""The window for an outbreak under way, and its table of findings."""
