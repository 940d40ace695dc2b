"""An outbreak under way, for those who go to the field: its answer, and its tables in words."""

from __future__ import annotations

import pandas as pd

from ..decisions.respond.areas import FOCUS
from ..decisions.respond.forecast.outcome import Forecast
from ..decisions.respond.outcome import Situation
from ..decisions.respond.visits import REASON_LABELS
from ..language import tr
from ..text import day_first, number
from .address_book import AddressBook
from .answer import Answer, Figure, Listing, listing
from .comparison import scenario_listings

MOST_VISITS = 8  # so that the situation report keeps to two pages
MOST_FOCI = 6
MOST_SOURCES = 3
_PLACE = ["latitude", "longitude"]


def situation_answer(situation: Situation) -> Answer:
    """The foci, what to do today and, once there is a forecast, what to expect."""
    visits, forecast = situation.visits, situation.forecast
    due = visits[visits["due"] == situation.today]
    count = len(situation.foci)
    figures = [
        Figure(count, tr("focus confirmed") if count == 1 else tr("foci confirmed")),
        Figure(len(due), tr("farms to visit today")),
    ]
    if forecast is None:
        contacts = situation.contacts[~situation.contacts["slaughter"]]
        direct = contacts.index[contacts["steps"] == 1].difference(situation.foci.index)
        figures += [
            Figure(
                situation.totals["farms"][list(situation.radii)].sum(), tr("farms in the areas")
            ),
            Figure(len(direct), tr("direct contacts")),
        ]
    else:
        figures += _expected(forecast)
    columns = ["id", *(["probability"] if forecast else []), "due", "why", "herd"]
    first = _known(situation.described(due if len(due) else visits)[columns])
    foci = situation.described(situation.foci.iloc[::-1])[["id", "date", "culled", "herd"]]
    listings = [
        *listing(tr("Visit first"), "visits", first, MOST_VISITS),
        *_areas(situation),
        *listing(tr("Foci"), "foci", _known(foci), MOST_FOCI),
        *(_from_forecast(forecast) if forecast else []),
    ]
    title = tr("The outbreak on {date}").format(date=day_first(situation.today))
    if forecast is None:
        basis = tr("By the rules of the areas and by tracing alone: nothing was simulated.")
        return Answer(title, "", figures, listings, basis)
    outlook = [*forecast.outlook, *forecast.transmission, *forecast.verdict[-1:]]
    return Answer(title, "", figures, listings, " ".join(forecast.basis), outlook)


def _expected(forecast: Forecast) -> list[Figure]:
    def figure(counts: pd.Series, words: str, **more: str) -> Figure:
        low, high = (number(round(counts[end])) for end in ("p05", "p95"))
        return Figure(round(counts["p50"]), words.format(low=low, high=high, **more))

    last = forecast.curve.iloc[-1]
    until = day_first(pd.Timestamp(last["date"]))
    return [
        figure(forecast.unfound, tr("infected farms not yet found (90%: {low} to {high})")),
        figure(last, tr("more foci by {date} (90%: {low} to {high})"), date=until),
    ]


def _areas(situation: Situation) -> list[Listing]:
    totals = situation.totals.drop(FOCUS)
    rows = _known(totals.rename(situation.area_label).rename_axis("area").reset_index())
    note = tr("A farm counts only in its innermost area, and the foci in none.")
    return listing(tr("Areas"), "census", rows, note=note, brief=2)


def _from_forecast(forecast: Forecast) -> list[Listing]:
    sources = forecast.sources[["id", "probability", "date"]]
    responses = scenario_listings(forecast.comparison) if forecast.comparison else []
    return [*responses, *listing(tr("Likely sources"), "sources", sources, MOST_SOURCES)]


def field_tables(situation: Situation, register: AddressBook) -> dict[str, pd.DataFrame]:
    """The tables that a team takes along. A farm's row has its herd, its place and why to go."""
    visits, label = situation.visits, situation.area_label

    def for_the_field(table: pd.DataFrame, why: bool = False) -> pd.DataFrame:
        farms, rows = situation.farms, table.index
        if why:
            table = table.assign(why=visits["why"].reindex(rows, fill_value="").to_numpy())
        herds = {"herd": farms.herd[rows]} if situation.network.has_herds else {}
        if herds and farms.species_herd is not None and len(situation.network.species) > 1:
            names = (f"herd:{name}" for name in situation.network.species)
            herds.update(zip(names, farms.species_herd[:, rows]))
        place = {"latitude": farms.latitude[rows], "longitude": farms.longitude[rows]}
        return table.assign(**herds, **place).reset_index(drop=True)

    reasons = {
        name: label(name) if name in situation.radii else tr(words)
        for name, words in REASON_LABELS.items()
    }
    visits_in_words = visits.assign(reason=visits["reason"].map(reasons))
    columns = ["rank", "id", "due", "probability", "reason", "why", "last_visit"]
    sides = {"in": tr("Could have infected the focus"), "out": tr("Could have been infected by it")}
    contacts, areas, census = situation.contacts, situation.areas, situation.census
    towns = census["municipality"].mask(lambda own: own == "", register.towns(census["geocode"]))
    return {
        "visits": for_the_field(_known(visits_in_words[columns])),
        "areas": for_the_field(areas.assign(area=areas["area"].map(label)), why=True),
        "contacts": for_the_field(
            contacts.assign(direction=contacts["direction"].map(sides)), True
        ),
        "census": _known(
            census.assign(
                area=census["area"].map(label),
                municipality=towns,
                species=census["species"].replace("", tr("All species")),
            )
        ),
        "unplaced": for_the_field(situation.unplaced[["id"]]).drop(columns=_PLACE),
        "foci": for_the_field(situation.foci),
    }


def _known(table: pd.DataFrame) -> pd.DataFrame:
    """Without the columns that nothing is known of, such as herds or chances."""
    return table.dropna(axis="columns", how="all") if len(table) else table
