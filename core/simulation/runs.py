"""The runs of a job, batch by batch and day by day."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable, Generic, TypeVar

import numpy as np
from numpy.random import Generator

from ..engine.herds import Herds, Step
from ..parallel.batches import map_batches, random_stream
from ..progress import Progress
from .index_cases import IndexCases, introduce
from .observer import Observer
from .plan import Plan, Routine

SomeObserver = TypeVar("SomeObserver", bound=Observer)

# These fix the batches, and so the result of a seed. None depends on the machine.
RUN_DAYS_PER_BATCH = 280_000  # enough that numpy's work outweighs Python's
MANY_BATCHES = 64  # a larger job takes longer batches, so that threads wait less on each other
FEWEST_LONG_BATCHES = 16
ENOUGH_TO_SHARE = 8  # batches, among a machine's threads
MOST_GROWTH = 20
MOST_ROWS_AT_ONCE = 1_000_000
MOST_BYTES = 96 << 20  # a heavier batch goes on as two halves, one after the other


def run_day(day: int, herds: Herds, steps: Sequence[Step], rng: Generator) -> None:
    """Move, spread, progress, control."""
    herds.transmissions.clear()
    for step in steps:
        step(day, herds, rng)


def batches_of(plan: Plan, cases: IndexCases) -> list[range]:
    """The runs of each batch. None straddles two routines."""
    size = RUN_DAYS_PER_BATCH // max(plan.days, 28)
    short_and_many = plan.days <= 28 and cases.runs >= ENOUGH_TO_SHARE * size
    if (plan.settings.local_spread or plan.settings.detects) and not short_and_many:
        size //= 4
    if cases.runs > MANY_BATCHES * size:
        size = min(math.ceil(cases.runs / FEWEST_LONG_BATCHES), MOST_GROWTH * size)
    size = min(size, MOST_ROWS_AT_ONCE // (cases.farms_per_run * plan.most_reached()))
    count = math.ceil(cases.runs / max(size, 1) / len(plan.routines)) * len(plan.routines)
    ends = [cases.runs * number // count for number in range(count + 1)]
    return [runs for runs in map(range, ends, ends[1:]) if runs]


def routine_of(plan: Plan, cases: IndexCases, runs: range) -> Routine:
    """That of a batch: each has an equal stretch of the job's runs."""
    return plan.routines[(runs.stop * len(plan.routines) - 1) // cases.runs]


@dataclass(frozen=True)
class Simulation(Generic[SomeObserver]):
    """Runs with their observer. Jobs that differ in `stream` are independent."""

    plan: Plan
    cases: IndexCases
    make_observer: Callable[[], SomeObserver]
    stream: int = 0


def observe(
    plan: Plan,
    cases: IndexCases,
    make_observer: Callable[[], SomeObserver],
    progress: Progress,
    stream: int = 0,
) -> Iterator[SomeObserver]:
    """Simulate every run, and yield each batch's observer, in order."""
    job = Simulation(plan, cases, make_observer, stream)
    return map_batches(run_batch, job, batches_of(plan, cases), plan.settings, progress)


def run_batch(job: Simulation[SomeObserver], runs: range, progress: Progress) -> SomeObserver:
    """Simulate one batch."""
    plan, observer = job.plan, job.make_observer()
    steps = routine_of(plan, job.cases, runs).steps

    def steps_of(part: range) -> list[Step]:
        cases, animals = job.cases.of(part), plan.settings.index_animals
        return [partial(introduce, cases, animals, plan.index_species), *steps]

    stream = plan.settings.seed, job.stream
    advance(plan.herds(runs, job.stream), range(plan.days), steps_of, observer, stream, progress)
    return observer


def advance(
    herds: Herds,
    days: range,
    steps_of: Callable[[range], Sequence[Step]],
    observer: Observer,
    stream: tuple[int | None, int],
    progress: Progress,
) -> None:
    """Take a batch through some days, from any state. `stream` is the seed, and a path under it.

    A batch that grows too heavy goes on as two halves. `steps_of` gives the steps for some runs.
    """
    waiting, run_days, total = [(days.start, herds)], 0, len(herds.runs) * max(len(days), 1)
    del herds  # so that its halves free it

    def report() -> None:
        progress.advance(run_days / total)

    while waiting:
        first_day, herds = waiting.pop()
        rng = random_stream(*stream, herds.runs.start, herds.runs.stop)
        steps, herds.still_working = steps_of(herds.runs), report
        for day in range(first_day, days.stop):
            if herds.weight() > MOST_BYTES and (count := len(herds.runs)) > 1:
                for half in (slice(count // 2, count), slice(count // 2)):
                    waiting.append((day, herds.of_runs(np.arange(count)[half], herds.runs[half])))
                break
            run_day(day, herds, steps, rng)
            observer.record(day, herds)
            run_days += len(herds.runs)
            report()
        else:
            observer.finish(herds)
