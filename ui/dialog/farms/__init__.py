"""Asking for a farm: by part of its name, by its code, or on the map."""
