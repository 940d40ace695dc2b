"""Where each farm is drawn, and plans of layers of farms and of links between them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ....core.clean_network import Farms
from ....core.language import tr
from ....core.text import number
from ....core.trade.municipalities import Municipalities, municipality_names
from .plan import LayerPlan
from .shapes import lines, points
from .style import Style

_NO_TEXT, _NO_DEGREES = np.zeros(0, object), np.zeros(0)
_NO_FARMS = Farms(_NO_TEXT, _NO_TEXT, _NO_TEXT, np.zeros(0, np.int64), _NO_DEGREES, _NO_DEGREES)


class FarmPoints:
    """A farm is drawn at its own place, or else inside its municipality, or else not at all."""

    def __init__(
        self, farms: Farms | None = None, municipalities: Municipalities | None = None
    ) -> None:
        self.farms = farms = _NO_FARMS if farms is None else farms
        self.municipalities = municipalities
        self.longitude, self.latitude = farms.longitude, farms.latitude
        if municipalities is not None and not farms.placed.all():
            self.longitude, self.latitude = municipalities.places(farms)
        self.drawn = ~np.isnan(self.longitude)

    @cached_property
    def _known(self) -> dict[str, np.ndarray]:
        """Every farm's `name` and `municipality`, where any farm has one."""
        towns = municipality_names(self.farms, self.municipalities)
        columns = {"name": self.farms.name, "municipality": towns}
        return {column: cells for column, cells in columns.items() if any(cells)}

    def described(self, farms: np.ndarray, prefix: str = "") -> dict[str, np.ndarray]:
        """The columns that name these farms, besides their codes."""
        return {prefix + column: cells[farms] for column, cells in self._known.items()}

    def names(self, farms: ArrayLike) -> list[str]:
        """What a map calls these farms: each one's name, or else its code."""
        return [self.farms.name[farm] or self.farms.id[farm] for farm in np.asarray(farms, np.intp)]

    def names_of_highest(self, values: pd.Series, most: int = 5) -> np.ndarray:
        """A column of labels for values indexed by farm: blank but for a few that stand out."""
        labels = np.full(len(values), "", object)
        numbers = values.to_numpy()
        order = np.argsort(-numbers, kind="stable")
        crowd = numbers[order[2 * most]] if len(order) > 2 * most else 0
        highest = order[:most][numbers[order[:most]] > 1.1 * crowd]
        labels[highest] = self.names(values.index[highest])
        return labels

    def numbers(self, codes: Sequence[str] | pd.Series) -> np.ndarray:
        """The farms with these codes."""
        return np.asarray(pd.Index(self.farms.id).get_indexer(codes))

    def farm_plan(
        self,
        name: str,
        title: str,
        farms: ArrayLike,
        table: pd.DataFrame,
        style: Style,
        visible: bool = True,
    ) -> LayerPlan:
        """A point for each farm number, with its code, name, municipality and row of `table`."""
        farms = np.asarray(farms, np.intp)
        leading = {"id": self.farms.id[farms], **self.described(farms)}
        shapes = points(self.longitude[farms], self.latitude[farms]) if self.drawn.any() else None
        return LayerPlan(name, title, _after(leading, table), shapes, style, visible)

    def link_plan(
        self,
        name: str,
        title: str,
        origins: ArrayLike,
        destinations: ArrayLike,
        table: pd.DataFrame,
        style: Style,
        visible: bool = True,
    ) -> LayerPlan:
        """A line for each pair of farm numbers, with what names them and their row of `table`."""
        start, end = np.asarray(origins, np.intp), np.asarray(destinations, np.intp)
        leading = {}
        for side, farms in (("origin", start), ("destination", end)):
            leading.update({side: self.farms.id[farms], **self.described(farms, f"{side}_")})
        shapes = None
        if self.drawn.any():
            x, y = self.longitude, self.latitude
            shapes = lines(x[start], y[start], x[end], y[end])
        return LayerPlan(name, title, _after(leading, table), shapes, style, visible)

    def notes(self) -> list[str]:
        """Why farms are missing from the map, or are not where they really stand."""
        total, drawn = len(self.farms), int(self.drawn.sum())
        if total and not drawn:
            return [
                tr(
                    "There is no map, only tables, because no farm has a place. Use a Properties "
                    "layer with points or coordinates. If the farms have geocodes, or the codes "
                    "are of municipalities, choose a layer of municipalities in the Maps tab."
                )
            ]
        notes = []
        if lent := drawn - int(self.farms.placed.sum()):
            message = tr(
                "Farms drawn inside their municipality, for want of a place of their own: {count}."
            )
            notes.append(message.format(count=number(lent)))
        if drawn < total:
            message = tr("Farms without a place, which are in the tables but not drawn: {count}.")
            notes.append(message.format(count=number(total - drawn)))
        return notes


def _after(leading: Mapping[str, np.ndarray], table: pd.DataFrame) -> pd.DataFrame:
    rest = table.drop(columns=list(leading), errors="ignore").reset_index(drop=True)
    return pd.concat([pd.DataFrame(leading), rest], axis=1)
