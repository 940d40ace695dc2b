"""The one look of every chart.

Nothing here touches matplotlib's global settings, which QGIS shares with other plugins.
"""

from __future__ import annotations

import datetime
import textwrap
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter
from numpy.typing import ArrayLike

from ...core import text
from ...core.clean_network import Network
from ...core.language import tr
from ...core.simulation.results.summary import VALUE_LABELS
from ..maps.parts.days import first_synthetic_day

# Okabe and Ito's colours, which the colour-blind tell apart, with a darker yellow.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6d1f", "#333333")
BLUE, RED = COLOURS[:2]
GREY, INK, RULE = "#b4b9bf", "#24292f", "#e6e8eb"


def colour(position: int) -> str:
    """The colour of a series."""
    return COLOURS[position % len(COLOURS)]


def plain(words: object) -> str:
    """Text that is shown as it is, though `$` starts a formula and a leading `_` hides a label."""
    shown = " ".join(str(words).split()).replace("$", r"\$")
    return f" {shown}" if shown.startswith("_") else shown


def risk_label(column: str) -> str:
    """What a result's measure of risk is called."""
    if column == "vulnerability":
        return tr("Vulnerability (runs infected on the last day)")
    return tr("Runs ever infected")


def value_label(name: str) -> str:
    """What an uncertain value is called, at the start of a line."""
    label = tr(VALUE_LABELS[name])
    return label[0].upper() + label[1:]


def band(
    axes: Axes,
    x: ArrayLike,
    mean: ArrayLike,
    low: ArrayLike,
    high: ArrayLike,
    colour: str,
    label: str | None = None,
) -> None:
    """A line within its range."""
    axes.fill_between(x, low, high, color=colour, alpha=0.16, linewidth=0)
    axes.plot(x, mean, color=colour, linewidth=2, label=label)


def doubling_bars(
    axes: Axes, values: ArrayLike, weights: ArrayLike, write: Callable[[float], str]
) -> None:
    """A histogram of counts in the classes 1, 2, 3–4, 5–8…, each bar with its height written."""
    heights = np.bincount(np.ceil(np.log2(np.maximum(values, 1))).astype(int), weights)
    classes = [
        f"{text.number(2**power // 2 + 1)}–{text.number(2**power)}" if power > 1 else str(2**power)
        for power in range(len(heights))
    ]
    bars = axes.bar(range(len(heights)), heights, 0.8, color=BLUE)
    axes.bar_label(bars, [write(h) if h else "" for h in heights], padding=2, size=8, color=INK)
    slant = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"} if len(classes) > 9 else {}
    axes.set_xticks(range(len(heights)), classes, **slant)
    axes.set_xlim(-0.6, max(len(heights), 4) - 0.4)
    axes.margins(y=0.1)


def percent(axis: Axis) -> None:
    """Label shares from 0 to 1 as percentages."""
    axis.set_major_formatter(FuncFormatter(lambda value, _: text.percent(value)))


def whole_numbers(axis: Axis) -> None:
    """Put ticks on whole numbers only."""
    axis.set_major_locator(MaxNLocator("auto", integer=True, steps=[1, 2, 5, 10], min_n_ticks=1))
    numbers(axis)


def numbers(axis: Axis) -> None:
    """Label ticks in full, without a power of ten in the corner."""
    axis.set_major_formatter(FuncFormatter(lambda value, _: text.number(round(value, 12))))


def day_axis(axes: Axes, network: Network) -> None:
    """Make the horizontal axis the days of the network's window."""
    window_axis(axes, **window_of(network))


def window_of(network: Network) -> dict[str, Any]:
    """The arguments of `window_axis`."""
    synthetic_from = first_synthetic_day(network)
    return {"start": network.start, "days": network.days, "synthetic_from": synthetic_from}


