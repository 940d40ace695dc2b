"""A table whose columns have their roles."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Mend
from ...errors import InputError
from ...language import tr
from ...text import fold
from ..table import Table
from .cells import Labels, text_of, texts
from .roles import REQUIRED, Columns

_TOTAL = re.compile(r"(grand |sub-? ?)?(total|totais|totals|soma|sum)( geral| de .*)?(\W+[\d.,]*)?")
_TOTAL_LABELS = [
    case(word) for word in ("total", "subtotal") for case in (str.lower, str.title, str.upper)
]
_NOTE = re.compile(
    r"(fonte|source|gerado|emitido|generated|pagina|page|obs|nota)\b.|\(?\d+ [a-z]{3}|\W+$|fuente"
)
_FOOT = 5  # rows at a table's end that may hold its totals
_EXAMPLES = 3


@dataclass(frozen=True, eq=False)
class Sheet:
    """`kind` is movements or farms."""

    kind: str
    table: Table
    columns: Columns
    chosen: frozenset[str] = frozenset()  # the roles whose columns the user named
    doubts: tuple[
        tuple[str, tuple[Mend, ...]], ...
    ] = ()  # warnings on the columns that were guessed
    municipal: bool = False  # whether municipalities stand for the farms

    @property
    def count_role(self) -> str:
        """The role that counts animals."""
        return "quantity" if self.kind == "movements" else "herd"

    def header(self, role: str) -> str:
        """The name of the role's column, as the setting `column` writes it."""
        return "+".join(self.columns[role])

    def labels(self, role: str) -> Labels:
        """The role's cells as text; all blank where no column has the role."""
        if role not in self.columns:
            return Labels(np.zeros(len(self.table), np.int32), [""])
        return texts(self.table.column(self.columns[role][0]))

    def select(self, which: NDArray[np.bool_]) -> Sheet:
        """Some of the rows."""
        return self if which.all() else replace(self, table=self.table.select(which))

    def furniture(self) -> NDArray[np.bool_]:
        """The rows that hold no data: totals, notes at the foot, and repeats of the header."""
        header = self.columns[REQUIRED[self.kind][0]][0]
        cells = self.table.column(header)
        found = np.zeros(len(cells), bool)
        if cells.dtype in (object, "category", "string"):
            found |= cells.isin([header, *_TOTAL_LABELS]).to_numpy()
        for position in range(max(0, len(cells) - _FOOT), len(cells)):
            filled = filter(None, map(text_of, self.table.frame.iloc[position].tolist()))
            first, alone = fold(next(filled, "")), not next(filled, "")
            found[position] |= bool(_TOTAL.fullmatch(first) or (alone and _NOTE.match(first)))
        return found

    def examples(self, role: str, which: NDArray[np.bool_], between: str = "+") -> str:
        """The first few of these rows, with their cells, for a message."""
        shown = []
        for position in np.flatnonzero(which)[:_EXAMPLES]:
            cells = (text_of(self.table.column(name).iloc[position]) for name in self.columns[role])
            row = self.table.row_numbers[position]
            shown.append(tr("row {row}: “{cell}”").format(row=row, cell=between.join(cells)[:40]))
        return "; ".join(shown)

    def error(self, role: str, which: NDArray[np.bool_], problem: str) -> InputError:
        """An error that names the table, the column and examples. `problem` has the remedy."""
        place = tr("{table}, column {column} ({examples}).").format(
            table=self.table.name, column=self.header(role), examples=self.examples(role, which)
        )
        return InputError(f"{place} {problem}")
