"""From cells to values, and the role of each column."""
