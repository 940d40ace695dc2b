"""Text tables, as spreadsheets, databases and R write them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError
from ..language import tr
from ..progress import Progress
from .encodings import MIXED, NAMES, guess_encoding, marked_encoding
from .layout import TOP_ROWS, find_header
from .limits import MOST_ROWS, check_rows
from .table import Table

_SEPARATORS = ",;\t| "
_HEAD = 1 << 18
_BLOCK = 1 << 22
_CELLS_AT_ONCE = 1_500_000  # pandas holds the interpreter for a tenth of a second on these
_MOST_COLUMNS = 2_000


@dataclass(frozen=True)
class _Dialect:
    separator: str
    headers: list[str]
    header_row: int  # from 1
    header_lines: int  # a title in quotes may take several
    width: int  # of the widest of the first rows


def read_delimited(file: Path, kind: str, progress: Progress) -> Table:
    """Every cell as text, under the header, whatever the encoding and the separator."""
    with file.open("rb") as stream:
        encoding = marked_encoding(stream.read(1024))
    encoding = encoding or guess_encoding(_blocks(file, progress))
    lines = _count_lines(file, encoding, kind, progress)
    with file.open(encoding=encoding, errors=MIXED) as text:
        dialect = _dialect(text.read(_HEAD), file.name)
        text.seek(0)
        for _ in range(dialect.header_lines):
            text.readline()
        columns = _read_columns(text, dialect, file.name, lines, progress)
    rows = np.arange(len(columns[0])) + dialect.header_row + 1
    if len(rows) < lines - dialect.header_lines:
        _check_quotes(columns, rows, dialect, file.name)
    width = len(dialect.headers)
    for spare in columns[width:]:
        for position in np.flatnonzero(spare.astype(bool)):
            if spare[position].strip():
                raise _too_many_cells(file.name, rows[position], dialect)
    notes = []
    if encoding in NAMES:
        note = tr("{table} was read as {encoding}.")
        notes.append(note.format(table=file.name, encoding=NAMES[encoding]))
    filled = _filled(columns[:width])
    frame = pd.DataFrame(
        {i: column[filled] for i, column in enumerate(columns[:width])}, dtype=object, copy=False
    )
    frame.columns = dialect.headers
    return Table(file.name, frame, rows=rows[filled], notes=tuple(notes))


def _blocks(file: Path, progress: Progress) -> Iterator[bytes]:
    with file.open("rb") as stream:
        while block := stream.read(_BLOCK):
            progress.check()
            yield block


def _count_lines(file: Path, encoding: str, kind: str, progress: Progress) -> int:
    """Count the lines, and refuse too many before they take any memory."""
    lines, ended = 0, True
    with file.open(encoding=encoding, errors=MIXED) as text:
        while block := text.read(_BLOCK):
            progress.check()
            if "\0" in block:
                message = tr(
                    "{file} is not a text table, or is damaged. Export it again, as CSV, xlsx or "
                    "GeoPackage."
                )
                raise InputError(message.format(file=file.name))
            lines, ended = lines + block.count("\n"), block.endswith("\n")
    if lines > MOST_ROWS[kind]:
        with file.open(encoding=encoding, errors=MIXED) as text:
            filled = 0
            while some := text.readlines(_BLOCK):
                progress.check()
                filled += len(some) - some.count("\n")
                check_rows(filled - TOP_ROWS, kind, file.name)
    return lines + (not ended)


def _dialect(head: str, name: str) -> _Dialect:
    if not head.strip():
        raise InputError(tr("{file} is empty.").format(file=name))
    tried = [_try_separator(head, separator) for separator in _SEPARATORS]
    dialect = max(tried, key=lambda attempt: attempt[0])[1]
    if not any(dialect.headers) or dialect.width > _MOST_COLUMNS:
        message = tr("{file} has no row of column names near its top. Add one.")
        raise InputError(message.format(file=name))
    return dialect


def _try_separator(head: str, separator: str) -> tuple[tuple[float, ...], _Dialect]:
    """The table as this separator would cut it, and a score of how well it fits."""
    reader = csv.reader(io.StringIO(head), delimiter=separator, skipinitialspace=True)
    rows, ends = [], []
    try:
        for row in islice((row for row in reader), 2 * TOP_ROWS):
            rows.append([] if re.fullmatch("sep=.?", "".join(row)) else row)
            ends.append(reader.line_num)
    except csv.Error:  # a quote that never closes, which reading the rows will report
        rows, ends = rows or [[]], ends or [1]
    at, known = find_header(rows[:TOP_ROWS])
    headers = [cell.strip().strip("\ufeff") for cell in rows[at]]
    body = [row for row in rows[at + 1 :] if any(row)]
    if _has_row_names(headers, body):
        headers = ["", *headers]
    even = sum(len(row) == len(headers) for row in body) / max(1, len(body))
    width = max(len(headers), *map(len, rows[at:]))
    score = (len(headers) > 1 and even > 0.5, known, separator != " ", even * (len(headers) > 1))
    if separator == " " and known < 2 and '"' not in head:  # words, not columns
        score = (-1,)
    return (*score, len(headers)), _Dialect(separator, headers, at + 1, ends[at], width)


def _has_row_names(headers: list[str], body: list[list[str]]) -> bool:
    """Whether R numbered the rows, in a first column that the header leaves out."""
    longer = bool(body) and all(len(row) == len(headers) + 1 for row in body)
    if not longer or not any(row[-1].strip() for row in body):
        return False
    return all(row[0].isdigit() for row in body) and len({row[0] for row in body}) == len(body)


def _read_columns(
    text: io.TextIOWrapper, dialect: _Dialect, name: str, lines: int, progress: Progress
) -> list[NDArray[np.object_]]:
    """The columns, with at least one to spare: pandas drops some surplus cells in silence."""
    width = dialect.width + 1
    parts: list[list[NDArray[np.object_]]] = [[np.empty(0, object)] for _ in range(width)]
    try:
        with pd.read_csv(
            text,
            sep=dialect.separator,
            header=None,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=False,
            chunksize=max(1, _CELLS_AT_ONCE // width),
        ) as chunks:
            for chunk in chunks:
                for position, part in enumerate(parts):
                    part.append(chunk[position].to_numpy())
                progress.advance(min(1, sum(map(len, parts[0])) / lines))
    except pd.errors.ParserError as error:
        raise _broken(str(error), name, dialect) from error
    return [np.concatenate(part) for part in parts]


def _broken(problem: str, name: str, dialect: _Dialect) -> InputError:
    if surplus := re.search(r"fields in line (\d+)", problem):
        return _too_many_cells(name, dialect.header_row + int(surplus[1]), dialect)
    if quote := re.search(r"starting at row (\d+)", problem):
        return _open_quote(name, dialect.header_row + int(quote[1]) + 1)
    message = tr("{file} cannot be read as a table: {reason}. Export it again.")
    return InputError(message.format(file=name, reason=problem.strip()))


def _check_quotes(
    columns: list[NDArray[np.object_]], rows: NDArray[np.int64], dialect: _Dialect, name: str
) -> None:
    """Refuse a cell in which a stray quote has swallowed whole rows."""
    least = max(1, len(dialect.headers) - 1)
    for column in columns:
        for row, cell in enumerate(column.tolist()):
            if "\n" in cell and dialect.separator != " " and cell.count(dialect.separator) >= least:
                raise _open_quote(name, rows[row])


def _filled(columns: list[NDArray[np.object_]]) -> NDArray[np.bool_] | slice:
    """The rows that are not empty."""
    empty = np.flatnonzero(columns[0] < "!")
    for column in columns:
        empty = empty[np.array([not cell.strip(" \t\xa0\x1a") for cell in column[empty]], bool)]
    return ~np.isin(np.arange(len(columns[0])), empty) if len(empty) else slice(None)


def _too_many_cells(name: str, row: int, dialect: _Dialect) -> InputError:
    message = tr(
        "{file}, row {row}: there are more cells than the header's {count} columns. Put quotes "
        "around any cell that holds the separator “{separator}”."
    )
    count = len(dialect.headers)
    return InputError(message.format(file=name, row=row, count=count, separator=dialect.separator))


def _open_quote(name: str, row: int) -> InputError:
    message = tr("{file}, row {row}: a quote opens a cell and does not close it. Remove the quote.")
    return InputError(message.format(file=name, row=row))
