"""The layers of an outbreak under way: foci, areas, contacts, visits, and where foci may come."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...core.decisions.respond.forecast.outcome import Forecast
from ...core.decisions.respond.outcome import Situation
from ...core.language import tr
from ...core.text import day_first, percent
from .parts.areas import AREA_OPACITY, area_entries
from .parts.cells import with_cells
from .parts.circles import areas
from .parts.classes import MOST_ARROWS, rank_classes
from .parts.farm_points import FarmPoints
from .parts.plan import Frame, LayerPlan
from .parts.style import (
    NAMED,
    NAMES_SCALE,
    PURPLES,
    Arrow,
    Entry,
    Marker,
    Style,
    categories,
    chance_points,
    single,
)
from .trace import INGOING, OUTGOING

FIRST_VISITS = 10  # which are numbered at any scale
MOST_FOCI_NAMED = 12  # at any scale
LEAST_CHANCE = 0.001  # that is drawn
_VISITS = (
    Marker("#3f007d", 2.7, outline="#ffffff"),
    Marker("#8073c4", 1.9),
    Marker("#aaa2dc", 1.3),
)
_CONTACTS = {  # a colour, and whether it is a direct contact
    "out": (OUTGOING[1], True),
    "in": (INGOING[1], True),
    "slaughter": ("#555555", True),
    "out_2": (OUTGOING[3], False),
    "in_2": (INGOING[3], False),
}


def respond_plans(situation: Situation, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first. What has no rows has no layer."""
    plans = [_foci(situation, places), _clear(situation, places), _visits(situation, places)]
    plans += _contacts(situation, places)
    if situation.forecast:
        plans += _forecast(situation, situation.forecast, places)
    if situation.radii and situation.farms.placed[situation.foci.index].any():
        plans.append(_areas(situation))
    return [plan for plan in plans if len(plan.table)]


def _foci(situation: Situation, places: FarmPoints) -> LayerPlan:
    foci = situation.foci.rename(columns={"culled": "culled_on"})
    foci.insert(1, "state", np.where(foci["culled_on"].isna(), "focus", "culled").astype(object))
    size = 4.4 if len(foci) <= MOST_FOCI_NAMED else 2.8
    entries = [
        Entry("focus", tr("Not yet culled"), Marker("#e31a1c", 1.25 * size, "diamond", "#111111")),
        Entry("culled", tr("Culled"), Marker("#1a1a1a", size, "diamond", "#ffffff")),
    ]
    # Of many foci, the latest are those that matter.
    latest = np.arange(len(foci)) >= len(foci) - MOST_FOCI_NAMED
    foci["label"] = np.where(latest, places.names(foci.index), "").astype(object)
    look = {"labels": NAMED, "labels_scale": NAMES_SCALE, "lettering": "focus"}
    style = categories(foci["state"], entries, **look)
    title = tr("Foci on {date}").format(date=day_first(situation.today))
    return replace(places.farm_plan("foci", title, foci.index, foci, style), frame=Frame.CONTACTS)


def _clear(situation: Situation, places: FarmPoints) -> LayerPlan:
    clear = situation.findings.clear
    clear = clear[~clear.index.duplicated(keep="last") & ~clear.index.isin(situation.foci.index)]
    style = single(Marker("#31a354", 1.5, "square"))
    return places.farm_plan("clear_farms", tr("Found clear"), clear.index, clear, style)


def _visits(situation: Situation, places: FarmPoints) -> LayerPlan:
    visits = situation.visits.drop(columns="reason")
    if situation.forecast is None:
        visits = visits.drop(columns="probability")
    ranks = [str(rank) if rank <= FIRST_VISITS else "" for rank in visits["rank"]]
    bands = rank_classes(len(visits), (FIRST_VISITS, 50))
    entries = [Entry(band, band.label, marker) for band, marker in zip(bands, _VISITS)]
    style = Style(entries, "rank", NAMED, NAMES_SCALE, "visit")
    table = visits.assign(label=pd.Series(ranks, visits.index, object))
    return places.farm_plan("visits", tr("Farms to visit, in order"), visits.index, table, style)


