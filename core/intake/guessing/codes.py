"""The columns of farms' codes: both ends of a GTA, and the one that joins the register to them."""

from __future__ import annotations

import enum
import re
from collections.abc import Sequence
from itertools import product

from ...language import tr
from ..columns.cells import texts
from ..columns.clues import end_of, without_end
from ..columns.codes import bare
from ..columns.roles import cut_twins, how_to_name, taking
from .looks import MOST, Guess, Look

ENDS = ("origin", "destination")

_JOINS = 0.2  # a register that holds this share of a column's values is about the same things
_DECIMAL = re.compile(r"-?\d{1,3}[.,]\d{4,}")
_TAX_NUMBER = re.compile(r"\d{3}\.\d{3}\.\d{3}-\d\d|\d\d\.\d{3}\.\d{3}/\d{4}-\d\d")
_OFFERED = 3

Pair = tuple[Look, Look]


class Thing(enum.IntEnum):
    """What a column names, from the least fit to stand for a farm."""

    OTHER = 0
    PERSON = 1
    MUNICIPALITY_NAME = 2
    MUNICIPALITY = 3
    FARM_NAME = 4
    FARM = 5


def thing_in(look: Look) -> Thing:
    """What a column's header and values say that it names."""
    if look.says("municipality") or (look.geocodes and not look.named):
        return Thing.MUNICIPALITY_NAME if look.named else Thing.MUNICIPALITY
    other = look.says("detail", "state", "date", "x", "y", "animals") or not look.values
    if other or look.states or look.dated or look.mostly(_DECIMAL.fullmatch):
        return Thing.OTHER
    if look.says("person") or look.mostly(_TAX_NUMBER.fullmatch):
        return Thing.PERSON
    return Thing.FARM_NAME if look.named else Thing.FARM


def choose_codes(tables: Sequence[Guess], register: Guess | None) -> None:
    """Choose both ends in each table of movements, and then the register's code."""
    keys = [] if register is None else _keys(register)
    for guess in tables:
        _choose_ends(guess, keys)
    if register is not None:
        ends = [look for guess in tables for end in ENDS if (look := guess.look(end))]
        _choose_key(register, keys, ends)
    for guess in tables:
        if set(ENDS) <= set(guess.columns):
            _question_ends(guess, *(guess.looks[guess.columns[end][0]] for end in ENDS))
    if register is None and not _tell_namesakes_apart(tables):
        for guess in tables:
            if guess.municipal and guess.looks[guess.columns["origin"][0]].named:
                warning = tr(
                    "{table} does not give the state at both ends, so municipalities of one name "
                    "in different states count as one."
                )
                guess.doubt(warning)


def _keys(register: Guess) -> list[Look]:
    """The register's columns that might hold the GTAs' codes, the likeliest first."""
    usual = register.look("id")
    if "id" in register.settled:
        return [usual] if usual else []
    others = [
        look
        for look in register.free("name")
        if (
            thing_in(look) in (Thing.FARM, Thing.FARM_NAME, Thing.PERSON)
            and not look.says("count", "herd", "no count")
        )
        or (look.says("code") and thing_in(look) == Thing.FARM)
    ]
    others.sort(key=lambda look: (-thing_in(look), bool(look.counted_rows), not look.says("code")))
    return [usual, *others] if usual else others


def _joins(key: Look, ends: Sequence[Look]) -> float:
    """The better end's share, since a register often lacks the slaughter plants."""
    return max((key.holds(end.values) for end in ends), default=0)


def _choose_key(register: Guess, keys: Sequence[Look], ends: Sequence[Look]) -> None:
    usual = register.look("id")
    if not keys or "id" in register.settled:
        return
    best, share = keys[0], _joins(keys[0], ends)
    if share < 0.9 or best.counted_rows:
        shares = [_joins(key, ends) for key in keys]
        for key, its in zip(keys, shares):
            # Small codes are all among the rows' numbers, too.
            numbered = best.counted_rows and key.says("code") and not key.counted_rows
            if its > share + _JOINS or (numbered and its >= max(share, _JOINS)):
                best, share = key, its
    if not ends:
        coded = [key for key in keys if thing_in(key) == Thing.FARM and key.says("code")]
        best = usual if usual and not (usual.named and coded) else next(iter(coded), best)
    if best is usual or share >= _JOINS or (not ends and best.says("code")):
        register.take("id", best)
        if usual and usual is not best and usual.named and "name" not in register.columns:
            register.take("name", usual)
    elif usual is None:
        register.readings += [{"id": (key.header,)} for key in keys[:_OFFERED]]


