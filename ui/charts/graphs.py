"""The network drawn as a graph: all of it, and one component with its infections."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch

from ...core.clean_network import Network
from ...core.language import tr
from ...core.text import number
from ...core.trade.graph import Trades
from ...core.trade.measures.highlights import Highlight, by_component
from .chart import Chart
from .graph_layout import Points, lay_out
from .look import INK, plain

if TYPE_CHECKING:
    from ...core.simulation.results.result import Result

MOST_LINKS = 20_000
MOST_LABELLED = 30
# None is close to the red, blue or orange of the highlighted components.
_OTHERS = ("#6b8e7f", "#8d7fa8", "#7d8590", "#9aa55b", "#b58fa5", "#5f9ea0", "#a39382")


def network_graph(network: Network, highlights: Sequence[Highlight]) -> Chart:
    """Every farm that trades, coloured by component."""
    caption = tr("Each dot is a farm, and each line a pair that traded. This is not a map.")
    if len(network.movements.trades()) > MOST_LINKS:
        caption += " " + tr("At most {count} lines are drawn.").format(count=number(MOST_LINKS))
    draw = partial(_whole, network, highlights)
    return Chart("network", tr("The trade network, by component"), draw, caption, (9, 6))


def component_graphs(
    result: Result, highlights: Sequence[Highlight], risk_column: str
) -> list[Chart]:
    """A chart for each highlighted component, around its farm most at risk by that column."""
    charts = []
    for highlight, title in by_component(highlights):
        caption = tr(
            "On each farm, the runs in which it is infected on the last day, of {runs}; under "
            "that, its code. On each arrow, the transmissions in all the runs. An auction "
            "that infected animals only pass through has 0."
        ).format(runs=number(result.runs))
        if len(highlight.farms) > MOST_LABELLED:
            part = tr("These are {shown} of its {farms} farms, around the one most at risk.")
            caption += " " + part.format(shown=MOST_LABELLED, farms=number(len(highlight.farms)))
        draw = partial(_component, result, highlight, risk_column)
        charts.append(Chart(f"component_{highlight.name}", title, draw, caption, (9, 6)))
    return charts


def _whole(network: Network, highlights: Sequence[Highlight], figure: Figure) -> None:
    trades = Trades.of(network)
    graph = trades.graph(nx.Graph)
    point, colours = np.zeros((trades.farms, 2)), np.zeros((trades.farms, 4))
    for farm, place in lay_out(graph, aspect=1.7).items():
        point[farm] = place
    for turn, farms in enumerate(nx.connected_components(graph)):
        colours[list(farms)] = to_rgba(_OTHERS[turn % len(_OTHERS)])
    legend = []
    for highlight, title in by_component(highlights):
        colours[highlight.farms] = to_rgba(highlight.colour)
        label = tr("{component}: {farms} farms").format(
            component=title, farms=number(len(highlight.farms))
        )
        legend.append(Line2D([], [], color=highlight.colour, marker="o", ls="", label=label))
    links = np.column_stack(trades.pairs())
    links = links[np.linspace(0, len(links) - 1, min(len(links), MOST_LINKS)).astype(int)]
    axes = _canvas(figure)
    faint = float(np.clip(700 / len(links), 0.02, 0.7))
    axes.add_collection(
        LineCollection(point[links], colors=colours[links[:, 0]], linewidths=0.4, alpha=faint)
    )
    farms = np.array(graph)
    size = np.clip(9_000 / len(farms), 0.6, 50)
    axes.scatter(*point[farms].T, s=size, c=colours[farms], linewidths=0, zorder=3)
    axes.set_aspect("equal")
    axes.legend(handles=legend, loc="upper left", bbox_to_anchor=(0, 0.02))


def _component(result: Result, highlight: Highlight, risk_column: str, figure: Figure) -> None:
    codes = result.network.farms.id
    graph = _near_most_at_risk(result, highlight, risk_column)
    point = lay_out(nx.Graph(graph), aspect=1)
    axes = _canvas(figure)
    most = max(1, *(count for _, _, count in graph.edges(data="count")))
    for origin, destination, count in graph.edges(data="count"):
        bend = 0.2 if graph.has_edge(destination, origin) else 0
        _arrow(axes, point[origin], point[destination], bend, count, count / most)
    infected = (result.farms["vulnerability"].to_numpy() * result.runs).round()
    for farm in graph:
        strength = infected[farm] / max(infected[list(graph)].max(), 1)
        fill = 1 - (0.08 + 0.55 * strength) * (1 - np.array(to_rgba(highlight.colour)))
        axes.scatter(*point[farm], s=520, color=fill, edgecolors=highlight.colour, zorder=3)
        for words, rise, look in (
            (number(infected[farm]), 2.5, {"size": 7.5, "weight": "bold"}),
            (plain(codes[farm]), -5, {"size": 5.5}),
        ):
            where = {"textcoords": "offset points", "ha": "center", "va": "center", "zorder": 4}
            axes.annotate(words, point[farm], (0, rise), color=INK, **where, **look)
    axes.margins(0.06)


def _near_most_at_risk(result: Result, highlight: Highlight, risk_column: str) -> nx.DiGraph:
    """The part of a component that grows from its farm most at risk along the busiest routes."""
    codes = result.network.farms.id
    moved = result.transmissions[result.transmissions["route"] == "movement"]
    counts = dict(zip(zip(moved["origin"], moved["destination"]), moved["count"]))
    graph = Trades.of(result.network).graph()
    risk = result.farms[risk_column].to_numpy()
    waiting = [(0, int(highlight.farms[risk[highlight.farms].argmax()]))]
    chosen: set[int] = set()
    while waiting and len(chosen) < MOST_LABELLED:
        farm = heapq.heappop(waiting)[1]
        if farm not in chosen:
            chosen.add(farm)
            for a, b in (*graph.in_edges(farm), *graph.out_edges(farm)):
                count = graph.edges[a, b]["count"] = int(counts.get((codes[a], codes[b]), 0))
                heapq.heappush(waiting, (-count, b if a == farm else a))
    return graph.subgraph(chosen)


def _arrow(axes: Axes, start: Points, end: Points, bend: float, count: int, weight: float) -> None:
    axes.add_patch(
        FancyArrowPatch(
            start,
            end,
            arrowstyle="-|>",
            connectionstyle=f"arc3,rad={bend}",
            shrinkA=12,
            shrinkB=12,
            mutation_scale=9,
            linewidth=0.6 + 2 * weight,
            color="#6e7781" if count else "#c9ced4",
        )
    )
    if count:
        dx, dy = end - start
        middle = (start + end) / 2 + bend / 2 * np.array([dy, -dx])
        box = {"boxstyle": "round,pad=0.12", "facecolor": "white", "linewidth": 0}
        axes.text(*middle, number(count), ha="center", va="center", size=7, color=INK, bbox=box)


def _canvas(figure: Figure) -> Axes:
    axes = figure.subplots()
    axes.set_axis_off()
    axes.margins(0.02)
    return axes
