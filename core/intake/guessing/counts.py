"""The columns that count animals: no row counter, no fee, and no age band left out."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from ...language import tr
from ..columns.cells import texts, texts_of
from ..columns.clues import band_and_label, end_of
from ..columns.numbers import grouped_number
from ..columns.roles import age_bands, how_to_name, role_named, taking
from ..columns.species import species_in
from .looks import Guess, Look

_USUAL_MOST = {"quantity": 50_000, "herd": 1_000_000}  # a lorry of chicks; a poultry farm
_SURE_COUNTER = 10  # rows: fewer may hold 1, 2 and 3 animals by chance
_OFFERED = 3
_NUMBER_OF = re.compile(r"(?i)n[ru][\W_]*(de[\W_]*)?(anima|cabe|bovin)")  # as NR_ANIMAIS


def choose_counts(guess: Guess) -> None:
    """Choose the quantity of a table of movements, or the herd of a register."""
    role = "quantity" if guess.kind == "movements" else "herd"
    if role in guess.settled:
        return
    counts = [look for look in guess.free() if _may_count(look, role)]
    usual = [guess.looks[header] for header in guess.columns.get(role, ())]
    bands = [guess.looks[it] for it in age_bands([look.header for look in guess.free(role)])]
    if len(usual) == 1 and usual != bands and _is_no_count(usual[0], [*counts, *bands]):
        guess.take(role, *bands)
        if not bands and not _take_likeliest(guess, role, counts):
            warning = tr(
                "In {table}, the column {column} only numbers the rows, or holds sums of money, "
                "so it was not taken as {role}."
            )
            mend = taking(guess.kind, **{role: [usual[0].header]})
            guess.doubt(warning, mend, column=usual[0].header, role=role_named(role))
    elif not usual:
        _take_likeliest(guess, role, counts)
    elif len(usual) == 1 and usual != bands:
        _question_usual(guess, role, usual[0], counts)
    if len(guess.columns.get(role, ())) > 1:
        _complete_bands(guess, role, counts)
        _question_repeated_bands(guess, role)
    elif "quantity" in guess.columns:
        _prefer_parts(guess, [look for look in counts if look in guess.free()])


def _may_count(look: Look, role: str) -> bool:
    aged = look.says("age or sex") and bool(re.search(r"\d", look.header))
    other = look.says("no count", "date", "day", "month", "year") and not aged
    other = other or look.says("municipality", "status", "detail", "person", "x", "y")
    other = other or (look.says("code") and not _NUMBER_OF.match(look.header))
    labelled = end_of(look.header) or look.says("permit", "purpose")
    if other or (labelled and not look.says("animals")):
        return False
    counts = look.whole and look.within(0, _USUAL_MOST[role]) and not look.money
    return counts and look.counted_rows < (_SURE_COUNTER if look.says("animals") else 4)


def _of_animals(look: Look) -> bool:
    return look.says("animals") or bool(species_in(look.header))


def _is_vague(look: Look) -> bool:
    """Whether its name says little, as N and TOTAL do."""
    telling = _of_animals(look) or look.says("herd")
    return not telling and not look.header.lower().startswith(("q", "cant"))


def _is_no_count(look: Look, rivals: list[Look]) -> bool:
    """Whether its values belie its usual name: as money, the rows' numbers, or a count of GTAs."""
    vague, sure_rivals = _is_vague(look), list(filter(_of_animals, rivals))
    if look.money:
        return bool(rivals and (vague or not look.whole)) or (vague and not look.whole)
    if sure_rivals and not _of_animals(look):
        counts_gtas = set(look.values) == {"1"} and len(look.cells) > 1
        if counts_gtas or (vague and any(_is_priced(look, it) for it in sure_rivals)):
            return True
    if look.position == 0 and rivals and look.cells[:2] == ["1", "2"] and len(look.cells) == 2:
        return vague
    return vague and look.counted_rows >= (3 if rivals or look.position == 0 else _SURE_COUNTER)


def _is_priced(look: Look, animals: Look) -> bool:
    """Whether it is the animals times one price."""
    both = (look.numbers > 0) & (animals.numbers > 0)
    prices = look.numbers[both] / animals.numbers[both]
    return len(set(animals.numbers[both])) > 1 and prices[0] != 1 and np.allclose(prices, prices[0])


def _question_usual(guess: Guess, role: str, usual: Look, counts: list[Look]) -> None:
    """Ask about a vague name, where it has cents, or another column has the better name."""
    rivals = [
        look
        for look in counts
        if look.says("animals") and not look.says("age or sex") and look.cells != usual.cells
    ]
    rivals = [] if _are_sexes(rivals) else rivals
    if not _is_vague(usual):
        return
    if rivals:
        warning = tr("In {table}, {column} was taken as {role}, but it may be: {columns}.")
    elif usual.money:
        warning = tr("In {table}, {column} was taken as {role}, though it looks like money.")
    else:
        return
    guess.doubt(
        f"{warning} {how_to_name(role)}",
        *(taking(guess.kind, **{role: [look.header]}) for look in rivals[:_OFFERED]),
        column=usual.header,
        role=role_named(role),
        columns=", ".join(look.header for look in rivals[:_OFFERED]),
    )


