"""The animals in one period of the disease, by their herd and the day on which they began it.

Only a period whose end depends on the time already spent needs them. A herd has a handful of
cohorts however long the period is, and only those that exist are kept and drawn.
"""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import Integers, group_sizes, group_starts, sum_by
from .sampling import deal_groups, take_from_groups

_DAY_BITS = 16
_FEWEST_TO_MERGE = 50_000


class Cohorts:
    """Three arrays in no order. A cohort may be empty, or stand in several pieces."""

    def __init__(self) -> None:
        self._herd, self._since = np.zeros(0, np.intp), np.zeros(0, np.int16)
        self._animals = np.zeros(0, np.int32)
        self._length = self._merged = 0

    def __len__(self) -> int:
        return self._length

    @property
    def herd(self) -> Integers:
        """Each cohort's herd."""
        return self._herd[: self._length]

    @property
    def since(self) -> Integers:
        """The first day on which its animals could end the period."""
        return self._since[: self._length]

    @property
    def animals(self) -> Integers:
        """How many it still holds."""
        return self._animals[: self._length]

    def add(self, herd: Integers, since: Integers | int, animals: Integers) -> None:
        """Add cohorts. That may move the arrays."""
        first, end = self._length, self._length + len(herd)
        if end > len(self._herd):
            self._herd, self._since, self._animals = (
                np.concatenate([kept, np.empty(2 * end - first, kept.dtype)])
                for kept in (self.herd, self.since, self.animals)
            )
        self._length = end
        self.herd[first:], self.since[first:], self.animals[first:] = herd, since, animals

    def tidy(self) -> None:
        """Drop the empty cohorts, and join the pieces of each, when there are enough to matter."""
        if 4 * np.count_nonzero(self.animals) < 3 * self._length:
            kept = (self.animals > 0).nonzero()[0]
            self._replace(self.herd[kept], self.since[kept], self.animals[kept])
        if self._length > max(3 * self._merged, _FEWEST_TO_MERGE):
            key, animals = sum_by(self.herd << _DAY_BITS | self.since, self.animals)
            self._replace(key >> _DAY_BITS, key & (1 << _DAY_BITS) - 1, animals)
            self._merged = self._length

    def _replace(self, herd: Integers, since: Integers, animals: Integers) -> None:
        self._length = 0
        self.add(herd, since, animals)

    def within(self, herds: Integers, herd_count: int) -> Integers:
        """The cohorts of some herds, among so many, that hold any animal."""
        wanted = np.zeros(herd_count, bool)
        wanted[herds] = True
        found = wanted.take(self.herd).nonzero()[0]
        return found[self.animals[found] > 0]

    def move(
        self,
        senders: Integers,
        lots: Integers,
        receivers: Integers,
        herd_count: int,
        rng: Generator,
    ) -> None:
        """Take each lot at random from its sender's cohorts, to its receiver or, at -1, away.

        Senders are in order, and no lot is empty.
        """
        first_lot = group_starts(senders)
        cohort = self.within(senders[first_lot], herd_count)
        cohort = cohort[self.herd[cohort].argsort(kind="stable")]
        first = group_starts(self.herd[cohort])
        leaving = np.add.reduceat(lots, first_lot)
        taken = take_from_groups(leaving, first, self.animals[cohort], rng)
        self.animals[cohort] -= taken.astype(np.int32)
        sender = np.repeat(np.arange(len(first)), group_sizes(first, len(cohort)))
        arrives = np.maximum.reduceat(receivers, first_lot) >= 0
        gone = ((taken > 0) & arrives[sender]).nonzero()[0]
        low = first_lot[sender[gone]]
        high = low + group_sizes(first_lot, len(lots))[sender[gone]]
        piece, lot, animals = deal_groups(taken[gone], low, high, lots, rng)
        kept = (receivers[lot] >= 0).nonzero()[0]
        self.add(receivers[lot[kept]], self.since[cohort[gone[piece[kept]]]], animals[kept])
