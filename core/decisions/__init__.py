"""The questions that many simulated outbreaks answer."""
