"""Several series side by side, be they scenarios or species: as lines, or as panels of bars."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.readable.columns import outcome_label
from ...core.text import number
from .chart import stored_as
from .look import COLOURS, INK, colour, is_narrow, legend_above, numbers, plain, window_axis

_DASHES = ("-", "--", ":", "-.")
_PANELS_ACROSS = 3
_LONGEST_NAME = 48


def series_line(turn: int, name: str) -> dict[str, Any]:
    """The look of a series' line, the same in every chart."""
    dashes = _DASHES[turn // len(COLOURS) % len(_DASHES)]
    return {"color": colour(turn), "linestyle": dashes, "linewidth": 2, "label": _short(name)}


def series_legend(axes: Axes) -> None:
    """Name the lines: above a narrow chart, and beside a wide one."""
    keys, names = axes.get_legend_handles_labels()
    if is_narrow(axes) and len(keys) <= 4:
        legend_above(axes, keys)
    else:
        names, columns = [textwrap.fill(name, 26) for name in names], 1 + (len(keys) - 1) // 18
        axes.legend(keys, names, loc="upper left", bbox_to_anchor=(1, 1), ncol=columns)


def _short(name: str) -> str:
    return plain(name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…")


def labelled(table: pd.DataFrame, measures: list[str]) -> pd.DataFrame:
    """The rows of these measures, in this order, and with their names in words."""
    rows = pd.concat([table[:0], *(table[table["measure"] == name] for name in measures)])
    rows = rows.rename(columns={"scenario": "series"})
    return rows.assign(measure=rows["measure"].map(outcome_label))


def size_for(rows: pd.DataFrame) -> tuple[float, float]:
    """The inches that the panels of these rows need."""
    down = -(-rows["measure"].nunique() // _PANELS_ACROSS)
    return 7.5, max(0.6 + down * (0.8 + 0.3 * rows["series"].nunique()), 2.6)


def panels(figure: Figure, rows: pd.DataFrame) -> Iterator[tuple[Axes, pd.DataFrame]]:
    """A panel for each measure, with the series down its side."""
    measures = list(rows["measure"].unique())
    across = min(len(measures), _PANELS_ACROSS) or 1
    grid = figure.subplots(-(-len(measures) // across) or 1, across, sharey=True, squeeze=False)
    for axes in grid.ravel()[len(measures) :]:
        axes.remove()
    for axes, measure in zip(grid.flat, measures):
        own, narrow = rows[rows["measure"] == measure], is_narrow(axes)
        names = [textwrap.fill(_short(name), 16 if narrow else 26) for name in own["series"]]
        axes.set_yticks(range(len(own)), names)
        axes.set_ylim(len(own) - 0.4, -0.6)
        axes.set_title(textwrap.fill(plain(measure), 14 if narrow else 24))
        yield axes, own


@stored_as("series_curves")
def curves(
    daily: Mapping[str, list[float]], window: Mapping[str, Any], label: str, figure: Figure
) -> None:
    """A line for each series, over the days of a window."""
    axes = figure.subplots()
    for turn, (name, mean) in enumerate(daily.items()):
        axes.plot(mean, **series_line(turn, name))
    axes.set(ylabel=label, ylim=(0, None))
    numbers(axes.yaxis)
    window_axis(axes, **window)
    series_legend(axes)


@stored_as("series_means")
def means(rows: pd.DataFrame, figure: Figure) -> None:
    """A bar for each `mean`, with its value."""
    for axes, own in panels(figure, rows):
        turns = range(len(own))
        bars = axes.barh(turns, own["mean"], 0.66, color=[colour(turn) for turn in turns])
        axes.bar_label(bars, list(map(number, own["mean"])), padding=2, size=8, color=INK)
        axes.set(xticks=[], xlim=(0, (2 if is_narrow(axes) else 1.5) * own["mean"].max() or 1))
        axes.spines["bottom"].set_visible(False)
        axes.set_label("<bare>")
