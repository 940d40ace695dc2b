"""Herd sizes, as the GTAs move them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from ...progress import Progress
from .permits import Permits


def each_day(permits: Permits, progress: Progress) -> Iterator[tuple[slice, Permits]]:
    """The GTAs of each date that has any, and where they stand among all."""
    starts = np.flatnonzero(np.diff(permits.date, prepend=0)).tolist()
    for start, end in zip(starts, [*starts[1:], len(permits)]):
        progress.advance(start / len(permits))
        yield slice(start, end), permits.select(slice(start, end))


def with_outside(herd: NDArray[np.int64]) -> NDArray[np.int64]:
    """A copy with one more entry, at the end, which is where `OUTSIDE` points."""
    return np.append(herd, 0)


def move(held: NDArray[np.int64], permits: Permits) -> None:
    """Take the GTAs' animals from their origins to their destinations."""
    np.subtract.at(held, permits.origin, permits.quantity)
    np.add.at(held, permits.destination, permits.quantity)


def nightly_shortfall(
    herd: NDArray[np.int64], permits: Permits, progress: Progress
) -> NDArray[np.int64]:
    """The animals that each farm lacks to end every day at 0 or more, in any order of GTAs."""
    held = with_outside(herd)
    lowest = np.zeros_like(held)
    for _, day in each_day(permits, progress):
        move(held, day)
        lowest[day.origin] = np.minimum(lowest[day.origin], held[day.origin])
    return -lowest[:-1]
