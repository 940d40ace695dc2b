"""Distances on the ground, and the farms near a farm, without a matrix of all pairs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .arrays import Flags, Integers, Numbers, expand, in_parts
from .clean_network import Farms

Kilometres = NDArray[np.float64]

EQUATORIAL_KM = 6378.137  # WGS 84
SQUARED_ECCENTRICITY = 0.00669437999014
MEAN_DIAMETER_KM = 12742.0176
SMALLEST_CELL_KM = 0.001
TILE = 32  # farms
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
    """Where the farms are: points in space for distances, and `across` and `up` for searching.

    The last two are their shadows on a plane. No two shadows are farther apart than their farms,
    so a search among the shadows misses none.
    """

    def __init__(self, farms: Farms) -> None:
        self.placed = farms.placed.nonzero()[0]
        self.points = _in_space(farms.longitude, farms.latitude)
        points = self.points[self.placed]
        east, north = 0.0, 0.0
        if len(points):
            x, y, z = points.mean(axis=0)
            # Rounded, so that the grid does not hang on the last bit of a sum.
            east, north = np.round([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))], 2)
        x, y, z = points.T
        outward = x * np.cos(east) + y * np.sin(east)
        self.across = y * np.cos(east) - x * np.sin(east)
        self.up = z * np.cos(north) - outward * np.sin(north)
        self._neighbourhoods: dict[float, Neighbourhood] = {}

    def __len__(self) -> int:
        return len(self.points)

    def km(self, farms: Integers, others: Integers) -> Kilometres:
        """The distance from each farm to the other at the same position."""
        return _arc(self.points.take(farms, axis=0) - self.points.take(others, axis=0))

    def within(self, km: float) -> Neighbourhood:
        """The neighbourhood of that reach, which is made once."""
        if km not in self._neighbourhoods:
            self._neighbourhoods[km] = Neighbourhood(self, km)
        return self._neighbourhoods[km]

    @cached_property
    def tiles(self) -> Tiles:
        """The farms in tiles."""
        return Tiles(self)


class Neighbourhood:
    """The farms within `km` of any farm, found on a grid of cells that wide.

    A farm's candidates are those in the nine cells around it.
    """

    def __init__(self, farms: Farms | Places, km: float) -> None:
        self.places = places = farms if isinstance(farms, Places) else Places(farms)
        self.km = km
        width = max(km, SMALLEST_CELL_KM)
        cell = (places.across // width).astype(np.int64) * _COLUMN
        cell += (places.up // width).astype(np.int64)
        self.farms = places.placed[cell.argsort(kind="stable")].astype(np.int32)
        cells, cell_of, held = np.unique(cell, return_inverse=True, return_counts=True)
        # Three cells of one column are one range of `farms`. A last, empty row is for no place.
        middles = cells[:, None] + np.array([-_COLUMN, 0, _COLUMN])
        before = np.append(0, held.cumsum())
        self.first = np.zeros((len(cells) + 1, 3), np.int32)
        self.count = np.zeros_like(self.first)
        self.first[:-1] = before[cells.searchsorted(middles - 1)]
        self.count[:-1] = before[cells.searchsorted(middles + 2)] - self.first[:-1]
        self.cell = np.full(len(places), len(cells), np.int32)
        self.cell[places.placed] = cell_of

    def candidates(self, farms: Integers | slice = slice(None)) -> Integers:
        """How many candidates each farm has, itself among them."""
        return self.count[self.cell[farms]].sum(axis=1)

    def around(self, farms: Integers) -> tuple[Integers, Integers, Kilometres]:
        """Every farm within reach of these, itself too: position in `farms`, farm and distance."""
        cell = self.cell[farms]
        column, member = expand(self.first[cell].ravel(), self.count[cell].ravel())
        position, near = column // 3, self.farms[member]
        km = self.places.km(farms[position], near)
        within = km <= self.km
        return position[within], near[within], km[within]

    def around_in_parts(self, farms: Integers) -> Iterator[tuple[Integers, Integers, Kilometres]]:
        """The answer of `around`, in parts of bounded size."""
        for part in in_parts(self.candidates(farms)):
            position, near, km = self.around(farms[part])
            yield position + part.start, near, km


class Lottery:
    """Random candidates of a neighbourhood, each farm holding as many tickets as its weight."""

    def __init__(self, neighbourhood: Neighbourhood, weights: Numbers) -> None:
        self.neighbourhood = near = neighbourhood
        self._even = bool((weights == 1).all())
        self._before = np.append(0, weights[near.farms].cumsum())
        self._ends = (self._before[near.first + near.count] - self._before[near.first]).cumsum(1)

    def totals(self) -> Numbers:
        """The tickets among each farm's candidates."""
        return self._ends[:, 2].take(self.neighbourhood.cell)

    def draw(self, farms: Integers, rng: np.random.Generator) -> Integers:
        """One of each farm's candidates."""
        near, cell = self.neighbourhood, self.neighbourhood.cell[farms].astype(np.intp)
        ends = self._ends.take(cell, axis=0)
        ticket = rng.random(len(farms)) * ends[:, 2]
        column = 3 * cell + (ticket >= ends[:, 0]) + (ticket >= ends[:, 1])
        end = near.first.take(column) + near.count.take(column)
        ticket += self._before[end] - self._ends.take(column)
        after = (
            ticket.astype(np.intp) + 1 if self._even else self._before.searchsorted(ticket, "right")
        )
        return near.farms[np.clip(after, 1, np.maximum(end, 1)) - 1]


