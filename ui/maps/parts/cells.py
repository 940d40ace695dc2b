"""Farms summed in square cells, for a map that has too many of them to tell apart."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ....core.text import ROUND_NUMBERS, number
from .classes import Band, amount_classes
from .plan import LayerPlan
from .shapes import Degrees, km_per_degree, polygons
from .style import AREA_RISK, graduated_areas

CELLS = "_cells"  # what the name of a layer of cells ends with
MOST_POINTS = 1500  # that one view can show
CELLS_ACROSS = 25
VIEW_KM = 0.00018  # the width of a map on a page, or in a small window
_SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])


class Cells:
    """Squares of a round number of kilometres, some `CELLS_ACROSS` across these places."""

    def __init__(self, places: Degrees) -> None:
        # A few farms with wrong coordinates, far away, should not make the cells coarse.
        low, high = np.quantile(places, [0.01, 0.99], axis=0)
        degree = km_per_degree((low + high)[1] / 2)
        wanted = max(((high - low) * degree).max() / CELLS_ACROSS, 0.1)
        self.km = float(ROUND_NUMBERS[np.abs(np.log(ROUND_NUMBERS / wanted)).argmin()])
        self._size = self.km / degree
        column, row = (places // self._size).T
        self._corners, self._cell = np.unique(column + 1j * row, return_inverse=True)
        self._across_km = wanted * CELLS_ACROSS

    def farms_scale(self, most: int) -> float:
        """The scale from which a view holds about `most` farms, where most farms are."""
        around = np.median(np.bincount(self._cell)[self._cell]) / self.km**2
        width_km = min(np.sqrt(most / around), self._across_km / 3)
        return float(f"{width_km / VIEW_KM:.1g}")

    def gathered(self, values: ArrayLike, how: str) -> tuple[pd.DataFrame, list[list[Degrees]]]:
        """Each cell's `farms` and the "sum" or "max" of their values, and its square."""
        cells = pd.Series(np.asarray(values, float)).groupby(self._cell)
        table = pd.DataFrame({"farms": cells.size(), "value": cells.agg(how).round(12)})
        corners = np.column_stack([self._corners.real, self._corners.imag])
        return table, [[(corner + _SQUARE) * self._size] for corner in corners]


def with_cells(
    plan: LayerPlan,
    title: str,
    how: str = "sum",
    classes: Callable[[ArrayLike], list[Band]] = amount_classes,
    colours: tuple[str, ...] = AREA_RISK,
    most: int = MOST_POINTS,
) -> list[LayerPlan]:
    """A layer of farms and, if it has over `most`, the cells that stand in for it from afar.

    `title` is that of the cells, with a place for their side in `{km}`.
    """
    if plan.shapes is None or plan.style is None or plan.shapes.drawn.sum() <= most:
        return [plan]
    cells = Cells(plan.shapes.vertices)
    table, squares = cells.gathered(plan.table[plan.style.column][plan.shapes.drawn], how)
    column, scale = {"sum": "cell_sum", "max": "cell_highest"}[how], cells.farms_scale(most)
    kept = np.flatnonzero(table["value"].fillna(0))
    table = table.iloc[kept].rename(columns={"value": column})
    style = graduated_areas(
        column, classes(table[column]), colours, "", scales=(scale, math.inf), opacity=0.85
    )
    shapes = polygons([squares[cell] for cell in kept])
    title = title.format(km=number(cells.km))
    return [
        replace(plan, style=replace(plan.style, scales=(0, scale))),
        replace(plan, name=plan.name + CELLS, title=title, table=table, shapes=shapes, style=style),
    ]
