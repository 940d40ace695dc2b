"""What a reader looks for first: a few figures, and the head of the main table."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ...core.analysis.measured import Measures
from ...core.analysis.measures import MEASURES
from ...core.analysis.municipalities import NOWHERE, Municipalities
from ...core.analysis.study import Study
from ...core.epidemic.result import Result
from ...core.intake.network import Network
from ...core.language import tr
from ...core.outcome import Outcome
from ...core.text import number, percent
from .markup import Html, bullets, note, table, tag

MOST_ROWS = 20
_LEADING_MEASURES = ("dynamic_neighbourhood", "ingoing_chain", "in_degree")


def headlines(outcome: Outcome) -> Iterator[Html]:
    """A simulation in four figures."""
    if not isinstance(outcome, Result):
        return
    size = outcome.outcomes.set_index("measure").loc["farms_infected"]
    sizes, index_farms = outcome.sizes, len(set(outcome.settings.index_farm)) or 1
    spreading = sizes["runs"][sizes["farms"] > index_farms].sum() / outcome.runs
    figures = [
        (percent(spreading), tr("of the outbreaks reach another farm")),
        (number(size["mean"]), tr("farms infected, on average")),
        (number(size["p95"]), tr("farms or fewer, in 95% of the runs")),
        (number(sizes["farms"].max()), tr("farms in the worst run")),
    ]
    yield tag(
        "div", *(tag("p", tag("b", value), words) for value, words in figures), kind="headlines"
    )


def main_table(outcome: Outcome, municipalities: Municipalities | None) -> Iterator[Html]:
    """The farms that matter most, or else the first rows of the outcome's main table."""
    if isinstance(outcome, (Result, Study)):
        result = outcome.result if isinstance(outcome, Study) else outcome
        return _most_at_risk(result, municipalities)
    if isinstance(outcome, Measures):
        return _most_connected(outcome, municipalities)
    return _first_rows(outcome)


def _most_at_risk(result: Result, municipalities: Municipalities | None) -> Iterator[Html]:
    farms = result.farms[result.farms[result.risk_column] > 0]
    farms = farms.nlargest(MOST_ROWS, result.risk_column)
    shares = {tr("Vulnerability"): "vulnerability", tr("Ever infected"): "ever_infected"}
    columns = {header: farms[name] for header, name in shares.items()}
    columns[tr("Mean day of infection")] = farms["first_day"].round(1)
    yield tag("h3", tr("Farms most at risk"))
    rows = _identified(result.network, pd.DataFrame(columns), municipalities)
    yield table(rows, dict.fromkeys(shares, percent))
    yield note(
        tr(
            "Vulnerability is the share of the runs in which the farm is infected on the last "
            "day. Ever infected is the share in which it is infected at any moment."
        )
    )


def _most_connected(measures: Measures, municipalities: Municipalities | None) -> Iterator[Html]:
    by = next(name for name in (*_LEADING_MEASURES, *measures.names) if name in measures.names)
    choose = pd.DataFrame.nsmallest if by == "component" else pd.DataFrame.nlargest
    labels = {name: tr(MEASURES[name].label) for name in measures.names}
    shown = list(dict.fromkeys([by, *measures.names]))[:7]
    farms = choose(measures.farms, MOST_ROWS, by)[shown].rename(columns=labels)
    yield tag("h3", tr("Farms ranked by: {measure}").format(measure=labels[by]))
    yield table(_identified(measures.network, farms, municipalities))
    meanings = bullets(f"{labels[name]}: {tr(MEASURES[name].meaning)}" for name in shown)
    yield tag("div", meanings, kind="note")


def _first_rows(outcome: Outcome) -> Iterator[Html]:
    name, rows = next(iter(outcome.tables().items()))
    if len(rows) and name != "cleaning":
        shown = rows if len(rows) <= 3 * MOST_ROWS else rows.head(MOST_ROWS)
        yield tag("h3", tr("Results"))
        yield table(shown)
        line = tr("Rows shown: {shown} of the {rows} in {file}.")
        yield note(line.format(shown=len(shown), rows=number(len(rows)), file=f"{name}.csv"))


def _identified(
    network: Network, rows: pd.DataFrame, municipalities: Municipalities | None
) -> pd.DataFrame:
    """Rows indexed by farm number, after what the register knows of each farm."""
    farms, which = network.farms, rows.index.to_numpy()
    towns = farms.geocode[which]
    if municipalities:
        position = municipalities.positions(towns)
        towns = np.where(position == NOWHERE, towns, municipalities.name[position])
    texts = {tr("Farm"): farms.id[which], tr("Name"): farms.name[which], tr("Municipality"): towns}
    known = {header: cells for header, cells in texts.items() if any(cells)}
    if network.has_herds:
        known[tr("Herd")] = farms.herd[which]
    return pd.concat([pd.DataFrame(known, rows.index), rows], axis=1)
