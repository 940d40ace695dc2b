"""The first look at the tables: their columns, their species, and the rows that hold no data."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...clean_network import Mend
from ...errors import InputError
from ...input_files import file_in
from ...language import tr
from ...options import named, names_are_labels
from ...text import number
from ..checks.counts import question_full_sheet
from ..columns.cells import texts
from ..columns.roles import REQUIRED, ROLES, how_to_name, role_named
from ..columns.sheet import Sheet
from ..guessing.looks import Guess
from ..guessing.sheets import sheets_of
from ..ledger import ChoiceError, Ledger
from ..limits import check_rows
from ..settings import DataSettings
from ..table import Inputs
from .chosen_species import choose_species, of_species

_MISSED = ("quantity", "purpose", "herd", "x", "y")  # optional roles whose absence changes results
_SUBTOTAL = re.compile(r"(?i)(sub-? ?)?tota(l|is|les)( geral| general)?|soma")


def open_sheets(
    settings: DataSettings, inputs: Inputs, ledger: Ledger
) -> tuple[list[tuple[Sheet, NDArray[np.int64]]], tuple[str, ...]]:
    """Each table's rows and their lines, the register last; and the species that they are of."""
    if not inputs.movements and inputs.farms is None:
        raise no_gtas()
    names = ", ".join(table.name for table in inputs.movements)
    check_rows(sum(map(len, inputs.movements)), "movements", names)
    if inputs.farms is not None:
        check_rows(len(inputs.farms), "farms", inputs.farms.name)
        if not len(inputs.farms):
            message = tr("{table} holds no farm. Fill it in, or do without it.")
            raise InputError(message.format(table=inputs.farms.name))
    sheets = sheets_of(inputs, settings.column)
    _check_alike(sheets[: len(inputs.movements)])

    lines, tables = [], [sheet.table for sheet in sheets]
    for i, sheet in enumerate(sheets):
        for warning, mends in (*sheet.doubts, *((it, ()) for it in sheet.table.warnings)):
            ledger.warn(warning, *mends)
        question_full_sheet(sheet, ledger)
        line, furniture = ledger.open(sheet.table.name, sheet.table.row_numbers), sheet.furniture()
        furniture |= _subtotals(sheet)
        ledger.record(line[furniture], "dropped", tr("The row holds totals, headings or a note."))
        sheets[i] = _counted_once(sheet, line, ledger).select(~furniture)
        lines.append(line[~furniture])
    opened, species = [], choose_species(sheets, settings, ledger)
    for whole, line, table in zip(sheets, lines, tables):
        sheet, other = of_species(whole, species, settings.by_species, ledger)
        _describe(replace(sheet, table=table), ledger)
        ledger.record(line[other], "dropped", tr("The species was not chosen."))
        opened.append((sheet.select(~other), line[~other]))
    return opened, species


def no_gtas() -> InputError:
    """The error of a job that cannot do without GTAs."""
    message = tr("There is no table of GTAs. Give one in the setting {movements}.")
    return InputError(message.format(movements=named("movements")))


def _subtotals(sheet: Sheet) -> NDArray[np.bool_]:
    """The rows that say "Total" where others of their GTA or farm give an age or a sex."""
    found = np.zeros(len(sheet.table), bool)
    shared = [header for role in REQUIRED[sheet.kind] for header in sheet.columns[role]]
    for header, look in Guess(sheet.kind, sheet.table, {}, frozenset()).looks.items():
        if header in shared or not any(map(_SUBTOTAL.fullmatch, look.values)):
            continue
        totals = texts(sheet.table.column(header)).where(_SUBTOTAL.fullmatch)
        groups = [texts(sheet.table.column(it)).index for it in shared]
        found |= totals & ~pd.Series(totals).groupby(groups).transform("all").to_numpy()
    return found


def _counted_once(sheet: Sheet, lines: NDArray[np.int64], ledger: Ledger) -> Sheet:
    """A count that is merged over several rows belongs to the first of them."""
    table = sheet.table
    for header in sheet.columns.get(sheet.count_role, ()):
        position = table.headers.index(header)
        if rows := table.merged.get(position):
            repeats = np.isin(table.row_numbers, rows)
            table = replace(table, frame=table.frame.copy())
            table.frame.iloc[repeats, position] = 0
            warning = tr(
                "A count in {column} is merged over several rows, and only the first of them got "
                "its animals. These got none: {rows}."
            )
            ledger.warn(warning.format(column=header, rows=ledger.rows(lines[repeats])))
    return replace(sheet, table=table)


def _check_alike(sheets: Sequence[Sheet]) -> None:
    counted = {"quantity" in sheet.columns: sheet.table.name for sheet in sheets}
    if len(counted) > 1:
        message = tr("{table} has quantities, but {other} has no column recognised as such.")
        message = message.format(table=counted[True], other=counted[False])
        without = Mend(tr("Do without quantities"), {"column": ["movements.quantity=-"]})
        raise ChoiceError(f"{message} {how_to_name('quantity')}", [without])
    seen: dict[str, str] = {}
    for table in (sheet.table for sheet in sheets if sheet.table.digest):
        layer = table.source[len(file_in(table.source)) :] if file_in(table.source) else ""
        source = table.digest + layer + str(table.row_numbers.sum())
        if source in seen and len(table):
            message = tr("{table} and {other} are the same table. Give it only once.")
            raise InputError(message.format(table=seen[source], other=table.name))
        seen[source] = table.name


def _describe(sheet: Sheet, ledger: Ledger) -> None:
    table = sheet.table
    ledger.digests[table.source or table.name] = table.sha256()
    pair = "{role} (“{column}”)" if names_are_labels() else "{role}={column}"
    taken = [pair.format(role=role_named(it), column=sheet.header(it)) for it in sheet.columns]
    line = tr("{table}, rows read: {rows}. Columns taken: {columns}.")
    ledger.say(line.format(table=table.name, rows=number(len(table)), columns=", ".join(taken)))
    known = {*sheet.columns, *(() if table.longitude is None else ("x", "y"))}
    if lacking := [role for role in _MISSED if role in ROLES[sheet.kind] and role not in known]:
        line = tr("{table}, roles without a column: {roles}.")
        ledger.say(line.format(table=table.name, roles=", ".join(map(role_named, lacking))))
    for note in table.notes:
        ledger.say(note)
