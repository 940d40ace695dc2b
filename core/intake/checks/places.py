"""Places that cannot be right, and the evident ways to mend them."""

from __future__ import annotations

from collections.abc import Callable
from itertools import product

import networkx as nx
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...clean_network import Farms, Mend
from ...geography import distance_km
from ...language import tr
from ...options import named
from ...text import localised, number
from ..columns.cells import Labels
from ..columns.regions import SOUTH_AMERICA, STATES, has_check_digit, state_of
from ..ledger import Ledger

Points = NDArray[np.float64]
"""A row of longitudes and one of latitudes."""
Flags = NDArray[np.bool_]
Test = Callable[[Points, NDArray[np.intp]], Flags]
"""Whether each of some rows would be in its place at these points."""

# The sign of each axis, and whether they change places. The likeliest slips come first.
_SLIPS = [(-1, -1, 0), (1, 1, 1), (1, -1, 0), (-1, 1, 0), (-1, -1, 1), (1, -1, 1), (-1, 1, 1)]
_MARGIN = 0.3  # degrees around a state
_CELL = 3  # degrees: farms in cells that touch belong together
_FAR_KM, _FAR_IN_THE_NORTH_KM = 150, 400  # from the middle of a municipality
_FEW = 0.05
_SOUTHERNMOST, _NORTHERNMOST = -57, 72  # no farm is nearer a pole
_CROWD, _SAMPLE = 20, 10_000  # farms


def checked_places(
    points: Points, geocodes: Labels, lines: NDArray[np.int64], mend: bool, ledger: Ledger
) -> Points:
    """The places, mended if so asked. Those that seem wrong get a warning."""
    placed = np.flatnonzero(~np.isnan(points[0]))
    if not len(placed):
        return points
    given, geocodes, lines = points[:, placed], geocodes.select(placed), lines[placed]
    if _lacks_detail(given, lines, ledger):
        return points
    mended, strays = _mended(given, geocodes)
    slipped = (mended != given).any(axis=0)
    if slipped.any() and mend:
        reason = tr("The signs or the order of the coordinates were mended.")
        ledger.record(lines[slipped], "changed", reason)
        points = points.copy()
        points[:, placed] = mended
    elif slipped.any():
        warning = tr(
            "Places that seem to have a wrong sign, or longitude and latitude swapped: {count} of "
            "{all} ({rows}). The one at {place} is outside its region, and would fit at {mended}. "
            "The setting {setting} mends them."
        ).format(
            mended=_written(mended[:, slipped.argmax()]),
            setting=named("mend_places"),
            **_about(given, slipped, lines, ledger),
        )
        ledger.warn(warning, Mend(tr("Mend the places"), {"mend_places": True}))
    if strays.any():
        warning = tr(
            "Places far from the other farms, or outside the municipality of their geocode: "
            "{count} of {all} ({rows}), as {place}. Check them, and the coordinate system."
        )
        ledger.warn(warning.format(**_about(given, strays, lines, ledger)))
    return points


def question_crowding(farms: Farms, lines: NDArray[np.int64], ledger: Ledger) -> None:
    """Warn where many farms stand on one point, as those do that were given their town's."""
    placed = np.flatnonzero(farms.placed)
    point = pd.factorize(farms.longitude[placed] + 1j * farms.latitude[placed])[0]
    sizes = np.bincount(point)
    crowded = placed[sizes[point] >= _CROWD]
    if len(sizes) > 1 and len(crowded) > _FEW * len(placed):
        warning = tr(
            "Farms that share their exact place with many others, perhaps that of their town: "
            "{count} of {all} ({rows}). Local spread and zones take them as next-door neighbours."
        )
        counts = {"count": number(len(crowded)), "all": number(len(placed))}
        ledger.warn(warning.format(rows=ledger.rows(lines[crowded]), **counts))


def in_brazil(points: Points) -> Flags:
    """Which points are in or near one of its states."""
    return np.logical_or.reduce([_inside(points, np.array(box)) for box in STATES.values()])


def _about(
    points: Points, which: Flags, lines: NDArray[np.int64], ledger: Ledger
) -> dict[str, str]:
    return {
        "count": number(int(which.sum())),
        "all": number(len(which)),
        "rows": ledger.rows(lines[which]),
        "place": _written(points[:, which.argmax()]),
    }


