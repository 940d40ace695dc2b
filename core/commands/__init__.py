"""The jobs that every front end offers, each from settings to an outcome."""
