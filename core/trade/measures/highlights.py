"""The three components that Pena's study highlights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...clean_network import Network
from ...language import tr
from ..graph import Numbers, Trades, components


@dataclass(frozen=True, eq=False)
class Highlight:
    """A component, and why it stands out. One component may do so for several reasons."""

    name: str
    label: str
    colour: str
    component: int
    farms: Numbers


def highlights(
    network: Network, risk: ArrayLike | None = None, component: ArrayLike | None = None
) -> list[Highlight]:
    """The largest component, that of the trader with the highest `risk`, and the busiest.

    `component` saves finding each farm's component again.
    """
    trades = network.movements.trades()
    if not len(trades):
        return []
    of_farm = components(Trades.of(network)) if component is None else np.asarray(component)

    def highlight(name: str, label: str, colour: str, number: int) -> Highlight:
        return Highlight(name, label, colour, int(number), np.flatnonzero(of_farm == number))

    found = [highlight("largest", tr("Largest component"), "#d7301f", 1)]
    traders = Trades.of(network).traders()
    at_risk = np.zeros(1) if risk is None else np.asarray(risk)[traders]
    if at_risk.max() > 0:
        label = tr("Component of the farm most at risk")
        found.append(
            highlight("most_at_risk", label, "#2171b5", of_farm[traders[at_risk.argmax()]])
        )
    flow = np.bincount(of_farm[trades.origin], trades.quantity)
    label = (
        tr("Component with the most animals moved")
        if network.has_quantities
        else tr("Component with the most GTAs")
    )
    return [*found, highlight("busiest", label, "#f59b00", int(flow.argmax()))]


def by_component(
    highlights: Sequence[Highlight], between: str = " · "
) -> list[tuple[Highlight, str]]:
    """The first highlight of each component, and all the reasons why it stands out."""
    together: dict[int, list[Highlight]] = {}
    for highlight in highlights:
        together.setdefault(highlight.component, []).append(highlight)
    return [(same[0], between.join(h.label for h in same)) for same in together.values()]
