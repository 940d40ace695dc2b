"""Where, and on which day, each run starts."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ..arrays import Integers
from ..engine.herds import Herds
from ..errors import InputError
from ..language import tr
from ..network import OUTSIDE, Network
from .settings import MOST_RUNS, Settings


class Introductions(NamedTuple):
    """Index cases of some consecutive runs, which `run` counts from 0."""

    run: Integers
    farm: Integers
    day: Integers


class IndexCases(ABC):
    """The index cases of a job's runs."""

    runs: int
    farms_per_run = 1

    @abstractmethod
    def farms_of(self, runs: range) -> Integers:
        """The index farms of these runs, `farms_per_run` for each in turn."""

    def of(self, runs: range) -> Introductions:
        """The index cases of these runs."""
        run = np.repeat(np.arange(len(runs)), self.farms_per_run)
        return Introductions(run, self.farms_of(runs), np.zeros_like(run))


@dataclass
class DrawnFarms(IndexCases):
    """A random farm of the pool. A run's draw depends on nothing but the seed and its number."""

    pool: Integers
    runs: int
    seed: int | None

    def farms_of(self, runs: range) -> Integers:
        draws = Generator(np.random.PCG64(self.seed).advance(runs.start)).random(len(runs))
        return self.pool[(draws * len(self.pool)).astype(np.intp)]


class EveryFarm(IndexCases):
    """The same number of runs from each farm of the pool."""

    def __init__(self, pool: Integers, runs_per_farm: int) -> None:
        self.pool, self.runs = pool, len(pool) * runs_per_farm
        if self.runs > MOST_RUNS:
            message = tr(
                "The setting runs-per-farm gives {runs} runs from {farms} farms; the limit is "
                "{limit}. Lower it."
            )
            raise InputError(message.format(runs=self.runs, farms=len(pool), limit=MOST_RUNS))

    def farms_of(self, runs: range) -> Integers:
        # In turns, so that every batch gets a fair share of the large outbreaks.
        return self.pool[np.arange(runs.start, runs.stop) % len(self.pool)]


class NamedFarms(IndexCases):
    """The same farms in every run."""

    def __init__(self, farms: Integers, runs: int) -> None:
        self.farms, self.runs, self.farms_per_run = farms, runs, len(farms)

    def farms_of(self, runs: range) -> Integers:
        return np.tile(self.farms, len(runs))


class GivenCases(IndexCases):
    """For each run, its farm and its day of introduction."""

    def __init__(self, farm: Integers, day: Integers) -> None:
        self.farm, self.day, self.runs = farm, day, len(farm)

    def farms_of(self, runs: range) -> Integers:
        return self.farm[runs.start : runs.stop]

    def of(self, runs: range) -> Introductions:
        return super().of(runs)._replace(day=self.day[runs.start : runs.stop])


def index_pool(network: Network, settings: Settings, follows_animals: bool) -> Integers:
    """The farms from which an index is drawn."""
    eligible = np.ones(len(network.farms) + 1, bool)
    if settings.index_pool == "active":
        movements = network.movements
        moved = movements.travels
        eligible[:] = False
        eligible[movements.origin[moved]] = eligible[movements.destination[moved]] = True
    eligible = eligible[:OUTSIDE]
    return (eligible & (network.farms.herd > 0) if follows_animals else eligible).nonzero()[0]


def index_cases(
    network: Network, settings: Settings, pool: Integers, follows_animals: bool
) -> IndexCases:
    """The index cases that the settings ask for."""
    if settings.index_farm:
        farms = np.unique(network.farms.numbers(settings.index_farm, "index-farm"))
        empty = farms[network.farms.herd[farms] == 0]
        if follows_animals and len(empty):
            message = tr(
                "The index farm “{code}” holds no animal on {date}. Choose another farm, another "
                "start, or the model farm."
            )
            raise InputError(message.format(code=network.farms.id[empty[0]], date=network.start))
        return NamedFarms(farms, settings.runs)
    if not len(pool):
        message = tr(
            "No farm can be the index: none both holds an animal and has a movement between "
            "{start} and {end}. Check the herd sizes, or set index-pool to all."
        )
        raise InputError(message.format(start=network.start, end=network.end))
    if settings.runs_per_farm:
        return EveryFarm(pool, settings.runs_per_farm)
    return DrawnFarms(pool, settings.runs, settings.seed)


def introduce(day: int, herds: Herds, cases: Introductions, animals: int, rng: Generator) -> None:
    """Make the index animals infectious, before this day begins."""
    today = cases.day == day
    if not today.any():
        return
    rows = herds.touch(cases.farm[today], cases.run[today], rng)
    rows = rows[herds.size(rows) > 0]
    size = herds.size(rows)
    infectious = np.minimum(size, animals)
    if herds.stages.vaccinated is not None:  # the index is placed before any vaccine
        immune = herds.counts[herds.stages.vaccinated]
        immune[rows] -= rng.hypergeometric(immune[rows], size - immune[rows], infectious)
    herds.counts[herds.stages.infectious.start][rows] = herds.infected[rows] = infectious
    herds.first_day[rows] = day
    herds.infected_on[rows] = day - 1
