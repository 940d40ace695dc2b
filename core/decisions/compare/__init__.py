"""Which response works."""
