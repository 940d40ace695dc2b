"""Farms summed in square cells, for a map that has too many of them to tell apart."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ....core.geometry import Degrees
from ....core.text import ROUND_NUMBERS, number
from .classes import Band, amount_classes
from .plan import LayerPlan
from .shapes import km_per_degree, pairs, polygons
from .style import AREA_RISK, Style, graduated_areas

CELLS = "_cells"  # what the name of a layer of cells ends with
CELL_SUM = "cell_sum"
MOST_POINTS = 1500  # that one view can show
CELLS_ACROSS = 25
VIEW_KM = 0.00018  # the width of a map on a page, or in a small window
_SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])


class Cells:
    """Squares of a round number of kilometres, some `CELLS_ACROSS` across these places.

    `cell` is the number of each place's square.
    """

    def __init__(self, places: Degrees) -> None:
        # A few farms with wrong coordinates, far away, should not make the cells coarse.
        low, high = np.quantile(places, [0.01, 0.99], axis=0)
        degree = km_per_degree((low + high)[1] / 2)
        wanted = max(((high - low) * degree).max() / CELLS_ACROSS, 0.1)
        self.km = float(ROUND_NUMBERS[np.abs(np.log(ROUND_NUMBERS / wanted)).argmin()])
        self._size = self.km / degree
        column, row = (places // self._size).T
        self._corners, self.cell = np.unique(column + 1j * row, return_inverse=True)
        self._across_km = wanted * CELLS_ACROSS

    def farms_scale(self, most: int) -> float:
        """The scale from which a view holds about `most` farms, where most farms are."""
        around = np.median(np.bincount(self.cell)[self.cell]) / self.km**2
        width_km = min(np.sqrt(most / around), self._across_km / 3)
        return float(f"{width_km / VIEW_KM:.1g}")

    def stand_in(
        self, plan: LayerPlan, most: int, title: str, table: pd.DataFrame, style: Style
    ) -> list[LayerPlan]:
        """The farms, from where a view holds `most`; and from afar a table indexed by cell.

        `title` is that of the cells, with a place for their side in `{km}`.
        """
        scale, corners = self.farms_scale(most), self._corners[table.index]
        squares = (pairs(corners.real, corners.imag)[:, None] + _SQUARE) * self._size
        cells = replace(
            plan,
            name=plan.name + CELLS,
            title=title.replace("{km}", number(self.km)),
            table=table,
            shapes=polygons([[square] for square in squares]),
            style=replace(style, scales=(scale, math.inf), opacity=0.85),
        )
        return [replace(plan, style=plan.style and replace(plan.style, scales=(0, scale))), cells]


def with_cells(
    plan: LayerPlan,
    title: str,
    how: str = "sum",
    classes: Callable[[ArrayLike], list[Band]] = amount_classes,
    colours: tuple[str, ...] = AREA_RISK,
    most: int = MOST_POINTS,
) -> list[LayerPlan]:
    """A layer of farms and, if it has over `most`, cells with the "sum" or "max" of its values."""
    if plan.shapes is None or plan.style is None or plan.shapes.drawn.sum() <= most:
        return [plan]
    cells, column = Cells(plan.shapes.vertices), {"sum": CELL_SUM, "max": "cell_highest"}[how]
    values = plan.table[plan.style.column].to_numpy(float)[plan.shapes.drawn]
    groups = pd.Series(values).groupby(cells.cell)
    table = pd.DataFrame({"farms": groups.size(), column: groups.agg(how).round(12)})
    table = table[table[column].fillna(0) != 0]
    style = graduated_areas(column, classes(table[column]), colours, "")
    return cells.stand_in(plan, most, title, table, style)
