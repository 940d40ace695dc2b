"""Restrictions on farms, and the GTAs that they block. Measures write them; this enforces them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers, distinct
from ..clean_network import OUTSIDE, Kind
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT, RUN_BITS, Column, RunTable
from ..engine.schedule import Schedule, in_farm_order
from ..geography import TILE, Tiles
from ..language import tr_later
from .measure import Ban, Counter, Measure, Moment, Service, Steps, stopped

FOR_GOOD = np.iinfo(np.int16).max

# The last day of each restriction on a farm.
CLOSED = Column(np.int16, NEVER, wide=True, name="closed")  # nothing enters or leaves
RESTRICTED = Column(np.int16, NEVER, wide=True, name="restricted")  # at most slaughter leaves


class Restricted(RunTable):
    """A row for each tile of farms and run, since an area restricts hundreds of farms at once."""

    width = TILE

    def until(self, column: Column, slot: Integers, run: Integers) -> Integers:
        """The last day of a restriction on the farms in these slots, or NEVER."""
        rows = self.find(slot // TILE, run)
        if not self.rows:
            return np.full(len(rows), NEVER)
        return np.where(rows == ABSENT, NEVER, column.of(self)[rows * TILE + slot % TILE])


class Blocked(RunTable):
    """The GTAs that restrictions on farms have stopped."""


@dataclass(frozen=True)
class Quarantine:
    """Nothing enters or leaves a farm under it, for the rest of the run."""

    tiles: Tiles

    def close(self, herds: Herds, farms: Integers, run: Integers) -> None:
        """Put these farms under it."""
        restricted, slot = herds.table(Restricted), self.tiles.slot[farms]
        cells = restricted.add(slot // TILE, run) * TILE + slot % TILE
        CLOSED.of(restricted)[cells] = RESTRICTED.of(restricted)[cells] = FOR_GOOD

    def holds(self, herds: Herds, farms: Integers, run: Integers) -> Flags:
        """Whether each of these farms is under it."""
        return herds.table(Restricted).until(CLOSED, self.tiles.slot[farms], run) == FOR_GOOD


@dataclass(frozen=True, init=False)
class Restrictions(Measure):
    """What quarantine and the areas cost the trade. It has no setting of its own."""

    movements_blocked = Counter(tr_later("GTAs blocked"))
    farm_days_restricted = Counter(tr_later("Farm-days under restriction"))

    def control_steps(self, service: Service) -> Steps:
        if service.detects:
            service.bans.append(_on_record)
            tiles, blockable = service.find_places().tiles, service.network.movements.travels
            yield Moment.MORNING, Enforce(service.schedule, tiles, blockable, service.bans)


def _on_record(herds: Herds, gta: Integers, run: Integers) -> Flags:
    return herds.table(Blocked).find(gta, run) != ABSENT


@dataclass(frozen=True)
class Enforce:
    """The first step of a day under control: it blocks today's GTAs, and counts the cost."""

    schedule: Schedule
    tiles: Tiles
    blockable: Flags  # for each GTA
    bans: list[Ban]  # what another has stopped is not counted again

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        restricted = herds.table(Restricted)
        if not restricted.rows:
            return
        in_force = RESTRICTED.of(restricted) >= day
        farms = np.einsum("ij->i", in_force.view(np.uint8).reshape(-1, TILE))
        Restrictions.farm_days_restricted.add(herds, restricted.run, farms)
        movements, today, pairs = self.schedule.movements, self.schedule.on(day), []
        for ends in (movements.origin[today], movements.destination[today]):
            real = (ends != OUTSIDE) & self.blockable[today]
            slots, gtas = in_farm_order(np.where(real, self.tiles.slot[ends], OUTSIDE), today.start)
            rows, position = restricted.match(slots // TILE)
            cells = rows * TILE + (slots % TILE)[position]
            some = in_force[cells].nonzero()[0]
            cells, gta = cells[some], gtas[position[some]]
            stops = (movements.kind[gta] != Kind.SLAUGHTER) | (CLOSED.of(restricted)[cells] >= day)
            pairs.append((gta.astype(np.int64) << RUN_BITS | restricted.run[rows[some]])[stops])
        gta, run = np.divmod(distinct(np.concatenate(pairs)), 1 << RUN_BITS)
        new = ~stopped(self.bans, herds, gta, run)
        herds.table(Blocked).add(gta[new], run[new])
        Restrictions.movements_blocked.add(herds, run[new])
