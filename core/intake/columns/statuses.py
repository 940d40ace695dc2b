"""Which permits were cancelled."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Mend
from ...language import tr
from ...options import named
from ...text import fold, number
from ..ledger import Ledger
from .cells import NO, YES, Labels, texts
from .clues import says
from .dates import is_date
from .roles import how_to_name, taking
from .sheet import Sheet

_CANCELLED = re.compile(
    r"\b(canc|anula|annul|estorn|inutiliz|void|exclu[is]|substitui(?!ta)|sustitui|reemplaz|revo[gck]|"
    r"sem (efeito|validade)|sin (efecto|validez)|"
    r"rejeit|reject|rechaz|indefer|invalid|delet|elimina|supersed|replaced|(de )?baja\b)"
)
_UNUSED = re.compile(r"\b(nao|no|not)\W+(utiliz|usad|used|realiz|efetiv)|\bunused")
_NOT_YET = re.compile(r"(nao|no|not|sem|sin) (receb|recib|recep|receiv|confirm|canc|anula)")
_UNDONE = re.compile(
    r"\b(nao|no|not|non|(sem|sin)(?! (efe|valid)))\b|"
    r"cancel\w* (nega|indef|rejei|recha|solicit|pendent|request)"
)
_IN_FORCE = re.compile(
    r"emiti|emiss|receb|recib|recep|conclu|confirm|finaliz|cerrad|encerrad|fechad|transito|"
    r"\b(ativ|activ|valid|pag[ao]|paid|ok\b|normal|utiliz|usad)|vigent|vencid|expir|impress|"
    r"aprov|aprob|approv|autoriz|issued|receiv|complet|closed|transit|arriv|arrib|entreg|chegad"
)
_SAYS_CANCELLED = re.compile(r"(?i)\b(cancel[al]?[ade]|anulad)")
_LISTED = 12


def is_status(text: str) -> bool:
    """Whether it is one of the words for what became of a permit."""
    return len(text) < 40 and bool(_CANCELLED.search(fold(text)) or _IN_FORCE.search(fold(text)))


def is_cancelled(status: str, header: str) -> bool:
    """Whether a cell says so: itself, or as a yes, a date or a reason under a header that asks."""
    word = fold(status)
    if (says(header, "active") and word in NO) or _UNUSED.search(word):
        return True
    if _CANCELLED.search(word):
        return not _UNDONE.search(word)
    if not says(header, "cancel") or not word or word in NO:
        return False
    if says(header, "date") or re.fullmatch(r"[\d\W]{6,}", word):  # 00/00/0000 is a blank
        return is_date(status, alone=False)
    return word in YES or not (_IN_FORCE.search(word) or _UNDONE.search(word))


def read_statuses(
    sheet: Sheet, also: Sequence[str], lines: NDArray[np.int64], ledger: Ledger
) -> tuple[NDArray[np.bool_], Labels]:
    """The rows that are cancelled, also by a status in `also`; and each row's status."""
    cancelled = np.zeros(len(sheet.table), bool)
    added = set(map(fold, also))
    columns = {it: texts(sheet.table.column(it)) for it in sheet.columns.get("status", ())}
    for header, cells in columns.items():
        cancelled |= cells.where(lambda it, at=header: is_cancelled(it, at) or fold(it) in added)  # type: ignore[misc]
    worded = [
        header for header in columns if not says(header, "cancel", "active", "note", "purpose")
    ]
    for header in worded:
        _list_kept(header, columns[header].select(~cancelled), also, lines[~cancelled], ledger)
    _question_notes(sheet, cancelled, lines, ledger)
    blank = Labels(np.zeros(len(cancelled), np.int32), [""])
    return cancelled, columns[worded[0]] if worded else blank


def _question_notes(
    sheet: Sheet, cancelled: NDArray[np.bool_], lines: NDArray[np.int64], ledger: Ledger
) -> None:
    """Warn of remarks that speak of cancelling. They may mean another permit, so none decides."""
    statuses = sheet.columns.get("status", ())
    purpose = {"purpose": sheet.columns["purpose"]} if "purpose" in sheet.columns else {}
    for header in [] if "status" in sheet.chosen else sheet.table.headers:
        if header in statuses or not says(header, "note", "purpose"):
            continue
        rows = texts(sheet.table.column(header)).where(_SAYS_CANCELLED.search) & ~cancelled
        if rows.any():
            warning = tr("GTAs were kept though their {column} speaks of cancelling: {rows}.")
            mend = taking(sheet.kind, status=[*statuses, header], **purpose)
            warning = warning.format(column=header, rows=ledger.rows(lines[rows]))
            ledger.warn(
                f"{warning} {how_to_name('status')}",
                replace(mend, label=tr("They were cancelled")),
            )


def _list_kept(
    header: str, kept: Labels, also: Sequence[str], lines: NDArray[np.int64], ledger: Ledger
) -> None:
    counts = dict(sorted(kept.counts().items(), key=lambda item: (-item[1], item[0]))[:_LISTED])
    if not counts:
        return
    listed = ", ".join(f"{name} ({number(rows)})" for name, rows in counts.items())
    table = ledger.locate(lines[0])[0]
    ledger.say(tr("{table}, statuses kept: {names}.").format(table=table, names=listed))
    unclear = [name for name in counts if not is_status(name) or _UNDONE.search(fold(name))]
    unclear = [name for name in unclear if not _NOT_YET.match(fold(name))]
    if unclear and len(counts) > 1 and not also:
        warning = tr(
            "GTAs were kept whose status in {column} is {names} ({rows}). If one of these means "
            "cancelled, give it in the setting {setting}."
        ).format(
            column=header,
            names=", ".join(f"“{name}”" for name in unclear),
            rows=ledger.rows(lines[kept.where(unclear.__contains__)]),
            setting=named("cancelled"),
        )
        label = tr("“{name}” means cancelled")
        ledger.warn(warning, *(Mend(label.format(name=it), {"cancelled": [it]}) for it in unclear))
