"""The runs of a lattice model in batches, for one setting or for each of a sweep."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Callable, Generic, TypeVar, Union

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError
from ..language import tr
from ..options import Options, named
from ..parallel.batches import map_batches, random_stream
from ..progress import Progress
from .settings import MOST_LATTICE_BYTES, CoupledSettings, SeirqSettings

Model = TypeVar("Model", bound=Union[SeirqSettings, CoupledSettings])
Counts = NDArray[np.int64]


@dataclass(frozen=True)
class LatticeRuns(Generic[Model]):
    """The runs of one setting. `count` sums what a number of runs give."""

    settings: Model
    count: Callable[[Model, int, np.random.Generator, Progress], Counts]
    batch_runs: int

    def mean(self, progress: Progress) -> NDArray[np.float64]:
        """The mean of the counts over all runs."""
        settings = self.settings
        fitting = MOST_LATTICE_BYTES // (settings.run_bytes * self.batch_runs)
        workers = max(1, min(settings.workers or os.cpu_count() or 1, fitting))
        batches = range(-(-settings.runs // self.batch_runs))
        counts = map_batches(_batch, self, batches, settings.replace(workers=workers), progress)
        try:
            return np.asarray(sum(counts)) / settings.runs
        except MemoryError:
            message = tr(
                "The setting {name} is {size}, too large for this machine's free memory. "
                "Lower it, or the setting {workers}."
            )
            raise InputError(
                message.format(name=named("size"), size=settings.size, workers=named("workers"))
            ) from None


def _batch(job: LatticeRuns[Model], number: int, progress: Progress) -> Counts:
    settings = job.settings
    runs = min(job.batch_runs, settings.runs - number * job.batch_runs)
    return job.count(settings, runs, random_stream(settings.seed, number), progress)


def with_sweep(
    run: Callable[[Model, Progress], pd.DataFrame], settings: Model, progress: Progress
) -> tuple[pd.DataFrame, pd.DataFrame | None]:
    """The table that `run` gives, and those of the sweep, if any, one under another.

    All share the seed, so each is what a job with those settings alone would give.
    """
    sweep = settings.sweep()
    variants = [Options.replace(settings, **changes) for changes in sweep]
    distinct = list(dict.fromkeys([settings, *variants]))
    tables = {
        variant: run(variant, progress.one_of(done, len(distinct)))
        for done, variant in enumerate(distinct)
    }
    progress.advance(1)
    swept = [
        pd.DataFrame({**changes, **tables[variant]}) for changes, variant in zip(sweep, variants)
    ]
    return tables[settings], pd.concat(swept, ignore_index=True) if swept else None
