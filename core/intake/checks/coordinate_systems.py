"""A register's coordinates as degrees, whatever system they are in or claim to be in."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Mend
from ...errors import InputError
from ...language import tr
from ...options import named
from ...progress import Progress
from ...text import number
from ..columns.cells import Labels, texts
from ..columns.clues import says
from ..columns.coordinates import read_degrees, read_metres
from ..columns.regions import STATES, state_of
from ..columns.sheet import Sheet
from ..formats.gdal import UnreadableError, in_degrees, library
from ..ledger import Ledger
from .places import Points, in_brazil

_SIRGAS = "EPSG:4674"
_GEOGRAPHIC = range(4000, 5000)  # EPSG's codes for systems in degrees
# On SAD69, SIRGAS 2000 and WGS 84.
_UTM = {*range(29168, 29196), *range(31965, 31986), *range(32601, 32661), *range(32701, 32761)}
_ZONE = re.compile(r"(\d\d?) ?([A-Z]?)")


def read_places(
    sheet: Sheet,
    geocodes: Labels,
    crs: str | None,
    lines: NDArray[np.int64],
    ledger: Ledger,
    progress: Progress,
) -> Points:
    """Each row's longitude and latitude; NaN where they are blank or cannot be right."""
    table, code = sheet.table, crs and "EPSG:" + re.sub(r"\D", "", crs)
    if "x" in sheet.columns and "y" in sheet.columns:
        points = _from_columns(sheet, code, ledger, progress)
    elif table.longitude is None or table.latitude is None:
        if crs:
            warning = tr("The setting {setting} changes nothing, as {table} has no coordinates.")
            ledger.warn(warning.format(setting=named("crs"), table=table.name))
        return np.full((2, len(lines)), np.nan)
    else:
        points = np.array([table.longitude, table.latitude], float)
        stored = points if table.stored is None else table.stored.T
        if code:
            points = _in_degrees(stored, code, progress)
        else:
            _question_system(stored, points, table.name, ledger)
    x, y = points
    missing = np.isnan(x) | np.isnan(y) | ((x == 0) & (y == 0) & _far_from_zero(x, y))
    impossible = ~missing & ((np.abs(x) > 180) | (np.abs(y) > 90))
    ledger.record(lines[missing], "changed", tr("The farm has no place."))
    ledger.record(lines[impossible], "changed", tr("The place is impossible, and was left blank."))
    if missing.all():
        ledger.warn(tr("No coordinates were found in {table}.").format(table=table.name))
    elif impossible.sum() > (~missing).sum() / 2:
        warning = tr(
            "Most places in {table} are not in degrees, and were left blank ({rows}). Give their "
            "coordinate system in the setting {setting}, such as EPSG:31981 for UTM zone 21S."
        ).format(
            table=table.name, rows=_shown(sheet, impossible, lines, ledger), setting=named("crs")
        )
        ledger.warn(warning, *_zones_of(geocodes.counts()))
    elif impossible.any():
        warning = tr("Places that are unreadable or impossible were left blank: {count} ({rows}).")
        rows = _shown(sheet, impossible, lines, ledger)
        ledger.warn(warning.format(count=number(int(impossible.sum())), rows=rows))
    return np.where(missing | impossible, np.nan, points)


def _shown(sheet: Sheet, which: NDArray[np.bool_], lines: NDArray[np.int64], ledger: Ledger) -> str:
    if "x" not in sheet.columns or "y" not in sheet.columns:
        return ledger.rows(lines[which])
    both = tuple(dict.fromkeys(sheet.columns["x"] + sheet.columns["y"]))
    return f"{sheet.table.name}, " + Sheet("farms", sheet.table, {"x": both}).examples(
        "x", which, " "
    )


