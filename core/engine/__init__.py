"""The state of many runs at once, and the steps of the disease."""
