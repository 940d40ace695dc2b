"""Triangular lattices that swap sites until quarantine cuts them off.

After Santos-Filho, Batista and Oliveira. The cost follows the infection: whether a site started
susceptible is drawn only when infection reaches it, and a lattice is left alone once nothing in
it can change the result. The lattices of a batch's runs lie end to end in one array.
"""

from __future__ import annotations

import math
from collections import deque
from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..arrays import MOST_AT_ONCE
from ..decisions.intervals import share_interval
from ..progress import Progress
from .points import LatticePoints
from .runs import Counts, LatticeRuns
from .settings import CoupledSettings

BATCH_SITES = 8_000_000
BATCH_SWAPS = 200_000

# What a site holds. An infected one holds its number in the order of infection, from 1.
UNTOUCHED, REMOVED = 0, -1

_ROW_STEPS = np.array([0, 0, 1, -1, 1, -1])
_COLUMN_STEPS = np.array([1, -1, 0, 0, -1, 1])

# Trials with a chance up to this are not drawn one by one. A trial with chance p succeeds
# exactly when a Poisson count with mean -log(1 - p) is not zero, so only successes cost a draw.
RARE = 0.2

Indices = NDArray[np.intp]


def contamination(
    places: LatticePoints, settings: CoupledSettings, progress: Progress
) -> pd.DataFrame:
    """Each lattice's probability of ever holding an infected site, with its 95% interval.

    `quarantined` is the share of the runs that cut it off while that could still matter.
    """
    pairs = SwapPairs(places.distances(), settings.reach)
    batch_runs = min(BATCH_SITES // settings.sites, int(BATCH_SWAPS / (1 + pairs.expected_swaps)))
    count = partial(_count_reached, pairs, places.index)
    probability, quarantined = LatticeRuns(settings, count, max(1, batch_runs)).mean(progress)
    low, high = share_interval(probability, settings.runs)
    low[places.index] = 1
    lattice = np.arange(settings.lattices)
    return pd.DataFrame(
        {
            "lattice": lattice,
            "probability": probability,
            "low": low,
            "high": high,
            "quarantined": quarantined,
        }
    )


def _count_reached(
    pairs: SwapPairs,
    index: int,
    settings: CoupledSettings,
    runs: int,
    rng: np.random.Generator,
    progress: Progress,
) -> Counts:
    lattices = Lattices(settings, pairs, index, runs, rng)
    steps = 0
    while len(lattices.running):
        lattices.step()
        lattices.drop_settled()
        # Most runs end late and together. Until then, suppose that as many steps again are left.
        steps += 1
        progress.advance(1 - len(lattices.running) / runs / (1 + steps / settings.infectious_steps))
    return np.reshape([lattices.reached, lattices.cut_off], (2, runs, -1)).sum(1, dtype=np.int64)


class Lattices:
    """The lattices of some runs. Lattice i of run r is number r × lattices + i."""

    def __init__(
        self,
        settings: CoupledSettings,
        pairs: SwapPairs,
        index: int,
        runs: int,
        rng: np.random.Generator,
    ) -> None:
        self.settings, self.pairs, self.rng = settings, pairs, rng
        self.area = settings.size**2
        # Rounded first, since 0.07 × 100 is a little over 7 in binary.
        self.threshold = math.ceil(round(settings.quarantine * self.area, 9))
        self.running = np.arange(runs)
        self.sites = np.zeros(runs * settings.sites, dtype=np.int32)
        self.infected_counts = np.zeros(runs * settings.lattices, dtype=np.intp)
        self.reached = np.zeros(runs * settings.lattices, dtype=bool)
        self.cut_off = np.zeros_like(self.reached)
        self.dropped = np.zeros_like(self.reached)
        self.infected = np.empty(0, dtype=np.intp)  # their sites, the oldest infection first
        self._oldest_number = 1
        self._infections_by_step: deque[int] = deque()
        first = self.running * settings.lattices + index
        self._infect(first * self.area + rng.integers(self.area, size=runs))
        self.reached[first] = True

    def step(self) -> None:
        """One step of every run."""
        self._spread()
        self._remove()
        self.cut_off |= self.infected_counts >= self.threshold
        self._swap()

    def drop_settled(self) -> None:
        """Stop following lattices that are cut off, and runs that can reach no more of them."""
        coupled = ~self.cut_off.reshape(-1, self.settings.lattices)
        sources = coupled & (self.infected_counts > 0).reshape(coupled.shape)
        targets = coupled & ~self.reached.reshape(coupled.shape)
        open_runs = sources.any(axis=1) & targets.any(axis=1)
        self.dropped |= ~(coupled & open_runs[:, None]).ravel()
        self.running = self.running[open_runs[self.running]]

    def _spread(self) -> None:
        # In parts, since a source's trials take far more memory than its site does.
        parts = 1 + int(6 * len(self.infected) * self.settings.probability / MOST_AT_ONCE)
        sources = np.array_split(self.infected, parts)
        self._infect(np.concatenate([self._caught_from(part) for part in sources]))

    def _caught_from(self, sources: Indices) -> Indices:
        size = self.settings.size
        trials = _successes(6 * len(sources), self.settings.probability, self.rng)
        source, side = np.divmod(trials, 6)
        lattice, within = np.divmod(sources[source], self.area)
        row, column = np.divmod(within, size)
        row, column = (row + _ROW_STEPS[side]) % size, (column + _COLUMN_STEPS[side]) % size
        hit = lattice * self.area + row * size + column
        hit = np.unique(hit[(self.sites[hit] == UNTOUCHED) & ~self.dropped[lattice]])
        self.sites[hit] = REMOVED
        return hit[self.rng.random(len(hit)) < self.settings.susceptible]

    def _infect(self, sites: Indices) -> None:
        self.sites[sites] = self._oldest_number + len(self.infected) + np.arange(len(sites))
        self.infected = np.concatenate([self.infected, sites])
        self.infected_counts += self._by_lattice(sites)
        self._infections_by_step.append(len(sites))

    def _remove(self) -> None:
        if len(self._infections_by_step) > self.settings.infectious_steps:
            count = self._infections_by_step.popleft()
            ended, self.infected = self.infected[:count], self.infected[count:]
            self.sites[ended] = REMOVED
            self.infected_counts -= self._by_lattice(ended)
            self._oldest_number += count

    def _swap(self) -> None:
        run, first, second = self.pairs.draw(self.running, self.rng)
        first, second = (run * self.settings.lattices + side for side in (first, second))
        coupled = ~(self.cut_off[first] | self.cut_off[second])
        lattices = np.column_stack([first[coupled], second[coupled]])
        swaps = lattices * self.area + self.rng.integers(self.area, size=lattices.shape)
        while len(swaps):
            ready = _independent(swaps)
            self._move(swaps[ready].ravel(), swaps[ready, ::-1].ravel())
            swaps = swaps[~ready]

    def _move(self, origins: Indices, destinations: Indices) -> None:
        held = self.sites[origins]
        self.sites[destinations] = held
        infected = np.flatnonzero(held > 0)
        self.infected[held[infected] - self._oldest_number] = destinations[infected]
        self.reached[destinations[infected] // self.area] = True
        self.infected_counts += self._by_lattice(destinations[infected])
        self.infected_counts -= self._by_lattice(origins[infected])

    def _by_lattice(self, sites: Indices) -> Indices:
        return np.bincount(sites // self.area, minlength=len(self.reached))


def _successes(trials: int, chance: float, rng: np.random.Generator) -> Indices:
    """The trials that succeed, some perhaps listed twice."""
    if chance > RARE:
        return np.flatnonzero(rng.random(trials) < chance)
    count = rng.poisson(-trials * np.log1p(-chance))
    return rng.integers(max(trials, 1), size=count, dtype=np.intp)


class SwapPairs:
    """Every pair of lattices, in the order (0, 1), (0, 2)... (1, 2)..., with its chance."""

    def __init__(self, distances: NDArray[np.float64], reach: float) -> None:
        self.first, self.second = np.triu_indices(len(distances), 1)
        apart = distances[self.first, self.second]
        with np.errstate(over="ignore"):
            chances = np.exp(-apart / reach) if reach else np.zeros(len(apart))
        self.expected_swaps = float(chances.sum())
        self._likely = np.flatnonzero(chances > RARE)
        self._likely_chances = chances[self._likely]
        self._rare = np.flatnonzero(chances <= RARE)
        self._rare_bounds = np.append(0, np.cumsum(-np.log1p(-chances[self._rare])))

    def draw(self, runs: Indices, rng: np.random.Generator) -> tuple[Indices, Indices, Indices]:
        """The run and the two lattices of each swap, ordered by run and pair."""
        count = max(len(self.first), 1)
        rows, columns = np.nonzero(
            rng.random((len(runs), len(self._likely))) < self._likely_chances
        )
        total = self._rare_bounds[-1]
        rare_runs = np.repeat(runs, rng.poisson(total, len(runs)))
        rare = np.searchsorted(self._rare_bounds[1:-1], total * rng.random(len(rare_runs)), "right")
        keys = [runs[rows] * count + self._likely[columns], rare_runs * count + self._rare[rare]]
        run, pair = np.divmod(np.unique(np.concatenate(keys)), count)
        return run, self.first[pair], self.second[pair]


def _independent(swaps: Indices) -> NDArray[np.bool_]:
    """Of swaps given as rows of two sites, those that share no site with an earlier one."""
    first_use = np.zeros(swaps.size, dtype=bool)
    first_use[np.unique(swaps, return_index=True)[1]] = True
    return first_use[::2] & first_use[1::2]
