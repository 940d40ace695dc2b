"""The state of a batch of runs: only the herds that infection or vaccination has touched."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple, Union, cast

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ..arrays import Integers
from ..progress import Progress
from .run_table import Column, RunTable, SomeTable
from .stages import Stages

NEVER = -2
ROUTES = ("movement", "local")
MOVEMENT, LOCAL = range(len(ROUTES))

Rows = Union[Integers, slice]
Step = Callable[[int, "Herds", Generator], None]
"""One step of the day: it takes the day, changes the herds, and keeps nothing itself."""


class Transmissions(NamedTuple):
    """Farms that turned infected, each with the farm that is credited."""

    origin: Integers
    row: Integers
    route: int


@dataclass
class Untouched:
    """Each farm as it is in the runs that have no row for it."""

    herd: NDArray[np.int64]  # as the GTAs give it
    immune_share: NDArray[np.float64] | None  # of the farms vaccinated beforehand

    def copy(self) -> Untouched:
        """One that can change apart from this."""
        share = None if self.immune_share is None else self.immune_share.copy()
        return Untouched(self.herd.copy(), share)


class Herds(RunTable):
    """A row for each farm and run. In the farm models every herd is one animal: the farm."""

    infected = Column(np.int32)  # latent, infectious or new today
    new_cases = Column(np.int32)  # infected today, and in no stage until the day's progress
    first_day = Column(np.int16, NEVER)
    infected_on = Column(np.int16, NEVER)  # the day of its latest transmission
    turned_in = Column(np.int32, NEVER)  # the wave that infected it, until it sends animals
    recorded = Column(np.bool_)  # infected in the latest record
    surplus = Column(np.int64)  # over the untouched herd, as control kept or lost animals
    detected_on = Column(np.int16, NEVER)
    culled_on = Column(np.int16, NEVER)

    def __init__(
        self, stages: Stages, untouched: Untouched, follows_animals: bool, runs: range
    ) -> None:
        super().__init__(len(untouched.herd))
        self.stages = stages
        self.untouched = untouched
        self.follows_animals = follows_animals
        self.runs = runs  # as the job numbers them; the column `run` counts from 0
        self.transmissions: list[Transmissions] = []  # today's
        self.check_cancelled = Progress().check  # for a step that can take long
        self.cells["counts"], self.blanks["counts"] = np.zeros((stages.count, 0), np.int32), 0
        self._by_run: dict[str, Integers] = {}
        self._tables: dict[type[RunTable], RunTable] = {}

    @property
    def farm(self) -> Integers:
        """Each row's farm."""
        return self.item

    @property
    def counts(self) -> Integers:
        """Animals by stage and row. It has spare rows, so always index it by rows."""
        return self.cells["counts"]

    @property
    def ever_infected(self) -> NDArray[np.bool_]:
        """Which rows have been infected at any moment."""
        return self.first_day != NEVER

    def infected_rows(self) -> Integers:
        """The rows that hold a latent or infectious animal."""
        return (self.infected > 0).nonzero()[0]

    def rows_detected_on(self, day: int) -> Integers:
        """The rows that were found on a day."""
        return (self.detected_on == day).nonzero()[0]

    def head(self, rows: Rows) -> Integers:
        """The animals on these farms."""
        head = self.untouched.herd.take(self.item[rows])
        return head + self.surplus[rows] if "surplus" in self.cells else head

    def size(self, rows: Rows) -> Integers:
        """The herds as the model sees them."""
        if self.follows_animals:
            return self.head(rows)
        return (self.culled_on[rows] == NEVER).astype(np.int64)

    def infectious(self, rows: Integers) -> Integers:
        """The animals that spread infection."""
        return _sum(self.counts[self.stages.infectious], rows)

    def susceptible(self, rows: Rows) -> Integers:
        """The animals that can be infected."""
        susceptible = self.size(rows)
        susceptible -= self.infected[rows]
        for immune in self.counts[self.stages.infected.stop :]:
            susceptible -= immune[rows]
        return susceptible

    def touch(self, farm: Integers, run: Integers, rng: Generator) -> Integers:
        """The rows of these farms, which start as the untouched herd where they are new."""
        before = self.rows
        rows = self.add(farm, run)
        if self.untouched.immune_share is not None:
            new = np.arange(before, self.rows)
            share = self.untouched.immune_share[self.item[new]]
            self.counts[self.stages.vaccinated, new] = rng.binomial(self.size(new), share)
        return rows

    def set_counts(self, rows: Integers, counts: Integers) -> None:
        """Replace the animals in each stage of distinct rows, which have no new cases."""
        counts = counts.astype(np.int32)
        for stage, animals in zip(self.counts, counts):
            stage[rows] = animals
        self.infected[rows] = counts[self.stages.infected].sum(axis=0, dtype=np.int32)

    def infect(self, rows: Integers, cases: Integers | int) -> None:
        """Infect susceptible animals of distinct rows."""
        self.new_cases[rows] += cases
        self.infected[rows] += cases

    def empty(self, rows: Integers, day: int) -> None:
        """Remove every animal from these farms."""
        if self.follows_animals:
            self.surplus[rows] -= self.head(rows)
        self.counts[:, rows] = self.infected[rows] = 0
        self.culled_on[rows] = day

    def by_run(self, name: str) -> Integers:
        """A whole number for each run, from 0, such as one of the outcome's measures."""
        if name not in self._by_run:
            self._by_run[name] = np.zeros(len(self.runs), np.int64)
        return self._by_run[name]

    def count_in(self, name: str, run: Integers, amounts: NDArray[Any] | None = None) -> None:
        """Add each amount, or 1, to its run's number."""
        self.by_run(name)[:] += np.bincount(run, amounts, len(self.runs)).astype(np.int64)

    def table(self, kind: type[SomeTable]) -> SomeTable:
        """These runs' table of that kind, where a step keeps what it knows of any farm."""
        if kind not in self._tables:
            self._tables[kind] = kind(len(self.untouched.herd))
        return cast(SomeTable, self._tables[kind])

    def weight(self) -> int:
        """Roughly the bytes that these runs take."""
        others = sum(table.rows for table in self._tables.values())
        return self.rows * (64 + 4 * self.stages.count) + others * 48

    def of_runs(self, runs: range) -> Herds:
        part = super().of_runs(runs)
        own = slice(runs.start, runs.stop)
        part.runs = self.runs[own]
        part.untouched = self.untouched.copy()
        part.transmissions = []
        part._by_run = {name: values[own].copy() for name, values in self._by_run.items()}
        part._tables = {kind: table.of_runs(runs) for kind, table in self._tables.items()}
        return part


def _sum(counts: Integers, rows: Integers) -> Integers:
    return counts[0].take(rows) if len(counts) == 1 else counts.take(rows, axis=1).sum(axis=0)