def window_axis(
    axes: Axes, start: datetime.date, days: int, synthetic_from: int | None = None
) -> None:
    """Make the horizontal axis the days of a window, and shade those of synthetic GTAs."""
    label = tr("Days since {date}").format(date=text.day_first(start))
    axes.set(xlabel=label, xlim=(0, max(days - 1, 1)))
    whole_numbers(axes.xaxis)
    if synthetic_from is not None:
        first = max(synthetic_from - 0.5, 0)
        axes.axvspan(first, days, color="#f0f1f3", linewidth=0, zorder=0)
        late = first > 0.6 * days
        corner = {"xycoords": ("data", "axes fraction"), "textcoords": "offset points", "va": "top"}
        look = {"size": 8, "color": "#57606a", "ha": "right" if late else "left", **corner}
        axes.annotate(tr("Synthetic GTAs") + " →", (first, 1), (-3 if late else 3, -3), **look)


def date_axis(axes: Axes, start: datetime.date, days: int) -> None:
    """Make the horizontal axis the dates from `start`, which is 0."""
    most = 5 if is_narrow(axes) else 8
    every = 7 * -(-days // (7 * most)) if days > 2 * most else -(-days // most)
    ticks = range(1 if days > 2 * most else 0, days, every)
    axes.set_xticks(ticks, [f"{start + datetime.timedelta(day):%d/%m}" for day in ticks])
    axes.set_xlim(0, days - 1)


def is_narrow(chart: Axes | Figure) -> bool:
    """Whether the chart is drawn for the results panel, or for half a page."""
    return bool(chart.figure.get_figwidth() < 5.5)


def legend_above(axes: Axes, keys: Sequence[Any]) -> None:
    """A legend over the chart, in as many columns as fit."""
    inches = 0.55 + 0.065 * np.array([len(key.get_label()) for key in keys])
    room = axes.figure.get_figwidth() - 0.6

    def width(columns: int) -> float:
        return float(sum(part.max() for part in np.array_split(inches, columns)))

    most = max([1, *(it for it in range(1, len(keys) + 1) if width(it) <= room)])
    columns = -(-len(keys) // -(-len(keys) // most))  # as even as can be
    tight = {"borderpad": 0, "columnspacing": 1.2, "handlelength": 1.5, "labelspacing": 0.25}
    place = {"loc": "lower left", "bbox_to_anchor": (0, 1), "fontsize": 8.5}
    axes.legend(handles=keys, ncol=columns, **place, **tight)


def logarithmic(axes: Axes, which: str) -> None:
    """Give the axis "x" or "y" a logarithmic scale, labelled 1, 10, 100."""
    axes.set(**{f"{which}scale": "log"})
    axis = getattr(axes, f"{which}axis")
    numbers(axis)
    axis.set_minor_formatter(NullFormatter())


def dress(figure: Figure, title: str | None) -> None:
    """Give a drawn figure the look, and its title."""
    figure.set_facecolor("white")
    charts = [axes for axes in figure.axes if axes.get_label() != "<map>"]
    for axes in charts:
        _dress_axes(axes)
    for legend in figure.findobj(Legend) if charts else ():
        legend.set_frame_on(False)
        for label in (*legend.get_texts(), legend.get_title()):
            label.set(color=INK, fontsize=8.5)
    if title:
        lines = textwrap.fill(plain(title), max(20, int(10 * figure.get_figwidth())))
        figure.suptitle(lines, x=0.01, ha="left", color=INK, fontsize=11, fontweight="bold")


def _dress_axes(axes: Axes) -> None:
    axes.tick_params(which="both", color=GREY, labelcolor=INK, labelsize=8)
    axes.title.set(color=INK, fontsize=9)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set(color=INK, fontsize=9)
    for side, spine in axes.spines.items():
        spine.set(color=GREY, visible=side in ("left", "bottom") and spine.get_visible())
    if not axes.images and axes.get_label() not in ("<colorbar>", "<bare>"):
        axes.set_axisbelow(True)
        # A chart of horizontal bars asks for the other grid.
        across = any(line.get_visible() for line in axes.get_xgridlines())
        axes.grid(axis="x" if across else "y", color=RULE, linewidth=0.8)
