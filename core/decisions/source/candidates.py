"""The introductions that could explain the findings, and how the runs are shared among them.

Pruning only ever drops a pair of a farm and a day from which no chain of contacts leads to every
farm found infected, so it drops no probability. The runs then favour the pairs that a rough
estimate finds promising, and each is weighted by the inverse of that favour: a poor estimate
costs precision, and never biases the answer.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ...arrays import Flags, Integers
from ...clean_network import Kind, Network
from ...engine.steps.farm_movement import MoveInfection
from ...geography import Neighbourhood, Places
from ...progress import Progress
from ...simulation.plan import Plan
from ..intervals import Shares
from .evidence import Evidence

EVEN_SHARE = 0.1  # of the runs is spread evenly over the pairs, whatever the estimate says
MOST_ESTIMATES = 6  # findings whose chances are estimated
ANIMALS_CARRY = 0.7  # a guess at the chance that a GTA from an infected herd infects
DECAYS = 8  # the estimate follows local spread until it has fallen to exp(-DECAYS)
MOST_NEIGHBOURS = 50_000  # pairs of farms that it follows in a day


class Chains:
    """Contacts followed backwards from a finding, in the reverse of the engine's order."""

    def __init__(self, network: Network, plan: Plan, routine: int = 0) -> None:
        self._plan, self._schedule = plan, plan.routines[routine].schedule
        self._movements, step = self._schedule.movements, plan.routines[routine].movement
        self._chance = np.where(self._movements.kind == Kind.TRADE, ANIMALS_CARRY, 0)
        self._same_day = True
        if isinstance(step, MoveInfection):
            self._chance, self._same_day = step.chance, step.same_day
        self._local = plan.settings.local_spread
        if self._local:
            _, alpha, km = self._local
            places = Places(network.farms)
            self._reach = _Cells(places, km)
            self._near = Neighbourhood(places, DECAYS / alpha if alpha * km > DECAYS else km)

    def days_possible(self, farm: int, day: int) -> Integers:
        """For each farm, on how many days from 0 an introduction there could reach `farm`."""
        origin, destination = self._movements.origin, self._movements.destination
        days = np.zeros(self._plan.farms, np.int32)
        days[farm] = day + 1
        for today in range(day, -1, -1):
            if self._local:
                days[self._reach.around(days > 0) & (days == 0)] = today + 1
            for gtas in self._moments(today):
                senders = origin[gtas[days[destination[gtas]] > 0]]
                days[senders] = np.maximum(days[senders], today + 1)
        return days

    def rough_chance(self, farm: int, day: int) -> Shares:
        """Roughly each farm's chance of reaching `farm`, summed over the days of introduction."""
        origin, destination = self._movements.origin, self._movements.destination
        chance, total = np.zeros(self._plan.farms), np.zeros(self._plan.farms)
        chance[farm] = 1
        for today in range(day, -1, -1):
            if self._local:
                self._add_neighbours(chance)
            for gtas in self._moments(today):
                _add_routes(chance, origin[gtas], self._chance[gtas] * chance[destination[gtas]])
            total += chance
        return total

    def _moments(self, day: int) -> Iterator[Integers]:
        """The GTAs that can infect, by sets that happen at once, the day's last first."""
        schedule = self._schedule
        waves = [wave.gtas for wave in schedule.waves[day]]
        for gtas in reversed(waves) if self._same_day else [schedule.on(day)]:
            yield gtas.start + self._chance[gtas].nonzero()[0]

    def _add_neighbours(self, chance: Shares) -> None:
        phi, alpha, _ = self._local
        farms = chance.nonzero()[0]
        farms = farms[np.argsort(-chance[farms], kind="stable")]
        farms = farms[: self._near.candidates(farms).cumsum().searchsorted(MOST_NEIGHBOURS) + 1]
        position, near, km = self._near.around(farms)
        target = farms[position]
        # Only what a neighbour adds counts, or two farms would echo each other up to certainty.
        added = np.maximum(chance[target] - chance[near], 0)
        _add_routes(chance, near, phi * np.exp(-alpha * km) * added)


