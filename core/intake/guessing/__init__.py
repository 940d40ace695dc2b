"""Which column plays which role, judged by its header and by its values."""
