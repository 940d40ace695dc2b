"""A job's batches on the workers of a Dask scheduler."""

from __future__ import annotations

import pkgutil
import queue
import threading
import time
import uuid
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import CancelledError
from functools import partial
from importlib import import_module
from importlib.util import find_spec
from typing import Any, Callable

from ..errors import Cancelled, InputError, JobError
from ..language import tr
from ..options import named
from ..progress import Progress
from ..version import OLDEST, is_too_old
from .pace import POLL_SECONDS, Pace
from .settings import Execution

CONNECT_SECONDS = 10.0
WORKER_SECONDS = 60.0  # long enough for Dask to restart a worker


def map_on_cluster(
    work: Callable[[Any, Any, Progress], Any],
    shared: object,
    batches: Sequence[object],
    execution: Execution,
    progress: Progress,
) -> Iterator[Any]:
    """Yield `work(shared, batch, progress)` for each batch, in order, as `map_batches` does.

    Dask's calls block, so they are made on a thread of their own and Cancel never waits.
    """
    if find_spec("distributed") is None or is_too_old(import_module("distributed")):
        message = tr(
            "The setting {name} needs the Python package distributed, {version} or later. "
            "Install it, or leave the setting blank."
        )
        raise InputError(message.format(name=named("scheduler"), version=OLDEST["distributed"]))
    pace = Pace(len(batches), 1, execution, progress)
    session = _Session(str(execution.scheduler), pace)
    threading.Thread(target=session.serve, args=(work, shared, batches), daemon=True).start()
    try:
        for _ in batches:
            yield session.next_answer()
        pace.tell()
    finally:
        session.stopped.set()


class _Session:
    """One job on one scheduler. `serve` runs on its own thread, and feeds `next_answer`."""

    def __init__(self, address: str, pace: Pace) -> None:
        self.stopped = threading.Event()
        self._address, self._pace = address, pace
        self._replies: queue.Queue[tuple[Any, BaseException | None]] = queue.Queue(maxsize=1)
        self._threads = 0

    def next_answer(self) -> Any:
        while True:
            self._pace.tell()
            try:
                answer, error = self._replies.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if error is not None:
                raise error
            return answer

    def serve(self, work: Callable[..., Any], shared: object, batches: Sequence[object]) -> None:
        try:
            from .dask_plugins import silenced

            with silenced(), self._connect() as client:
                for answer in self._answers(client, work, shared, batches):
                    self._reply(answer, None)
        except BaseException as error:  # Dask's own cancellation is no Exception
            self._reply(None, self._explained(error))

    def _reply(self, answer: object, error: BaseException | None) -> None:
        while not self.stopped.is_set():
            try:
                self._replies.put((answer, error), timeout=POLL_SECONDS)
            except queue.Full:
                continue
            break

    def _connect(self) -> Any:
        from .dask_plugins import Connection

        try:
            return Connection(self._address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            message = tr(
                "No Dask scheduler answers at {address} ({reason}). Start one there, "
                "correct the setting {name}, or leave it blank."
            )
            reason = error.__cause__ or error
            raise InputError(
                message.format(address=self._address, reason=reason, name=named("scheduler"))
            ) from error

    def _answers(
        self, client: Any, work: Callable[..., Any], shared: object, batches: Sequence[object]
    ) -> Iterator[Any]:
        from .dask_plugins import TOPIC, Cargo, Sweeper, run_batch

        self._wait(client, lambda seconds: bool(self._threads) or self.stopped.wait(seconds))
        _check_cluster(client, self._address)
        job = f"epigta-{uuid.uuid4().hex}"
        client.register_plugin(Sweeper(job, client.id), name=job)
        client.register_plugin(Cargo(work, shared), name=job)
        client.subscribe_topic(TOPIC, partial(self._hear, job))
        running: deque[tuple[int, Any]] = deque()
        for number, batch in enumerate(batches):
            order = {"key": f"{job}-{number}", "priority": -number}
            running.append((number, client.submit(run_batch, job, number, batch, **order)))
            if len(running) > 2 * self._threads:
                yield self._collect(client, *running.popleft())
        while running:
            yield self._collect(client, *running.popleft())

    def _hear(self, job: str, event: tuple[float, tuple[str, int, float | None]]) -> None:
        _, (sender, number, share) = event
        if sender != job:
            return
        if share is None:
            self._pace.end(number)
        else:
            self._pace.note(number, share)

    def _collect(self, client: Any, number: int, future: Any) -> Any:
        done = threading.Event()
        future.add_done_callback(lambda _: done.set())
        self._wait(client, done.wait)
        worker, found, answer = future.result()
        future.release()
        self._pace.end(number)
        _check_versions(worker, found)
        return answer

    def _wait(self, client: Any, ready: Callable[[float], bool]) -> None:
        """Wait until `ready`, but not for a cluster that stays without workers."""
        staffed = time.monotonic()
        while not self.stopped.is_set():
            self._threads = self._pace.workers = sum(client.nthreads().values())
            if self._threads:
                staffed = time.monotonic()
            elif time.monotonic() - staffed > WORKER_SECONDS:
                message = tr(
                    "The Dask scheduler at {address} has no workers. "
                    "Start some with: dask worker {address}"
                )
                raise JobError(message.format(address=self._address))
            if ready(5 * POLL_SECONDS) and not self.stopped.is_set():
                return
        raise Cancelled

    def _explained(self, error: BaseException) -> BaseException:
        from distributed import KilledWorker

        if isinstance(error, KilledWorker):
            message = tr(
                "One batch stopped several Dask workers in turn. Give each worker more memory."
            )
            return JobError(message)
        if isinstance(error, (OSError, CancelledError)):
            message = tr("The Dask scheduler at {address} was lost. Restart it, and run again.")
            return JobError(message.format(address=self._address))
        return error


def _check_cluster(client: Any, address: str) -> None:
    """Ask with the standard library alone, so that a machine without EpiGTA can answer."""
    from .dask_plugins import VERSIONS

    for package, place in VERSIONS.items():
        found = client.run(pkgutil.resolve_name, place, on_error="return")
        try:
            found[address] = client.run_on_scheduler(pkgutil.resolve_name, place)
        except ImportError as error:
            found[address] = error
        for machine, version in found.items():
            if not isinstance(version, OSError):  # a worker that has just left
                _check_versions(machine, {package: version})


def _check_versions(machine: str, found: Mapping[str, object]) -> None:
    from .dask_plugins import versions

    for package, version in found.items():
        ours = versions()[package]
        if version == ours:
            continue
        if isinstance(version, str):
            message = tr(
                "Dask at {machine} has {package} {theirs}, and this computer has {ours}. "
                "Install the same version there, and restart it."
            )
        else:
            message = tr(
                "Dask at {machine} has no {package}. Install version {ours} there, and restart it."
            )
        raise JobError(message.format(machine=machine, package=package, theirs=version, ours=ours))
