"""A result as one Excel workbook: the summary, and a sheet for each table."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence

from ..language import tr
from ..outcome import Outcome
from ..output.files import input_files
from ..output.folder import staged_file
from ..output.workbook import Cell, TableSheet, TextSheet, write_sheets
from ..progress import Progress
from ..trade.municipalities import Municipalities
from ..version import VERSION
from .account import Account, account_of

WORKBOOK = "results.xlsx"
_WIDTHS = (34, 100)
_NOTHING: Cell = ("", "text")


def write_workbook(
    outcome: Outcome,
    path: str | os.PathLike[str],
    municipalities: Municipalities | None = None,
    progress: Progress | None = None,
) -> None:
    """Write an outcome's workbook, whole or not at all."""
    write_account(account_of(outcome, municipalities), path, input_files(outcome), progress)


def write_account(
    account: Account,
    path: str | os.PathLike[str],
    inputs: Iterable[str] = (),
    progress: Progress | None = None,
) -> None:
    """Write a result's workbook, which may not replace one of the files in `inputs`."""
    progress = progress or Progress()
    summary = TextSheet(tr("Summary"), _WIDTHS, list(_summary(account)))
    tables = map(account.table, account.shown_tables)
    sheets = [TableSheet(t.title, t.headers, t.kinds, t.rows) for t in tables if t.headers]
    with staged_file(path, inputs) as file:
        write_sheets([summary, *sheets], file, progress)
        progress.advance(1)


def _summary(account: Account) -> Iterator[Sequence[Cell]]:
    answer = account.answer
    yield [(answer.title, "title")]
    yield [(f"EpiGTA {VERSION}", "text"), (answer.basis, "prose")]
    yield from _part(tr("Answer"), _lines([answer.lead] if answer.lead else []))
    if answer.figures:
        yield []
    for figure in answer.figures:
        yield [(figure.value, figure.kind), (figure.words, "prose")]
    doubts = [one.doubt for one in answer.listings if one.doubt]
    warnings = [*doubts, *account.cautions]
    yield from _part(tr("Before you trust these results"), _lines(warnings))
    yield from _part(tr("In words"), _lines(account.findings))
    yield from _part(tr("Settings"), [[(text, "prose") for text in r] for r in account.settings])
    yield from _part(tr("How the data was read"), _lines(account.reading))


def _lines(lines: Iterable[str]) -> list[Sequence[Cell]]:
    return [[_NOTHING, (line, "prose")] for line in lines]


def _part(title: str, rows: list[Sequence[Cell]]) -> list[Sequence[Cell]]:
    return [[], [(title, "header"), (" ", "header")], *rows] if rows else []
