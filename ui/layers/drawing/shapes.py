"""Geometries for whole columns of coordinates, in degrees of WGS 84."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from qgis.core import QgsDistanceArea, QgsPointXY

CRS = "EPSG:4326"
CIRCLE_SIDES = 72
CURVE_VERTICES = 9


@dataclass(frozen=True)
class Shapes:
    """One well-known binary for each row of a table; empty for a row without geometry."""

    kind: str  # as a memory layer's URI names it
    wkb: Sequence[bytes]


def points(longitude: ArrayLike, latitude: ArrayLike) -> Shapes:
    """A point for each pair of coordinates."""
    return Shapes("Point", _packed(_header(1), _pairs(longitude, latitude)[:, None]))


def lines(
    lon1: ArrayLike, lat1: ArrayLike, lon2: ArrayLike, lat2: ArrayLike, bend: float = 0.12
) -> Shapes:
    """Lines that bow to their right, so that a flow does not hide the opposite one.

    A line from a point to itself has no direction, and gets no geometry.
    """
    start, end = _pairs(lon1, lat1), _pairs(lon2, lat2)
    end[(start == end).all(axis=1)] = np.nan
    right = (end - start)[:, ::-1] * [1, -1]
    along = np.linspace(0, 1, CURVE_VERTICES)[:, None]
    vertices = start[:, None] * (1 - along) + end[:, None] * along
    vertices += right[:, None] * (2 * bend * along * (1 - along))
    return Shapes("LineString", _packed(_header(2, CURVE_VERTICES), vertices))


def circles(longitude: ArrayLike, latitude: ArrayLike, km: ArrayLike) -> Shapes:
    """Polygons whose every vertex is `km` from the centre, on the ground."""
    centres = _pairs(longitude, latitude)
    radii = np.broadcast_to(np.asarray(km, float), len(centres))
    ground = QgsDistanceArea()
    ground.setEllipsoid("EPSG:7030")  # WGS 84's
    bearings = np.linspace(0, 2 * np.pi, CIRCLE_SIDES, endpoint=False).tolist()
    rings = np.full((len(centres), CIRCLE_SIDES + 1, 2), np.nan)
    for row in np.flatnonzero(np.isfinite(centres).all(axis=1) & (radii > 0)):
        centre, metres = QgsPointXY(*centres[row].tolist()), 1000 * float(radii[row])
        ring = [ground.computeSpheroidProject(centre, metres, bearing) for bearing in bearings]
        rings[row] = [(point.x(), point.y()) for point in (*ring, ring[0])]
    return Shapes("Polygon", _packed(_header(3, 1, CIRCLE_SIDES + 1), rings))


def _pairs(longitude: ArrayLike, latitude: ArrayLike) -> NDArray[np.float64]:
    return np.column_stack([np.asarray(longitude, float), np.asarray(latitude, float)])


def _header(*numbers: int) -> bytes:
    """From the code of a geometry's type, and its counts of parts, rings or vertices."""
    return b"\x01" + np.array(numbers, "<u4").tobytes()


def _packed(header: bytes, vertices: NDArray[np.float64]) -> list[bytes]:
    whole = np.isfinite(vertices).all(axis=(1, 2)).tolist()
    return [
        header + row.tobytes() if drawn else b""
        for row, drawn in zip(vertices.astype("<f8"), whole)
    ]
