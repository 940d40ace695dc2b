"""Where an outbreak came from."""
