"""The measures of a farm's place in the trade network, by name."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Network
from ...errors import InputError
from ...language import tr, tr_later
from ...progress import Progress
from ..graph import Numbers, Trades, components
from . import chains, distances
from .distances import Estimate


class Surveyor:
    """Takes the measures of one network, and keeps the work that they share."""

    def __init__(self, network: Network, exact: bool = False) -> None:
        self.network = network
        self.exact = exact
        self.trades = Trades.of(network)
        self.estimates: dict[str, Estimate] = {}  # the measures taken from a sample
        self._paths: tuple[Estimate, Estimate] | None = None

    def take(self, name: str, progress: Progress) -> NDArray[Any]:
        """One measure, for every farm."""
        check_measurable(self.network, name)
        taken = MEASURES[name].take(self, progress)
        progress.advance(1)
        if not isinstance(taken, Estimate):
            return taken
        if taken.sampled < taken.senders:
            self.estimates[name] = taken
        # Sums that differ only by the order of their terms must rank as ties.
        return np.round(taken.values, 9)

    def paths(self, progress: Progress) -> tuple[Estimate, Estimate]:
        """Betweenness and closeness."""
        if self._paths is None:
            self._paths = distances.betweenness_and_closeness(self.trades, self.exact, progress)
        return self._paths

    def animals(self, farm: Numbers) -> Numbers:
        """The head on the trades, summed for each trade's `farm`."""
        quantity = self.network.movements.trades().quantity
        return np.bincount(farm, quantity, self.trades.farms).astype(np.int64)


@dataclass(frozen=True)
class NetworkMeasure:
    """A measure of a farm's place in the network. `label` and `meaning` go through `tr`."""

    label: str
    meaning: str
    take: Callable[[Surveyor, Progress], NDArray[Any] | Estimate]
    effort: int = 1  # its share of a progress bar
    needs_quantities: bool = False


MEASURES = {
    "gtas_in": NetworkMeasure(
        tr_later("GTAs received"),
        tr_later("The GTAs that it received from other farms."),
        lambda s, _: s.trades.per_farm(s.trades.destination),
    ),
    "gtas_out": NetworkMeasure(
        tr_later("GTAs sent"),
        tr_later("The GTAs that it sent to other farms."),
        lambda s, _: s.trades.per_farm(s.trades.origin),
    ),
    "in_degree": NetworkMeasure(
        tr_later("In-degree"),
        tr_later("The farms that it received from."),
        lambda s, _: s.trades.per_farm(s.trades.pairs()[1]),
    ),
    "out_degree": NetworkMeasure(
        tr_later("Out-degree"),
        tr_later("The farms that it sent to."),
        lambda s, _: s.trades.per_farm(s.trades.pairs()[0]),
    ),
    "animals_in": NetworkMeasure(
        tr_later("Animals received"),
        tr_later("The head that it received from other farms."),
        lambda s, _: s.animals(s.trades.destination),
        needs_quantities=True,
    ),
    "animals_out": NetworkMeasure(
        tr_later("Animals sent"),
        tr_later("The head that it sent to other farms."),
        lambda s, _: s.animals(s.trades.origin),
        needs_quantities=True,
    ),
    "betweenness": NetworkMeasure(
        tr_later("Betweenness"),
        tr_later("The shortest paths between other farms that pass through it."),
        lambda s, progress: s.paths(progress)[0],
        effort=100,
    ),
    "closeness": NetworkMeasure(
        tr_later("Closeness"),
        tr_later("The sum of 1/distance from every farm that can reach it."),
        lambda s, progress: s.paths(progress)[1],
        effort=10,
    ),
    "static_neighbourhood": NetworkMeasure(
        tr_later("Static neighbourhood"),
        tr_later("The farms that can reach it, whatever the dates."),
        lambda s, progress: chains.static_neighbourhood(s.trades, progress),
        effort=30,
    ),
    "dynamic_neighbourhood": NetworkMeasure(
        tr_later("Dynamic neighbourhood"),
        tr_later("The farms that can reach it, each movement on a later date than the one before."),
        lambda s, progress: chains.dynamic_neighbourhood(s.trades, progress),
        effort=15,
    ),
    "weighted_neighbourhood": NetworkMeasure(
        tr_later("Weighted neighbourhood"),
        tr_later("The dynamic neighbourhood, each farm weighted by 1/(fewest movements)."),
        lambda s, progress: distances.weighted_neighbourhood(s.trades, s.exact, progress),
        effort=100,
    ),
    "ingoing_chain": NetworkMeasure(
        tr_later("Ingoing contact chain"),
        tr_later("The farms that can reach it on dates that never decrease."),
        lambda s, progress: chains.ingoing_chain(s.trades, progress),
        effort=15,
    ),
    "outgoing_chain": NetworkMeasure(
        tr_later("Outgoing contact chain"),
        tr_later("The farms that it can reach on dates that never decrease."),
        lambda s, progress: chains.outgoing_chain(s.trades, progress),
        effort=15,
    ),
    "component": NetworkMeasure(
        tr_later("Component"),
        tr_later("Its group of farms linked by trade, numbered from the largest."),
        lambda s, _: components(s.trades),
        effort=10,
    ),
}


def measure(network: Network, name: str, progress: Progress | None = None) -> NDArray[Any]:
    """One value per farm. Where it is estimated, the estimate is the same every time."""
    return Surveyor(network).take(name, progress or Progress())


def measurable(network: Network) -> tuple[str, ...]:
    """The measures that the data supports."""
    return tuple(
        name for name, m in MEASURES.items() if network.has_quantities or not m.needs_quantities
    )


def check_measurable(network: Network, name: str) -> None:
    """Refuse a measure that the data cannot support."""
    if MEASURES[name].needs_quantities and not network.has_quantities:
        message = tr(
            "The measure {name} needs the number of animals on each GTA. "
            "Name the quantity column, or choose another measure."
        )
        raise InputError(message.format(name=name))
