"""How a control measure is declared: its settings, their needs, its counters and its steps."""

from __future__ import annotations

import enum
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..arrays import Flags, Integers
from ..clean_network import Network
from ..engine.herds import NEVER, Herds, Step
from ..engine.run_table import Column
from ..engine.schedule import Schedule
from ..engine.species import Species
from ..geography import Neighbourhood, Places
from ..language import tr_later
from ..options import Options, setting

DETECTORS = (
    "detect_days",
    "detect_infectious",
    "detect_latent",
    "detect_share",
    "first_detect_days",
)
"""The settings that can find a first farm. A response needs one of them."""

Needs = list[tuple[str, ...]]
"""What a setting has no effect without: at least one setting of each tuple."""


class Moment(enum.IntEnum):
    """When in the day a step of control acts."""

    MORNING = enum.auto()  # before the GTAs
    SIGNS = enum.auto()  # the rest come after the disease's steps, in this order
    DETECTION = enum.auto()
    ORDERS = enum.auto()  # restrictions, and who joins a queue
    WORK = enum.auto()  # the teams spend the day's capacity


Steps = Iterator[tuple[Moment, Step]]
Ban = Callable[[Herds, Integers, Integers], Flags]
"""Whether a restriction stops each of some GTAs, of today or an earlier day, in its run."""


@dataclass
class Service:
    """What the animal health service has to work with. A measure builds its steps from it."""

    network: Network
    schedule: Schedule
    species: Species
    detects: bool  # whether any farm can be
    beforehand: Flags  # the farms vaccinated before the first day
    find_places: Callable[[], Places]
    bans: list[Ban] = field(default_factory=list)  # a measure adds its own
    most_neighbours = 1  # the most rows that one detection can add

    def ring(self, km: float) -> Neighbourhood:
        """The farms within a radius of any farm, for a measure that lists them."""
        ring = self.find_places().within(km)
        self.most_neighbours = max(self.most_neighbours, int(ring.candidates().max(initial=1)))
        return ring


class Counter:
    """A line of `outcomes.csv`: a whole number for each run. It is an attribute of its measure."""

    def __init__(self, label: str, *, by_species: bool = False) -> None:
        self.label, self.by_species = label, by_species

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def add(self, herds: Herds, run: Integers, amounts: Integers | None = None) -> None:
        """Count each amount, or 1, in its run. By species, there is an amount for each herd."""
        if self.by_species and amounts is not None:
            herds.count_animals(self.name, run, amounts)
        else:
            herds.count_in(self.name, run, amounts)


@dataclass(frozen=True, init=False)
class Measure(Options):
    """A control measure. Its fields are its settings, and its `Counter`s are what it reports."""

    def __init_subclass__(cls) -> None:
        if Measure in cls.__bases__ and "control_steps" not in vars(cls):
            raise TypeError(f"the measure {cls.__name__} has no control_steps")

    def control_steps(self, service: Service) -> Steps:
        """The steps that these settings turn on. A step keeps all its state in the herds."""
        return iter(())


def stopped(bans: list[Ban], herds: Herds, gta: Integers, run: Integers) -> Flags:
    """Whether any of the bans stops each GTA."""
    return np.any([ban(herds, gta, run) for ban in bans], axis=0)


def newly_detected(herds: Herds, answer: str) -> Integers:
    """The detected rows that have not had this answer yet. They have, once this returns.

    Mostly they are today's. But runs that go on under another response bring their earlier ones.
    """
    answered = Column(bool, name=f"answered by {answer}").of(herds)
    rows = ((herds.detected_on != NEVER) & ~answered).nonzero()[0]
    answered[rows] = True
    return rows


def share(
    label: str, help: str, group: str, default: float | None = None, *, needs: Needs, **more: Any
) -> Any:
    """A measure's setting that is a chance or a share. `more` is as for any `setting`."""
    details = {"minimum": 0, "maximum": 1, **more}
    return setting("number", label, help, default, group=group, needs=needs, **details)


def days(
    label: str, help: str, group: str, default: int | None = None, *, needs: Needs, **more: Any
) -> Any:
    """One in days."""
    details = {"minimum": 0, "maximum": 100_000, "unit": tr_later("days"), **more}
    return setting("integer", label, help, default, group=group, needs=needs, **details)


def km(label: str, help: str, group: str, *, needs: Needs, **more: Any) -> Any:
    """A radius, which makes the job ask for the farms' places."""
    details = {"minimum": 0, "maximum": 20_000, "unit": "km", "acts_at_zero": True, **more}
    return setting("number", label, help, group=group, needs=needs, uses="places", **details)


def farms(label: str, help: str, group: str, *, needs: Needs) -> Any:
    """A number of farms."""
    details = {"minimum": 0, "maximum": 5_000_000, "unit": tr_later("farms")}
    return setting("integer", label, help, group=group, needs=needs, **details)


def head(label: str, help: str, group: str, *, needs: Needs) -> Any:
    """A number of animals, which makes the job ask for the herds."""
    details = {"minimum": 0, "maximum": 2_000_000_000, "unit": tr_later("animals")}
    return setting("integer", label, help, group=group, needs=needs, uses="herds", **details)
