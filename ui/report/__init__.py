"""The report: one HTML file that holds all that it shows."""

from .page import write_report

__all__ = ["write_report"]
