"""The layers of an outbreak's source: the findings, the likely sources, the farms to inspect."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...core.decisions.source.outcome import Source
from ...core.language import tr
from ...core.text import day_first
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import (
    NAMED,
    NAMES_SCALE,
    PURPLES,
    Entry,
    Marker,
    categories,
    chance_points,
    single,
)

INSPECTIONS = "inspections"
FINDINGS = "findings"


def source_plans(source: Source, places: FarmPoints) -> list[LayerPlan]:
    """Where too few runs matched, no probability is drawn: only which farms are possible."""
    plans = _answer(source, places) if source.reliable else _candidates(source, places)
    return [*plans, _findings(source, places)]


def _answer(source: Source, places: FarmPoints) -> list[LayerPlan]:
    table = source.sources.assign(label=places.names_of_highest(source.sources["probability"]))
    style = chance_points(table["probability"], PURPLES)
    title = tr("Probability of being the source")
    plans = [places.farm_plan("sources", title, table.index, table, style)]
    table = source.inspections
    if len(table):
        table = table.assign(label=places.names_of_highest(table["probability"]))
        style = chance_points(table["probability"])
        title = tr("To inspect: probability of being infected on {date}")
        title = title.format(date=day_first(source.network.end))
        plans.append(places.farm_plan(INSPECTIONS, title, table.index, table, style, False))
    return plans


def _candidates(source: Source, places: FarmPoints) -> list[LayerPlan]:
    farms = source.candidates.farm
    if not len(farms):
        return []
    style = single(Marker(PURPLES[1], 2), labels=NAMED, labels_scale=NAMES_SCALE)
    title = tr("Possible sources, not ranked: too few runs matched")
    return [places.farm_plan("candidates", title, farms, pd.DataFrame(), style)]


def _findings(source: Source, places: FarmPoints) -> LayerPlan:
    findings = source.findings
    found = np.where(findings.infected, "infected", "clear").astype(object)
    dates = [source.network.date(day) for day in findings.day]
    entries = [
        Entry("infected", tr("Found infected"), Marker("#e31a1c", 5.6, "square")),
        Entry("clear", tr("Found clear"), Marker("#a6dbf5", 4.4, "square")),
    ]
    table = pd.DataFrame({"found": found, "date": dates})
    style = categories(table["found"], entries, labels=NAMED, lettering="focus")
    return places.farm_plan(FINDINGS, tr("Findings"), findings.farm, table, style)