def _are_sexes(looks: list[Look]) -> bool:
    """Whether two headers differ only in M and F."""
    parts = [re.split(r"(?<![a-z])([mf])(?![a-z])", look.header.lower()) for look in looks]
    if [len(some) for some in parts] != [3, 3]:
        return False
    return parts[0][::2] == parts[1][::2] and parts[0][1] != parts[1][1]


def _take_likeliest(guess: Guess, role: str, counts: list[Look]) -> bool:
    """Take the one column whose header fits best; or else ask. Say whether either was done."""

    def fitness(look: Look) -> int:
        return 2 * (_of_animals(look) or (role == "herd" and look.says("herd"))) + look.says(
            "count"
        )

    best = [look for look in counts if fitness(look) == max(map(fitness, counts))]
    if not best:
        return False
    species = [species_in(look.header) for look in best]
    if fitness(best[0]) and all(look.cells == best[0].cells for look in best):
        guess.take(role, best[0])
    elif _are_sexes(best) or (all(species) and len(set(species)) == len(best)):
        guess.take(role, *best)
    else:
        warning = tr("In {table}, no column was taken as {role}. It may be: {columns}.")
        guess.doubt(
            f"{warning} {how_to_name(role)}",
            *(taking(guess.kind, **{role: [look.header]}) for look in best[:_OFFERED]),
            role=role_named(role),
            columns=", ".join(look.header for look in best[:_OFFERED]),
        )
    return True


def _complete_bands(guess: Guess, role: str, counts: list[Look]) -> None:
    """Add the counts that stand among the summed ones, or ask about them."""
    bands = [guess.looks[header] for header in guess.columns[role]]
    # Beside counts by age, "age unknown" is one more of them.
    counts = [it for it in guess.free() if it in counts or (it.says("age") and it.whole)]
    total = np.nansum([look.numbers for look in bands], axis=0)
    beside = {
        look.position: look
        for look in counts
        if "tot" not in look.header.lower()
        and not age_bands([look.header])  # it was passed over, as it would count animals twice
        and not np.array_equal(np.nan_to_num(look.numbers), total)
    }
    positions = [look.position for look in bands]
    low, high = min(positions), max(positions)
    while low - 1 in beside:
        low -= 1
    while high + 1 in beside:
        high += 1
    near = [look for position, look in beside.items() if low <= position <= high]
    if all(species_in(look.header) for look in bands):
        near = [look for look in near if species_in(look.header)]
    if any(np.array_equal(np.nan_to_num(look.numbers), total) for look in counts):
        return  # a total vouches for the sum
    bands += [look for look in near if look.says("age or sex")]
    guess.take(role, *sorted(bands, key=lambda look: look.position))
    if left := [look.header for look in near if look not in bands]:
        warning = tr("In {table}, these columns were left out of the sum of animals: {columns}.")
        mend = taking(guess.kind, **{role: [*guess.columns[role], *left]})
        mend = replace(mend, label=tr("Add them"))
        guess.doubt(f"{warning} {how_to_name(role)}", mend, columns=", ".join(left))


def _question_repeated_bands(guess: Guess, role: str) -> None:
    """The same ages may stand again for those vaccinated or born, or for another kind of herd."""
    sets: dict[str, dict[str, str]] = {}
    for header in guess.columns[role]:
        band, label = band_and_label(header)
        sets.setdefault(label, {})[band] = header
    first, *others = sets.values()
    parallel = len(first) > 1 and others and all(it.keys() == first.keys() for it in others)
    if not parallel or any(map(species_in, guess.columns[role])):
        return
    mends = [
        replace(taking(guess.kind, **{role: list(it.values())}), label=f"{min(it.values())}+…")
        for it in sets.values()
    ]
    if "" in sets:  # the plain ones are the whole, and any others a part of it
        mends = [replace(taking(guess.kind, **{role: guess.columns[role]}), label=tr("Add them"))]
        guess.take(role, *(guess.looks[header] for header in sets[""].values()))
    warning = tr(
        "{table} has the same ages in several sets of columns. These were summed: {columns}."
    )
    guess.doubt(f"{warning} {how_to_name(role)}", *mends, columns=", ".join(guess.columns[role]))


def _prefer_parts(guess: Guess, counts: list[Look]) -> None:
    """Where each row of a permit repeats its total, take the column that adds up to it."""
    journey = guess.columns.get("permit") or guess.journey()
    if not counts or not journey:
        return
    head = guess.head()
    permit = [texts(head.column(header)).index for header in journey]

    def by_permit(header: str) -> pd.core.groupby.SeriesGroupBy:
        cells = texts_of(head.column(header).tolist())
        return pd.Series(list(map(grouped_number, cells)), dtype=float).groupby(permit)

    totals = by_permit(guess.columns["quantity"][0])
    several = totals.size() > 1
    if several.any() and (totals.nunique()[several] == 1).mean() > 0.9:
        for look in counts:
            if (by_permit(look.header).sum() == totals.first())[several].mean() > 0.7:
                guess.take("quantity", look)
                return