def _choose_ends(guess: Guess, keys: Sequence[Look]) -> None:
    usual = {look for end in ENDS if (look := guess.look(end))}
    sides = [_candidates(guess, end) for end in ENDS]

    def fitness(pair: Pair) -> tuple[int, ...]:
        # A usual name vouches for a column that its values leave in doubt.
        vouched = [it in usual and thing_in(it) <= Thing.PERSON for it in pair]
        things = [_vouched_for(it) if yes else thing_in(it) for it, yes in zip(pair, vouched)]
        alike = without_end(pair[0].header) == without_end(pair[1].header)
        return min(things), things[0] == things[1], len(usual.intersection(pair)), alike

    pairs = [(a, b) for a, b in product(*sides) if a is not b]
    if len(pairs) > 1:
        pairs.sort(key=fitness, reverse=True)
    if len(pairs) > 1 or not all(map(usual.issuperset, pairs)):
        pairs = _joining(pairs, keys) or [it for it in pairs if fitness(it)[0] > Thing.PERSON]
    tied = [pair for pair in pairs if fitness(pair) == fitness(pairs[0])]
    if pairs and (usual.issuperset(pairs[0]) or all(_agree(tied[0], pair) for pair in tied)):
        for end, look in zip(ENDS, pairs[0]):
            guess.take(end, look)
    elif tied:
        offered: list[dict[str, tuple[str, ...]]]
        offered = [{end: (it.header,) for end, it in zip(ENDS, pair)} for pair in tied[:_OFFERED]]
        if len(usual) < 2:
            guess.readings += offered
        else:
            warning = tr("{table} has other columns that may hold the farms' codes: {columns}.")
            columns = ", ".join(dict.fromkeys(look.header for pair in tied for look in pair))
            mends = [taking(guess.kind, **reading) for reading in offered]
            guess.doubt(f"{warning} {how_to_name(*ENDS)}", *mends, columns=columns)
    else:
        coded = [it for it in guess.free() if thing_in(it) in (Thing.FARM, Thing.PERSON)]
        for end, side in zip(ENDS, sides):
            guess.readings += [{end: (it.header,)} for it in (side or coded)[:_OFFERED]]


def _vouched_for(look: Look) -> Thing:
    is_plain = look.states or look.mostly(_TAX_NUMBER.fullmatch)
    return Thing.MUNICIPALITY_NAME if is_plain else Thing.FARM  # the least that will do


def _candidates(guess: Guess, end: str) -> list[Look]:
    usual = guess.look(end)
    if end in guess.settled:
        return [usual] if usual else []
    named = [it for it in guess.free() if end_of(it.header) == end and thing_in(it)]
    return [usual, *named] if usual else named


def _joining(pairs: Sequence[Pair], keys: Sequence[Look]) -> list[Pair]:
    """The pairs that the register knows by its likeliest key that knows any."""
    for key in keys:
        known = [pair for pair in pairs if key.holds(pair[0].values) >= _JOINS]
        known = [pair for pair in known if key.holds(pair[1].values)] or known
        if known and thing_in(known[0][0]) >= thing_in(pairs[0][0]):
            return known
    return next(
        filter(None, ([it for it in pairs if _joins(key, it[:1]) >= MOST] for key in keys)), []
    )


def _agree(one: Pair, other: Pair) -> bool:
    """Whether two pairs of columns are the same codes."""
    return all(a.cells == b.cells for a, b in zip(one, other))


