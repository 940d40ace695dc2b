"""Step 2 of the day in the animal models: spread among the animals of each farm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ...arrays import Integers, Numbers
from ..herds import ALL, INFECTIOUS, Herds
from ..models import Rule


@dataclass(frozen=True)
class SpreadWithinHerds:
    """Each susceptible animal is infected with the chance that the model's rule gives."""

    rule: Rule
    setting: str  # the one that the rule takes
    fixed: float  # its value, in runs that have none of their own
    risks: Numbers | None  # what an infectious animal of a species (line) counts for to each

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        susceptible = herds.susceptible_of(ALL)
        exposed = herds.infectious(ALL) > 0
        if herds.species > 1:
            exposed = np.repeat(exposed, herds.species)
        herd = (exposed & (susceptible > 0)).nonzero()[0]
        herds.infect_herds(herd, rng.binomial(susceptible[herd], self.chance(herds, herd)))

    def chance(self, herds: Herds, herd: Integers) -> Numbers:
        """Today's chance for a susceptible animal of each of these herds."""
        rows = herds.row_of(herd)
        if self.risks is None:
            infectious = herds.infectious(rows)
        else:
            by_species = INFECTIOUS.of(herds).reshape(-1, herds.species).take(rows, axis=0)
            risks = self.risks.T.take(herd - rows * herds.species, axis=0)
            infectious = np.einsum("ij,ij->i", by_species, risks)
        return self.rule(infectious, herds.size(rows), herds.value(self.setting, self.fixed, rows))
