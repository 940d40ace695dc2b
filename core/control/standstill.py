"""A standstill: after a run's first detection, movements stop everywhere for some days."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.random import Generator

from ..arrays import Flags, Integers
from ..engine.herds import Herds
from ..engine.schedule import Schedule


@dataclass(frozen=True)
class Standstill:
    """It stops too many GTAs to list them, so it keeps only the day on which it starts."""

    schedule: Schedule
    days: int
    stops: Flags  # for each GTA

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        tomorrow, starts = day + 1, herds.by_run("standstill_starts")
        runs = herds.run[herds.rows_detected_on(day)]
        starts[runs[starts[runs] == 0]] = tomorrow
        if tomorrow < self.schedule.days:
            stopped = self.stops[self.schedule.on(tomorrow)].sum()
            herds.by_run("movements_blocked")[self._in_force(starts, tomorrow)] += stopped

    def blocks(self, herds: Herds, gta: Integers, run: Integers) -> Flags:
        """Whether each GTA is stopped in its run."""
        starts = herds.by_run("standstill_starts")[run]
        return self.stops[gta] & self._in_force(starts, self.schedule.movements.day[gta])

    def _in_force(self, starts: Integers, day: Integers | int) -> Flags:
        return (starts > 0) & (starts <= day) & (day < starts + self.days)
