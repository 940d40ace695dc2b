"""The layers of a trace: who could have infected a farm, and whom it could have infected."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Callable

import pandas as pd
from qgis.core import QgsSymbol

from ...core.language import tr
from ...core.trade.contacts import Trace
from .drawing.classes import MOST_ARROWS
from .drawing.farm_points import FarmPoints
from .drawing.plan import LayerPlan, Style
from .drawing.styles import Category, categories, labelled, single
from .drawing.symbols import arrow, marker

INGOING = ("#08306b", "#2171b5", "#4fa3d8", "#8fc6e8")
OUTGOING = ("#a50f15", "#e6550d", "#fd8d3c", "#fdb97d")
SIZES = (3.4, 2.6, 2.0, 1.5)
WIDTHS = (0.6, 0.35, 0.22, 0.15)


def trace_plans(trace: Trace, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first. A direction without contacts has no layers."""
    star = labelled(single(lambda: marker("#ffd60a", 7, "star", outline="#111111")), "id")
    farms = [places.farm_plan("traced_farm", tr("Traced farm"), [trace.farm], pd.DataFrame(), star)]
    links = []
    for direction, colours, farm_title, gta_title in (
        ("in", INGOING, tr("Could have infected it"), tr("GTAs on the way to it")),
        ("out", OUTGOING, tr("Could have been infected by it"), tr("GTAs on the way from it")),
    ):
        contacts = trace.contacts[trace.contacts["direction"] == direction]
        gtas = trace.gtas[trace.gtas["direction"] == direction]
        if contacts.empty:
            continue
        style = _by_steps(contacts, [partial(marker, *look) for look in zip(colours, SIZES)])
        table = contacts.drop(columns="farm")
        name = f"contacts_{direction}"
        farms.append(places.farm_plan(name, farm_title, contacts["farm"], table, style))
        arrows = [partial(arrow, *look) for look in zip(colours, WIDTHS)]
        style = _by_steps(gtas, arrows, MOST_ARROWS // 2)
        ends = gtas["origin"], gtas["destination"]
        links.append(places.link_plan(f"gtas_{direction}", gta_title, *ends, gtas, style))
    return farms + links


def _by_steps(
    table: pd.DataFrame, symbols: Sequence[Callable[[], QgsSymbol]], most: float = math.inf
) -> Style:
    """The steps that would take the map past `most` features start unticked, but for the first."""
    labels = [tr("Direct"), tr("2 steps away"), tr("3 steps away"), tr("4 or more steps away")]
    within = table["steps"].clip(upper=len(labels)).value_counts().sort_index().cumsum()
    entries = [
        Category(steps, label, symbol, bool(steps == 1 or within[steps] <= most))
        for steps, (label, symbol) in enumerate(zip(labels, symbols), 1)
        if steps in within
    ]
    return categories(f'if("steps" > {len(labels)}, {len(labels)}, "steps")', entries)
