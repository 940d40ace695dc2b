"""The findings that the source window of 1.0.0 kept in a project."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.decisions.respond.findings import Finding
from ...dialog.memory import recall
from .findings_table import row_of

_USUAL_RUNS = "100000"  # that window's, whose method needed a hundred times as many


def choices_of_source_window() -> dict[str, Any]:
    """What that window kept, if anything, as the window for responding keeps it."""
    kept = recall("source").get("form", {})
    findings = [
        replace(Finding.parse(text), focus=name == "infected")
        for name in ("infected", "clear")
        for text in kept.get(name) or ()
    ]
    rows = [row_of(finding) for finding in findings]
    # A blank stands for the last finding's date, and moves on with the findings to come.
    last = max((cells["date"] for cells in rows), default=None)
    runs = kept.get("runs")
    return {
        "findings": rows,
        "form": {"today": None if kept.get("end") == last else kept.get("end")},
        "forecast": {"start": kept.get("start"), "runs": None if runs == _USUAL_RUNS else runs},
    }
