"""Detection and responses. Each measure is a module, and declares itself as a `Measure`."""
