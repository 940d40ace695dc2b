"""Charts of a comparison: overlaid curves, what each scenario costs, sizes, and differences."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...core.decisions.compare.comparison import Comparison
from ...core.language import tr
from ...core.readable.columns import outcome_label
from ...core.text import number
from .chart import Chart, stored_as
from .look import (
    COLOURS,
    INK,
    colour,
    is_narrow,
    legend_above,
    logarithmic,
    numbers,
    percent,
    plain,
    window_axis,
    window_of,
)

_DASHES = ("-", "--", ":", "-.")
_PANELS_ACROSS = 3
_LONGEST_NAME = 48
# What a director weighs: the farms spared, against the price.
_WEIGHED = (
    "farms_infected",
    "animals_culled",
    "animals_vaccinated",
    "outbreak_days",
    "farm_days_restricted",
    "cost",
)
_WITHOUT_HERDS = {"animals_culled": "farms_culled", "animals_vaccinated": "farms_vaccinated"}


def comparison_charts(comparison: Comparison) -> list[Chart]:
    """The curves, the means, the sizes and the differences."""
    results, table = comparison.results, comparison.comparison
    means = {name: result.curves["farms_mean"].tolist() for name, result in results.items()}
    counted = _labelled(table, list(table["measure"][table["mean"] > 0].unique()))
    differences = counted[counted["scenario"] != comparison.names[0]]
    return [
        Chart(
            "curves",
            tr("Epidemic curves"),
            partial(_curves, means, window_of(comparison.baseline)),
            tr("The mean of the runs. Each run starts from the same farm in every scenario."),
        ),
        means_chart("means", tr("What each scenario achieves, and at what price"), table),
        Chart(
            "sizes",
            tr("How often outbreaks grow large"),
            partial(_sizes, {name: result.sizes for name, result in results.items()}),
            tr("The lower a line, the rarer the outbreaks of that size or more."),
        ),
        Chart(
            "differences",
            tr("Differences from “{name}”").format(name=comparison.names[0]),
            partial(_differences, differences),
            tr("Mean differences with 95% intervals. One that crosses 0 may be due to chance."),
            _size_for(differences),
        ),
    ]


def means_chart(name: str, title: str, table: pd.DataFrame) -> Chart:
    """The main measures of a comparison's table, each as a bar for each scenario."""
    counted = set(table["measure"][table["mean"] > 0]) | {_WEIGHED[0]}
    wanted = (it if it in counted else _WITHOUT_HERDS.get(it, it) for it in _WEIGHED)
    rows = _labelled(table, [measure for measure in wanted if measure in counted])
    caption = tr("The mean of the runs. A small difference may be due to chance.")
    return Chart(name, title, partial(_means, rows), caption, _size_for(rows))