def _add_routes(chance: Shares, farms: Integers, by_route: Shares) -> None:
    """Give farms further routes, each independent of those that they have."""
    farms, by_route = farms[by_route > 0], by_route[by_route > 0]
    farms, position = np.unique(farms, return_inverse=True)
    fails = np.bincount(position, np.log1p(-np.minimum(by_route, 1 - 1e-9)), len(farms))
    chance[farms] -= (1 - chance[farms]) * np.expm1(fails)


class _Cells:
    """Squares as wide as local spread reaches, so that it never gets past the next one."""

    def __init__(self, places: Places, km: float) -> None:
        width, column = max(km, 0.001) * (1 + 1e-9), 1 << 26
        keys = (places.across // width).astype(np.int64) * column + (places.up // width).astype(
            np.int64
        )
        cells, of_placed = np.unique(keys, return_inverse=True)
        self._of_farm = np.full(len(places), len(cells))  # a last cell, next to none, is no place
        self._of_farm[places.placed] = of_placed
        beside = cells[:, None] + np.add.outer([-column, 0, column], [-1, 0, 1]).ravel()
        found = np.minimum(cells.searchsorted(beside), len(cells) - 1)
        self._beside = np.where(cells[found] == beside, found, np.arange(len(cells))[:, None])

    def around(self, farms: Flags) -> Flags:
        """Every farm within reach of these, and some a little beyond."""
        held = np.zeros(len(self._beside) + 1, bool)
        held[self._of_farm[farms]] = True
        return np.append(held[self._beside].any(axis=1), False)[self._of_farm]


class Candidates(NamedTuple):
    """Farms of the pool. Each could have been the index on the first `days` days."""

    farm: Integers
    days: Integers
    promise: Shares  # the rough chance that a run from there matches


def candidates_of(
    network: Network, plan: Plan, findings: Evidence, progress: Progress
) -> Candidates:
    """Every introduction from which contacts lead to each farm found infected, in time."""
    tables = [Chains(network, plan, routine) for routine in range(len(plan.routines))]
    visits = list(
        zip(findings.farm[findings.infected].tolist(), findings.day[findings.infected].tolist())
    )
    days = np.full(len(plan.pool), plan.days)
    # With infection from outside, a finding needs no chain.
    for turn, visit in enumerate([] if plan.background else visits):
        progress.advance(turn / len(visits) / 2)
        possible = np.max([chains.days_possible(*visit) for chains in tables], axis=0)
        days = np.minimum(days, possible[plan.pool])
        if not days.any():
            return Candidates(plan.pool[:0], days[:0], np.zeros(0))
    farms, days = plan.pool[days > 0], days[days > 0]
    chances: list[Shares] = []
    for visit in visits[:: -(-len(visits) // MOST_ESTIMATES)]:
        progress.advance(0.5 + len(chances) / MOST_ESTIMATES / 2)
        chances.append(np.minimum(tables[0].rough_chance(*visit)[farms] / days, 1))
    # Chains to several farms share links, so the product over all of them would be far too low.
    return Candidates(farms, days, np.sort(chances, axis=0)[:2].prod(axis=0))


def share_runs(
    candidates: Candidates, runs: int, rng: Generator
) -> tuple[Integers, Integers, Shares]:
    """Each run's farm, day and weight. Every pair's runs weigh 1 in all, in expectation."""
    farm, days, promise = candidates
    # The square root is the share that minimises the variance of a sum of rare matches.
    favour = np.sqrt(promise) + np.finfo(float).tiny ** 0.5
    per_pair = (1 - EVEN_SHARE) * favour / (favour * days).sum() + EVEN_SHARE / days.sum()
    ends = (per_pair * days).cumsum()
    # Evenly spaced from a random start: each pair gets its expected runs, give or take one.
    points = (rng.permutation(runs) + rng.random()) / runs * ends[-1]
    chosen = ends[:-1].searchsorted(points, "right")
    from_last = ((ends[chosen] - points) / per_pair[chosen]).astype(np.intp)
    day = np.maximum(days[chosen] - 1 - from_last, 0)
    return farm[chosen], day, 1 / (runs * per_pair[chosen])
