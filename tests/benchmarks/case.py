"""What a file of benchmark cases is written with."""

from __future__ import annotations

import datetime
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, NamedTuple

from tests.benchmarks import make_network

FIRST_DAY = make_network.START  # of every workload
_USERS_CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
CACHE = Path(os.environ.get("EPIGTA_CACHE") or _USERS_CACHE / "epigta")  # as in .ci/on


class Unavailable(Exception):  # noqa: N818
    """The case cannot run on this machine, for the reason given."""


@dataclass(frozen=True)
class Workloads:
    """The synthetic networks `month`, `state` and `country`, each made on first use."""

    kept_in: Path = CACHE / "workloads"

    def folder(self, name):
        folder = self.kept_in / name
        if not folder.is_dir():
            self.kept_in.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self.kept_in) as stage:
                # In a process of its own, so that its memory does not count as the case's.
                maker = [sys.executable, make_network.__file__]
                subprocess.run([*maker, name, Path(stage, name)], check=True)
                Path(stage, name).rename(folder)
        return folder

    def files(self, name):
        """The settings `movements` and `farms`."""
        folder = self.folder(name)
        return {"movements": folder / "movements.csv", "farms": folder / "farms.csv"}

    def days(self, count):
        """The settings `start` and `end`."""
        return {"start": FIRST_DAY, "end": FIRST_DAY + datetime.timedelta(count - 1)}


class Peer(NamedTuple):
    """The same job for SimInf, which is timed on `runs` runs and scaled to 10,000."""

    workload: str
    days: int
    runs: int


class Ratio(NamedTuple):
    """A case's time may be at most `most` times that of the earlier case `other`."""

    other: str
    most: float


@dataclass(frozen=True)
class Case:
    """`prepare` is not timed, and returns what is. Text returned by that is shown as a note."""

    name: str
    title: str
    prepare: Callable[[Workloads], Callable[[], object]]
    required: float | None = None  # in Y, like the goal
    goal: float | None = None
    gib: float | None = None
    peer: Peer | None = None
    ratio: Ratio | None = None
