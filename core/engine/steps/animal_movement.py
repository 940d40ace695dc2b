"""Step 1 of the day in the animal models: the GTAs carry animals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Optional

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ...arrays import Flags, Integers, group_starts, sum_by
from ...network import OUTSIDE
from ..attribution import Suspects
from ..herds import MOVEMENT, NEVER, Herds
from ..run_table import ABSENT
from ..sampling import at_most_held, deal, draw
from ..schedule import Schedule, Wave, in_farm_order

Blocks = Optional[Callable[[Herds, Integers, Integers], Flags]]
"""Whether control stops each of some GTAs, each in its run. None where it stops nothing."""


@dataclass(frozen=True)
class MoveAnimals:
    """Each GTA takes animals at random from its origin's herd as it is at that moment."""

    schedule: Schedule
    arrive_infected: NDArray[np.float64] | None  # the chance, for each purpose
    blocks: Blocks

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        waves = self.schedule.waves[day]
        suspects = Suspects(herds, MOVEMENT, waves[0].number if waves else 0)
        for wave in waves:
            rows, position = herds.match(wave.origins)
            if len(rows):
                self._carry(herds, rows, wave.first + position, wave, suspects, rng)
            if self.blocks:
                self._miss_blocked_arrivals(herds, wave)
            follow_gtas(self.schedule, wave, herds)
        suspects.credit(day, rng)

    def _carry(
        self,
        herds: Herds,
        rows: Integers,
        gta: Integers,
        wave: Wave,
        suspects: Suspects,
        rng: Generator,
    ) -> None:
        movements, infected = self.schedule.movements, herds.stages.infected
        first = group_starts(rows)
        senders, run = rows[first], herds.run[rows]
        held = herds.head(senders)
        head = asked = movements.quantity[gta]
        if self.blocks:
            allowed = np.where(self.blocks(herds, gta, run), 0, asked)
            head = at_most_held(allowed, first, held)
            herds.surplus[senders] += np.add.reduceat(asked - head, first)
        counts = herds.counts.take(senders, axis=1)
        leaving = draw(counts, held, np.add.reduceat(head, first), rng)
        herds.set_counts(senders, counts - leaving)
        herds.turned_in[senders] = NEVER
        lots = deal(leaving, first, head, rng)
        if self.arrive_infected is not None:
            chance = self.arrive_infected[movements.purpose[gta]]
            lots[infected] = rng.binomial(lots[infected], chance)
        destination = movements.destination[gta]
        arriving = ((destination != OUTSIDE) & lots.any(axis=0)).nonzero()[0]
        if len(arriving):
            receivers = herds.touch(destination[arriving], run[arriving], rng)
            lots = lots.take(arriving, axis=1)
            carrying = lots[infected].any(axis=0)
            suspects.reach(
                receivers[carrying], movements.origin[gta[arriving[carrying]]], wave.number
            )
            receivers, lots = sum_by(receivers, lots)
            herds.set_counts(receivers, herds.counts.take(receivers, axis=1) + lots)
        if self.blocks:
            short = (allowed > head) & (destination != OUTSIDE)
            _miss(herds, herds.find(destination[short], run[short]), (allowed - head)[short])

    def _miss_blocked_arrivals(self, herds: Herds, wave: Wave) -> None:
        movements = self.schedule.movements
        destinations, gtas = in_farm_order(movements.destination[wave.gtas], wave.gtas.start)
        rows, position = herds.match(destinations)
        if len(rows) and self.blocks:
            gta = gtas[position]
            blocked = self.blocks(herds, gta, herds.run[rows])
            _miss(herds, rows[blocked], movements.quantity[gta[blocked]])


def _miss(herds: Herds, rows: Integers, head: Integers) -> None:
    """Touched farms go without animals that their GTAs promised."""
    touched = rows != ABSENT
    rows, head = sum_by(rows[touched], head[touched])
    herds.surplus[rows] -= head


def follow_gtas(schedule: Schedule, wave: Wave, herds: Herds) -> None:
    """Change the untouched herds as a wave's GTAs say."""
    farms, change = schedule.herd_changes(wave)
    untouched = herds.untouched
    if herds.follows_animals and untouched.immune_share is not None:
        before = untouched.herd[farms]
        untouched.immune_share[farms] *= before / np.maximum(before + np.maximum(change, 0), 1)
    untouched.herd[farms] += change
