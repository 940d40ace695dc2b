"""The first page: the data."""
