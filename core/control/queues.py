"""Farms that wait for a team, and how many of them a day's capacity gets through."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

from ..arrays import Integers, group_sizes, group_starts
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT, Column, RunTable
from ..geography import Neighbourhood


class Queue(RunTable):
    """Every farm that has joined, in each run."""

    km = Column(np.float64, np.inf)  # to the nearest detected farm that sent it here
    spent = Column(np.int64)  # the capacity in head that it has taken so far
    left = Column(np.bool_)  # done, or passed over
    done_on = Column(np.int32, NEVER)

    def join(self, farms: Integers, run: Integers, km: NDArray[Any]) -> None:
        """Add farms, or bring nearer those that are there."""
        entries = self.add(farms, run)
        farthest_first = np.argsort(-km)  # where an entry repeats, the last value stays
        entries, km = entries[farthest_first], km[farthest_first]
        self.km[entries] = np.fmin(self.km[entries], km)

    def join_rings(self, herds: Herds, rows: Integers, ring: Neighbourhood) -> None:
        """Add the farms in a ring around each of these rows."""
        for position, farms, km in ring.around_in_parts(herds.farm[rows]):
            self.join(farms, herds.run[rows[position]], km)
            herds.still_working()

    def head(self, herds: Herds, entries: Integers) -> Integers:
        """The animals now on these farms, touched or not: a line for each, a column by species."""
        farms = self.item[entries]
        head, rows = (
            herds.untouched.herd[herds.herds_of(farms)],
            herds.find(farms, self.run[entries]),
        )
        head = head.reshape(-1, herds.species)
        touched = rows != ABSENT
        head[touched] = herds.head_of(herds.herds_of(rows[touched])).reshape(-1, herds.species)
        return head


@dataclass(frozen=True)
class Capacity:
    """What the teams do in a day, in farms and in head. None is no limit, and both bind."""

    farms: int | None
    animals: int | None

    def serve(
        self,
        day: int,
        queue: Queue,
        waiting: Integers,
        head: Callable[[Integers], Integers],
        *first_by: NDArray[Any],
    ) -> Integers:
        """The entries that are done today: lowest in `first_by`, then nearest, then by code.

        A farm is done when the capacity spent on it covers its `head`. The first that cannot be
        finished takes what remains of the day's, and idle days save nothing.
        """
        if self.farms is not None or self.animals is not None:
            run = queue.run[waiting]
            order = np.lexsort((queue.item[waiting], queue.km[waiting], *first_by, run))
            waiting, run = waiting[order], run[order]
            if self.farms is not None:
                waiting = waiting[np.arange(len(run)) - run.searchsorted(run) < self.farms]
        if self.animals is not None:
            needed = np.maximum(head(waiting) - queue.spent[waiting], 0)
            ahead, first = needed.cumsum() - needed, group_starts(queue.run[waiting])
            remaining = (
                self.animals - ahead + np.repeat(ahead[first], group_sizes(first, len(ahead)))
            )
            queue.spent[waiting] += np.clip(remaining, 0, needed)
            waiting = waiting[(remaining >= needed) & (self.animals > 0)]
        queue.left[waiting], queue.done_on[waiting] = True, day
        return waiting
