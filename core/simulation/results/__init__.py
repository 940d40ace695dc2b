"""What is kept of the runs."""
