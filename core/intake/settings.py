"""The settings that say what to read, and how to clean it."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

from ..errors import InputError
from ..language import tr, tr_later
from ..options import Options, Setting, named, setting
from ..text import number
from .columns.dates import date_order
from .columns.roles import named_columns
from .limits import MOST_ANIMALS

CLEANING = tr_later("Reading and cleaning")

ORIGINAL_CLEANING = {"unknown_farms": "drop", "shortfall": "drop-farm"}
"""What `original_cleaning` implies."""


@dataclass(frozen=True, init=False)
class DataSettings(Options):
    """What every command that reads GTAs takes."""

    movements: tuple[str, ...] = setting(
        "file",
        tr_later("GTAs"),
        tr_later("A table of movements. FILE:LAYER picks a layer or a sheet."),
        many=True,
    )
    farms: str | None = setting(
        "file", tr_later("Properties"), tr_later("The register of farms: codes, herds and places.")
    )
    start: datetime.date | None = setting(
        "date", tr_later("Start date"), tr_later("The first day. Blank is the first GTA's date.")
    )
    end: datetime.date | None = setting(
        "date",
        tr_later("End date"),
        tr_later("The last day. Blank is 27 days after the start, or the last GTA's date."),
    )
    extend: bool = setting(
        "flag",
        tr_later("Imitate the trade after the last GTA"),
        tr_later("Days after the last GTA get synthetic ones, drawn from the latest year's."),
    )
    column: tuple[str, ...] = setting(
        "pair",
        tr_later("Columns"),
        tr_later("ROLE=NAME names a column; quantity=A+B sums several."),
        many=True,
        group=CLEANING,
    )
    date_format: str | None = setting(
        "text",
        tr_later("Date format"),
        tr_later("Such as dd/mm/yyyy or mm/dd/yyyy. Blank judges by the whole column."),
        group=CLEANING,
    )
    species: tuple[str, ...] = setting(
        "text",
        tr_later("Species"),
        tr_later("The species to keep, where the tables hold several."),
        many=True,
        group=CLEANING,
    )
    by_species: bool = setting(
        "flag",
        tr_later("Keep the species apart"),
        tr_later("A farm holds a herd of each species, and a GTA takes only its own."),
        group=CLEANING,
    )
    slaughter: tuple[str, ...] = setting(
        "text",
        tr_later("Slaughter purposes"),
        tr_later("The purposes that mean slaughter, in place of the usual ones."),
        many=True,
        group=CLEANING,
    )
    birth_purpose: tuple[str, ...] = setting(
        "text",
        tr_later("Purposes of births"),
        tr_later("Further purposes that mean a birth, such as a system's number for it."),
        many=True,
        group=CLEANING,
    )
    death_purpose: tuple[str, ...] = setting(
        "text",
        tr_later("Purposes of deaths"),
        tr_later("Further purposes that mean a death, such as a system's number for it."),
        many=True,
        group=CLEANING,
    )
    cancelled: tuple[str, ...] = setting(
        "text",
        tr_later("Statuses of cancelled GTAs"),
        tr_later("Further statuses that mean cancelled, such as a system's letter for it."),
        many=True,
        group=CLEANING,
    )
    not_a_farm: tuple[str, ...] = setting(
        "text",
        tr_later("Codes that are no farm"),
        tr_later("Animals sent to such a code leave the study, and those from it enter."),
        many=True,
        group=CLEANING,
    )
    loose_codes: bool = setting(
        "flag",
        tr_later("Join the spellings of a code"),
        tr_later("Codes that differ only in punctuation, case or leading zeros are one farm."),
        group=CLEANING,
    )
    crs: str | None = setting(
        "text",
        tr_later("Coordinate system"),
        tr_later("That of the register, such as EPSG:31981. Blank is degrees, or a layer's own."),
        group=CLEANING,
    )
    mend_places: bool = setting(
        "flag",
        tr_later("Mend signs and swapped coordinates"),
        tr_later("Where that brings a farm back among the others, or into its state."),
        group=CLEANING,
    )
    herd_date: datetime.date | None = setting(
        "date",
        tr_later("Date of the herd sizes"),
        tr_later("If earlier than the start, the GTAs in between are applied first."),
        group=CLEANING,
    )
    unknown_herd: str = setting(
        "text",
        tr_later("Herd of an unregistered farm"),
        tr_later("A number, or median."),
        "0",
        group=CLEANING,
    )
    unknown_farms: str = setting(
        "choice",
        tr_later("Farms missing from the register"),
        tr_later("Keep them, or drop their movements."),
        "keep",
        choices=("keep", "drop"),
        group=CLEANING,
    )
    shortfall: str = setting(
        "choice",
        tr_later("Herds that the GTAs would take below 0"),
        tr_later("Raise the starting herd, drop the farm, or stop."),
        "raise",
        choices=("raise", "drop-farm", "stop"),
        group=CLEANING,
    )
    original_cleaning: bool = setting(
        "flag",
        tr_later("Clean as the original study did"),
        tr_later(
            "Drop, with their GTAs, the farms that are unregistered or repeated, or whose herd "
            "is negative or would go below 0 in any month or over all the dates."
        ),
        group=CLEANING,
    )

    def validate(self) -> None:
        super().validate()
        if self.start and self.end and self.end < self.start:
            message = tr("The setting {last} ({end}) is before {first} ({start}).")
            names = {"last": named("end"), "first": named("start")}
            raise InputError(message.format(end=self.end, start=self.start, **names))
        named_columns(self.column)
        date_order(self.date_format)
        herd = self.unknown_herd
        if herd != "median" and not (herd.isdecimal() and float(herd) <= MOST_ANIMALS):
            message = tr(
                "The setting {setting} must be median, or a whole number from 0 to {limit}, "
                "not “{value}”."
            )
            limit = number(MOST_ANIMALS)
            raise InputError(message.format(setting=named("unknown_herd"), limit=limit, value=herd))
        if self.crs and not re.fullmatch(r"(?i)(EPSG: ?)?\d{4,6}", self.crs):
            message = tr("The setting {setting} must be a code such as EPSG:31981, not “{value}”.")
            raise InputError(message.format(setting=named("crs"), value=self.crs))
        if self.original_cleaning and self.shortfall == "stop":
            message = tr("The setting {original} drops short farms, so {shortfall} cannot stop.")
            names = {"original": named("original_cleaning"), "shortfall": named("shortfall")}
            raise InputError(message.format(**names))


@dataclass(frozen=True, init=False)
class RealDataSettings(DataSettings):
    """What a command takes that speaks of the real GTAs alone."""

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        return {name: it for name, it in super().describe().items() if name != "extend"}
