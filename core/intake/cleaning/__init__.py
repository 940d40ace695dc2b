"""From rows of values to a clean network."""
