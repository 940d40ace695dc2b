"""The maps of a simulation, a network, a trace and a study, for the report and for files."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from textwrap import fill
from typing import Any, Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch
from numpy.typing import ArrayLike, NDArray

from ...core.decisions.study.outcome import Study
from ...core.language import tr
from ...core.network import Network
from ...core.simulation.results.result import Result
from ...core.text import number, percent
from ...core.trade.contacts import Trace
from ...core.trade.flows import by_municipality, municipal_flows, strongest
from ...core.trade.measures.catalogue import MEASURES
from ...core.trade.measures.highlights import Highlight, by_component
from ...core.trade.measures.outcome import Measures
from ...core.trade.municipalities import Municipalities
from ...core.trade.polygons import Degrees
from .chart import Chart
from .farm_maps import LAND, MAP_SIZE, Ground, colour_key, farm_map, legend_below
from .look import BLUE, INK, RED, plain, risk_label

MOST_ARROWS = 60
MOST_LINES = 2_000


def outbreak_maps(result: Result, municipalities: Municipalities | None) -> list[Chart]:
    """Risk by farm and by municipality, and the routes of transmission."""
    network, risk = result.network, result.farms[result.risk_column].to_numpy()
    ground = Ground.of(network.farms, municipalities)
    if ground is None:
        return []
    legend = risk_label(result.risk_column)
    maps = farm_map("risk", tr("Farms at risk"), network.farms, risk, legend, municipalities)
    if len(result.transmissions):
        caption = tr("At most the {count} routes with the most transmissions in all the runs.")
        title, draw = tr("Routes of transmission"), partial(_routes, ground, result)
        maps.append(Chart("routes", title, draw, caption.format(count=MOST_ARROWS), MAP_SIZE))
    if municipalities:
        mean_risk = by_municipality(network, municipalities, risk)["mean_risk"]
        draw = partial(_areas, ground, mean_risk, legend, percent, "YlOrRd")
        caption = tr("The mean over each municipality's farms.")
        maps.append(Chart("municipal_risk", tr("Risk by municipality"), draw, caption, MAP_SIZE))
    return maps


def measures_maps(measures: Measures, municipalities: Municipalities | None) -> list[Chart]:
    """One measure by farm, and the trade."""
    ranked = [name for name in measures.names if name != "component"]
    maps = []
    for name in ["dynamic_neighbourhood"] if "dynamic_neighbourhood" in ranked else ranked[:1]:
        label, farms = tr(MEASURES[name].label), measures.network.farms
        maps += farm_map(
            name, label, farms, measures.farms[name], label, municipalities, shares=False
        )
    return maps + _trade_maps(measures.network, measures.highlights, municipalities)


def study_maps(study: Study, municipalities: Municipalities | None) -> list[Chart]:
    """Those of its main model, and the trade."""
    trade = _trade_maps(study.network, study.highlights, municipalities)
    return outbreak_maps(study.result, municipalities) + trade


def trace_maps(trace: Trace, municipalities: Municipalities | None) -> list[Chart]:
    """The contacts, and the GTAs on the way."""
    ground = Ground.of(trace.network.farms, municipalities)
    if ground is None:
        return []
    title = tr("Contacts of {farm}").format(farm=trace.settings.farm)
    caption = tr(
        "Larger dots are fewer movements away. The lines are the GTAs on the way: at most the "
        "nearest {count} in each direction."
    ).format(count=number(MOST_LINES))
    return [Chart("contacts", title, partial(_contacts, ground, trace), caption, MAP_SIZE)]


def _trade_maps(
    network: Network, highlights: Sequence[Highlight], municipalities: Municipalities | None
) -> list[Chart]:
    ground = Ground.of(network.farms, municipalities)
    maps = []
    if ground and highlights:
        draw = partial(_components, ground, highlights)
        maps.append(Chart("components", tr("Highlighted components"), draw, size=MAP_SIZE))
    if ground and municipalities:
        caption = tr(
            "Arrows are the largest flows between municipalities, at most {count}. "
            "Circles are the flow within one."
        ).format(count=MOST_ARROWS)
        draw = partial(_flows, ground, network, municipalities)
        maps.append(Chart("flows", tr("Flows between municipalities"), draw, caption, MAP_SIZE))
        density = by_municipality(network, municipalities)["farms_per_km2"]
        draw = partial(_areas, ground, density, tr("Farms per km²"), number, "Greens")
        maps.append(Chart("density", tr("Farms per km²"), draw, size=MAP_SIZE))
    return maps


def _areas(
    ground: Ground,
    values: ArrayLike,
    legend: str,
    write: Callable[[float], str],
    ramp: str,
    figure: Figure,
) -> None:
    axes = ground.axes(figure)
    numbers = np.nan_to_num(np.asarray(values, float))
    if numbers.any():
        fills = colour_key(axes, numbers[numbers > 0], legend, write, ramp)(numbers)
        fills[numbers == 0] = to_rgba(LAND)
        axes.collections[0].set(facecolor=fills, edgecolor="white")


def _routes(ground: Ground, result: Result, figure: Figure) -> None:
    axes = ground.axes(figure)
    ground.backdrop(axes)
    routes = result.transmissions.nlargest(MOST_ARROWS, "count")
    start, end = (
        ground.points(result.network.farms.numbers(routes[side].tolist(), side))
        for side in ("origin", "destination")
    )
    local = (routes["route"] == "local").to_numpy()
    key = _arrows(axes, start, end, routes["count"].to_numpy(), RED, dashed=local)
    if local.any():
        key.append(Line2D([], [], color=RED, linestyle=":", label=tr("Local spread")))
    _legend(axes, key, tr("Transmissions"))


def _flows(
    ground: Ground, network: Network, municipalities: Municipalities, figure: Figure
) -> None:
    axes = ground.axes(figure)
    flows = municipal_flows(network, municipalities)
    by, unit = ("animals", tr("Animals")) if "animals" in flows else ("gtas", tr("GTAs"))
    centres = np.column_stack([municipalities.longitude, municipalities.latitude])
    between = strongest(flows, by, MOST_ARROWS)
    start, end = (centres[municipalities.positions(between[s])] for s in ("origin", "destination"))
    key = _arrows(axes, start, end, between[by].to_numpy(), BLUE)
    within = flows[flows["origin"] == flows["destination"]]
    if len(within):
        look = {"color": "#e69f0066", "linewidths": 0.5, "edgecolors": "#b87f00"}
        largest = within[by].max()
        circles = centres[municipalities.positions(within["origin"])]
        axes.scatter(*circles.T, s=400 * within[by] / largest, zorder=4, **look)
        label = tr("{count} within a municipality").format(count=number(largest))
        key.append(axes.scatter([], [], s=400, label=label, **look))
    _legend(axes, key, unit)


def _components(ground: Ground, highlights: Sequence[Highlight], figure: Figure) -> None:
    axes = ground.axes(figure)
    ground.backdrop(axes)
    for highlight, label in by_component(highlights):
        points = ground.points(highlight.farms)
        size = max(ground.dot_size, min(40, 4_000 / len(points)))
        axes.scatter(*points.T, s=size, color=highlight.colour, linewidths=0, label=fill(label, 70))
    legend_below(axes)


def _contacts(ground: Ground, trace: Trace, figure: Figure) -> None:
    axes = ground.axes(figure)
    ground.backdrop(axes)
    sides = (
        ("in", tr("Could have infected it"), BLUE),
        ("out", tr("Could have been infected by it"), RED),
    )
    for direction, label, shade in sides:
        links = trace.gtas[trace.gtas["direction"] == direction]
        if links.empty:
            continue
        links = links.drop_duplicates(["origin", "destination"]).head(MOST_LINES)
        lines = np.stack([ground.points(links["origin"]), ground.points(links["destination"])], 1)
        faint = min(0.7, 6 / np.sqrt(len(lines) + 1))
        axes.add_collection(LineCollection(lines, colors=shade, linewidths=0.6, alpha=faint))
        contacts = trace.contacts[trace.contacts["direction"] == direction]
        sizes = 0.7 * ground.dot_size + 45 / contacts["steps"].to_numpy() ** 2
        points = ground.points(contacts["farm"])
        axes.scatter(*points.T, s=sizes, color=shade, linewidths=0, label=label, zorder=3)
    star = {"marker": "*", "color": "#ffd92f", "edgecolors": INK, "s": 200, "zorder": 4}
    axes.scatter(*ground.points([trace.farm]).T, label=plain(trace.settings.farm), **star)
    legend_below(axes, ncols=3)


def _arrows(
    axes: Axes, start: Degrees, end: Degrees, amount: NDArray[Any], shade: str, dashed: Any = False
) -> list[Any]:
    """Curved arrows, as wide as their amounts, and the entries of their key."""
    if not len(amount):
        return []
    width = 0.3 + 3 * amount / amount.max()
    drawn = np.isfinite(end - start).all(axis=1) & (start != end).any(axis=1)
    for row in np.flatnonzero(drawn)[::-1]:
        arrow = FancyArrowPatch(
            start[row],
            end[row],
            arrowstyle="-|>",
            connectionstyle="arc3,rad=0.15",
            mutation_scale=5 + 2 * width[row],
            shrinkA=0,
            shrinkB=1,
            linewidth=width[row],
            linestyle=":" if np.broadcast_to(dashed, len(amount))[row] else "-",
            color=shade,
            alpha=0.7,
            zorder=3,
        )
        axes.add_artist(arrow)
    ends = {amount[row]: width[row] for row in (amount.argmax(), amount.argmin())}
    return [Line2D([], [], color=shade, lw=wide, label=number(n)) for n, wide in ends.items()]


def _legend(axes: Axes, key: list[Any], title: str) -> None:
    if key:
        legend_below(axes, handles=key, title=title, ncols=len(key), handleheight=2)
