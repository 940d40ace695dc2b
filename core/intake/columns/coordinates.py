"""Coordinates as people write them: in degrees, minutes and seconds, in one cell, or in metres."""

from __future__ import annotations

import math
import re
from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...geometry import place_of, wkb_of
from ...text import fold
from ..table import distinct
from .cells import text_of, texts
from .clues import says
from .numbers import PLAIN, grouped_number
from .sheet import Sheet

Floats = NDArray[np.float64]

_HEMISPHERES = {
    **dict.fromkeys(("n", "norte", "north"), ("y", 1)),
    **dict.fromkeys(("s", "sul", "sur", "south"), ("y", -1)),
    **dict.fromkeys(("e", "l", "leste", "este", "east"), ("x", 1)),
    **dict.fromkeys(("w", "o", "oeste", "west"), ("x", -1)),
}
_DASHES = str.maketrans(dict.fromkeys("−–—‐‑‒", "-") | dict.fromkeys("º˚ª", "°"))
_FIGURE = r"\d+(?:[.,]\d+)?"
_PART = rf"-? ?({_FIGURE})"
_SEXAGESIMAL = re.compile(
    rf"([a-z]*) ?([-+]?) ?({_FIGURE})(?:[°:gd_ ]+(?:{_PART}(?:['′’´`:m_ ]+(?:{_PART})?)?)?)?"
    r"[\"″”'′’´` ]*([a-z]*)\.?"
)
_REGROUPED = re.compile(r"(-?\d{1,3})([.,])(\d{3}(?:\2\d{3})+)")  # -15.900123, after a spreadsheet
_DOTTED = re.compile(r"(-?\d{1,3})\.(\d\d)\.(\d\d(?:[.,]\d+)? ?[a-z]*)")  # 15.30.00 S
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:[.,]\d+)? ?[swo])")  # 153000S
_POINT = re.compile(r"(?:srid=\d+;)?(?:multi)?point ?[zm]* ?\(+ ?([^ )]+) ([^ )]+)[^)]*\)+")
_HEX_POINT = re.compile(r"(?i)01010000(?:00|20[0-9a-f]{8})([0-9a-f]{32})")
_POLYGON = re.compile(r"(?i)(?:srid=\d+;)?(?:multi)?polygon ?[zm]* ?[( ]+([^)]*)")
_CORNER = re.compile(r"(?:^|,) ?(-?[0-9]+\.?[0-9]*) (-?[0-9]+\.?[0-9]*)")
_PAIR_SEPARATORS = (
    r" ?[;/|] ?",
    r", ",
    r"(?<=[\d\"″”'’ ][nsewlo]),? ?(?=[-\d])",
    r"(?<=.) (?=[nsewlo] ?\d)",
    r" ",
    r",",
    r",(?=-)",
)


def hemisphere_of(text: str) -> tuple[str, int] | None:
    """The axis and the sign that a letter or a word such as S or Oeste stands for."""
    return _HEMISPHERES.get(fold(text).rstrip("."))


def degrees_of(text: str) -> float:
    """One coordinate; NaN where it is blank, and infinite where it is unreadable."""
    text = " ".join(text.translate(_DASHES).lower().split())
    text = re.sub(r"^\((.*)\)$|^(.*\d)-$", r"-\1\2", text)  # as accountants write
    if not text:
        return math.nan
    if PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if regrouped := _REGROUPED.fullmatch(text):
        return float(f"{regrouped[1]}.{regrouped[3].replace(regrouped[2], '')}")
    if parts := _DOTTED.fullmatch(text) or _PACKED.fullmatch(text):
        text = "{} {} {}".format(*parts.groups())
    # The s of seconds is not the south.
    text = re.sub(r"(?<=\d)s(?= ?[a-z]|$)", "", text) if re.search(r"\dm", text) else text
    match = _SEXAGESIMAL.fullmatch(text) if len(text) < 50 else None
    sides = [hemisphere_of(word) for word in (match[1], match[6]) if word] if match else [None]
    if not match or not all(sides) or len(set(sides)) > 1:
        return math.inf
    degrees, minutes, seconds = (float((p or "0").replace(",", ".")) for p in match.groups()[2:5])
    sign = -1 if match[2] == "-" or any(side and side[1] < 0 for side in sides) else 1
    in_range = max(minutes, seconds) < 60 or (minutes < 60 and seconds == 60)  # after rounding
    return sign * (degrees + minutes / 60 + seconds / 3600) if in_range else math.inf


def metres_of(text: str) -> float:
    """One projected coordinate, in which 596.000 has thousands."""
    value = grouped_number(re.sub(r" ?m? ?[ENSL]?$", "", text.translate(_DASHES)))
    return math.inf if text and math.isnan(value) else value


