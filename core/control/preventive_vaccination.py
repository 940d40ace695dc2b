"""Vaccination beforehand: chosen farms are protected from before the first day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags
from ..engine.herds import Herds
from ..errors import InputError
from ..intake.code_list import read_code_list
from ..language import tr
from ..network import Network
from ..progress import Progress
from .settings import ControlSettings


def chosen_farms(network: Network, settings: ControlSettings, progress: Progress | None) -> Flags:
    """The farms that are named, those in the file and the top-ranked, together."""
    farms = network.farms
    chosen = np.zeros(len(farms), bool)
    chosen[farms.numbers(settings.vaccinated, "vaccinated")] = True
    if settings.vaccinated_file:
        chosen[farms.numbers(read_code_list(settings.vaccinated_file), "vaccinated-file")] = True
    if settings.vaccinated_top:
        from ..trade.measures.catalogue import measure  # it needs networkx

        if settings.vaccinated_by.startswith("animals") and not network.has_quantities:
            message = tr("The setting vaccinated-by needs the number of animals on each GTA.")
            raise InputError(message)
        rank = np.argsort(-measure(network, settings.vaccinated_by, progress), kind="stable")
        chosen[rank[: settings.vaccinated_top]] = True
    return chosen


@dataclass(frozen=True)
class CountBeforehand:
    """The cost, the same in every run. The protection comes with each herd's first touch."""

    farms: int
    animals: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        if day == 0:
            herds.by_run("farms_vaccinated")[:] += self.farms
            herds.by_run("animals_vaccinated")[:] += self.animals
