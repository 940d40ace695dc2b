"""Step 1 of the day in the farm models: each GTA from an infectious farm may infect."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

from ...arrays import Integers, Numbers, distinct
from ...clean_network import Kind
from ..attribution import Suspects
from ..herds import ALL, MOVEMENT, Herds
from ..schedule import Schedule, in_farm_order
from .animal_movement import Blocks, follow_gtas


@dataclass(frozen=True)
class MoveInfection:
    """A trial for each GTA, or with `per_animal` for each animal on it.

    With `same_day`, a farm infected by an arrival infects through its later departures.
    """

    schedule: Schedule
    probability: float  # in runs that have none of their own
    risks: Numbers  # its factor, for each purpose
    per_animal: bool
    same_day: bool
    blocks: Blocks
    counts_head: bool  # where the herds are known, and anything depends on them

    @property
    def chance(self) -> Numbers:
        """For each GTA, at the fixed probability; 0 where it goes to no farm."""
        return self.chance_of(ALL, self.probability)

    def chance_of(self, gta: Integers | slice, probability: Any) -> Numbers:
        """The chance that each of these GTAs infects, if it leaves an infectious farm."""
        movements = self.schedule.movements
        chance = np.minimum(probability * self.risks[movements.purpose[gta]], 1)
        if self.per_animal:
            chance = 1 - (1 - chance) ** movements.quantity[gta]
        return chance * (movements.kind[gta] == Kind.TRADE)

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        suspects = Suspects(herds, MOVEMENT)
        origin = self.schedule.movements.origin
        waves = self.schedule.waves[day]
        at_once = [wave.gtas for wave in waves] if self.same_day else [self.schedule.on(day)]
        for number, together in enumerate(at_once):
            origins, gtas = in_farm_order(origin[together], together.start)
            rows, position = herds.match(origins)
            if len(rows):
                self._expose(herds, rows, gtas[position], number, suspects, rng)
        suspects.credit(day, rng)
        for wave in waves if self.counts_head else ():
            follow_gtas(self.schedule, wave, herds)

    def _expose(
        self,
        herds: Herds,
        rows: Integers,
        gta: Integers,
        wave: int,
        suspects: Suspects,
        rng: Generator,
    ) -> None:
        movements = self.schedule.movements
        suspects.send(rows)
        infectious = herds.infectious(rows) + herds.new_cases[rows] * self.same_day > 0
        chance = self.chance_of(gta, herds.value("probability", self.probability, rows))
        succeeds = infectious & (rng.random(len(gta)) < chance)
        gta, run = gta[succeeds], herds.run[rows[succeeds]]
        if self.blocks:
            allowed = ~self.blocks(herds, gta, run)
            gta, run = gta[allowed], run[allowed]
        targets = herds.touch(movements.destination[gta], run, rng)
        susceptible = herds.susceptible(targets) > 0
        reached = susceptible | (herds.new_cases[targets] > 0)
        suspects.reach(targets[reached], movements.origin[gta[reached]], wave)
        herds.infect(distinct(targets[susceptible]), 1, rng)