def pair_of(text: str) -> tuple[float, float, bool] | None:
    """Two coordinates in one cell, and whether the cell itself says that x is the first."""
    if shape := _shape_of(text):
        return (*place_of(shape), True)
    text = " ".join(text[:120].translate(_DASHES).lower().split())
    if point := _POINT.fullmatch(text):
        return degrees_of(point[1]), degrees_of(point[2]), True
    text = re.sub(r"\b(lat|lon|lng)\w* ?[:=]? ?", "", text.strip("()[] "))
    for separator in _PAIR_SEPARATORS:
        parts = re.split(separator, text)
        # 15,5 is one number, and 15 30 is another.
        if len(parts) == 2 and all(re.search(r"\d[.,°]|\d[ :]\d", part) for part in parts):
            first, second = map(degrees_of, parts)
            if math.isfinite(first) and math.isfinite(second):
                sides = filter(None, map(hemisphere_of, re.findall("[a-z]+", parts[0])))
                return first, second, any(axis == "x" for axis, _ in sides)
    return None


def _shape_of(text: str) -> bytes | None:
    """A point in hexadecimal, as PostGIS exports it; or the first outline of a polygon in WKT."""
    if point := _HEX_POINT.fullmatch(text):
        return bytes.fromhex("0101000000" + point[1])
    if polygon := _POLYGON.match(text):
        corners = np.array(_CORNER.findall(polygon[1]), float)
        return wkb_of([np.vstack([corners, corners[:1]])]) if len(corners) > 2 else None
    return None


def read_degrees(sheet: Sheet, role: str) -> Floats:
    """Each row's coordinate; NaN where it is blank, and infinite where it is unreadable.

    The role's further columns hold minutes, seconds or the hemisphere.
    """
    first, *others = sheet.columns[role]
    if sheet.columns.get("x") == sheet.columns.get("y"):
        return _read_pairs(sheet.table.column(first), first)[role == "y"]
    degrees = _read(sheet.table.column(first), degrees_of)
    sign, size, unit = np.where(np.signbit(degrees), -1, 1), np.abs(degrees), 60
    if re.search(r"\b(sul|sur|south|oeste|west)\b|\([swo]\)", fold(first).replace("_", " ")):
        sign[:] = sign if (degrees < 0).any() else -1
    for header in others:
        cells = texts(sheet.table.column(header))
        if any(map(hemisphere_of, cells.values)):
            sign[cells.where(lambda text: (hemisphere_of(text) or ("", 1))[1] < 0)] = -1
        elif not says(header, "zone"):
            part = np.nan_to_num(_read(sheet.table.column(header), degrees_of), posinf=np.inf)
            sign[part < 0] = -1
            size, unit = size + np.where(np.abs(part) <= 60, np.abs(part) / unit, np.inf), unit * 60
    return np.where(np.isinf(size), np.inf, sign * size)


def read_metres(sheet: Sheet, role: str) -> Floats:
    """Each row's coordinate in a projected system."""
    if sheet.columns["x"] == sheet.columns["y"]:
        return read_degrees(sheet, role)
    return _read(sheet.table.column(sheet.columns[role][0]), metres_of, as_text=True)


def _read(cells: pd.Series, parse: Callable[[str], float], as_text: bool = False) -> Floats:
    if not as_text:
        try:
            return np.array(cells.to_numpy(), float)
        except (TypeError, ValueError, OverflowError):
            pass
    index, values = distinct(cells)
    return np.array([it if type(it) is float else parse(text_of(it)) for it in values])[index]


def _read_pairs(cells: pd.Series, header: str) -> tuple[Floats, Floats]:
    """A pair starts with its latitude, unless it, its header or its size says otherwise."""
    column = texts(cells)
    blank, unreadable = (math.nan, math.nan, False), (math.inf, math.inf, False)
    pairs = [pair_of(text) or unreadable if text else blank for text in column.values]
    first, second, stated = np.array(pairs, float).T
    read = np.isfinite(first)
    x_first = bool(re.search(r"lo?ng?.*lat|x.*y", fold(header)))
    if read.any() and not re.search(r"lat.*l[on]", fold(header)):
        a, b = np.median(first[read]), np.median(second[read])
        # All of Brazil is farther west than it is south; an easting is less than its northing.
        x_first = x_first or (90 < abs(a) < 1e6) or (a < min(b, -34) and b > -34)
    x_first_here = (stated > 0) | x_first
    x, y = np.where(x_first_here, first, second), np.where(x_first_here, second, first)
    return x[column.index], y[column.index]
