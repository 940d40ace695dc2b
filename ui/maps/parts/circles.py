"""Circles on the ground, alone or merged into areas.

Mercator's projection keeps shapes, so a circle on the ellipsoid is a circle there too, to within
a metre at 25 km. Circles are drawn and merged on that plane, and then brought back to degrees.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ....core.geography import EQUATORIAL_KM, SQUARED_ECCENTRICITY
from ....core.geometry import Degrees, Rings, area_km2, contains
from .shapes import Shapes, pairs, polygons

SIDES = 120  # the middle of a side is 0.03% of the radius inside the circle
TURN = 2 * np.pi
Plane = NDArray[Any]  # complex numbers, x + iy, in radians of the equator

_ECCENTRICITY = SQUARED_ECCENTRICITY**0.5
_LATITUDES = np.linspace(-89, 89, 17_801)
_SINES = np.sin(np.radians(_LATITUDES))
_NORTHINGS = np.arctanh(_SINES) - _ECCENTRICITY * np.arctanh(_ECCENTRICITY * _SINES)


def circles(longitude: ArrayLike, latitude: ArrayLike, km: ArrayLike) -> Shapes:
    """A polygon for each centre, whose every vertex is `km` from it."""
    around = np.exp(1j * TURN * (np.arange(SIDES + 1) % SIDES) / SIDES)
    discs = zip(*_on_plane(pairs(longitude, latitude), km))
    return polygons([[_in_degrees(at + size * around)] if size > 0 else [] for at, size in discs])


def areas(longitude: ArrayLike, latitude: ArrayLike, radii: Sequence[float]) -> Shapes:
    """For each of the rising radii, the ground within it of any centre, less the areas before."""
    centres = np.unique(pairs(longitude, latitude).round(6), axis=0)
    centres = centres[np.isfinite(centres).all(axis=1)]
    edges = [list(_outlines(*_on_plane(centres, km))) for km in radii]
    cut = (outer + [ring[::-1] for ring in inner] for inner, outer in zip([[], *edges], edges))
    return polygons([_nested(rings) for rings in cut])


def _on_plane(centres: Degrees, km: ArrayLike) -> tuple[Plane, Plane]:
    """The circles' centres and radii, from their northernmost and southernmost points."""
    longitude, latitude = centres.T
    flattened = 1 - SQUARED_ECCENTRICITY * np.sin(np.radians(latitude)) ** 2
    meridian_km = EQUATORIAL_KM * (1 - SQUARED_ECCENTRICITY) / flattened**1.5
    reach = np.degrees(np.asarray(km, float) / meridian_km)
    south, north = np.interp([latitude - reach, latitude + reach], _LATITUDES, _NORTHINGS)
    return np.radians(longitude) + 0.5j * (south + north), (north - south) / 2


def _in_degrees(ring: Plane) -> Degrees:
    return pairs(np.degrees(ring.real), np.interp(ring.imag, _NORTHINGS, _LATITUDES))


def _outlines(centres: Plane, radii: Plane) -> Iterator[Degrees]:
    """The edge of the circles' union: the arcs that no other circle covers, joined end to start."""
    arcs = [
        at + size * np.exp(1j * np.linspace(first, last, 3 + int(SIDES * (last - first) / TURN)))
        for at, size in zip(centres, radii)
        for first, last in _uncovered(size, centres - at, radii)
    ]
    starts, free = np.array([arc[0] for arc in arcs]), np.ones(len(arcs), bool)
    while free.any():
        chain = [int(free.argmax())]
        while True:  # the first arc stays free, until it is the one that comes next
            gaps = np.where(free, np.abs(starts - arcs[chain[-1]][-1]), np.inf)
            following = int(gaps.argmin())
            free[following] = False
            if following == chain[0]:
                break
            chain.append(following)
        ring = np.concatenate([*(arcs[turn][:-1] for turn in chain), starts[chain[:1]]])
        if len(ring) > 3:
            yield _in_degrees(ring)


def _uncovered(radius: float, offsets: Plane, radii: Plane) -> Iterator[tuple[float, float]]:
    """The angles, anticlockwise, between which a circle is outside all those at these offsets."""
    apart = np.abs(offsets)
    cuts = (apart > 0) & (apart < radius + radii)
    if not cuts.any():
        yield 0, TURN
        return
    apart = apart[cuts]
    cosine = (apart**2 + radius**2 - radii[cuts] ** 2) / (2 * apart * radius)
    half = np.arccos(np.clip(cosine, -1, 1))
    first = (np.angle(offsets[cuts]) - half) % TURN
    order = first.argsort()
    first, last = first[order], (first + 2 * half)[order]
    covered_to = np.maximum(np.maximum.accumulate(last), last.max() - TURN)
    following = np.append(first[1:], first[0] + TURN)
    yield from ((start, end) for start, end in zip(covered_to, following) if end - start > 1e-7)


def _nested(rings: Rings) -> Rings:
    """Each outline followed by its holes. A hole belongs to the smallest outline around it."""
    holes = [ring for ring in rings if area_km2([ring]) < 0]
    outlines = [ring for ring in rings if area_km2([ring]) > 0]
    corners, free = np.reshape([hole[1] for hole in holes], (-1, 2)), np.ones(len(holes), bool)
    nested = []
    for outline in sorted(outlines, key=lambda ring: area_km2([ring])):
        own = free & contains([outline], *corners.T)
        free &= ~own
        nested += [outline, *(holes[turn] for turn in np.flatnonzero(own))]
    return nested
