"""The columns that say when, why, of which species, and under which permit."""

from __future__ import annotations

import re
from collections.abc import Sequence

import pandas as pd

from ...clean_network import Mend
from ...language import tr
from ...species_names import is_species
from ..columns.cells import texts
from ..columns.clues import end_of
from ..columns.dates import is_date, period_of
from ..columns.purposes import asks_slaughter, is_purpose
from ..columns.roles import NONE
from ..columns.statuses import is_cancelled, is_status
from .looks import Guess, Look

_OFFERED = 3
_HISTORIES = 0.3  # of the rows: so many do not pair up by chance
_PERIOD = re.compile(r"(19|20)\d\d(\W?\d\d?)?|\d\d?\W(19|20)\d\d")  # 2024, 2024/1, 05/2024


def choose_date(guess: Guess) -> None:
    """The date of issue comes first, then that of the journey."""
    usual = guess.look("date")
    if "date" in guess.settled or (usual and usual.share(lambda it: is_date(it, False)) >= 0.5):
        return
    dates = [look for look in guess.free() if look.dated]

    def fitness(look: Look) -> int:
        return 0 if look.says("other day") else 3 if look.says("issue") else 1 + look.says("move")

    dates.sort(key=fitness, reverse=True)
    best = [look for look in dates if fitness(look) == fitness(dates[0])]
    if parts := _day_month_year(guess):
        guess.take("date", *(best[:1] if best and fitness(best[0]) > 1 else parts))
    elif (
        best
        and (fitness(best[0]) or (len(dates) == 1 and not usual))
        and all(look.cells == best[0].cells for look in best)
    ):
        guess.take("date", best[0])
    else:
        numbered = [look for look in guess.free() if look.says("day", "date") and look.whole]
        guess.readings += [{"date": (look.header,)} for look in (dates or numbered)[:_OFFERED]]


def _day_month_year(guess: Guess) -> list[Look]:
    tests = {
        "day": lambda look: look.within(1, 31),
        "month": lambda look: look.mostly(lambda month: is_date(f"1/{month}/2000")),
        "year": lambda look: look.within(0, 99) or look.within(1950, 2099),
    }
    free = [look for look in guess.free("date") if not look.says("other day")]
    parts = [[it for it in free if it.says(clue) and test(it)] for clue, test in tests.items()]
    return [some[0] for some in parts] if all(parts) else []


def choose_status(guess: Guess) -> None:
    """Every column that may say that a permit was cancelled."""
    usual = guess.look("status")

    def tells(look: Look) -> bool:
        if look.says("cancel") or (look.says("active") and look.answers):
            cancelled = sum(is_cancelled(cell, look.header) for cell in look.cells)
            # A deadline for cancelling is filled in on every row.
            return look.answers or cancelled <= 0.6 * len(look.cells)
        if look.says("person", "origin", "destination", "purpose") or len(look.values) > 20:
            return False
        return look.mostly(is_status) or (look.says("status") and (not usual or look.named))

    found = [look for look in guess.free() if tells(look)]
    if any(look.says("cancel") and (look.answers or look.dated) and look.values for look in found):
        found = [look for look in found if not look.says("purpose")]  # a reason adds nothing
    worded = [look for look in found if look.mostly(is_status)]
    if usual and usual.whole and worded and not usual.says("cancel"):  # a code beside its meaning
        usual = None
    found = [look for look in found if not (worded and look.whole and not look.answers)]
    guess.take("status", *filter(None, [usual, *found]))


def choose_purpose(guess: Guess) -> None:
    """Words come before their codes, and both before a yes or no to slaughter."""
    usual = guess.look("purpose")
    if usual and usual.share(is_purpose) > 0.3:
        return
    free = [look for look in guess.free() if look.values and not look.says("cancel")]
    hinted = [look for look in free if look.says("purpose")]
    plain = [it for it in free if not it.says("origin", "destination", "person") and not it.dated]
    found = [look for look in hinted if look.share(is_purpose) > 0.3]
    found += [look for look in plain if look.share(is_purpose) >= 0.5 and len(look.values) < 60]
    found += [usual] if usual and usual.named else []
    found += [look for look in free if asks_slaughter(look.header) and look.answers]
    found += [usual] if usual else sorted(hinted, key=lambda look: not look.named)
    guess.take("purpose", *found[:1])


