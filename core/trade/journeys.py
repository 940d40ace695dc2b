"""Journeys that respect the dates, followed one movement at a time from many farms at once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import expand, group_starts
from .graph import Numbers, Trades


class Leg(NamedTuple):
    """What one more movement adds to the journeys."""

    gtas: Numbers  # positions in the trades, of GTAs that no fewer movements could have used
    farms: Numbers  # reached for the first time; a farm occurs once for each source that does


class Journeys:
    """The chains of GTAs that leave some farms in order of date.

    With `same_day`, what arrives may leave that day; otherwise from the next.
    """

    def __init__(self, trades: Trades, same_day: bool, most_sources: int = 1) -> None:
        self._farms = trades.farms
        self._wait = 0 if same_day else 1
        self._never = int(trades.day.max(initial=0)) + 2
        self._gta = np.lexsort((trades.day, trades.origin))
        self._day = trades.day[self._gta]
        self._destination = trades.destination[self._gta]
        self._departures = trades.origin[self._gta] * self._never + self._day
        # For each source and farm, the first day on which something of the source can leave.
        self._ready = np.full(most_sources * trades.farms, self._never, np.int16)

    def steps(self, sources: Numbers, since: int = 0) -> Iterator[Leg]:
        """The first movement from the sources, from the day `since`; then the second, and so on."""
        pair = np.arange(len(sources)) * self._farms + sources
        ready, before = np.full(len(pair), min(since, self._never - 1)), self._ready[pair]
        visited = []
        while len(pair):
            visited.append(pair)
            self._ready[pair] = ready
            farm = pair % self._farms
            # Departures from `before` on were followed when the farm was last reached.
            first = np.searchsorted(self._departures, farm * self._never + ready)
            stop = np.searchsorted(self._departures, farm * self._never + before)
            owner, taken = expand(first, stop - first)
            pair, ready = self._earliest(
                (pair - farm)[owner] + self._destination[taken], self._day[taken] + self._wait
            )
            before = self._ready[pair]
            yield Leg(self._gta[taken], pair[before == self._never] % self._farms)
        self._ready[np.concatenate(visited)] = self._never

    def _earliest(self, pair: Numbers, ready: Numbers) -> tuple[Numbers, Numbers]:
        """Each pair's earliest arrival, where that is earlier than any known."""
        sooner = ready < self._ready[pair]
        pair, ready = np.divmod(np.sort(pair[sooner] * self._never + ready[sooner]), self._never)
        first = group_starts(pair)
        return pair[first], ready[first]
