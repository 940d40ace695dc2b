"""The layers of the trade network: its measures, its GTAs and its highlighted components."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...core.analysis.highlights import highlights
from ...core.analysis.measured import Measures
from ...core.analysis.measures import MEASURES
from ...core.intake.network import Network
from ...core.language import tr
from .classes import amount_classes, count_classes, crowded
from .places import Places
from .plan import LayerPlan, Style
from .styles import BLUES, Category, categories, graduated_arrows, graduated_points
from .symbols import marker

MEASURES_LAYER = "measures"
GTA_FLOWS = "gta_flows"
COMPONENTS = "components"


def network_plans(measures: Measures, places: Places) -> list[LayerPlan]:
    """The top layer first."""
    return [
        measures_plan(measures, places),
        *component_plans(measures.network, places, visible=False),
        gta_flow_plan(measures.network, places),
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
    return tr(MEASURES[name].label), graduated_points(name, bands, BLUES)


def measures_plan(measures: Measures, places: Places, visible: bool = True) -> LayerPlan:
    """Every farm, with every measure."""
    title, style = measure_look(measures, drawable_measures(measures)[0])
    farms = np.arange(len(measures.farms))
    return places.farm_plan(MEASURES_LAYER, title, farms, measures.farms, style, visible)


def gta_flow_plan(network: Network, places: Places, visible: bool = True) -> LayerPlan:
    """An arrow for each pair of farms that traded: by head, or by GTAs where heads are unknown."""
    trades = network.movements.trades()
    ends = {"origin": trades.origin, "destination": trades.destination}
    gtas = pd.DataFrame({**ends, "gtas": 1, "animals": trades.quantity})
    flows = gtas.groupby(list(ends), as_index=False).sum()
    column, title = "animals", tr("Animals moved between farms")
    if not network.has_quantities:
        flows = flows.drop(columns="animals")
        column, title = "gtas", tr("GTAs between farms")
    bands = count_classes(flows[column])
    style = graduated_arrows(column, bands, "#8c6d46", hidden=crowded(flows[column], bands))
    return places.link_plan(
        GTA_FLOWS, title, flows["origin"], flows["destination"], flows, style, visible
    )


def component_plans(
    network: Network, places: Places, risk: NDArray[np.float64] | None = None, visible: bool = True
) -> list[LayerPlan]:
    """The farms of the highlighted components, in their colours.

    One component may earn several highlights: their markers then lie one inside the other.
    """
    found = highlights(network, risk)
    if not found:
        return []
    entries = []
    for rank, highlight in enumerate(found):
        earlier = sum(other.component == highlight.component for other in found[:rank])
        symbol = partial(marker, highlight.colour, 1.8 + 0.9 * earlier)
        entries.append(Category(highlight.name, highlight.label, symbol))
    sizes = [len(highlight.farms) for highlight in found]
    table = pd.DataFrame(
        {
            "highlight": np.repeat([highlight.name for highlight in found], sizes),
            "component": np.repeat([highlight.component for highlight in found], sizes),
        }
    )
    farms = np.concatenate([highlight.farms for highlight in found])
    title = tr("Groups of farms linked by trade")
    style = categories("highlight", entries)
    return [places.farm_plan(COMPONENTS, title, farms, table, style, visible)]
