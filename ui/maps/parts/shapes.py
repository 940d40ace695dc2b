"""Geometries for whole columns of coordinates, in degrees of WGS 84."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ....core.geometry import Degrees, Rings, wkb_of

CRS = "EPSG:4326"
CURVE_VERTICES = 9
KM_PER_DEGREE = 111.2  # near enough for a scale
MARGIN_DEGREES = 0.02  # about 2 km, so that a single farm has an extent too


@dataclass(frozen=True, eq=False)
class Shapes:
    """A geometry for each row of a table.

    Points and lines are one array by row, vertex and coordinate, with NaN for a row that has
    none. Polygons are a list of each row's rings.
    """

    kind: str  # as a memory layer's URI names it
    rows: Any

    @property
    def drawn(self) -> np.ndarray:
        """Which rows have a geometry."""
        if self.kind == "MultiPolygon":
            return np.array([bool(rings) for rings in self.rows], bool)
        return np.asarray(np.isfinite(self.rows).all(axis=(1, 2)))

    @property
    def vertices(self) -> Degrees:
        """Those of every geometry."""
        if self.kind == "MultiPolygon":
            return np.vstack([np.zeros((0, 2)), *(ring for rings in self.rows for ring in rings)])
        return np.asarray(self.rows[self.drawn].reshape(-1, 2))

    @property
    def wkb(self) -> list[bytes]:
        """Each row's well-known binary; empty where it has no geometry."""
        if self.kind == "MultiPolygon":
            return [wkb_of(rings) if rings else b"" for rings in self.rows]
        codes = [1] if self.kind == "Point" else [2, CURVE_VERTICES]
        header = b"\x01" + np.array(codes, "<u4").tobytes()
        rows = zip(self.rows.astype("<f8"), self.drawn.tolist())
        return [header + row.tobytes() if drawn else b"" for row, drawn in rows]


def points(longitude: ArrayLike, latitude: ArrayLike) -> Shapes:
    """A point for each pair of coordinates."""
    return Shapes("Point", pairs(longitude, latitude)[:, None])


def lines(
    lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike, bend: float = 0.12
) -> Shapes:
    """Lines that bow to their right, so that a flow does not hide the opposite one.

    A line from a point to itself has no direction, and gets no geometry.
    """
    start, end = pairs(lon1, lat1), pairs(lon2, lat2)
    end[(start == end).all(axis=1)] = np.nan
    right = (end - start)[:, ::-1] * [1, -1]
    along = np.linspace(0, 1, CURVE_VERTICES)[:, None]
    vertices = start[:, None] * (1 - along) + end[:, None] * along
    vertices += right[:, None] * (2 * bend * along * (1 - along))
    return Shapes("LineString", vertices)


def polygons(rings: Sequence[Rings]) -> Shapes:
    """A multipolygon for each list of rings."""
    return Shapes("MultiPolygon", rings)


def pairs(longitude: ArrayLike, latitude: ArrayLike) -> Degrees:
    """A row of longitude and latitude for each place."""
    return np.column_stack([np.asarray(longitude, float), np.asarray(latitude, float)])


def km_per_degree(latitude: float) -> Degrees:
    """Of longitude and of latitude."""
    return KM_PER_DEGREE * np.array([max(np.cos(np.radians(latitude)), 0.05), 1])


def margin(width: float, height: float) -> float:
    """The room to leave around an extent of this size."""
    return max(MARGIN_DEGREES, 0.05 * max(width, height))
