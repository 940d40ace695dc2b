"""The small windows that ask other questions of the main dialog's data and disease."""
