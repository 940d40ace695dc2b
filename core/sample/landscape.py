"""The sample's land: municipalities that tile an invented region, and places on it.

All is laid out on a flat plan, in km, where a municipality is the land nearest to its seat.
One warp then bends the plan, borders and farms alike, so that the borders wander like rivers.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.random import RandomState
from numpy.typing import NDArray

Points = NDArray[np.float64]

CENTRE = (-50.0, -15.5)  # longitude and latitude
KM_PER_DEGREE = 111.2
SEAT_SPACING_KM = 13.0
SEATS_PER_ROW = (3, 5, 4)
BORDER_STEP_KM = 0.2
# A farm nearer to a border could fall outside the polygon, whose sides are straight.
MARGIN_KM = 0.35
WAVELENGTHS_KM = (46, 37, 21, 17, 11, 9, 6.1, 4.9, 3.7, 2.9, 2.1, 1.7, 1.3)


class Landscape:
    """Municipalities are numbered as their `seats` are."""

    def __init__(self, rng: RandomState) -> None:
        inner, outer = _grid()
        self._all_seats = np.vstack([inner, outer])
        self._all_seats += rng.uniform(-0.27, 0.27, self._all_seats.shape) * SEAT_SPACING_KM
        self.seats = self._all_seats[: len(inner)]
        self._angles, self._phases = rng.uniform(0, 2 * math.pi, (2, len(WAVELENGTHS_KM)))

    def municipality(self, points: Points) -> NDArray[np.intp]:
        """The municipality of each point of the plan; -1 outside, or too near a border."""
        distance = distances(points, self._all_seats)
        nearest = distance.argmin(axis=1)
        first, second = np.sort(distance, axis=1)[:, :2].T
        inside = (nearest < len(self.seats)) & (second - first > 2 * MARGIN_KM)
        return np.where(inside, nearest, -1)

    def border(self, municipality: int) -> Points:
        """A closed, anticlockwise ring of longitudes and latitudes."""
        seat = self.seats[municipality]
        corners = seat + 3 * SEAT_SPACING_KM * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        for other in np.delete(self._all_seats, municipality, axis=0):
            corners = _nearer_part(corners, seat, other)
        corners = corners.round(6)  # so that neighbours share their corners exactly
        sides = [
            np.linspace(a, b, math.ceil(math.dist(a, b) / BORDER_STEP_KM), endpoint=False)
            for a, b in zip(corners, np.roll(corners, -1, axis=0))
        ]
        return self.degrees(np.vstack([*sides, corners[:1]]))

    def degrees(self, points: Points) -> Points:
        """The longitudes and latitudes of points of the plan."""
        for wavelength, angle, phase in zip(WAVELENGTHS_KM, self._angles, self._phases):
            # A shear can be undone, so no border ever crosses another.
            along = np.array([math.cos(angle), math.sin(angle)])
            shift = 0.055 * wavelength * np.sin(2 * math.pi * (points @ along) / wavelength + phase)
            points = points + np.outer(shift, (-along[1], along[0]))
        scale = KM_PER_DEGREE * np.array([math.cos(math.radians(CENTRE[1])), 1])
        return np.round(CENTRE + points / scale, 5)


def distances(points: Points, others: Points) -> NDArray[np.float64]:
    """The distance on the plan from each point (rows) to each other (columns)."""
    return np.sqrt(((points[:, None] - others) ** 2).sum(axis=2))


def _grid() -> tuple[Points, Points]:
    """The region's seats on a triangular grid, and those around it that give it an outline."""
    inner: list[tuple[float, float]] = []
    outer: list[tuple[float, float]] = []
    for row in range(-1, len(SEATS_PER_ROW) + 1):
        count = SEATS_PER_ROW[row] if 0 <= row < len(SEATS_PER_ROW) else 0
        for column in range(-4, 4):
            place = (column + (row + 1) % 2 / 2, (1 - row) * 1.05)
            (inner if 0 <= column + count // 2 < count else outer).append(place)
    return SEAT_SPACING_KM * np.array(inner), SEAT_SPACING_KM * np.array(outer)


def _nearer_part(corners: Points, seat: Points, other: Points) -> Points:
    """The part of a convex polygon that is nearer to `seat` than to `other`."""
    beyond = (corners - (seat + other) / 2) @ (other - seat)
    kept = []
    for here in range(len(corners)):
        after = (here + 1) % len(corners)
        if beyond[here] <= 0:
            kept.append(corners[here])
        if beyond[here] * beyond[after] < 0:
            share = beyond[here] / (beyond[here] - beyond[after])
            kept.append(corners[here] + share * (corners[after] - corners[here]))
    return np.array(kept)
