"""All of a plan but its rows, as a saved result keeps it."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd

from .parts.classes import Band
from .parts.plan import Frame, LayerPlan
from .parts.shapes import Shapes
from .parts.style import Arrow, Entry, Fill, Marker, Style

_SYMBOLS: dict[str, Any] = {"marker": Marker, "arrow": Arrow, "fill": Fill}


def plan_record(plan: LayerPlan) -> dict[str, Any]:
    """Plain values, for JSON."""
    record = {"name": plan.name, "title": plan.title, "visible": plan.visible}
    if plan.style is None:
        return record
    style = {
        **vars(plan.style),
        "entries": [_entry_record(entry) for entry in plan.style.entries],
        "labels_scale": _finite(plan.style.labels_scale),
        "scales": [_finite(scale) for scale in plan.style.scales],
    }
    return {**record, "frame": int(plan.frame), "style": style}


def plan_from(record: Mapping[str, Any], table: pd.DataFrame, shapes: Shapes | None) -> LayerPlan:
    """The plan of a record, with these rows. A record of 1.0.0 has no style."""
    style = None
    if look := record.get("style"):
        nearest, farthest, labels = (
            math.inf if scale is None else scale
            for scale in (*look["scales"], look["labels_scale"])
        )
        changed = {
            "entries": [_entry_from(entry) for entry in look["entries"]],
            "labels": tuple(look["labels"]),
            "labels_scale": labels,
            "scales": (nearest, farthest),
        }
        style = Style(**{**look, **changed})
    frame = Frame(record.get("frame", Frame.REGION))
    return LayerPlan(
        record["name"], record["title"], table, shapes, style, record["visible"], frame
    )


def _entry_record(entry: Entry) -> dict[str, Any]:
    holds = entry.holds
    return {
        "holds": [float(holds.low), float(holds.high)] if isinstance(holds, Band) else holds,
        "label": entry.label,
        "symbol": [type(entry.symbol).__name__.lower(), entry.symbol._asdict()],
        "ticked": bool(entry.ticked),
    }


def _entry_from(record: Mapping[str, Any]) -> Entry:
    holds, label, (kind, symbol) = record["holds"], record["label"], record["symbol"]
    if isinstance(holds, list):
        holds = Band(holds[0], holds[1], label)
    return Entry(holds, label, _SYMBOLS[kind](**symbol), record["ticked"])


def _finite(scale: float) -> float | None:
    return None if math.isinf(scale) else scale
