"""The synthetic sample."""
