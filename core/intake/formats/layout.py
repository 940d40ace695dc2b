"""Where a table starts, under its titles; and which layer or sheet holds it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, zip_longest
from typing import Any

import numpy as np
import pandas as pd

from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ...text import fold
from ..columns.cells import text_of
from ..columns.clues import ends_named
from ..columns.roles import REQUIRED, guess_columns, recognised
from ..limits import check_rows
from ..table import Table

TOP_ROWS = 60
"""The header is among this many rows."""

Merged = tuple[int, int, int]
"""A cell that is merged downwards: its column, its first row and its last, all from 0."""

_ROWS_PER_REPORT = 500
_FIGURES = re.compile(r"-?[\d.,]+|\d+[-/.]\w+[-/.]\d+.*")  # a number or a date, unlike 0-12 or 36+


class SeveralLayersError(InputError):
    """A file holds several tables, which may all be of the kind that is wanted."""

    def __init__(self, message: str, layers: Sequence[str] = (), all_fit: bool = False) -> None:
        super().__init__(message)
        self.layers, self.all_fit = layers, all_fit


@dataclass(frozen=True)
class Grid:
    """The cells of one sheet, which can be gone through more than once."""

    rows: Callable[[], Iterator[Sequence[Any]]]
    size: int  # about how many rows
    merged: Callable[[], Iterable[Merged]] = tuple

    @classmethod
    def of(cls, rows: Sequence[Sequence[Any]], merged: Iterable[Merged] = ()) -> Grid:
        """The sheet of rows that are already at hand."""
        return cls(lambda: iter(rows), len(rows), lambda: merged)

    def header(self) -> tuple[int, list[str]]:
        """The position of the header's last row, and its names."""
        return find_header([list(map(text_of, row)) for row in islice(self.rows(), TOP_ROWS)])[:2]


def find_header(rows: Sequence[Sequence[str]]) -> tuple[int, list[str], int]:
    """The header among a table's first rows: its last row, its names, and how many are usual."""
    rows = [[cell.strip().strip("\ufeff") for cell in row] for row in rows]
    at, known = _likeliest_row(rows)
    if at < len(rows) - 3 and _are_two_rows(rows[at + 1 : at + 4], False):
        lower = _joined(rows[at + 1], rows[at + 2])
        if _are_two_rows([rows[at], lower, rows[at + 3]], False):
            return at + 2, _joined(rows[at], lower), known
    for upper in (at, at - 1):
        if 0 <= upper < len(rows) - 2 and _are_two_rows(rows[upper : upper + 3], upper < at):
            return upper + 1, _joined(rows[upper], rows[upper + 1]), known
    return at, rows[at] if rows else [], known


def _likeliest_row(rows: Sequence[Sequence[str]]) -> tuple[int, int]:
    filled = [sum(map(bool, row)) for row in rows]
    widths = Counter(count for count in filled if count)
    usual = max(widths, key=lambda count: (widths[count] * count, count), default=0)
    # A title such as "Data: 31/03/2024" has a usual name too, but few cells.
    wide = [i for i, count in enumerate(filled) if count and count >= min(usual - 1, usual * 0.6)]
    if not wide:
        return 0, 0
    known = {i: recognised(rows[i][:200]) for i in wide}
    best = max(wide, key=known.__getitem__)
    if known[best] > 1 or (known[best] and filled[best] >= usual):
        return best, known[best]
    return next(i for i in wide if filled[i] >= usual), 0


def _are_two_rows(rows: Sequence[Sequence[str]], maybe_title: bool) -> bool:
    """Whether the upper row's names stand each over several of the lower one's."""
    upper, lower, data = rows
    if any(map(_FIGURES.fullmatch, [*upper, *lower])) or not re.search(r"\d", "".join(data)):
        return False
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    spans = any(
        name and below and beside and next_name in ("", name)
        for (name, below), (next_name, beside) in zip(pairs, pairs[1:])
    )
    names = list(filter(None, lower))
    repeats, has_gaps = len(set(names)) < len(names), any(a and not b for a, b in pairs)
    if maybe_title:
        return spans and len(set(upper) - {""}) > 1 and (repeats or has_gaps)
    return spans and any(
        _FIGURES.fullmatch(cell) or (cell and not name) for name, cell in zip(lower, data)
    )


