"""Step 2 of the day: spread to nearby farms.

Trying every neighbour would cost a thousand draws for each infection. Instead a source makes a
Poisson number of attempts on rings of doubling radius, at the rate of each ring's inner edge,
and an attempt is kept with the ratio of the true rate to that one. This is exact.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ...arrays import Integers, in_parts
from ...geography import Neighbourhood, Places
from ..attribution import Suspects
from ..herds import LOCAL, Herds

MOST_RINGS = 8
LIKELY = 0.3  # a ring whose chance can pass this is cheaper to try farm by farm


class LocalSpread:
    """Farm i infects one animal of farm j with chance (I/N of i)·phi·exp(-alpha·d), within km."""

    def __init__(self, places: Places, phi: float, alpha: float, km: float) -> None:
        self._places, self._phi, self._alpha = places, phi, alpha
        radii = [2**ring / alpha for ring in range(MOST_RINGS - 1) if 2**ring < alpha * km]
        self._rings = [Neighbourhood(places, radius) for radius in (*radii, km)]
        chances = self._chance(1, np.array([0, *radii]))
        likely = int((chances > LIKELY).sum())
        self._inner = self._rings[likely - 1] if likely else None
        chances[:likely] = 0
        self._ring_rates = _rate(chances)
        candidates = np.stack([ring.candidates() for ring in self._rings], axis=1)
        self._attempts_to_ring = (candidates * self._ring_rates).cumsum(axis=1)

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        suspects = Suspects(herds, LOCAL, 0)
        for sources, farms in self._successes(herds, rng):
            targets = herds.touch(farms, herds.run[sources], rng)
            reached = (herds.susceptible(targets) > 0) | (herds.new_cases[targets] > 0)
            targets = targets[reached]
            suspects.reach(targets, herds.farm[sources[reached]], 0)
            targets, cases = np.unique(targets, return_counts=True)
            herds.infect(targets, np.minimum(cases, herds.susceptible(targets)))
            herds.check_cancelled()
        suspects.credit(day, rng)

    def _successes(self, herds: Herds, rng: Generator) -> Iterator[tuple[Integers, Integers]]:
        """In parts, the distinct pairs of a source's row and a farm that it infects."""
        rows = herds.infected_rows()
        origins, share = herds.farm[rows], herds.infectious(rows) / herds.size(rows)
        if self._inner:
            for position, farms, km in self._inner.around_in_parts(origins):
                succeeds = rng.random(len(km)) < self._chance(share[position], km)
                succeeds &= farms != origins[position]
                yield rows[position[succeeds]], farms[succeeds]
        attempts = rng.poisson(share * self._attempts_to_ring[origins, -1])
        for part in in_parts(attempts):
            source = np.repeat(np.arange(part.start, part.stop), attempts[part])
            yield self._attempt(rows[source], origins[source], share[source], rng)

    def _attempt(
        self, sources: Integers, origins: Integers, shares: NDArray[np.float64], rng: Generator
    ) -> tuple[Integers, Integers]:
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
        rate = _rate(self._chance(shares * in_ring, km))
        kept = (rng.random(len(km)) * bound < rate) & (farms != origins)
        pairs = np.unique((sources[kept].astype(np.int64) << 32) | farms[kept])
        return pairs >> 32, pairs & 0xFFFFFFFF

    def _chance(self, share: Any, km: NDArray[np.float64]) -> NDArray[np.float64]:
        return share * self._phi * np.exp(-self._alpha * km)


def _rate(chance: NDArray[np.float64]) -> NDArray[np.float64]:
    """The Poisson rate at which at least one attempt has this chance."""
    return -np.log1p(-chance)