def _written(point: Points) -> str:
    return "; ".join(localised(f"{degrees:.4f}".rstrip("0").rstrip(".")) for degrees in point)


def _lacks_detail(points: Points, lines: NDArray[np.int64], ledger: Ledger) -> bool:
    """Warn of places that cannot tell neighbours apart. Say whether they tell nothing."""
    if len(lines) < 3:
        return False
    table = ledger.locate(lines[0])[0]
    one_point = bool(np.ptp(points, axis=1).max() < 1e-4)
    if (points[0] == points[1]).all() and not one_point:
        warning = tr("In {table}, every longitude equals its latitude. Check the columns.")
        ledger.warn(warning.format(table=table))
        return True
    if (points == points.round()).all():
        warning = tr(
            "All places in {table} are whole degrees, which is to within 100 km. If the minutes "
            "and seconds have columns of their own, name them with the degrees."
        )
        ledger.warn(warning.format(table=table))
    elif one_point:
        warning = tr(
            "All places in {table} are within a few metres of {place}. Check the columns, and "
            "the coordinate system."
        )
        ledger.warn(warning.format(table=table, place=_written(points[:, 0])))
    elif _decimals_stop_at_60(points):
        warning = tr(
            "The decimals of the places in {table} look like minutes and seconds, as if 15.3045 "
            "meant 15°30'45\". They were read as decimals, which can be 45 km off. If they are "
            "minutes and seconds, write them as 15 30 45."
        )
        ledger.warn(warning.format(table=table))
    return one_point


def _decimals_stop_at_60(points: Points) -> bool:
    """Whether the first two decimals, and the next two, are under 60 too often for chance."""
    decimals = (np.abs(points[:, :_SAMPLE]) * 10_000 + 1e-6).astype(np.int64) % 10_000
    minutes, seconds = np.divmod(decimals, 100)
    return len(np.unique(seconds)) >= _CROWD and (np.maximum(minutes, seconds) > 60).mean() < 0.01


def _inside(points: Points, box: NDArray[np.float64]) -> Flags:
    west, south, east, north = box
    x, y = points
    return (
        (x > west - _MARGIN) & (x < east + _MARGIN) & (y > south - _MARGIN) & (y < north + _MARGIN)
    )


def _slipped(points: Points, slip: tuple[int, int, int]) -> Points:
    return (points[::-1] if slip[2] else points) * np.array(slip[:2])[:, None]


def _mended(given: Points, geocodes: Labels) -> tuple[Points, Flags]:
    """The places after each evident mend; and which are out of place all the same."""
    states = [state_of(code) for code in geocodes.values]
    has_state = np.array(list(map(bool, states)))[geocodes.index]
    boxes = np.array([STATES.get(state, SOUTH_AMERICA) for state in states]).T
    everyone = np.arange(given.shape[1])

    def in_region(points: Points, rows: NDArray[np.intp]) -> Flags:
        return _inside(points, boxes[:, geocodes.index[rows]])

    points = _mended_as_a_whole(given, in_region, has_state)
    home, apart = _clusters(points, in_region(points, everyone))

    def at_home(points: Points, rows: NDArray[np.intp]) -> Flags:
        return np.where(has_state[rows], in_region(points, rows), np.isin(_cells(points), home))

    lost = _mend_each(points, np.flatnonzero(~at_home(points, everyone)), at_home)
    strays = np.zeros(len(everyone), bool)
    strays[lost] = has_state[lost] | apart[lost]
    strays |= (points[1] < _SOUTHERNMOST) | (points[1] > _NORTHERNMOST)
    strays |= _far_from_all(points) & ~has_state
    northern = np.array([state.startswith("1") for state in states])[geocodes.index]
    town = np.where(geocodes.where(bool) & ~strays, geocodes.index, -1)
    strays[_far_in_town(points, town, np.where(northern, _FAR_IN_THE_NORTH_KM, _FAR_KM))] = True
    return points, strays


def _far_from_all(points: Points) -> Flags:
    """The few places that lie many times farther from the middle than the others do."""
    km = distance_km(*points, *np.median(points, axis=1))
    far = km > max(_FAR_IN_THE_NORTH_KM, 20 * float(np.median(km)))
    return far & (far.sum() <= max(1, _FEW * len(km)))


