"""A table whose columns have their roles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...text import fold
from ..table import Inputs, Table
from .cells import Labels, text_of, texts
from .roles import NONE, REQUIRED, ROLES, Columns, find_headers, guess_columns, named_columns
from .vocabulary import header_key

_TOTAL = re.compile(r"(grand |sub-? ?)?(total|totais|totals|soma|sum)( geral| de .*)?(\W+[\d.,]*)?")
_TOTAL_LABELS = [
    case(word) for word in ("total", "subtotal") for case in (str.lower, str.title, str.upper)
]
_NOTE = re.compile(
    r"(fonte|source|gerado|emitido|generated|pagina|page|obs|nota)\b.|\(?\d+ [a-z]{3}"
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

    def examples(self, role: str, which: NDArray[np.bool_]) -> str:
        """The first few of these rows, with their cells, for a message."""
        shown = []
        for position in np.flatnonzero(which)[:_EXAMPLES]:
            cells = (text_of(self.table.column(name).iloc[position]) for name in self.columns[role])
            row = self.table.row_numbers[position]
            shown.append(tr("row {row}: “{cell}”").format(row=row, cell="+".join(cells)[:40]))
        return "; ".join(shown)

    def error(self, role: str, which: NDArray[np.bool_], problem: str) -> InputError:
        """An error that names the table, the column and examples. `problem` has the remedy."""
        place = tr("{table}, column {column} ({examples}).").format(
            table=self.table.name, column=self.header(role), examples=self.examples(role, which)
        )
        return InputError(f"{place} {problem}")


def sheets_of(inputs: Inputs, column: Sequence[str]) -> list[Sheet]:
    """The tables of movements, then the register, with the columns named or guessed."""
    tables = [("movements", table) for table in inputs.movements]
    tables += [] if inputs.farms is None else [("farms", inputs.farms)]
    named = named_columns(column)
    for (_, role), name in named.items():
        meant = [table for kind, table in tables if named.get((kind, role)) == name]
        if name != NONE and not any(find_headers(name, role, table.headers) for table in meant):
            raise _absent(role, name, meant)
    return [
        Sheet(
            kind, table, _columns(kind, table, named), frozenset(r for k, r in named if k == kind)
        )
        for kind, table in tables
    ]


def _columns(kind: str, table: Table, named: dict[tuple[str, str], str]) -> Columns:
    names = {role: named[kind, role] for role in ROLES[kind] if (kind, role) in named}
    chosen = {role: find_headers(name, role, table.headers) for role, name in names.items()}
    taken = {header for headers in chosen.values() for header in headers}
    columns = {}
    for role, guess in guess_columns(table.headers, kind).items():
        free = role == "geocode" or taken.isdisjoint(guess)
        if free and names.get(role) != NONE and not chosen.get(role):
            _refuse_namesakes(table, role, guess[0])
            columns[role] = guess
    columns.update({role: headers for role, headers in chosen.items() if headers})
    for role in REQUIRED[kind]:
        if role not in columns:
            message = tr(
                "{table} has no column recognised as {role}. Name it with the setting column, as "
                "{role}=NAME. Its columns are: {headers}."
            )
            raise InputError(message.format(table=table.name, role=role, headers=_listed(table)))
    if kind == "movements" and columns["origin"] == columns["destination"]:
        message = tr("{table}: the column {column} cannot be both origin and destination.")
        raise InputError(message.format(table=table.name, column=columns["origin"][0]))
    return {role: columns[role] for role in ROLES[kind] if role in columns}


def _refuse_namesakes(table: Table, role: str, header: str) -> None:
    alike = [i for i, other in enumerate(table.headers) if header_key(other) == header_key(header)]
    if len(alike) > 1 and len({tuple(texts(table.frame.iloc[:, i]).cells()) for i in alike}) > 1:
        message = tr("{table} has several columns called {column}. Keep that name only for {role}.")
        raise InputError(message.format(table=table.name, column=header, role=role))


def _absent(role: str, name: str, tables: Sequence[Table]) -> InputError:
    if not tables:
        message = tr("The setting column names {role}, but there is no table of farms.")
        return InputError(message.format(role=role))
    message = tr("{table} has no column “{name}” to take as {role}. Its columns are: {headers}.")
    return InputError(
        message.format(table=tables[0].name, name=name, role=role, headers=_listed(tables[0]))
    )


def _listed(table: Table) -> str:
    return ", ".join(header[:40] for header in table.headers[:60] if header)
