"""Vaccination: of rings around detected farms, and of chosen farms before the first day."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers, Numbers
from ..clean_network import Network
from ..engine.herds import VACCINATED, Herds
from ..engine.species import Species
from ..errors import InputError
from ..geography import Neighbourhood
from ..intake.code_list import read_code_list
from ..language import tr, tr_later
from ..options import named, setting
from ..progress import Progress
from .measure import (
    DETECTORS,
    Counter,
    Measure,
    Moment,
    Service,
    Steps,
    days,
    farms,
    head,
    km,
    newly_detected,
    share,
)
from .queues import Capacity, Queue
from .restrictions import Quarantine

VACCINATION = tr_later("Vaccination")
RANKINGS = (
    "in_degree",
    "out_degree",
    "gtas_in",
    "gtas_out",
    "animals_in",
    "animals_out",
    "betweenness",
    "closeness",
    "static_neighbourhood",
    "dynamic_neighbourhood",
    "weighted_neighbourhood",
    "ingoing_chain",
    "outgoing_chain",
)
_RINGS = ("vaccinate_km",)
_ANY = (*_RINGS, "vaccinated", "vaccinated_file", "vaccinated_top")


@dataclass(frozen=True, init=False)
class Vaccination(Measure):
    """Who is vaccinated, how fast, and how well it protects."""

    farms_vaccinated = Counter(tr_later("Farms vaccinated"))
    animals_vaccinated = Counter(tr_later("Animals vaccinated"), by_species=True)

    vaccinate_km: float | None = km(
        tr_later("Ring vaccination"),
        tr_later("Farms this near a detected one queue for vaccination, nearest first."),
        VACCINATION,
        needs=[DETECTORS],
    )
    vaccinate_per_day: int | None = farms(
        tr_later("Vaccination capacity per day"),
        tr_later("Blank is no limit."),
        VACCINATION,
        needs=[_RINGS],
    )
    vaccinate_animals_per_day: int | None = head(
        tr_later("Animals vaccinated per day"),
        tr_later("The capacity in head. With one in farms too, both bind."),
        VACCINATION,
        needs=[_RINGS],
    )
    vaccine_delay_days: int = days(
        tr_later("Delay to protection"),
        tr_later("From ring vaccination until it protects."),
        VACCINATION,
        0,
        needs=[_RINGS],
    )
    vaccine_efficacy: float = share(
        tr_later("Vaccine efficacy"),
        tr_later("Chance that vaccination makes a susceptible animal, or farm, immune."),
        VACCINATION,
        0.9,
        needs=[_ANY],
    )
    vaccinate_species: tuple[str, ...] = setting(
        "text",
        tr_later("Species to vaccinate"),
        tr_later("None chosen is all of them."),
        many=True,
        group=VACCINATION,
        needs=[("by_species",), _ANY],
    )
    vaccinated: tuple[str, ...] = setting(
        "code",
        tr_later("Farms vaccinated beforehand"),
        tr_later("Codes of farms that are protected before the first day."),
        many=True,
        group=VACCINATION,
        needs=[],
    )
    vaccinated_file: str | None = setting(
        "file",
        tr_later("File of vaccinated farms"),
        tr_later("A text file with one farm code on each line."),
        group=VACCINATION,
        needs=[],
    )
    vaccinated_top: int | None = farms(
        tr_later("Vaccinate the top-ranked"),
        tr_later("This many farms, highest in a network measure, are protected beforehand."),
        VACCINATION,
        needs=[],
    )
    vaccinated_by: str = setting(
        "choice",
        tr_later("Rank them by"),
        tr_later("The network measure that ranks the farms to vaccinate beforehand."),
        "in_degree",
        choices=RANKINGS,
        group=VACCINATION,
        needs=[("vaccinated_top",)],
    )

    @property
    def vaccinates_beforehand(self) -> bool:
        """Whether any farm is protected before the first day."""
        return bool(self.vaccinated or self.vaccinated_file or self.vaccinated_top)

    def dosed(self, species: Species) -> Flags:
        """Which species are vaccinated."""
        return species.chosen(self.vaccinate_species, "vaccinate_species")

    def chosen_beforehand(
        self, network: Network, species: Species, progress: Progress | None
    ) -> Flags:
        """The farms that are named, those in the file and the top-ranked, together."""
        farms = network.farms
        chosen = np.zeros(len(farms), bool)
        chosen[farms.numbers(self.vaccinated, "vaccinated")] = True
        if self.vaccinated_file:
            chosen[farms.numbers(read_code_list(self.vaccinated_file), "vaccinated-file")] = True
        if self.vaccinated_top:
            from ..trade.measures.catalogue import measure  # it needs networkx

            if self.vaccinated_by.startswith("animals") and not network.has_quantities:
                message = tr("The setting {name} needs the number of animals on each GTA.")
                raise InputError(message.format(name=named("vaccinated_by")))
            rank = np.argsort(-measure(network, self.vaccinated_by, progress), kind="stable")
            chosen[rank[: self.vaccinated_top]] = True
        if self.vaccinate_species:
            chosen &= species.herds(farms) @ self.dosed(species) > 0
        return chosen

    def control_steps(self, service: Service) -> Steps:
        dosed = self.dosed(service.species)
        if self.vaccinates_beforehand:
            doses = service.species.herds(service.network.farms)[service.beforehand] * dosed
            yield Moment.MORNING, CountBeforehand(len(doses), doses.sum(axis=0))
        if self.vaccinate_km is not None:
            yield Moment.ORDERS, DrawRings(service.ring(self.vaccinate_km))
            capacity = Capacity(self.vaccinate_per_day, self.vaccinate_animals_per_day)
            quarantine = Quarantine(service.find_places().tiles)
            yield Moment.WORK, Vaccinate(capacity, dosed, service.beforehand, quarantine)
            yield Moment.WORK, Protect(self.vaccine_delay_days, self.vaccine_efficacy * dosed)


@dataclass(frozen=True)
class CountBeforehand:
    """The cost, the same in every run. The protection comes with each herd's first touch."""

    farms: int
    doses: Integers  # by species

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        if day == 0:
            run = np.arange(len(herds.runs))
            Vaccination.farms_vaccinated.add(herds, run, np.full(len(run), self.farms))
            Vaccination.animals_vaccinated.add(herds, run, np.tile(self.doses, len(run)))


