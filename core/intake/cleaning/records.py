"""The tables, parsed and cleaned once, for any window of dates."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Farms, Kind, Movements
from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ..checks.contacts import (
    Ends,
    farm_of_each_code,
    is_plant,
    question_blank_origins,
    question_sinks,
)
from ..checks.dates import stray_dates
from ..columns.cells import Labels, texts, unite
from ..columns.clues import end_of
from ..columns.codes import read_codes
from ..columns.dates import are_day_numbers
from ..columns.purposes import describe_purposes, kind_of, number_purposes
from ..columns.sheet import Sheet
from ..guessing.looks import Guess
from ..ledger import Ledger
from ..limits import check_rows
from ..settings import DataSettings
from ..table import Inputs
from .chosen_species import UNKNOWN
from .first_look import open_sheets
from .merging import merge_permits
from .permits import Permits, Rows, read_rows
from .register import NO_LINE, blank_register, fill, read_register

_LONGEST_LULL = 30  # days


@dataclass(frozen=True)
class Records:
    """Every farm that the tables name, and every GTA in the order of dates and farms."""

    farms: Farms
    registered: NDArray[np.bool_]
    line: NDArray[np.int64]  # of each farm's row in the register, or else of a GTA that names it
    permits: Permits
    purposes: tuple[str, ...]
    species: tuple[str, ...]
    by_species: bool
    register: str  # its name; "" without one
    has_quantities: bool
    has_herds: bool
    ledger: Ledger
    unlisted_plants: pd.Series  # by a GTA's line, the code of a slaughter plant that is no farm
    stray_dates: str = ""  # the warning on dates that lie apart from the rest
    day_numbers: bool = False  # whether the dates were counted from the setting `start`
    cut_after: datetime.date | None = None

    def __len__(self) -> int:
        return len(self.permits)

    @property
    def has_register(self) -> bool:
        """Whether a table of farms was given."""
        return bool(self.register)

    @property
    def first_date(self) -> datetime.date:
        """The date of the first GTA."""
        return datetime.date.fromordinal(self.permits.date[0])

    @property
    def last_date(self) -> datetime.date:
        """The date of the last GTA."""
        return datetime.date.fromordinal(self.permits.date[-1])

    @property
    def covered_until(self) -> datetime.date:
        """The last date whose GTAs are known, even if it had none."""
        return self.cut_after or self.last_date

    def until(self, last: datetime.date) -> Records:
        """These records, without the GTAs of later dates."""
        count = np.searchsorted(self.permits.date, last.toordinal(), "right")
        if count == len(self):
            return self
        # A mistyped year does not show that the data goes on.
        goes_on = self.permits.date[count] - last.toordinal() < _LONGEST_LULL
        earlier = self.permits.select(slice(count))
        return replace(self, permits=earlier, cut_after=last if goes_on else None)


def parse_records(settings: DataSettings, inputs: Inputs, progress: Progress) -> Records:
    """Apply every rule that does not depend on the window."""
    ledger = Ledger()
    opened, species = open_sheets(settings, inputs, ledger)
    by_species = settings.by_species and bool(species)
    count, reading = len(inputs.movements), progress.part(0, 0.45)
    tables = [
        read_rows(sheet, lines, settings, species, ledger, reading.one_of(i, count))
        for i, (sheet, lines) in enumerate(opened[:count])
    ]
    numbers, codes = _numbered(tables, [sheet for sheet, _ in opened[count:]], settings, ledger)
    progress.advance(0.6)

    permits = Permits.of(Movements.none(), 0)
    purposes: tuple[str, ...] = ("",)
    has_quantities = all("quantity" in rows.sheet.columns for rows in tables)
    if tables:
        permits, purposes = _permits(tables, numbers[: 2 * count], settings, ledger)
        permits = merge_permits(permits, tables, by_species, ledger, progress.part(0.6, 0.7))
        nowhere = (permits.origin == OUTSIDE) & (permits.destination == OUTSIDE)
        slaughtered = permits.kind == Kind.SLAUGHTER
        reason = tr("There is neither an origin nor a destination.")
        ledger.record(permits.line[nowhere & ~slaughtered], "dropped", reason)
        reason = tr("The animals for slaughter have no origin.")
        ledger.record(permits.line[nowhere & slaughtered], "dropped", reason)
        permits = permits.select(~nowhere) if nowhere.any() else permits
        if not has_quantities:
            permits = replace(permits, quantity=np.ones(len(permits), np.int64))
        if not len(permits):
            raise _nothing_left(inputs, ledger)
    progress.advance(0.8)

    if inputs.farms is None:
        register = blank_register(codes)
    else:
        register = read_register(
            *opened[-1], numbers[-1], codes, species, settings, ledger, progress.part(0.8, 1)
        )
    _fill_municipalities(register.farms, tables, numbers)
    permits = _with_known_species(permits, register.farms, by_species, ledger)
    permits = permits.in_order(len(codes))
    trade = permits.kind == Kind.TRADE
    trades = Ends(permits.origin[trade], permits.destination[trade], permits.line[trade])
    called = _called_plants(tables, numbers[1 : 2 * count : 2])
    question_sinks(register.farms, trades, permits.origin, called, settings, ledger)
    if strays := stray_dates(permits.date, permits.line, ledger):
        ledger.warn(strays)
    line = _naming_lines(permits, len(codes))
    registered = register.line != NO_LINE
    line[registered] = register.line[registered]
    named = line != NO_LINE
    check_rows(int(named.sum()), "farms", opened[0][0].table.name)
    unlisted = ~np.append(named, True)[permits.plant]
    return Records(
        farms=register.farms.select(named),
        registered=registered[named],
        line=line[named],
        permits=permits.renumbered(named),
        purposes=purposes,
        species=species,
        by_species=by_species,
        register="" if inputs.farms is None else inputs.farms.name,
        has_quantities=has_quantities,
        has_herds="herd" in opened[-1][0].columns,
        ledger=ledger,
        unlisted_plants=pd.Series(
            np.array(codes, object)[permits.plant[unlisted]], permits.line[unlisted], object
        ),
        stray_dates=strays,
        day_numbers=any(are_day_numbers(rows.sheet) for rows in tables),
    )


def _numbered(
    tables: Sequence[Rows], registers: Sequence[Sheet], settings: DataSettings, ledger: Ledger
) -> tuple[list[NDArray[np.int32]], list[str]]:
    """Each table's origins and destinations, then the register's farms, among all the codes."""
    ends = [column for rows in tables for column in (rows.origin, rows.destination)]
    positions, codes = unite(ends + [read_codes(sheet, "id") for sheet in registers])
    numbers, codes = [position - 1 for position in positions], codes[1:]  # a blank is OUTSIDE
    if not tables:
        return numbers, codes
    registered = np.zeros(len(codes) + 1, bool)
    for listed in numbers[len(ends) :]:
        registered[listed] = True
    origin, destination = (np.concatenate(numbers[side : len(ends) : 2]) for side in (0, 1))
    rows = Ends(origin, destination, np.concatenate([rows.line for rows in tables]))
    municipal = all(it.sheet.municipal for it in tables)
    farm = farm_of_each_code(codes, rows, registered[:-1], municipal, settings, ledger)
    return [farm[some] for some in numbers], codes


def _called_plants(
    tables: Sequence[Rows], destinations: Sequence[NDArray[np.int32]]
) -> NDArray[np.int32]:
    """The destinations that a column beside their code calls slaughter plants."""
    called = [np.zeros(0, np.int32)]
    for rows, farm in zip(tables, destinations):
        for look in Guess("movements", rows.sheet.table, rows.sheet.columns, frozenset()).free():
            if end_of(look.header) == "destination" and look.named and not look.says("person"):
                cells = texts(rows.sheet.table.column(look.header))
                called.append(farm[cells.where(is_plant)[rows.kept]])
    return np.unique(np.concatenate(called))


def _fill_municipalities(
    farms: Farms, tables: Sequence[Rows], ends: Sequence[NDArray[np.int32]]
) -> None:
    """Name a farm's municipality as its GTAs do, or else as the other farms of its geocode do."""
    roles = [(rows, f"{end}_municipality") for rows in tables for end in ("origin", "destination")]
    for (rows, role), farm in zip(roles, ends):
        if role in rows.sheet.columns:
            lacking = np.append(farms.municipality == "", False)[farm]
            fill(
                farms.municipality,
                farm[lacking],
                rows.sheet.labels(role).select(rows.kept[lacking]),
            )
    known = farms.municipality != ""
    if known.any() and not known.all():
        names = {**dict(zip(farms.geocode[known], farms.municipality[known])), "": ""}
        farms.municipality[~known] = [names.get(code, "") for code in farms.geocode[~known]]


