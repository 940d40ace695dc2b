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
from ..simulation.results.summary import VALUE_LABELS
from ..simulation.settings import Settings
from ..text import day_first, localised, number, percent
from ..trade.measures.catalogue import MEASURES
from .choices import choice_label

Notation = Literal["text", "prose", "number", "share", "date", "degrees"]


@dataclass(frozen=True)
class Heading:
    """`header` is English. `words` turns a value of the file, such as "in", into a reader's."""

    header: str
    kind: Notation = "number"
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
    if described is not None:
        return described.label_with_unit()
    words = tr(VALUE_LABELS[name]) if name in VALUE_LABELS else name  # a part of `local_spread`
    return words[:1].upper() + words[1:]


def _among(labels: Mapping[str, str]) -> Callable[[str], str]:
    return lambda value: tr(labels[value]) if value in labels else value


def _yes_or_no(value: object) -> str:
    return tr("yes") if value else tr("no")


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
_SHARE_INTERVAL = {"low": Heading(_LOW, "share"), "high": Heading(_HIGH, "share")}
_RANGE = {"low": Heading(tr_later("Range: from")), "high": Heading(tr_later("Range: to"))}
_STANDARD_ERROR = Heading(tr_later("Standard error"), "share")

_COLUMNS = {
    "id": Heading(tr_later("Code"), "text"),
    "name": Heading(tr_later("Name"), "text"),
    "municipality": Heading(tr_later("Municipality"), "text"),
    "geocode": Heading(tr_later("IBGE code"), "text"),
    "herd": Heading(tr_later("Herd")),
    "latitude": Heading(tr_later("Latitude"), "degrees"),
    "longitude": Heading(tr_later("Longitude"), "degrees"),
    "origin": Heading(tr_later("Origin"), "text"),
    "destination": Heading(tr_later("Destination"), "text"),
    "day": Heading(tr_later("Day")),
    "date": Heading(tr_later("Date"), "date"),
    "start": Heading(tr_later("Start date"), "date"),
    "rank": Heading(tr_later("Rank")),
    "farms": Heading(tr_later("Farms")),
    "animals": Heading(tr_later("Animals")),
    "quantity": Heading(tr_later("Animals")),
    "gtas": Heading(tr_later("GTAs")),
    "runs": Heading(tr_later("Runs")),
    "purpose": Heading(tr_later("Purpose"), "text"),
    "species": Heading(tr_later("Species"), "text"),
    "scenario": Heading(tr_later("Scenario"), "text"),
    "model": Heading(tr_later("Model"), "text", choice_label),
    "setting": Heading(tr_later("Setting"), "text", setting_label),
    "value": Heading(tr_later("Value"), "text"),
    "measure": Heading(tr_later("Measure"), "text", outcome_label),
    "spearman": Heading(tr_later("Rank correlation")),
    "probability": Heading(tr_later("Probability"), "share"),
    "probability_se": _STANDARD_ERROR,
    "low": Heading(_LOW),
    "high": Heading(_HIGH),
    **{name: Heading(header) for name, header in _STATISTICS.items()},
    # A simulation
    **{name: Heading(label) for name, label in MEASURE_LABELS.items()},
    "vulnerability": Heading(tr_later("Infected on the last day"), "share"),
    "vulnerability_se": _STANDARD_ERROR,
    "ever_infected": Heading(tr_later("Ever infected"), "share"),
    "first_day": Heading(tr_later("Mean day of infection")),
    "index_runs": Heading(tr_later("Runs that start here")),
    "outbreak_size": Heading(tr_later("Farms infected when it starts here")),
    "detected": Heading(tr_later("Chance of being detected"), "share"),
    "culled": Heading(tr_later("Chance of being culled"), "share"),
    "vaccinated": Heading(tr_later("Chance of being vaccinated"), "share"),
    "herd_mean": Heading(tr_later("Animals on the infected farms")),
    "route": Heading(tr_later("Route"), "text", _among(_ROUTES)),
    "count": Heading(tr_later("Times, over all runs")),
    "share": Heading(tr_later("Share"), "share"),
    # The decisions
    "baseline": Heading(tr_later("Ever infected, in the baseline"), "share"),
    "difference": Heading(tr_later("Difference from the baseline")),
    "coverage": Heading(tr_later("Outbreaks caught, with the farms above"), "share"),
    "cumulative": Heading(tr_later("Probability, with the farms above"), "share"),
    "highlight": Heading(tr_later("Why it stands out"), "text", _among(_HIGHLIGHTS)),
    # The trade
    **{name: Heading(measure.label) for name, measure in MEASURES.items()},
    "direction": Heading(tr_later("Direction"), "text", _among(_DIRECTIONS)),
    "steps": Heading(tr_later("Movements away")),
    "last_departure": Heading(tr_later("Last departure"), "date"),
    "first_arrival": Heading(tr_later("First arrival"), "date"),
    # An outbreak under way
    "area": Heading(tr_later("Area"), "text"),
    "km": Heading(tr_later("Distance to the focus (km)")),
    "focus": Heading(tr_later("Focus"), "text"),
    "due": Heading(tr_later("Visit on"), "date"),
    "why": Heading(tr_later("Why to go"), "prose"),
    "last_visit": Heading(tr_later("Last visit"), "date"),
    "slaughter": Heading(tr_later("To slaughter"), "text", _yes_or_no),
    "lesion_days": Heading(tr_later("Age of the lesions (days)")),
    "infected_from": Heading(tr_later("Infected from"), "date"),
    "infected_to": Heading(tr_later("Infected by"), "date"),
    "infected_now": Heading(tr_later("Chance of being infected today"), "share"),
    "confirmed": Heading(tr_later("Chance of becoming a focus"), "share"),
    # The lattices
    "Tempo": Heading(tr_later("Step")),
    "S": Heading(tr_later("Susceptible")),
    "L": Heading(tr_later("Latent")),
    "I": Heading(tr_later("Infectious")),
    "R": Heading(tr_later("Recovered")),
    "Q": Heading(tr_later("Isolated")),
    "isolate_latent": Heading(tr_later("Isolation of the latent"), "share"),
    "isolate_infectious": Heading(tr_later("Isolation of the infectious"), "share"),
    "peak": Heading(tr_later("Infectious at the peak")),
    "peak_step": Heading(tr_later("Step of the peak")),
    "lattice": Heading(tr_later("Lattice"), "text"),
    "size": Heading(tr_later("Sites on a side")),
    "quarantine": Heading(tr_later("Quarantine")),
    # The cleaning
    "table": Heading(tr_later("Table"), "text"),
    "rows": Heading(tr_later("Rows")),
    "row": Heading(tr_later("Row")),
    "action": Heading(tr_later("What was done"), "text", _among(_ACTIONS)),
    "reason": Heading(tr_later("Reason"), "prose"),
}
# Where a name means something else in one table.
_OF_TABLE = {
    "sizes": {"farms": Heading(tr_later("Farms ever infected"))},
    "changes": {"difference": Heading(tr_later("Difference from the baseline"), "share")},
    "order": {**_RANGE, "mean": Heading(tr_later("Farms ever infected"))},
    "correlations": {"measure": Heading(tr_later("Measure"), "text", choice_label)},
    "sentinels": _SHARE_INTERVAL,
    "coverage": {
        "count": Heading(tr_later("Farms watched")),
        "sentinels": Heading(tr_later("Sentinels"), "share"),
        "random": Heading(tr_later("Random farms"), "share"),
        **{name: Heading(measure.label, "share") for name, measure in MEASURES.items()},
    },
    "sources": {"date": Heading(tr_later("Likely date of introduction"), "date")},
    "lattices": _SHARE_INTERVAL,
    "sweep": _SHARE_INTERVAL,
    "fit": _RANGE,
    "visits": {
        "probability": _COLUMNS["infected_now"],
        "reason": Heading(tr_later("Reason"), "text"),
    },
    "foci": {
        "date": Heading(tr_later("Confirmed on"), "date"),
        "culled": Heading(tr_later("Culled on"), "date"),
    },
}
# Names in two parts, such as farms_p95 and vulnerability_reed_frost.
_COUNTED = {"farms": tr_later("Infected farms"), "animals": tr_later("Infected animals")}
_TWO_PARTS = {
    **{
        f"{counted}_{name}": (Heading(header), part)
        for counted, header in _COUNTED.items()
        for name, part in _STATISTICS.items()
    },
    **{
        f"{risk}_{name.replace('-', '_')}": (_COLUMNS[risk], model.label)
        for risk in ("vulnerability", "ever_infected")
        for name, model in MODELS.items()
    },
}


def column_of(name: str, table: str = "") -> Heading | None:
    """The description of a column of the result files, with its header translated."""
    if found := _OF_TABLE.get(table, {}).get(name) or _COLUMNS.get(name):
        return Heading(tr(found.header), found.kind, found.words)
    if name in _TWO_PARTS:
        first, second = _TWO_PARTS[name]
        return Heading(f"{tr(first.header)}: {tr(second)}", first.kind)
    if name.startswith("herd:"):
        return Heading(f"{tr('Herd')}: {name.partition(':')[2]}")
    return None


def header(name: str, table: str = "") -> str | None:
    """A column's translated header, if it has one."""
    column = column_of(name, table)
    return column.header if column else None


def written(value: Any, kind: Notation) -> str:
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