def _contacts(situation: Situation, places: FarmPoints) -> list[LayerPlan]:
    labels = {
        "out": tr("Received from a focus"),
        "in": tr("Sent to a focus"),
        "slaughter": tr("For slaughter"),
        "out_2": tr("Received at second hand"),
        "in_2": tr("Sent at second hand"),
    }
    contacts, gtas = _near(situation.contacts), _near(situation.gtas)
    contacts = contacts[~contacts.index.duplicated() & ~contacts.index.isin(situation.foci.index)]
    gtas = gtas.drop_duplicates(["date", "origin", "destination", "quantity", "purpose"])
    if not situation.network.has_quantities:
        gtas = gtas.drop(columns="quantity")
    dots, arrows = [], []
    for kind, (colour, direct) in _CONTACTS.items():
        marker = Marker(colour, 4 if direct else 2.8, "square")
        arrow = Arrow(colour, 0.45 if direct else 0.25, opacity=0.85, clearance=marker.size / 1.6)
        dots.append(Entry(kind, labels[kind], marker, direct or len(contacts) <= MOST_ARROWS))
        arrows.append(Entry(kind, labels[kind], arrow, direct or len(gtas) <= MOST_ARROWS // 3))
    style = categories(contacts["contact"], dots)
    farms = places.farm_plan("contacts", tr("Contacts"), contacts.index, contacts, style)
    ends, style = (gtas["origin"], gtas["destination"]), categories(gtas["contact"], arrows)
    links = places.link_plan("contact_gtas", tr("GTAs of the contacts"), *ends, gtas, style)
    return [replace(farms, frame=Frame.CONTACTS), links]


def _near(table: pd.DataFrame) -> pd.DataFrame:
    """The rows within two movements of a focus, the closest first, with their kind of `contact`."""
    near = table[table["steps"] <= 2]
    near = near.sort_values(["steps", "direction"], ascending=[True, False], kind="stable")
    kinds = [
        "slaughter" if plant else direction if steps == 1 else f"{direction}_2"
        for plant, direction, steps in zip(near["slaughter"], near["direction"], near["steps"])
    ]
    near = near.drop(columns=["slaughter", "direction"])
    return near.assign(contact=np.array(kinds, object))


def _areas(situation: Situation) -> LayerPlan:
    radii, farms, foci = situation.radii, situation.farms, situation.foci.index
    entries = area_entries(radii)
    table = situation.totals.loc[list(radii)].dropna(axis=1).rename_axis("area").reset_index()
    table.insert(1, "radius_km", list(radii.values()))
    table["label"] = [entry.label for entry in entries]
    shapes = areas(farms.longitude[foci], farms.latitude[foci], list(radii.values()))
    style = Style(entries, "area", lettering="edge", opacity=AREA_OPACITY)
    return LayerPlan("areas", tr("Areas"), table, shapes, style, frame=Frame.OUTBREAK)


def _forecast(situation: Situation, forecast: Forecast, places: FarmPoints) -> list[LayerPlan]:
    dates = {"today": day_first(situation.today), "end": day_first(forecast.curve["date"].iloc[-1])}
    layers = (
        (
            "expected_foci",
            "confirmed",
            tr("Chance of becoming a focus by {end}, from {least}"),
            tr("Foci to expect in each square of {km} km"),
        ),
        (
            "infected_now",
            "infected_now",
            tr("Chance of being infected on {today}, from {least}"),
            tr("Infected farms to expect in each square of {km} km"),
        ),
    )
    plans = []
    for name, column, title, by_cell in layers:
        table = forecast.farms[forecast.farms[column] >= LEAST_CHANCE]
        table = table.assign(label=places.names_of_highest(table[column]))
        style = chance_points(table[column])
        title = title.format(**dates, least=percent(LEAST_CHANCE))
        plan = places.farm_plan(name, title, table.index, table, style, visible=False)
        plans += with_cells(replace(plan, frame=Frame.CONTACTS), by_cell)
    sources = forecast.sources[forecast.sources["probability"] >= LEAST_CHANCE]
    farms = places.numbers(sources["id"])
    sources = sources.set_axis(farms)[farms >= 0]
    sources = sources.assign(label=places.names_of_highest(sources["probability"]))
    style = chance_points(sources["probability"], PURPLES)
    title = tr("Probability of being the source")
    plan = places.farm_plan("sources", title, sources.index, sources, style, visible=False)
    return [*plans, replace(plan, frame=Frame.CONTACTS)]
