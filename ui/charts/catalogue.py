"""The charts and maps of each kind of outcome."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from ...core.decisions.compare.comparison import Comparison
from ...core.decisions.respond.outcome import Situation
from ...core.decisions.sentinels.outcome import Sentinels
from ...core.decisions.source.outcome import Source
from ...core.decisions.study.outcome import Study
from ...core.lattice.results import CoupledResult, SeirqResult
from ...core.outcome import Outcome
from ...core.output.folder import Folder, staged
from ...core.simulation.results.result import Result
from ...core.trade.contacts import Trace
from ...core.trade.measures.outcome import Measures
from ...core.trade.municipalities import Municipalities
from ..maps.catalogue import plans_of
from .chart import Chart
from .comparison import comparison_charts
from .lattices import coupled_charts, seirq_charts
from .maps import map_charts
from .outbreak import outbreak_charts
from .respond import respond_charts
from .sentinels import sentinel_charts
from .source import source_charts
from .study import study_charts
from .trade import measures_charts, trace_charts

_CHARTS: dict[type[Outcome], Callable[[Any], list[Chart]]] = {
    Result: outbreak_charts,
    Measures: measures_charts,
    Trace: trace_charts,
    Study: study_charts,
    Comparison: comparison_charts,
    Sentinels: sentinel_charts,
    Source: source_charts,
    Situation: respond_charts,
    SeirqResult: seirq_charts,
    CoupledResult: coupled_charts,
}


def charts_of(outcome: Outcome) -> list[Chart]:
    """The main chart first. Nothing is drawn yet."""
    charts = _CHARTS.get(type(outcome))
    return charts(outcome) if charts else []


def maps_of(outcome: Outcome, municipalities: Municipalities | None = None) -> list[Chart]:
    """Maps for where there is no QGIS; none where nothing has a place."""
    return map_charts(plans_of(outcome, municipalities))


def save_charts(
    outcome: Outcome,
    folder: Folder,
    kind: str = "png",
    municipalities: Municipalities | None = None,
) -> list[Path]:
    """Write a file for each chart and map: all of them, or none."""
    charts = {f"{chart.name}.{kind}": chart for chart in charts_of(outcome)}
    charts.update({f"map_{m.name}.{kind}": m for m in maps_of(outcome, municipalities)})
    with staged(folder) as stage:
        for name, chart in charts.items():
            (stage / name).write_bytes(chart.image(kind))
    return [Path(folder) / name for name in charts]
