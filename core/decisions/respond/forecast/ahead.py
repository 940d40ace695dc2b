"""The runs from tonight to the horizon, under each response."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ....arrays import Flags, Integers
from ....control.detection import alert_from
from ....control.measure import Service
from ....engine.herds import Herds
from ....parallel.batches import map_batches, random_stream
from ....progress import Progress
from ....simulation.observer import Observer
from ....simulation.outcomes import prices
from ....simulation.plan import Plan
from ....simulation.runs import advance
from ....simulation.settings import Settings
from .outbreak import ORIGIN, ROUTE, Outbreak, note_origins

MOST_RUNS_AT_ONCE = 5000
ORDERS, AHEAD = 30, 31  # streams of the seed


class OtherResponse(Plan):
    """A plan with the disease and the GTAs of an outbreak's, and other settings of control."""

    def __init__(self, outbreak: Outbreak, settings: Settings) -> None:
        plan = outbreak.plan
        vars(self).update(vars(plan), settings=settings, prices=prices(settings.cost, plan.species))
        self.routines = []
        for schedule in (routine.schedule for routine in plan.routines):
            network = replace(outbreak.network, movements=schedule.movements)
            beforehand = plan.response.beforehand
            service = Service(
                network, schedule, plan.species, True, beforehand, lambda: outbreak.places
            )
            self.routines.append(self._routine(service))


def cases_of(herds: Herds, flagged: Flags) -> pd.DataFrame:
    """`farm, origin, route, day, alpha`: how the farms of some rows were infected."""
    rows = flagged.nonzero()[0]
    columns = {
        "farm": herds.farm[rows],
        "origin": ORIGIN.of(herds)[rows],
        "route": ROUTE.of(herds)[rows],
        "day": herds.infected_on[rows],
        "alpha": herds.value("alpha", np.nan, rows),
    }
    return pd.DataFrame(columns)


class Course(Observer):
    """What some runs come to, in the parts in which they were run."""

    def __init__(self, plan: Plan, today: int, keeps_farms: bool) -> None:
        self._today, self._horizon = today, plan.days - 1 - today
        self._measures, self._prices, self._keeps_farms = plan.measures, plan.prices, keeps_farms
        self.curves: list[Integers] = []  # by run and day, the foci confirmed since today
        self.outcomes: list[pd.DataFrame] = []
        self.confirmed: list[pd.DataFrame] = []

    def record(self, day: int, herds: Herds) -> None:
        herds.by_run("outbreak_days")[herds.run[herds.infected > 0]] = day - self._today

    def finish(self, herds: Herds) -> None:
        found, runs, horizon = herds.detected_on > self._today, len(herds.runs), self._horizon
        cell = herds.run[found] * horizon + herds.detected_on[found] - self._today - 1
        self.curves.append(np.bincount(cell, None, runs * horizon).reshape(runs, -1).cumsum(axis=1))
        herds.count_in("farms_infected", herds.run[herds.infected_on > self._today])
        herds.count_in("farms_infected_at_end", herds.run[herds.infected > 0])
        outcomes = {name: herds.by_run(own) for name, own in self._measures.items()}
        if self._prices:
            costs = [outcomes[name] * float(price) for name, price in self._prices.items()]
            outcomes["cost"] = np.sum(costs, axis=0)
        self.outcomes.append(pd.DataFrame(outcomes))
        if self._keeps_farms:
            self.confirmed.append(cases_of(herds, found))


@dataclass(frozen=True)
class Batch:
    """Some runs as they stand tonight, and the table of synthetic GTAs that they go on with."""

    herds: Herds
    table: int


def batches_of(parts: Sequence[Herds], tables: int) -> Iterator[Batch]:
    """The runs, numbered from 0 and shared evenly among the tables."""
    total, first = sum(len(part.runs) for part in parts), 0
    for part in parts:
        runs = np.arange(len(part.runs))
        table = (first + runs) * tables // total
        ends = np.diff(table) | np.diff(runs // MOST_RUNS_AT_ONCE)
        for some in np.split(runs, ends.nonzero()[0] + 1):
            numbers = range(first + some[0], first + some[-1] + 1)
            yield Batch(part.of_runs(some, numbers), int(table[some[0]]))
        first += len(runs)


@dataclass(frozen=True)
class Onward:
    """One response, from the day after `today`."""

    plan: Plan
    today: int
    new_standstill: bool  # which counts from tomorrow, and not from the first focus
    keeps_farms: bool


@dataclass(frozen=True)
class Ahead:
    """The runs' `curves` and `outcomes`, and how the farms that were confirmed were infected."""

    curves: Integers
    outcomes: pd.DataFrame
    confirmed: pd.DataFrame


def go_ahead(job: Onward, batches: Sequence[Batch], progress: Progress) -> Ahead:
    """Simulate a response. Every response starts from the same runs, in the same order."""
    courses = list(map_batches(run_batch, job, batches, job.plan.settings, progress))
    outcomes = [part for course in courses for part in course.outcomes]
    confirmed = [part for course in courses for part in course.confirmed]
    return Ahead(
        np.concatenate([part for course in courses for part in course.curves]),
        pd.concat(outcomes, ignore_index=True),
        pd.concat(confirmed or [pd.DataFrame()], ignore_index=True),
    )


def run_batch(job: Onward, batch: Batch, progress: Progress) -> Course:
    """Give the orders for the foci so far, and go on."""
    plan, runs = job.plan, batch.herds.runs
    herds, routine = batch.herds.of_runs(np.arange(len(runs)), runs), plan.routines[batch.table]
    seed, course = plan.settings.seed, Course(plan, job.today, job.keeps_farms)
    herds.still_working = progress.check
    routine.response.take_over(job.today, herds, random_stream(seed, ORDERS, runs.start))
    if job.new_standstill:
        alert_from(herds)[:] = job.today + 1
    for name in plan.measures.values():
        herds.by_run(name)[:] = 0
    steps, days = [*routine.steps, note_origins], range(job.today + 1, plan.days)
    advance(herds, days, lambda _: steps, course, (seed, AHEAD), progress)
    return course
