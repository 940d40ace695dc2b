"""Culling: detected farms are emptied, as fast as the daily capacity allows."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.random import Generator

from ..arrays import first_of_each
from ..engine.herds import NEVER, Herds


@dataclass(frozen=True)
class Cull:
    """The longest waiting go first; farm codes settle ties."""

    per_day: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        waiting = ((herds.detected_on != NEVER) & (herds.culled_on == NEVER)).nonzero()[0]
        since, farm = herds.detected_on[waiting], herds.farm[waiting]
        rows = waiting[first_of_each(herds.run[waiting], self.per_day, since, farm)]
        herds.count_in("farms_culled", herds.run[rows])
        herds.count_in("animals_culled", herds.run[rows], herds.head(rows))
        herds.empty(rows, day)
