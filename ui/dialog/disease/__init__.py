"""The second page: the disease and the response."""
