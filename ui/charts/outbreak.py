"""Charts of a simulation: the epidemic curve, the sizes, and what they are sensitive to."""

from __future__ import annotations

import textwrap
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
from ...core.simulation.results.summary import STANDARD_ERRORS
from .chart import Chart, stored_as
from .look import (
    BLUE,
    INK,
    RED,
    band,
    doubling_bars,
    is_narrow,
    legend_above,
    numbers,
    percent,
    value_label,
    window_axis,
    window_of,
)
from .species import species_charts


def outbreak_charts(result: Result) -> list[Chart]:
    """The curve in farms, that in animals where the model follows them, and the sizes.

    A result with species, or with uncertain values, has charts of those too.
    """
    caption = tr("On any one day, the band holds at least nine runs in ten.")
    curves, window = result.curves, window_of(result.network)
    draw = partial(_curve, _counted(curves, "farms"), window, tr("Infected farms"), RED)
    charts = [Chart("curve", tr("Epidemic curve"), draw, caption)]
    if "animals_mean" in curves:
        draw = partial(_curve, _counted(curves, "animals"), window, tr("Infected animals"), BLUE)
        charts.append(Chart("animals", tr("Epidemic curve, in animals"), draw, caption))
    caption = tr("Each bar covers a range twice as wide as the one before.")
    sizes = Chart("sizes", tr("Outbreak sizes"), partial(_sizes, result.sizes), caption)
    return [*charts, *species_charts(result), sizes, *_sensitivity_charts(result)]


def _sensitivity_charts(result: Result) -> list[Chart]:
    if result.sensitivity is None or result.sensitivity["spearman"].isna().all():
        return []
    table = result.sensitivity.sort_values("spearman", key=abs, ascending=False).dropna()
    table = table.assign(setting=table["setting"].map(value_label))
    caption = tr(
        "The longer a bar, the more the outbreak's size depends on that value, and the more it is "
        "worth knowing better. A bar that stays in the grey band may be due to chance."
    )
    draw = partial(_sensitivity, table, STANDARD_ERRORS / (result.runs - 1) ** 0.5)
    size = 7.5, max(1.4 + 0.5 * len(table), 2.6)
    return [Chart("sensitivity", tr("Which uncertain values matter"), draw, caption, size)]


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


@stored_as("sensitivity")
def _sensitivity(table: pd.DataFrame, by_chance: float, figure: Figure) -> None:
    axes, turns, values = figure.subplots(), range(len(table)), table["spearman"]
    axes.axvspan(-by_chance, by_chance, color="#e4e6e9", linewidth=0, zorder=0)
    bars = axes.barh(turns, values, 0.55, color=[RED if value > 0 else BLUE for value in values])
    axes.bar_label(bars, [text.number(round(it, 2)) for it in values], padding=2, size=8, color=INK)
    axes.axvline(0, color=INK, linewidth=0.8)
    letters = 18 if is_narrow(axes) else 30
    axes.set_yticks(turns, [textwrap.fill(name, letters) for name in table["setting"]])
    axes.set(xticks=[-1, -0.5, 0, 0.5, 1], xlim=(-1.25, 1.25), ylim=(len(table) - 0.4, -0.6))
    axes.set_xlabel(textwrap.fill(tr("Rank correlation with the farms infected"), 2 * letters - 6))
    numbers(axes.xaxis)
    axes.grid(axis="x")
