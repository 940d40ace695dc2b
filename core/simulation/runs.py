"""The runs of a job, batch by batch and day by day."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Callable, Generic, TypeVar

from numpy.random import Generator

from ..engine.herds import Herds, Step
from ..parallel.batches import map_batches, random_stream
from ..progress import Progress
from .index_cases import IndexCases, introduce
from .observer import Observer
from .plan import Plan

SomeObserver = TypeVar("SomeObserver", bound=Observer)

# These fix the batches, and so the result of a seed. None depends on the machine.
RUN_DAYS_PER_BATCH = 280_000  # enough that numpy's work outweighs Python's
MANY_BATCHES = 64  # a larger job takes longer batches, so that threads wait less on each other
FEWEST_LONG_BATCHES = 16
MOST_GROWTH = 20
MOST_ROWS_AT_ONCE = 1_000_000
MOST_BYTES = 96 << 20  # a heavier batch goes on as two halves, one after the other


def run_day(day: int, herds: Herds, steps: Sequence[Step], rng: Generator) -> None:
    """Move, spread, progress, control."""
    herds.transmissions.clear()
    for step in steps:
        step(day, herds, rng)


def batches_of(plan: Plan, cases: IndexCases) -> list[range]:
    """The runs of each batch."""
    size = RUN_DAYS_PER_BATCH // max(plan.days, 28)
    if plan.settings.local_spread or plan.settings.detects:
        size //= 4
    if cases.runs > MANY_BATCHES * size:
        size = min(math.ceil(cases.runs / FEWEST_LONG_BATCHES), MOST_GROWTH * size)
    size = min(size, MOST_ROWS_AT_ONCE // (cases.farms_per_run * plan.response.most_neighbours))
    count = math.ceil(cases.runs / max(size, 1))
    ends = [cases.runs * number // count for number in range(count + 1)]
    return list(map(range, ends, ends[1:]))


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
    waiting = [(0, plan.herds(runs))]
    run_days = 0
    while waiting:
        first_day, herds = waiting.pop()
        part = (herds.runs.start, herds.runs.stop)
        rng = random_stream(plan.settings.seed, job.stream, *part)
        cases = job.cases.of(herds.runs)
        herds.check_cancelled = progress.check
        for day in range(first_day, plan.days):
            if herds.weight() > MOST_BYTES and len(herds.runs) > 1:
                count = len(herds.runs)
                halves = (range(count // 2, count), range(count // 2))
                waiting += [(day, herds.of_runs(half)) for half in halves]
                break
            introduce(day, herds, cases, plan.settings.index_animals, rng)
            run_day(day, herds, plan.steps, rng)
            observer.record(day, herds)
            run_days += len(herds.runs)
            progress.advance(run_days / (len(runs) * plan.days))
        else:
            observer.finish(herds)
    return observer
