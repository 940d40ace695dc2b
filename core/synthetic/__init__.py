"""Synthetic data: the sample region, and new GTAs drawn from observed ones."""
