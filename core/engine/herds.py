"""The state of a batch of runs: only the farms that infection or control has touched."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple, Union, cast

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ..arrays import Flags, Integers, Numbers, members_of
from ..progress import Progress
from .cohorts import Cohorts
from .run_table import Column, RunTable, SomeTable
from .sampling import draw

NEVER = -2
ROUTES = ("movement", "local", "outside")
MOVEMENT, LOCAL, BACKGROUND = range(len(ROUTES))

# A herd's animals in each compartment. The susceptible ones are in none: they are the remainder.
COMPARTMENTS = LATENT, INFECTIOUS, RECOVERED, VACCINATED = tuple(
    Column(np.int32, wide=True, name=name)
    for name in ("latent", "infectious", "recovered", "vaccinated")
)

Some = Union[Integers, slice]
ALL = slice(None)
Step = Callable[[int, "Herds", Generator], None]
"""One step of the day: it takes the day, changes the herds, and keeps nothing itself."""


class Transmissions(NamedTuple):
    """Farms that turned infected, each with the farm that is credited, or OUTSIDE."""

    origin: Integers
    row: Integers
    route: int


@dataclass
class Untouched:
    """The herds as they are in the runs that have no row for their farm: by farm, then species."""

    herd: NDArray[np.int64]  # as the GTAs give it
    immune_share: Numbers | None  # where some were vaccinated beforehand

    def copy(self) -> Untouched:
        """One that can change apart from this."""
        share = None if self.immune_share is None else self.immune_share.copy()
        return Untouched(self.herd.copy(), share)


class Herds(RunTable):
    """A row for each touched farm and run. Its herds are numbered row × species + species.

    With one species, a herd's number is its row's. In the farm models every row has one herd of
    one animal: the farm.
    """

    cases = Column(np.int32, wide=True)  # latent, infectious or new today
    new_cases = Column(np.int32, wide=True)  # in no compartment until the day's progress
    surplus = Column(np.int64, wide=True)  # over the untouched herd, as control kept animals
    first_day = Column(np.int16, NEVER)
    infected_on = Column(np.int16, NEVER)  # the day of its latest transmission
    recorded = Column(np.bool_)  # infected in the latest record
    detected_on = Column(np.int16, NEVER)
    culled_on = Column(np.int16, NEVER)

    def __init__(
        self,
        untouched: Untouched,
        species: int,
        follows_animals: bool,
        in_cohorts: Collection[Column],
        runs: range,
    ) -> None:
        self.farms = len(untouched.herd) // species
        super().__init__(self.farms)
        self.untouched = untouched
        self.species = self.width = species
        self.follows_animals = follows_animals
        self.cohorts = {compartment.name: Cohorts() for compartment in in_cohorts}
        self.runs = runs  # as the job numbers them; the column `run` counts from 0
        self.values: dict[str, NDArray[Any]] = {}  # each run's own, in place of a fixed setting
        self.transmissions: list[Transmissions] = []  # today's
        self.still_working: Callable[[], None] = Progress().check  # a long step calls it often
        self._by_run: dict[str, Integers] = {}
        self._tables: dict[type[RunTable], RunTable] = {}

    # Farms

    @property
    def farm(self) -> Integers:
        """Each row's farm."""
        return self.item

    @property
    def infected(self) -> Integers:
        """Each row's latent and infectious animals, today's cases among them. Do not change it."""
        return self.by_row(self.cases, ALL)

    @property
    def ever_infected(self) -> Flags:
        """Which rows have been infected at any moment."""
        return self.first_day != NEVER

    def infected_rows(self) -> Integers:
        """The rows that hold a latent or infectious animal."""
        return (self.infected > 0).nonzero()[0]

    def head(self, rows: Some) -> Integers:
        """The animals on these farms."""
        return self._together(self.head_of(self.herds_of(rows)))

    def size(self, rows: Some) -> Integers:
        """The same, as the model sees it."""
        return self._together(self.size_of(self.herds_of(rows)))

    def infectious(self, rows: Some) -> Integers:
        """Their animals that spread infection."""
        return self.by_row(INFECTIOUS.of(self), rows)

    def susceptible(self, rows: Some) -> Integers:
        """Their animals that can be infected."""
        return self._together(self.susceptible_of(self.herds_of(rows)))

    def by_row(self, by_herd: Integers, rows: Some) -> Integers:
        """A column of the herds, summed over the species of these rows."""
        return self._together(by_herd[self.herds_of(rows)])

    def _together(self, by_herd: Integers) -> Integers:
        total = by_herd[:: self.species]
        for species in range(1, self.species):
            total = total + by_herd[species :: self.species]
        return total

    # Herds

    def herds_of(self, rows: Any) -> Any:
        """The herds of some rows, or of `ALL`, in turn. It serves for untouched farms too."""
        if self.species == 1 or isinstance(rows, slice):
            return rows
        return (rows[:, None] * self.species + np.arange(self.species)).ravel()

    def row_of(self, herd: Integers) -> Integers:
        """The row of each herd."""
        return herd if self.species == 1 else herd // self.species

    def untouched_twin(self, herd: Some) -> Integers:
        """Where each of these herds stands in `untouched`."""
        if self.species == 1 or isinstance(herd, slice):
            return self.herds_of(self.item[herd])
        row = herd // self.species
        return herd + (self.item[row] - row) * self.species

    def head_of(self, herd: Some) -> Integers:
        """The animals in these herds. A culled farm has none, whatever its GTAs bring."""
        head = self.untouched.herd.take(self.untouched_twin(herd))
        if "surplus" in self.cells:
            head += self.surplus[herd]
        if "culled_on" in self.cells:
            head *= self._standing(herd)
        return head

    def size_of(self, herd: Some) -> Integers:
        """The same, as the model sees it."""
        return self.head_of(herd) if self.follows_animals else self._standing(herd).astype(np.int64)

    def _standing(self, herd: Some) -> Flags:
        if isinstance(herd, slice):
            return np.repeat(self.culled_on == NEVER, self.species)
        return self.culled_on[self.row_of(herd)] == NEVER

    def susceptible_of(self, herd: Some) -> Integers:
        """The animals of these herds that can be infected."""
        susceptible = self.size_of(herd)
        susceptible -= self.cases[herd]
        for immune in (RECOVERED, VACCINATED):
            if immune.name in self.cells:
                susceptible -= immune.of(self)[herd]
        return susceptible

    def compartments(self) -> list[Column]:
        """Those that may hold animals, in the order of the disease."""
        return [compartment for compartment in COMPARTMENTS if compartment.name in self.cells]

    # Changes

    def touch(self, farm: Integers, run: Integers, rng: Generator) -> Integers:
        """The rows of these farms, which start as the untouched herds where they are new."""
        before = self.rows
        rows = self.add(farm, run)
        if self.untouched.immune_share is not None:
            new = self.herds_of(np.arange(before, self.rows))
            share = self.untouched.immune_share[self.untouched_twin(new)]
            VACCINATED.of(self)[new] = rng.binomial(self.size_of(new), share)
        return rows

    def infect(self, rows: Integers, cases: Integers | int, rng: Generator) -> None:
        """Infect so many susceptible animals, of any species, on distinct rows."""
        herd = self.herds_of(rows)
        if self.species > 1:
            susceptible = self.susceptible_of(herd).reshape(-1, self.species).T
            head = np.broadcast_to(cases, rows.shape)
            cases = draw(susceptible, susceptible.sum(axis=0), head, rng).T.ravel()
        self.infect_herds(herd, cases)

    def infect_herds(self, herd: Integers, cases: Integers | int) -> None:
        """Infect susceptible animals of distinct herds."""
        self.new_cases[herd] += cases
        self.cases[herd] += cases

    def begin(self, compartment: Column, animals: Integers, day: int) -> None:
        """Have so many animals of every herd begin a period, whose first day is `day`."""
        compartment.of(self)[:] += animals
        if compartment.name in self.cohorts:
            herd = (animals > 0).nonzero()[0]
            self.cohorts[compartment.name].add(herd, day, animals[herd])

    def note_transmissions(self, day: int, rows: Integers, origins: Integers, route: int) -> None:
        """Record that these farms turned infected today."""
        self.infected_on[rows] = day
        self.first_day[rows[self.first_day[rows] == NEVER]] = day
        self.transmissions.append(Transmissions(origins, rows, route))

    def cure(self, rows: Integers) -> None:
        """Make the infected and recovered animals of these farms susceptible."""
        herd = self.herds_of(rows)
        self.cases[herd] = self.new_cases[herd] = 0
        for compartment in self.compartments():
            if compartment is not VACCINATED:
                compartment.of(self)[herd] = 0
        for cohorts in self.cohorts.values() if len(rows) else ():
            cohorts.animals[cohorts.within(herd, len(self.cases))] = 0

    def empty(self, rows: Integers, day: int) -> None:
        """Remove every animal from these farms, for the rest of the run."""
        self.cure(rows)
        if VACCINATED.name in self.cells:
            VACCINATED.of(self)[self.herds_of(rows)] = 0
        self.culled_on[rows] = day

    # Runs

    def value(self, name: str, fixed: float, rows: Integers) -> Any:
        """A setting of transmission in the run of each row, or its fixed value if all share it."""
        return self.values[name][self.run[rows]] if name in self.values else fixed

    def by_run(self, name: str) -> Integers:
        """A whole number for each run, from 0, such as one of the outcome's measures."""
        if name not in self._by_run:
            self._by_run[name] = np.zeros(len(self.runs), np.int64)
        return self._by_run[name]

    def count_in(self, name: str, run: Integers, amounts: NDArray[Any] | None = None) -> None:
        """Add each amount, or 1, to its run's number."""
        self.by_run(name)[:] += np.bincount(run, amounts, len(self.runs)).astype(np.int64)

    def count_animals(self, name: str, run: Integers, animals: Integers) -> None:
        """The same for the herds of some farms: in all, and as `NAME 0`, `NAME 1` by species."""
        self.count_in(name, run, self._together(animals))
        for species in range(self.species):
            self.count_in(f"{name} {species}", run, animals[species :: self.species])

    def table(self, kind: type[SomeTable]) -> SomeTable:
        """These runs' table of that kind, where a step keeps what it knows of any farm."""
        if kind not in self._tables:
            self._tables[kind] = kind(self.farms)
        return cast(SomeTable, self._tables[kind])

    def weight(self) -> int:
        """Roughly the bytes that these runs take."""
        others = sum(table.rows * (42 + 6 * table.width) for table in self._tables.values())
        cohorts = sum(map(len, self.cohorts.values()))
        return self.rows * (52 + 20 * self.species) + others + cohorts * 24

    def of_runs(self, runs: Integers, numbers: range | None = None) -> Herds:
        """A copy of these runs, which may repeat. The job knows them by `numbers`, or from 0."""
        part = super().of_runs(runs)
        part.runs = range(len(runs)) if numbers is None else numbers
        part.untouched = self.untouched.copy()
        part.transmissions = []
        part.values = {name: values[runs] for name, values in self.values.items()}
        part._by_run = {name: values[runs] for name, values in self._by_run.items()}
        part._tables = {kind: table.of_runs(runs) for kind, table in self._tables.items()}
        part.cohorts = {name: Cohorts() for name in self.cohorts}
        for name, cohorts in self.cohorts.items():
            row = self.row_of(cohorts.herd)
            run, kept = members_of(self.run[row], runs)
            moved = (part.find(self.item[row[kept]], run) - row[kept]) * self.species
            herd = cohorts.herd[kept] + moved
            part.cohorts[name].add(herd, cohorts.since[kept], cohorts.animals[kept])
        return part
