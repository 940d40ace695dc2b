"""The table that a reader wants of each outcome, in words and with the farms' names."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import singledispatch

import numpy as np
import pandas as pd

from ...core.decisions.compare.comparison import Comparison
from ...core.decisions.sentinels.outcome import Sentinels
from ...core.decisions.source.outcome import Source
from ...core.decisions.study.outcome import Study
from ...core.language import tr
from ...core.network import Network
from ...core.outcome import Outcome
from ...core.simulation.outcomes import MEASURE_LABELS
from ...core.simulation.results.result import Result
from ...core.text import number, percent
from ...core.trade.contacts import Trace
from ...core.trade.measures.catalogue import MEASURES
from ...core.trade.measures.outcome import Measures
from ...core.trade.municipalities import NOWHERE, Municipalities
from .markup import Html, bullets, note, table, tag

MOST_ROWS = 20
MOST_LISTED = 100  # of a list of farms to act on
_MOST_MEASURES = 4
_LEADING_MEASURES = ("dynamic_neighbourhood", "outgoing_chain", "in_degree", "out_degree")


@singledispatch
def main_tables(outcome: Outcome, towns: Municipalities | None) -> Iterator[Html]:
    """For an outcome that has no table of its own here: the head of its main file."""
    name, rows = next(iter(outcome.tables().items()))
    if len(rows) and name != "cleaning":
        yield tag("h3", f"{name}.csv")
        yield table(rows.head(MOST_ROWS))
        yield from _rows_left_out(len(rows), MOST_ROWS)


@main_tables.register(Result)
def _most_at_risk(result: Result, towns: Municipalities | None) -> Iterator[Html]:
    farms = result.farms[result.farms[result.risk_column] > 0]
    farms = farms.nlargest(MOST_ROWS, result.risk_column)
    columns = {
        tr("Vulnerability"): farms["vulnerability"],
        tr("Ever infected"): farms["ever_infected"],
        tr("Mean day of infection"): farms["first_day"].round(1),
    }
    shares = dict.fromkeys(list(columns)[:2], percent)
    yield from _farms(tr("Farms most at risk"), result.network, towns, columns, shares)
    yield note(
        tr(
            "Vulnerability is the share of the runs in which the farm is infected on the last "
            "day. Ever infected is the share in which it is infected at any moment."
        )
    )


@main_tables.register(Study)
def _of_main_model(study: Study, towns: Municipalities | None) -> Iterator[Html]:
    return main_tables(study.result, towns)


@main_tables.register(Measures)
def _most_connected(measures: Measures, towns: Municipalities | None) -> Iterator[Html]:
    names = [n for n in dict.fromkeys(_LEADING_MEASURES + measures.names) if n in measures.names]
    labels = {name: tr(MEASURES[name].label) for name in names[:_MOST_MEASURES]}
    farms = measures.farms.sort_values(names[0], ascending=names[0] == "component", kind="stable")
    columns = {label: farms[name].head(MOST_ROWS) for name, label in labels.items()}
    title = tr("Farms ranked by: {measure}").format(measure=labels[names[0]])
    yield from _farms(title, measures.network, towns, columns)
    meanings = (f"{label}: {tr(MEASURES[name].meaning)}" for name, label in labels.items())
    yield tag("div", bullets(meanings), kind="note")


@main_tables.register(Trace)
def _contacts(trace: Trace, towns: Municipalities | None) -> Iterator[Html]:
    sides = {
        "in": (tr("Could have infected it"), tr("Last departure")),
        "out": (tr("Could have been infected by it"), tr("First arrival")),
    }
    for direction, rows in trace.contacts.set_index("farm").groupby("direction"):
        title, date = sides[direction]
        columns = {tr("Movements away"): rows["steps"], date: rows["date"]}
        yield from _farms(title, trace.network, towns, columns, most=MOST_LISTED)


@main_tables.register(Comparison)
def _differences(comparison: Comparison, towns: Municipalities | None) -> Iterator[Html]:
    rows, baseline = comparison.comparison, comparison.names[0]
    cell = tr("{mean}; difference {difference} ({low} to {high})")
    cells = [
        number(row.mean)
        if row.scenario == baseline
        else cell.format(
            mean=number(row.mean),
            difference=_signed(row.difference),
            low=_signed(row.low),
            high=_signed(row.high),
        )
        for row in rows.itertuples()
    ]
    counted = rows["measure"][rows["mean"] != 0].unique()
    wide = rows.assign(cell=cells).pivot(index="measure", columns="scenario", values="cell")
    wide = wide.loc[[name for name in MEASURE_LABELS if name in counted], comparison.names]
    labels = [tr(MEASURE_LABELS[name]) for name in wide.index]
    wide.insert(0, tr("Mean per run"), labels, allow_duplicates=True)
    yield tag("h3", tr("The scenarios side by side"))
    yield table(wide)
    line = tr("Differences are from “{baseline}”, with their 95% intervals in brackets.")
    yield note(line.format(baseline=baseline))
    stated = comparison.tables()["scenarios"]
    if len(stated):
        yield tag("h3", tr("How the scenarios differ"))
        yield table(stated.set_axis([tr("Scenario"), tr("Setting"), tr("Value")], axis=1))


@main_tables.register(Sentinels)
def _sentinels(sentinels: Sentinels, towns: Municipalities | None) -> Iterator[Html]:
    header = tr("Outbreaks caught, with the farms above")
    coverage = pd.Series(sentinels.sentinels["coverage"].to_numpy(), sentinels.choice.farms)
    title, shares = tr("Where to watch"), {header: percent}
    return _farms(title, sentinels.network, towns, {header: coverage}, shares, MOST_LISTED)


@main_tables.register(Source)
def _suspects(source: Source, towns: Municipalities | None) -> Iterator[Html]:
    lists = {tr("Likely sources"): source.sources, tr("Farms to inspect next"): source.inspections}
    header = tr("Probability")
    for title, rows in lists.items() if source.reliable else ():
        columns = {header: rows["probability"]}
        yield from _farms(title, source.network, towns, columns, {header: percent})


def _farms(
    title: str,
    network: Network,
    municipalities: Municipalities | None,
    columns: Mapping[str, pd.Series],
    formats: Mapping[str, Callable[[float], str]] | None = None,
    most: int = MOST_ROWS,
) -> Iterator[Html]:
    """Columns indexed by farm number, after what the register knows of each farm."""
    rows = pd.DataFrame(columns)
    if rows.empty:
        return
    farms, which = network.farms, rows.index.to_numpy()[:most]
    towns = farms.geocode[which]
    if municipalities:
        position = municipalities.positions(towns)
        towns = np.where(position == NOWHERE, towns, municipalities.name[position])
    texts = {tr("Farm"): farms.id[which], tr("Name"): farms.name[which], tr("Municipality"): towns}
    known = {header: cells for header, cells in texts.items() if any(cells)}
    if network.has_herds:
        known[tr("Herd")] = farms.herd[which]
    yield tag("h3", title)
    yield table(pd.concat([pd.DataFrame(known, which), rows.head(most)], axis=1), formats)
    yield from _rows_left_out(len(rows), most)


def _rows_left_out(rows: int, most: int) -> Iterator[Html]:
    if rows > most:
        yield note(tr("The first {shown} of {rows}.").format(shown=most, rows=number(rows)))


def _signed(value: float) -> str:
    return "?" if np.isnan(value) else ("+" if value > 0 else "") + number(value)
