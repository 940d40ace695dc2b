"""Which permits were cancelled."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ...network import Mend
from ...options import named
from ...text import fold, number
from ..ledger import Ledger
from .cells import NO, YES, Labels, texts
from .clues import says
from .dates import is_date
from .sheet import Sheet

_CANCELLED = re.compile(
    r"\b(canc|anula|annul|estorn|inutiliz|void|exclu[is]|substitui(?!ta)|sustitui|reemplaz|revo[gck]|"
    r"rejeit|reject|rechaz|indefer|invalid|delet|elimina|supersed|replaced|(de )?baja\b)"
)
_UNDONE = re.compile(
    r"\b(nao|no|not|sem|sin|non)\b|cancel\w* (nega|indef|rejei|recha|solicit|pendent|request)"
)
_IN_FORCE = re.compile(
    r"emiti|emiss|receb|recib|recep|conclu|confirm|finaliz|cerrad|encerrad|fechad|transito|"
    r"\b(ativ|activ|valid|pag[ao]|paid|ok\b|normal|utiliz|usad)|vigent|vencid|expir|impress|"
    r"aprov|aprob|approv|autoriz|issued|receiv|complet|closed|transit|arriv|arrib|entreg|chegad"
)
_LISTED = 12


def is_status(text: str) -> bool:
    """Whether it is one of the words for what became of a permit."""
    return len(text) < 40 and bool(_CANCELLED.search(fold(text)) or _IN_FORCE.search(fold(text)))


def is_cancelled(status: str, header: str) -> bool:
    """Whether a cell says so: itself, or as a yes, a date or a reason under a header that asks."""
    word = fold(status)
    if says(header, "active") and word in NO:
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
    worded = [header for header in columns if not says(header, "cancel", "active")]
    for header in worded:
        _list_kept(header, columns[header].select(~cancelled), also, lines[~cancelled], ledger)
    blank = Labels(np.zeros(len(cancelled), np.int32), [""])
    return cancelled, columns[worded[0]] if worded else blank


def _list_kept(
    header: str, kept: Labels, also: Sequence[str], lines: NDArray[np.int64], ledger: Ledger
) -> None:
    counts = dict(sorted(kept.counts().items(), key=lambda item: (-item[1], item[0]))[:_LISTED])
    if not counts:
        return
    listed = ", ".join(f"{name} ({number(rows)})" for name, rows in counts.items())
    table = ledger.locate(lines[0])[0]
    ledger.say(tr("{table}, statuses kept: {names}.").format(table=table, names=listed))
    unclear = [name for name in counts if not is_status(name) or _CANCELLED.search(fold(name))]
    unclear = [name for name in unclear if not re.match(r"(nao|no|not|sem|sin) ", fold(name))]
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
