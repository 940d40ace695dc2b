"""What each column of a result's tables is called, and what kind of value it holds."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Callable, Literal

import pandas as pd

from ..engine.models import MODELS
from ..language import tr, tr_later
from ..simulation.outcomes import MEASURE_LABELS
from ..simulation.settings import Settings
from ..text import day_first, localised, number, percent
from ..trade.measures.catalogue import MEASURES
from .choices import choice_label

Kind = Literal["text", "prose", "number", "share", "date", "degrees"]


@dataclass(frozen=True)
class Column:
    """`header` is English. `words` turns a value of the file, such as "in", into a reader's."""

    header: str
    kind: Kind = "number"
    words: Callable[[Any], str] | None = None


def outcome_label(measure: str) -> str:
    """What is counted in each run, such as animals_culled or animals_culled_SUINO, in words."""
    known = [name for name in MEASURE_LABELS if f"{measure}_".startswith(f"{name}_")]
    if not known:
        return measure
    name = max(known, key=len)
    return ": ".join(filter(None, [tr(MEASURE_LABELS[name]), measure[len(name) + 1 :]]))


def setting_label(name: str) -> str:
    """A simulation's setting, as its field is labelled."""
    name = name.replace("-", "_")
    described = Settings.describe().get(Settings.former_names().get(name, name))
    return name if described is None else described.label_with_unit()


def _among(labels: Mapping[str, str]) -> Callable[[str], str]:
    return lambda value: tr(labels[value]) if value in labels else value


def _yes_or_no(value: object) -> str:
    return tr("yes") if value else tr("no")


def _setting_value(value: str) -> str:
    plain = {"none": "—", "true": tr("yes"), "false": tr("no")}.get(value.lower())
    is_number = value.replace(".", "", 1).isdigit()
    return plain or (localised(value) if is_number else choice_label(value))


_ROUTES = {
    "movement": tr_later("By GTA"),
    "local": tr_later("Between neighbours"),
    "outside": tr_later("From outside"),
}
_DIRECTIONS = {
    "in": tr_later("Could have infected it"),
    "out": tr_later("Could have been infected by it"),
}
_ACTIONS = {
    "dropped": tr_later("Dropped"),
    "merged": tr_later("Merged"),
    "changed": tr_later("Changed"),
    "raised": tr_later("Herd raised"),
    "added": tr_later("Farm added"),
}
_HIGHLIGHTS = {
    "largest": tr_later("Largest component"),
    "most_at_risk": tr_later("Component of the farm most at risk"),
    "busiest": tr_later("Component with the greatest flow"),
}
_STATISTICS = {
    "mean": tr_later("Mean"),
    "p05": tr_later("5th percentile"),
    "p25": tr_later("25th percentile"),
    "p50": tr_later("Median"),
    "p75": tr_later("75th percentile"),
    "p95": tr_later("95th percentile"),
}
_LOW, _HIGH = tr_later("95% interval: from"), tr_later("95% interval: to")
_SHARE_INTERVAL = {"low": Column(_LOW, "share"), "high": Column(_HIGH, "share")}
_RANGE = {"low": Column(tr_later("Range: from")), "high": Column(tr_later("Range: to"))}
_STANDARD_ERROR = Column(tr_later("Standard error"), "share")

