"""Text tables, as spreadsheets, databases and R write them."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ..limits import MOST_ROWS, check_rows
from ..table import Table, distinct
from .dialect import Dialect, find_dialect
from .digits import BYTES, as_categories, may_be_cut
from .encodings import MIXED, encoding_notes, guess_encoding, marked_encoding
from .layout import TOP_ROWS

_HEAD = 1 << 18
_BLOCK = 1 << 21  # characters: few enough to leave the interpreter free, and to cancel at once


def read_delimited(file: Path, kind: str, progress: Progress) -> Table:
    """Every cell as text, under the header, whatever the encoding and the separator."""
    encoding = encoding_of(file, progress)
    lines = _count_lines(file, encoding, kind, progress)
    with file.open(encoding=encoding, errors=MIXED) as text:
        dialect = find_dialect(text.read(_HEAD), file.name)
        frame = _read_cells(text, dialect, file.name, lines, progress)
    table = Table(file.name, frame, rows=np.arange(len(frame)) + dialect.header_row + 1)
    if len(frame) < lines - dialect.header_lines:
        _check_quotes(table, dialect)
    width = len(dialect.headers)
    surplus = np.delete(table.row_numbers, _empty_rows(frame.iloc[:, width:]))
    if len(surplus):
        raise _too_many_cells(file.name, surplus[0], dialect)
    table = replace(table, frame=frame.iloc[:, :width].set_axis(dialect.headers, axis=1))
    table = replace(table, notes=encoding_notes(file.name, encoding))
    empty = _empty_rows(table.frame)
    return table.select(np.delete(np.arange(len(table)), empty)) if len(empty) else table


def encoding_of(file: Path, progress: Progress) -> str:
    """The encoding of a text file, by its mark or else by its letters."""
    with file.open("rb") as stream:
        marked = marked_encoding(stream.read(1024))
    return marked or guess_encoding(_blocks(file, progress))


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


def _read_cells(
    text: io.TextIOWrapper, dialect: Dialect, name: str, lines: int, progress: Progress
) -> pd.DataFrame:
    """The columns, with one to spare for rows that end in a separator."""
    text.seek(0)
    for _ in range(dialect.header_lines):
        text.readline()
    types = {i: BYTES if i in dialect.digits else "O" for i in range(dialect.width + 1)}
    parts: dict[int, list[NDArray[Any]]] = {i: [np.empty(0, kind)] for i, kind in types.items()}
    rows = 0
    for chunk in _chunks(text, dialect, types, name):
        for i, kind in types.items():
            parts[i].append(np.ascontiguousarray(chunk[i].to_numpy(), kind))
        if cut := {i for i in dialect.digits if may_be_cut(parts[i][-1])}:
            again = replace(dialect, digits=dialect.digits - cut)
            return _read_cells(text, again, name, lines, progress)
        rows += len(chunk)
        progress.advance(rows / lines)
    columns = {}
    for i in types:
        progress.check()
        cells = np.concatenate(parts.pop(i))
        columns[i] = as_categories(cells) if i in dialect.digits else pd.Series(cells, dtype=object)
    return pd.DataFrame(columns, copy=False)


def _chunks(
    text: io.TextIOWrapper, dialect: Dialect, types: dict[int, str], name: str
) -> Iterator[pd.DataFrame]:
    """The rows, a block at a time.

    pandas does not count the cells of a chunk's first row, so each block gets a row of our own.
    """
    first = dialect.separator.join("0" * len(types)) + "\n"
    row = dialect.header_row  # the last one read
    block, unclosed = "", 0
    while more := text.read(max(_BLOCK, len(block))) + text.readline():
        block += more
        try:
            chunk = pd.read_csv(
                io.BytesIO((first + block).encode()),
                sep=dialect.separator,
                header=None,
                dtype=types,
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
                low_memory=False,
            ).iloc[1:]
        except pd.errors.ParserError as error:
            quote = re.search(r"starting at row (\d+)", str(error))
            if not quote:
                raise _broken(str(error), name, row, dialect) from error
            opened = row + int(quote[1])
            if opened == unclosed:  # a whole block later, the cell is still open
                break
            unclosed = opened  # the block may only have ended inside a cell of several lines
        else:
            row, block = row + len(chunk), ""
            yield chunk
    if block:
        raise _open_quote(name, unclosed)


def _broken(problem: str, name: str, before: int, dialect: Dialect) -> InputError:
    if surplus := re.search(r"fields in line (\d+)", problem):
        return _too_many_cells(name, before + int(surplus[1]) - 1, dialect)
    message = tr("{file} cannot be read as a table: {reason}. Export it again.")
    return InputError(message.format(file=name, reason=problem.strip()))


def _check_quotes(table: Table, dialect: Dialect) -> None:
    """Refuse a cell in which a stray quote has swallowed whole rows."""
    least = max(1, len(dialect.headers) - 1)
    for position in table.frame:
        for row, cell in enumerate(table.frame[position].tolist()):
            if "\n" not in cell or dialect.separator == " ":
                continue
            # A first line with more cells than its row had left is no row: it is an address.
            rest_of_row = cell.partition("\n")[0].count(dialect.separator)
            if cell.count(dialect.separator) >= least and rest_of_row <= dialect.width - position:
                raise _open_quote(table.name, table.row_numbers[row])


def _empty_rows(frame: pd.DataFrame) -> NDArray[np.intp]:
    empty = np.arange(len(frame))
    for position in range(frame.shape[1]):
        cells = frame.iloc[:, position]
        index, values = distinct(cells if len(empty) == len(frame) else cells.iloc[empty])
        # DOS ends a file with the last of these.
        blank = [not str(value or "").strip(" \t\xa0\x1a") for value in values]
        empty = empty[np.array(blank)[index]]
    return empty


def _too_many_cells(name: str, row: int, dialect: Dialect) -> InputError:
    message = tr(
        "{file}, row {row}: there are more cells than the header's {count} columns. Put quotes "
        "around any cell that holds the separator “{separator}”."
    )
    count = len(dialect.headers)
    return InputError(message.format(file=name, row=row, count=count, separator=dialect.separator))


def _open_quote(name: str, row: int) -> InputError:
    message = tr("{file}, row {row}: a quote opens a cell and does not close it. Remove the quote.")
    return InputError(message.format(file=name, row=row))
