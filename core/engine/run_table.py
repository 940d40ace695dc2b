"""A sparse table: one row for each pair of an item (a farm or a GTA) and a run."""

from __future__ import annotations

import copy
from typing import Any, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ..arrays import Integers, expand, group_starts

ABSENT = -1
RUN_BITS = 24  # a key is the item, then the run
SomeTable = TypeVar("SomeTable", bound="RunTable")


class Column:
    """An array with a cell for each row, which takes no memory until it is first used."""

    def __init__(self, dtype: DTypeLike, blank: float = 0) -> None:
        self.dtype, self.blank = dtype, blank

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, pairs: RunTable, owner: type) -> NDArray[Any]:
        if self.name not in pairs.cells:
            pairs.cells[self.name] = np.full(pairs.capacity, self.blank, self.dtype)
            pairs.blanks[self.name] = self.blank
        return pairs.cells[self.name][: pairs.rows]

    def __set__(self, pairs: RunTable, values: NDArray[Any] | float) -> None:
        self.__get__(pairs, type(pairs))[:] = values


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

    def __init__(self, items: int) -> None:
        self.rows = 0
        self.capacity = 0
        self.cells: dict[str, NDArray[Any]] = {}
        self.blanks: dict[str, float] = {}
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

    def of_runs(self: SomeTable, runs: range) -> SomeTable:
        """A copy with only these runs, numbered from 0."""
        rows = ((self.run >= runs.start) & (self.run < runs.stop)).nonzero()[0]
        part = copy.copy(self)
        part.rows = part.capacity = len(rows)
        part.cells = {name: cells.take(rows, axis=-1) for name, cells in self.cells.items()}
        part.blanks = dict(self.blanks)
        part.run -= runs.start
        part._settled, part._recent = _Index(), _Index()
        part._settled.insert(_keys(part.item, part.run), np.arange(len(rows)))
        return part

    def _append(self, keys: Integers) -> None:
        first, end = self.rows, self.rows + len(keys)
        if end > self.capacity:
            self.capacity = end + end // 2
            for name, cells in self.cells.items():
                shape = (*cells.shape[:-1], self.capacity)
                self.cells[name] = np.full(shape, self.blanks[name], cells.dtype)
                self.cells[name][..., :first] = cells[..., :first]
        self.rows = end
        self.item[first:] = keys >> RUN_BITS
        self.run[first:] = keys & ((1 << RUN_BITS) - 1)
        self._recent.insert(keys, np.arange(first, end))
        if len(self._recent.keys) ** 2 > 4 * self.rows * max(len(keys), 256):
            self._settled.insert(self._recent.keys[:-1], self._recent.rows[:-1])
            self._recent = _Index()


def _keys(item: Integers, run: Integers) -> Integers:
    return (item.astype(np.int64) << RUN_BITS) | run
