"""Step 4 of the day: the control measures that the settings turn on, in their order."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Integers
from ..engine.herds import NEVER, Herds, Step
from ..engine.schedule import Schedule
from ..engine.steps.animal_movement import Blocks
from ..geography import Neighbourhood, Places
from ..intake.columns.purposes import purpose_numbers
from ..network import Network
from ..progress import Progress
from .culling import Cull
from .detection import DetectAfterDelay, DetectByChance, DetectByShare, DetectInZones
from .preventive_vaccination import CountBeforehand, chosen_farms
from .quarantine import quarantine
from .restrictions import Enforce
from .ring_vaccination import Queue, VaccinateRings
from .settings import ControlSettings
from .standstill import Standstill
from .tracing import TraceContacts
from .zones import Zones

CONTROL_MEASURES = (
    "farms_detected",
    "farms_culled",
    "farms_vaccinated",
    "animals_culled",
    "animals_vaccinated",
    "movements_blocked",
    "farm_days_restricted",
)


class Response:
    """With no control it has no step and blocks nothing, so it costs nothing."""

    def __init__(
        self,
        network: Network,
        settings: ControlSettings,
        schedule: Schedule,
        places: Places | None,
        progress: Progress | None,
    ) -> None:
        self.steps: list[Step] = []
        self.blocks: Blocks = None
        self.most_neighbours = 1  # the most farms that one detection can affect
        self.beforehand = chosen_farms(network, settings, progress)
        self.immune_share = None
        if settings.vaccinates_beforehand:
            self.immune_share = self.beforehand * float(settings.vaccine_efficacy)
            herds = network.farms.herd[self.beforehand]
            self.steps.append(CountBeforehand(len(herds), int(herds.sum())))
        if settings.detects:
            standstill = _standstill(network, settings, schedule)
            enforce = Enforce(schedule, network.movements.travels, standstill)
            self.blocks = enforce.blocks
            self.steps += [*_detection(settings, enforce), *self._reactions(settings, places)]
            self.steps += [standstill, enforce] if standstill else [enforce]

    def _reactions(self, settings: ControlSettings, places: Places | None) -> Iterator[Step]:
        yield quarantine
        radii = [km for km in (settings.protection_km, settings.surveillance_km) if km is not None]
        if places and radii:
            yield Zones(
                self._within(places, max(radii)), settings.protection_km, settings.zone_days
            )
        if settings.cull_per_day:
            yield Cull(settings.cull_per_day)
        if places and settings.vaccinate_km is not None:
            yield VaccinateRings(
                self._within(places, settings.vaccinate_km),
                settings.vaccinate_per_day,
                settings.vaccine_delay_days,
                settings.vaccine_efficacy,
                self.beforehand,
            )

    def _within(self, places: Places, km: float) -> Neighbourhood:
        neighbourhood = Neighbourhood(places, km)
        self.most_neighbours = max(self.most_neighbours, int(neighbourhood.candidates().max()))
        return neighbourhood


def _detection(settings: ControlSettings, enforce: Enforce) -> Iterator[Step]:
    if settings.detect_days is not None:
        yield DetectAfterDelay(settings.detect_days)
    if settings.detect_infectious or settings.detect_latent:
        yield DetectByChance(settings.detect_infectious or 0, settings.detect_latent or 0)
    if settings.detect_share is not None:
        yield DetectByShare(settings.detect_share)
    if settings.zone_detection:
        yield DetectInZones(settings.zone_detection)
    if settings.trace_days:
        yield TraceContacts(enforce, settings.trace_days)


def _standstill(
    network: Network, settings: ControlSettings, schedule: Schedule
) -> Standstill | None:
    stops = network.movements.travels
    if settings.standstill_purpose:
        named = purpose_numbers(network.purposes, settings.standstill_purpose, "standstill-purpose")
        stops &= np.isin(network.movements.purpose, named)
    return (
        Standstill(schedule, settings.standstill_days, stops) if settings.standstill_days else None
    )


def affected_farms(herds: Herds) -> dict[str, Integers]:
    """The farms detected, culled and ring-vaccinated, each once for every run in which it was."""
    queue = herds.table(Queue)
    return {
        "detected": herds.farm[herds.detected_on != NEVER],
        "culled": herds.farm[herds.culled_on != NEVER],
        "vaccinated": queue.item[queue.vaccinated_on != NEVER],
    }
