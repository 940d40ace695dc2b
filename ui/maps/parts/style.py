"""A layer's look: its legend, its symbols and its labels. Sizes are in millimetres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple, Union

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .classes import Band, share_classes

# ColorBrewer's sequential schemes, by Cynthia Brewer: they survive colour blindness and grey print.
RISK = ("#ffeda0", "#feb24c", "#fc4e2a", "#bd0026", "#67001f")
AREA_RISK = ("#fff7d6", "#fed98e", "#fe9f52", "#ef5a3a", "#b5172f")
BLUES = ("#deebf7", "#9ecae1", "#4292c6", "#08519c", "#08306b")
PURPLES = ("#dadaeb", "#bcbddc", "#807dba", "#6a51a3", "#3f007d")
GREENS = ("#e5f5e0", "#a1d99b", "#41ab5d", "#238b45", "#00441b")

LABEL = "label"  # a column, for the rows that are labelled at any scale
NAMED = ("name", "id")  # the labels of farms
NAMES_SCALE = 50_000  # where a map some 9 km wide has room for its farms' names
CLOSE_SCALE = 100_000  # where it has room for markers of their full size
FULL_SIZE = 2.2


class Marker(NamedTuple):
    """A point. Its outline is a darker shade of its colour, unless given; "" is none."""

    colour: str
    size: float
    shape: str = "circle"  # or square, diamond, triangle, star
    outline: str | None = None

    @property
    def edge(self) -> str:
        """The outline's colour."""
        darker = bytes(round(part / 1.4) for part in bytes.fromhex(self.colour[1:]))
        return f"#{darker.hex()}" if self.outline is None else self.outline

    @property
    def edge_width(self) -> float:
        """An outline of its own colour is there to be seen."""
        return 0.3 if self.outline else 0.1


class Arrow(NamedTuple):
    """A line `size` wide, with a head at its end."""

    colour: str
    size: float
    dashed: bool = False
    opacity: float = 1
    clearance: float = 1  # it stops short of a farm's centre, or the marker would hide its head

    @property
    def head(self) -> float:
        """The head's length."""
        return 1.2 + 1.7 * self.size


class Fill(NamedTuple):
    """A polygon, with an outline `size` wide. `opacity` is that of its inside."""

    colour: str
    outline: str
    opacity: float = 1
    size: float = 0.2


Symbol = Union[Marker, Arrow, Fill]


class Lettering(NamedTuple):
    """How labels are written. Where two would overlap, the higher priority (to 10) stays."""

    points: float
    colour: str
    priority: int
    bold: bool = False


LETTERINGS = {
    "focus": Lettering(8.5, "#111111", 10, bold=True),  # with its municipality on a second line
    "edge": Lettering(8, "#5c3a00", 8, bold=True),  # on a polygon's outline
    "visit": Lettering(9, "#2d005c", 6),
    "farm": Lettering(8, "#202020", 5),
    "region": Lettering(7.5, "#5f5d52", 3),
}


class Entry(NamedTuple):
    """One line of a legend, for the rows that have a value, or fall in a `Band`."""

    holds: Any
    label: str
    symbol: Symbol
    ticked: bool = True


@dataclass(frozen=True)
class Style:
    """A row is drawn as the first entry that holds its `column`. Without one, all look alike.

    A scale is the N of 1:N.
    """

    entries: Sequence[Entry]
    column: str = ""
    labels: tuple[str, ...] = ()  # columns, of which a row shows the first filled, after its rank
    labels_scale: float = math.inf  # the farthest at which they show; beyond it, only LABEL
    lettering: str = "farm"  # one of LETTERINGS
    scales: tuple[float, float] = (0, math.inf)  # the nearest and farthest at which it is drawn
    opacity: float = 1  # of the whole layer, so that overlapping shapes do not darken
    by_day: bool = False  # a row shows from its `start` to its `end`
    growth: float = 0  # what fine markers gain from CLOSE_SCALE in

    @property
    def graduated(self) -> bool:
        """Whether the entries are classes of numbers."""
        return all(isinstance(entry.holds, Band) for entry in self.entries)

    @property
    def levels(self) -> list[int]:
        """Each entry's place in the pile. On top is the largest class, or the first value."""
        turns = np.arange(len(self.entries))
        weights = [entry.symbol.size for entry in self.entries] if self.graduated else -turns
        return [int(level) for level in np.argsort(np.argsort(weights, kind="stable"))]

    def entry_of(self, table: pd.DataFrame) -> NDArray[np.intp]:
        """The position of each row's entry; -1 where none holds it."""
        if not self.column:
            return np.zeros(len(table), np.intp)
        values, found = table[self.column], np.full(len(table), -1, np.intp)
        for position, (holds, *_) in reversed(list(enumerate(self.entries))):
            held = values.between(holds.low, holds.high) if self.graduated else values == holds
            found[held.fillna(False).to_numpy(bool)] = position
        return found


