"""Maps drawn without QGIS: the ground that they share, and farms coloured by a value."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PathCollection
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator
from numpy.typing import ArrayLike, NDArray

from ...core.language import tr
from ...core.network import Farms
from ...core.text import ROUND_NUMBERS, number, percent
from ...core.trade.municipalities import Municipalities
from ...core.trade.polygons import Degrees
from .chart import Chart
from .look import GREY, INK

MAP_SIZE = (7.5, 6.2)
LAND = "#f6f5f1"
_KM_PER_DEGREE = 111.2
_MOST_CLASSES = 6


@dataclass(frozen=True)
class Ground:
    """Where each farm is drawn, NaN if nowhere, and the municipalities under them."""

    longitude: Degrees
    latitude: Degrees
    municipalities: Municipalities | None

    @classmethod
    def of(cls, farms: Farms, municipalities: Municipalities | None) -> Ground | None:
        """None where no farm can be drawn."""
        places = (
            municipalities.places(farms) if municipalities else (farms.longitude, farms.latitude)
        )
        return None if np.isnan(places[0]).all() else cls(*places, municipalities)

    def points(self, farms: Any = slice(None)) -> Degrees:
        """The longitude and latitude of these farms, or of all."""
        return np.column_stack([self.longitude[farms], self.latitude[farms]])

    def axes(self, figure: Figure) -> Axes:
        """A map of the farms' region, with the municipalities, a scale and north."""
        axes = figure.subplots()
        axes.set_axis_off()
        corners = [np.nanmin(self.points(), axis=0), np.nanmax(self.points(), axis=0)]
        if self.municipalities:
            outlines = [
                Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
                for rings in self.municipalities.rings
            ]
            axes.add_collection(
                PathCollection(outlines, facecolors=LAND, edgecolors=GREY, linewidths=0.4)
            )
            # A layer may cover the country: show whole only what is among the farms.
            low, high = corners
            for outline in outlines:
                box = np.array([outline.vertices.min(axis=0), outline.vertices.max(axis=0)])
                if (box[0] <= high).all() and (box[1] >= low).all():
                    corners.extend(box)
        low, high = np.min(corners, axis=0), np.max(corners, axis=0)
        span = np.maximum(high - low, max(0.5 * (high - low).max(), 0.02))
        (west, south), (east, north) = (low + high) / 2 + np.outer([-0.55, 0.55], span)
        shrink = max(np.cos(np.radians((south + north) / 2)), 0.05)
        axes.set(xlim=(west, east), ylim=(south, north), aspect=1 / shrink)
        _scale_and_north(axes, (east - west) * shrink * _KM_PER_DEGREE)
        return axes

    def backdrop(self, axes: Axes, farms: Any = slice(None)) -> None:
        """Farms as small grey dots."""
        size = self.dot_size / 4
        axes.scatter(*self.points(farms).T, s=size, color=GREY, linewidths=0, rasterized=True)

    @property
    def dot_size(self) -> float:
        """In square points: smaller where there are many farms."""
        return float(np.clip(700 / np.sqrt(len(self.longitude)), 2, 60))


def _scale_and_north(axes: Axes, width_km: float) -> None:
    km = ROUND_NUMBERS[np.searchsorted(ROUND_NUMBERS, width_km / 4) - 1]
    where = {"transform": axes.transAxes, "color": INK, "zorder": 9}
    axes.plot([0.02, 0.02 + km / width_km], [0.01, 0.01], linewidth=2, **where)
    axes.text(0.02, 0.022, f"{number(km)} km", size=8, **where)
    axes.text(0.98, 0.99, "▲\nN", size=9, ha="center", va="top", **where)


def legend_below(axes: Axes, **look: Any) -> None:
    """A map's legend, where it hides nothing."""
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), **look)


