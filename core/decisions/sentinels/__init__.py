"""Where to watch."""
