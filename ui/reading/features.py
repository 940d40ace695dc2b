"""A layer's features as plain Python values and places in degrees, read on any thread."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureIterator,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

from ...core.progress import Progress

FEATURES_AT_ONCE = 200  # so few that they are gone before Python's collector takes an interest
_PLAIN = {str, int, float, bool, type(None)}
_NOWHERE = (np.nan,) * 4


class Features(NamedTuple):
    """Two frames, indexed by feature id."""

    cells: pd.DataFrame  # columns numbered as the fields are
    places: pd.DataFrame | None  # longitude and latitude, then x and y as the layer has them


def read_features(
    features: QgsFeatureIterator,
    width: int,
    count: int,
    progress: Progress,
    to_degrees: QgsCoordinateTransform | None = None,
) -> Features:
    """Read about `count` features of `width` fields, and their places given a transform."""
    ids: list[int] = []
    parts = [np.empty((0, width), object)]  # unlike lists, the collector need not look inside
    places: list[tuple[float, ...]] = []
    while part := list(islice(features, FEATURES_AT_ONCE)):
        ids += map(QgsFeature.id, part)
        parts.append(np.empty((len(part), width), object))
        for field, cells in enumerate(zip(*map(QgsFeature.attributes, part))):
            parts[-1][:, field] = _plain_cells(cells)
        if to_degrees is not None:
            places += (_place(feature.geometry(), to_degrees) for feature in part)
        progress.advance(min(len(ids) / max(count, 1), 1))
    index = pd.Index(ids, dtype=np.int64)
    frame = pd.DataFrame(np.concatenate(parts), index, dtype=object)
    if to_degrees is None:
        return Features(frame, None)
    return Features(
        frame, pd.DataFrame(places, index, ["longitude", "latitude", "x", "y"], dtype=float)
    )


def _plain_cells(cells: Sequence[Any]) -> Sequence[Any]:
    return cells if _PLAIN.issuperset(map(type, cells)) else [_plain(cell) for cell in cells]


def _plain(cell: Any) -> Any:
    """Dates become text as they were written: a conversion would apply the computer's zone."""
    if type(cell) in _PLAIN:
        return cell
    if isinstance(cell, QDate):
        return _day(cell.toJulianDay())
    if isinstance(cell, QTime):
        return cell.toString(Qt.DateFormat.ISODate) or None
    if isinstance(cell, QDateTime):
        day = _plain(cell.date())
        return day and f"{day} {_plain(cell.time()) or '00:00:00'}"
    return None if isinstance(cell, QVariant) else str(cell)  # on Qt 5, NULL is a QVariant


@lru_cache(maxsize=4096)
def _day(julian_day: int) -> str | None:
    return QDate.fromJulianDay(julian_day).toString(Qt.DateFormat.ISODate) or None


def _place(geometry: QgsGeometry, to_degrees: QgsCoordinateTransform) -> tuple[float, ...]:
    if geometry.isEmpty():
        return _NOWHERE
    if QgsWkbTypes.flatType(geometry.wkbType()) != QgsWkbTypes.Type.Point:
        inside = geometry.pointOnSurface()
        geometry = geometry if inside.isEmpty() else inside
    stored = QgsPointXY(geometry.vertexAt(0))
    try:
        point = to_degrees.transform(stored)
    except QgsCsException:
        return np.inf, np.inf, stored.x(), stored.y()
    return point.x(), point.y(), stored.x(), stored.y()
