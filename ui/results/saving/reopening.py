"""Reading a result back from its GeoPackage. Any thread can."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.core import QgsVectorLayer

from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress
from ....core.readable.account import Account
from ....core.readable.address_book import AddressBook
from ....core.readable.answer import Answer
from ....core.stored import values_of
from ...charts.stored import chart_from
from ...maps.parts.backdrop import ALL_FARMS
from ..content import Content
from ..open_result import OpenResult
from ..stock import Stocked, lost_table, make_layers
from .geopackage import REGISTER_TABLE, TABLE_PREFIX, WORDED_PREFIX

_PARTS = ("title", "summary", "warnings", "settings_in_words", "layers", "tables", "charts")


def open_result(path: Path, progress: Progress) -> tuple[OpenResult, list[QgsVectorLayer]]:
    """A saved result, and the layers of its first map. One of 1.0.0 comes with all its layers."""
    shown = read_result(path, progress.part(0, 0.7))
    released = not any("style" in one.record for one in shown.stock)
    first = [one for one in shown.stock if one.visible or released]
    return shown, make_layers(first, progress.part(0.7, 1))


def read_result(path: Path, progress: Progress) -> OpenResult:
    """A saved result, with its layers in stock."""
    with _opened(path) as (database, record):

        def table(name: str) -> pd.DataFrame:
            progress.check()
            return _read_table(database, name, path)

        drawn = {
            name for (name,) in database.execute("SELECT table_name FROM gpkg_geometry_columns")
        }
        stock = [Stocked(one, one["name"] in drawn, file=path) for one in record["layers"]]
        tables = {name: table(TABLE_PREFIX + name) for name in record["tables"]}
        if words := record.get("account"):
            account = Account(
                Answer.from_record(words["answer"]),
                record["summary"],
                words["reading"],
                record["warnings"],
                [(label, value) for label, value in words["settings"]],
                tables,
                AddressBook(table(REGISTER_TABLE)),
                [(label, value) for label, value in words["defaults"]],
                {name: table(WORDED_PREFIX + name) for name in words["worded"]},
            )
        else:
            account = _released_account(record, tables, stock, progress)
    charts = [chart_from(chart) for chart in record["charts"]]
    run = {key: value for key, value in record.items() if key not in (*_PARTS, "account")}
    return OpenResult(Content(record["title"], account, charts, run), stock)


def _released_account(
    record: dict[str, Any],
    tables: dict[str, pd.DataFrame],
    stock: Sequence[Stocked],
    progress: Progress,
) -> Account:
    """1.0.0 stored no answer, and the farms' names and places only in the layer of all farms."""
    register = AddressBook()
    for farms in (one.as_plan(progress.part(0, 0)) for one in stock if one.name == ALL_FARMS):
        longitude, latitude = farms.shapes.rows[:, 0].T if farms.shapes else (None, None)
        register = AddressBook(farms.table.assign(longitude=longitude, latitude=latitude))
    settings = [line.partition(": ")[::2] for line in record["settings_in_words"]]
    summary, warnings = record["summary"], record["warnings"]
    return Account(Answer(record["title"]), summary, (), warnings, settings, tables, register)


@contextmanager
def _opened(path: Path) -> Iterator[tuple[sqlite3.Connection, dict[str, Any]]]:
    """The file and its record. Whatever is then found wrong with it gets one message."""
    if not path.is_file():
        raise InputError(tr("The file {file} does not exist.").format(file=path))
    try:
        with closing(sqlite3.connect(path)) as database:
            rows = database.execute("SELECT key, value FROM epigta")
            record = {key: json.loads(value) for key, value in rows}
            values_of(record, str(path))  # refuses a later format
            yield database, record
    except InputError:
        raise
    except (sqlite3.Error, ValueError, TypeError, KeyError) as error:
        message = tr("{file} is not a result of EpiGTA. Choose a file made by “Save results”.")
        raise InputError(message.format(file=path)) from error


def _read_table(database: sqlite3.Connection, name: str, path: Path) -> pd.DataFrame:
    types = dict(database.execute("SELECT name, type FROM pragma_table_info(?)", [name]))
    if not types:
        raise InputError(lost_table(path, name))
    quoted = name.replace('"', '""')
    rows = database.execute(f'SELECT * FROM "{quoted}" ORDER BY fid').fetchall()  # nosec B608
    table = pd.DataFrame(rows, columns=list(types)).drop(columns="fid")
    exact = {"BOOLEAN": bool, "REAL": float}
    return table.astype({column: exact[kind] for column, kind in types.items() if kind in exact})
