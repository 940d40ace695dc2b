"""The steps of a day: movement, spread and the course of the disease."""