def classes(values: NDArray[np.float64]) -> BoundaryNorm:
    """Round limits. They widen geometrically where a few values dwarf the others."""
    if values.min() < 0:
        reach = np.abs(values).max()
        limits = MaxNLocator(_MOST_CLASSES, symmetric=True).tick_values(-reach, reach)
    elif values.max() < 8 * np.quantile(values, 0.2):
        limits = MaxNLocator(_MOST_CLASSES, steps=[1, 2, 5, 10]).tick_values(0, values.max())
    else:
        low, high = np.searchsorted(ROUND_NUMBERS[:-1], np.quantile(values, [0.2, 1]))
        stride = max(1, -(-(high - low) // (_MOST_CLASSES - 1)))
        limits = [0, *ROUND_NUMBERS[high : max(low - stride, 0) : -stride][:_MOST_CLASSES][::-1]]
    return BoundaryNorm(limits, len(limits) - 1, clip=True)


def colour_key(
    axes: Axes, values: NDArray[np.float64], legend: str, write: Callable[[float], str], ramp: str
) -> Callable[[ArrayLike], Any]:
    """Draw a key for these values, none of them 0, and give the function that colours them."""
    norm = classes(values)
    shades = np.linspace(0.08 if values.min() < 0 else 0.2, 0.95, norm.Ncmap + 1)
    palette = ListedColormap(colormaps[ramp]((shades[1:] + shades[:-1]) / 2))
    mapping = ScalarMappable(norm, palette)
    ticks = FuncFormatter(lambda value, _: write(value))
    key = axes.figure.colorbar(mapping, ax=axes, shrink=0.55, aspect=16, format=ticks, label=legend)
    key.set_ticks(norm.boundaries)
    key.outline.set_visible(False)
    return mapping.to_rgba


def farm_map(
    name: str,
    title: str,
    farms: Farms,
    values: ArrayLike,
    legend: str,
    municipalities: Municipalities | None,
    *,
    shares: bool = True,
    marked: tuple[Sequence[int] | NDArray[np.intp], str] | None = None,
    scale: ArrayLike | None = None,
) -> list[Chart]:
    """A map of a value per farm, if any farm has a place.

    The `marked` farms are ringed. Maps share one key if `scale` holds the values of them all.
    """
    ground = Ground.of(farms, municipalities)
    if ground is None:
        return []
    caption = tr("Grey farms have a value of 0.")
    missing = int(np.isnan(ground.longitude).sum())
    if missing:
        caption += " " + tr("Farms without a place, not drawn: {count}.").format(count=missing)
    numbers = np.nan_to_num(np.asarray(values, float))
    keyed = numbers if scale is None else np.nan_to_num(np.asarray(scale, float))
    draw = partial(
        _farms, ground, numbers, keyed[keyed != 0], legend, percent if shares else number, marked
    )
    return [Chart(name, title, draw, caption, MAP_SIZE)]


def _farms(
    ground: Ground,
    values: NDArray[np.float64],
    keyed: NDArray[np.float64],
    legend: str,
    write: Callable[[float], str],
    marked: tuple[Sequence[int] | NDArray[np.intp], str] | None,
    figure: Figure,
) -> None:
    axes = ground.axes(figure)
    ground.backdrop(axes, values == 0)
    shown = np.argsort(np.abs(values), kind="stable")[np.count_nonzero(values == 0) :]
    if len(shown):
        ramp = "RdBu_r" if keyed.min() < 0 else "YlOrRd"
        colours = colour_key(axes, keyed, legend, write, ramp)(values[shown])
        weight = np.abs(values[shown]) / np.abs(keyed).max()
        sizes = 0.7 * ground.dot_size + weight * min(45, 12_000 / weight.sum())
        axes.scatter(
            *ground.points(shown).T,
            s=sizes,
            c=colours,
            edgecolors="#00000055",
            linewidths=0.2,
            rasterized=len(shown) > 5_000,
        )
    if marked is not None and len(marked[0]):
        ringed = ground.points(np.asarray(marked[0])).T
        axes.scatter(*ringed, s=130, facecolors="none", edgecolors=INK, label=marked[1], zorder=4)
        legend_below(axes)
