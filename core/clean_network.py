"""The clean network: the farms, and the movements of one window of dates."""

from __future__ import annotations

import datetime
import difflib
import enum
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from .errors import InputError
from .language import tr
from .options import named

OUTSIDE = -1
"""In place of a farm: the animals come from, or go to, nowhere in the study."""

CLEANING_COLUMNS = ["table", "row", "action", "reason"]
COUNT_COLUMNS = ["table", "action", "reason", "rows"]


class Kind(enum.IntEnum):
    """What a GTA does. Only a trade has both an origin and a destination."""

    TRADE = 0
    SLAUGHTER = 1
    EXIT = 2
    ENTRY = 3
    BIRTH = 4
    DEATH = 5


@dataclass(frozen=True)
class Farms:
    """One entry per farm, in the order of their codes. A farm's number is its position."""

    id: NDArray[np.object_]
    name: NDArray[np.object_]  # "" where unknown
    geocode: NDArray[np.object_]  # "" where unknown
    herd: NDArray[np.int64]  # on the morning of the first day; 0 where herds are unknown
    longitude: NDArray[np.float64]  # degrees; NaN without a place
    latitude: NDArray[np.float64]
    # A row for each of Network.species, summing to `herd`; None unless the register has species.
    species_herd: NDArray[np.int64] | None = None
    # Its name, as the register writes it; "" where unknown, and so by default.
    municipality: NDArray[np.object_] = field(default_factory=lambda: np.zeros(0, object))

    def __post_init__(self) -> None:
        if not len(self.municipality):
            object.__setattr__(self, "municipality", np.full(len(self.id), "", object))

    def __len__(self) -> int:
        return len(self.id)

    @property
    def placed(self) -> NDArray[np.bool_]:
        """Which farms have a place."""
        return ~np.isnan(self.longitude)

    def select(self, which: NDArray[np.bool_]) -> Farms:
        """Some of these farms, numbered anew."""
        columns = {it.name: getattr(self, it.name) for it in fields(self)}
        return Farms(**{name: it[..., which] for name, it in columns.items() if it is not None})

    def numbers(self, codes: Sequence[str], setting: str) -> NDArray[np.intp]:
        """The farms with these codes, which the user gave in `setting`."""
        if not len(codes):
            return np.zeros(0, np.intp)
        number_of = dict(zip(self.id.tolist(), range(len(self))))
        for code in codes:
            if code not in number_of:
                raise InputError(self._unknown(code, named(setting)))
        return np.array([number_of[code] for code in codes], np.intp)

    def _unknown(self, code: str, setting: str) -> str:
        message = tr("The setting {name} names the farm “{code}”, which is not in the data.")
        message = message.format(name=setting, code=code)
        codes = self.id.tolist()
        near = [other for other in codes if other.lstrip("0") == code.lstrip("0")]
        near = near or difflib.get_close_matches(code, codes[:200_000])
        if near:
            message += " " + tr("Similar codes: {codes}.").format(codes=", ".join(near))
        return message


@dataclass(frozen=True)
class Movements:
    """One entry per GTA, sorted by day, wave, origin, destination, purpose and quantity.

    A day's waves happen one after another. No farm both sends and receives within a wave,
    so its movements do not depend on each other, and no herd ever goes below 0: nor,
    in a network by species, does any species' herd.
    """

    day: NDArray[np.int32]  # from 0 at the network's start
    wave: NDArray[np.int32]  # from 0 each day
    origin: NDArray[np.int32]  # a farm's number; OUTSIDE for entries and births
    destination: NDArray[np.int32]  # OUTSIDE for slaughter, exits and deaths
    quantity: NDArray[np.int64]  # 1 where quantities are unknown
    purpose: NDArray[np.int32]  # position in Network.purposes
    kind: NDArray[np.int8]  # a Kind
    # The position in Network.species; 0 where unknown, and so by default.
    species: NDArray[np.int16] = field(default_factory=lambda: np.zeros(0, np.int16))

    def __post_init__(self) -> None:
        if not len(self.species):
            object.__setattr__(self, "species", np.zeros(len(self.day), np.int16))

    def __len__(self) -> int:
        return len(self.day)

    @classmethod
    def none(cls) -> Movements:
        """No movement at all."""
        short = np.zeros(0, np.int32)
        return cls(short, short, short, short, np.zeros(0, np.int64), short, np.zeros(0, np.int8))

    @classmethod
    def joined(cls, parts: Sequence[Movements]) -> Movements:
        """Several tables of movements, end to end."""
        names = [it.name for it in fields(cls)]
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))

    def select(self, which: NDArray[np.bool_] | NDArray[np.intp] | slice) -> Movements:
        """Some of these movements."""
        return Movements(*(getattr(self, it.name)[which] for it in fields(self)))

    @property
    def travels(self) -> NDArray[np.bool_]:
        """Which are real movements, and not births or deaths."""
        return (self.kind != Kind.BIRTH) & (self.kind != Kind.DEATH)

    def trades(self) -> Movements:
        """The movements from one farm to another."""
        return self.select(self.kind == Kind.TRADE)


@dataclass(frozen=True, eq=False)
class Observed:
    """The latest real GTAs, which synthetic ones imitate from the day after them."""

    movements: Movements  # day 0 is `start`; in no waves
    start: datetime.date
    days: int

    @property
    def next_date(self) -> datetime.date:
        """The first date that the data does not cover."""
        return self.start + datetime.timedelta(self.days)


@dataclass(frozen=True)
class Mend:
    """Settings that would answer a warning or a refusal, and the words on their button.

    Each value replaces its setting's, but those of `column` are added to it.
    """

    label: str
    values: Mapping[str, object]
    warning: str = ""  # the one that it answers


@dataclass(frozen=True)
class Quality:
    """The record of what was read, assumed, dropped, merged and changed, in translated lines.

    `cleaning` has a line for each row that was touched, and `counts` one for each reason.
    """

    cleaning: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=CLEANING_COLUMNS))
    summary: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    digests: dict[str, str] = field(default_factory=dict)  # each input's SHA-256
    counts: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=COUNT_COLUMNS))
    mends: tuple[Mend, ...] = ()


@dataclass(frozen=True)
class Network:
    """All that a simulation or a measure needs to know of the input."""

    farms: Farms
    movements: Movements
    internal: Movements  # origin equals destination: only for municipal maps
    slaughter: Movements  # those to a plant that is a farm, with it as destination: for the same
    purposes: tuple[str, ...]  # sorted; one spelling of each; "" for a GTA without one
    start: datetime.date
    end: datetime.date
    has_quantities: bool
    has_herds: bool
    quality: Quality
    first_gta: datetime.date | None = None  # of the whole data, whatever the window
    last_gta: datetime.date | None = None
    species: tuple[str, ...] = ()  # those chosen, as the data spells them; none if it names none
    by_species: bool = False  # whether a GTA takes animals of its own species only
    observed: Observed | None = None  # only while the last days still await synthetic GTAs
    synthetic_from: int | None = None  # the first day whose GTAs are synthetic

    @property
    def days(self) -> int:
        """Days in the window, the first and the last included."""
        return (self.end - self.start).days + 1

    def date(self, day: int) -> datetime.date:
        """The date of a day of the window."""
        return self.start + datetime.timedelta(days=int(day))
