"""The disease, the steps of a day, and the engine that runs them."""
