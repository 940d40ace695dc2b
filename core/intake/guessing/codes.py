"""The columns of farms' codes: both ends of a GTA, and the one that joins the register to them."""

from __future__ import annotations

import enum
import re
from collections.abc import Sequence
from itertools import product

import pandas as pd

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
    if other or look.dated or look.mostly(_DECIMAL.fullmatch):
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
    if register is None and all(guess.municipal for guess in tables):
        _tell_namesakes_apart(tables)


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
        things = [
            thing_in(it) if thing_in(it) > Thing.PERSON or it not in usual else Thing.FARM
            for it in pair
        ]
        alike = without_end(pair[0].header) == without_end(pair[1].header)
        return min(things), things[0] == things[1], len(usual.intersection(pair)), alike

    pairs = [(a, b) for a, b in product(*sides) if a is not b]
    if len(pairs) > 1:
        pairs.sort(key=fitness, reverse=True)
    if len(pairs) > 1 or not usual.issuperset(*pairs or [()]):
        pairs = _joining(pairs, keys) or [it for it in pairs if fitness(it)[0] > Thing.PERSON]
    tied = [pair for pair in pairs if fitness(pair) == fitness(pairs[0])]
    if pairs and (usual.issuperset(pairs[0]) or all(_agree(tied[0], pair) for pair in tied)):
        for end, look in zip(ENDS, pairs[0]):
            guess.take(end, look)
    elif tied:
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
    if "origin" in guess.settled:
        return
    spelt_out = [look.named and look.mostly(lambda it: " " in it) for look in (origin, destination)]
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
    elif any(towns) or (any(spelt_out) and any(numbered) and origin.named != destination.named):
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


def _tell_namesakes_apart(tables: Sequence[Guess]) -> None:
    """Add its state to each municipality's name, if several states have one name."""
    found = []
    for guess in tables:
        for end in ENDS:
            town = guess.look(end)
            states = [it for it in guess.free() if end_of(it.header) == end and it.says("state")]
            if not (town and town.named and states) or len(guess.columns[end]) > 1:
                return
            found.append((guess, end, town, states[0]))
    places = set()
    for guess, _, *looks in found:
        names, states_ = (texts(guess.table.column(look.header)) for look in looks)
        pairs = pd.unique(names.joined(states_, "\0").cells())
        places |= {tuple(map(bare, pair.split("\0"))) for pair in pairs if "\0" in pair}
    if len({name for name, _ in places}) < len(places):
        for guess, end, town, state in found:
            guess.columns[end] = (town.header, state.header)
