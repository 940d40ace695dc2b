"""The layers of a simulation: the farms at risk, the routes of spread, and its course by day."""

from __future__ import annotations

import numpy as np

from ...core.decisions.study.outcome import Study
from ...core.language import tr
from ...core.simulation.results.ranking import runs_to_rank
from ...core.simulation.results.result import Result
from ...core.text import number
from .network import component_plans, gta_flow_plan, measures_plans
from .parts.cells import with_cells
from .parts.classes import MOST_ARROWS, count_classes, crowded, share_classes
from .parts.days import shown_from
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import chance_points, graduated_arrows, graduated_points, star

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
        plans.append(_spread_by_day(result, places))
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
    runs = {"runs": number(result.runs)}
    routes = [
        ("movement", "transmissions", tr("Transmissions by GTA, in {runs} runs"), MOVEMENT_COLOUR),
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


def _spread_by_day(result: Result, places: FarmPoints) -> LayerPlan:
    """One feature for each stretch of days that a farm stays in one class of the legend.

    One for each farm and day would be 25 million features for a year of a large state.
    """
    day, farm, share = (result.spread[name].to_numpy() for name in ("day", "farm", "share"))
    day, farm, share = (values[~_is_index(result)[farm]] for values in (day, farm, share))
    bands = share_classes(share)
    # The rows come by farm, and then by day.
    band = np.searchsorted([band.high for band in bands], share)
    continues = (np.diff(farm) == 0) & (np.diff(day) == 1) & (np.diff(band) == 0)
    first = np.flatnonzero(np.append(True, ~continues)[: len(day)])
    days = np.diff(np.append(first, len(day)))
    table = shown_from(result.network, day[first], day[first] + days - 1)
    table["highest_chance"] = np.maximum.reduceat(share, first)
    at_once = table["highest_chance"].groupby(farm[first]).max()
    style = graduated_points(at_once, bands, by_day=True)
    title = tr("Day by day: chance of being infected")
    return places.farm_plan(SPREAD, title, farm[first], table, style, visible=False)
