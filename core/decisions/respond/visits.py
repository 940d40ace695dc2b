"""The farms to visit: why, in which order, and when."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ...clean_network import Farms
from ...language import tr, tr_later
from ...text import day_first, farm_label, number
from .areas import area_label
from .findings import Findings
from .forecast.outcome import Forecast
from .settings import RespondSettings

LIKELY = 0.01  # the chance that puts a farm on the list where no rule does
LIKELIEST = 20  # farms that are listed with any chance at all, as where farms are far apart
VISIT_COLUMNS = ["rank", "id", "probability", "reason", "due", "why", "last_visit"]
REASON_LABELS = {
    "contact": tr_later("Contact"),
    "slaughter": tr_later("Slaughter plant"),
    "perifocal": tr_later("Perifocal area"),
    "surveillance": tr_later("Surveillance area"),
    "likely": tr_later("Among the likeliest"),
}
_CONTACTS = {
    ("out", True): tr_later("Received animals from the focus {focus} on {date}."),
    ("in", True): tr_later("Sent animals to the focus {focus} on {date}."),
    ("out", False): tr_later("Reached from the focus {focus} on {date}, in {steps} movements."),
    ("in", False): tr_later("Its GTA of {date} leads to the focus {focus}, in {steps} movements."),
}
# The order by rule, which also settles ties between chances.
_RECEIVED, _SENT, _PERIFOCAL, _PLANT, _SECOND_HAND, _SURVEILLANCE, _REMOTE, _NO_RULE = range(8)


def list_visits(
    farms: Farms,
    findings: Findings,
    areas: pd.DataFrame,
    contacts: pd.DataFrame,
    settings: RespondSettings,
    forecast: Forecast | None,
) -> pd.DataFrame:
    """By the farms' numbers: the likeliest first, or without a forecast, in the order by rule."""
    foci, chance = findings.foci.index, forecast.farms["infected_now"] if forecast else None
    label = {farms.id[farm]: farm_label(farms.id[farm], farms.name[farm]) for farm in foci}
    reasons = [_as_contacts(contacts, label, settings), _in_areas(areas, label, settings)]
    if chance is not None:
        reasons.append(_likely(chance, areas, label, settings))
    found = pd.concat([table for table in reasons if len(table)] or reasons[:1])
    found = found[~found.index.isin([*foci, *findings.culled.index])]
    found = found.sort_values(["order", "within"], kind="stable")
    second = found.index.duplicated()
    visits, more = found[~second].copy(), found[second & (found["order"] != _NO_RULE)]
    visits.loc[more.index, "why"] += " " + more["why"]
    if forecast:
        line = tr("Its chance assumes that tracing found it clear. If nobody has been, go first.")
        visits.loc[visits.index.isin(forecast.unvisited), "why"] += " " + line
    every = found.groupby(level=0)["every"].min()[visits.index]
    last = findings.clear["date"].groupby(level=0).last().to_dict()
    visits["last_visit"] = pd.Series(
        [last.get(farm) for farm in visits.index], visits.index, object
    )
    visits["wait"] = [
        max((date - findings.today).days + days, 0) if date else 0
        for date, days in zip(visits["last_visit"], every)
    ]
    if chance is None:
        visits = visits.assign(probability=np.nan).sort_values("wait", kind="stable")
    else:
        visits["probability"] = chance.reindex(visits.index, fill_value=0.0)
        visits = visits.sort_values("probability", ascending=False, kind="stable")
    days = _within_capacity(visits["wait"].tolist(), settings.visits_per_day)
    due = pd.Series(
        [findings.today + datetime.timedelta(day) for day in days], visits.index, object
    )
    visits = visits.assign(rank=np.arange(len(visits)) + 1, id=farms.id[visits.index], due=due)
    return visits[VISIT_COLUMNS]


def _reasons(rows: list[tuple[Any, ...]]) -> pd.DataFrame:
    table = pd.DataFrame(rows, columns=["farm", "reason", "order", "within", "every", "why"])
    return table.astype({"farm": int, "why": object}).set_index("farm").rename_axis(None)


def _as_contacts(
    contacts: pd.DataFrame, label: Mapping[str, str], settings: RespondSettings
) -> pd.DataFrame:
    """Each farm's closest contact, and among those its latest."""
    ordered = contacts.sort_values(
        ["steps", "direction", "date"], ascending=[True, False, False], kind="stable"
    )
    rows = []
    for farm, _, focus, direction, steps, date, plant in ordered[
        ~ordered.index.duplicated()
    ].itertuples():
        order = {1: _RECEIVED if direction == "out" else _SENT, 2: _SECOND_HAND}.get(steps, _REMOTE)
        reason, line = "contact", tr(_CONTACTS[direction, steps == 1])
        if plant:
            reason, order = "slaughter", _PLANT
            line = tr("Received animals of the focus {focus} for slaughter on {date}.")
        why = line.format(focus=label[focus], date=day_first(date), steps=steps)
        within = steps * 1e7 - date.toordinal()
        rows.append((farm, reason, order, within, settings.visit_days[1], why))
    return _reasons(rows)


def _in_areas(
    areas: pd.DataFrame, label: Mapping[str, str], settings: RespondSettings
) -> pd.DataFrame:
    rules = dict(
        zip(("perifocal", "surveillance"), zip((_PERIFOCAL, _SURVEILLANCE), settings.visit_days))
    )
    ruled = areas[areas["area"].isin(list(rules))]
    whys = _places(ruled, label, settings)
    return _reasons(
        [
            (farm, area, rules[area][0], km, rules[area][1], whys[farm])
            for farm, area, km in ruled[["area", "km"]].itertuples()
        ]
    )


def _likely(
    chance: pd.Series, areas: pd.DataFrame, label: Mapping[str, str], settings: RespondSettings
) -> pd.DataFrame:
    farms = chance.index[chance >= LIKELY].union(chance[chance > 0].nlargest(LIKELIEST).index)
    line = tr("The simulation puts it among the likeliest to be infected.")
    where = _places(areas[areas.index.isin(farms)], label, settings)
    every = settings.visit_days[1]
    return _reasons(
        [
            (farm, "likely", _NO_RULE, 0, every, f"{line} {where.get(farm, '')}".strip())
            for farm in farms
        ]
    )


def _places(
    areas: pd.DataFrame, label: Mapping[str, str], settings: RespondSettings
) -> dict[int, str]:
    line = tr("{area}, {km} km from the focus {focus}.")
    names = {area: area_label(area, settings.radii) for area in set(areas["area"])}
    return {
        farm: line.format(area=names[area], km=number(round(km, 1)), focus=label[focus])
        for farm, _, area, km, focus in areas.itertuples()
    }


def _within_capacity(earliest: list[int], per_day: int | None) -> list[int]:
    """In turn, each visit takes the first day from its `earliest` on which a team is free."""
    if per_day is None:
        return earliest
    taken: Counter[int] = Counter()
    days, first_free = [], 0
    for day in earliest:
        while taken[first_free] >= per_day:
            first_free += 1
        day = max(day, first_free)
        while taken[day] >= per_day:
            day += 1
        taken[day] += 1
        days.append(day)
    return days
