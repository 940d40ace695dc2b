"""Culling: detected farms are emptied, and then their neighbours and buyers, as capacity allows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..engine.herds import NEVER, Herds
from ..engine.run_table import Column
from ..geography import Neighbourhood, Places
from ..language import tr_later
from ..options import setting
from .measure import (
    DETECTORS,
    Counter,
    Measure,
    Moment,
    Service,
    Steps,
    farms,
    head,
    km,
    newly_detected,
)
from .queues import Capacity, Queue
from .restrictions import Quarantine
from .tracing import CULLING, Partners

CAPACITIES = ("cull_per_day", "cull_animals_per_day")


@dataclass(frozen=True, init=False)
class Culling(Measure):
    """The teams' capacity, and which farms are culled besides the detected ones."""

    farms_culled = Counter(tr_later("Farms culled"))
    animals_culled = Counter(tr_later("Animals culled"), by_species=True)

    cull_per_day: int | None = farms(
        tr_later("Culling capacity per day"),
        tr_later("Detected farms emptied each day, longest waiting first."),
        CULLING,
        needs=[DETECTORS],
    )
    cull_animals_per_day: int | None = head(
        tr_later("Animals culled per day"),
        tr_later("The capacity in head. With one in farms too, both bind."),
        CULLING,
        needs=[DETECTORS],
    )
    cull_km: float | None = km(
        tr_later("Pre-emptive culling"),
        tr_later("Farms this near a detected one are closed, and culled after all detected ones."),
        CULLING,
        needs=[CAPACITIES],
    )
    cull_contacts: bool = setting(
        "flag",
        tr_later("Cull the buyers too"),
        tr_later("So are the farms that got animals from a detected one in the days traced."),
        group=CULLING,
        needs=[CAPACITIES, ("trace_days",)],
    )

    def control_steps(self, service: Service) -> Steps:
        if not (self.cull_per_day or self.cull_animals_per_day):
            return
        places, days = service.find_places(), vars(self)["trace_days"]
        ring = None if self.cull_km is None else service.ring(self.cull_km)
        buyers = Partners(service, days, sellers=False) if self.cull_contacts else None
        yield Moment.ORDERS, Condemn(places, ring, buyers)
        yield Moment.WORK, Cull(Capacity(self.cull_per_day, self.cull_animals_per_day))


class Condemned(Queue):
    """The farms to cull."""

    detected_on = Column(np.int32, np.iinfo(np.int32).max)


@dataclass(frozen=True)
class Condemn:
    """Detected farms join the queue. So do their neighbours and buyers, which are closed."""

    places: Places
    ring: Neighbourhood | None
    buyers: Partners | None

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        answer = f"culling within {self.ring and self.ring.km} km, buyers {bool(self.buyers)}"
        rows, queue = newly_detected(herds, answer), herds.table(Condemned)
        entries = queue.add(herds.farm[rows], herds.run[rows])
        queue.detected_on[entries], queue.km[entries] = herds.detected_on[rows], 0
        queue.left[entries] = herds.culled_on[rows] != NEVER
        before = queue.rows
        if self.ring:
            queue.join_rings(herds, rows, self.ring)
        for row, buyer in self.buyers.of(herds, rows) if self.buyers else ():
            queue.join(buyer, herds.run[row], self.places.km(herds.farm[row], buyer))
        Quarantine(self.places.tiles).close(herds, queue.item[before:], queue.run[before:])


@dataclass(frozen=True)
class Cull:
    """Detected farms go first, the longest waiting ahead. Then come the others, nearest first."""

    capacity: Capacity

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        queue = herds.table(Condemned)
        waiting = (~queue.left).nonzero()[0]
        done = self.capacity.serve(
            day,
            queue,
            waiting,
            lambda entries: queue.head(herds, entries).sum(axis=1),
            queue.detected_on[waiting],
        )
        run = queue.run[done]
        Culling.farms_culled.add(herds, run)
        Culling.animals_culled.add(herds, run, queue.head(herds, done).ravel())
        herds.empty(herds.touch(queue.item[done], run, rng), day)
