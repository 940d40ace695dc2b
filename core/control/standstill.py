"""A standstill: after a run's first detection, movements stop everywhere for some days."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers
from ..engine.herds import Herds
from ..engine.schedule import Schedule
from ..intake.columns.purposes import purpose_numbers
from ..language import tr_later
from ..options import setting
from .detection import alert_from
from .measure import DETECTORS, Measure, Moment, Service, Steps, days
from .restrictions import Restrictions
from .zones import RESTRICTIONS


@dataclass(frozen=True, init=False)
class Standstill(Measure):
    """How long it lasts, and which GTAs it stops."""

    standstill_days: int | None = days(
        tr_later("Standstill"),
        tr_later("No movement happens for this long after the first detection."),
        RESTRICTIONS,
        needs=[DETECTORS],
    )
    standstill_purpose: tuple[str, ...] = setting(
        "text",
        tr_later("Standstill only for"),
        tr_later("The purposes that the standstill stops. None stops them all."),
        many=True,
        group=RESTRICTIONS,
        needs=[("standstill_days",)],
        uses="purposes",
    )

    def control_steps(self, service: Service) -> Steps:
        if not self.standstill_days:
            return
        network = service.network
        stops = network.movements.travels
        if names := self.standstill_purpose:
            named = purpose_numbers(network.purposes, names, "standstill-purpose")
            stops &= np.isin(network.movements.purpose, named)
        step = StopTrade(service.schedule, self.standstill_days, stops)
        service.bans.append(step.blocks)
        yield Moment.MORNING, step


@dataclass(frozen=True)
class StopTrade:
    """The standstill. It stops too many GTAs to list them, so the step only counts them."""

    schedule: Schedule
    days: int
    stops: Flags  # for each GTA

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        run = self._in_force(alert_from(herds), day).nonzero()[0]
        stopped = np.full(len(run), self.stops[self.schedule.on(day)].sum())
        Restrictions.movements_blocked.add(herds, run, stopped)

    def blocks(self, herds: Herds, gta: Integers, run: Integers) -> Flags:
        """Whether each GTA is stopped in its run."""
        day = self.schedule.movements.day[gta]
        return self.stops[gta] & self._in_force(alert_from(herds)[run], day)

    def _in_force(self, starts: Integers, day: Integers | int) -> Flags:
        return (starts > 0) & (starts <= day) & (day < starts + self.days)
