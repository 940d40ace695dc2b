"""Charts of a simulation: the epidemic curve, and the sizes of the outbreaks."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...core import text
from ...core.language import tr
from ...core.simulation.results.result import Result
from .chart import Chart, stored_as
from .look import (
    BLUE,
    RED,
    band,
    doubling_bars,
    legend_above,
    numbers,
    percent,
    window_axis,
    window_of,
)


def outbreak_charts(result: Result) -> list[Chart]:
    """The curve in farms, that in animals where the model follows them, and the sizes."""
    caption = tr("On any one day, the band holds at least nine runs in ten.")
    curves, window = result.curves, window_of(result)
    draw = partial(_curve, _counted(curves, "farms"), window, tr("Infected farms"), RED)
    charts = [Chart("curve", tr("Epidemic curve"), draw, caption)]
    if "animals_mean" in curves:
        draw = partial(_curve, _counted(curves, "animals"), window, tr("Infected animals"), BLUE)
        charts.append(Chart("animals", tr("Epidemic curve, in animals"), draw, caption))
    caption = tr("Each bar covers a range twice as wide as the one before.")
    return [*charts, Chart("sizes", tr("Outbreak sizes"), partial(_sizes, result.sizes), caption)]


def _counted(curves: pd.DataFrame, count: str) -> pd.DataFrame:
    return pd.DataFrame({it: curves[f"{count}_{it}"] for it in ("mean", "p05", "p50", "p95")})


@stored_as("curve")
def _curve(
    curve: pd.DataFrame, window: Mapping[str, Any], label: str, shade: str, figure: Figure
) -> None:
    axes = figure.subplots()
    day, (mean, low, median, high) = np.arange(len(curve)), curve.to_numpy(float).T
    band(axes, day, mean, low, high, shade, tr("Mean"))
    axes.plot(day, median, color=shade, linewidth=1.2, linestyle="--", label=tr("Median"))
    key = Patch(color=shade, alpha=0.16, linewidth=0, label=tr("90% of the runs"))
    legend_above(axes, [*axes.lines, key])
    axes.set(ylabel=label, ylim=(0, 1.08 * max(high.max(), mean.max(), 1)))
    numbers(axes.yaxis)
    window_axis(axes, **window)


@stored_as("sizes")
def _sizes(sizes: pd.DataFrame, figure: Figure) -> None:
    axes = figure.subplots()
    doubling_bars(axes, sizes["farms"], sizes["runs"] / sizes["runs"].sum(), text.percent)
    percent(axes.yaxis)
    axes.set(xlabel=tr("Farms ever infected in a run"), ylabel=tr("Runs"))
