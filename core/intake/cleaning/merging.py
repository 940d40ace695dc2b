"""Rows that repeat each other, and permits that take several rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...arrays import first_of_each
from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ...text import number
from ..columns.cells import texts
from ..columns.vocabulary import header_key
from ..ledger import Ledger
from ..limits import MOST_ANIMALS
from ..table import Table
from .permits import Permits, Rows

_MIXER = np.uint64(0x9E3779B97F4A7C15)


def fingerprints(table: Table, progress: Progress) -> NDArray[np.uint64]:
    """A number for each row, the same for rows that are equal in every column."""
    prints = np.zeros(len(table), np.uint64)
    keys = [header_key(header) for header in table.headers]
    for position in sorted(range(len(keys)), key=keys.__getitem__):
        progress.check()
        if keys[position]:  # R and pandas number the rows in a column without a name
            prints = _mixed(prints, table.frame.iloc[:, position])
    for degrees in (table.longitude, table.latitude):
        if degrees is not None:
            prints = prints * _MIXER + pd.util.hash_array(np.asarray(degrees, float))
    return prints


def merge_permits(
    permits: Permits, tables: Sequence[Rows], by_species: bool, ledger: Ledger, progress: Progress
) -> Permits:
    """One GTA for the rows of each permit. `permits` are the rows of `tables`, end to end."""
    if not any("permit" in rows.sheet.columns for rows in tables):
        return permits
    permit = np.concatenate([_permit_numbers(rows) for rows in tables])
    progress.advance(0.3)
    key = permit
    for part in (permits.date, permits.origin, permits.destination, permits.kind, permits.plant):
        key = key * _MIXER + pd.util.hash_array(part)
    if by_species:
        key = key * _MIXER + pd.util.hash_array(permits.species)
    shared = pd.Series(key).duplicated(keep=False).to_numpy() & (permit != 0)
    ends = np.cumsum([len(rows.line) for rows in tables])[:-1]
    prints = [
        fingerprints(rows.sheet.table.select(rows.kept[which]), progress)
        for rows, which in zip(tables, np.split(shared, ends))
    ]
    progress.advance(0.7)
    at = np.flatnonzero(shared)
    repeated = pd.Series(np.concatenate(prints) * _MIXER + key[at]).duplicated().to_numpy()
    ledger.record(permits.line[at[repeated]], "dropped", tr("The row repeats an earlier one."))
    kept = np.ones(len(permits), bool)
    kept[at] = False
    at = at[~repeated]
    _, first, group = np.unique(key[at], return_index=True, return_inverse=True)
    kept[at[first]] = True
    reason = tr("The row was added to an earlier one of the same permit.")
    ledger.record(permits.line[np.delete(at, first)], "merged", reason)
    _warn_of_overlap(permits.line[at], permits.line[at[first]][group], ledger)

    quantity, purpose = permits.quantity.copy(), permits.purpose.copy()
    quantity[at[first]] = np.bincount(group, permits.quantity[at], len(first))
    # Where a permit's rows disagree on its purpose, their order must not decide.
    np.maximum.at(purpose, at[first][group], permits.purpose[at])
    species = permits.species.copy()
    largest = first_of_each(group, 1, -permits.quantity[at], species[at])
    species[at[first]] = species[at[largest]]
    if quantity.max(initial=0) > MOST_ANIMALS:
        table, row = ledger.locate(permits.line[quantity.argmax()])
        message = tr("{table}, row {row}: the permit adds up to over the limit of {limit} animals.")
        raise InputError(message.format(table=table, row=row, limit=number(MOST_ANIMALS)))
    return replace(permits, quantity=quantity, purpose=purpose, species=species).select(kept)


def _warn_of_overlap(lines: NDArray[np.int64], firsts: NDArray[np.int64], ledger: Ledger) -> None:
    across = np.flatnonzero(ledger.table_numbers(lines) != ledger.table_numbers(firsts))
    if len(across):
        (table, row), (other, other_row) = (ledger.locate(x[across[0]]) for x in (firsts, lines))
        warning = tr(
            "Some permits have different rows in two tables, which were summed, as {table}, row "
            "{row} and {other}, row {other_row}. If the tables overlap, those animals count twice."
        )
        ledger.warn(warning.format(table=table, row=row, other=other, other_row=other_row))


def _permit_numbers(rows: Rows) -> NDArray[np.uint64]:
    """A number for each row's permit, or 0 without one."""
    table, headers = rows.sheet.table, rows.sheet.columns.get("permit", ())
    numbers = np.zeros(len(table), np.uint64)
    for header in headers:
        numbers = _mixed(numbers, table.column(header))
    if headers:  # a series alone names no permit
        numbers[~texts(table.column(headers[-1])).where(bool)] = 0
    return numbers[rows.kept]


def _mixed(prints: NDArray[np.uint64], cells: pd.Series) -> NDArray[np.uint64]:
    column = texts(cells)
    hashes = pd.util.hash_array(np.array(column.values, object), categorize=False)
    return prints * _MIXER + hashes[column.index]
