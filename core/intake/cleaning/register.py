"""From the rows of the register to one entry per farm."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...clean_network import Farms
from ...language import tr
from ...progress import Progress
from ...text import number
from ..checks.coordinate_systems import read_places
from ..checks.counts import question_huge_counts
from ..checks.places import checked_geocodes, checked_places, question_crowding
from ..columns.cells import Labels, texts
from ..columns.codes import read_codes
from ..columns.dates import UNREADABLE, period_of, read_dates
from ..columns.numbers import check_animals, read_counts
from ..columns.roles import role_named, taking
from ..columns.sheet import Sheet
from ..guessing.looks import Look
from ..ledger import Ledger
from ..settings import DataSettings
from .chosen_species import UNKNOWN, counts_by_species, row_species
from .merging import SURE, fingerprints
from .permits import MOST_UNREADABLE

NO_LINE = -1
_GROUPED = re.compile(r"\d[.,\s]\d{3}[.,\s]\d{3}")  # a geocode that a spreadsheet wrote as a number
_GROUPED_YEAR = re.compile(r"^([12])[.,](\d{3})$")
_PERIODS = 1_000_000  # more than the number of any period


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
    settings: DataSettings,
    ledger: Ledger,
    progress: Progress,
) -> Register:
    """What the sheet says of each code. `farm` is each row's position in `codes`, or -1."""
    kind = row_species(sheet, species)
    current = _current_rows(sheet, lines, farm, kind, settings.original_cleaning, ledger, progress)
    sheet, lines, farm = sheet.select(current), lines[current], farm[current]
    register = blank_register(codes)
    farms = register.farms
    first = ~pd.Series(farm).duplicated().to_numpy()
    register.line[farm[first]] = lines[first]
    kind = kind[current]
    herd = farm.astype(np.int64) * (len(species) + 1) + kind
    again = pd.Series(herd).duplicated().to_numpy()
    ledger.record(lines[again], "merged", tr("The row was added to an earlier one of the farm."))
    progress.advance(0.3)
    if "herd" in sheet.columns:
        animals = _herds(sheet, lines, ledger)
        animals[_repeated_totals(sheet, lines, herd, animals, ledger)] = 0
        herds = np.bincount(farm, animals, len(codes)).astype(float)
        check_animals(sheet, "herd", herds[farm])
        question_huge_counts(sheet, animals, ledger)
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
    fill(farms.name, farm, sheet.labels("name"))
    fill(farms.municipality, farm, sheet.labels("municipality"))
    geocodes = read_codes(sheet, "geocode")
    ungrouped = [re.sub(r"\D", "", c) if _GROUPED.fullmatch(c) else c for c in geocodes.values]
    geocodes = checked_geocodes(Labels(geocodes.index, ungrouped), lines, ledger)
    fill(farms.geocode, farm, geocodes)
    progress.advance(0.6)
    places = read_places(sheet, geocodes, settings.crs, lines, ledger, progress)
    longitude, latitude = checked_places(places, geocodes, lines, settings.mend_places, ledger)
    placed = np.flatnonzero(~np.isnan(longitude))
    if not first.all():  # where a farm's rows disagree, their order must not decide
        placed = placed[np.lexsort((latitude[placed], longitude[placed]))]
        placed = placed[np.unique(farm[placed], return_index=True)[1]]
    farms.longitude[farm[placed]] = longitude[placed]
    farms.latitude[farm[placed]] = latitude[placed]
    question_crowding(farms, register.line, ledger)
    return Register(farms, register.line)


def _current_rows(
    sheet: Sheet,
    lines: NDArray[np.int64],
    farm: NDArray[np.int32],
    kind: NDArray[np.int16],
    as_the_study: bool,
    ledger: Ledger,
    progress: Progress,
) -> NDArray[np.bool_]:
    kept = farm >= 0
    ledger.record(lines[~kept], "dropped", tr("The farm has no code."))

    def drop(which: NDArray[np.bool_], reason: str) -> None:
        ledger.record(lines[which & kept], "dropped", reason)
        kept[which] = False

    if not as_the_study:
        at = np.flatnonzero(kept & pd.Series(farm).duplicated(keep=False).to_numpy())
        repeated = np.zeros(len(farm), bool)
        repeated[at] = pd.Series(fingerprints(sheet.table.select(at), progress)).duplicated()
        drop(repeated, tr("The row repeats an earlier one."))
    if "year" in sheet.columns:
        drop(*_outdated(sheet, lines, np.where(kept, farm, -1), kind, ledger))
    if as_the_study:
        herds = pd.DataFrame({"farm": np.where(kept, farm, -1), "species": kind})
        drop(np.isin(farm, farm[kept & herds.duplicated()]), tr("Several farms have this code."))
    if as_the_study and "herd" in sheet.columns:
        negative = kept & (read_counts(sheet, "herd", Ledger())[0] < 0)
        drop(np.isin(farm, farm[negative]), tr("The herd is negative."))
    return kept


