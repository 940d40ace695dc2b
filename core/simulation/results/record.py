"""The record of a simulation: sums and histograms over its runs."""

from __future__ import annotations

from collections import defaultdict
from functools import partial

import numpy as np

from ...arrays import Integers
from ...control.detection import alert_from
from ...control.response import affected_farms
from ...engine.herds import ALL, NEVER, ROUTES, Herds
from ..index_cases import IndexCases
from ..observer import Observer
from ..plan import Plan
from .tally import Distribution, Tally

EXACT_PERCENTILES_UP_TO = 10_000  # runs


class Record(Observer):
    """A batch's record. Those of a job's batches merge into one."""

    def __init__(self, plan: Plan, cases: IndexCases, keep_runs: bool = False) -> None:
        self._farms, self._days = plan.farms, plan.days
        self._cases: IndexCases | None = cases
        settings = plan.settings
        self._controls, self._counted, self._prices = settings.detects, plan.measures, plan.prices
        self._delays = settings.detect_days, settings.first_detect_days
        self._by_species, self._uncertain = bool(plan.species.names), bool(plan.ranges)
        distribution = partial(Distribution, cases.runs > EXACT_PERCENTILES_UP_TO)
        self.daily: dict[tuple[str, int], Distribution] = defaultdict(distribution)
        self.measures: dict[str, Distribution] = defaultdict(distribution)
        self.herd = np.zeros(plan.days, np.int64)
        self.tallies: dict[str, Tally] = defaultdict(Tally)
        self.first_run_of_size: dict[int, int] = {}
        self.by_species = np.zeros((plan.days, len(plan.species)), np.int64)  # infected animals
        self.overdue = np.zeros(2, np.int64)  # farms whose delay ended; those that it missed
        self.sizes: list[Integers] = []  # of each run, where there are uncertain values
        self.kept: list[dict[str, Integers]] | None = [] if keep_runs else None

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_cases": None}  # it would travel back with every batch

    def record(self, day: int, herds: Herds) -> None:
        infected = herds.infected > 0
        # Keeping only the changes costs two entries for each infection, not one for each day.
        changed = (infected != herds.recorded).nonzero()[0]
        herds.recorded = infected
        change = np.where(infected[changed], 1, -1)
        self.tallies["changes"].add(herds.farm[changed].astype(np.int64) * self._days + day, change)
        herds.count_in("farms_infected_at_end", herds.run[changed], change)
        farms = herds.by_run("farms_infected_at_end")
        self.daily["farms", day].add(farms)
        herds.by_run("outbreak_days")[farms > 0] = day + 1
        if herds.follows_animals:
            animals = np.bincount(herds.run, herds.infected, len(herds.runs))
            self.daily["animals", day].add(animals.astype(np.int64))
            self.herd[day] += herds.head(ALL) @ infected
        if self._by_species:
            self.by_species[day] += [
                herds.cases[at :: herds.species].sum() for at in range(herds.species)
            ]
        for origin, row, route in herds.transmissions:
            edge = (origin.astype(np.int64) + 1) * self._farms + herds.farm[row]
            self.tallies["transmissions"].add(edge * len(ROUTES) + route)

    def finish(self, herds: Herds) -> None:
        ever = herds.ever_infected
        farms = herds.farm[ever]
        self.tallies["ever_infected"].add(farms)
        self.tallies["first_day"].add(farms, herds.first_day[ever])
        self.tallies["vulnerability"].add(herds.farm[herds.recorded])
        herds.count_in("farms_infected", herds.run[ever])
        sizes = herds.by_run("farms_infected")
        if self._cases is not None:
            index = self._cases.of(herds.runs)
            self.tallies["index_runs"].add(index.farm)
            self.tallies["outbreak_size"].add(index.farm, sizes[index.run])
        if self._controls:
            for name, (farms, _, _) in affected_farms(herds).items():
                self.tallies[name].add(farms)
            self._note_overdue(herds)
        outcomes = {name: herds.by_run(own) for name, own in self._counted.items()}
        if self._prices:
            costs = [outcomes[name] * float(price) for name, price in self._prices.items()]
            outcomes["cost"] = np.sum(costs, axis=0)
        for name, values in outcomes.items():
            self.measures[name].add(values)
        if self._uncertain:
            self.sizes.append(sizes.astype(np.int32))
        seen, first = np.unique(sizes, return_index=True)
        self._note_runs(dict(zip(seen.tolist(), (first + herds.runs.start).tolist())))
        if self.kept is not None:
            self.kept.append(outcomes)

    def _note_overdue(self, herds: Herds) -> None:
        if not (delays := [days for days in self._delays if days is not None]):
            return
        due = herds.ever_infected & (herds.infected_on < self._days - max(delays))
        due &= (herds.culled_on == NEVER) | (herds.detected_on != NEVER)
        if self._delays[0] is None:  # no delay acts after a run's first detection
            due &= (alert_from(herds)[herds.run] == 0) | (herds.detected_on != NEVER)
        self.overdue += due.sum(), (due & (herds.detected_on == NEVER)).sum()

    def merge(self, later: Record) -> Record:
        """Add the record of the runs that follow these."""
        for key, distribution in later.daily.items():
            self.daily[key].merge(distribution)
        for name, distribution in later.measures.items():
            self.measures[name].merge(distribution)
        for name, tally in later.tallies.items():
            self.tallies[name].merge(tally)
        self.herd += later.herd
        self.by_species += later.by_species
        self.overdue += later.overdue
        self.sizes += later.sizes
        self._note_runs(later.first_run_of_size)
        if self.kept is not None:
            self.kept += later.kept or []
        return self

    def _note_runs(self, later: dict[int, int]) -> None:
        self.first_run_of_size = {**later, **self.first_run_of_size}
