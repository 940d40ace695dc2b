"""The report's parts that come from a result's account: its figures, lists and settings."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd

from ...core.language import tr
from ...core.readable.account import Account
from ...core.readable.answer import Listing
from ...core.readable.columns import outcome_label, setting_label
from ...core.readable.settings import file_name
from ...core.readable.tables import ReadableTable, title_of
from ...core.text import number
from .markup import Html, bullets, note, table, tag


def headlines(account: Account) -> Iterator[Html]:
    """The sentence and the figures that answer the question, and the warnings."""
    answer = account.answer
    if answer.lead:
        yield tag("p", answer.lead, kind="lead")
    figures = (tag("p", tag("b", figure.text), figure.words) for figure in answer.figures)
    yield tag("div", *figures, kind="headlines")
    if account.cautions:
        heading = tag("h3", tr("Before you trust these results"))
        yield tag("div", heading, bullets(account.cautions), kind="warnings")


def in_words(readable: ReadableTable) -> Html:
    """A short table, whole."""
    numeric = [kind in ("number", "share") for kind in readable.kinds]
    return table(readable.headers, readable.texts(), numeric)


def listed(listing: Listing, readable: ReadableTable) -> Iterator[Html]:
    """A list of the answer, with what must be said beside it."""
    yield tag("h3", listing.title)
    if listing.doubt:
        yield tag("p", listing.doubt, kind="warnings")
    yield in_words(readable)
    if remark := " ".join(filter(None, [listing.note, left_out(len(listing.rows), listing.total)])):
        yield note(remark)


def left_out(shown: int, total: int) -> str:
    """The line that says that a table goes on; "" if it does not."""
    line = tr("The first {shown} of {rows}.")
    return line.format(shown=shown, rows=number(total)) if total > shown else ""


def side_by_side(account: Account) -> Iterator[Html]:
    """A comparison's scenarios, each measure's difference from the first, and their settings."""
    rows = account.tables.get("comparison")
    if rows is None:
        return
    names = list(rows["scenario"].unique())
    cell = tr("{mean}; difference {difference} ({low} to {high})")
    cells = {
        (row.measure, row.scenario): number(row.mean)
        if row.scenario == names[0]
        else cell.format(
            mean=number(row.mean),
            difference=_signed(row.difference),
            low=_signed(row.low),
            high=_signed(row.high),
        )
        for row in rows.itertuples()
    }
    counted = set(rows["measure"][rows["mean"] != 0])
    lines = [
        [outcome_label(measure), *(cells.get((measure, name), "") for name in names)]
        for measure in rows["measure"].unique()
        if measure in counted
    ]
    yield tag("h3", tr("The scenarios side by side"))
    yield table([tr("Mean per run"), *names], lines)
    line = tr("Differences are from “{baseline}”, with their 95% intervals in brackets.")
    yield note(line.format(baseline=names[0]))
    if "order" in account.tables:
        yield from _order(account.tables["order"], names)
    if len(account.tables.get("scenarios", ())):
        stated = account.table("scenarios")
        yield tag("h3", stated.title)
        yield in_words(stated)


def _order(order: pd.DataFrame, names: list[str]) -> Iterator[Html]:
    """A row for each third of each uncertain setting's range, and a column for each scenario."""
    cell, ends = tr("{mean} (rank {rank})"), tr("{low} to {high}")
    lines = [
        [
            setting_label(setting),
            ends.format(low=number(low), high=number(high)),
            *(cell.format(mean=number(m), rank=r) for m, r in zip(third["mean"], third["rank"])),
        ]
        for (setting, low, high), third in order.groupby(["setting", "low", "high"], sort=False)
    ]
    yield tag("h3", title_of("order"))
    yield table([tr("Setting"), tr("Value"), *names], lines, [False, False, *[True] * len(names)])
    yield note(tr("The mean of the farms infected, in the runs that drew such a value."))


def provenance(account: Account, digests: Mapping[str, str]) -> Iterator[Html]:
    """How the data was read and the settings chosen; on request, the defaults and the digests."""
    if account.reading:
        yield tag("h3", tr("Data quality"))
        yield bullets(account.reading)
    headers = [tr("Setting"), tr("Value")]
    yield tag("h3", tr("Settings"))
    yield table(headers, account.settings)
    inputs = [(file_name(name), digest) for name, digest in digests.items()]
    for title, columns, rows in (
        (tr("Settings left at their defaults"), headers, account.defaults),
        (tr("Fingerprints of the inputs"), [tr("Input"), "SHA-256"], inputs),
    ):
        if rows:
            yield tag("details", tag("summary", title), table(columns, rows))


def _signed(value: float) -> str:
    return "?" if np.isnan(value) else ("+" if value > 0 else "") + number(value)