def _question_ends(guess: Guess, origin: Look, destination: Look) -> None:
    things = [thing_in(origin), thing_in(destination)]
    towns = [thing in (Thing.MUNICIPALITY, Thing.MUNICIPALITY_NAME) for thing in things]
    guess.municipal = all(towns)
    if _lost_digits([*origin.values, *destination.values]):
        warning = tr(
            "In {table}, the codes of {origin} and {destination} have only zeros after their 15th "
            "digit, as a spreadsheet leaves them, so different farms may look alike. Export the "
            "table again, with these columns as text."
        )
        guess.doubt(warning, origin=origin.header, destination=destination.header)
    if "origin" in guess.settled:
        return
    spelt_out = [
        it.named and it.share(lambda name: " " in name) > 0.2 for it in (origin, destination)
    ]
    numbered = [look.mostly(re.compile(r"\d").search) for look in (origin, destination)]
    if (origin.header, destination.header) == cut_twins(guess.table.headers, guess.kind):
        warning = tr(
            "{table} has names cut to ten letters: {origin} was taken as the origin, and "
            "{destination} as the destination. If it is the other way round, name the columns."
        )
        turned = taking(guess.kind, origin=[destination.header], destination=[origin.header])
        guess.doubt(warning, turned, origin=origin.header, destination=destination.header)
        return
    if guess.municipal:
        warning = tr(
            "{table} has no column recognised as farms' codes, so each municipality of {origin} "
            "and {destination} stands for one farm. If it has such columns, name them."
        )
    elif origin.states and destination.states:
        warning = tr(
            "In {table}, the columns {origin} and {destination} hold states, so each state stands "
            "for one farm. If it has columns of codes, name them."
        )
    elif all(look.mostly(_TAX_NUMBER.fullmatch) for look in (origin, destination)):
        warning = tr(
            "In {table}, the columns {origin} and {destination} hold tax numbers, so an owner's "
            "farms count as one, and results will show those numbers. If it has columns of codes, "
            "name them."
        )
    elif (
        any(towns)
        or origin.states
        or destination.states
        or (any(spelt_out) and any(numbered) and origin.named != destination.named)
    ):
        warning = tr(
            "In {table}, the columns {origin} and {destination} do not seem to name farms in the "
            "same way, so no farm that receives would be seen to send. Check both."
        )
    elif any(spelt_out):
        warning = tr(
            "In {table}, the columns {origin} and {destination} look like names, not codes, so "
            "farms of one name count as one. If it has columns of codes, name them."
        )
    else:
        return
    guess.doubt(warning, origin=origin.header, destination=destination.header)


def _lost_digits(codes: Sequence[str]) -> bool:
    """Whether long codes end as a spreadsheet's numbers do, which keep 15 digits."""
    tails = [code.lstrip("0")[15:] for code in set(codes) if code.isdigit()]
    return set("".join(tails)) == {"0"} and len("".join(tails)) >= 4


def _state_of(guess: Guess, end: str, town: Look) -> Look | None:
    """The column with the state at one end: by its header, or else next to the municipality."""
    states = [look for look in guess.free() if look.says("state") or look.states]
    own = [look for look in states if end_of(look.header) == end]
    unsided = {look.position: look for look in states if not end_of(look.header)}
    follows = all(look.position + 1 in unsided for it in ENDS if (look := guess.look(it)))
    return own[0] if own else unsided.get(town.position + (1 if follows else -1))


def _tell_namesakes_apart(tables: Sequence[Guess]) -> bool:
    """Add its state to each name, if several states have one name. Say whether states are known."""
    found = []
    for guess in tables:
        for end in ENDS:
            town = guess.look(end)
            if town is None or not town.named or len(guess.columns[end]) > 1:
                return town is None or town.named
            if not (state := _state_of(guess, end, town)):
                return False
            found.append((guess, end, town, state))
    places = set()
    for guess, _, *looks in found:
        names, states_ = (texts(guess.table.column(look.header)) for look in looks)
        pairs = [pair.rpartition("\t") for pair in names.joined(states_, "\t").values]
        places |= {(bare(name), bare(state)) for name, _, state in pairs if name}
    if len({name for name, _ in places}) < len(places):
        for guess, end, town, state in found:
            guess.columns[end] = (town.header, state.header)
    return True
