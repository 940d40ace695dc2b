"""Charts of the GTAs themselves, for the commands `network` and `trace`."""

from __future__ import annotations

import datetime
import textwrap
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...core.language import tr
from ...core.text import number
from ...core.trade.contacts import Trace
from ...core.trade.flows import by_purpose_and_month, head_counts
from ...core.trade.measures.outcome import Measures
from .chart import Chart, stored_as
from .graphs import network_graph
from .look import BLUE, GREY, INK, RED, colour, doubling_bars, plain, whole_numbers

MOST_PURPOSES = 7
_MOST_MONTH_LABELS = 12


def measures_charts(measures: Measures) -> list[Chart]:
    """GTAs by purpose and month, their head counts, and the network as a graph."""
    network, highlights = measures.network, measures.highlights
    months = by_purpose_and_month(network)
    draw = partial(_purposes, months, list(months.index))
    charts = [Chart("purposes", tr("GTAs by purpose and month"), draw)]
    if network.has_quantities:
        caption = tr("Each bar covers a range twice as wide as the one before.")
        heads, gtas = np.unique(head_counts(network), return_counts=True)
        draw = partial(_head_counts, heads.tolist(), gtas.tolist())
        charts.append(Chart("head_counts", tr("Animals per GTA"), draw, caption))
    return [*charts, network_graph(network, highlights)] if highlights else charts


def trace_charts(trace: Trace) -> list[Chart]:
    """The contacts, by how far they are."""
    title = tr("Contacts of {farm}, by number of movements").format(farm=trace.label)
    draw = partial(_contacts, trace.contacts[["direction", "steps"]])
    return [Chart("contacts", title, draw)] if len(trace.contacts) else []


@stored_as("purposes")
def _purposes(table: pd.DataFrame, dates: list[datetime.date], figure: Figure) -> None:
    table = table[table.sum().sort_values(ascending=False, kind="stable").index]
    series = [
        (name or tr("No purpose given"), table[name].to_numpy(), colour(turn))
        for turn, name in enumerate(table.columns[:MOST_PURPOSES])
    ]
    if table.shape[1] > MOST_PURPOSES:
        series.append((tr("Others"), table.to_numpy()[:, MOST_PURPOSES:].sum(axis=1), GREY))
    axes = figure.subplots()
    months, below = np.arange(len(table)), np.zeros(len(table))
    for name, counts, shade in series:
        label = textwrap.fill(plain(name), 24, max_lines=3, placeholder="…")
        axes.bar(months, counts, 0.75, bottom=below, color=shade, label=label)
        below = below + counts
    every = -(-len(table) // _MOST_MONTH_LABELS)
    axes.set_xticks(months[::every], [f"{month:%m\n%Y}" for month in dates[::every]])
    margin = max(0.6, 2.5 - len(table) / 2)
    axes.set(xlim=(-margin, len(table) - 1 + margin), ylim=(0, 1.05 * max(below.max(), 1)))
    axes.set(xlabel=tr("Month"), ylabel=tr("GTAs"))
    whole_numbers(axes.yaxis)
    handles, labels = axes.get_legend_handles_labels()
    axes.legend(handles[::-1], labels[::-1], loc="upper left", bbox_to_anchor=(1, 1))


@stored_as("head_counts")
def _head_counts(sizes: list[int], gtas: list[int], figure: Figure) -> None:
    heads = np.repeat(sizes, np.array(gtas, int))
    axes = figure.subplots()
    doubling_bars(axes, heads, np.ones(len(heads)), number)
    whole_numbers(axes.yaxis)
    axes.set(xlabel=tr("Animals on the GTA"), ylabel=tr("GTAs"))
    if len(heads):
        note = tr("Median {median}, mean {mean}, largest {largest}").format(
            median=number(float(np.median(heads))),
            mean=number(heads.mean()),
            largest=number(heads.max()),
        )
        axes.set_title(note, color=INK)


@stored_as("contact_steps")
def _contacts(contacts: pd.DataFrame, figure: Figure) -> None:
    axes = figure.subplots()
    sides = (
        ("in", tr("Could have infected it"), BLUE, -0.2),
        ("out", tr("Could have been infected by it"), RED, 0.2),
    )
    for direction, label, shade, shift in sides:
        steps = contacts["steps"][contacts["direction"] == direction]
        farms = np.bincount(steps, minlength=contacts["steps"].max() + 1)[1:]
        axes.bar(np.arange(len(farms)) + 1 + shift, farms, 0.4, color=shade, label=label)
    whole_numbers(axes.xaxis)
    whole_numbers(axes.yaxis)
    axes.set(xlabel=tr("Fewest movements between the two farms"), ylabel=tr("Farms"))
    axes.set_xlim(0.4, max(len(farms), 3) + 0.6)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1))
