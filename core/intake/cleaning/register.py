"""From the rows of the register to one entry per farm."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...language import tr
from ...network import Farms
from ...progress import Progress
from ...text import number
from ..columns.cells import Labels
from ..columns.codes import read_codes
from ..columns.numbers import check_animals, read_counts, read_degrees
from ..columns.sheet import Sheet
from ..ledger import Ledger
from .chosen_species import UNKNOWN, counts_by_species, row_species
from .merging import fingerprints
from .permits import MOST_UNREADABLE

NO_LINE = -1
_GROUPED = re.compile(r"\d[.,\s]\d{3}[.,\s]\d{3}")  # a geocode that a spreadsheet wrote as a number


@dataclass(frozen=True)
class Register:
    """Farms, with the line of each one's row: `NO_LINE` for those that have none."""

    farms: Farms
    line: NDArray[np.int64]


def blank_register(codes: list[str]) -> Register:
    """Farms of which only the codes are known."""
    count = len(codes)
    farms = Farms(
        id=np.array(codes, object),
        name=np.full(count, "", object),
        geocode=np.full(count, "", object),
        herd=np.zeros(count, np.int64),
        longitude=np.full(count, np.nan),
        latitude=np.full(count, np.nan),
    )
    return Register(farms, np.full(count, NO_LINE, np.int64))


def read_register(
    sheet: Sheet,
    lines: NDArray[np.int64],
    farm: NDArray[np.int32],
    codes: list[str],
    species: Sequence[str],
    ledger: Ledger,
    progress: Progress,
) -> Register:
    """What the sheet says of each code. `farm` is each row's position in `codes`, or -1."""
    current = _current_rows(sheet, lines, farm, ledger, progress)
    sheet, lines, farm = sheet.select(current), lines[current], farm[current]
    register = blank_register(codes)
    farms = register.farms
    first = ~pd.Series(farm).duplicated().to_numpy()
    register.line[farm[first]] = lines[first]
    kind = row_species(sheet, species)
    again = pd.Series(farm.astype(np.int64) * (len(species) + 1) + kind).duplicated().to_numpy()
    ledger.record(lines[again], "merged", tr("The row was added to an earlier one of the farm."))
    progress.advance(0.3)
    if "herd" in sheet.columns:
        animals = _herds(sheet, lines, ledger)
        herds = np.bincount(farm, animals, len(codes)).astype(float)
        check_animals(sheet, "herd", herds[farm])
        farms.herd[:] = herds
        counts = counts_by_species(sheet, species)
        if species and "species" in sheet.columns:
            reason = tr("The species is blank, and was taken as {species}.")
            blank = (kind == UNKNOWN) & (animals > 0)
            ledger.record(lines[blank], "changed", reason.format(species=species[0]))
            counts = (kind.clip(0) == np.arange(len(species))[:, None]) * animals.astype(np.int64)
        if counts is not None:
            sums = [np.bincount(farm, row * (animals > 0), len(codes)) for row in counts]
            farms = replace(farms, species_herd=np.array(sums, np.int64))
    _fill(farms.name, farm, sheet.labels("name"))
    geocodes = read_codes(sheet, "geocode")
    ungrouped = [re.sub(r"\D", "", c) if _GROUPED.fullmatch(c) else c for c in geocodes.values]
    _fill(farms.geocode, farm, Labels(geocodes.index, ungrouped))
    progress.advance(0.6)
    longitude, latitude = _places(sheet, lines, ledger)
    placed = np.flatnonzero(~np.isnan(longitude))
    if not first.all():  # where a farm's rows disagree, their order must not decide
        placed = placed[np.lexsort((latitude[placed], longitude[placed]))]
        placed = placed[np.unique(farm[placed], return_index=True)[1]]
    farms.longitude[farm[placed]] = longitude[placed]
    farms.latitude[farm[placed]] = latitude[placed]
    return Register(farms, register.line)


