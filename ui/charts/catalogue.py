"""The charts and maps of any outcome. Each module of this package registers its own."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from pathlib import Path

from ...core.analysis.municipalities import Municipalities
from ...core.outcome import Outcome
from ...core.output.folder import Folder, staged
from .chart import Chart, registered_charts, registered_maps


def charts_of(outcome: Outcome) -> list[Chart]:
    """The main chart first. Nothing is drawn yet."""
    _register_all()
    return registered_charts(outcome)


def maps_of(outcome: Outcome, municipalities: Municipalities | None = None) -> list[Chart]:
    """Maps for where there is no QGIS; none where nothing has a place."""
    _register_all()
    return registered_maps(outcome, municipalities)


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


@cache
def _register_all() -> None:
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        import_module(f".{module.name}", __package__)
