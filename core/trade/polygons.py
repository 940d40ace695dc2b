"""The little geometry that municipalities need, in degrees, without QGIS or GDAL."""

from __future__ import annotations

import struct

import numpy as np
from numpy.typing import NDArray

from ..arrays import expand, first_of_each
from ..geography import EQUATORIAL_KM, SQUARED_ECCENTRICITY
from ..geometry import polygons_of

Degrees = NDArray[np.float64]
Rings = list[Degrees]
"""Closed rings of (longitude, latitude): outlines run anticlockwise, and holes clockwise."""

_POLYGON, _MULTIPOLYGON = 3, 6
_ECCENTRICITY = SQUARED_ECCENTRICITY**0.5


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
    point, crossing = _crossings(rings, latitude)
    order = np.lexsort((crossing, point))
    point, west, east = point[order][::2], crossing[order][::2], crossing[order][1::2]
    chosen = first_of_each(point, 1, west - east)
    return west[chosen] + across * (east - west)[chosen], latitude


def _crossings(rings: Rings, latitude: Degrees) -> tuple[NDArray[np.intp], Degrees]:
    """Where each latitude's parallel crosses the rings: its position, and the longitude."""
    x1, y1 = np.concatenate([ring[:-1] for ring in rings]).T
    x2, y2 = np.concatenate([ring[1:] for ring in rings]).T
    order = np.argsort(latitude)
    ends = np.searchsorted(latitude[order], [np.minimum(y1, y2), np.maximum(y1, y2)])
    edge, position = expand(ends[0], ends[1] - ends[0])
    point = order[position]
    return point, x1[edge] + (latitude[point] - y1[edge]) * (x2 - x1)[edge] / (y2 - y1)[edge]
