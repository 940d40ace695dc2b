"""All that the runs of a job share: the model, the GTAs and the steps of a day."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
from numpy.random import PCG64, Generator, SeedSequence

from ..arrays import Numbers
from ..clean_network import Network
from ..control.measure import Moment, Service
from ..control.response import Response
from ..engine.herds import Herds, Step, Untouched
from ..engine.models import MODELS
from ..engine.schedule import Schedule
from ..engine.steps.animal_movement import MoveAnimals
from ..engine.steps.farm_movement import MoveInfection
from ..geography import Places
from ..intake.columns.purposes import purpose_numbers
from ..progress import Progress
from ..trade.synthetic.extension import extended
from . import disease
from .index_cases import IndexCases, index_cases, index_pool, species_of
from .outcomes import counted, prices
from .pairs import UNCERTAIN, numbers_by_name, ranges
from .presets import within_reach
from .requirements import check_data, lacking_in
from .settings import Settings, SomeSettings

SYNTHETIC_TABLES = 8  # among which the runs are shared, so that one table's luck ranks no farm
_VALUES = 2**31 + 1  # in the seed's tree, beyond the number of any batch of runs


def fitted(settings: SomeSettings, network: Network) -> SomeSettings:
    """The settings as they run on this data: with a model, and what it can use of a preset."""
    values = {**vars(settings), "model": settings.model_for(network)}
    settings = type(settings)(**within_reach(settings.describe(), values, lacking_in(network)))
    check_data(settings, str(settings.model), network)
    return settings


@dataclass(frozen=True)
class Routine:
    """The steps of a day, on one table of GTAs."""

    schedule: Schedule
    response: Response
    movement: MoveAnimals | MoveInfection
    steps: list[Step]


class Plan:
    """It never changes, so threads share it, and a Dask worker gets it once.

    It holds neither the farms' codes nor their names. There is one routine, or one for each table
    of synthetic GTAs; `schedule`, `response`, `movement` and `steps` are the first's.
    """

    def __init__(
        self, network: Network, settings: Settings, progress: Progress | None = None
    ) -> None:
        settings = fitted(settings.seeded(), network)
        self.settings = settings = settings.replace(start=network.start, end=network.end)
        self.model = MODELS[str(settings.model)]
        self.days, self.farms = network.days, len(network.farms)
        self.species = species = species_of(network, settings)
        self.measures, self.prices = counted(species), prices(settings.cost, species)
        self.ranges = ranges(settings.uncertain)
        self.pool = index_pool(network, settings, self.model.follows_animals)
        self.index_species = species.chosen(settings.index_species, "index_species")

        count = SYNTHETIC_TABLES if network.observed else 1
        networks = [extended(network, settings.seed, number, progress) for number in range(count)]
        find_places = lru_cache(maxsize=1)(partial(Places, network.farms))
        self.within = disease.spread_within_herds(settings, species)
        self.local = None
        if settings.local_spread:
            self.local = disease.local_spread(settings, find_places(), networks)
        self.background = disease.background(settings)
        periods = disease.periods(settings, species, self.days)
        self._in_cohorts = [kind for kind, period in periods.items() if period.has_memory]
        self.course = list(disease.course(settings, periods, bool(species.names)))

        beforehand = settings.chosen_beforehand(network, species, progress)
        share = np.outer(beforehand, settings.dosed(species)).ravel() * settings.vaccine_efficacy
        herd = species.herds(network.farms).ravel()
        self._untouched = Untouched(herd, share if beforehand.any() else None)
        self.routines = []
        for own in networks:
            schedule = Schedule(own, len(species))
            service = Service(own, schedule, species, settings.detects, beforehand, find_places)
            self.routines.append(self._routine(service))
        first = self.routines[0]
        self.schedule, self.response = first.schedule, first.response
        self.movement, self.steps = first.movement, first.steps

    def index_cases(self, network: Network) -> IndexCases:
        """The index cases that the settings ask for."""
        return index_cases(network, self.settings, self.pool, self.model.follows_animals)

    def herds(self, runs: range, stream: int = 0) -> Herds:
        """The state of these runs before their index cases."""
        untouched, follows_animals = self._untouched.copy(), self.model.follows_animals
        herds = Herds(untouched, len(self.species), follows_animals, self._in_cohorts, runs)
        herds.values = self.drawn(runs, stream)
        return herds

    def drawn(self, runs: range, stream: int = 0) -> dict[str, Numbers]:
        """The uncertain values of these runs. They depend only on the seed and the run's number."""
        values = {}
        for name, (low, high) in self.ranges.items():
            path = _VALUES, stream, UNCERTAIN.index(name)
            bits = PCG64(SeedSequence(self.settings.seed, spawn_key=path)).advance(runs.start)
            values[name] = low * (high / low) ** Generator(bits).random(len(runs))
        return values

    def most_reached(self) -> int:
        """About the most farms that a run with one infected farm can come to hold in a day."""
        outside = int(disease.extremes(self.settings, "background").high * self.farms)
        phi, alpha = (disease.extremes(self.settings, name) for name in ("phi", "alpha"))
        local = self.local.most_reached(phi.high, alpha.low) if self.local else 0
        return max(self.response.most_neighbours, local + outside)

    def _routine(self, service: Service) -> Routine:
        response = Response(self.settings, service)
        movement = self._movement(service, response)
        spread = [step for step in (self.within, self.local, self.background) if step]
        evening = response.at(Moment.SIGNS, Moment.DETECTION, Moment.ORDERS, Moment.WORK)
        steps = [*response.at(Moment.MORNING), movement, *spread, *self.course, *evening]
        return Routine(service.schedule, response, movement, steps)

    def _movement(self, service: Service, response: Response) -> MoveAnimals | MoveInfection:
        settings, network = self.settings, service.network
        risks = np.ones(len(network.purposes))
        for name, factor in numbers_by_name(settings.purpose_risk, "purpose_risk").items():
            risks[purpose_numbers(network.purposes, [name], "purpose-risk")] = factor
        if self.model.follows_animals:
            arrive_infected = risks if settings.purpose_risk else None
            in_transit = self.within if settings.transport == "binomial" else None
            return MoveAnimals(service.schedule, arrive_infected, response.blocks, in_transit)
        herds_matter = settings.detects or bool(settings.local_size)
        return MoveInfection(
            service.schedule,
            disease.fixed_values(settings)["probability"],
            risks,
            per_animal=settings.model == "head-count",
            same_day=settings.same_day_spread,
            blocks=response.blocks,
            counts_head=herds_matter and network.has_herds and network.has_quantities,
        )
