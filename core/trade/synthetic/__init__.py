"""Synthetic GTAs, drawn from observed ones."""
