"""Step 3 of the day: the disease runs its course, and animals are replaced.

The steps run from the disease's end to its beginning, so that no animal takes two in a day.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ...arrays import Integers
from ..binomial import Binomial
from ..cohorts import Cohorts
from ..durations import Period
from ..herds import INFECTIOUS, LATENT, Herds
from ..run_table import Column


class EndPeriod:
    """A day passes for a compartment. Those who leave it enter `then`, or become susceptible."""

    def __init__(self, compartment: Column, period: Period, then: Column | None) -> None:
        self._compartment, self._period, self._then = compartment, period, then
        if period.has_memory:
            with np.errstate(divide="ignore"):
                self._rates = -np.log1p(-period.chances)
        else:
            self._draws = [Binomial(chance) for chance in period.chances[:, 0]]

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        animals = self._compartment.of(herds)
        if self._period.has_memory:
            herd, ended = self._of_cohorts(day, herds.cohorts[self._compartment.name], rng)
            leaving = np.bincount(herd, ended, len(animals)).astype(np.int32)
        else:
            leaving = np.empty_like(animals)
            for species, binomial in enumerate(self._draws):
                own = slice(species, None, len(self._draws))
                leaving[own] = binomial.draw(animals[own], rng)
        animals -= leaving
        if self._compartment.name == INFECTIOUS.name:
            herds.cases[:] -= leaving
        if self._then:
            herds.begin(self._then, leaving, day + 1)

    def _of_cohorts(self, day: int, cohorts: Cohorts, rng: Generator) -> tuple[Integers, Integers]:
        """A binomial draw for each cohort: the herds that lose animals, and how many.

        In most cohorts nobody leaves today. Going along a cohort's animals, the first to leave
        comes after an exponential number of them, which is far quicker to draw. Only if that is
        within the cohort do the animals behind it need a binomial draw.
        """
        cohorts.tidy()
        ages, held = day - cohorts.since, cohorts.animals
        rates = self._period.at(ages, cohorts.herd, self._rates)
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            passed = rng.standard_exponential(len(held)) / rates
            some = (passed < held).nonzero()[0]
        herd, behind = cohorts.herd[some], held[some] - passed[some].astype(np.int32) - 1
        ended = 1 + rng.binomial(behind, self._period.at(ages[some], herd, self._period.chances))
        held[some] -= ended.astype(np.int32)
        return herd, ended


@dataclass(frozen=True)
class AdmitNewCases:
    """Today's cases become latent or, where there is no latency, infectious."""

    first: Column
    counted: bool  # as the measure `animals_infected`

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        herds.begin(self.first, herds.new_cases, day + 1)
        if self.counted:
            rows = (herds.by_row(herds.new_cases, slice(None)) > 0).nonzero()[0]
            cases = herds.new_cases[herds.herds_of(rows)]
            herds.count_animals("animals_infected", herds.run[rows], cases)
        herds.new_cases = 0


@dataclass(frozen=True)
class Turnover:
    """Each animal may be replaced by a susceptible newborn."""

    chance: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        for compartment in herds.compartments():
            animals = compartment.of(herds)
            if (cohorts := herds.cohorts.get(compartment.name)) is None:
                replaced = rng.binomial(animals, self.chance).astype(np.int32)
            else:
                lost = rng.binomial(cohorts.animals, self.chance).astype(np.int32)
                cohorts.animals[:] -= lost
                replaced = np.bincount(cohorts.herd, lost, len(animals)).astype(np.int32)
            animals -= replaced
            if compartment in (LATENT, INFECTIOUS):
                herds.cases[:] -= replaced
        if herds.untouched.immune_share is not None:
            herds.untouched.immune_share *= 1 - self.chance
