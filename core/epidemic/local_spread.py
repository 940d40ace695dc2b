"""Step 2 of the day: spread to nearby farms.

Trying every neighbour would cost a thousand draws for each infection. Instead a source makes a
Poisson number of attempts on rings of doubling radius, at the rate of each ring's inner edge,
and an attempt is kept with the ratio of the true rate to that one. This is exact.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ..arrays import Integers, in_parts
from ..geography import Neighbourhood, Places
from .credit import Suspects
from .herds import LOCAL, Herds

MOST_RINGS = 8
ALMOST_CERTAIN = 1 - 1e-12  # certainty has no finite rate


class LocalSpread:
    """Farm i infects one animal of farm j with chance (I/N of i)·phi·exp(-alpha·d), within km."""

    def __init__(self, places: Places, phi: float, alpha: float, km: float) -> None:
        self._places, self._phi, self._alpha = places, phi, alpha
        radii = [2**ring / alpha for ring in range(MOST_RINGS - 1) if 2**ring < alpha * km]
        self._rings = [Neighbourhood(places, radius) for radius in (*radii, km)]
        self._ring_rates = self._rate(1, np.array([0, *radii]))
        candidates = np.stack([ring.candidates() for ring in self._rings], axis=1)
        self._attempts_to_ring = (candidates * self._ring_rates).cumsum(axis=1)

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = herds.infected_rows()
        share = herds.infectious(rows) / herds.size(rows)
        attempts = rng.poisson(share * self._attempts_to_ring[herds.farm[rows], -1])
        suspects = Suspects(herds, LOCAL, 0)
        for part in in_parts(attempts):
            sources = np.repeat(rows[part], attempts[part])
            shares = np.repeat(share[part], attempts[part])
            sources, farms = self._succeed(sources, herds.farm[sources], shares, rng)
            targets = herds.touch(farms, herds.run[sources], rng)
            reached = (herds.susceptible(targets) > 0) | (herds.new_cases[targets] > 0)
            suspects.reach(targets[reached], herds.farm[sources[reached]], 0)
            targets, cases = np.unique(targets, return_counts=True)
            herds.infect(targets, np.minimum(cases, herds.susceptible(targets)))
        suspects.credit(day, rng)

    def _succeed(
        self, sources: Integers, origins: Integers, shares: NDArray[np.float64], rng: Generator
    ) -> tuple[Integers, Integers]:
        """Of these attempts, the distinct pairs of a source's row and a farm that it infects."""
        attempts = self._attempts_to_ring[origins]
        drawn = rng.random(len(origins)) * attempts[:, -1]
        ring_of = (drawn[:, None] >= attempts[:, :-1]).sum(axis=1)
        farms = np.zeros(len(origins), np.int64)
        for number in np.unique(ring_of):
            aimed = ring_of == number
            farms[aimed] = self._rings[number].random_candidate(origins[aimed], rng)
        km = self._places.km(origins, farms)
        in_ring = np.searchsorted([ring.km for ring in self._rings], km) == ring_of
        bound = shares * self._ring_rates[ring_of]
        kept = in_ring & (farms != origins) & (rng.random(len(km)) * bound < self._rate(shares, km))
        pairs = np.unique((sources[kept].astype(np.int64) << 32) | farms[kept])
        return pairs >> 32, pairs & 0xFFFFFFFF

    def _rate(self, share: Any, km: NDArray[np.float64]) -> NDArray[np.float64]:
        """The Poisson rate at which at least one attempt has the rule's chance."""
        chance = share * self._phi * np.exp(-self._alpha * km)
        return -np.log1p(-np.minimum(chance, ALMOST_CERTAIN))
