"""The layers of the trade network: its measures, its GTAs and its highlighted components."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...core.clean_network import Network
from ...core.language import tr
from ...core.trade.measures.catalogue import MEASURES
from ...core.trade.measures.highlights import by_component, highlights
from ...core.trade.measures.outcome import Measures
from .parts.backdrop import MOST_DOTS
from .parts.cells import MOST_POINTS, with_cells
from .parts.classes import (
    MOST_ARROWS,
    MOST_CLASSES,
    amount_classes,
    count_classes,
    crowded,
    even_classes,
    largest_of,
)
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import BLUES, Arrow, Entry, Marker, Style, graduated_arrows, graduated_points

MEASURES_LAYER = "measures"
GTA_FLOWS = "gta_flows"
COMPONENTS = ("components", "component_links")
# A year of a large state has 300,000 pairs of farms: slow to build, and too many to tell apart.
MOST_LINKS = 30_000


def network_plans(measures: Measures, places: FarmPoints) -> list[LayerPlan]:
    """The top layer first."""
    return [
        *measures_plans(measures, places),
        gta_flow_plan(measures.network, places),
        *component_plans(measures.network, places),
    ]


def drawable_measures(measures: Measures) -> list[str]:
    """The measures that have an order, with the one that the map starts from first."""
    names = [name for name in measures.names if name != "component"] or list(measures.names)
    return sorted(names, key=lambda name: name != "dynamic_neighbourhood")


def measure_look(measures: Measures, name: str) -> tuple[str, Style]:
    """The title and style of the layer of measures, when it shows one of them."""
    values = measures.farms[name]
    whole = pd.api.types.is_integer_dtype(values)
    bands = count_classes(values) if whole else amount_classes(values)
    if len(bands) == MOST_CLASSES and (values > bands[-1].low).mean() > 1 / 3:
        bands = even_classes(values)  # over months, most farms come to reach most others
    return tr(MEASURES[name].label), graduated_points(values, bands, BLUES)


def measures_plans(
    measures: Measures, places: FarmPoints, visible: bool = True, name: str = ""
) -> list[LayerPlan]:
    """Every farm with every measure, coloured by one of them; and cells, for a state's farms."""
    title, style = measure_look(measures, name or drawable_measures(measures)[0])
    farms = np.arange(len(measures.farms))
    plan = places.farm_plan(MEASURES_LAYER, title, farms, measures.farms, style, visible)
    by_cell = tr("{measure}: the highest in each square of {km} km").replace("{measure}", title)
    return with_cells(plan, by_cell, "max", even_classes, BLUES, most=MOST_DOTS)


def gta_flow_plan(network: Network, places: FarmPoints) -> LayerPlan:
    """An arrow for each pair of farms that traded: by head, or by GTAs where heads are unknown."""
    flows = _flows(network)
    column, title = "gtas", tr("Between farms: GTAs")
    if network.has_quantities:
        column, title = "animals", tr("Between farms: animals moved")
    if len(flows) > MOST_LINKS:
        title = f"{title} ({largest_of(MOST_LINKS, len(flows))})"
        flows = flows.nlargest(MOST_LINKS, column)
    bands = count_classes(flows[column], MOST_ARROWS)
    style = graduated_arrows(column, bands, "#8c6d46", hidden=crowded(flows[column], bands))
    return places.link_plan(
        GTA_FLOWS, title, flows["origin"], flows["destination"], flows, style, visible=False
    )


def component_plans(
    network: Network, places: FarmPoints, risk: NDArray[np.float64] | None = None
) -> list[LayerPlan]:
    """The farms of the highlighted components, and the links between them, in their colours.

    A component that earns several highlights takes the first one's colour.
    """
    earned = by_component(highlights(network, risk), "\n= ")
    if not earned:
        return []
    of_farm = np.zeros(len(network.farms), int)
    dots, links = [], []
    for first, label in reversed(earned):  # the largest goes underneath
        of_farm[first.farms] = component = first.component
        large = len(first.farms) > MOST_ARROWS
        size = max(0.6, min(1.3, 8 / len(first.farms) ** 0.25)) if large else 2.4
        dots.append(Entry(component, label, Marker(first.colour, size)))
        look = (0.1, False, 0.2) if large else (0.3, False, 0.8)
        legible = len(first.farms) <= MOST_POINTS
        links.append(Entry(component, label, Arrow(first.colour, *look), legible))
    farms = np.flatnonzero(of_farm)
    flows = _flows(network)
    flows = flows.assign(component=of_farm.take(flows["origin"]))
    drawn = flows.groupby("component")["gtas"].transform("size") <= MOST_LINKS
    flows = flows[drawn & (flows["component"] > 0)]
    return [
        places.farm_plan(
            COMPONENTS[0],
            tr("Groups of farms linked by trade"),
            farms,
            pd.DataFrame({"component": of_farm[farms]}),
            Style(dots, "component"),
            visible=False,
        ),
        places.link_plan(
            COMPONENTS[1],
            tr("Trade within those groups"),
            flows["origin"],
            flows["destination"],
            flows,
            Style(links, "component"),
            visible=False,
        ),
    ]


def _flows(network: Network) -> pd.DataFrame:
    trades = network.movements.trades()
    ends = {"origin": trades.origin, "destination": trades.destination}
    gtas = pd.DataFrame({**ends, "gtas": 1, "animals": trades.quantity})
    flows = gtas.groupby(list(ends), as_index=False).sum()
    return flows if network.has_quantities else flows.drop(columns="animals")
