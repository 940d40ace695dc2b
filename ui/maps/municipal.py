"""The layers by municipality: flows, density of farms, and risk."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...core.clean_network import Network
from ...core.language import tr
from ...core.text import percent
from ...core.trade.flows import by_municipality, municipal_flows, strongest
from ...core.trade.municipalities import Municipalities
from .parts.classes import count_classes, even_classes, largest_of
from .parts.plan import LayerPlan
from .parts.shapes import lines, points, polygons
from .parts.style import GREENS, Marker, Style, graduated, graduated_areas, graduated_arrows

FLOWS = ("municipal_flows", "internal_flows")
DENSITY = "farm_density"
RISK = "municipal_risk"


@dataclass(frozen=True)
class FlowChoice:
    """Which flows between municipalities to draw."""

    by: str = "animals"  # or "gtas", which also stands in where quantities are unknown
    purposes: tuple[str, ...] = ()  # none is all
    most: int = 100


def municipal_plans(
    network: Network, municipalities: Municipalities, risk: NDArray[np.float64] | None = None
) -> list[LayerPlan]:
    """Every map by municipality, unticked. The top layer first."""
    table = by_municipality(network, municipalities, risk)
    plans = flow_plans(network, municipalities, FlowChoice())
    if risk is not None:
        title = tr("By municipality: a farm's average chance of infection")
        style = graduated_areas("mean_risk", even_classes(table["mean_risk"], percent))
        plans.append(_shaded(RISK, title, table, style, municipalities))
    style = graduated_areas("farms_per_km2", even_classes(table["farms_per_km2"]), GREENS)
    return [*plans, _shaded(DENSITY, tr("Farms per km²"), table, style, municipalities)]


def flow_plans(
    network: Network, municipalities: Municipalities, choice: FlowChoice
) -> list[LayerPlan]:
    """Arrows for the largest flows between municipalities, and circles for those within one."""
    flows = municipal_flows(network, municipalities, choice.purposes)
    by = choice.by if choice.by in flows else "gtas"
    between, within = {
        "animals": (
            tr("Between municipalities: animals moved"),
            tr("Within a municipality: animals moved"),
        ),
        "gtas": (tr("Between municipalities: GTAs"), tr("Within a municipality: GTAs")),
    }[by]
    inside = flows["origin"] == flows["destination"]
    drawn = strongest(flows, by, choice.most)
    remarks = [", ".join(choice.purposes)] if choice.purposes else []
    if len(drawn) < (total := int((~inside).sum())):
        remarks.append(largest_of(len(drawn), total))
    if remarks:
        between = f"{between} ({'; '.join(remarks)})"
    return [
        _between(between, drawn, by, municipalities),
        _within(within, flows[inside], by, municipalities),
    ]


def _between(title: str, flows: pd.DataFrame, by: str, where: Municipalities) -> LayerPlan:
    start, end = where.positions(flows["origin"]), where.positions(flows["destination"])
    table = flows.assign(origin_name=where.name[start], destination_name=where.name[end])
    x, y = where.longitude, where.latitude
    shapes = lines(x[start], y[start], x[end], y[end], bend=0.25)
    style = graduated_arrows(by, count_classes(flows[by]), "#1d4e89", widths=(0.25, 1.2))
    return LayerPlan(FLOWS[0], title, table, shapes, style, visible=False)


def _within(title: str, flows: pd.DataFrame, by: str, where: Municipalities) -> LayerPlan:
    at = where.positions(flows["origin"])
    table = flows.drop(columns="destination").rename(columns={"origin": "geocode"})
    table.insert(1, "name", where.name[at])
    style = graduated(
        by, count_classes(flows[by]), lambda strength, _: Marker("#fdb863", 1.5 + 4 * strength**1.5)
    )
    shapes = points(where.longitude[at], where.latitude[at])
    return LayerPlan(FLOWS[1], title, table, shapes, style, visible=False)


def _shaded(
    name: str, title: str, table: pd.DataFrame, style: Style, where: Municipalities
) -> LayerPlan:
    shapes = polygons(where.rings)
    return LayerPlan(name, title, table, shapes, style, visible=False)
