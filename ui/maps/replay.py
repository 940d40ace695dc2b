"""The layers of a single run, for the temporal controller to play."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...core.clean_network import OUTSIDE, Network
from ...core.language import tr
from ...core.simulation.results.replay import Replay
from .parts.areas import AREA_OPACITY, area_entries
from .parts.circles import circles
from .parts.days import first_synthetic_day, shown_from
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import Arrow, Entry, Marker, categories
from .simulation import LOCAL_COLOUR, MOVEMENT_COLOUR

RUN_LAYERS = ("run_farms", "run_transmissions", "run_zones")
_AREAS = {"protection": "perifocal"}  # a replay keeps the released name of the innermost


def replay_plans(replay: Replay, network: Network, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first; unticked, since they mean little with all their days at once."""
    run = str(replay.run + 1)
    # What happened stays on the map. An infection from outside has no origin: it marks its farm.
    events = replay.transmissions.assign(first_day=lambda it: it["day"], last_day=network.days - 1)
    outside = events["origin"] == OUTSIDE
    marks = events[outside].rename(columns={"destination": "farm", "route": "state"})
    states = [
        replay.states,
        _infected_earlier(replay, network.days - 1),
        marks[list(replay.states)],
    ]
    plans = [_farms(pd.concat(states), network, places, run)]
    if not outside.all():
        plans.append(_transmissions(events[~outside], network, places, run))
    if len(replay.zones):
        plans.append(_zones(replay.zones, network, places, run))
    return [replace(plan, visible=False) for plan in plans]


def _infected_earlier(replay: Replay, last_day: int) -> pd.DataFrame:
    """Rows for the farms that stop being infected, so that no arrow starts from nothing."""
    spells = replay.states[replay.states["state"] == "infected"]
    ended = dict(zip(spells["farm"][::-1], spells["last_day"][::-1] + 1))
    # Infected animals may arrive and leave within a day, and then there is no spell.
    for day, *ends in replay.transmissions[["day", "origin", "destination"]].to_numpy().tolist():
        for farm in ends:
            ended.setdefault(farm, day)
    days = {farm: day for farm, day in ended.items() if day <= last_day and farm != OUTSIDE}
    columns = {"farm": list(days), "first_day": list(days.values()), "last_day": last_day}
    return pd.DataFrame(columns, dtype=int).assign(state="cleared")


def _farms(states: pd.DataFrame, network: Network, places: FarmPoints, run: str) -> LayerPlan:
    # A farm can be in several states at once: the first of these covers the others.
    entries = [
        Entry("culled", tr("Culled"), Marker("#1a1a1a", 3.2, "square", "#ffffff")),
        Entry("detected", tr("Detected"), Marker("#7b3294", 4, "diamond", "#ffffff")),
        Entry("infected", tr("Infected"), Marker("#e31a1c", 2.8)),
        Entry("vaccinated", tr("Vaccinated"), Marker("#41ab5d", 2)),
        Entry("cleared", tr("No longer infected"), Marker("#fdd5cf", 2.2, "circle", "#c9302c")),
        Entry("outside", tr("Infected from outside"), Marker("#c6dbef", 5.2, "circle", "#2171b5")),
    ]
    table = _dated(states, ["state"], network)
    style = categories(table["state"], entries, by_day=True)
    title = tr("Farms in run {run}").format(run=run)
    return places.farm_plan("run_farms", title, states["farm"], table, style)


def _transmissions(
    events: pd.DataFrame, network: Network, places: FarmPoints, run: str
) -> LayerPlan:
    entries = [
        Entry("movement", tr("By GTA"), Arrow(MOVEMENT_COLOUR, 0.35)),
        Entry("synthetic", tr("By a synthetic GTA"), Arrow("#8a94a6", 0.35)),
        Entry("local", tr("To a neighbour"), Arrow(LOCAL_COLOUR, 0.35, True)),
    ]
    if (day := first_synthetic_day(network)) is not None:
        synthetic = (events["route"] == "movement") & (events["day"] >= day)
        events = events.assign(route=events["route"].mask(synthetic, "synthetic"))
    table = _dated(events, ["route"], network)
    style = categories(table["route"], entries, by_day=True)
    title = tr("Transmissions in run {run}").format(run=run)
    ends = events["origin"], events["destination"]
    return places.link_plan("run_transmissions", title, *ends, table, style)


def _zones(zones: pd.DataFrame, network: Network, places: FarmPoints, run: str) -> LayerPlan:
    radii = {_AREAS.get(zone, zone): km for zone, km in zip(zones["zone"], zones["km"])}
    zone_of = {area: zone for zone, area in _AREAS.items()}
    entries = [it._replace(holds=zone_of.get(it.holds, it.holds)) for it in area_entries(radii)]
    # A farm that is only drawn in its municipality has no zone in the simulation.
    farms = zones["farm"].to_numpy(np.intp)
    table = _dated(zones, ["zone", "km"], network)
    table = pd.DataFrame({"id": places.farms.id[farms], **places.described(farms), **table})
    style = categories(table["zone"], entries, by_day=True, opacity=AREA_OPACITY)
    shapes = circles(places.farms.longitude[farms], places.farms.latitude[farms], zones["km"])
    return LayerPlan("run_zones", tr("Areas in run {run}").format(run=run), table, shapes, style)


def _dated(table: pd.DataFrame, columns: list[str], network: Network) -> pd.DataFrame:
    dates = shown_from(network, table["first_day"], table["last_day"])
    return pd.concat([table[columns].reset_index(drop=True), dates], axis=1)