def scenario_line(turn: int, name: str) -> dict[str, Any]:
    """The look of a scenario's line, the same in every chart."""
    dashes = _DASHES[turn // len(COLOURS) % len(_DASHES)]
    return {"color": colour(turn), "linestyle": dashes, "linewidth": 2, "label": _short(name)}


def scenario_legend(axes: Axes) -> None:
    """Name the lines: above a narrow chart, and beside a wide one."""
    keys, names = axes.get_legend_handles_labels()
    if is_narrow(axes) and len(keys) <= 4:
        legend_above(axes, keys)
    else:
        names, columns = [textwrap.fill(name, 26) for name in names], 1 + (len(keys) - 1) // 18
        axes.legend(keys, names, loc="upper left", bbox_to_anchor=(1, 1), ncol=columns)


def _short(name: str) -> str:
    return plain(name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…")


def _labelled(table: pd.DataFrame, measures: list[str]) -> pd.DataFrame:
    """The rows of these measures, in this order, and with their names in words."""
    rows = pd.concat([table[:0], *(table[table["measure"] == name] for name in measures)])
    return rows.assign(measure=rows["measure"].map(outcome_label))


def _size_for(rows: pd.DataFrame) -> tuple[float, float]:
    down = -(-rows["measure"].nunique() // _PANELS_ACROSS)
    return 7.5, max(0.6 + down * (0.8 + 0.3 * rows["scenario"].nunique()), 2.6)


def _panels(figure: Figure, rows: pd.DataFrame) -> Iterator[tuple[Axes, pd.DataFrame]]:
    """A panel for each measure, with the scenarios down its side."""
    measures = list(rows["measure"].unique())
    across = min(len(measures), _PANELS_ACROSS) or 1
    panels = figure.subplots(-(-len(measures) // across) or 1, across, sharey=True, squeeze=False)
    for axes in panels.ravel()[len(measures) :]:
        axes.remove()
    for axes, measure in zip(panels.flat, measures):
        own, narrow = rows[rows["measure"] == measure], is_narrow(axes)
        names = [textwrap.fill(_short(name), 16 if narrow else 26) for name in own["scenario"]]
        axes.set_yticks(range(len(own)), names)
        axes.set_ylim(len(own) - 0.4, -0.6)
        axes.set_title(textwrap.fill(plain(measure), 14 if narrow else 24))
        yield axes, own


@stored_as("scenario_curves")
def _curves(means: Mapping[str, list[float]], window: Mapping[str, Any], figure: Figure) -> None:
    axes = figure.subplots()
    for turn, (name, mean) in enumerate(means.items()):
        axes.plot(mean, **scenario_line(turn, name))
    axes.set(ylabel=tr("Infected farms"), ylim=(0, None))
    numbers(axes.yaxis)
    window_axis(axes, **window)
    scenario_legend(axes)


@stored_as("scenario_sizes")
def _sizes(sizes: Mapping[str, pd.DataFrame], figure: Figure) -> None:
    axes, largest = figure.subplots(), 1
    for turn, (name, table) in enumerate(sizes.items()):
        farms, runs = table[["farms", "runs"]].to_numpy().T
        at_least = runs[::-1].cumsum()[::-1] / runs.sum()
        largest = max(largest, farms[-1])
        steps = [1, *np.maximum(farms, 1), farms[-1] + 1], [1, *at_least, 0]
        axes.step(*steps, where="pre", **scenario_line(turn, name))
    logarithmic(axes, "x")
    axes.set(xlim=(1, max(10, 1.1 * largest)), ylim=(0, 1.02))
    axes.set(xlabel=tr("Farms ever infected"), ylabel=tr("Runs with at least so many"))
    percent(axes.yaxis)
    scenario_legend(axes)


@stored_as("scenario_means")
def _means(rows: pd.DataFrame, figure: Figure) -> None:
    for axes, own in _panels(figure, rows):
        turns = range(len(own))
        bars = axes.barh(turns, own["mean"], 0.66, color=[colour(turn) for turn in turns])
        axes.bar_label(bars, list(map(number, own["mean"])), padding=2, size=8, color=INK)
        axes.set(xticks=[], xlim=(0, (2 if is_narrow(axes) else 1.5) * own["mean"].max() or 1))
        axes.spines["bottom"].set_visible(False)
        axes.set_label("<bare>")


@stored_as("scenario_differences")
def _differences(rows: pd.DataFrame, figure: Figure) -> None:
    for axes, own in _panels(figure, rows):
        turns = range(len(own))
        colours = [colour(turn + 1) for turn in turns]
        axes.axvline(0, color=INK, linewidth=0.8)
        if own["low"].notna().all():  # one run has no interval
            axes.hlines(turns, own["low"], own["high"], colours, linewidth=2)
        axes.scatter(own["difference"], turns, s=22, c=colours, zorder=3)
        axes.set_xmargin(0.1)
        axes.xaxis.set_major_locator(MaxNLocator(2 if is_narrow(axes) else 3))
        numbers(axes.xaxis)
        axes.grid(axis="x")
