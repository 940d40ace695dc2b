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
from ..columns.cells import Labels, texts, unite
from ..columns.roles import taking
from ..columns.sheet import Sheet
from ..columns.vocabulary import header_key
from ..ledger import Ledger
from ..limits import MOST_ANIMALS
from ..table import Table
from .permits import Permits, Rows

_MIXER = np.uint64(0x9E3779B97F4A7C15)
_LONGEST_JOURNEY = 30  # days
SURE = 5
"""The parts of so many permits, or herds, are not all equal by chance."""


def fingerprints(table: Table, progress: Progress) -> NDArray[np.uint64]:
    """A number for each row, the same for rows that are equal in every column."""
    prints = np.zeros(len(table), np.uint64)
    keys = [header_key(header) for header in table.headers]
    for position in sorted(range(len(keys)), key=keys.__getitem__):
        progress.check()
        if keys[position]:  # R and pandas number the rows in a column without a name
            prints = _mixed(prints, texts(table.frame.iloc[:, position]))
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
    numbers = [_permit_numbers(rows.sheet) for rows in tables]
    permit = np.concatenate([some[rows.kept] for some, rows in zip(numbers, tables)])
    kept = _without_history(permits, permit, numbers, tables, ledger)
    _warn_of_second_dates(permits, np.where(kept, permit, np.uint64(0)), ledger)
    progress.advance(0.3)
    key = permit
    for part in (permits.date, permits.origin, permits.destination, permits.kind, permits.plant):
        key = key * _MIXER + pd.util.hash_array(part)
    if by_species:
        key = key * _MIXER + pd.util.hash_array(permits.species)
    shared = kept & (permit != 0)
    shared[shared] = pd.Series(key[shared]).duplicated(keep=False).to_numpy()
    ends = np.cumsum([len(rows.line) for rows in tables])[:-1]
    prints = [
        fingerprints(rows.sheet.table.select(rows.kept[which]), progress)
        for rows, which in zip(tables, np.split(shared, ends))
    ]
    progress.advance(0.7)
    at = np.flatnonzero(shared)
    repeated = pd.Series(np.concatenate(prints) * _MIXER + key[at]).duplicated().to_numpy()
    ledger.record(permits.line[at[repeated]], "dropped", tr("The row repeats an earlier one."))
    kept[at] = False
    at = at[~repeated]
    _, first, group = np.unique(key[at], return_index=True, return_inverse=True)
    kept[at[first]] = True
    _warn_of_overlap(permits.line[at], permits.line[at[first]][group], ledger)
    quantity, purpose = permits.quantity.copy(), permits.purpose.copy()
    further = permits.line[np.delete(at, first)]
    if _repeat_totals(permits.select(at), first, group, tables, ledger):
        ledger.record(further, "merged", tr("The row repeats the total of its permit."))
    else:
        ledger.record(
            further, "merged", tr("The row was added to an earlier one of the same permit.")
        )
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


def _without_history(
    permits: Permits,
    permit: NDArray[np.uint64],
    numbers: Sequence[NDArray[np.uint64]],
    tables: Sequence[Rows],
    ledger: Ledger,
) -> NDArray[np.bool_]:
    """The rows to keep, where a permit has some for each status that it went through."""
    kept = np.ones(len(permits), bool)
    if not any("status" in rows.sheet.columns for rows in tables):
        return kept
    journeys = [
        _mixed(_mixed(some, rows.sheet.labels("origin")), rows.sheet.labels("destination"))
        for some, rows in zip(numbers, tables)
    ]
    journey = np.concatenate([some[rows.kept] for some, rows in zip(journeys, tables)])
    void = np.concatenate([some[rows.cancelled] for some, rows in zip(journeys, tables)])
    kept = ~(pd.Series(journey).isin(void).to_numpy() & (permit != 0))
    ledger.record(
        permits.line[~kept], "dropped", tr("Another row says that the permit was cancelled.")
    )
    at = np.flatnonzero(kept & (permit != 0) & pd.Series(journey).duplicated(keep=False).to_numpy())
    status = np.concatenate(unite([rows.status for rows in tables])[0])[at]
    group = pd.factorize(journey[at])[0]
    earliest = first_of_each(group, 1, permits.date[at], status)
    later = at[status != status[earliest][group]]
    ledger.record(
        permits.line[later], "dropped", tr("The row is another status of the same permit.")
    )
    kept[later] = False
    return kept