def _current_rows(
    sheet: Sheet,
    lines: NDArray[np.int64],
    farm: NDArray[np.int32],
    ledger: Ledger,
    progress: Progress,
) -> NDArray[np.bool_]:
    kept = farm >= 0
    ledger.record(lines[~kept], "dropped", tr("The farm has no code."))
    at = np.flatnonzero(kept & pd.Series(farm).duplicated(keep=False).to_numpy())
    repeated = at[pd.Series(fingerprints(sheet.table.select(at), progress)).duplicated().to_numpy()]
    ledger.record(lines[repeated], "dropped", tr("The row repeats an earlier one."))
    kept[repeated] = False
    if "year" in sheet.columns:
        year, blank = read_counts(sheet, "year", ledger)
        _check_readable(sheet, "year", np.isnan(year) & ~blank)
        year = np.nan_to_num(year)
        old = kept & (year < pd.Series(year).groupby(farm).transform("max").to_numpy())
        ledger.record(lines[old], "dropped", tr("The farm has rows of a later year."))
        kept &= ~old
    return kept


def _herds(sheet: Sheet, lines: NDArray[np.int64], ledger: Ledger) -> NDArray[np.float64]:
    herd, blank = read_counts(sheet, "herd", ledger)
    unreadable = np.isnan(herd) & ~blank
    _check_readable(sheet, "herd", unreadable)
    ledger.record(lines[blank], "changed", tr("The herd is missing, and was taken as 0."))
    ledger.record(lines[unreadable], "changed", tr("The herd is unreadable, and was taken as 0."))
    ledger.record(lines[herd < 0], "changed", tr("The herd is negative, and was taken as 0."))
    return np.where(herd > 0, herd, 0)


def _check_readable(sheet: Sheet, role: str, unreadable: NDArray[np.bool_]) -> None:
    if unreadable.sum() > max(1, MOST_UNREADABLE * len(unreadable)):
        problem = tr(
            "{count} of {rows} rows are unreadable, which is over 5%. Write whole numbers, or "
            "name another column."
        )
        raise sheet.error(
            role,
            unreadable,
            problem.format(count=number(unreadable.sum()), rows=number(len(unreadable))),
        )


def _fill(target: NDArray[np.object_], farm: NDArray[np.int32], column: Labels) -> None:
    """Give each farm its text: the first in the alphabet, where its rows disagree."""
    filled = column.where(bool)
    farm, cells = farm[filled], column.select(filled).cells()
    target[farm] = cells
    disagree = target[farm] != cells
    for which, text in zip(farm[disagree].tolist(), cells[disagree]):
        target[which] = min(target[which], text)


def _places(
    sheet: Sheet, lines: NDArray[np.int64], ledger: Ledger
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    table = sheet.table
    if "x" in sheet.columns and "y" in sheet.columns:
        x, y = read_degrees(sheet, "x"), read_degrees(sheet, "y")
    elif table.longitude is not None and table.latitude is not None:
        x, y = np.asarray(table.longitude, float), np.asarray(table.latitude, float)
    else:
        return np.full(len(lines), np.nan), np.full(len(lines), np.nan)
    missing = np.isnan(x) | np.isnan(y) | ((x == 0) & (y == 0) & _far_from_zero(x, y))
    impossible = ~missing & ((np.abs(x) > 180) | (np.abs(y) > 90))
    ledger.record(lines[missing], "changed", tr("The farm has no place."))
    ledger.record(lines[impossible], "changed", tr("The place is impossible, and was left blank."))
    if impossible.sum() > (~missing).sum() / 2:
        warning = tr(
            "Most places in {table} are not in degrees. Give longitudes and latitudes, or save the "
            "table as a layer with its coordinate system."
        )
        ledger.warn(warning.format(table=table.name))
    return np.where(missing | impossible, np.nan, x), np.where(missing | impossible, np.nan, y)


def _far_from_zero(x: NDArray[np.float64], y: NDArray[np.float64]) -> bool:
    """Whether 0, 0 is a register's way of writing a blank, and not a corner of an invented map."""
    distance = np.hypot(x, y)
    return bool((distance[distance > 0] > 10).all()) and bool((distance > 0).any())
