"""Questions asked of the trade network and of simulated outbreaks."""
