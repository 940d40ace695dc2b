"""Cells as text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..table import distinct

# What R, spreadsheets and databases write for a blank.
_BLANKS = {
    *("-", "NA", "N/A", "n/a", "<NA>", "NULL", "null", "NaN", "nan", r"\N"),
    *("#N/A", "#N/D", "#REF!", "#DIV/0!", "#VALUE!", "#VALOR!"),
}
YES = frozenset(
    ("s", "sim", "si", "y", "yes", "true", "verdadeiro", "verdadero", "t", "v", "1", "x")
)
NO = frozenset(("n", "nao", "no", "false", "falso", "f", "0"))
_UNSEEN = re.compile("[\x00\u200b\u200e\u200f\u2060\ufeff\ud800-\udfff]")


@dataclass(frozen=True)
class Labels:
    """A column of text: each row's position in `values`, which may repeat. A blank is ""."""

    index: NDArray[np.int32]
    values: list[str]

    def where(self, test: Callable[[str], object]) -> NDArray[np.bool_]:
        """The rows whose text passes a test."""
        return np.fromiter(map(bool, map(test, self.values)), bool, len(self.values))[self.index]

    def select(self, which: NDArray[np.bool_] | NDArray[np.intp]) -> Labels:
        """Some of the rows."""
        return Labels(self.index[which], self.values)

    def joined(self, other: Labels, separator: str) -> Labels:
        """Each row's text, followed by the other's where both have one."""
        count = len(other.values)
        index, pairs = pd.factorize(self.index.astype(np.int64) * count + other.index)
        parts = [
            (self.values[pair // count], other.values[pair % count]) for pair in pairs.tolist()
        ]
        values = [a + separator + b if a and b else a for a, b in parts]
        return Labels(index.astype(np.int32), values)

    def cells(self) -> NDArray[np.object_]:
        """Each row's text."""
        return np.array(self.values, object)[self.index]

    def counts(self) -> dict[str, int]:
        """How many rows hold each text, blanks aside."""
        counts: dict[str, int] = {}
        for value, rows in zip(self.values, np.bincount(self.index).tolist()):
            if value and rows:
                counts[value] = counts.get(value, 0) + rows
        return counts


def text_of(cell: object) -> str:
    """One cell, trimmed. The number 9123.0 is "9123"."""
    if isinstance(cell, str):
        text = cell.strip() if cell.isprintable() else _UNSEEN.sub("", cell).strip()
        return "" if text in _BLANKS else text
    if cell is None or cell is pd.NaT or cell is pd.NA:
        return ""
    if isinstance(cell, (float, np.floating)) and float(cell).is_integer():
        return str(int(cell))
    return text_of(cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell))


def texts_of(cells: Sequence[object]) -> list[str]:
    """Many cells, trimmed."""
    # Nearly every code is plain digits, and a call for each would double the time.
    return [cell if type(cell) is str and cell.isdigit() else text_of(cell) for cell in cells]


def texts(cells: pd.Series) -> Labels:
    """A column, trimmed."""
    index, values = distinct(cells)
    return Labels(index, texts_of(values))


def unite(columns: Sequence[Labels]) -> tuple[list[NDArray[np.int32]], list[str]]:
    """Each column's positions in one sorted list of all their texts, which starts with ""."""
    everything = np.array([""] + [value for column in columns for value in column.values], object)
    found, values = pd.factorize(everything)
    unsorted = values.tolist()
    order = np.array(sorted(range(len(unsorted)), key=unsorted.__getitem__))
    rank = np.empty(len(order), np.int32)
    rank[order] = np.arange(len(order))
    starts = np.cumsum([1] + [len(column.values) for column in columns])
    positions = [
        rank[found[start:end]][column.index]
        for column, start, end in zip(columns, starts, starts[1:])
    ]
    return positions, values[order].tolist()
