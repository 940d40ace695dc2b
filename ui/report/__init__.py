"""The report: one HTML file that holds all that it shows."""

from .page import Section, write_report, write_sections

__all__ = ["Section", "write_report", "write_sections"]