def single(symbol: Symbol, **look: Any) -> Style:
    """The same symbol for every row."""
    return Style([Entry(None, "", symbol)], **look)


def star() -> Style:
    """For the farms that a result starts from, by name."""
    return single(Marker("#ffd60a", 6.5, "star", "#111111"), labels=NAMED, lettering="focus")


def categories(values: pd.Series, entries: Sequence[Entry], **look: Any) -> Style:
    """Those of the entries whose value is in this column of a table."""
    found = set(values)
    return Style([entry for entry in entries if entry.holds in found], str(values.name), **look)


def graduated(
    column: str,
    bands: Sequence[Band],
    symbol: Callable[[float, int], Symbol],
    hidden: int = 0,
    **look: Any,
) -> Style:
    """A class for each band, of which the `hidden` nearest to 0 start unticked.

    `symbol` gets a class's strength, from 0 to 1, and its side of 0, as -1 or 1.
    """
    entries = []
    for side in (-1, 1):
        own = [band for band in bands if (band.low < 0) == (side < 0)][::side]
        strengths = {1: [0.6], 2: [0.25, 0.75]}.get(len(own)) or np.linspace(0, 1, len(own))
        entries += [
            Entry(band, band.label, symbol(float(strength), side), rank >= hidden)
            for rank, (band, strength) in enumerate(zip(own, strengths))
        ][::side]
    return Style(entries, column, **look)


def graduated_points(
    values: pd.Series, bands: Sequence[Band], colours: Sequence[str] = RISK, **look: Any
) -> Style:
    """Points that grow and darken away from 0, in blue below it, by this column of a table.

    The more there are, the finer they are, but the highest class stays bold while it has few.
    """
    least = min(FULL_SIZE, max(1.1, 5.5 / max(len(values), 1) ** 0.22))
    highest = int((values.abs() > bands[-1].low).sum()) if bands else 0
    boldest = 2.4 * min(1, (50 / max(highest, 1)) ** 0.5)

    def symbol(strength: float, side: int) -> Marker:
        return Marker(_shade(colours, strength, side), least + boldest * strength**2.4)

    look = {"labels": NAMED, "labels_scale": NAMES_SCALE, "growth": FULL_SIZE - least, **look}
    return graduated(str(values.name), bands, symbol, **look)


def chance_points(values: pd.Series, colours: Sequence[str] = RISK) -> Style:
    """The same, for a column of chances."""
    return graduated_points(values, share_classes(values), colours)


def graduated_areas(
    column: str,
    bands: Sequence[Band],
    colours: Sequence[str] = AREA_RISK,
    outline: str = "#8c8c8c",
    **look: Any,
) -> Style:
    """Polygons that darken away from 0, in blue below it."""
    return graduated(
        column, bands, lambda strength, side: Fill(_shade(colours, strength, side), outline), **look
    )


def graduated_arrows(
    column: str,
    bands: Sequence[Band],
    colour: str,
    dashed: bool = False,
    widths: tuple[float, float] = (0.12, 0.65),
    **look: Any,
) -> Style:
    """Arrows that widen with the value; the thin ones are faint."""

    def symbol(strength: float, _: int) -> Arrow:
        width = widths[0] + (widths[1] - widths[0]) * strength**2
        return Arrow(colour, width, dashed, opacity=0.4 + 0.45 * strength**2)

    return graduated(column, bands, symbol, **look)


def _shade(colours: Sequence[str], strength: float, side: int) -> str:
    colours = colours if side > 0 else BLUES[-len(colours) :]
    return colours[round(strength * (len(colours) - 1))]
