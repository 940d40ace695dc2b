"""Detection and responses, as steps of the simulated day."""
