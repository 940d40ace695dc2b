"""The layers of a simulation: the farms at risk, the routes of spread, and its course by day."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...core.clean_network import Network
from ...core.decisions.study.outcome import Study
from ...core.language import tr
from ...core.simulation.results.ranking import runs_to_rank
from ...core.simulation.results.result import Result
from ...core.text import day_first, number
from .network import component_plans, gta_flow_plan, measures_plans
from .parts.cells import CELL_SUM, MOST_POINTS, Cells, with_cells
from .parts.classes import MOST_ARROWS, Band, amount_classes, count_classes, crowded, share_classes
from .parts.days import first_synthetic_day, shown_from
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.shapes import pairs
from .parts.style import chance_points, graduated_areas, graduated_arrows, graduated_points, star

MOVEMENT_COLOUR = "#253858"
LOCAL_COLOUR = "#00897b"
SPREAD = "spread_by_day"
INDEX_FARMS = "index_farms"


def simulation_plans(result: Result, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first. A map that opens on cells has no room for arrows."""
    farms, *cells = _infected_farms(result, places)
    routes = _transmissions(result, places, visible=not cells)
    plans = [*index_plans(result, places), farms, *routes, *cells]
    if places.drawn.any():
        plans += _spread_by_day(result, places)
        plans += component_plans(result.network, places, result.farms[result.risk_column].values)
    return [*plans, gta_flow_plan(result.network, places)]


def study_plans(study: Study, places: FarmPoints) -> list[LayerPlan]:
    """The layers of the study's chosen model, and its measures."""
    measures = measures_plans(study.measures, places, visible=False)
    return [*simulation_plans(study.result, places), *measures]


def index_plans(result: Result, places: FarmPoints) -> list[LayerPlan]:
    """A star on each index farm that the user named."""
    farms = np.flatnonzero(_is_index(result))
    if not len(farms):
        return []
    title = tr("Where the outbreak starts")
    return [places.farm_plan(INDEX_FARMS, title, farms, result.farms.iloc[farms], star())]


def risk_plans(
    result: Result, places: FarmPoints, name: str, title: str, column: str, visible: bool = True
) -> list[LayerPlan]:
    """The farms at risk, without the index farms, whose 100% would stretch the classes."""
    farms = np.flatnonzero((result.farms[column] > 0) & ~_is_index(result))
    table = result.farms.iloc[farms]
    if runs_to_rank(result):  # to name a few would pass chance off as a ranking
        title = tr("{title} (too few runs to rank single farms)").format(title=title)
    else:
        table = table.assign(label=places.names_of_highest(table[column]))
    style = chance_points(table[column])
    plan = places.farm_plan(name, title, farms, table, style, visible)
    return with_cells(plan, tr("Infected farms to expect in each square of {km} km"))


def _is_index(result: Result) -> np.ndarray:
    return np.asarray(result.farms["id"].isin(result.settings.index_farm))


def _infected_farms(result: Result, places: FarmPoints) -> list[LayerPlan]:
    title = {
        "vulnerability": tr("Chance of being infected on the last day"),
        "ever_infected": tr("Chance of ever being infected"),
    }[result.risk_column]
    return risk_plans(result, places, "infected_farms", title, result.risk_column)


def _transmissions(result: Result, places: FarmPoints, visible: bool) -> list[LayerPlan]:
    """Infection from outside has no origin, and so no arrow."""
    runs = {"runs": number(result.runs)}
    by_gta = tr("Transmissions by GTA, in {runs} runs")
    if (day := first_synthetic_day(result.network)) is not None:
        remark = tr("synthetic GTAs from {date}").format(date=day_first(result.network.date(day)))
        by_gta = f"{by_gta} ({remark})"
    routes = [
        ("movement", "transmissions", by_gta, MOVEMENT_COLOUR),
        ("local", "local_spread", tr("Spread to neighbours, in {runs} runs"), LOCAL_COLOUR),
    ]
    plans = []
    for route, name, title, colour in routes[: 2 if result.settings.local_spread else 1]:
        table = result.transmissions[result.transmissions["route"] == route]
        local = route == "local"
        # Arrows between neighbours are short, so the map bears more.
        most = MOST_ARROWS * (2 if local else 1)
        bands = count_classes(table["count"], most)
        hidden = crowded(table["count"], bands, most)
        style = graduated_arrows("count", bands, colour, dashed=local, hidden=hidden)
        ends = places.numbers(table["origin"]), places.numbers(table["destination"])
        plans.append(places.link_plan(name, title.format(**runs), *ends, table, style, visible))
    return plans


def _spread_by_day(result: Result, places: FarmPoints) -> list[LayerPlan]:
    """Each farm's chance on each day and, if they are many, their sum in each cell."""
    day, farm, share = (result.spread[name].to_numpy() for name in ("day", "farm", "share"))
    day, farm, share = (values[~_is_index(result)[farm]] for values in (day, farm, share))
    bands = share_classes(share)
    table = _stretches(result.network, farm, day, share, bands, "highest_chance")
    style = graduated_points(table["highest_chance"].groupby(level=0).max(), bands, by_day=True)
    title = tr("Day by day: chance of being infected")
    plan = places.farm_plan(SPREAD, title, table.index, table, style, visible=False)
    farms = np.unique(table.index[places.drawn[table.index]])
    if len(farms) <= MOST_POINTS:
        return [plan]
    cells, days = Cells(pairs(places.longitude, places.latitude)[farms]), result.network.days
    cell_of, drawn = np.zeros(len(places.drawn), np.intp), places.drawn[farm]
    cell_of[farms] = cells.cell
    sums = np.bincount((cell_of[farm] * days + day)[drawn], share[drawn]).round(12)
    cell, day = np.divmod(np.flatnonzero(sums), days)
    sums = sums[sums > 0]
    bands = amount_classes(sums)
    table = _stretches(result.network, cell, day, sums, bands, CELL_SUM)
    title = tr("Day by day: infected farms to expect in each square of {km} km")
    style = graduated_areas(CELL_SUM, bands, outline="", by_day=True)
    return cells.stand_in(plan, MOST_POINTS, title, table, style)


def _stretches(
    network: Network,
    place: np.ndarray,
    day: np.ndarray,
    value: np.ndarray,
    bands: list[Band],
    column: str,
) -> pd.DataFrame:
    """A row for each stretch of days that a place stays in one class, with its highest value.

    The values come by place, and then by day. A row for each of them would be 25 million
    features for a year of a large state. The table is indexed by place.
    """
    band = np.searchsorted([band.high for band in bands], value)
    continues = (np.diff(place) == 0) & (np.diff(day) == 1) & (np.diff(band) == 0)
    first = np.flatnonzero(np.append(True, ~continues)[: len(day)])
    days = np.diff(np.append(first, len(day)))
    table = shown_from(network, day[first], day[first] + days - 1)
    table[column] = np.maximum.reduceat(value, first)
    return table.set_axis(place[first])
