"""The layers of a single run, for the temporal controller to play."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
from qgis.core import QgsVectorLayer

from ...core.language import tr
from ...core.network import Network
from ...core.simulation.results.replay import Replay
from .drawing.days import shown_from
from .drawing.farm_points import FarmPoints
from .drawing.plan import LayerPlan
from .drawing.shapes import circles
from .drawing.styles import Category, animated, categories
from .drawing.symbols import area, arrow, marker
from .simulation import LOCAL_COLOUR, MOVEMENT_COLOUR

RUN_LAYERS = ("run_farms", "run_transmissions", "run_zones")


def replay_plans(replay: Replay, network: Network, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first; unticked, since they mean little with all their days at once."""
    run = str(replay.run + 1)
    states = pd.concat([replay.states, _infected_earlier(replay, network.days - 1)])
    plans = [_farms(states, network, places, run)]
    if len(replay.transmissions):
        plans.append(_transmissions(replay.transmissions, network, places, run))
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
    days = {farm: day for farm, day in ended.items() if day <= last_day}
    columns = {"farm": list(days), "first_day": list(days.values()), "last_day": last_day}
    return pd.DataFrame(columns, dtype=int).assign(state="cleared")


def _farms(states: pd.DataFrame, network: Network, places: FarmPoints, run: str) -> LayerPlan:
    # A farm can be in several states at once: the first of these covers the others.
    entries = [
        Category("culled", tr("Culled"), partial(marker, "#1a1a1a", 3.2, "square", "#ffffff")),
        Category("detected", tr("Detected"), partial(marker, "#7b3294", 4, "diamond", "#ffffff")),
        Category("infected", tr("Infected"), partial(marker, "#e31a1c", 2.8)),
        Category("vaccinated", tr("Vaccinated"), partial(marker, "#41ab5d", 2)),
        Category(
            "cleared",
            tr("No longer infected"),
            partial(marker, "#fdd5cf", 2.2, "circle", "#c9302c"),
        ),
    ]
    style = animated(categories("state", _present(entries, states["state"])))
    table = _dated(states, ["state"], network)
    title = tr("Farms in run {run}").format(run=run)
    return places.farm_plan("run_farms", title, states["farm"], table, style)


def _transmissions(
    events: pd.DataFrame, network: Network, places: FarmPoints, run: str
) -> LayerPlan:
    entries = [
        Category("movement", tr("By GTA"), partial(arrow, MOVEMENT_COLOUR, 0.35)),
        Category("local", tr("To a neighbour"), partial(arrow, LOCAL_COLOUR, 0.35, True)),
    ]
    style = animated(categories("route", _present(entries, events["route"])))
    lasting = events.assign(first_day=events["day"], last_day=network.days - 1)
    table = _dated(lasting, ["route"], network)
    title = tr("Transmissions in run {run}").format(run=run)
    ends = events["origin"], events["destination"]
    return places.link_plan("run_transmissions", title, *ends, table, style)


def _zones(zones: pd.DataFrame, network: Network, places: FarmPoints, run: str) -> LayerPlan:
    entries = [
        Category("protection", tr("Protection zone"), partial(area, "#f98482", "#c9302c")),
        Category("surveillance", tr("Surveillance zone"), partial(area, "#ffe28a", "#d9a400")),
    ]

    def style(layer: QgsVectorLayer) -> None:
        animated(categories("zone", _present(entries, zones["zone"])))(layer)
        layer.setOpacity(0.55)  # of the whole layer, so that overlapping zones do not darken

    # A farm that is only drawn in its municipality has no zone in the simulation.
    farms = zones["farm"].to_numpy(np.intp)
    table = _dated(zones, ["zone", "km"], network)
    table.insert(0, "id", places.farms.id[farms])
    shapes = circles(places.farms.longitude[farms], places.farms.latitude[farms], zones["km"])
    return LayerPlan("run_zones", tr("Zones in run {run}").format(run=run), table, shapes, style)


def _present(entries: list[Category], values: pd.Series) -> list[Category]:
    found = set(values)
    return [entry for entry in entries if entry.value in found]


def _dated(table: pd.DataFrame, columns: list[str], network: Network) -> pd.DataFrame:
    dates = shown_from(network, table["first_day"], table["last_day"])
    return pd.concat([table[columns].reset_index(drop=True), dates], axis=1)
