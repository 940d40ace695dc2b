"""The account that cleaning keeps as it goes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..clean_network import CLEANING_COLUMNS, COUNT_COLUMNS, Mend, Quality
from ..errors import InputError
from ..language import tr, tr_later
from ..text import number

Action = Literal["dropped", "merged", "changed", "raised", "added"]

_COUNTED = {
    "dropped": tr_later("{table}, rows dropped: {count}. {reason}"),
    "merged": tr_later("{table}, rows merged: {count}. {reason}"),
    "changed": tr_later("{table}, rows changed: {count}. {reason}"),
    "raised": tr_later("{table}, herds raised: {count}. {reason}"),
    "added": tr_later("{table}, farms added: {count}. {reason}"),
}
_ROW_BITS = 40
_NAMED_ROWS = 5


class ChoiceError(InputError):
    """The data can be read in several ways, or only with some setting. Each is a `Mend`."""

    def __init__(self, message: str, mends: Sequence[Mend] = ()) -> None:
        super().__init__(message)
        self.mends = tuple(mends)


@dataclass(frozen=True)
class _Entry:
    lines: NDArray[np.int64]
    action: Action
    reason: str
    details: Sequence[str] | None


@dataclass
class Ledger:
    """A *line* is one number that stands for a table and a row of it."""

    tables: list[str] = field(default_factory=list)
    entries: list[_Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    mends: list[Mend] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)

    def open(self, table: str, rows: NDArray[np.int64]) -> NDArray[np.int64]:
        """Start the account of a table, and give the lines of its rows."""
        self.tables.append(table)
        # A feature that is not saved yet has no row, and QGIS gives it a negative number.
        return rows.astype(np.int64).clip(0) + ((len(self.tables) - 1) << _ROW_BITS)

    @staticmethod
    def table_numbers(lines: NDArray[np.int64]) -> NDArray[np.int64]:
        """Each line's position in `tables`."""
        return lines >> _ROW_BITS

    def locate(self, line: int) -> tuple[str, int]:
        """The table and the row of a line."""
        table, row = divmod(int(line), 1 << _ROW_BITS)
        return self.tables[table], row

    def rows(self, lines: NDArray[np.int64]) -> str:
        """The first few of these lines, as a message names them."""
        lines = np.unique(lines)
        table, row = self.locate(lines[0])
        if len(lines) == 1:
            return tr("{table}, row {row}").format(table=table, row=row)
        first = lines[self.table_numbers(lines) == self.table_numbers(lines[0])][:_NAMED_ROWS]
        rows = ", ".join(str(self.locate(line)[1]) for line in first)
        more = "…" * (len(first) < len(lines))
        return tr("{table}, rows {rows}").format(table=table, rows=rows + more)

    def record(
        self,
        lines: NDArray[np.int64],
        action: Action,
        reason: str,
        details: Sequence[str] | None = None,
    ) -> None:
        """Enter rows under one reason; `details` words it for each of them."""
        if len(lines):
            self.entries.append(_Entry(lines, action, reason, details))

    def say(self, note: str) -> None:
        """Note what was read or assumed."""
        self.notes.append(note)

    def warn(self, warning: str, *mends: Mend) -> None:
        """Note what the user should see before trusting a result, and what would answer it."""
        self.warnings.append(warning)
        self.mends += [replace(mend, warning=warning) for mend in mends]

    def copy(self) -> Ledger:
        """An account that goes on from this one, and leaves it as it is."""
        return Ledger(**{name: held.copy() for name, held in vars(self).items()})

    def close(self, headline: Sequence[str]) -> Quality:
        """The finished record, whose summary starts with `headline`."""
        totals: Counter[tuple[int, str, str]] = Counter()
        for entry in self.entries:
            for table, rows in enumerate(np.bincount(self.table_numbers(entry.lines)).tolist()):
                totals[table, entry.action, entry.reason] += rows
        counts = [
            (self.tables[table], action, reason, rows)
            for (table, action, reason), rows in sorted(totals.items(), key=lambda item: item[0][0])
            if rows
        ]
        counted = [
            tr(_COUNTED[action]).format(table=table, count=number(rows), reason=reason)
            for table, action, reason, rows in counts
        ]
        return Quality(
            cleaning=self._cleaning(),
            summary=(*headline, *self.notes, *counted),
            warnings=tuple(self.warnings),
            digests=self.digests,
            counts=pd.DataFrame(counts, columns=COUNT_COLUMNS),
            mends=tuple(self.mends),
        )

    def _cleaning(self) -> pd.DataFrame:
        if not self.entries:
            return pd.DataFrame(columns=CLEANING_COLUMNS)
        lines = np.concatenate([entry.lines for entry in self.entries])
        order = np.argsort(lines, kind="stable")
        sizes = [len(entry.lines) for entry in self.entries]
        actions = np.repeat(np.array([entry.action for entry in self.entries], object), sizes)
        reasons = np.repeat(np.array([entry.reason for entry in self.entries], object), sizes)
        for entry, end in zip(self.entries, np.cumsum(sizes)):
            if entry.details is not None:
                reasons[end - len(entry.lines) : end] = entry.details
        table, row = np.divmod(lines[order], 1 << _ROW_BITS)
        cells: list[Any] = [
            np.array(self.tables, object)[table],
            row,
            actions[order],
            reasons[order],
        ]
        return pd.DataFrame(dict(zip(CLEANING_COLUMNS, cells)))
