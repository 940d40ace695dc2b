"""Sheets of xlsx workbooks."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...errors import Cancelled, InputError
from ...language import tr
from ...progress import Progress
from ..columns.cells import text_of
from ..limits import check_rows
from ..table import Table
from .layout import TOP_ROWS, choose_layer, find_header

_ROWS_PER_REPORT = 500


def read_workbook(file: Path, wanted: str, kind: str, progress: Progress) -> Table:
    """The named sheet, or else the one that holds this kind of table."""
    try:
        import openpyxl
    except ImportError as error:
        message = tr(
            "Reading {file} needs the Python package openpyxl. Install it, or save as CSV."
        )
        raise InputError(message.format(file=file.name)) from error
    with (
        file.open("rb") as stream,
        _damage_reported(file),
        closing(openpyxl.load_workbook(stream, read_only=True, data_only=True)) as book,
    ):
        sheets = {sheet.title: sheet for sheet in book.worksheets}
        sizes = {title: sheet.max_row or 0 for title, sheet in sheets.items()}
        for sheet in sheets.values():
            sheet.reset_dimensions()  # some programs state fewer rows than they write
        title = choose_layer(file.name, list(sheets), wanted, kind, lambda t: _header(sheets[t])[1])
        name = f"{file.name}:{title}" if len(sheets) > 1 else file.name
        return _read_sheet(sheets[title], name, sizes[title], kind, progress)


@contextmanager
def _damage_reported(file: Path) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it skips
            yield
    except (InputError, Cancelled, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise
        message = tr(
            "{file} is not an xlsx workbook, is damaged, or has a password. Open it in a "
            "spreadsheet and save it again."
        )
        raise InputError(message.format(file=file.name)) from error


def _header(sheet: Any) -> tuple[int, list[str]]:
    """The header's row, from 1, and its names."""
    top = [list(map(text_of, row)) for row in islice(sheet.iter_rows(values_only=True), TOP_ROWS)]
    at, _ = find_header(top)
    return at + 1, top[at] if top else []


def _read_sheet(sheet: Any, name: str, size: int, kind: str, progress: Progress) -> Table:
    header_row, headers = _header(sheet)
    if not any(headers):
        raise InputError(tr("{file} is empty.").format(file=name))
    width = len(headers)
    cells: list[Sequence[object]] = []
    numbers = []
    for number, row in enumerate(sheet.iter_rows(max_col=width, values_only=True), 1):
        if number % _ROWS_PER_REPORT == 0:
            progress.advance(number / max(size, number + _ROWS_PER_REPORT))
            check_rows(len(cells), kind, name)
        if number > header_row and any(map(text_of, row)):
            cells.append(row)
            numbers.append(number)
    frame = pd.DataFrame(np.array(cells, object).reshape(-1, width), columns=headers, dtype=object)
    return Table(name, frame, rows=np.array(numbers, np.int64))
