"""Restrictions on farms, and the GTAs that they block. Measures write them; this enforces them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT, Column, RunTable
from ..engine.schedule import Schedule, in_farm_order
from ..network import Kind
from .standstill import Standstill


class Restricted(RunTable):
    """The last day of each restriction on a farm."""

    closed_until = Column(np.int32, NEVER)  # nothing enters or leaves
    in_zone_until = Column(np.int32, NEVER)  # nothing enters, and only slaughter leaves


class Blocked(RunTable):
    """The GTAs that restrictions on farms have stopped."""


@dataclass(frozen=True)
class Enforce:
    """The last step of control: it blocks tomorrow's GTAs, and counts the cost."""

    schedule: Schedule
    blockable: Flags
    standstill: Standstill | None

    def blocks(self, herds: Herds, gta: Integers, run: Integers) -> Flags:
        """Whether each of these GTAs, of today or an earlier day, is stopped in its run."""
        blocked = herds.table(Blocked).find(gta, run) != ABSENT
        return blocked | self.standstill.blocks(herds, gta, run) if self.standstill else blocked

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        tomorrow, restricted = day + 1, herds.table(Restricted)
        if tomorrow == self.schedule.days or not restricted.rows:
            return
        closed = restricted.closed_until >= tomorrow
        in_force = closed | (restricted.in_zone_until >= tomorrow)
        herds.count_in("farm_days_restricted", restricted.run[in_force])
        movements, due = self.schedule.movements, self.schedule.on(tomorrow)
        for ends in (movements.origin, movements.destination):
            farms, gtas = in_farm_order(ends[due], due.start)
            rows, position = restricted.match(farms)
            gta = gtas[position]
            stops = np.where(movements.kind[gta] == Kind.SLAUGHTER, closed[rows], in_force[rows])
            stops &= self.blockable[gta]
            gta, run = gta[stops], restricted.run[rows[stops]]
            new = ~self.blocks(herds, gta, run)
            herds.table(Blocked).add(gta[new], run[new])
            herds.count_in("movements_blocked", run[new])
