"""What a column's values look like, by a sample of its rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Mend
from ...text import fold
from ..columns.cells import NO, YES, texts, texts_of
from ..columns.clues import says
from ..columns.codes import bare
from ..columns.dates import is_date
from ..columns.numbers import grouped_number
from ..columns.regions import STATE_LETTERS, has_check_digit
from ..columns.roles import REQUIRED, Columns
from ..table import Table

MOST = 0.75
"""The share of a column that decides what it is; the rest may be totals, notes and slips."""

_HEAD, _SPREAD = 100, 200
_RUN = 2_000  # rows that follow each other, among which a permit's are found
_WORD = re.compile(r"[^\W\d_]{3}")
_CENTS = re.compile(r"(?:R?\$ ?)?[\d.,]*\d[.,]\d\d|R?\$.*")


class Look:
    """One column. Nothing is worked out before it is asked for."""

    def __init__(self, table: Table, position: int, header: str) -> None:
        self._table, self.position, self.header = table, position, header

    def says(self, *clues: str) -> bool:
        """Whether its header has any of these clues."""
        return says(self.header, *clues)

    @cached_property
    def cells(self) -> list[str]:
        """The first rows, and some from all over the table: the same rows in every column."""
        count = len(self._table)
        spread = np.linspace(0, max(0, count - 1), min(count, _SPREAD)).astype(int)
        rows = np.union1d(np.arange(min(count, _HEAD)), spread)
        cells = texts_of(self._table.frame.iloc[rows, self.position].tolist())
        return ["" if cell == self.header else cell[:200] for cell in cells]

    @cached_property
    def values(self) -> Counter[str]:
        """How often the sample holds each text, blanks aside."""
        return Counter(filter(None, self.cells))

    def share(self, test: Callable[[str], object]) -> float:
        """The share of the filled cells that pass a test."""
        passing = sum(rows for value, rows in self.values.items() if test(value))
        return passing / max(1, sum(self.values.values()))

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Whether most of the filled cells pass a test."""
        return self.share(test) >= MOST

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        """The sample as numbers, NaN where a cell is none."""
        return np.array([grouped_number(cell) for cell in self.cells], float)

    @cached_property
    def whole(self) -> bool:
        """Whether it holds whole numbers, from 0 up."""
        return self.mostly(lambda it: (n := grouped_number(it)) >= 0 and n.is_integer())

    def within(self, low: float, high: float) -> bool:
        """Whether it holds numbers of this size, whatever their sign."""
        return self.mostly(lambda it: low <= abs(grouped_number(it)) <= high)

    @cached_property
    def counted_rows(self) -> int:
        """The length of the count 1, 2, 3 that it starts with, if it is nothing else; or 0."""
        steps = np.diff(self.numbers[:_HEAD])
        return len(steps) + 1 if len(steps) > 1 and (steps == 1).mean() >= 0.9 else 0

    @cached_property
    def money(self) -> bool:
        """Whether it holds sums with their cents."""
        return self.mostly(_CENTS.fullmatch) or (self.within(0, np.inf) and not self.whole)

    @cached_property
    def dated(self) -> bool:
        """Whether it holds dates: as bare digits, only if its header agrees."""
        alone = not self.says("date")
        return self.mostly(lambda it: is_date(it, alone))

    @cached_property
    def named(self) -> bool:
        """Whether it holds names rather than codes."""
        return self.mostly(_is_name)

    @cached_property
    def geocodes(self) -> bool:
        """Whether it holds IBGE's codes. One number in ten has their check digit by chance."""
        enough = len(self.values) > 2 or self.says("municipality")
        return enough and self.share(has_check_digit) >= 0.9

    @cached_property
    def states(self) -> bool:
        """Whether it holds the letters of Brazil's states."""
        return self.share(lambda it: it.upper() in STATE_LETTERS) >= 0.9

    @cached_property
    def answers(self) -> bool:
        """Whether it holds only yes and no."""
        return all(fold(value) in YES | NO for value in self.values)

    def holds(self, codes: Iterable[str]) -> float:
        """The share of these codes that is anywhere in the column, in any spelling."""
        codes = list(codes)
        found = sum(code in self._everything for code in codes)
        if found < MOST * len(codes):
            found = sum(bare(code) in self._bare for code in codes)
        return found / max(1, len(codes))

    @cached_property
    def repeats(self) -> bool:
        """Whether some value stands in several rows."""
        column = texts(self._table.frame.iloc[:, self.position])
        return max(column.counts().values(), default=0) > 1

    @cached_property
    def _everything(self) -> set[str]:
        return set(texts(self._table.frame.iloc[:, self.position]).values)

    @cached_property
    def _bare(self) -> set[str]:
        return set(map(bare, self._everything))


def _is_name(text: str) -> bool:
    spaced = " " in text and not text[0].isdigit() and not re.search(r"\d{4}", text)
    return bool(_WORD.search(text)) and (spaced or not re.search(r"\d", text))


@dataclass
class Guess:
    """A table, while its columns are being given their roles."""

    kind: str
    table: Table
    columns: Columns
    settled: frozenset[str]  # the roles that the user gave a column, or none
    looks: dict[str, Look] = field(init=False)
    doubts: list[tuple[str, tuple[Mend, ...]]] = field(default_factory=list)
    # For roles that were left without a column: the readings that remain, the likeliest first.
    readings: list[Columns] = field(default_factory=list)
    municipal: bool = False  # whether municipalities stand for the farms
    headless: bool = False  # whether the first row is one of data

    def __post_init__(self) -> None:
        headers = enumerate(self.table.headers)
        self.looks = {header: Look(self.table, at, header) for at, header in headers if header}

    def look(self, role: str) -> Look | None:
        """The role's column, or the first of them."""
        return self.looks[self.columns[role][0]] if role in self.columns else None

    def free(self, *roles: str) -> list[Look]:
        """The columns that have no role but these."""
        taken = {it for role, some in self.columns.items() if role not in roles for it in some}
        return [look for header, look in self.looks.items() if header not in taken]

    def head(self) -> Table:
        """The first rows."""
        return self.table.select(np.arange(min(len(self.table), _RUN)))

    def journey(self) -> tuple[str, ...]:
        """The columns of the date and both ends, if all are known."""
        roles = REQUIRED["movements"]
        known = all(role in self.columns for role in roles)
        return tuple(header for role in roles for header in self.columns[role]) if known else ()

    def take(self, role: str, *looks: Look) -> None:
        """Give a role these columns, or none, unless the user has settled it."""
        if role in self.settled:
            return
        self.columns.pop(role, None)
        if looks:
            self.columns[role] = tuple(look.header for look in looks)

    def doubt(self, warning: str, *mends: Mend, **names: object) -> None:
        """Warn of a guess. The warning may have {table} besides the `names`."""
        self.doubts.append((warning.format(table=self.table.name, **names), mends))