def _permits(
    tables: Sequence[Rows],
    ends: Sequence[NDArray[np.int32]],
    settings: DataSettings,
    ledger: Ledger,
) -> tuple[Permits, tuple[str, ...]]:
    """The tables' rows, end to end, each with what it does to which farms."""
    purpose, purposes = number_purposes([rows.purpose for rows in tables])
    date, quantity, line, species = (
        np.concatenate([getattr(rows, name) for rows in tables])
        for name in ("date", "quantity", "line", "species")
    )
    given = {
        name: getattr(settings, name) for name in ("slaughter", "birth_purpose", "death_purpose")
    }
    kinds = [kind_of(name, *given.values()) for name in purposes]
    cells = Labels(purpose, list(purposes))
    describe_purposes(
        purposes,
        kinds,
        given,
        lambda some: ledger.rows(line[cells.where(some.__contains__)]),
        ledger,
    )
    kind = np.array(kinds, np.int8)[purpose]
    blank = np.concatenate([~rows.origin.where(bool) for rows in tables])
    question_blank_origins(line[blank & (kind == Kind.TRADE)], len(line), ledger)
    origin, destination = np.concatenate(ends[::2]), np.concatenate(ends[1::2])
    born, dead = kind == Kind.BIRTH, kind == Kind.DEATH
    destination = np.where(born & (destination == OUTSIDE), origin, destination)
    origin = np.where(dead & (origin == OUTSIDE), destination, origin)
    origin[born] = OUTSIDE
    plant = np.where(kind == Kind.SLAUGHTER, destination, OUTSIDE)
    destination[dead | (kind == Kind.SLAUGHTER)] = OUTSIDE
    kind[(kind == Kind.TRADE) & (origin == OUTSIDE)] = Kind.ENTRY
    kind[(kind == Kind.TRADE) & (destination == OUTSIDE)] = Kind.EXIT
    return Permits(
        date, origin, destination, quantity, purpose, kind, plant, line, species
    ), purposes


