"""What a file of benchmark cases is written with."""

from __future__ import annotations

import datetime
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, NamedTuple

FIRST_DAY = datetime.date(2009, 6, 1)  # of every workload


class Unavailable(Exception):  # noqa: N818
    """The case cannot run on this machine, for the reason given."""


@dataclass(frozen=True)
class Workloads:
    """The synthetic networks `month`, `state` and `country`, each made on first use."""

    kept_in: Path
    tools: Path

    def folder(self, name):
        folder, maker = self.kept_in / name, self.tools / "make_network.py"
        if not folder.is_dir():
            if not maker.is_file():
                raise Unavailable(f"there is no {maker} to make the workload; set TOOLS")
            self.kept_in.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=self.kept_in) as stage:
                subprocess.run([sys.executable, "-B", maker, name, Path(stage, name)], check=True)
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