def choose_species(guess: Guess) -> None:
    """Names come before their codes."""
    usual = guess.look("species")
    if usual and not usual.whole:
        return
    free = [look for look in guess.free() if not look.says("purpose") and not look.whole]
    found = [look for look in free if look.says("species") and look.share(is_species) > 0.2]
    found += [look for look in free if look.share(is_species) >= 0.9]
    guess.take("species", *[*found, *filter(None, [usual])][:1])


def choose_permit(guess: Guess) -> None:
    """A number that the header calls a permit's, and that few rows share."""
    if "permit" in guess.columns:
        return
    found = [
        look
        for look in guess.free()
        if look.says("permit")
        and not look.says("date", "no count", "detail", "animals", "status")
        and not (look.named or look.dated or look.money or (look.answers and not look.whole))
        and len(look.values) > len(look.cells) / 10
    ]
    series = [look for look in guess.free() if "seri" in look.header.lower()]
    if numbers := [look for look in found if look not in series]:
        guess.take("permit", *series[:1], numbers[0])


def choose_history(guess: Guess) -> None:
    """Without a permit's number, tell rows that only record its statuses by what they share."""
    status, journey = guess.look("status"), guess.journey()
    if "permit" in {*guess.columns, *guess.settled} or status is None or not journey:
        return
    head = guess.head()
    statuses = pd.Series(texts(head.column(status.header)).index)

    def in_histories(headers: Sequence[str]) -> float:
        groups = statuses.groupby([texts(head.column(header)).index for header in headers])
        sizes = groups.transform("size")
        return float(((sizes > 1) & (groups.transform("nunique") == sizes)).mean())

    ends = [*guess.columns["origin"], *guess.columns["destination"]]
    numbers = [
        look
        for look in guess.free()
        if len(look.values) > len(look.cells) / 5
        and not (look.named or look.dated or look.money or end_of(look.header))
        and not look.says("person", "detail", "no count", "count")
        and in_histories([look.header]) == in_histories([look.header, *ends]) > _HISTORIES
    ]
    shared = [*journey, *guess.columns.get("quantity", ())]
    if numbers:
        guess.take("permit", numbers[0])
    elif in_histories(shared) > _HISTORIES:
        guess.columns["permit"] = tuple(shared)
        warning = tr(
            "{table} has no GTA numbers, and many rows that differ only in {column}. They were "
            "taken as the statuses of one GTA, and counted once."
        )
        every_row = Mend(tr("Each row is a GTA"), {"column": [f"movements.permit={NONE}"]})
        guess.doubt(warning, every_row, column=status.header)


def choose_period(register: Guess) -> None:
    """The columns that date a farm's rows, where they are balances of several dates."""
    code = register.look("id")
    periods = [
        look
        for look in register.free()
        if look.dated
        or (look.mostly(_PERIOD.fullmatch) and not look.says("count", "code", "herd"))
        or _is_named_period(look)
    ]
    periods = [look for look in periods if not look.says("birth")]
    if "year" in register.settled or code is None or not periods or not code.repeats:
        return
    taken = [register.looks[header] for header in register.columns.get("year", ())]
    rows = texts(register.table.column(code.header))
    for look in taken:
        rows = rows.joined(texts(register.table.column(look.header)), " ")
    # A year comes before its months; but a date says all.
    periods.sort(key=lambda it: (not it.says("herd"), not it.dated, not it.within(1950, 2099)))
    for look in periods:
        finer = rows.joined(texts(register.table.column(look.header)), " ")
        is_year = look.within(1950, 2099) and look.says("year")
        if len(finer.counts()) > len(rows.counts()) or (is_year and len(periods) > 1):
            if look.dated and taken:
                continue
            taken, rows = [*taken, look], finer
        if taken and taken[0].dated:
            break
    register.take("year", *taken)


def _is_named_period(look: Look) -> bool:
    """Whether it says which month or campaign, and not how old or how many the animals are."""
    counts = re.search(r"\d", look.header) or look.says("age", "count", "animals")
    return look.says("period") and not counts and look.mostly(period_of)
