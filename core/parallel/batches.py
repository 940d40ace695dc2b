"""One function mapped over a job's batches: in a loop, on threads or on Dask."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Callable, TypeVar

import numpy as np

from ..progress import Progress
from .settings import Execution

Shared = TypeVar("Shared")
Batch = TypeVar("Batch")
Answer = TypeVar("Answer")

POLL_SECONDS = 0.1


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

        return map_on_cluster(work, shared, batches, execution.scheduler, progress)
    workers = min(execution.workers or os.cpu_count() or 1, len(batches))
    if workers > 1:
        return _map_on_threads(work, shared, batches, workers, progress)
    return (
        work(shared, batch, progress.one_of(number, len(batches)))
        for number, batch in enumerate(batches)
    )


def _map_on_threads(
    work: Callable[[Shared, Batch, Progress], Answer],
    shared: Shared,
    batches: Sequence[Batch],
    workers: int,
    progress: Progress,
) -> Iterator[Answer]:
    stopped = threading.Event()
    shares = np.zeros(len(batches))
    running: deque[Future[Answer]] = deque()

    def run(number: int) -> Answer:
        own = Progress(lambda share: shares.put(number, share), stopped.is_set)
        answer = work(shared, batches[number], own)
        shares[number] = 1
        return answer

    def oldest() -> Answer:
        # The caller's progress is only ever called from the caller's thread.
        while not wait([running[0]], POLL_SECONDS).done:
            progress.advance(float(shares.mean()))
        progress.advance(float(shares.mean()))
        return running.popleft().result()

    pool = ThreadPoolExecutor(workers)
    try:
        for number in range(len(batches)):
            running.append(pool.submit(run, number))
            if len(running) > 2 * workers:
                yield oldest()
        while running:
            yield oldest()
    finally:
        stopped.set()
        pool.shutdown(cancel_futures=True)