class InRings(Queue):
    """Every farm that has been inside a ring."""


@dataclass(frozen=True)
class DrawRings:
    """The farms around each detected one join the queue."""

    ring: Neighbourhood

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = newly_detected(herds, f"vaccination within {self.ring.km} km")
        herds.table(InRings).join_rings(herds, rows, self.ring)


@dataclass(frozen=True)
class Vaccinate:
    """The nearest farms go first.

    A farm is passed over if it is detected, is to be culled, was vaccinated beforehand, or holds
    none of the species that were chosen.
    """

    capacity: Capacity
    dosed: Flags  # for each species
    beforehand: Flags  # for each farm
    quarantine: Quarantine

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        queue = herds.table(InRings)

        def doses(entries: Integers) -> Integers:
            return queue.head(herds, entries) @ self.dosed

        waiting = (~queue.left).nonzero()[0]
        farms = queue.item[waiting]
        passed = self.beforehand[farms] | self.quarantine.holds(herds, farms, queue.run[waiting])
        if not self.dosed.all():
            passed |= doses(waiting) == 0
        queue.left[waiting[passed]] = True
        done = self.capacity.serve(day, queue, waiting[~passed], doses)
        given = queue.head(herds, done) * self.dosed
        Vaccination.farms_vaccinated.add(herds, queue.run[done])
        Vaccination.animals_vaccinated.add(herds, queue.run[done], given.ravel())


@dataclass(frozen=True)
class Protect:
    """When the delay ends, the vaccine protects the susceptible animals then on the farm."""

    delay_days: int
    efficacy: Numbers  # for each species

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        if day < self.delay_days:
            return
        queue = herds.table(InRings)
        due = (queue.done_on == day - self.delay_days).nonzero()[0]
        herd = herds.herds_of(herds.touch(queue.item[due], queue.run[due], rng))
        immune = rng.binomial(herds.susceptible_of(herd), np.tile(self.efficacy, len(due)))
        VACCINATED.of(herds)[herd] += immune.astype(np.int32)
