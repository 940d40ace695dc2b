"""Findings from a file, from pasted cells and from the settings."""

from __future__ import annotations

import csv
import datetime
import io
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...intake.columns.cells import text_of
from ...intake.columns.codes import read_codes
from ...intake.columns.dates import UNREADABLE, read_dates
from ...intake.columns.sheet import Sheet
from ...intake.formats.files import read_table
from ...intake.ledger import Ledger
from ...intake.table import Table
from ...language import tr
from ...options import named
from .columns import ROLES, by_name, columns_of, refuse_doubtful_foci
from .findings import Finding, FindingError, is_focus, lesion_age, unreadable_date
from .settings import RespondSettings

_DATES = ("date", "infected", "culled")


class Given(NamedTuple):
    """Findings as they were read, with what the reader assumed and the file's SHA-256."""

    findings: list[Finding]
    notes: tuple[str, ...]
    digests: dict[str, str]


def given_findings(settings: RespondSettings, codes: Collection[str] = ()) -> Given:
    """Those of the table, then the typed ones."""
    found, notes, digests = Given([], (), {})
    if settings.findings:
        found, notes, digests = read_findings(
            settings.findings, settings.findings_column, settings.date_format
        )
    for name in ("finding", "infected", "clear"):
        for row, text in enumerate(getattr(settings, name), 1):
            finding = Finding.parse(text, named(name), row, codes)
            found.append(replace(finding, focus=False) if name == "clear" else finding)
    return Given(found, notes, digests)


def read_findings(
    source: str | Table, column: Sequence[str] = (), date_format: str | None = None
) -> Given:
    """The findings in a table, or in FILE or FILE:LAYER. `column` names columns, as ROLE=NAME."""
    table = source if isinstance(source, Table) else read_table(source, "farms")
    headers, ledger = columns_of(table, column), Ledger()
    sheet = Sheet("farms", table, {role: (header,) for role, header in headers.items()})
    cells = {role: sheet.labels(role).cells() for role in ROLES}
    filled = np.any([cells[role] != "" for role in ROLES], axis=0) & ~sheet.furniture()
    sheet, cells = sheet.select(filled), {role: cells[role][filled] for role in ROLES}
    refuse_doubtful_foci(sheet)
    cells["id"] = read_codes(sheet, "id").cells()
    ordinals = _ordinals(sheet, date_format, ledger)
    findings = []
    for position, row in enumerate(sheet.table.row_numbers.tolist()):
        try:
            finding = _finding(
                {role: cells[role][position] for role in ROLES},
                {role: int(days[position]) for role, days in ordinals.items()},
            )
        except FindingError as error:
            raise FindingError(error.problem, table.name, row) from None
        findings.append(replace(finding, where=table.name, row=row))
    unused = [header for header in table.headers if header and header not in headers.values()]
    if unused:
        line = tr("{table}: columns that were not used: {headers}.")
        ledger.say(line.format(table=table.name, headers=", ".join(unused)))
    notes = (*table.notes, *ledger.notes)
    return Given(findings, notes, {table.source or table.name: table.sha256()})


def pasted_findings(text: str) -> list[Finding]:
    """From a spreadsheet's cells. Without a header, the columns are in the order of `ROLES`."""
    separator = next((mark for mark in "\t;," if mark in text), "\t")
    rows = list(csv.reader(io.StringIO(text.strip("\r\n"), newline=None), delimiter=separator))
    if not any(text_of(cell) for row in rows for cell in row):
        return []
    headed = not any(character.isdigit() for character in "".join(rows[0][1:2])) and bool(
        by_name(rows[0])
    )
    headers = rows[0] if headed else list(ROLES)
    cells = [(row + [""] * len(headers))[: len(headers)] for row in rows[headed:]]
    frame = pd.DataFrame(cells, columns=headers, dtype=object)
    numbers = np.arange(1 + headed, len(cells) + 1 + headed)
    return read_findings(Table(tr("Pasted findings"), frame, rows=numbers)).findings


def _finding(cells: dict[str, str], ordinals: dict[str, int]) -> Finding:
    if not cells["id"]:
        raise FindingError(tr("The farm's code is missing."))
    if not cells["date"]:
        raise FindingError(tr("The date of the confirmation or visit is missing."))
    dates = {}
    for role in filter(cells.get, _DATES):
        if ordinals[role] == UNREADABLE:
            raise FindingError(unreadable_date(cells[role]))
        dates[role] = datetime.date.fromordinal(ordinals[role])
    return Finding(
        cells["id"],
        dates["date"],
        is_focus(cells["result"]),
        lesion_age(cells["lesion_days"]),
        dates.get("infected"),
        dates.get("culled"),
    )


def _ordinals(sheet: Sheet, date_format: str | None, ledger: Ledger) -> dict[str, np.ndarray]:
    """The columns of dates are read as one, so that all have day and month in the same order."""
    table, roles = sheet.table, [role for role in _DATES if role in sheet.columns]
    header = ", ".join(map(sheet.header, roles))
    cells = [cell for role in roles for cell in table.column(sheet.header(role)).tolist()]
    frame = pd.DataFrame({header: pd.Series(cells, dtype=object)})
    together = Table(table.name, frame, rows=np.tile(table.row_numbers, len(roles)))
    days = read_dates(Sheet("farms", together, {"date": (header,)}), date_format, ledger)
    return dict(zip(roles, np.split(days, len(roles))))
