"""Every run of a batch, day by day, kept as the spells for which each farm is infected."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
import pandas as pd

from ...arrays import Integers, expand, in_parts
from ...engine.herds import Herds
from ..observer import Observer
from .record import Record

LINES_AT_ONCE = 200_000


class History(Observer):
    """It reads `herds.recorded` as yesterday left it, so it looks before the `Record` does."""

    def __init__(self) -> None:
        self._days = 0
        self._totals: list[Integers] = []
        self._changes: list[Integers] = []

    def record(self, day: int, herds: Herds) -> None:
        self._days = max(self._days, day + 1)
        rows = herds.infected_rows()
        runs = np.arange(herds.runs.start, herds.runs.stop)
        amounts = (None, herds.infected[rows], herds.head(rows))
        sums = [np.bincount(herds.run[rows], amount, len(runs)) for amount in amounts]
        self._totals.append(np.stack([runs, np.full(len(runs), day), *sums]).astype(np.int64))
        self._note(day, herds, ((herds.infected > 0) != herds.recorded).nonzero()[0])

    def finish(self, herds: Herds) -> None:
        self._note(self._days, herds, herds.infected_rows())

    def _note(self, day: int, herds: Herds, rows: Integers) -> None:
        change = [herds.runs.start + herds.run[rows], herds.farm[rows], np.full(len(rows), day)]
        self._changes.append(np.stack(change).astype(np.int32))

    def totals(self) -> pd.DataFrame:
        """For each `run` and `day`: infected `farms` and `animals`, and those farms' `herd`."""
        totals = np.concatenate(self._totals, axis=1)
        columns = ["run", "day", "farms", "animals", "herd"]
        return pd.DataFrame(totals[:, np.lexsort(totals[1::-1])].T, columns=columns)

    def infected_farms(self) -> Iterator[tuple[Integers, Integers, Integers]]:
        """Run, day and farm for each infected farm of each record, in order, in parts."""
        changes = np.concatenate(self._changes, axis=1)
        changes = changes[:, np.lexsort(changes[::-1])]
        run, farm, first = changes[:, ::2]
        length = changes[2, 1::2] - first
        for runs in in_parts(np.bincount(run, length).astype(np.int64), LINES_AT_ONCE):
            part = slice(*run.searchsorted([runs.start, runs.stop]))
            spell, day = expand(first[part], length[part])
            order = np.lexsort((day, run[part][spell]))
            yield run[part][spell[order]], day[order], farm[part][spell[order]]


class WithHistory(Observer):
    """A batch's record, and its history."""

    def __init__(self, make_record: Callable[[], Record]) -> None:
        self._history, self._record = History(), make_record()

    def record(self, day: int, herds: Herds) -> None:
        self._history.record(day, herds)
        self._record.record(day, herds)

    def finish(self, herds: Herds) -> None:
        self._history.finish(herds)
        self._record.finish(herds)

    def hand_over(self, take: Callable[[History], None]) -> Record:
        """Give the history away, and return the record."""
        take(self._history)
        return self._record
