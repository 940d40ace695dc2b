"""The GTAs by day and wave, and what each wave does to the herds: the same in every run."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Integers, group_starts, sum_by
from ..clean_network import OUTSIDE, Network


class Wave(NamedTuple):
    """GTAs that do not depend on each other, in the order of their origins."""

    number: int  # counted over the whole window
    first: int  # the first of its GTAs that has an origin
    origins: Integers  # of that GTA and the later ones
    gtas: slice


class Schedule:
    """The GTAs in their order. A GTA's number is its position in the network's movements."""

    def __init__(self, network: Network, species: int = 1) -> None:
        self.movements = movements = network.movements
        self.days = network.days
        self.farms = len(network.farms)
        self.species = species  # 1 pools them
        self._day_starts = movements.day.searchsorted(np.arange(self.days + 1)).tolist()
        starts = group_starts((movements.day.astype(np.int64) << 32) | movements.wave)
        self._wave_sizes = np.diff(starts, append=len(movements))
        self.waves: list[list[Wave]] = [[] for _ in range(self.days)]
        for number, (start, size) in enumerate(zip(starts.tolist(), self._wave_sizes.tolist())):
            gtas = slice(start, start + size)
            first = start + int(movements.origin[gtas].searchsorted(OUTSIDE, "right"))
            origins = movements.origin[first : gtas.stop]
            self.waves[movements.day[start]].append(Wave(number, first, origins, gtas))

    def on(self, day: int) -> slice:
        """The GTAs of a day."""
        return slice(self._day_starts[day], self._day_starts[day + 1])

    def herd(self, at: Integers, gta: Integers | slice) -> Integers:
        """The herd of each GTA's species, at these farms or rows."""
        return at if self.species == 1 else at * self.species + self.movements.species[gta]

    def herd_changes(self, wave: Wave) -> tuple[Integers, Integers]:
        """The untouched herds that a wave changes, each once, and by how much."""
        herds, changes, starts = self._changes
        part = slice(starts[wave.number], starts[wave.number + 1])
        return herds[part], changes[part]

    @cached_property
    def _changes(self) -> tuple[Integers, Integers, list[int]]:
        movements = self.movements
        waves = np.arange(len(self._wave_sizes) + 1, dtype=np.int64) << 32
        wave = np.repeat(waves[:-1], self._wave_sizes)
        sent, received = movements.origin != OUTSIDE, movements.destination != OUTSIDE
        ends = (movements.origin, sent), (movements.destination, received)
        keys = [(wave + self.herd(farms, slice(None)))[real] for farms, real in ends]
        head = [-movements.quantity[sent], movements.quantity[received]]
        key, change = sum_by(np.concatenate(keys), np.concatenate(head))
        return key & 0xFFFFFFFF, change, key.searchsorted(waves).tolist()


def in_farm_order(farms: Integers, first: int) -> tuple[Integers, Integers]:
    """One end of the GTAs from `first` on, sorted, without OUTSIDE; and those GTAs' numbers."""
    order = farms.argsort(kind="stable")
    order = order[farms[order] != OUTSIDE]
    return farms[order], first + order
