"""All that a user sees of a result in QGIS, and does with it."""

from .presenter import Presenter

__all__ = ["Presenter"]
