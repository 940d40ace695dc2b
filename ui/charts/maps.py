"""Maps drawn without QGIS, from the plans that its layers are made of."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PathCollection, PolyCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.path import Path
from matplotlib.transforms import ScaledTranslation

from ...core.geometry import Degrees, Rings, points_inside
from ...core.language import tr
from ...core.text import ROUND_NUMBERS, number
from ..maps.atlas import maps_among
from ..maps.parts.plan import LayerPlan, extent_of_plans
from ..maps.parts.shapes import Shapes, km_per_degree
from ..maps.parts.style import (
    CLOSE_SCALE,
    LABEL,
    LETTERINGS,
    Arrow,
    Fill,
    Marker,
    Style,
    Symbol,
)
from .chart import Chart
from .look import GREY, INK, plain
from .map_labels import MapLabels

MAP_SIZE = (7.5, 5.5)
MOST_LABELS = 120  # of a layer
MOST_VECTORS = 5_000  # shapes of a class; more are a picture within a PDF or SVG
_SIDE_MM = 150  # the map is drawn as QGIS would draw one this wide, and then reduced
_POINTS_PER_MM = 2.4
_LEGEND_LETTERS = 30
# matplotlib's name for each shape, and the size at which it is as wide as QGIS's.
_MARKERS = {
    "circle": ("o", 1),
    "square": ("s", 1),
    "diamond": ("D", 0.71),
    "triangle": ("^", 1),
    "star": ("*", 1),
}


class _View(NamedTuple):
    """The square of ground that a map shows."""

    low: Degrees
    high: Degrees
    km: float

    @classmethod
    def of(cls, plans: Sequence[LayerPlan]) -> _View:
        low, high = extent_of_plans(plans)
        centre = (low + high) / 2
        degree = km_per_degree(centre[1])
        km = float(((high - low) * degree).max())
        half: Degrees = km / degree / 2
        return cls(centre - half, np.add(centre, half), km)

    @property
    def scale(self) -> float:
        return 1e6 * self.km / _SIDE_MM

    @property
    def degrees_per_mm(self) -> Degrees:
        return (self.high - self.low) / _SIDE_MM

    def holds(self, places: Degrees) -> Any:
        return ((self.low <= places) & (places <= self.high)).all(axis=-1)


def map_charts(plans: Sequence[LayerPlan]) -> list[Chart]:
    """A chart for each map of these plans; none where nothing has a place."""
    drawn = {plan.name: plan for plan in plans if plan.shapes and plan.style}
    charts = []
    for name, title, layers, caption in maps_among(list(drawn.values())):
        own = [drawn[layer] for layer in layers]
        if not any(plan.shapes and plan.shapes.drawn.any() for plan in own):
            continue
        if name == "measures" and own[0].style:
            name, title = own[0].style.column, own[0].title
        charts.append(Chart(name, title, partial(draw_map, own), caption, MAP_SIZE))
    return charts


def draw_map(plans: Sequence[LayerPlan], figure: Figure) -> None:
    """The layers, the first on top, with a scale and north, and their legend beside them."""
    axes, beside = figure.subplots(1, 2, gridspec_kw={"width_ratios": [2.3, 1], "wspace": 0})
    view = _View.of(plans)
    (west, south), (east, north) = view.low, view.high
    axes.set(xlim=(west, east), ylim=(south, north), xticks=[], yticks=[], label="<map>")
    axes.set_aspect((east - west) / (north - south), anchor="NW")
    labels = MapLabels(axes)
    shown: list[tuple[str, Style]] = []
    for plan in reversed(plans):
        style, shapes = plan.style, plan.shapes
        if style is None or shapes is None or not style.scales[0] <= view.scale < style.scales[1]:
            continue
        growth = style.growth if view.scale <= CLOSE_SCALE else 0
        entry_of = np.where(shapes.drawn, style.entry_of(plan.table), -1)
        for turn in np.argsort(style.levels):
            entry, rows = style.entries[turn], np.flatnonzero(entry_of == turn)
            if entry.ticked and len(rows):
                symbol = entry.symbol._replace(size=entry.symbol.size + growth)
                for part in _draw(axes, view, shapes, rows, symbol, style.opacity):
                    part.set(zorder=len(axes.collections), rasterized=len(rows) > MOST_VECTORS)
                    part.set(label=f"{plan.name}: {turn}")
        _label(labels, view, plan, entry_of)
        if shapes.drawn.any():
            shown.insert(0, (plan.title, style))
    _scale_and_north(axes, view.km)
    _legend(beside, shown)


def _draw(
    axes: Axes, view: _View, shapes: Shapes, rows: np.ndarray, symbol: Symbol, opacity: float
) -> list[Any]:
    width = symbol.size * _POINTS_PER_MM
    if isinstance(symbol, Marker):
        shape, factor = _MARKERS[symbol.shape]
        look = {"color": symbol.colour, "edgecolors": symbol.edge or "none", "marker": shape}
        edge = symbol.edge_width * _POINTS_PER_MM
        return [axes.scatter(*shapes.rows[rows, 0].T, (factor * width) ** 2, lw=edge, **look)]
    if isinstance(symbol, Arrow):
        parts = _arrows(view, shapes.rows[rows], symbol)
    else:
        paths = [
            Path.make_compound_path(*(Path(ring, closed=True) for ring in shapes.rows[row]))
            for row in rows
        ]
        parts = [PathCollection(paths, **_fill(symbol, opacity))]
    return [axes.add_collection(part, autolim=False) for part in parts]


def _fill(fill: Fill, opacity: float) -> dict[str, Any]:
    return {
        "facecolor": to_rgba(fill.colour, fill.opacity * opacity),
        "edgecolor": fill.outline or "none",
        "linewidth": fill.size * _POINTS_PER_MM,
    }


def _arrows(view: _View, lines: Degrees, arrow: Arrow) -> list[Any]:
    """The shafts, and the heads. Both are worked out in millimetres, as complex numbers."""
    flat = (lines / view.degrees_per_mm) @ np.array([1, 1j])
    end, last_step = flat[:, -1:], flat[:, -1:] - flat[:, -2:-1]
    forward = last_step / np.abs(last_step)
    tip = end - arrow.clearance * forward
    base = tip - arrow.head * forward
    shafts = np.where(np.abs(flat - end) < np.abs(base - end), base, flat)
    heads = np.hstack([tip, base + 0.4j * arrow.head * forward, base - 0.4j * arrow.head * forward])
    shafts, heads = (np.dstack([it.real, it.imag]) * view.degrees_per_mm for it in (shafts, heads))
    colour, width = to_rgba(arrow.colour, arrow.opacity), arrow.size * _POINTS_PER_MM
    dashes = "--" if arrow.dashed else "-"
    return [
        LineCollection(shafts, colors=[colour], linewidths=width, linestyles=dashes),
        PolyCollection(heads, facecolors=[colour], linewidths=0),
    ]


def _label(labels: MapLabels, view: _View, plan: LayerPlan, entry_of: np.ndarray) -> None:
    style, shapes, table = plan.style, plan.shapes, plan.table
    if style is None or shapes is None:
        return
    near = style.labels if view.scale <= style.labels_scale else ()
    columns = [name for name in (*near, LABEL) if name in table]
    filled = (table[columns].fillna("") != "").any(axis=1).to_numpy(bool)
    rows = np.flatnonzero((entry_of >= 0) & filled)
    if shapes.kind == "Point":
        rows = rows[view.holds(shapes.rows[rows, 0])]
    rows = rows[np.argsort(-np.array(style.levels)[entry_of[rows]], kind="stable")]
    lettering, left = LETTERINGS[style.lettering], MOST_LABELS
    for row in rows:
        entry = style.entries[entry_of[row]]
        cells = [table[name].iloc[row] for name in columns]
        lines = [str(cell) for cell in cells if pd.notna(cell) and cell != ""][:1]
        if not (left and lines and entry.ticked):
            continue
        if near and "rank" in table and math.isfinite(style.labels_scale):
            lines = [f"{table['rank'].iloc[row]}. {lines[0]}"]
        if style.lettering == "focus" and "municipality" in table:
            lines += filter(None, [table["municipality"].iloc[row]])
        if shapes.kind == "Point":
            gap = 0.5 * entry.symbol.size * _POINTS_PER_MM + 2.5
            labels.add(lines, shapes.rows[row, 0], lettering, gap)
        elif style.lettering == "edge":
            vertices = np.vstack(shapes.rows[row])
            labels.add(lines, vertices[vertices[:, 1].argmin()], lettering)
        elif (middle := _middle(shapes.rows[row], view)) is not None:
            labels.add(lines, middle[0], lettering, room=middle[1])
        else:
            continue
        left -= 1


def _middle(rings: Rings, view: _View) -> tuple[Degrees, Degrees] | None:
    """A point in the part of a polygon that is in view, and the corners of that part."""
    vertices = np.vstack(rings)
    corners = np.clip([vertices.min(axis=0), vertices.max(axis=0)], view.low, view.high)
    if not (corners[0] < corners[1]).all():
        return None
    shares = np.linspace(0.1, 0.9, 9)
    places = np.column_stack(points_inside(rings, np.tile(shares, 9), np.repeat(shares, 9)))
    places = places[view.holds(places)]
    if not len(places):
        return None
    return places[np.hypot(*(places - places.mean(axis=0)).T).argmin()], corners


def _scale_and_north(axes: Axes, width_km: float) -> None:
    km = ROUND_NUMBERS[np.searchsorted(ROUND_NUMBERS, width_km / 4) - 1]
    where = {"transform": axes.transAxes, "color": INK, "zorder": 1001}
    ends = [0.025, 0.025 + km / width_km]
    axes.plot(ends, [0.02, 0.02], linewidth=1.5, marker=2, markersize=4, **where)
    paper = {"facecolor": "#ffffffb0", "linewidth": 0, "pad": 1}
    axes.text(0.035, 0.032, f"{number(km)} km", size=7.5, bbox=paper, **where)
    axes.text(0.965, 0.985, "▲\nN", size=8, ha="center", va="top", bbox=paper, **where)
    for spine in axes.spines.values():
        spine.set(color=GREY, zorder=1001)


def _legend(axes: Axes, layers: list[tuple[str, Style]]) -> None:
    """A heading over each layer's classes, and last the layers that only mark places."""
    rows: list[tuple[Any, str]] = []
    for title, style in layers:
        if style.column:
            rows.append((None, title))
            rows += [
                (_key(it.symbol, style.opacity), it.label) for it in style.entries if it.ticked
            ]
    marks = [(_key(it.entries[0].symbol, it.opacity), name) for name, it in layers if not it.column]
    rows += [(None, tr("Also on the map")), *marks] if rows and marks else marks
    words = [
        "\n".join(textwrap.fill(plain(line), _LEGEND_LETTERS) for line in label.splitlines())
        for _, label in rows
    ]
    lines = sum(text.count("\n") + 1.5 for text in words)
    points = float(np.clip(52 * axes.figure.get_figheight() / max(lines, 1), 5, 7.5))
    axes.set_axis_off()
    axes.set_label("<map>")
    legend = axes.legend(
        [Patch(visible=False) if key is None else key for key, _ in rows],
        words,
        loc="upper left",
        fontsize=points,
        frameon=False,
        borderpad=0,
        borderaxespad=0.2,
        labelspacing=0.55,
    )
    legend.set_in_layout(False)
    for (key, _), text in zip(rows, legend.get_texts()):
        text.set(color=INK, weight="bold" if key is None else "normal")
        if key is None:  # a heading starts under the keys
            text.set_transform(text.get_transform() + _leftward(axes.figure, 2.8 * points))


def _leftward(figure: Figure, points: float) -> Any:
    return ScaledTranslation(-points / 72, 0, figure.dpi_scale_trans)


def _key(symbol: Symbol, opacity: float) -> Any:
    width = symbol.size * _POINTS_PER_MM
    if isinstance(symbol, Fill):
        return Patch(**_fill(symbol, opacity))
    if isinstance(symbol, Arrow):
        colour, dashes = to_rgba(symbol.colour, symbol.opacity), "--" if symbol.dashed else "-"
        return Line2D(
            [], [], color=colour, lw=width, ls=dashes, marker=">", mew=0, ms=2 * symbol.head
        )
    shape, factor = _MARKERS[symbol.shape]
    edge = {"mec": symbol.edge or "none", "mew": symbol.edge_width * _POINTS_PER_MM}
    return Line2D(
        [], [], color=symbol.colour, marker=shape, ms=min(factor * width, 11), ls="", **edge
    )
