"""Points and polygons in degrees, without QGIS or GDAL, which hand them over as WKB."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from .arrays import expand, first_of_each
from .geography import EQUATORIAL_KM, SQUARED_ECCENTRICITY

Degrees = NDArray[np.float64]
Ring = NDArray[np.float64]
"""Rows of x and y."""
Rings = list[Ring]
"""Closed rings of (longitude, latitude): outlines run anticlockwise, and holes clockwise."""

_POINT, _LINE, _POLYGON, _MULTIPOLYGON = 1, 2, 3, 6
_ECCENTRICITY = SQUARED_ECCENTRICITY**0.5
_COLLECTIONS = (4, 5, 6, 7)
_NOWHERE = (math.nan, math.nan)


def polygons_of(wkb: bytes | None) -> list[list[Ring]]:
    """Each of a geometry's polygons: its outline, then its holes."""
    return [rings for shape, rings in _Reader(wkb).parts() if shape == _POLYGON and rings]


def transformed(
    shapes: Sequence[bytes | None], transform: Callable[[Ring], Ring]
) -> list[bytes | None]:
    """The geometries, with `transform` applied to all their vertices at once."""
    copies = [bytearray(shape or b"") for shape in shapes]
    views = [ring for copy in copies for _, rings in _Reader(copy).parts() for ring in rings]
    ends = np.cumsum([0, *map(len, views)])
    if ends[-1]:
        for view, moved in zip(views, np.split(transform(np.concatenate(views)), ends[1:-1])):
            view[:] = moved
    return [bytes(copy) or None for copy in copies]


def place_of(wkb: bytes | None) -> tuple[float, float]:
    """A point's place, or a point on a polygon's surface; NaN for no geometry."""
    if wkb and len(wkb) == 21 and wkb[:5] == b"\1\1\0\0\0":  # nearly every farm
        return struct.unpack_from("<2d", wkb, 5)
    spans = [_widest_span(rings) for rings in polygons_of(wkb) if len(rings[0])]
    if spans and max(spans)[0] > 0:
        return max(spans)[1:]
    points = np.concatenate([np.empty((0, 2)), *(r[0] for _, r in _Reader(wkb).parts() if r)])
    if not len(points):
        return _NOWHERE
    x, y = points[np.argmin(np.hypot(*(points - points.mean(axis=0)).T))]
    return x, y


def _widest_span(rings: list[Ring]) -> tuple[float, float, float]:
    """The width and the middle of the polygon's widest stretch at half its height, as in QGIS."""
    heights = np.concatenate([ring[:, 1] for ring in rings])
    centre = (heights.min() + heights.max()) / 2
    if not (heights > centre).any():
        return (0, *_NOWHERE)
    # Between two corners' heights, the line crosses edges and never grazes one.
    y = (heights[heights <= centre].max() + heights[heights > centre].min()) / 2
    closed = [np.vstack([ring, ring[:1]]) for ring in rings]
    stretches = zip(*_widest_stretches(closed, np.array([y])))
    return next(((east - west, (west + east) / 2, y) for west, east in stretches), (0, 0, 0))


def rings_of(wkb: bytes) -> Rings:
    """The rings of a polygon or multipolygon; none for any other geometry."""
    return [
        np.array(ring if (area_km2([ring]) > 0) == (number == 0) else ring[::-1], np.float64)
        for polygon in polygons_of(wkb)
        for number, ring in enumerate(polygon)
        if len(ring) > 3
    ]


def wkb_of(rings: Rings) -> bytes:
    """The rings as a multipolygon."""
    polygons: list[list[bytes]] = []
    for ring in rings:
        if area_km2([ring]) > 0 or not polygons:
            polygons.append([])
        polygons[-1].append(struct.pack("<I", len(ring)) + ring.astype("<f8").tobytes())
    parts = (struct.pack("<BII", 1, _POLYGON, len(part)) + b"".join(part) for part in polygons)
    return struct.pack("<BII", 1, _MULTIPOLYGON, len(polygons)) + b"".join(parts)


