"""One function mapped over a job's batches: in a loop, on threads or on Dask."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import partial
from typing import Callable, TypeVar

import numpy as np

from ..progress import Progress
from .pace import POLL_SECONDS, Pace
from .settings import Execution

Shared = TypeVar("Shared")
Batch = TypeVar("Batch")
Answer = TypeVar("Answer")


def random_stream(seed: int | None, *path: int) -> np.random.Generator:
    """The generator at `path` in the seed's tree: independent of that at any other path."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=path))


def map_batches(
    work: Callable[[Shared, Batch, Progress], Answer],
    shared: Shared,
    batches: Sequence[Batch],
    execution: Execution,
    progress: Progress,
) -> Iterator[Answer]:
    """Yield `work(shared, batch, progress)` for each batch, in order.

    `work` is a module-level function that leaves `shared` unchanged, and advances its own
    progress often, which is also how it is stopped. Few answers are held at a time.
    """
    if execution.scheduler:
        from .cluster import map_on_cluster

        return map_on_cluster(work, shared, batches, execution, progress)
    workers = min(execution.workers or os.cpu_count() or 1, len(batches))
    mapped = _map_on_threads if workers > 1 else _map_in_a_loop
    return mapped(work, shared, batches, Pace(len(batches), workers, execution, progress))


def _map_in_a_loop(
    work: Callable[[Shared, Batch, Progress], Answer],
    shared: Shared,
    batches: Sequence[Batch],
    pace: Pace,
) -> Iterator[Answer]:
    for number, batch in enumerate(batches):
        answer = work(shared, batch, pace.on_own_thread(number))
        pace.end(number)
        pace.tell()
        yield answer


def _map_on_threads(
    work: Callable[[Shared, Batch, Progress], Answer],
    shared: Shared,
    batches: Sequence[Batch],
    pace: Pace,
) -> Iterator[Answer]:
    stopped = threading.Event()
    running: deque[Future[Answer]] = deque()

    def run(number: int) -> Answer:
        pace.note(number, 0)
        answer = work(shared, batches[number], Progress(partial(pace.note, number), stopped.is_set))
        pace.end(number)
        return answer

    def oldest() -> Answer:
        # The caller's progress is only ever called from the caller's thread.
        while not wait([running[0]], POLL_SECONDS).done:
            pace.tell()
        pace.tell()
        return running.popleft().result()

    pool = ThreadPoolExecutor(pace.workers)
    try:
        for number in range(len(batches)):
            running.append(pool.submit(run, number))
            if len(running) > 2 * pace.workers:
                yield oldest()
        while running:
            yield oldest()
    finally:
        stopped.set()
        pool.shutdown(cancel_futures=True)