class Tiles:
    """The farms in groups of TILE neighbours, so that a wide area is a few rows of flags.

    The land is cut into strips with as many farms in each, and a strip into tiles from south to
    north. A farm's slot is its tile × TILE, plus its place in that. Unplaced farms come last.
    """

    def __init__(self, places: Places) -> None:
        self._places, placed = places, len(places.placed)
        per_strip = TILE * max(round((placed / TILE) ** 0.5), 1)
        eastward = places.across.argsort(kind="stable")
        self._west = places.across[eastward[::per_strip]]
        key = np.arange(placed) // per_strip * float(_COLUMN) + places.up[eastward]
        northward = key.argsort(kind="stable")
        self._key, order = key[northward], eastward[northward]
        self._across, self._up = places.across[order], places.up[order]
        self.slot = np.full(len(places), -1)
        self.slot[places.placed[order]] = np.arange(placed)
        self.slot[self.slot < 0] = np.arange(placed, len(places))
        points = np.full((3, -(-placed // TILE) * TILE), np.nan)
        points[:, :placed] = places.points[places.placed[order]].T
        self._points = points.reshape(3, -1, TILE)

    def around(
        self, farms: Integers, radii: Sequence[float]
    ) -> Iterator[tuple[Integers, Integers, list[Flags]]]:
        """In parts: a position in `farms`, a tile near it, and that tile's farms in each radius."""
        position = (self.slot[farms] < len(self._key)).nonzero()[0]
        slot, reach = self.slot[farms[position]], max(radii) + SMALLEST_CELL_KM
        west = np.maximum(self._west.searchsorted(self._across[slot] - reach) - 1, 0)
        east = self._west.searchsorted(self._across[slot] + reach)
        owner, strip = expand(west, east - west)
        middle = strip * float(_COLUMN) + self._up[slot[owner]]
        first, end = (self._key.searchsorted(middle + side * reach) for side in (-1, 1))
        count = np.where(end > first, (end - 1) // TILE + 1 - first // TILE, 0)
        chords = MEAN_DIAMETER_KM * np.sin(
            np.minimum(np.divide(radii, MEAN_DIAMETER_KM), np.pi / 2)
        )
        for part in in_parts(count * TILE, 200_000):
            piece, tile = expand(first[part] // TILE, count[part])
            near = position[owner[part][piece]]
            squared = np.zeros((len(tile), TILE))
            for axis, centre in zip(self._points, self._places.points[farms[near]].T):
                apart = axis.take(tile, axis=0)
                apart -= centre[:, None]
                squared += np.square(apart, out=apart)
            yield near, tile, [squared <= chord**2 for chord in chords]
