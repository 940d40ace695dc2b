"""What `cluster.py` adds to Dask's client, scheduler and workers."""

from __future__ import annotations

import logging
import pkgutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable

from distributed import Client, SchedulerPlugin, WorkerPlugin, get_worker

from ..progress import Progress

# Where each version is found. numpy decides the random draws, and pandas how tables travel.
VERSIONS = {
    "EpiGTA": f"{__name__.rsplit('.', 2)[0]}.version:VERSION",
    "numpy": "numpy:__version__",
    "pandas": "pandas:__version__",
}
TOPIC = "epigta"  # under which workers tell how far each batch is
TELL_SECONDS = 1.0


def versions() -> dict[str, str]:
    """The versions in this process."""
    return {package: pkgutil.resolve_name(place) for package, place in VERSIONS.items()}


@contextmanager
def silenced() -> Iterator[None]:
    """Keep Dask from logging tracebacks for a lost scheduler, which has a message of ours."""
    names = ("distributed", "distributed.client", "tornado", "asyncio")  # each has its own level
    loggers = [logging.getLogger(name) for name in names]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels):
            logger.setLevel(level)


class Connection(Client):
    """A client that closes if it cannot start. Left open, it holds up Python's exit."""

    def start(self, **details: Any) -> None:
        try:
            super().start(**details)
        except Exception:
            self.close()
            raise


class Cargo(WorkerPlugin):
    """What all the batches share. Dask gives a plugin to each worker once, late ones too.

    Scattered data would be dropped from idle workers and sent again, and lost with the last one.
    """

    def __init__(self, work: Callable[[Any, Any, Progress], Any], shared: object) -> None:
        self.work = work
        self.shared = shared
        self.stopped = False

    def teardown(self, worker: object) -> None:
        self.stopped = True


class Sweeper(SchedulerPlugin):
    """Takes a job's cargo off the cluster when its client leaves, even by crashing."""

    def __init__(self, job: str, client: str) -> None:
        self.job = job
        self.client = client

    def remove_client(self, scheduler: Any, client: str) -> None:
        if client == self.client:
            scheduler.loop.add_callback(self._sweep, scheduler)

    async def _sweep(self, scheduler: Any) -> None:
        scheduler.remove_plugin(self.job)
        if self.job in scheduler.worker_plugins:
            await scheduler.unregister_worker_plugin(None, self.job)


def run_batch(job: str, number: int, batch: object) -> tuple[str, dict[str, str], Any]:
    """The worker's address and versions, since it may have joined unchecked, and its answer."""
    worker = get_worker()
    cargo = worker.plugins[job]
    told = -TELL_SECONDS

    def tell(share: float) -> None:
        nonlocal told
        if time.monotonic() - told >= TELL_SECONDS:
            told = time.monotonic()
            worker.log_event(TOPIC, (job, number, float(share)))

    tell(0)
    answer = cargo.work(cargo.shared, batch, Progress(tell, lambda: cargo.stopped))
    worker.log_event(TOPIC, (job, number, None))
    return worker.address, versions(), answer