def _outdated(
    sheet: Sheet,
    lines: NDArray[np.int64],
    farm: NDArray[np.int32],
    kind: NDArray[np.int16],
    ledger: Ledger,
) -> tuple[NDArray[np.bool_], str]:
    """The rows that a later balance of the same herd replaces, and the reason."""
    headers = sheet.table.headers
    looks = {header: Look(sheet.table, at, header) for at, header in enumerate(headers) if header}
    period = looks[sheet.columns["year"][0]]
    when = pd.Series(_periods(sheet, period.dated, ledger))
    if period.within(0, 9999):  # a year's declaration is of the whole farm
        year = when // _PERIODS ** (len(sheet.columns["year"][:3]) - 1)
        old = (year < year.groupby(farm).transform("max")).to_numpy()
        if len(sheet.columns["year"]) == 1:
            return old, tr("The farm has rows of a later year.")
        farm = np.where(old, -1, farm)
    # Each keeper, sex or age may be declared on a day of its own.
    taken = {header for some in sheet.columns.values() for header in some}
    parts = [it for header, it in looks.items() if header not in taken and _divides(it)]
    parts = [] if "year" in sheet.chosen else parts
    herd = [farm, kind, *(texts(sheet.table.column(look.header)).index for look in parts)]
    old = (when < when.groupby(herd).transform("max")).to_numpy() | (farm < 0)
    mixed = ~old & (farm >= 0) & (when < when.groupby([farm, kind]).transform("max")).to_numpy()
    if mixed.any():
        warning = tr(
            "Rows of one farm were summed though their dates in {column} differ, as {others} "
            "differs too ({rows}). To keep only each farm's latest, name that column as {role}."
        ).format(
            column=period.header,
            others=", ".join(look.header for look in parts),
            rows=ledger.rows(lines[mixed]),
            role=role_named("year"),
        )
        latest = replace(
            taking(sheet.kind, year=sheet.columns["year"]), label=tr("Keep the latest")
        )
        ledger.warn(warning, latest)
    return old, tr("The farm has rows of a later date.")


def _divides(look: Look) -> bool:
    return (
        bool(look.values) and not look.dated and (look.says("person") or not look.within(0, np.inf))
    )


def _periods(sheet: Sheet, dated: bool, ledger: Ledger) -> NDArray[np.int64]:
    """Numbers in the order of dates, or of periods such as 05/2024, or 2024 beside May."""
    cells = sheet.labels("year")
    if dated:
        periods = read_dates(replace(sheet, columns={"date": sheet.columns["year"]}), None, ledger)
        _check_readable(sheet, "year", (periods == UNREADABLE) & cells.where(bool))
        return periods.astype(np.int64)
    order = np.zeros(len(sheet.table), np.int64)
    for header in sheet.columns["year"][:3]:
        cells = texts(sheet.table.column(header))
        parts = np.array([period_of(_GROUPED_YEAR.sub(r"\1\2", it)) for it in cells.values])
        blank = cells.where(lambda it: not it.strip("0"))
        _check_readable(sheet, "year", (parts[cells.index] == UNREADABLE) & ~blank)
        order = order * _PERIODS + parts[cells.index]
    return order


def _repeated_totals(
    sheet: Sheet,
    lines: NDArray[np.int64],
    herd: NDArray[np.int64],
    animals: NDArray[np.float64],
    ledger: Ledger,
) -> NDArray[np.bool_]:
    """The rows that only repeat their herd's total: so it seems, if its rows never differ."""
    again = pd.Series(herd).duplicated().to_numpy()
    if not again.any():
        return again
    same = pd.Series(animals).groupby(herd).transform("first").to_numpy() == animals
    telling = again & (animals > 1)
    if not telling.any() or same[again].mean() < 0.98:
        return np.zeros_like(again)
    column, herds = sheet.header("herd"), len(np.unique(herd[telling]))
    names = {"column": column, "rows": ledger.rows(lines[telling])}
    if "herd" not in sheet.chosen and herds >= (2 if "tot" in column.lower() else SURE):
        warning = tr(
            "All the rows of a farm have the same number in {column} ({rows}), so it was taken as "
            "the farm's total, and counted once. To sum the rows, name that column."
        )
        summing = replace(taking(sheet.kind, herd=[column]), label=tr("Sum the rows"))
        ledger.warn(warning.format(**names), summing)
        return again & same
    if "herd" not in sheet.chosen:
        warning = tr(
            "All the rows of a farm have the same number in {column} ({rows}), and were summed. "
            "If that is the farm's total, its animals count several times."
        )
        ledger.warn(warning.format(**names))
    return np.zeros_like(again)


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


def fill(target: NDArray[np.object_], farm: NDArray[np.int32], column: Labels) -> None:
    """Give each farm its text: the first in the alphabet, where its rows disagree."""
    filled = column.where(bool) & (farm >= 0)
    farm, cells = farm[filled], column.select(filled).cells()
    target[farm] = cells
    disagree = target[farm] != cells
    for which, text in zip(farm[disagree].tolist(), cells[disagree]):
        target[which] = min(target[which], text)
