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
from importlib.util import find_spec
from typing import Any, Callable

from ..errors import Cancelled, InputError, JobError
from ..language import tr
from ..progress import Progress
from .batches import POLL_SECONDS, Answer, Batch, Shared

CONNECT_SECONDS = 10.0
WORKER_SECONDS = 60.0  # long enough for Dask to restart a worker


def map_on_cluster(
    work: Callable[[Shared, Batch, Progress], Answer],
    shared: Shared,
    batches: Sequence[Batch],
    scheduler: str,
    progress: Progress,
) -> Iterator[Answer]:
    """Yield `work(shared, batch, progress)` for each batch, in order, as `map_batches` does.

    Dask's calls block, so they are made on a thread of their own and Cancel never waits.
    """
    if find_spec("distributed") is None:
        message = tr(
            "The setting scheduler needs the Python package distributed. "
            "Install it, or leave the setting blank."
        )
        raise InputError(message)
    session = _Session(scheduler)
    threading.Thread(target=session.serve, args=(work, shared, batches), daemon=True).start()
    try:
        for number in range(len(batches)):
            yield session.next_answer(progress, number / len(batches))
        progress.advance(1)
    finally:
        session.stopped.set()


class _Session:
    """One job on one scheduler. `serve` runs on its own thread, and feeds `next_answer`."""

    def __init__(self, address: str) -> None:
        self.stopped = threading.Event()
        self._address = address
        self._replies: queue.Queue[tuple[Any, BaseException | None]] = queue.Queue(maxsize=1)
        self._threads = 0

    def next_answer(self, progress: Progress, share: float) -> Any:
        while True:
            progress.advance(share)
            try:
                answer, error = self._replies.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if error is not None:
                raise error
            return answer

    def serve(self, work: Callable[..., Any], shared: object, batches: Sequence[object]) -> None:
        try:
            with self._connect() as client:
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
                "correct the setting scheduler, or leave it blank."
            )
            reason = error.__cause__ or error
            raise InputError(message.format(address=self._address, reason=reason)) from error

    def _answers(
        self, client: Any, work: Callable[..., Any], shared: object, batches: Sequence[object]
    ) -> Iterator[Any]:
        from .dask_plugins import Cargo, Sweeper, run_batch

        self._wait(client, lambda seconds: bool(self._threads) or self.stopped.wait(seconds))
        _check_cluster(client, self._address)
        job = f"epigta-{uuid.uuid4().hex}"
        client.register_plugin(Sweeper(job, client.id), name=job)
        client.register_plugin(Cargo(work, shared), name=job)
        running: deque[Any] = deque()
        for number, batch in enumerate(batches):
            key = f"{job}-{number}"
            running.append(client.submit(run_batch, job, batch, key=key, priority=-number))
            if len(running) > 2 * self._threads:
                yield self._collect(client, running.popleft())
        while running:
            yield self._collect(client, running.popleft())

    def _collect(self, client: Any, future: Any) -> Any:
        done = threading.Event()
        future.add_done_callback(lambda _: done.set())
        self._wait(client, done.wait)
        worker, found, answer = future.result()
        future.release()
        _check_versions(worker, found)
        return answer

    def _wait(self, client: Any, ready: Callable[[float], bool]) -> None:
        """Wait until `ready`, but not for a cluster that stays without workers."""
        staffed = time.monotonic()
        while not self.stopped.is_set():
            self._threads = sum(client.nthreads().values())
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
