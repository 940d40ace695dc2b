"""The dialog of the two lattice models."""
