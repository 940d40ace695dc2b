"""Step 3 of the day: the disease runs its course, and animals are replaced.

The steps run from the disease's end to its beginning, so that no animal takes two in a day.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ...arrays import Integers
from ..binomial import Binomial
from ..herds import Herds


class Ageing:
    """A day passes for the animals in a chain of stages."""

    def __init__(self, stages: slice, chances: NDArray[np.float64]) -> None:
        self._stages, self._chances = stages, chances
        self._exponential = Binomial(chances[0]) if len(chances) == 1 else None

    def leave(self, herds: Herds, rng: Generator) -> Integers:
        """Take out the animals that end the chain today, and return them for every row."""
        chain = herds.counts[self._stages]
        if self._exponential:
            ending = self._exponential.draw(chain[0, : herds.rows], rng)
            chain[0, : herds.rows] -= ending
            return ending
        rows = herds.infected_rows()
        counts = chain.take(rows, axis=1)
        held = counts > 0
        ending = np.zeros_like(counts)
        ending[held] = rng.binomial(counts[held], np.repeat(self._chances, held.sum(axis=1)))
        staying = counts - ending
        staying[-2] += staying[-1]
        chain[0][rows] = 0
        chain[1:, rows] = staying[:-1]
        leaving = np.zeros(herds.rows, np.int32)
        leaving[rows] = ending.sum(axis=0)
        return leaving


class LoseImmunity(Ageing):
    """Recovered animals become susceptible again."""

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        self.leave(herds, rng)


class Recover(Ageing):
    """Infectious animals recover, or become susceptible where there is no immunity."""

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        recovering = self.leave(herds, rng)
        herds.infected -= recovering
        if herds.stages.recovered is not None:
            herds.counts[herds.stages.recovered, : herds.rows] += recovering


class BecomeInfectious(Ageing):
    """Latent animals become infectious."""

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        herds.counts[herds.stages.infectious.start, : herds.rows] += self.leave(herds, rng)


def admit_new_cases(day: int, herds: Herds, rng: Generator) -> None:
    """Today's cases enter the first stage, latent or infectious."""
    herds.counts[0, : herds.rows] += herds.new_cases
    herds.new_cases = 0


@dataclass(frozen=True)
class Turnover:
    """Each animal may be replaced by a susceptible newborn."""

    chance: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        counts = herds.counts[:, : herds.rows]
        held = counts > 0
        counts[held] -= rng.binomial(counts[held], self.chance)
        herds.infected = counts[herds.stages.infected].sum(axis=0)
        if herds.untouched.immune_share is not None:
            herds.untouched.immune_share *= 1 - self.chance
