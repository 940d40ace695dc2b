"""The register's columns of coordinates, and of municipalities."""

from __future__ import annotations

import math

import numpy as np

from ...language import tr
from ..columns.clues import end_of
from ..columns.coordinates import degrees_of, hemisphere_of, metres_of, pair_of
from ..columns.regions import SOUTH_AMERICA
from ..columns.roles import how_to_name
from .codes import ENDS
from .looks import Guess, Look

_AXES = ("x", "y")


def choose_municipalities(guess: Guess) -> None:
    """Choose the columns with municipalities' names, and the register's with their codes."""
    towns = [look for look in guess.free() if look.says("municipality") or look.geocodes]
    if guess.kind == "movements":
        for end in ENDS:
            named = [look for look in towns if look.named and end_of(look.header) == end]
            guess.take(f"{end}_municipality", *named[:1])
        return
    guess.take("municipality", *[look for look in towns if look.named][:1])
    if "geocode" not in guess.columns:
        coded = [
            it for it in towns if it.geocodes or it.mostly(lambda c: c.isdigit() and len(c) == 6)
        ]
        guess.take("geocode", *coded[:1])


def choose_coordinates(guess: Guess) -> None:
    """A layer's geometry wins over columns, unless the user names them."""
    longitude = guess.table.longitude
    if guess.settled.isdisjoint(_AXES) and longitude is not None and not np.isnan(longitude).all():
        guess.take("x")
        guess.take("y")
        return
    for axis in _AXES:
        _choose_axis(guess, axis)
    if not set(_AXES) <= set(guess.columns):
        pairs = [look for look in guess.free(*_AXES) if look.mostly(pair_of)]
        for axis in _AXES if pairs else ():
            guess.take(axis, pairs[0])
    if set(_AXES).isdisjoint({*guess.columns, *guess.settled}):
        _choose_by_values(guess)
    if ("x" in guess.columns) != ("y" in guess.columns):
        warning = tr("{table} has only one column of coordinates.")
        guess.doubt(f"{warning} {how_to_name(*_AXES)}")
    elif "x" in guess.columns and guess.columns["x"] != guess.columns["y"]:
        _add_hemispheres(guess)
        zones = [look for look in guess.free() if look.says("zone") and look.mostly(_is_zone)]
        x = guess.looks[guess.columns["x"][0]]
        if zones and x.mostly(lambda it: metres_of(it) > 1000):
            guess.take("x", x, zones[0])


def _choose_by_values(guess: Guess) -> None:
    """Two columns side by side that are places in South America, in degrees or in UTM."""

    def between(look: Look, low: float, high: float) -> bool:
        return look.mostly(lambda cell: low < degrees_of(cell) < high) and not look.geocodes

    free = [look for look in guess.free() if not look.says("code", "no count", "person")]
    west, south, east, _ = SOUTH_AMERICA
    for one, other in zip(free, free[1:]):
        for x, y in ((one, other), (other, one)) if other.position == one.position + 1 else ():
            in_degrees = between(x, west, east) and between(y, south, 6) and not _is_whole(x)
            in_metres = between(x, 1.6e5, 8.4e5) and between(y, 6.2e6, 1e7)
            if in_degrees or (in_metres and max(len(x.header), len(y.header)) < 8):
                guess.take("x", x)
                guess.take("y", y)
                return


def _is_zone(text: str) -> bool:
    return text[:1].isdigit() and len(text) < 8


def _choose_axis(guess: Guess, axis: str) -> None:
    other = "y" if axis == "x" else "x"
    named = [it for it in guess.free(axis) if it.says(axis) and not it.says(other)]
    read = [it for it in named if it.mostly(_is_coordinate)]
    parts = [it for it in read if it.says("minutes", "seconds") and it.within(0, 60)]
    parts = parts if len(parts) < len(read) else []  # Latitude (S) holds no seconds
    # Decimal degrees come before whole ones, and those before metres.
    wholes = sorted(
        (look for look in read if look not in parts),
        key=lambda it: (not it.mostly(lambda cell: abs(degrees_of(cell)) <= 180), _is_whole(it)),
    )
    usual = guess.look(axis)
    finer = usual in wholes and _is_whole(usual) and not _is_whole(wholes[0])
    degrees = usual if usual and not finer and usual not in parts else next(iter(wholes), None)
    if degrees is None:
        return
    guess.take(axis, degrees)
    if _is_whole(degrees) and degrees.within(0, 180):
        parts.sort(key=lambda look: not look.says("minutes"))
        guess.take(axis, degrees, *(parts[:2] or _following_parts(guess, degrees)))


def _is_coordinate(text: str) -> bool:
    return math.isfinite(degrees_of(text)) or math.isfinite(metres_of(text))


def _is_whole(look: Look) -> bool:
    return look.mostly(lambda cell: degrees_of(cell).is_integer())


def _following_parts(guess: Guess, degrees: Look) -> list[Look]:
    free = {look.position: look for look in guess.free()}
    parts = []
    for step, clue in enumerate(("minutes", "seconds"), 1):
        look = free.get(degrees.position + step)
        initial = look and look.header.lower() == degrees.header[:-1].lower() + clue[0]  # LATM
        hinted = look and (initial or look.says(clue) or not any(map(str.isalpha, look.header)))
        if not (look and hinted and look.mostly(lambda cell: abs(degrees_of(cell)) <= 60)):
            break
        parts.append(look)
    return parts


def _add_hemispheres(guess: Guess) -> None:
    """S and N also mean yes and no, so such a column needs its header, or its fellow, to vouch."""
    found = {
        axis: [
            look
            for look in guess.free()
            if look.mostly(lambda cell, axis=axis: (hemisphere_of(cell) or " ")[0] == axis)  # type: ignore[misc]
        ]
        for axis in _AXES
    }
    for axis in _AXES:
        columns = [guess.looks[header] for header in guess.columns[axis]]
        beside = (columns[0].position - 1, columns[-1].position + 1)
        sure = [look for look in found[axis] if look.says(axis, "hemisphere")]
        sure += [look for look in found[axis] if look.position in beside and all(found.values())]
        guess.take(axis, *columns, *sure[:1])