def _with_known_species(
    permits: Permits, farms: Farms, by_species: bool, ledger: Ledger
) -> Permits:
    """A GTA without a species takes the one of which its farm holds most, where that matters."""
    blank = np.flatnonzero(permits.species == UNKNOWN)
    species = permits.species.clip(0)
    if by_species and len(blank) and farms.species_herd is not None:
        farm = np.where(permits.origin == OUTSIDE, permits.destination, permits.origin)[blank]
        species[blank] = farms.species_herd[:, farm].argmax(axis=0)
        reason = tr("The species is blank, and was taken as that of the farm's largest herd.")
        ledger.record(permits.line[blank], "changed", reason)
    return replace(permits, species=species)


def _naming_lines(permits: Permits, farms: int) -> NDArray[np.int64]:
    line = np.full(farms + 1, NO_LINE, np.int64)
    line[permits.destination[::-1]] = permits.line[::-1]
    line[permits.origin[::-1]] = permits.line[::-1]
    return line[:-1]


def _nothing_left(inputs: Inputs, ledger: Ledger) -> InputError:
    names = ", ".join(table.name for table in inputs.movements)
    reasons = dict.fromkeys(entry.reason for entry in ledger.entries)
    message = tr("{table} holds no GTA that can be used.").format(table=names)
    return InputError(" ".join([message, *reasons]))
