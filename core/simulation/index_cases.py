"""Where, and on which day, each run starts."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers
from ..clean_network import OUTSIDE, Movements, Network
from ..engine.herds import INFECTIOUS, NEVER, VACCINATED, Herds
from ..engine.sampling import draw, marked_among
from ..engine.species import Species
from ..errors import InputError
from ..language import tr
from ..options import named
from ..text import farm_label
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
                "The setting {name} gives {runs} runs from {farms} farms; the limit is "
                "{limit}. Lower it."
            )
            counts = {"runs": self.runs, "farms": len(pool), "limit": MOST_RUNS}
            raise InputError(message.format(name=named("runs_per_farm"), **counts))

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


def species_of(network: Network, settings: Settings) -> Species:
    """Those that a simulation keeps apart."""
    return Species(network.species if settings.by_species and network.by_species else ())


def _index_herds(network: Network, settings: Settings) -> Integers:
    """Each farm's animals that could be the index."""
    species = species_of(network, settings)
    return species.herds(network.farms) @ species.chosen(settings.index_species, "index_species")


def index_pool(network: Network, settings: Settings, follows_animals: bool) -> Integers:
    """The farms from which an index is drawn."""
    eligible = np.ones(len(network.farms) + 1, bool)
    if settings.index_pool == "active" and (network.first_gta or len(network.movements)):
        eligible[:] = False
        for movements in _showing_activity(network):
            moved = movements.travels
            eligible[movements.origin[moved]] = eligible[movements.destination[moved]] = True
    eligible = eligible[:OUTSIDE]
    if follows_animals:
        eligible &= _index_herds(network, settings) > 0
    return eligible.nonzero()[0]


def _showing_activity(network: Network) -> Iterator[Movements]:
    """The window's GTAs. For its synthetic days, as many of the last real ones stand in."""
    yield network.movements
    if observed := network.observed:
        days = (network.end - max(network.start, observed.next_date)).days + 1
        yield observed.movements.select(observed.movements.day >= observed.days - days)


def index_cases(
    network: Network, settings: Settings, pool: Integers, follows_animals: bool
) -> IndexCases:
    """The index cases that the settings ask for."""
    start, end = network.start, network.end
    if settings.index_farm:
        farms = np.unique(network.farms.numbers(settings.index_farm, "index-farm"))
        for empty in farms[_index_herds(network, settings)[farms] == 0] if follows_animals else ():
            message = tr(
                "The index farm “{code}” holds no animal on {date}. Choose another farm, another "
                "start, or the model farm."
            )
            if network.farms.herd[empty]:
                message = tr("The index farm “{code}” holds none of the species in {name}.")
            code = farm_label(network.farms.id[empty], network.farms.name[empty])
            raise InputError(message.format(code=code, date=start, name=named("index_species")))
        return NamedFarms(farms, settings.runs)
    if not len(pool):
        message = tr(
            "No farm can be the index: none both holds an animal and has a movement between "
            "{start} and {end}. Check the herd sizes, or set {name} to all."
        )
        raise InputError(message.format(start=start, end=end, name=named("index_pool")))
    if settings.runs_per_farm:
        return EveryFarm(pool, settings.runs_per_farm)
    return DrawnFarms(pool, settings.runs, settings.seed)


def introduce(
    cases: Introductions, animals: int, species: Flags, day: int, herds: Herds, rng: Generator
) -> None:
    """Make the index animals, of the flagged species, infectious before this day begins.

    They are placed before any vaccine, so a vaccinated animal can be one.
    """
    today = cases.day == day
    if not today.any():
        return
    rows = herds.touch(cases.farm[today], cases.run[today], rng)
    herd, vaccinates = herds.herds_of(rows), VACCINATED.name in herds.cells
    immune = VACCINATED.of(herds)[herd] if vaccinates else np.zeros(len(herd), np.int32)
    free = herds.susceptible_of(herd) + immune
    by_species = (free.reshape(-1, herds.species) * species).T
    total = by_species.sum(axis=0)
    index = draw(by_species, total, np.minimum(total, animals), rng).T.ravel()
    if vaccinates:
        VACCINATED.of(herds)[herd] -= marked_among(immune, free, index, rng).astype(np.int32)
    rows = rows[(total > 0) & (herds.infected[rows] == 0)]
    herds.first_day[rows[herds.first_day[rows] == NEVER]] = day
    herds.infected_on[rows] = day - 1
    infectious = np.zeros_like(herds.cases)
    infectious[herd] = index
    herds.begin(INFECTIOUS, infectious, day)
    herds.cases += infectious
    herds.count_animals("animals_infected", cases.run[today], index)
