"""Sums of whole numbers, which merge exactly in any order."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...arrays import Integers, sum_by

_SORT_AFTER = 500_000


class Tally:
    """A sum for each key that has been seen. Its memory follows the keys, not the runs."""

    def __init__(self) -> None:
        self._keys: list[Integers] = [np.zeros(0, np.int64)]
        self._amounts: list[Integers] = [np.zeros(0, np.int64)]
        self._unsorted = 0

    def add(self, keys: Integers, amounts: Integers | None = None) -> None:
        """Add each amount, or 1, to its key's sum."""
        self._keys.append(keys)
        self._amounts.append(np.ones(len(keys), np.int8) if amounts is None else amounts)
        self._unsorted += len(keys)
        if self._unsorted > max(_SORT_AFTER, len(self._keys[0])):
            self.sums()

    def merge(self, other: Tally) -> None:
        """Add another tally's sums."""
        self.add(np.concatenate(other._keys), np.concatenate(other._amounts))

    def sums(self) -> tuple[Integers, Integers]:
        """The keys, in order, and their sums."""
        if len(self._keys) > 1:
            keys, sums = sum_by(np.concatenate(self._keys), np.concatenate(self._amounts))
            self._keys, self._amounts, self._unsorted = [keys], [sums], 0
        return self._keys[0], self._amounts[0]

    def dense(self, length: int) -> Integers:
        """The sums of the keys from 0 to `length` - 1."""
        keys, amounts = np.concatenate(self._keys), np.concatenate(self._amounts)
        return np.bincount(keys, amounts, length).astype(np.int64)


class Distribution:
    """How a count or a cost, which is never negative, varies over the runs.

    With `coarse`, costs, and counts from 100,000, keep four digits in the percentiles, which bounds
    the memory however many the runs. The mean is always exact.
    """

    def __init__(self, coarse: bool) -> None:
        self._coarse = coarse
        self._values: Integers = np.zeros(0, np.int64)
        self._runs: Integers = np.zeros(0, np.int64)
        self._total: float = 0

    def add(self, values: Integers) -> None:
        """Add one value for each run."""
        self._total += values.sum().item()
        largest, whole = values.max(), values.dtype.kind == "i"
        if self._coarse and not whole:
            unit = 10 ** (np.floor(np.log10(np.where(values > 0, values, 1))) - 3)
            values = np.round(values / unit) * unit
        elif self._coarse and largest >= 100_000:
            digits = np.log10(np.maximum(values, 1)).astype(np.int64) + 1
            unit = np.where(digits > 5, 10 ** np.maximum(digits - 4, 0), 1)
            values = (values + unit // 2) // unit * unit
        if whole and largest < 32 * len(values):
            runs = np.bincount(values)
            seen = (runs > 0).nonzero()[0]
            self._include(seen, runs[seen])
        else:
            self._include(*np.unique(values, return_counts=True))

    def merge(self, other: Distribution) -> None:
        """Add another distribution's runs."""
        self._total += other._total
        self._include(other._values, other._runs)

    def _include(self, values: Integers, runs: Integers) -> None:
        if len(self._values):
            values, runs = sum_by(np.append(self._values, values), np.append(self._runs, runs))
        self._values, self._runs = values, runs

    def histogram(self) -> tuple[Integers, Integers]:
        """The values in order, and the runs with each."""
        return self._values, self._runs

    def mean(self) -> float:
        """The mean over the runs."""
        return self._total / int(self._runs.sum())

    def percentiles(self, shares: tuple[float, ...]) -> NDArray[np.float64]:
        """Interpolated between runs, as R, numpy and spreadsheets do."""
        ends = self._runs.cumsum()
        rank = np.array(shares) * (ends[-1] - 1)
        low = self._values[ends.searchsorted(np.floor(rank), "right")]
        high = self._values[ends.searchsorted(np.ceil(rank), "right")]
        return low + (high - low) * (rank % 1)