def area_km2(rings: Rings) -> float:
    """The area on the ellipsoid, through its cylindrical equal-area projection."""
    total = 0.0
    for ring in rings:
        longitude, latitude = np.radians(ring).T
        sine = _ECCENTRICITY * np.sin(latitude)
        height = (sine / (1 - sine**2) + np.arctanh(sine)) * (1 / _ECCENTRICITY - _ECCENTRICITY)
        total -= float(np.diff(longitude) @ (height[1:] + height[:-1])) / 4
    return total * EQUATORIAL_KM**2


def contains(rings: Rings, longitude: Degrees, latitude: Degrees) -> NDArray[np.bool_]:
    """Which points are inside."""
    point, crossing = _crossings(rings, latitude)
    return np.bincount(point[crossing < longitude[point]], minlength=len(latitude)) % 2 == 1


def points_inside(rings: Rings, across: Degrees, up: Degrees) -> tuple[Degrees, Degrees]:
    """Points at these shares of the main part's height, and of its widest stretch there."""
    south, north = np.percentile(max(rings, key=lambda ring: area_km2([ring]))[:, 1], [0, 100])
    latitude = south + up * (north - south)
    west, east = _widest_stretches(rings, latitude)
    return west + across * (east - west), latitude


def _widest_stretches(rings: Rings, latitude: Degrees) -> tuple[Degrees, Degrees]:
    """The western and eastern ends of the widest stretch inside, at each latitude that has one."""
    point, crossing = _crossings(rings, latitude)
    order = np.lexsort((crossing, point))
    point, west, east = point[order][::2], crossing[order][::2], crossing[order][1::2]
    chosen = first_of_each(point, 1, west - east)
    return west[chosen], east[chosen]


def _crossings(rings: Rings, latitude: Degrees) -> tuple[NDArray[np.intp], Degrees]:
    """Where each latitude's parallel crosses the rings: its position, and the longitude."""
    x1, y1 = np.concatenate([ring[:-1] for ring in rings]).T
    x2, y2 = np.concatenate([ring[1:] for ring in rings]).T
    order = np.argsort(latitude)
    ends = np.searchsorted(latitude[order], [np.minimum(y1, y2), np.maximum(y1, y2)])
    edge, position = expand(ends[0], ends[1] - ends[0])
    point = order[position]
    return point, x1[edge] + (latitude[point] - y1[edge]) * (x2 - x1)[edge] / (y2 - y1)[edge]


class _Reader:
    def __init__(self, wkb: bytes | bytearray | None) -> None:
        self._wkb = wkb or b""
        self._at = 0
        self._order = "<"

    def parts(self) -> Iterator[tuple[int, list[Ring]]]:
        """The shape and the vertices of each point, line and polygon."""
        if not self._wkb:
            return
        self._order = "<" if self._wkb[self._at] else ">"
        self._at += 1
        code = self._integer()
        extra, shape = divmod(code & 0xFFFF, 1000)
        # Heights and measures are marked in the thousands, or else in the highest bits.
        dimensions = 2 + (extra + 1) // 2 + bin(code >> 30).count("1")
        if shape == _POINT:
            yield shape, [self._vertices(1, dimensions)]
        elif shape == _LINE:
            yield shape, [self._vertices(self._integer(), dimensions)]
        elif shape == _POLYGON:
            rings = range(self._integer())
            yield shape, [self._vertices(self._integer(), dimensions) for _ in rings]
        elif shape in _COLLECTIONS:
            for _ in range(self._integer()):
                yield from self.parts()
        else:
            self._wkb = b""  # a solid or a mesh, which is no farm

    def _integer(self) -> int:
        self._at += 4
        return int(struct.unpack_from(self._order + "I", self._wkb, self._at - 4)[0])

    def _vertices(self, count: int, dimensions: int) -> Ring:
        numbers = np.frombuffer(self._wkb, self._order + "f8", count * dimensions, self._at)
        self._at += numbers.nbytes
        return numbers.reshape(count, dimensions)[:, :2]
