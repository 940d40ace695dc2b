"""Herd sizes, as the GTAs move them.

Herds have a row for each farm. They have a column for each species, or one for all of them.
"""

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
    """A copy with one more farm, at the end, which is where `OUTSIDE` points."""
    held = np.zeros((len(herd) + 1, herd.shape[1]), np.int64)
    held[:-1] = herd
    return held


def herds_between(
    permits: Permits, held: NDArray[np.int64]
) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The herd that each GTA leaves and the one that it joins, as positions in `held.ravel()`."""
    count = held.shape[1]
    if count == 1:
        return permits.origin, permits.destination
    return permits.origin * count + permits.species, permits.destination * count + permits.species


def move(held: NDArray[np.int64], permits: Permits) -> None:
    """Take the GTAs' animals from their origins to their destinations."""
    source, target = herds_between(permits, held)
    for herds, change in ((source, -permits.quantity), (target, permits.quantity)):
        # Before numpy 1.25, `add.at` is slow, so it gets only the herds that repeat.
        turn, last = np.arange(len(herds), dtype=np.int32), np.empty(held.size, np.int32)
        last[herds] = turn
        once = last[herds] == turn
        held.ravel()[herds[once]] += change[once]
        np.add.at(held.ravel(), herds[~once], change[~once])


def nightly_shortfall(
    herd: NDArray[np.int64], permits: Permits, progress: Progress
) -> NDArray[np.int64]:
    """The animals that each herd lacks to end every day at 0 or more, in any order of GTAs."""
    held = with_outside(herd)
    lowest = np.zeros(held.size, np.int64)
    for _, day in each_day(permits, progress):
        move(held, day)
        source = herds_between(day, held)[0]
        lowest[source] = np.minimum(lowest[source], held.ravel()[source])
    return -lowest.reshape(held.shape)[:-1]


def most_traded(permits: Permits, farms: int, species: int) -> NDArray[np.intp]:
    """The species of which each farm sends most animals, or else receives most."""
    sent, received = np.zeros((2, farms + 1, species), np.int64)
    np.add.at(sent, (permits.origin, permits.species), permits.quantity)
    np.add.at(received, (permits.destination, permits.species), permits.quantity)
    return np.where(sent.any(axis=1), sent.argmax(axis=1), received.argmax(axis=1))[:-1]


def shared_out(
    total: NDArray[np.int64], herds: NDArray[np.int64], permits: Permits
) -> NDArray[np.int64]:
    """Herds by species that add up to a pooled `total`, and are as near `herds` as that allows."""
    herds = herds.clip(0)
    lacking = (total - herds.sum(axis=1)).clip(0)
    if lacking.any():
        herds[np.arange(len(herds)), most_traded(permits, *herds.shape)] += lacking
    running = herds.cumsum(axis=1)
    return np.diff(running * total[:, None] // running[:, -1:].clip(1), axis=1, prepend=0)
