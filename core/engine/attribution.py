"""Which farm is credited with a transmission."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import Integers, group_sizes, group_starts
from .herds import NEVER, Herds
from .run_table import Column

# The wave in which a clear farm was reached, for as long as later arrivals count as simultaneous.
_TURNED_IN = Column(np.int32, NEVER, name="turned in")


class Suspects:
    """The sources that reached each farm as it turned infected, by one route on one day.

    A GTA has no hour, so all that a farm receives before it next sends arrives at once, in
    whichever waves. Each source that brought infection in that time is a suspect, and one of them
    is credited at random. An auction that empties and fills again turns twice in a day, which is
    why an event is a row and a wave.
    """

    def __init__(self, herds: Herds, route: int) -> None:
        self._herds = herds
        self._route = route
        self._events: list[Integers] = []
        self._origins: list[Integers] = []

    def reach(self, rows: Integers, origins: Integers, wave: int = 0) -> None:
        """Note infection that is about to enter these rows, which may repeat."""
        turned_in = _TURNED_IN.of(self._herds)
        turned_in[rows[self._herds.by_row(self._herds.cases, rows) == 0]] = wave
        turning = (turned_in[rows] != NEVER).nonzero()[0]
        rows = rows[turning]
        self._events.append((rows.astype(np.int64) << 32) | turned_in[rows])
        self._origins.append(origins[turning])

    def send(self, rows: Integers) -> None:
        """Note that these rows send animals, so that what reaches them next came later."""
        _TURNED_IN.of(self._herds)[rows] = NEVER

    def credit(self, day: int, rng: Generator) -> None:
        """Record a transmission for each farm that turned, from one of its sources."""
        if not self._events:
            return
        event, origin = np.concatenate(self._events), np.concatenate(self._origins)
        order = np.lexsort((origin, event))
        event, origin = event[order], origin[order]
        new = np.ones(len(event), bool)
        new[1:] = (event[1:] != event[:-1]) | (origin[1:] != origin[:-1])
        event, origin = event[new], origin[new]
        first = group_starts(event)
        chosen = first + (rng.random(len(first)) * group_sizes(first, len(event))).astype(np.intp)
        rows = event[first] >> 32
        _TURNED_IN.of(self._herds)[rows] = NEVER
        self._herds.note_transmissions(day, rows, origin[chosen], self._route)
