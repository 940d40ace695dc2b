"""Tracing: the recent trading partners of a detected farm are inspected the next day."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Integers, expand, in_parts
from ..clean_network import Kind
from ..engine.herds import Herds
from ..engine.run_table import ABSENT
from ..language import tr_later
from .detection import findable
from .measure import DETECTORS, Measure, Moment, Service, Steps, days, share, stopped

CULLING = tr_later("Tracing and culling")


@dataclass(frozen=True, init=False)
class Tracing(Measure):
    """How far back the GTAs are followed, and how well a visit sees."""

    trace_days: int | None = days(
        tr_later("Trace back"),
        tr_later("Farms that traded with a detected one in these last days are inspected."),
        CULLING,
        needs=[DETECTORS],
    )
    test_sensitivity: float = share(
        tr_later("Sensitivity of a visit"),
        tr_later("Chance that a visit finds a farm that is infected."),
        CULLING,
        1.0,
        needs=[("trace_days",)],
    )

    def control_steps(self, service: Service) -> Steps:
        if self.trace_days:
            partners = Partners(service, self.trace_days, sellers=True)
            yield Moment.DETECTION, VisitPartners(partners, self.test_sensitivity)


class Partners:
    """The farms that bought from a farm, and those that sold to it. A blocked GTA is no contact."""

    def __init__(self, service: Service, days: int, *, sellers: bool) -> None:
        self._bans, self._days, self._window = service.bans, days, service.schedule.days
        movements = service.schedule.movements
        gta = (movements.kind == Kind.TRADE).nonzero()[0]
        farm, partner = movements.origin[gta], movements.destination[gta]
        if sellers:
            gta, farm, partner = np.tile(gta, 2), np.append(farm, partner), np.append(partner, farm)
        key = farm.astype(np.int64) * self._window + movements.day[gta]
        order = key.argsort(kind="stable")
        self._farm_days, self._gta, self._partner = key[order], gta[order], partner[order]

    def of(self, herds: Herds, rows: Integers) -> Iterator[tuple[Integers, Integers]]:
        """In parts, each detected row with each partner in the days up to its detection."""
        day_zero = herds.farm[rows].astype(np.int64) * self._window
        end = herds.detected_on[rows].astype(np.int64) + 1
        first = self._farm_days.searchsorted(day_zero + np.maximum(end - self._days, 0))
        count = self._farm_days.searchsorted(day_zero + end) - first
        for part in in_parts(count):
            position, contact = expand(first[part], count[part])
            row = rows[part][position]
            happened = ~stopped(self._bans, herds, self._gta[contact], herds.run[row])
            yield row[happened], self._partner[contact[happened]]


@dataclass(frozen=True)
class VisitPartners:
    """The partners of yesterday's detections get one visit each, however many GTAs lead to them."""

    partners: Partners
    sensitivity: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        visited = np.zeros(herds.rows, bool)
        for row, farm in self.partners.of(herds, (herds.detected_on == day - 1).nonzero()[0]):
            rows = herds.find(farm, herds.run[row])
            visited[rows[rows != ABSENT]] = True
        rows = (visited & findable(day, herds)).nonzero()[0]
        herds.detected_on[rows[rng.random(len(rows)) < self.sensitivity]] = day
