"""The columns of a table of findings, by their names and their values."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...arrays import Flags
from ...errors import InputError
from ...intake.columns.cells import NO, YES, Labels, texts
from ...intake.columns.dates import is_date
from ...intake.columns.roles import find_headers, guess_columns
from ...intake.columns.sheet import Sheet
from ...intake.columns.vocabulary import header_key, joined
from ...intake.table import Table
from ...language import tr
from ...options import named
from ...text import fold
from .findings import FindingError, result_of


def _date_of(events: str) -> list[str]:
    return [
        *joined("data dt fecha date dia -", "- la", events),
        *joined(events, "date em en on"),
    ]


_LESIONS = "lesao lesoes lesion lesiones lesions"
_HEADERS = {  # the likeliest first; the register's usual names serve for `id` too
    "id": joined("id codigo cod code -", "predio finca granja establecimiento explotacion foco"),
    "date": [
        *_date_of("confirmacao confirmacion confirmation diagnostico diagnosis"),
        *joined("date data fecha dt"),
        *joined("confirmado confirmada confirmed", "em en on date"),
        *_date_of("visita visit inspecao inspeccion inspection atendimento achado finding"),
        *_date_of("deteccao deteccion detection notificacao notificacion notification"),
        *joined("data dt fecha", "resultado foco"),
        *joined("dia day"),
    ],
    "result": [
        *joined("result resultado", "- visita final exame laboratorio"),
        *joined("situacao situacion status estado achado hallazgo finding outcome"),
        *joined("diagnostico diagnosis classificacao conclusao"),
    ],
    "lesion_days": [
        *joined(_LESIONS, "days dias age agedays -"),
        *joined(
            "idade edad age dias days", "- la las", _LESIONS, "- maisantiga", "- dias days emdias"
        ),
        *joined("ageoldestlesion oldestlesion", "- days"),
    ],
    "infected": _date_of(
        "infected infection infeccao infeccion infectado infectada "
        "infeccaoprovavel provavelinfeccao"
    ),
    "culled": _date_of(
        "culled cull culling abate abatesanitario abatido abatida sacrificio sacrificiosanitario "
        "sacrificado sacrificada eliminacao eliminacion eliminado eliminada depopulacao "
        "despovoamento despovoada despoblacion depopulation depopulated slaughter "
        "slaughtered"
    ),
}
ROLES = tuple(_HEADERS)
_FOCUS = "^(foco|focus|positiv[aoe]|confirmad[ao]|confirmed|infectad[ao]|infected)"
_ANSWERS = YES | NO  # which mean a result only under a header that asks for one
# Under any other name: a role, a part of the header, and what some cell must be. Any other cell
# that cannot be read is then refused by its row.
_BY_VALUES: list[tuple[str, str, Callable[[str], object]]] = [
    ("result", f"result|situac|status|diagn|{_FOCUS}", lambda it: _result_word(it) is not None),
    ("lesion_days", "(idade|edad|age|dias|days).*les[aoi]|les[aoi].*(idade|age|dias|days)", bool),
    ("infected", "infec", partial(is_date, alone=False)),
    ("culled", "cull|abat|sacrif|elimin|des?po[pvb]", partial(is_date, alone=False)),
]


def by_name(headers: Sequence[str]) -> dict[str, str]:
    """The header of each role that has one of its usual names."""
    by_key = {header_key(header): header for header in reversed(headers)}
    found = {}
    if code := guess_columns(headers, "farms").get("id"):
        found["id"] = code[0]
    for role, names in _HEADERS.items():
        free = (by_key[name] for name in names if name in by_key)
        if header := next((header for header in free if header not in found.values()), None):
            found.setdefault(role, header)
    return found


def columns_of(table: Table, pairs: Sequence[str]) -> dict[str, str]:
    """Each role's header. `pairs` name some, as ROLE=NAME."""
    if any(map(is_date, table.headers)) and len(by_name(table.headers)) < 2 and not pairs:
        message = tr("{file} has no row of column names near its top. Add one.")
        raise InputError(message.format(file=table.name))  # its first row may name an owner
    chosen = {}
    names = {"table": table.name, "headers": ", ".join(filter(None, table.headers[:60]))}
    for pair in pairs:
        role, _, name = (part.strip() for part in pair.partition("="))
        role = role.lower().replace("-", "_")
        if role not in ROLES:
            message = tr("The setting {name} has “{pair}”, but the roles are: {roles}.")
            setting = named("findings_column")
            raise InputError(message.format(name=setting, pair=pair, roles=", ".join(ROLES)))
        if not (found := find_headers(name, role, table.headers)):
            message = tr(
                "{table} has no column “{name}” to take as {role}. Its columns are: {headers}."
            )
            raise InputError(message.format(name=name, role=role, **names))
        chosen[role] = found[0]
    free = {it: texts(table.column(it)) for it in table.headers if it not in chosen.values()}
    columns = by_name([header for header, cells in free.items() if not _is_flag(header, cells)])
    columns.update(chosen)
    for header, cells in free.items():
        key = header_key(header)
        roles = [
            role
            for role, stems, fits in _BY_VALUES
            if re.search(stems, key) and any(map(fits, cells.counts()))
        ]
        if re.fullmatch(_FOCUS, key) and _is_flag(header, cells):
            roles = ["result"]
        if roles and header not in columns.values():
            columns.setdefault(roles[0], header)
    if "id" not in columns:
        message = tr("{table} needs the farms' codes in a column called id. It has: {headers}.")
        raise InputError(message.format(**names))
    if "date" not in columns:
        message = tr("{table} needs the dates in a column called date. It has: {headers}.")
        raise InputError(message.format(**names))
    return columns


def _is_flag(header: str, cells: Labels) -> bool:
    """Whether it answers yes or no to a header such as "infected", and so holds no dates."""
    answers = {fold(cell) for cell in cells.counts()}
    return bool(re.search(_FOCUS, header_key(header)) and answers) and answers <= _ANSWERS


def refuse_doubtful_foci(sheet: Sheet) -> None:
    """A row without a result is a focus, so it must not seem to be anything else."""
    table, blank = sheet.table, ~sheet.labels("result").where(bool)
    for header in table.headers:
        cells = texts(table.column(header))
        if (header,) in sheet.columns.values() and not _is_flag(header, cells):
            continue
        if (doubtful := blank & _seems_no_focus(header, cells)).any():
            message = tr(
                "Without a result this row would be a focus, but the column “{column}” suggests "
                "otherwise. Write focus or clear for each row, in a column called result."
            ).format(column=header)
            raise FindingError(message, table.name, int(table.row_numbers[np.argmax(doubtful)]))


def _seems_no_focus(header: str, cells: Labels) -> Flags:
    """The rows that a column calls clear, or does not mark where it marks other rows as foci."""
    if _is_flag(header, cells):
        return ~cells.where(lambda it: fold(it) in YES)
    marked = cells.where(lambda it: fold(it) in ("foco", "focus", "brote"))
    return cells.where(lambda it: _result_word(it) is False) | (~marked & marked.any())


def _result_word(text: str) -> bool | None:
    """The result that a word means under any header. A bare "no" may answer another question."""
    return None if fold(text) in {*_ANSWERS, "normal"} else result_of(text)