def _joined(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    names, over = [], ""
    for name, below in zip_longest(upper, lower, fillvalue=""):
        over = name or (over if below else "")
        # The last name of the upper row does not say how far it reaches.
        of_an_end = ends_named([over]) and {"id", "name"} & set(guess_columns([below], "farms"))
        alone = lower.count(below) == 1 and recognised([below]) and not of_an_end
        names.append(below if alone or below == over else f"{over} {below}".strip())
    return names


def choose_layer(
    file: str, layers: Sequence[str], wanted: str, kind: str, headers: Callable[[str], list[str]]
) -> str:
    """The layer or sheet that the user named, or else the only one that fits."""
    names = {"file": file, "layer": wanted, "layers": ", ".join(layers)}
    if wanted:
        found = [layer for layer in layers if layer == wanted]
        found = found or [layer for layer in layers if fold(layer) == fold(wanted)]
        if not found:
            message = tr("{file} has no layer or sheet “{layer}”. It has: {layers}.")
            raise InputError(message.format(**names))
        return found[0]
    filled = layers if len(layers) == 1 else [layer for layer in layers if any(headers(layer))]
    if not filled:
        raise InputError(tr("{file} is empty.").format(file=file))
    fitting = filled if len(filled) == 1 else [x for x in filled if kind_of(headers(x)) == kind]
    if len(fitting) != 1:
        message = tr("{file} has several layers or sheets: {layers}. Name one, as {file}:{layer}.")
        message = message.format(**{**names, "layer": (fitting or filled)[0]})
        if kind == "movements" and fitting:
            message += " " + tr("To read several, name each as a table of GTAs.")
        raise SeveralLayersError(message, fitting or filled, bool(fitting))
    return fitting[0]


def kind_of(headers: Sequence[str]) -> str | None:
    """The kind of table that has such headers: movements, farms, or neither."""
    if set(REQUIRED["movements"]) <= set(guess_columns(headers, "movements")):
        return "movements"
    roles = guess_columns(headers, "farms")
    if ends_named(headers) == 2:
        return "movements"
    return "farms" if {"id", "herd", "x"} & set(roles) else None


def read_grids(
    file: str, grids: Mapping[str, Grid], wanted: str, kind: str, progress: Progress
) -> Table:
    """The named sheet, or else the one that holds this kind of table; and word of the others."""
    headers = {title: grid.header()[1] for title, grid in grids.items()}
    title = choose_layer(file, list(grids), wanted, kind, headers.__getitem__)
    table = _read_grid(grids[title], f"{file}:{title}" if len(grids) > 1 else file, kind, progress)
    widths = {other: sum(map(bool, names)) for other, names in headers.items()}
    unread = [
        other
        for other, names in headers.items()
        if other != title and widths[other] and kind_of(names) in (None, kind)
    ]
    if not unread:
        return table
    line = tr("Of {file}, the sheet {sheet} was read, and these were not: {others}.")
    line = line.format(file=file, sheet=title, others=", ".join(unread))
    # A long table goes on in a further sheet, often without its header.
    if not wanted and any(widths[other] >= max(2, 0.6 * widths[title]) for other in unread):
        advice = tr("If they go on with that table, give each its header and name it as a table.")
        return replace(table, warnings=(f"{line} {advice}",))
    return replace(table, notes=(line,))


def _read_grid(grid: Grid, name: str, kind: str, progress: Progress) -> Table:
    at, headers = grid.header()
    if not any(headers):
        raise InputError(tr("{file} is empty.").format(file=name))
    width = len(headers)
    cells: list[Sequence[object]] = []
    numbers = []
    for number, row in enumerate(grid.rows(), 1):
        if number % _ROWS_PER_REPORT == 0:
            progress.advance(number / max(grid.size, number + _ROWS_PER_REPORT))
            check_rows(len(cells), kind, name)
        if number > at + 1 and any(map(text_of, row[:width])):
            cells.append([*row[:width], *[None] * (width - len(row))])
            numbers.append(number)
    values, rows = np.array(cells, object).reshape(-1, width), np.array(numbers, np.int64)
    merged: dict[int, list[int]] = {}
    for column, top, bottom in grid.merged():
        first, end = rows.searchsorted([top + 1, bottom + 2])
        if column < width and first < end and rows[first] == top + 1:
            values[first + 1 : end, column] = values[first, column]
            merged.setdefault(column, []).extend(numbers[first + 1 : end])
    frame = pd.DataFrame(values, columns=headers, dtype=object)
    return Table(name, frame, rows=rows, merged=merged)
