"""Charts of a comparison: overlaid curves, outbreak sizes, paired differences, and maps."""

from __future__ import annotations

import textwrap
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...core.decisions.compare.comparison import MEASURE_LABELS, Comparison
from ...core.language import tr
from .chart import Chart
from .look import COLOURS, INK, colour, day_axis, logarithmic, numbers, percent, plain

_DASHES = ("-", "--", ":", "-.")
_PANELS_ACROSS = 3
_LONGEST_NAME = 40


def comparison_charts(comparison: Comparison) -> list[Chart]:
    """The curves, the sizes and the differences."""
    table = comparison.comparison
    measures = list(table["measure"][table["mean"] > 0].unique())
    rows = -(-len(measures) // _PANELS_ACROSS)
    height = 0.6 + rows * (0.8 + 0.24 * (len(comparison.names) - 1))
    return [
        Chart(
            "curves",
            tr("Epidemic curves"),
            partial(_curves, comparison),
            tr("The mean of the runs. Each run starts from the same farm in every scenario."),
        ),
        Chart(
            "sizes",
            tr("How often outbreaks grow large"),
            partial(_sizes, comparison),
            tr("The lower a line, the rarer the outbreaks of that size or more."),
        ),
        Chart(
            "differences",
            tr("Differences from “{name}”").format(name=comparison.names[0]),
            partial(_differences, comparison, measures),
            tr("Mean differences with 95% intervals. One that crosses 0 may be due to chance."),
            (7.5, max(height, 2.4)),
        ),
    ]


def _line(turn: int, name: str) -> dict[str, Any]:
    dashes = _DASHES[turn // len(COLOURS) % len(_DASHES)]
    return {"color": colour(turn), "linestyle": dashes, "linewidth": 2, "label": _short(name)}


def _short(name: str) -> str:
    return plain(name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…")


def _legend(axes: Axes) -> None:
    columns = 1 + (len(axes.lines) - 1) // 18
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), ncol=columns)


def _curves(comparison: Comparison, figure: Figure) -> None:
    axes = figure.subplots()
    for turn, (name, result) in enumerate(comparison.results.items()):
        axes.plot(*result.curves[["day", "farms_mean"]].to_numpy().T, **_line(turn, name))
    axes.set(ylabel=tr("Infected farms"), ylim=(0, None))
    numbers(axes.yaxis)
    day_axis(axes, comparison.network)
    _legend(axes)


def _sizes(comparison: Comparison, figure: Figure) -> None:
    axes, largest = figure.subplots(), 1
    for turn, (name, result) in enumerate(comparison.results.items()):
        farms, runs = result.sizes[["farms", "runs"]].to_numpy().T
        at_least = runs[::-1].cumsum()[::-1] / result.runs
        largest = max(largest, farms[-1])
        steps = [1, *np.maximum(farms, 1), farms[-1] + 1], [1, *at_least, 0]
        axes.step(*steps, where="pre", **_line(turn, name))
    logarithmic(axes, "x")
    axes.set(xlim=(1, max(10, 1.1 * largest)), ylim=(0, 1.02))
    axes.set(xlabel=tr("Farms ever infected"), ylabel=tr("Runs with at least so many"))
    percent(axes.yaxis)
    _legend(axes)


def _differences(comparison: Comparison, measures: list[str], figure: Figure) -> None:
    across = min(len(measures), _PANELS_ACROSS) or 1
    panels = figure.subplots(-(-len(measures) // across) or 1, across, sharey=True, squeeze=False)
    names, table = comparison.names[1:], comparison.comparison
    colours = [colour(turn + 1) for turn in range(len(names))]
    for axes, measure in zip(panels.flat, measures):
        rows = table[table["measure"] == measure].iloc[1:]
        axes.axvline(0, color=INK, linewidth=0.8)
        if comparison.baseline.runs > 1:  # one run has no interval
            axes.hlines(range(len(names)), rows["low"], rows["high"], colours, linewidth=2)
        axes.scatter(rows["difference"], range(len(names)), s=22, c=colours, zorder=3)
        axes.set_yticks(range(len(names)), [_short(name) for name in names])
        axes.set(ylim=(len(names) - 0.4, -0.6), xmargin=0.1)
        axes.set_title(textwrap.fill(tr(MEASURE_LABELS[measure]), 30))
        axes.xaxis.set_major_locator(MaxNLocator(3))
        numbers(axes.xaxis)
        axes.grid(axis="x")
    for axes in panels.ravel()[len(measures) :]:
        axes.remove()
