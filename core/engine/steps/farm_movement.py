"""Step 1 of the day in the farm models: each GTA from an infectious farm may infect."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ...arrays import Integers
from ..attribution import Suspects
from ..herds import MOVEMENT, NEVER, Herds
from ..schedule import Schedule, in_farm_order
from .animal_movement import Blocks, follow_gtas


@dataclass(frozen=True)
class MoveInfection:
    """With `same_day`, a farm infected by an arrival infects through its later departures."""

    schedule: Schedule
    chance: NDArray[np.float64]  # for each GTA; 0 where it goes to no farm
    same_day: bool
    blocks: Blocks
    counts_head: bool  # culling and vaccination report animals, where the herds are known

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        suspects = Suspects(herds, MOVEMENT, 0)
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
        herds.turned_in[rows] = NEVER
        infectious = herds.infectious(rows) + herds.new_cases[rows] > 0
        succeeds = infectious & (rng.random(len(gta)) < self.chance[gta])
        gta, run = gta[succeeds], herds.run[rows[succeeds]]
        if self.blocks:
            allowed = ~self.blocks(herds, gta, run)
            gta, run = gta[allowed], run[allowed]
        targets = herds.touch(movements.destination[gta], run, rng)
        susceptible = herds.susceptible(targets) > 0
        reached = susceptible | (herds.new_cases[targets] > 0)
        suspects.reach(targets[reached], movements.origin[gta[reached]], wave)
        herds.infect(np.unique(targets[susceptible]), 1)
