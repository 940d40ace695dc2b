"""Step 3 of the day: the disease runs its course, and animals are replaced.

The steps run from the disease's end to its beginning, so that no animal takes two in a day.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ..arrays import Integers
from .herds import Herds


@dataclass(frozen=True)
class LoseImmunity:
    """Recovered animals become susceptible again."""

    chance: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        recovered = herds.counts[herds.stages.recovered]
        rows = (recovered > 0).nonzero()[0]
        recovered[rows] -= rng.binomial(recovered[rows], self.chance)


def recover(day: int, herds: Herds, rng: Generator) -> None:
    """Infectious animals recover, or become susceptible where there is no immunity."""
    stages, rows = herds.stages, herds.infected_rows()
    ending = _age(herds.counts[stages.infectious], rows, stages.recovery_chances, rng)
    herds.infected[rows] -= ending
    if stages.recovered is not None:
        herds.counts[stages.recovered][rows] += ending


def become_infectious(day: int, herds: Herds, rng: Generator) -> None:
    """Latent animals become infectious."""
    stages, rows = herds.stages, herds.infected_rows()
    ending = _age(herds.counts[stages.latent], rows, stages.latent_chances, rng)
    herds.counts[stages.infectious.start][rows] += ending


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


def _age(chain: Integers, rows: Integers, chances: NDArray[np.float64], rng: Generator) -> Integers:
    """Move the animals of a chain of stages on by a day, and return those that leave it."""
    if len(chain) == 1:
        counts = chain[0].take(rows)
        ending = rng.binomial(counts, chances[0]).astype(np.int32)
        chain[0][rows] = counts - ending
        return ending
    counts = chain.take(rows, axis=1)
    held = counts > 0
    ending = np.zeros_like(counts)
    ending[held] = rng.binomial(counts[held], np.repeat(chances, held.sum(axis=1)))
    staying = counts - ending
    staying[-2] += staying[-1]
    chain[0][rows] = 0
    chain[1:, rows] = staying[:-1]
    return ending.sum(axis=0, dtype=np.int32)
