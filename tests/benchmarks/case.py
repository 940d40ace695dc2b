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
    """The synthetic networks of make_network.py, each made on first use, and a real outbreak."""

    kept_in: Path = CACHE / "workloads"
    cumbria: Path | None = None  # the folder that hindcast.py takes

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


class Found(NamedTuple):
    """What a timed job may return."""

    note: str = ""
    seconds: float | None = None  # where the figure is not the job's own time
    work: float = 1  # by which a `Ratio` divides the time


class Ratio(NamedTuple):
    """A case's time over that of the earlier case `other`, and the most that it may be."""

    other: str
    most: float | None = None
    per: str = ""  # the unit of their `work`, in words


@dataclass(frozen=True)
class Case:
    """`prepare` is not timed, and returns what is. Beyond a limit, the case has become too slow."""

    name: str
    title: str
    prepare: Callable[[Workloads], Callable[[], object]]
    most_y: float | None = None
    most_seconds: float | None = None
    most_gib: float | None = None
    ratio: Ratio | None = None
