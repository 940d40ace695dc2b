"""The order within a day: a farm's arrivals, then its departures, then its deaths.

Each GTA goes in the earliest wave that this allows, so a day has as few waves as it can.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Kind
from ...progress import Progress
from .cycles import Tangle
from .herds import each_day, move, with_outside
from .permits import Permits

# Longer chains are rare, and are cheaper to follow one farm at a time.
_LONGEST_CHAIN = 32


def order_days(
    permits: Permits, farms: int, herd: NDArray[np.int64] | None, progress: Progress
) -> tuple[NDArray[np.int32], NDArray[np.int64]]:
    """Each GTA's wave; and the animals that each herd lacks to set a cycle going.

    `herd`, if known, is enough for every farm to end every day at 0 or more.
    """
    waves = np.zeros(len(permits), np.int32)
    lacking = np.zeros((farms, 1) if herd is None else herd.shape, np.int64)
    held = None if herd is None else with_outside(herd)
    ready = np.zeros(farms + 1, np.int32)  # the first wave after all that a farm has received
    waiting = np.zeros(farms + 1, bool)
    for where, day in each_day(permits, progress):
        wave = waves[where]
        ready[day.destination[day.origin == OUTSIDE]] = 1
        left = _follow_chains(day, wave, ready, waiting)
        if len(left):
            if held is not None:
                settled = np.ones(len(day), bool)
                settled[left] = False
                move(held, day.select(settled & (day.destination != OUTSIDE)))
            tangle = Tangle(day.select(left), ready, held, lacking)
            wave[left] = tangle.untangle(progress)
        _leave_last(day, wave, ready)
        if held is not None:
            move(held, day.select(day.destination == OUTSIDE) if len(left) else day)
        ready[day.origin] = ready[day.destination] = 0
    return waves, lacking


def _follow_chains(
    day: Permits, wave: NDArray[np.int32], ready: NDArray[np.int32], waiting: NDArray[np.bool_]
) -> NDArray[np.intp]:
    """Give a wave to each trade whose origin waits for nothing, and so on. Return the others."""
    left = np.flatnonzero(day.kind == Kind.TRADE)
    for _ in range(_LONGEST_CHAIN):
        origin, destination = day.origin[left], day.destination[left]
        waiting[destination] = True
        free = ~waiting[origin]
        waiting[destination] = False
        if not free.any():
            break
        wave[left[free]] = sent = ready[origin[free]]
        np.maximum.at(ready, destination[free], sent + 1)
        left = left[~free]
    return left


def _leave_last(day: Permits, wave: NDArray[np.int32], ready: NDArray[np.int32]) -> None:
    leaving = day.destination == OUTSIDE
    wave[leaving] = ready[day.origin[leaving]]
    dead = day.kind == Kind.DEATH
    if dead.any():
        np.maximum.at(ready, day.origin[~dead], wave[~dead] + 1)
        wave[dead] = ready[day.origin[dead]]
