"""Charts of a simulation: the epidemic curve, and the sizes of the outbreaks."""

from __future__ import annotations

from functools import partial

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...core import text
from ...core.language import tr
from ...core.simulation.results.result import Result
from .chart import Chart
from .look import BLUE, RED, band, day_axis, doubling_bars, numbers, percent


def outbreak_charts(result: Result) -> list[Chart]:
    """The curve in farms, that in animals where the model follows them, and the sizes."""
    caption = tr("On any one day, the band holds at least nine runs in ten.")
    draw = partial(_curve, result, "farms", tr("Infected farms"), RED)
    charts = [Chart("curve", tr("Epidemic curve"), draw, caption)]
    if "animals_mean" in result.curves:
        draw = partial(_curve, result, "animals", tr("Infected animals"), BLUE)
        charts.append(Chart("animals", tr("Epidemic curve, in animals"), draw, caption))
    caption = tr("Each bar covers a range twice as wide as the one before.")
    return [*charts, Chart("sizes", tr("Outbreak sizes"), partial(_sizes, result), caption)]


def _curve(result: Result, count: str, label: str, shade: str, figure: Figure) -> None:
    axes = figure.subplots()
    day = result.curves["day"].to_numpy()
    mean, low, median, high = (
        result.curves[f"{count}_{name}"].to_numpy() for name in ("mean", "p05", "p50", "p95")
    )
    band(axes, day, mean, low, high, shade, tr("Mean"))
    axes.plot(day, median, color=shade, linewidth=1.2, linestyle="--", label=tr("Median"))
    key = Patch(color=shade, alpha=0.16, linewidth=0, label=tr("5% to 95% of the runs"))
    axes.legend(
        handles=[*axes.lines, key], loc="lower left", bbox_to_anchor=(0, 1), ncol=3, borderpad=0
    )
    axes.set(ylabel=label, ylim=(0, 1.05 * max(high.max(), mean.max(), 1)))
    numbers(axes.yaxis)
    day_axis(axes, result.network)


def _sizes(result: Result, figure: Figure) -> None:
    axes = figure.subplots()
    doubling_bars(axes, result.sizes["farms"], result.sizes["runs"] / result.runs, text.percent)
    percent(axes.yaxis)
    axes.set(xlabel=tr("Farms ever infected in a run"), ylabel=tr("Runs"))
