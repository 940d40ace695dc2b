"""All that the runs of a job share: the model, the schedule and the steps of a day."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..control.response import Response
from ..engine.herds import Herds, Step, Untouched
from ..engine.models import MODELS
from ..engine.schedule import Schedule
from ..engine.stages import Stages
from ..engine.steps.animal_movement import MoveAnimals
from ..engine.steps.farm_movement import MoveInfection
from ..engine.steps.herd_spread import SpreadWithinHerds
from ..engine.steps.local_spread import LocalSpread
from ..engine.steps.progression import (
    BecomeInfectious,
    LoseImmunity,
    Recover,
    Turnover,
    admit_new_cases,
)
from ..geography import Places
from ..intake.columns.purposes import purpose_numbers
from ..network import Kind, Network
from ..progress import Progress
from .index_cases import IndexCases, index_cases, index_pool
from .requirements import NEED_PLACES, check_data, purpose_factors
from .settings import Settings


class Plan:
    """It never changes, so threads share it, and a Dask worker gets it once.

    It holds neither the farms' codes nor their names.
    """

    def __init__(
        self, network: Network, settings: Settings, progress: Progress | None = None
    ) -> None:
        name = settings.model_for(network)
        settings = settings.seeded().replace(model=name, start=network.start, end=network.end)
        check_data(settings, name, network)
        self.settings = settings
        self.model = MODELS[name]
        self.days = network.days
        self.farms = len(network.farms)
        self.stages = Stages(settings, network.days)
        self.schedule = Schedule(network)
        self.pool = index_pool(network, settings, self.model.follows_animals)
        places = Places(network.farms) if any(map(settings.is_set, NEED_PLACES)) else None
        self.response = Response(network, settings, self.schedule, places, progress)
        self._untouched = Untouched(network.farms.herd, self.response.immune_share)
        self.steps: list[Step] = [
            self._movement(network, name),
            *self._spread(places),
            *self._progress(),
            *self.response.steps,
        ]

    def index_cases(self, network: Network) -> IndexCases:
        """The index cases that the settings ask for."""
        return index_cases(network, self.settings, self.pool, self.model.follows_animals)

    def herds(self, runs: range) -> Herds:
        """The state of these runs before their index cases."""
        return Herds(self.stages, self._untouched.copy(), self.model.follows_animals, runs)

    def _movement(self, network: Network, model: str) -> Step:
        settings, movements, blocks = self.settings, network.movements, self.response.blocks
        risks = np.ones(len(network.purposes))
        for name, factor in purpose_factors(settings).items():
            risks[purpose_numbers(network.purposes, [name], "purpose-risk")] = factor
        if self.model.follows_animals:
            return MoveAnimals(self.schedule, risks if settings.purpose_risk else None, blocks)
        chance = np.minimum(settings.probability * risks, 1)[movements.purpose]
        if model == "head-count":
            chance = 1 - (1 - chance) ** movements.quantity
        chance[movements.kind != Kind.TRADE] = 0
        counts_head = settings.detects and network.has_herds and network.has_quantities
        return MoveInfection(self.schedule, chance, settings.same_day_spread, blocks, counts_head)

    def _spread(self, places: Places | None) -> Iterator[Step]:
        if self.model.within_herd:
            strength = getattr(self.settings, self.model.strength)
            yield SpreadWithinHerds(self.model.within_herd, strength)
        if places and self.settings.local_spread:
            yield LocalSpread(places, *self.settings.local_spread)

    def _progress(self) -> Iterator[Step]:
        settings, stages = self.settings, self.stages
        if settings.immunity_days and stages.recovered is not None:
            recovered = slice(stages.recovered, stages.recovered + 1)
            yield LoseImmunity(recovered, np.array([1 / settings.immunity_days]))
        if settings.recovery_days:
            yield Recover(stages.infectious, stages.recovery_chances)
        if settings.latent_days:
            yield BecomeInfectious(stages.latent, stages.latent_chances)
        yield admit_new_cases
        if settings.turnover:
            yield Turnover(settings.turnover)
