"""Two models of quarantine on lattices, which need no GTAs."""
