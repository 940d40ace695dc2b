"""The layers of a trace: who could have infected a farm, and whom it could have infected."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import pandas as pd

from ...core.language import tr
from ...core.trade.contacts import Trace
from .parts.classes import MOST_ARROWS, Band
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import NAMED, NAMES_SCALE, Arrow, Entry, Marker, Style, Symbol, star

INGOING = ("#08306b", "#2171b5", "#4fa3d8", "#8fc6e8")
OUTGOING = ("#a50f15", "#e6550d", "#fd8d3c", "#fdb97d")
SIZES = (3.4, 2.6, 2.0, 1.5)
WIDTHS = (0.6, 0.35, 0.22, 0.15)
MOST_NAMED = 15  # contacts that a whole state's map has room to name


def trace_plans(trace: Trace, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first. A direction without contacts has no layers."""
    farms = [
        places.farm_plan("traced_farm", tr("Traced farm"), [trace.farm], pd.DataFrame(), star())
    ]
    links = []
    for direction, colours, farm_title, gta_title in (
        ("in", INGOING, tr("Could have infected it"), tr("GTAs on the way to it")),
        ("out", OUTGOING, tr("Could have been infected by it"), tr("GTAs on the way from it")),
    ):
        contacts = trace.contacts[trace.contacts["direction"] == direction]
        gtas = trace.gtas[trace.gtas["direction"] == direction]
        if contacts.empty:
            continue
        dots = [Marker(*look) for look in zip(colours, SIZES)]
        scale = math.inf if len(contacts) <= MOST_NAMED else NAMES_SCALE
        style = by_steps(contacts, dots, labels=NAMED, labels_scale=scale)
        table = contacts.drop(columns="farm")
        name = f"contacts_{direction}"
        farms.append(places.farm_plan(name, farm_title, contacts["farm"], table, style))
        arrows = [Arrow(*look) for look in zip(colours, WIDTHS)]
        style = by_steps(gtas, arrows, MOST_ARROWS)
        ends = gtas["origin"], gtas["destination"]
        links.append(places.link_plan(f"gtas_{direction}", gta_title, *ends, gtas, style))
    return farms + links


def by_steps(
    table: pd.DataFrame, symbols: Sequence[Symbol], most: float = math.inf, **look: Any
) -> Style:
    """The steps that would take the map past `most` features start unticked, but for the first."""
    labels = [tr("Direct"), tr("2 steps away"), tr("3 steps away"), tr("4 or more steps away")]
    within = table["steps"].clip(upper=len(labels)).value_counts().sort_index().cumsum()
    entries = []
    for steps, (label, symbol) in enumerate(zip(labels, symbols), 1):
        if steps in within:
            band = Band(
                steps - 0.5, steps if steps < len(labels) else int(table["steps"].max()), label
            )
            entries.append(Entry(band, label, symbol, bool(steps == 1 or within[steps] <= most)))
    return Style(entries, "steps", **look)
