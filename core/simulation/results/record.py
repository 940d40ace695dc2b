"""The record of a simulation: sums and histograms over its runs."""

from __future__ import annotations

from collections import defaultdict
from functools import partial

import numpy as np

from ...arrays import Integers
from ...control.response import CONTROL_MEASURES, affected_farms
from ...engine.herds import ROUTES, Herds
from ..index_cases import IndexCases
from ..observer import Observer
from ..plan import Plan
from .tally import Distribution, Tally

OUTCOME_MEASURES = ("farms_infected", "farms_infected_at_end", "outbreak_days", *CONTROL_MEASURES)
"""What is counted in each run."""

EXACT_PERCENTILES_UP_TO = 10_000  # runs


class Record(Observer):
    """A batch's record. Those of a job's batches merge into one."""

    def __init__(self, plan: Plan, cases: IndexCases, keep_runs: bool = False) -> None:
        self._farms, self._days = plan.farms, plan.days
        self._cases: IndexCases | None = cases
        self._controls = plan.settings.detects
        distribution = partial(Distribution, cases.runs > EXACT_PERCENTILES_UP_TO)
        self.daily: dict[tuple[str, int], Distribution] = defaultdict(distribution)
        self.measures: dict[str, Distribution] = defaultdict(distribution)
        self.herd = np.zeros(plan.days, np.int64)
        self.tallies: dict[str, Tally] = defaultdict(Tally)
        self.first_run_of_size: dict[int, int] = {}
        self.kept: list[Integers] | None = [] if keep_runs else None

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
            self.herd[day] += herds.head(slice(herds.rows)) @ infected
        for origin, row, route in herds.transmissions:
            edge = origin.astype(np.int64) * self._farms + herds.farm[row]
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
            for name, farms in affected_farms(herds).items():
                self.tallies[name].add(farms)
        for name in OUTCOME_MEASURES:
            self.measures[name].add(herds.by_run(name))
        seen, first = np.unique(sizes, return_index=True)
        self._note_runs(dict(zip(seen.tolist(), (first + herds.runs.start).tolist())))
        if self.kept is not None:
            self.kept.append(np.stack([herds.by_run(name) for name in OUTCOME_MEASURES], axis=1))

    def merge(self, later: Record) -> Record:
        """Add the record of the runs that follow these."""
        for key, distribution in later.daily.items():
            self.daily[key].merge(distribution)
        for name, distribution in later.measures.items():
            self.measures[name].merge(distribution)
        for name, tally in later.tallies.items():
            self.tallies[name].merge(tally)
        self.herd += later.herd
        self._note_runs(later.first_run_of_size)
        if self.kept is not None:
            self.kept += later.kept or []
        return self

    def _note_runs(self, later: dict[int, int]) -> None:
        self.first_run_of_size = {**later, **self.first_run_of_size}
