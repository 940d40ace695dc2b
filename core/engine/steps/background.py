"""Step 2 of the day: infection from outside the study, which may reach any farm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ...arrays import distinct, in_parts
from ...clean_network import OUTSIDE
from ..herds import BACKGROUND, Herds

ALL_BUT_CERTAIN = 1 - 1e-12


@dataclass(frozen=True)
class Background:
    """Each day, one susceptible animal of each farm is infected with the same chance.

    Trying every farm in every run would cost the size of the state. Instead a run scatters a
    Poisson number of hits over the farms, so many that each gets at least one with that chance.
    """

    chance: float  # in runs that have none of their own

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        chance = np.minimum(herds.values.get("background", self.chance), ALL_BUT_CERTAIN)
        hits = rng.poisson(-np.log1p(-chance) * herds.farms, len(herds.runs))
        for part in in_parts(hits):
            run = np.repeat(np.arange(part.start, part.stop), hits[part])
            rows = distinct(herds.touch(rng.integers(herds.farms, size=len(run)), run, rng))
            rows = rows[herds.susceptible(rows) > 0]
            turning = rows[herds.by_row(herds.cases, rows) == 0]
            herds.note_transmissions(day, turning, np.full(len(turning), OUTSIDE), BACKGROUND)
            herds.infect(rows, 1, rng)
            herds.still_working()
