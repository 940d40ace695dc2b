"""Head counts, with either decimal mark."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from itertools import compress

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...language import tr
from ...text import number
from ..ledger import Ledger
from ..limits import MOST_ANIMALS
from ..table import distinct
from .cells import text_of
from .sheet import Sheet

PLAIN = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?")
_ONLY_DECIMAL = re.compile(r"[+-]?(\d{4,}|0)[.,]000")
_ZERO_DECIMALS = re.compile(r"[+-]?\d+[.,]0+")


def read_counts(
    sheet: Sheet, role: str, ledger: Ledger, only: Collection[str] = ()
) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """Each row's whole number, NaN where there is none; and which of those rows are blank.

    It sums the role's columns, or `only` some of them.
    """
    columns = {header: _Cells(sheet.table.column(header)) for header in sheet.columns[role]}
    # Summed columns are judged together: an age band may hold nothing but one 1.000.
    decimals = _are_decimals([text for cells in columns.values() for text in cells.texts])
    for header, cells in columns.items():
        if example := cells.grouped_example():
            line = tr("{table}, column {column}: “{cell}” was read as {number:.10g}.")
            read = _number(example, decimals)
            ledger.say(
                line.format(table=sheet.table.name, column=header, cell=example, number=read)
            )
    parts = [cells.counts(decimals) for h, cells in columns.items() if h in only or not only]
    counts, blank = parts[0]
    if len(parts) > 1:
        addends = [np.where(empty, 0, part) for part, empty in parts]
        lowest = np.minimum.reduce(addends)
        counts, blank = np.where(lowest < 0, lowest, sum(addends)), np.zeros_like(blank)
    return counts, blank


def check_animals(sheet: Sheet, role: str, counts: NDArray[np.float64]) -> None:
    """Refuse a herd or a quantity past the limit."""
    if (counts > MOST_ANIMALS).any():
        problem = tr("That is over the limit of {limit} animals. Mend it, or name another column.")
        raise sheet.error(role, counts > MOST_ANIMALS, problem.format(limit=number(MOST_ANIMALS)))


def grouped_number(text: str) -> float:
    """The number in a text, in which 1.200 is 1200; NaN if there is none."""
    return _number(text, decimals=False)


class _Cells:
    """The distinct cells of a column of counts."""

    def __init__(self, column: pd.Series) -> None:
        self._index, cells = distinct(column)
        self.texts = [" ".join(text_of(cell).replace("−", "-").split()) for cell in cells]
        self._written = [isinstance(cell, str) for cell in cells]  # a true number has no grouping

    def grouped_example(self) -> str:
        return min(filter(_GROUPED.fullmatch, compress(self.texts, self._written)), default="")

    def counts(self, decimals: bool) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
        cells = zip(self.texts, self._written)
        counts = np.array([_count(text, decimals or not written) for text, written in cells])
        return counts[self._index], np.array([not text for text in self.texts])[self._index]


def _are_decimals(texts: list[str]) -> bool:
    """Whether 5.000 is five, among these counts."""
    numbers = [text for text in texts if PLAIN.fullmatch(text) or _GROUPED.fullmatch(text)]
    one_mark = len({"," in text for text in numbers}) == 1
    alike = one_mark and all(map(_ZERO_DECIMALS.fullmatch, numbers))
    return alike or any(map(_ONLY_DECIMAL.fullmatch, numbers))


def _number(text: str, decimals: bool) -> float:
    plain, grouped = PLAIN.fullmatch(text), _GROUPED.fullmatch(text)
    if grouped and not (plain and decimals):
        whole = text[: grouped.start(2) - 1] if grouped[2] else text
        return float(f"{whole.replace(grouped[1], '')}.{grouped[2] or 0}")
    return float(text.replace(",", ".")) if plain else math.nan


def _count(text: str, decimals: bool) -> float:
    value = _number(text, decimals)
    return value if value.is_integer() else math.nan