def _mended_as_a_whole(given: Points, in_region: Test, has_state: Flags) -> Points:
    """Where most places are abroad, the one slip that brings most of those home."""
    points = given.copy()
    abroad = np.flatnonzero(~in_region(given, np.arange(given.shape[1])))
    if 2 * len(abroad) < given.shape[1]:
        return points
    for rank, slip in enumerate(_SLIPS):
        moved = _slipped(given[:, abroad], slip)
        # Without a state to go by, rarer slips would bring Britain or Sweden to Brazil.
        likely = True if rank < 2 else in_brazil(moved) if rank < 4 else False
        fits = in_region(moved, abroad) & (has_state[abroad] | likely)
        if 2 * fits.sum() > len(abroad):
            points[:, abroad[fits]] = moved[:, fits]
            break
    return points


def _mend_each(points: Points, rows: NDArray[np.intp], fits: Test) -> NDArray[np.intp]:
    """Mend these rows where a slip explains them, and give the others."""
    for slip in _SLIPS:
        moved = _slipped(points[:, rows], slip)
        found = fits(moved, rows)
        points[:, rows[found]] = moved[:, found]
        rows = rows[~found]
    return rows


def _cells(points: Points) -> NDArray[np.int64]:
    column, row = np.floor(points / _CELL).astype(np.int64)
    return column * 1000 + row


def _clusters(points: Points, expected: Flags) -> tuple[list[int], Flags]:
    """The cells in and around the main body of farms; and the farms of small bodies apart."""
    position, cells = pd.factorize(_cells(points))
    around = [1000 * across + up for across, up in product((-1, 0, 1), repeat=2)]
    number_of = dict(zip(cells.tolist(), range(len(cells))))
    touching = nx.Graph(
        [
            (i, number_of[c + step])
            for c, i in number_of.items()
            for step in around
            if c + step in number_of
        ]
    )
    body = np.zeros(len(cells), int)
    for label, members in enumerate(nx.connected_components(touching)):
        body[list(members)] = label
    sizes = np.bincount(body[position])
    main = np.argmax(sizes + np.bincount(body[position], expected) / (len(position) + 1))
    home = [cell + step for cell in cells[body == main].tolist() for step in around]
    small = (sizes <= max(1, _FEW * len(position))) & (2 * sizes[main] > len(position))
    return home, (small & (np.arange(len(sizes)) != main))[body[position]]


def _far_in_town(
    points: Points, town: NDArray[np.intp], least_km: NDArray[np.intp]
) -> NDArray[np.intp]:
    """Mend, or else give, the few farms that lie far from all the others of their municipality."""
    rows = np.flatnonzero(town >= 0)
    if not len(rows):
        return rows
    middle, reach = np.zeros_like(points), np.zeros(len(town))
    middle[:, rows] = pd.DataFrame(points[:, rows].T).groupby(town[rows]).transform("median").T
    km = distance_km(*points[:, rows], *middle[:, rows])
    reach[rows] = np.maximum(
        least_km[rows], 8 * pd.Series(km).groupby(town[rows]).transform("median")
    )
    far = rows[km > reach[rows]]
    farms, apart = (np.bincount(town[it], minlength=town.max() + 1) for it in (rows, far))
    far = far[((farms > 2) & (apart <= np.maximum(1, _FEW * farms)))[town[far]]]
    return _mend_each(points, far, lambda at, it: distance_km(*at, *middle[:, it]) < reach[it] / 2)


def checked_geocodes(geocodes: Labels, lines: NDArray[np.int64], ledger: Ledger) -> Labels:
    """The geocodes, with one seventh digit for each municipality: the one that checks."""
    present = [code for code in geocodes.counts() if len(code) == 7 and state_of(code)]
    right = {code[:6]: code for code in present if has_check_digit(code)}
    # Other codes than IBGE's may differ in nothing but their last digit.
    if 2 * len(right) <= len(present):
        return geocodes
    wrong = {code: right[code[:6]] for code in present if right.get(code[:6], code) != code}
    if wrong:
        changed = lines[geocodes.where(wrong.__contains__)]
        ledger.record(changed, "changed", tr("The geocode's last digit was mended."))
        warning = tr(
            "The geocode {code} has a wrong last digit, and was taken as {right} ({rows})."
        )
        code = geocodes.cells()[geocodes.where(wrong.__contains__)][0]
        ledger.warn(warning.format(code=code, right=wrong[code], rows=ledger.rows(changed)))
    return Labels(geocodes.index, [wrong.get(code, code) for code in geocodes.values])
