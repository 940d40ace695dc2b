"""From tables as they come to a clean network, with a record of what was changed."""
