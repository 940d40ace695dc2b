"""Results as people read them: the answer first, farms by name, and tables in words."""
