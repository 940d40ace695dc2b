"""Distances on the ground, and the farms near a farm, without a matrix of all pairs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .arrays import Integers, expand, in_parts
from .network import Farms

Kilometres = NDArray[np.float64]

EQUATORIAL_KM = 6378.137  # WGS 84
SQUARED_ECCENTRICITY = 0.00669437999014
MEAN_DIAMETER_KM = 12742.0176
SMALLEST_CELL_KM = 0.001
_COLUMN = 1 << 26  # more than the smallest cells across the Earth


def distance_km(
    longitude: ArrayLike, latitude: ArrayLike, to_longitude: ArrayLike, to_latitude: ArrayLike
) -> Kilometres:
    """The distance over the WGS 84 ellipsoid between places given in degrees."""
    return _arc(_in_space(longitude, latitude) - _in_space(to_longitude, to_latitude))


def _in_space(longitude: ArrayLike, latitude: ArrayLike) -> Kilometres:
    east, north = np.broadcast_arrays(np.radians(longitude), np.radians(latitude))
    radius = EQUATORIAL_KM / np.sqrt(1 - SQUARED_ECCENTRICITY * np.sin(north) ** 2)
    ring, height = radius * np.cos(north), radius * (1 - SQUARED_ECCENTRICITY) * np.sin(north)
    return np.stack([ring * np.cos(east), ring * np.sin(east), height], axis=-1)


def _arc(chord: Kilometres) -> Kilometres:
    length = np.sqrt(np.einsum("...i,...i", chord, chord))
    return MEAN_DIAMETER_KM * np.arcsin(np.minimum(length / MEAN_DIAMETER_KM, 1))


class Places:
    """The farms in space, and their shadows on a plane, which are never farther apart."""

    def __init__(self, farms: Farms) -> None:
        self.placed = farms.placed.nonzero()[0]
        self._points = _in_space(farms.longitude, farms.latitude)
        points = self._points[self.placed]
        east, north = 0.0, 0.0
        if len(points):
            x, y, z = points.mean(axis=0)
            # Rounded, so that the grid does not hang on the last bit of a sum.
            east, north = np.round([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))], 2)
        x, y, z = points.T
        outward = x * np.cos(east) + y * np.sin(east)
        self.across = y * np.cos(east) - x * np.sin(east)
        self.up = z * np.cos(north) - outward * np.sin(north)

    def __len__(self) -> int:
        return len(self._points)

    def km(self, farms: Integers, others: Integers) -> Kilometres:
        """The distance from each farm to the other at the same position."""
        return _arc(self._points.take(farms, axis=0) - self._points.take(others, axis=0))


class Neighbourhood:
    """A grid of cells `km` wide. A farm's candidates are those in the nine cells around it."""

    def __init__(self, farms: Farms | Places, km: float) -> None:
        self.places = places = farms if isinstance(farms, Places) else Places(farms)
        self.km = km
        width = max(km, SMALLEST_CELL_KM)
        cell = (places.across // width).astype(np.int64) * _COLUMN
        cell += (places.up // width).astype(np.int64)
        self._farms = places.placed[cell.argsort(kind="stable")].astype(np.int32)
        cells, cell_of, held = np.unique(cell, return_inverse=True, return_counts=True)
        # Three cells of one column are one range of `_farms`. A last, empty row is for no place.
        middles = cells[:, None] + np.array([-_COLUMN, 0, _COLUMN])
        before = np.append(0, held.cumsum())
        self._first = np.zeros((len(cells) + 1, 3), np.int32)
        self._count = np.zeros_like(self._first)
        self._first[:-1] = before[cells.searchsorted(middles - 1)]
        self._count[:-1] = before[cells.searchsorted(middles + 2)] - self._first[:-1]
        self._cell = np.full(len(places), len(cells), np.int32)
        self._cell[places.placed] = cell_of

    def candidates(self, farms: Integers | slice = slice(None)) -> Integers:
        """How many candidates each farm has, itself among them."""
        return self._count[self._cell[farms]].sum(axis=1)

    def random_candidate(self, farms: Integers, rng: np.random.Generator) -> Integers:
        """One of each farm's candidates, all equally likely."""
        cell = self._cell[farms]
        ends = self._count[cell].cumsum(axis=1)
        rank = rng.integers(ends[:, 2])
        column = (rank[:, None] >= ends).sum(axis=1)
        from_end = ends[np.arange(len(farms)), column] - rank
        return self._farms[self._first[cell, column] + self._count[cell, column] - from_end]

    def around(self, farms: Integers) -> tuple[Integers, Integers, Kilometres]:
        """Every farm within reach of these, itself too: position in `farms`, farm and distance."""
        cell = self._cell[farms]
        column, member = expand(self._first[cell].ravel(), self._count[cell].ravel())
        position, near = column // 3, self._farms[member]
        km = self.places.km(farms[position], near)
        within = km <= self.km
        return position[within], near[within], km[within]

    def around_in_parts(self, farms: Integers) -> Iterator[tuple[Integers, Integers, Kilometres]]:
        """The answer of `around`, in parts of bounded size."""
        for part in in_parts(self.candidates(farms)):
            position, near, km = self.around(farms[part])
            yield position + part.start, near, km