def _from_columns(sheet: Sheet, crs: str | None, ledger: Ledger, progress: Progress) -> Points:
    zones = [header for header in sheet.columns["x"][1:] if says(header, "zone")]
    projected = int(crs[5:]) not in _GEOGRAPHIC if crs else bool(zones)
    points = np.array([(read_metres if projected else read_degrees)(sheet, axis) for axis in "xy"])
    if projected:
        points[:, (points == 0).all(axis=0)] = np.nan
    if projected and (zones or int(str(crs)[5:]) in _UTM):
        swapped = (points[0] > 1e6) & (points[1] < 1e6)  # no zone is 1,000 km wide
        points[:, swapped] = points[::-1, swapped]
        if swapped.any():
            line = tr("{table}: eastings and northings that had changed places were swapped back.")
            ledger.say(line.format(table=sheet.table.name))
    if crs:
        if zones and projected:
            _question_zones(sheet, zones[0], ledger)
        return _in_degrees(points, crs, progress)
    if zones:
        return _by_zone(
            points, texts(sheet.table.column(zones[0])), sheet.table.name, ledger, progress
        )
    placed = points[:, np.isfinite(points).all(axis=0)]
    unsigned = placed.size and len(sheet.columns["x"]) == 3 and (placed >= 0).all()
    if unsigned and in_brazil(-placed).mean() > 0.5:
        warning = tr(
            "The degrees, minutes and seconds in {table} have neither a sign nor a hemisphere. "
            "They were taken as south and west, which puts them in Brazil."
        )
        ledger.warn(warning.format(table=sheet.table.name))
        return -points
    return points


def _question_zones(sheet: Sheet, header: str, ledger: Ledger) -> None:
    """Warn where one system is given for rows that name different UTM zones."""
    found = filter(None, map(_ZONE.match, texts(sheet.table.column(header)).counts()))
    if len({int(zone[1]) for zone in found}) > 1:
        warning = tr(
            "In {table}, the column {column} names several UTM zones, but the setting {setting} "
            "puts every place in one. Without that setting, each row's own zone is used."
        ).format(table=sheet.table.name, column=header, setting=named("crs"))
        ledger.warn(warning, Mend(tr("Use each row's zone"), {"crs": None}))


def _by_zone(
    points: Points, zones: Labels, table: str, ledger: Ledger, progress: Progress
) -> Points:
    """Each row from its own UTM zone. One without a zone stays in metres, which is impossible."""
    points = points.copy()
    for position, text in enumerate(zones.values):
        rows = zones.index == position
        zone = _ZONE.match(text.upper())
        if not (zone and 1 <= int(zone[1]) <= 60 and rows.any()):
            continue
        # A letter is the hemisphere, or else a band of latitude: C to M are in the south.
        south = zone[2] < "N" or zone[2] == "S" if zone[2] else points[1] > 1_500_000
        for is_south in (True, False):
            some = rows & (south == is_south)
            code = f"EPSG:{(32700 if is_south else 32600) + int(zone[1])}"
            points[:, some] = _in_degrees(points[:, some], code, progress)
    line = tr("{table}: the coordinates were taken as UTM, in each row's zone, on SIRGAS 2000.")
    ledger.say(line.format(table=table))
    return points


def _in_degrees(points: Points, crs: str, progress: Progress) -> Points:
    try:
        return in_degrees(points.T, partial(library().to_degrees, crs=crs), progress).T
    except UnreadableError as error:
        message = tr("The setting {setting} is {crs}, which is no known coordinate system.")
        raise InputError(message.format(setting=named("crs"), crs=crs)) from error


def _question_system(stored: Points, points: Points, table: str, ledger: Ledger) -> None:
    """Warn of a layer in degrees that claims to be in metres."""
    placed = np.isfinite(stored).all(axis=0)
    stored, points = stored[:, placed], points[:, placed]
    if placed.any() and np.abs(stored).max() <= 180 and not np.allclose(stored, points, atol=0.1):
        warning = tr(
            "{table} states a coordinate system in metres, but its coordinates look like degrees, "
            "so all its places fall together, far from where they are. If so, give {crs} in the "
            "setting {setting}."
        ).format(table=table, crs=_SIRGAS, setting=named("crs"))
        ledger.warn(warning, Mend(tr("They are degrees"), {"crs": _SIRGAS}))


def _zones_of(geocodes: Iterable[str]) -> list[Mend]:
    """SIRGAS 2000's southern UTM zones over the states of these municipalities."""
    boxes = [STATES[state] for state in set(map(state_of, geocodes)) if state]
    spans = [[int((box[side] + 180) // 6) + 1 for side in (0, 2)] for box in boxes]
    zones = sorted({zone for west, east in spans for zone in range(west, east + 1)})
    return [Mend(f"UTM {zone}S", {"crs": f"EPSG:{31960 + zone}"}) for zone in zones[:4]]


def _far_from_zero(x: NDArray[np.float64], y: NDArray[np.float64]) -> bool:
    """Whether 0, 0 is a register's way of writing a blank, and not a corner of an invented map."""
    distance = np.hypot(x, y)
    return bool((distance[distance > 0] > 10).all()) and (len(x) > 2 or bool((distance > 0).any()))