_COLUMNS = {
    "id": Column(tr_later("Code"), "text"),
    "name": Column(tr_later("Name"), "text"),
    "municipality": Column(tr_later("Municipality"), "text"),
    "geocode": Column(tr_later("IBGE code"), "text"),
    "herd": Column(tr_later("Herd")),
    "latitude": Column(tr_later("Latitude"), "degrees"),
    "longitude": Column(tr_later("Longitude"), "degrees"),
    "origin": Column(tr_later("Origin"), "text"),
    "destination": Column(tr_later("Destination"), "text"),
    "day": Column(tr_later("Day")),
    "date": Column(tr_later("Date"), "date"),
    "start": Column(tr_later("Start date"), "date"),
    "rank": Column(tr_later("Rank")),
    "farms": Column(tr_later("Farms")),
    "animals": Column(tr_later("Animals")),
    "quantity": Column(tr_later("Animals")),
    "gtas": Column(tr_later("GTAs")),
    "runs": Column(tr_later("Runs")),
    "purpose": Column(tr_later("Purpose"), "text"),
    "species": Column(tr_later("Species"), "text"),
    "scenario": Column(tr_later("Scenario"), "text"),
    "model": Column(tr_later("Model"), "text", choice_label),
    "setting": Column(tr_later("Setting"), "text", setting_label),
    "value": Column(tr_later("Value"), "text", _setting_value),
    "measure": Column(tr_later("Measure"), "text", outcome_label),
    "spearman": Column(tr_later("Rank correlation")),
    "probability": Column(tr_later("Probability"), "share"),
    "probability_se": _STANDARD_ERROR,
    "low": Column(_LOW),
    "high": Column(_HIGH),
    **{name: Column(header) for name, header in _STATISTICS.items()},
    # A simulation
    "vulnerability": Column(tr_later("Infected on the last day"), "share"),
    "vulnerability_se": _STANDARD_ERROR,
    "ever_infected": Column(tr_later("Ever infected"), "share"),
    "first_day": Column(tr_later("Mean day of infection")),
    "index_runs": Column(tr_later("Runs that start here")),
    "outbreak_size": Column(tr_later("Farms infected when it starts here")),
    "detected": Column(tr_later("Chance of being detected"), "share"),
    "culled": Column(tr_later("Chance of being culled"), "share"),
    "vaccinated": Column(tr_later("Chance of being vaccinated"), "share"),
    "herd_mean": Column(tr_later("Animals on the infected farms")),
    "route": Column(tr_later("Route"), "text", _among(_ROUTES)),
    "count": Column(tr_later("Times, over all runs")),
    "share": Column(tr_later("Share"), "share"),
    # The decisions
    "baseline": Column(tr_later("Ever infected, in the baseline"), "share"),
    "difference": Column(tr_later("Difference from the baseline")),
    "coverage": Column(tr_later("Outbreaks caught, with the farms above"), "share"),
    "cumulative": Column(tr_later("Probability, with the farms above"), "share"),
    "highlight": Column(tr_later("Why it stands out"), "text", _among(_HIGHLIGHTS)),
    # The trade
    **{name: Column(measure.label) for name, measure in MEASURES.items()},
    "direction": Column(tr_later("Direction"), "text", _among(_DIRECTIONS)),
    "steps": Column(tr_later("Movements away")),
    "last_departure": Column(tr_later("Last departure"), "date"),
    "first_arrival": Column(tr_later("First arrival"), "date"),
    # An outbreak under way
    "area": Column(tr_later("Area"), "text"),
    "km": Column(tr_later("Distance to the focus (km)")),
    "focus": Column(tr_later("Focus"), "text"),
    "due": Column(tr_later("Visit on"), "date"),
    "why": Column(tr_later("Why to go"), "prose"),
    "last_visit": Column(tr_later("Last visit"), "date"),
    "slaughter": Column(tr_later("To slaughter"), "text", _yes_or_no),
    "lesion_days": Column(tr_later("Age of the lesions (days)")),
    "infected_from": Column(tr_later("Infected from"), "date"),
    "infected_to": Column(tr_later("Infected by"), "date"),
    "infected_now": Column(tr_later("Chance of being infected today"), "share"),
    "confirmed": Column(tr_later("Chance of becoming a focus"), "share"),
    # The lattices
    "Tempo": Column(tr_later("Step")),
    "S": Column(tr_later("Susceptible")),
    "L": Column(tr_later("Latent")),
    "I": Column(tr_later("Infectious")),
    "R": Column(tr_later("Recovered")),
    "Q": Column(tr_later("Isolated")),
    "isolate_latent": Column(tr_later("Isolation of the latent"), "share"),
    "isolate_infectious": Column(tr_later("Isolation of the infectious"), "share"),
    "peak": Column(tr_later("Infectious at the peak")),
    "peak_step": Column(tr_later("Step of the peak")),
    "lattice": Column(tr_later("Lattice"), "text"),
    "size": Column(tr_later("Sites on a side")),
    "quarantine": Column(tr_later("Quarantine")),
    # The cleaning
    "table": Column(tr_later("Table"), "text"),
    "row": Column(tr_later("Row")),
    "action": Column(tr_later("What was done"), "text", _among(_ACTIONS)),
    "reason": Column(tr_later("Reason"), "prose"),
}
# Where a name means something else in one table.
_OF_TABLE = {
    "sizes": {"farms": Column(tr_later("Farms ever infected"))},
    "changes": {"difference": Column(tr_later("Difference from the baseline"), "share")},
    "order": {**_RANGE, "mean": Column(tr_later("Farms ever infected"))},
    "correlations": {"measure": Column(tr_later("Measure"), "text", choice_label)},
    "sentinels": _SHARE_INTERVAL,
    "coverage": {
        "count": Column(tr_later("Farms watched")),
        "sentinels": Column(tr_later("Sentinels"), "share"),
        "random": Column(tr_later("Random farms"), "share"),
        **{name: Column(measure.label, "share") for name, measure in MEASURES.items()},
    },
    "sources": {"date": Column(tr_later("Likely date of introduction"), "date")},
    "lattices": _SHARE_INTERVAL,
    "sweep": _SHARE_INTERVAL,
    "fit": _RANGE,
    "visits": {
        "probability": _COLUMNS["infected_now"],
        "reason": Column(tr_later("Reason"), "text"),
    },
    "foci": {
        "date": Column(tr_later("Confirmed on"), "date"),
        "culled": Column(tr_later("Culled on"), "date"),
    },
}
# Names in two parts, such as farms_p95 and vulnerability_reed_frost.
_COUNTED = {"farms": tr_later("Infected farms"), "animals": tr_later("Infected animals")}
_TWO_PARTS = {
    **{
        f"{counted}_{name}": (Column(header), part)
        for counted, header in _COUNTED.items()
        for name, part in _STATISTICS.items()
    },
    **{
        f"{risk}_{name.replace('-', '_')}": (_COLUMNS[risk], model.label)
        for risk in ("vulnerability", "ever_infected")
        for name, model in MODELS.items()
    },
}


def column_of(name: str, table: str = "") -> Column | None:
    """The description of a column of the result files, with its header translated."""
    if found := _OF_TABLE.get(table, {}).get(name) or _COLUMNS.get(name):
        return Column(tr(found.header), found.kind, found.words)
    if name in _TWO_PARTS:
        first, second = _TWO_PARTS[name]
        return Column(f"{tr(first.header)}: {tr(second)}", first.kind)
    if name.startswith("herd:"):
        return Column(f"{tr('Herd')}: {name.partition(':')[2]}")
    return None


def header(name: str, table: str = "") -> str | None:
    """A column's translated header, if it has one."""
    column = column_of(name, table)
    return column and column.header


def written(value: Any, kind: Kind) -> str:
    """A value as a reader of the user's language writes it. A missing one is blank."""
    if pd.isna(value):
        return ""
    if isinstance(value, datetime.date):
        return day_first(value)
    if kind in ("text", "prose") or not pd.api.types.is_number(value):
        return str(value)
    if kind == "degrees":
        return localised(f"{value:.5f}")
    return percent(value) if kind == "share" else number(value)
