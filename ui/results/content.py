"""What a result is besides its layers. A saved result has this too, but no outcome."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...core.decisions.study.outcome import Study
from ...core.engine.models import MODELS
from ...core.language import tr
from ...core.outcome import Outcome
from ...core.readable.settings import chosen_settings
from ...core.simulation.results.result import Result
from ...core.stored import run_record
from ...core.text import day_first
from ...core.trade.contacts import Trace
from ..charts.catalogue import charts_of
from ..charts.chart import Chart
from ..maps.parts.farm_points import FarmPoints
from ..report.page import title_of


@dataclass(frozen=True, eq=False)
class Content:
    """Every line is translated."""

    title: str
    summary: Sequence[str]
    warnings: Sequence[str]
    settings: Sequence[str]  # in words
    charts: Sequence[Chart]
    tables: Mapping[str, pd.DataFrame]
    record: Mapping[str, Any]  # as run.json has it

    @property
    def inputs(self) -> list[str]:
        """What the job read, which no file of the result may replace."""
        return [one["path"] for one in self.record.get("inputs", ())]


def content_of(outcome: Outcome, places: FarmPoints, title: str = "") -> Content:
    """`places` says which farms the map lacks."""
    return Content(
        title or _title(outcome),
        outcome.summary(),
        [*places.notes(), *outcome.warnings()],
        [f"{label}: {value}" for label, value in chosen_settings(outcome.settings)],
        charts_of(outcome),
        outcome.tables(),
        run_record(outcome),
    )


def _title(outcome: Outcome) -> str:
    """Users make many simulations and traces, and need to tell them apart."""
    if isinstance(outcome, Trace):
        return tr("Contacts of farm {farm}").format(farm=outcome.network.farms.id[outcome.farm])
    if isinstance(outcome, Result):
        return tr("Outbreak ({model}), {start} to {end}").format(
            model=tr(MODELS[str(outcome.settings.model)].label),
            start=day_first(outcome.network.start),
            end=day_first(outcome.network.end),
        )
    if isinstance(outcome, Study):  # its layers show one model of several
        model = tr(MODELS[str(outcome.result.settings.model)].label)
        return tr("Models and measures (maps: {model})").format(model=model)
    return title_of(outcome)
