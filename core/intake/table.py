"""Tables as they come, from a file, a layer or a DataFrame."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..progress import Progress
from ..text import unused_name


@dataclass(frozen=True, eq=False)
class Table:
    """Raw cells under their original headers."""

    name: str
    frame: pd.DataFrame
    longitude: NDArray[np.float64] | None = None  # from a layer's geometry; NaN without one
    latitude: NDArray[np.float64] | None = None
    rows: NDArray[np.int64] | None = None  # as the source numbers them; by default from 1
    digest: str = ""  # the source's SHA-256; by default that of the cells
    notes: tuple[str, ...] = ()  # what the reader assumed, translated
    source: str = ""  # the file, in full; by default the name
    warnings: tuple[str, ...] = ()  # what the reader may have missed, translated
    stored: NDArray[np.float64] | None = None  # a layer's places in its own coordinates: x, y
    # For a column's position, the rows that repeat a cell which was merged down over them.
    merged: Mapping[int, Sequence[int]] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.frame)

    @property
    def headers(self) -> list[str]:
        """The names of the columns. One that repeats an earlier one is numbered."""
        names = [str(header) for header in self.frame.columns]
        if len(set(names)) < len(names):
            taken: set[str] = set()
            for i, name in enumerate(names):
                names[i] = name and unused_name(name, taken)
                taken.add(names[i])
        return names

    @property
    def row_numbers(self) -> NDArray[np.int64]:
        """The number by which a user finds each row in the source."""
        return np.arange(1, len(self) + 1) if self.rows is None else np.asarray(self.rows)

    def column(self, header: str) -> pd.Series:
        """The cells under a header."""
        return self.frame.iloc[:, self.headers.index(header)]

    def select(self, which: NDArray[np.bool_] | NDArray[np.intp]) -> Table:
        """Some of the rows, which keep their numbers."""
        return replace(
            self,
            frame=self.frame.iloc[which],
            longitude=None if self.longitude is None else np.asarray(self.longitude)[which],
            latitude=None if self.latitude is None else np.asarray(self.latitude)[which],
            stored=None if self.stored is None else self.stored[which],
            rows=self.row_numbers[which],
        )

    def sha256(self, progress: Progress | None = None) -> str:
        """The digest of the source, or else of the cells."""
        if self.digest:
            return self.digest
        digest = hashlib.sha256("\t".join(self.headers).encode(errors="replace"))
        for position in range(self.frame.shape[1]):
            (progress or Progress()).check()
            index, values = distinct(self.frame.iloc[:, position])
            digest.update(index.astype("<i4").tobytes())
            digest.update("\t".join(map(str, values)).encode(errors="replace"))
        for degrees in (self.longitude, self.latitude):
            if degrees is not None:
                digest.update(np.asarray(degrees, "<f8").tobytes())
        return digest.hexdigest()


@dataclass(frozen=True)
class Inputs:
    """Tables that stand in for the files that the settings name."""

    movements: Sequence[Table]
    farms: Table | None = None


def distinct(cells: pd.Series) -> tuple[NDArray[np.int32], list[Any]]:
    """Each cell's position in a list of the distinct values, which ends with None for blanks.

    Parsing these instead of the cells is what makes reading fast.
    """
    try:
        # On a bare array, pandas leaves the values' types alone. Categories keep their order.
        index, values = pd.factorize(
            cells.to_numpy() if cells.dtype == object else cells, sort=cells.dtype == "category"
        )
    except TypeError:  # a field of lists or of JSON
        index, values = pd.factorize(cells.astype(str))
    index = np.where(index < 0, len(values), index).astype(np.int32)
    return index, [*values.astype(object).tolist(), None]
