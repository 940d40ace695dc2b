"""A real Dask scheduler and worker processes, on loopback only, and small jobs for them."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.packages import environment

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
PATIENCE_SECONDS = 120


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (answer := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return answer


class Cluster:
    def __init__(self, folder, workers=0):
        self._folder, self._count = folder, workers
        self._environment = environment(folder)
        self._processes = []

    def __enter__(self):
        distributed = pytest.importorskip("distributed")
        if not Path("/proc/self").exists():
            pytest.skip("Dask needs /proc")
        file = self._folder / "scheduler.json"
        try:
            self.scheduler = self._start("scheduler", ["--port", "0", "--scheduler-file", file])
            wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
            self.address = json.loads(file.read_text())["address"]
            self.client = distributed.Client(self.address, set_as_default=False)
            self.workers = self.add_workers(self._count)
        except BaseException:
            self._kill()
            raise
        return self

    def __exit__(self, *_):
        self.client.close()
        self._kill()

    def add_workers(self, count, first=""):
        """Start workers and wait for them. `first` is Python that each runs before it starts."""
        before = set(self.client.nthreads())
        flags = [self.address, "--no-nanny", "--nthreads", "1", "--local-directory", self._folder]
        started = [self._start("worker", flags, first) for _ in range(count)]
        wait_until(lambda: len(set(self.client.nthreads()) - before) == count)
        return started

    def _start(self, role, flags, first=""):
        program = f"{first}\nfrom distributed.cli.dask_{role} import main\nmain()"
        command = [sys.executable, "-c", program, *LOOPBACK, *flags]
        with open(self._folder / f"{role}-{len(self._processes)}.log", "w") as log:
            process = subprocess.Popen(
                command, env=self._environment, cwd=self._folder, stdout=log, stderr=log
            )
        self._processes.append(process)
        return process

    def _kill(self):
        for process in self._processes:
            process.kill()
            process.wait()


class Parcel:
    """Leaves a line in a file each time that a process unpacks it."""

    def __init__(self, log):
        self.log = log

    def __setstate__(self, state):
        self.log = state["log"]
        with open(self.log, "a") as file:
            print(os.getpid(), file=file)


def process_id(shared, batch, progress):
    time.sleep(0.02)
    return os.getpid()


def mark(folder, batch, progress):
    (folder / str(batch)).touch()
    return batch


def refuse(error, batch, progress):
    raise error


def stay_at(share, batch, progress):
    wait_until(lambda: progress.advance(share))


def run_until_stopped(folder, batch, progress):
    (folder / f"began-{os.getpid()}").touch()
    try:
        wait_until(progress.check)
    finally:
        (folder / f"ended-{os.getpid()}").touch()
