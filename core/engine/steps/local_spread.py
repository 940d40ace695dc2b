"""Step 2 of the day: spread to nearby farms.

Trying every neighbour would cost a thousand draws for each infection. Instead a source makes a
Poisson number of attempts on rings of doubling radius, at the rate of each ring's inner edge,
and an attempt is kept with the ratio of the true rate to that one. This is exact.

Where the receiver's size matters, the attempts suppose that each farm is as large as it can ever
be, and a success is then kept with the ratio of the true chance to that one. That is exact too.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ...arrays import Integers, Numbers, distinct, in_parts
from ...geography import Lottery, Places
from ..attribution import Suspects
from ..herds import ALL, LOCAL, NEVER, Herds
from ..run_table import Column

USUAL_HERD = 100  # whose size neither raises nor lowers the chance
MOST_RINGS = 10
LIKELY = 0.3  # a ring whose chance can pass this is cheaper to try farm by farm
_RATE_PER_CHANCE = -np.log1p(-LIKELY) / LIKELY  # the most, for chances up to that
_EXPOSURES = Column(np.int32, name="exposures")


@dataclass(frozen=True)
class Kernel:
    """Farm i infects an animal of farm j, within `km` of it, with the daily chance

        min(1, I/N · phi · exp(-alpha·d) · (N/100)^source_size · (S/100)^receiver_size)

    times `quarantine` once i is detected. I of i's N animals are infectious, and S of j's are
    susceptible. In the farm models I/N is 1, and the other N and S are the two herds.
    """

    phi: float
    alpha: float
    km: float
    source_size: float = 0
    receiver_size: float = 0
    quarantine: float = 1


class Sources(NamedTuple):
    """The infectious farms, each in its run."""

    row: Integers
    farm: Integers
    strength: Numbers  # the chance at no distance, for a receiver of the usual size
    alpha: Numbers


class LocalSpread:
    """The step. `largest` bounds each farm's herd; `steepest` is the highest alpha to expect."""

    def __init__(self, places: Places, kernel: Kernel, largest: Integers, steepest: float) -> None:
        self._places, self.kernel = places, kernel
        doubling = [2**ring for ring in range(MOST_RINGS - 1) if 2**ring < steepest * kernel.km]
        self._edges = np.array([0, *(step / steepest for step in doubling), kernel.km])
        self._weight = (largest / USUAL_HERD) ** kernel.receiver_size
        self._heaviest = self._weight.max(initial=0)
        self._rings = [Lottery(places.within(km), self._weight) for km in self._edges[1:].tolist()]
        self._tickets = np.stack([ring.totals() for ring in self._rings], axis=1)

    def most_reached(self, phi: float, alpha: float) -> int:
        """About how many farms the best placed source of the usual size infects in a day."""
        chances = np.minimum(phi * np.exp(-alpha * self._edges[:-1]), 1)
        return int(min((self._tickets @ chances).max(initial=0), len(self._tickets))) + 1

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        sources, suspects, reached = self.sources(herds), Suspects(herds, LOCAL), []
        for source, farms, chance in self._successes(sources, rng):
            rows = sources.row[source]
            if self.kernel.quarantine < 1:
                kept = rng.random(len(rows)) < self.kernel.quarantine
                kept |= herds.detected_on[rows] == NEVER
                rows, farms, chance = rows[kept], farms[kept], chance[kept]
            targets = herds.touch(farms, herds.run[rows], rng)
            susceptible = herds.susceptible(targets)
            kept = susceptible > 0
            if self.kernel.receiver_size:
                size = susceptible if herds.follows_animals else herds.head(targets)
                true = chance * (size / USUAL_HERD) ** self.kernel.receiver_size
                kept &= rng.random(len(rows)) * np.minimum(chance * self._weight[farms], 1) < true
            suspects.reach(targets[kept], herds.farm[rows[kept]])
            targets, exposures = np.unique(targets[kept], return_counts=True)
            reached.append(targets[_EXPOSURES.of(herds)[targets] == 0])
            _EXPOSURES.of(herds)[targets] += exposures.astype(np.int32)
            herds.still_working()
        if reached:  # only now, so that every source has met the same herds
            targets, exposures = np.concatenate(reached), _EXPOSURES.of(herds)
            herds.infect(targets, np.minimum(exposures[targets], herds.susceptible(targets)), rng)
            exposures[targets] = 0
        suspects.credit(day, rng)

    def sources(self, herds: Herds) -> Sources:
        """The farms that spread today, without the effect of their quarantine."""
        kernel, rows = self.kernel, (herds.infectious(ALL) > 0).nonzero()[0]
        strength = herds.infectious(rows) / herds.size(rows) * herds.value("phi", kernel.phi, rows)
        if kernel.source_size:
            strength *= (herds.head(rows) / USUAL_HERD) ** kernel.source_size
        alpha = np.broadcast_to(herds.value("alpha", kernel.alpha, rows), rows.shape)
        return Sources(rows, herds.farm[rows], strength, alpha)

    def _successes(
        self, sources: Sources, rng: Generator
    ) -> Iterator[tuple[Integers, Integers, Numbers]]:
        """In parts, the distinct pairs of a source and a farm that it infects at its largest.

        With each comes the chance for a farm of the usual size.
        """
        alpha = sources.alpha if sources.alpha.strides[0] else sources.alpha[:1]
        # By source and ring, the chance at the ring's inner edge.
        edge = sources.strength[:, None] * np.exp(-alpha[:, None] * self._edges[:-1])
        strong = (sources.strength * self._heaviest > LIKELY).nonzero()[0]
        likely = edge[strong] * self._heaviest > LIKELY
        edge[strong] *= ~likely
        rings = likely.sum(axis=1)
        for count in distinct(rings):
            yield from self._try_each(sources, strong[rings == count], count - 1, rng)
        tickets = self._tickets.take(sources.farm, axis=0)
        attempts = rng.poisson(np.einsum("ij,ij->i", edge, tickets) * _RATE_PER_CHANCE)
        for part in in_parts(attempts):
            source = np.repeat(np.arange(part.start, part.stop), attempts[part])
            yield self._attempt(sources, source, edge, tickets, rng)

    def _try_each(
        self, sources: Sources, some: Integers, ring: int, rng: Generator
    ) -> Iterator[tuple[Integers, Integers, Numbers]]:
        near = self._rings[ring].neighbourhood
        for position, farms, km in near.around_in_parts(sources.farm[some]):
            source = some[position]
            chance = _chance(sources, source, km)
            kept = rng.random(len(km)) < chance * self._weight[farms]
            kept &= farms != sources.farm[source]
            yield source[kept], farms[kept], chance[kept]

    def _attempt(
        self, sources: Sources, source: Integers, edge: Numbers, tickets: Numbers, rng: Generator
    ) -> tuple[Integers, Integers, Numbers]:
        origin = sources.farm[source]
        shares = (edge.take(source, axis=0) * tickets.take(source, axis=0)).T
        drawn = rng.random(len(source)) * shares.sum(axis=0)
        ring, farms = np.zeros(len(source), np.intp), np.zeros(len(source), np.intp)
        for share in shares[:-1]:
            drawn -= share
            ring += drawn >= 0
        for number, lottery in enumerate(self._rings):
            if len(aimed := (ring == number).nonzero()[0]):
                farms[aimed] = lottery.draw(origin[aimed], rng)
        km = self._places.km(origin, farms)
        inside = (km <= self._edges[ring + 1]) & ((km > self._edges[ring]) | (ring == 0))
        kept = (inside & (farms != origin)).nonzero()[0]
        source, farms, ring = source[kept], farms[kept], ring[kept]
        chance, weight = _chance(sources, source, km[kept]), self._weight[farms]
        bound = edge[source, ring] * weight * _RATE_PER_CHANCE
        # At this Poisson rate, at least one attempt has just that chance.
        rate = -np.log1p(-np.minimum(chance * weight, LIKELY))
        kept = (rng.random(len(kept)) * bound < rate).nonzero()[0]
        kept = kept[np.unique(source[kept].astype(np.int64) << 32 | farms[kept], True)[1]]
        return source[kept], farms[kept], chance[kept]


def _chance(sources: Sources, source: Integers, km: Numbers) -> Numbers:
    return sources.strength[source] * np.exp(-sources.alpha[source] * km)
