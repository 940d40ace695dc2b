"""The ways in which an infected farm is found."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Integers
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT
from .restrictions import Restricted


def undetected(herds: Herds) -> Integers:
    """The rows that are infected, and not yet found."""
    return ((herds.infected > 0) & (herds.detected_on == NEVER)).nonzero()[0]


@dataclass(frozen=True)
class DetectAfterDelay:
    """A farm that is still infected this many days after its infection."""

    days: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = undetected(herds)
        herds.detected_on[rows[herds.infected_on[rows] <= day - self.days]] = day


@dataclass(frozen=True)
class DetectByChance:
    """A daily chance for a farm with an infectious animal, and one for latent animals only."""

    infectious: float
    latent: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = undetected(herds)
        chance = np.where(herds.infectious(rows) > 0, self.infectious, self.latent)
        herds.detected_on[rows[rng.random(len(rows)) < chance]] = day


@dataclass(frozen=True)
class DetectByShare:
    """A farm on which this share of the herd is infectious."""

    share: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = undetected(herds)
        share = herds.infectious(rows) / herds.size(rows)
        herds.detected_on[rows[(share > 0) & (share >= self.share)]] = day


@dataclass(frozen=True)
class DetectInZones:
    """A daily chance for an infected farm inside a zone."""

    chance: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows, restricted = undetected(herds), herds.table(Restricted)
        entry = restricted.find(herds.farm[rows], herds.run[rows])
        listed = entry != ABSENT
        rows = rows[listed][restricted.in_zone_until[entry[listed]] >= day]
        herds.detected_on[rows[rng.random(len(rows)) < self.chance]] = day
