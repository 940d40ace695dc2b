"""Which farm is credited with a transmission."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import Integers, group_starts
from .herds import NEVER, Herds, Transmissions


class Suspects:
    """The sources that reached each farm as it turned infected, by one route on one day.

    A GTA has no hour, so all that a farm receives before it next sends arrives at once,
    in whichever waves.
    """

    def __init__(self, herds: Herds, route: int, first_wave: int) -> None:
        self._herds = herds
        self._route = route
        self._first_wave = first_wave
        self._events: list[Integers] = []
        self._origins: list[Integers] = []

    def reach(self, rows: Integers, origins: Integers, wave: int) -> None:
        """Note infection that is about to enter these rows, which may repeat."""
        herds = self._herds
        herds.turned_in[rows[herds.infected[rows] == 0]] = wave
        turned_in = herds.turned_in[rows]
        turning = turned_in >= self._first_wave
        self._events.append((rows[turning].astype(np.int64) << 32) | turned_in[turning])
        self._origins.append(origins[turning])

    def credit(self, day: int, rng: Generator) -> None:
        """Record a transmission for each farm that turned, from one of its sources."""
        if not self._events:
            return
        herds = self._herds
        event, origin = np.concatenate(self._events), np.concatenate(self._origins)
        order = np.lexsort((origin, event))
        event, origin = event[order], origin[order]
        distinct = np.ones(len(event), bool)
        distinct[1:] = (event[1:] != event[:-1]) | (origin[1:] != origin[:-1])
        event, origin = event[distinct], origin[distinct]
        first = group_starts(event)
        sources = np.append(first[1:], len(event)) - first
        chosen = first + (rng.random(len(first)) * sources).astype(np.intp)
        rows = event[first] >> 32
        herds.turned_in[rows] = NEVER
        herds.infected_on[rows] = day
        herds.first_day[rows[herds.first_day[rows] == NEVER]] = day
        herds.transmissions.append(Transmissions(origin[chosen], rows, self._route))
