"""From tables to sheets: each role with the column that the user named, or the likeliest."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...errors import InputError
from ...language import tr
from ...options import named
from ..columns.cells import texts
from ..columns.clues import end_of
from ..columns.dates import is_date
from ..columns.roles import (
    NONE,
    REQUIRED,
    ROLES,
    find_headers,
    guess_columns,
    how_to_name,
    named_columns,
    recognised,
    role_named,
    taking,
)
from ..columns.sheet import Sheet
from ..columns.vocabulary import header_key
from ..ledger import ChoiceError
from ..table import Inputs, Table
from .codes import choose_codes
from .counts import choose_counts
from .facts import (
    choose_date,
    choose_history,
    choose_period,
    choose_permit,
    choose_purpose,
    choose_species,
    choose_status,
)
from .looks import Guess, Look
from .namesakes import question_namesakes
from .places import choose_coordinates, choose_municipalities

_FIGURES = re.compile(r"[-\d.,/ ]*\d[-\d.,/ ]*")
_LISTED = 60


def sheets_of(inputs: Inputs, column: Sequence[str]) -> list[Sheet]:
    """The tables of movements, then the register. A role that is required has its column."""
    guesses = _guesses(inputs, column)
    names = named_columns(column)
    for (_, role), name in names.items():
        meant = [guess for guess in guesses if names.get((guess.kind, role)) == name]
        if name != NONE and not any(role in guess.settled for guess in meant):
            raise _absent(role, name, meant)
    if lacking := [guess for guess in guesses if _missing(guess)]:
        mends = [
            taking(guess.kind, **reading)
            for guess in lacking
            for reading in guess.readings
            if not set(reading).isdisjoint(_missing(guess))
        ]
        raise ChoiceError(" ".join(map(_on_missing, lacking)), mends)
    for guess in guesses:
        _check(guess)
    return list(map(_sheet, guesses))


def proposed_sheets(inputs: Inputs, column: Sequence[str]) -> list[Sheet]:
    """The same, as far as the columns can be told, for the user to complete."""
    return list(map(_sheet, _guesses(inputs, column)))


def _guesses(inputs: Inputs, column: Sequence[str]) -> list[Guess]:
    names = named_columns(column)
    tables = [_by_headers("movements", table, names) for table in inputs.movements]
    register = None if inputs.farms is None else _by_headers("farms", inputs.farms, names)
    everything = [*tables, *filter(None, [register])]
    for guess in everything:
        guess.headless = _lacks_header(guess, tables if guess is register else ())
        for role in list(guess.columns) if guess.headless and not guess.settled else ():
            guess.take(role)
    headed = [guess for guess in tables if not guess.headless]
    for guess in headed:
        for choose in (choose_date, choose_species, choose_status, choose_purpose):
            choose(guess)
    register = None if register is None or register.headless else register
    if register is not None:
        choose_coordinates(register)
    choose_codes(headed, register)
    for guess in headed:
        choose_permit(guess)
    if register is not None:
        code = register.look("id")
        # In a register of one row for each farm, a species describes the farm, and divides nothing.
        if any("species" in guess.columns for guess in tables) or (
            code and len(register.free()) and code.repeats
        ):
            choose_species(register)
        choose_period(register)
    for guess in [*headed, *filter(None, [register])]:
        choose_municipalities(guess)
        choose_counts(guess)
    for guess in headed:
        choose_history(guess)
    question_namesakes([*headed, *filter(None, [register])])
    return everything


def _by_headers(kind: str, table: Table, names: dict[tuple[str, str], str]) -> Guess:
    given = {role: names[kind, role] for role in ROLES[kind] if (kind, role) in names}
    chosen = {role: find_headers(name, role, table.headers) for role, name in given.items()}
    taken = {header for headers in chosen.values() for header in headers}
    settled = frozenset(role for role, name in given.items() if name == NONE or chosen[role])
    columns = {
        role: guess
        for role, guess in guess_columns(table.headers, kind).items()
        if role not in settled and (role == "geocode" or taken.isdisjoint(guess))
    }
    columns.update({role: headers for role, headers in chosen.items() if headers})
    return Guess(kind, table, columns, settled)


def _sheet(guess: Guess) -> Sheet:
    columns = {role: guess.columns[role] for role in ROLES[guess.kind] if role in guess.columns}
    return Sheet(
        guess.kind, guess.table, columns, guess.settled, tuple(guess.doubts), guess.municipal
    )


def _missing(guess: Guess) -> list[str]:
    return [role for role in REQUIRED[guess.kind] if role not in guess.columns]


def _lacks_header(guess: Guess, movements: Sequence[Guess]) -> bool:
    """Whether what was taken for the header is a row of data, which may name an owner."""
    if recognised(list(guess.looks)) > 1:
        return False
    ends = [look for other in movements for look in other.looks.values() if end_of(look.header)]
    codes = {cell for look in ends for cell in look.values}
    return any(
        is_date(header)
        or header in codes
        or (_FIGURES.fullmatch(header) and not _is_year(header) and "id" not in guess.columns)
        or len(re.findall(r"\d", header)) > 8
        or _is_like_its_cells(look)
        for header, look in guess.looks.items()
    )


def _is_like_its_cells(look: Look) -> bool:
    """Whether a header has digits, and the letters and digits of its cells in the same order."""

    def shape(text: str) -> str:
        return re.sub(r"\d+", "0", re.sub(r"[^\W\d]", "a", text))

    own = shape(look.header)
    return "0" in own and not _is_year(look.header) and look.mostly(lambda it: shape(it) == own)


def _is_year(header: str) -> bool:
    return bool(re.fullmatch(r"(19|20)\d\d", header))


def _on_missing(guess: Guess) -> str:
    roles = _missing(guess)
    said = tr("{table} has no column recognised as {roles}.").format(
        table=guess.table.name, roles=", ".join(map(role_named, roles))
    )
    if guess.headless:
        return f"{said} {tr('It seems to have no row of column names. Add one.')}"
    sentences = [said]
    for role in roles if _has_sure_header(guess) else ():
        if likeliest := dict.fromkeys(it[role][0] for it in guess.readings if role in it):
            line = tr("The likeliest for {role}: {columns}.")
            sentences.append(line.format(role=role_named(role), columns=", ".join(likeliest)))
    return " ".join([*sentences, how_to_name(*roles), _listed(guess)]).strip()


def _has_sure_header(guess: Guess) -> bool:
    """Whether the first row is plainly unlike the others, and so can be quoted."""

    def heads_figures(look: Look) -> bool:
        return not re.search(r"\d", look.header) and look.mostly(re.compile(r"\d").search)

    sure = recognised(list(guess.looks)) > 1 or any(map(heads_figures, guess.looks.values()))
    return sure and not guess.headless


def _listed(guess: Guess) -> str:
    if not _has_sure_header(guess):
        return ""
    headers = ", ".join(header[:40] for header in list(guess.looks)[:_LISTED])
    return tr("Its columns are: {headers}.").format(headers=headers)


def _absent(role: str, name: str, guesses: Sequence[Guess]) -> InputError:
    if not guesses:
        message = tr("The setting {setting} names {role}, but there is no table of farms.")
        return InputError(message.format(setting=named("column"), role=role_named(role)))
    message = tr("{table} has no column “{name}” to take as {role}.")
    message = message.format(table=guesses[0].table.name, name=name, role=role_named(role))
    return InputError(f"{message} {_listed(guesses[0])}".strip())


def _check(guess: Guess) -> None:
    table, columns = guess.table, guess.columns
    if guess.kind == "movements" and columns["origin"] == columns["destination"]:
        message = tr("{table}: the column {column} cannot be both origin and destination.")
        raise InputError(message.format(table=table.name, column=columns["origin"][0]))
    keys = [header_key(str(header)) for header in table.frame.columns]
    for role, (header, *others) in columns.items():
        alike = [i for i, key in enumerate(keys) if key == header_key(header)]
        if role in guess.settled or others or len(alike) < 2:
            continue
        if len({tuple(texts(table.frame.iloc[:, i]).cells()) for i in alike}) > 1:
            message = tr("{table} has several columns called {column}.")
            raise ChoiceError(
                f"{message.format(table=table.name, column=header)} {how_to_name(role)} "
                + _listed(guess),
                [taking(guess.kind, **{role: [table.headers[i]]}) for i in alike],
            )
