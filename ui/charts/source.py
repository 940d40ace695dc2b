"""Charts of an outbreak's source. Where too few runs matched there are none."""

from __future__ import annotations

import datetime
import textwrap
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...core import text
from ...core.decisions.intervals import Z_95
from ...core.decisions.source.outcome import Source
from ...core.language import tr
from .chart import Chart, stored_as
from .look import BLUE, GREY, INK, RED, date_axis, is_narrow, percent, plain

MOST_BARS = 15


def source_charts(source: Source) -> list[Chart]:
    """The likely sources, the likely dates, and the farms to inspect."""
    if not source.reliable:
        return []
    whiskers = tr("Whiskers show the error that comes from the number of runs (95%).")
    draw = partial(
        _ranking, _first(source, source.sources), tr("Probability of being the source"), BLUE
    )
    days, (first, _, last) = (
        source.introductions[["day", "probability"]],
        source.days_of_introduction(),
    )
    charts = [
        Chart("sources", tr("Likely sources"), draw, whiskers),
        Chart(
            "introductions",
            tr("Likely dates of introduction"),
            partial(_introductions, days, source.network.start, first, last),
            tr("The coloured days are the 90% interval. No day before the start is tried."),
        ),
    ]
    if len(source.inspections):
        draw = partial(_ranking, _first(source, source.inspections), _infected_now(source), RED)
        charts.append(Chart("inspections", tr("Farms to inspect next"), draw, whiskers))
    return charts


def _infected_now(source: Source) -> str:
    label = tr("Probability of being infected on {date}")
    return label.format(date=text.day_first(source.network.end))


def _first(source: Source, table: pd.DataFrame) -> pd.DataFrame:
    """The head of a list of farms, each with its name and municipality."""
    head, farms = table.head(MOST_BARS), source.network.farms
    named = map(text.farm_label, farms.id[head.index], farms.name[head.index])
    labels = [", ".join(filter(None, it)) for it in zip(named, farms.municipality[head.index])]
    return head[["probability", "probability_se"]].assign(farm=labels)


@stored_as("ranking")
def _ranking(table: pd.DataFrame, label: str, shade: str, figure: Figure) -> None:
    axes = figure.subplots()
    shown, letters = (table.head(8), 28) if is_narrow(axes) else (table, 60)
    probability, margin = shown["probability"].to_numpy(), Z_95 * shown["probability_se"].to_numpy()
    low, high = np.maximum(probability - margin, 0), np.minimum(probability + margin, 1)
    rows = np.arange(len(shown))
    axes.barh(rows, probability, 0.7, color=shade, alpha=0.85)
    axes.hlines(rows, low, high, color=INK, linewidth=1)
    for row, share, end in zip(rows, probability, high):
        beside = {"xytext": (4, 0), "textcoords": "offset points", "va": "center"}
        axes.annotate(text.percent(share), (end, row), size=8, color=INK, **beside)
    axes.set_yticks(
        rows, [plain(it[: letters - 1] + "…" if len(it) > letters else it) for it in shown["farm"]]
    )
    axes.set(xlabel=textwrap.fill(label, letters), xlim=(0, 1.25 * high.max()))
    axes.set_ylim(max(len(shown), 5) - 0.4, -0.6)
    percent(axes.xaxis)
    axes.grid(axis="x")


@stored_as("introductions")
def _introductions(
    days: pd.DataFrame, start: datetime.date, first: int, last: int, figure: Figure
) -> None:
    axes = figure.subplots()
    day, probability = days.to_numpy().T
    axes.bar(day, probability, 0.85, color=np.where((first <= day) & (day <= last), BLUE, GREY))
    date_axis(axes, start, max(len(day), 2))
    axes.set(xlabel=tr("Date"), ylabel=tr("Probability"), xlim=(-0.6, len(day) - 0.4))
    percent(axes.yaxis)
