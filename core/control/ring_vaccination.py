"""Ring vaccination: farms near a detected one queue, nearest first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, first_of_each
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT, Column, RunTable
from ..geography import Neighbourhood


class Queue(RunTable):
    """Every farm that has been inside a ring."""

    km = Column(np.float64, np.inf)  # to the nearest detected farm
    served = Column(np.bool_)  # vaccinated, or passed over
    vaccinated_on = Column(np.int32, NEVER)


@dataclass(frozen=True)
class VaccinateRings:
    """A farm that is detected, or was vaccinated beforehand, is passed over."""

    ring: Neighbourhood
    per_day: int | None
    delay_days: int
    efficacy: float
    beforehand: Flags  # for each farm

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        queue = herds.table(Queue)
        self._join(day, herds, queue)
        self._vaccinate(day, herds, queue)
        if day >= self.delay_days:
            due = (queue.vaccinated_on == day - self.delay_days).nonzero()[0]
            rows = herds.touch(queue.item[due], queue.run[due], rng)
            immune = rng.binomial(herds.susceptible(rows), self.efficacy)
            herds.counts[herds.stages.vaccinated][rows] += immune

    def _join(self, day: int, herds: Herds, queue: Queue) -> None:
        rows = herds.rows_detected_on(day)
        for position, farms, km in self.ring.around_in_parts(herds.farm[rows]):
            entries = queue.add(farms, herds.run[rows[position]])
            np.minimum.at(queue.km, entries, km)
            queue.served[
                entries[self.beforehand[farms] | (farms == herds.farm[rows[position]])]
            ] = True

    def _vaccinate(self, day: int, herds: Herds, queue: Queue) -> None:
        due = (~queue.served).nonzero()[0]
        if self.per_day is not None:
            due = due[first_of_each(queue.run[due], self.per_day, queue.km[due], queue.item[due])]
        queue.served[due] = True
        queue.vaccinated_on[due] = day
        farms, run = queue.item[due], queue.run[due]
        head, rows = herds.untouched.herd[farms], herds.find(farms, run)
        head[rows != ABSENT] = herds.head(rows[rows != ABSENT])
        herds.count_in("farms_vaccinated", run)
        herds.count_in("animals_vaccinated", run, head)
