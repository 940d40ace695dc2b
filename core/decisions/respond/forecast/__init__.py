"""The hidden state of an outbreak today, and what may come of it."""