def _repeat_totals(
    rows: Permits,
    first: NDArray[np.intp],
    group: NDArray[np.intp],
    tables: Sequence[Rows],
    ledger: Ledger,
) -> bool:
    """Whether each row of a permit holds its whole quantity: so it seems, if they never differ."""
    several = np.bincount(group) > 1
    differ = np.bincount(group, rows.quantity != rows.quantity[first][group]) > 0
    telling = several & (rows.quantity[first] > 1)  # a row for each animal is no total
    one_table = len(set(ledger.table_numbers(rows.line).tolist())) == 1 or telling.sum() >= SURE
    if not telling.any() or differ[several].mean() > 0.02 or not one_table:
        return False
    sheet = tables[int(ledger.table_numbers(rows.line[0]))].sheet
    column, lines = sheet.header("quantity"), ledger.rows(rows.line[telling[group]])
    sure = telling.sum() >= SURE or "tot" in column.lower()
    if sure and "quantity" not in sheet.chosen:
        warning = tr(
            "All the rows of a permit have the same number in {column} ({rows}), so it was taken "
            "as the permit's total, and counted once. To sum the rows, name that column."
        )
        summing = replace(taking(sheet.kind, quantity=[column]), label=tr("Sum the rows"))
        ledger.warn(warning.format(column=column, rows=lines), summing)
        return True
    warning = tr(
        "All the rows of a permit have the same number in {column} ({rows}), and were summed. If "
        "that is the permit's total, its animals count several times."
    )
    ledger.warn(warning.format(column=column, rows=lines))
    return False


def _warn_of_second_dates(permits: Permits, permit: NDArray[np.uint64], ledger: Ledger) -> None:
    """A permit may stand again on the day of arrival. Its number may recur in a later year."""
    at = np.flatnonzero((permit != 0) & pd.Series(permit).duplicated(keep=False).to_numpy())
    same = [it[at] for it in (permit, permits.origin, permits.destination, permits.quantity)]
    later = permits.date[at] - pd.Series(permits.date[at]).groupby(same).transform("min").to_numpy()
    if (again := at[(later > 0) & (later <= _LONGEST_JOURNEY)]).size:
        warning = tr(
            "Rows that repeat a permit, its farms and its animals on a later date, and count as "
            "further GTAs: {count} ({rows}). If they are its arrival, remove them."
        )
        ledger.warn(warning.format(count=number(len(again)), rows=ledger.rows(permits.line[again])))


def _warn_of_overlap(lines: NDArray[np.int64], firsts: NDArray[np.int64], ledger: Ledger) -> None:
    across = np.flatnonzero(ledger.table_numbers(lines) != ledger.table_numbers(firsts))
    if len(across):
        (table, row), (other, other_row) = (ledger.locate(x[across[0]]) for x in (firsts, lines))
        warning = tr(
            "Some permits have different rows in two tables, which were summed, as {table}, row "
            "{row} and {other}, row {other_row}. If the tables overlap, those animals count twice."
        )
        ledger.warn(warning.format(table=table, row=row, other=other, other_row=other_row))


def _permit_numbers(sheet: Sheet) -> NDArray[np.uint64]:
    """A number for each row's permit, or 0 without one."""
    numbers = np.zeros(len(sheet.table), np.uint64)
    columns = [texts(sheet.table.column(header)) for header in sheet.columns.get("permit", ())]
    for column in columns:
        numbers = _mixed(numbers, column)
    if columns:  # a series alone names no permit
        numbers[~columns[-1].where(bool)] = 0
    return numbers


def _mixed(prints: NDArray[np.uint64], column: Labels) -> NDArray[np.uint64]:
    hashes = pd.util.hash_array(np.array(column.values, object), categorize=False)
    return prints * _MIXER + hashes[column.index]
