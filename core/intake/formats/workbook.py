"""Sheets of xlsx, xls and ods workbooks."""

from __future__ import annotations

import importlib.util
import re
import shutil
import tempfile
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any
from zipfile import ZipFile

import pandas as pd

from ...errors import Cancelled, InputError
from ...language import tr
from ...progress import Progress
from ..table import Table
from .archive import check_packed_sizes
from .gdal import missing_package, read_cells, reads
from .layout import Grid, Merged, read_grids
from .xml_tree import xml_tree

_PACKAGES = {"xlsx": "openpyxl", "xls": "xlrd", "ods": "pyogrio"}
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_SPANNED = re.compile(rb'number-rows-spanned="(?!1")')
_ZEROS = re.compile(r'(?:0|\\.|"[^"]*"|[-/ ])+')
_BLOCK, _OVERLAP = 1 << 20, 64


def read_workbook(file: Path, form: str, wanted: str, kind: str, progress: Progress) -> Table:
    """The named sheet, or else the one that holds this kind of table."""
    with _damage_reported(file, form):
        if form != "xls":
            check_packed_sizes(file, kind)
        with _grids(file, form) as grids:
            table = read_grids(file.name, grids, wanted, kind, progress)
        if form == "ods" and next(_found(file, "content.xml", _SPANNED), None):
            warning = tr(
                "{file} has cells merged over several rows, and only the first of those rows gets "
                "the value. If they are in the table, save it as xlsx."
            )
            return replace(table, warnings=(*table.warnings, warning.format(file=file.name)))
        return table


@contextmanager
def _grids(file: Path, form: str) -> Iterator[dict[str, Grid]]:
    has_package = _has_package(form)
    if has_package and form == "xlsx":
        import openpyxl

        with (
            file.open("rb") as stream,
            closing(openpyxl.load_workbook(stream, read_only=True, data_only=True)) as book,
        ):
            yield {sheet.title: _grid_of(sheet, file) for sheet in book.worksheets}
    elif has_package:
        sheets = pd.read_excel(
            file, None, header=None, dtype=object, na_filter=False, engine="xlrd"
        )
        yield {title: Grid.of(frame.to_numpy().tolist()) for title, frame in sheets.items()}
    elif reads(form.upper()):
        yield {
            title: Grid.of(rows, _merged(file, title) if form == "xlsx" else ())
            for title, rows in _through_gdal(file, form).items()
        }
    else:
        raise missing_package(file, _PACKAGES[form])


def _has_package(form: str) -> bool:
    if form == "ods" or not importlib.util.find_spec(_PACKAGES[form]):
        return False
    # Debian has an xlrd that its own pandas refuses.
    return form != "xls" or not importlib.import_module("xlrd").__VERSION__.startswith("1.")


def _through_gdal(file: Path, form: str) -> dict[str, list[Sequence[Any]]]:
    if file.suffix.lower() == f".{form}":
        return read_cells(file, form.upper())
    with tempfile.TemporaryDirectory() as folder:  # GDAL goes by the name
        return read_cells(shutil.copyfile(file, Path(folder, f"copy.{form}")), form.upper())


def _grid_of(sheet: Any, file: Path) -> Grid:
    size = sheet.max_row or 0
    sheet.reset_dimensions()  # some programs state fewer rows than they write

    def rows() -> Iterator[list[object]]:
        return (list(map(_as_shown, row)) for row in sheet.iter_rows())

    return Grid(rows, size, partial(_merged, file, sheet.title))


def _as_shown(cell: Any) -> object:
    """The cell's value; or the code that it shows, under a format such as 00000 or 00\\-000."""
    value = cell.value
    if type(value) is not int or value < 0 or not (parts := _mask(cell.number_format)):
        return value
    places = parts.count(None)
    padded = str(value).zfill(places)
    digits = iter([padded[: len(padded) - places + 1], *padded[len(padded) - places + 1 :]])
    return "".join(next(digits) if part is None else part for part in parts)


@lru_cache
def _mask(number_format: str | None) -> tuple[str | None, ...]:
    """The parts of a format that pads with zeros: None for a digit, or else the text between."""
    if not number_format or number_format.count("0") < 2 or not _ZEROS.fullmatch(number_format):
        return ()
    parts = re.findall(r'\\.|"[^"]*"|.', number_format)
    return tuple(None if part == "0" else part.strip('"').removeprefix("\\") for part in parts)


def _merged(file: Path, title: str) -> Iterator[Merged]:
    """Those of an xlsx sheet, which neither library gives while it reads row by row."""
    with ZipFile(file) as book:
        if not {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= set(book.namelist()):
            return
        sheets = xml_tree(book.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        links = xml_tree(book.read("xl/_rels/workbook.xml.rels"))
    sheet = next(sheet for sheet in sheets if sheet.get("name") == title)
    key = next(value for name, value in sheet.items() if name.endswith("}id"))
    target = next(link.get("Target", "") for link in links if link.get("Id") == key)
    member = target[1:] if target.startswith("/") else f"xl/{target}"
    for letters, top, bottom in {found.groups() for found in _found(file, member, _MERGED)}:
        column = sum(26**i * (letter - ord("@")) for i, letter in enumerate(reversed(letters)))
        yield column - 1, int(top) - 1, int(bottom) - 1


def _found(file: Path, member: str, pattern: re.Pattern[bytes]) -> Iterator[re.Match[bytes]]:
    """A short pattern's matches in a part of the workbook; some of them twice."""
    with ZipFile(file) as book, book.open(member) as stream:
        text = b""
        while block := stream.read(_BLOCK):
            text = text[-_OVERLAP:] + block
            yield from pattern.finditer(text)


@contextmanager
def _damage_reported(file: Path, form: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it skips
            yield
    except (InputError, Cancelled, MemoryError):
        raise
    except Exception as error:  # the libraries pass on whatever their zip and XML parsers raise
        message = tr(
            "{file} is not an {format} workbook, is damaged, or has a password. Open it in a "
            "spreadsheet and save it again."
        )
        raise InputError(message.format(file=file.name, format=form)) from error
