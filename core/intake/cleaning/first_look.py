"""The first look at the tables: their columns, their species, and the rows that hold no data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...options import named
from ...text import number
from ..columns.cells import text_of
from ..columns.roles import REQUIRED, ROLES, cut_twins, named_columns
from ..columns.sheet import Sheet, sheets_of
from ..columns.vocabulary import MUNICIPAL, header_key
from ..ledger import Ledger
from ..limits import check_rows
from ..settings import DataSettings
from ..table import Inputs
from .chosen_species import choose_species, of_species

_MISSED = ("quantity", "purpose", "herd")  # optional roles whose absence changes results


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
    chosen = {role for _, role in named_columns(settings.column)}
    sheets = [_with_geometry(sheet, chosen) for sheet in sheets_of(inputs, settings.column)]
    _check_alike(sheets[: len(inputs.movements)])

    lines, tables = [], [sheet.table for sheet in sheets]
    for i, sheet in enumerate(sheets):
        _doubt_guesses(sheet, chosen, ledger)
        _refuse_two_row_header(sheet)
        line, furniture = ledger.open(sheet.table.name, sheet.table.row_numbers), sheet.furniture()
        ledger.record(line[furniture], "dropped", tr("The row holds totals, headings or a note."))
        sheets[i] = sheet.select(~furniture)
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


def _with_geometry(sheet: Sheet, named: set[str]) -> Sheet:
    """A layer's geometry wins over columns of coordinates that were only guessed."""
    longitude = sheet.table.longitude
    if longitude is None or np.isnan(longitude).all() or {"x", "y"} & named:
        return sheet
    return replace(sheet, columns={r: c for r, c in sheet.columns.items() if r not in ("x", "y")})


def _check_alike(sheets: Sequence[Sheet]) -> None:
    counted = {"quantity" in sheet.columns: sheet.table.name for sheet in sheets}
    if len(counted) > 1:
        message = tr(
            "{table} has quantities, but {other} has no column recognised as such. Name it with "
            "the setting column, as quantity=NAME, or do without them, with quantity=-."
        )
        raise InputError(message.format(table=counted[True], other=counted[False]))
    seen: dict[str, str] = {}
    for table in (sheet.table for sheet in sheets if sheet.table.digest):
        source = table.digest + table.name.partition(":")[2] + str(table.row_numbers.sum())
        if source in seen and len(table):
            message = tr("{table} and {other} are the same table. Give it only once.")
            raise InputError(message.format(table=seen[source], other=table.name))
        seen[source] = table.name


def _describe(sheet: Sheet, ledger: Ledger) -> None:
    table = sheet.table
    ledger.digests[table.source or table.name] = table.sha256()
    taken = ", ".join(f"{role}={sheet.header(role)}" for role in sheet.columns)
    line = tr("{table}, rows read: {rows}. Columns taken: {columns}.")
    ledger.say(line.format(table=table.name, rows=number(len(table)), columns=taken))
    if lacking := [
        role for role in _MISSED if role in ROLES[sheet.kind] and role not in sheet.columns
    ]:
        line = tr("{table}, roles without a column: {roles}.")
        ledger.say(line.format(table=table.name, roles=", ".join(lacking)))
    for note in table.notes:
        ledger.say(note)


def _refuse_two_row_header(sheet: Sheet) -> None:
    """A name merged over several columns of counts would take only the first of them."""
    table = sheet.table
    if not len(table):
        return
    headers, below = table.headers, list(map(text_of, table.frame.iloc[0].tolist()))
    if below[headers.index(sheet.columns[REQUIRED[sheet.kind][0]][0])]:
        return
    counts = sheet.columns.get("quantity") or sheet.columns.get("herd", ())
    for header, following, cell in zip(headers, headers[1:], below[1:]):
        if header in counts and not following and cell:
            message = tr(
                "{table} has a header of two rows, in which {column} spans several columns. Give "
                "each column its own name, in one row."
            )
            raise InputError(message.format(table=table.name, column=header))


def _doubt_guesses(sheet: Sheet, named: set[str], ledger: Ledger) -> None:
    table = sheet.table
    if sheet.kind == "farms" and not len(table):
        raise InputError(
            tr("{table} holds no farm. Fill it in, or do without it.").format(table=table.name)
        )
    if ("x" in sheet.columns) != ("y" in sheet.columns):
        warning = tr("{table} has only one column of coordinates. Name both, as x=NAME and y=NAME.")
        ledger.warn(warning.format(table=table.name))
    if sheet.kind == "farms" or "origin" in named:
        return
    ends = {role: sheet.header(role) for role in ("origin", "destination")}
    if cut_twins(table.headers, sheet.kind):
        warning = tr(
            "{table} has names cut to ten letters: {origin} was taken as the origin, and "
            "{destination} as the destination. If it is the other way round, name the columns."
        )
        ledger.warn(warning.format(table=table.name, **ends))
    elif header_key(ends["origin"]) in MUNICIPAL:
        warning = tr(
            "{table} has no column recognised as farms' codes, so each municipality of {origin} "
            "and {destination} stands for one farm. If it has such columns, name them."
        )
        ledger.warn(warning.format(table=table.name, **ends))
