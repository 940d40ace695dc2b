"""A sparse table: one row for each pair of an item (a farm, a tile or a GTA) and a run."""

from __future__ import annotations

import copy
from typing import Any, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ..arrays import Integers, expand, group_starts, members_of

ABSENT = -1
RUN_BITS = 24  # a key is the item, then the run
SomeTable = TypeVar("SomeTable", bound="RunTable")


class Column:
    """An array with a cell for each row, or several if `wide`. It takes no memory until used.

    It is an attribute of its table's class, or has a `name` and is read with `of`.
    """

    def __init__(
        self, dtype: DTypeLike, blank: float = 0, *, wide: bool = False, name: str = ""
    ) -> None:
        self.dtype, self.blank, self.wide, self.name = dtype, blank, wide, name

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = self.name or name

    def of(self, table: RunTable) -> NDArray[Any]:
        """Its cells in a table."""
        width = table.width if self.wide else 1
        if self.name not in table.cells:
            table.cells[self.name] = np.full(table.capacity * width, self.blank, self.dtype)
            table.layout[self.name] = self.blank, width
        return table.cells[self.name][: table.rows * width]

    def __get__(self, table: RunTable, owner: type | None = None) -> NDArray[Any]:
        return self.of(table)

    def __set__(self, table: RunTable, values: NDArray[Any] | float) -> None:
        self.of(table)[:] = values


class _Index:
    """Sorted keys, each with its row."""

    def __init__(self) -> None:
        self.keys: Integers = np.array([np.iinfo(np.int64).max])  # so that no search runs off
        self.rows: Integers = np.array([ABSENT], np.intp)

    def find(self, keys: Integers) -> Integers:
        at = self.keys.searchsorted(keys)
        return np.where(self.keys[at] == keys, self.rows[at], ABSENT)

    def insert(self, keys: Integers, rows: Integers) -> None:
        merged = np.concatenate([self.keys, keys])
        order = merged.argsort(kind="stable")  # one pass, where `keys` are sorted too
        self.keys, self.rows = merged[order], np.concatenate([self.rows, rows])[order]


class RunTable:
    """Rows are only ever added, at the end, so a row keeps its number.

    Adding may move the columns: read a column again after `add`.
    """

    item = Column(np.intp)
    run = Column(np.intp)
    width = 1  # the cells that a wide column has for each row

    def __init__(self, items: int) -> None:
        self.rows = 0
        self.capacity = 0
        self.cells: dict[str, NDArray[Any]] = {}
        self.layout: dict[str, tuple[float, int]] = {}  # each column's blank, and cells in a row
        self._wanted = np.zeros(items, bool)
        # Inserting into one long index would cost its whole length for every few rows.
        self._settled, self._recent = _Index(), _Index()

    def find(self, item: Integers, run: Integers) -> Integers:
        """The row of each pair, or ABSENT."""
        return self._find(_keys(item, run))

    def _find(self, keys: Integers) -> Integers:
        return np.maximum(self._settled.find(keys), self._recent.find(keys))

    def add(self, item: Integers, run: Integers) -> Integers:
        """The row of each pair, made where there was none. Pairs may repeat."""
        keys = _keys(item, run)
        order = keys.argsort()
        keys = keys[order]
        found = self._find(keys)
        missing = (found == ABSENT).nonzero()[0]
        if len(missing):
            keys = keys[missing]
            new = keys[group_starts(keys)]
            found[missing] = self.rows + new.searchsorted(keys)
            self._append(new)
        rows = np.empty_like(found)
        rows[order] = found
        return rows

    def match(self, items: Integers) -> tuple[Integers, Integers]:
        """Join with sorted `items`, which may repeat: rows, in order, and positions in `items`."""
        self._wanted[items] = True
        rows = self._wanted.take(self.item).nonzero()[0]
        self._wanted[items] = False
        if not len(rows):
            return rows, rows
        wanted = self.item[rows].astype(items.dtype)
        first = items.searchsorted(wanted)
        owner, position = expand(first, items.searchsorted(wanted, "right") - first)
        return rows[owner], position

    def of_runs(self: SomeTable, runs: Integers) -> SomeTable:
        """A copy of these runs, which may repeat, numbered anew from 0."""
        run, rows = members_of(self.run, runs)
        part = copy.copy(self)
        part.rows = part.capacity = len(rows)
        part.layout = dict(self.layout)
        part.cells = {
            name: self.cells[name].reshape(-1, width).take(rows, axis=0).ravel()
            for name, (_, width) in self.layout.items()
        }
        part.run = run
        part._wanted = np.zeros_like(self._wanted)
        part._settled, part._recent = _Index(), _Index()
        part._settled.insert(_keys(part.item, part.run), np.arange(len(rows)))
        return part

    def _append(self, keys: Integers) -> None:
        first, end = self.rows, self.rows + len(keys)
        if end > self.capacity:
            self.capacity = end + end // 2
            for name, (blank, width) in self.layout.items():
                cells = self.cells[name]
                self.cells[name] = np.full(self.capacity * width, blank, cells.dtype)
                self.cells[name][: first * width] = cells[: first * width]
        self.rows = end
        self.item[first:] = keys >> RUN_BITS
        self.run[first:] = keys & ((1 << RUN_BITS) - 1)
        self._recent.insert(keys, np.arange(first, end))
        if len(self._recent.keys) ** 2 > 4 * self.rows * max(len(keys), 256):
            self._settled.insert(self._recent.keys[:-1], self._recent.rows[:-1])
            self._recent = _Index()


def _keys(item: Integers, run: Integers) -> Integers:
    return (item.astype(np.int64) << RUN_BITS) | run
