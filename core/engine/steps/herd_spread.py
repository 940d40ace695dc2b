"""Step 2 of the day in the animal models: spread within each herd."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from numpy.random import Generator

from ..herds import Herds
from ..models import Counts, Probabilities


@dataclass(frozen=True)
class SpreadWithinHerds:
    """`chance` is the model's rule, and `strength` the setting that it takes."""

    chance: Callable[[Counts, Counts, float], Probabilities]
    strength: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        susceptible = herds.susceptible(slice(herds.rows))
        rows = ((susceptible > 0) & (herds.infected > 0)).nonzero()[0]
        chance = self.chance(herds.infectious(rows), herds.size(rows), self.strength)
        herds.infect(rows, rng.binomial(susceptible[rows], chance))
