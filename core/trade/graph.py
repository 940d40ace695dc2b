"""Who traded with whom, and on which days: the network as the measures see it."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ..clean_network import Network

Numbers = NDArray[np.int64]


@dataclass(frozen=True)
class Trades:
    """GTAs between farms, in the order in which they happen."""

    farms: int
    day: Numbers
    origin: Numbers
    destination: Numbers

    @classmethod
    def of(cls, network: Network) -> Trades:
        """The network's movements from one farm to another."""
        trades = network.movements.trades()
        columns = (trades.day, trades.origin, trades.destination)
        return cls(len(network.farms), *(column.astype(np.int64) for column in columns))

    def backwards(self) -> Trades:
        """The same GTAs with time and direction reversed: who reaches becomes who is reached."""
        day = self.day.max(initial=0) - self.day
        return Trades(self.farms, day[::-1], self.destination[::-1], self.origin[::-1])

    def pairs(self) -> tuple[Numbers, Numbers]:
        """Each distinct origin and destination, sorted by origin."""
        return np.divmod(np.unique(self.origin * self.farms + self.destination), self.farms)

    def traders(self) -> Numbers:
        """The farms that send or receive, in order."""
        return np.union1d(self.origin, self.destination)

    def graph(self, kind: type[nx.Graph] = nx.DiGraph) -> nx.Graph:
        """The farms that trade, with a link for each pair."""
        origin, destination = self.pairs()
        graph = kind()
        graph.add_edges_from(zip(origin.tolist(), destination.tolist()))
        return graph

    def per_farm(self, farm: Numbers) -> Numbers:
        """How often each farm occurs in `farm`."""
        return np.bincount(farm, minlength=self.farms)


def components(trades: Trades) -> Numbers:
    """Each farm's weak component, from 1 by falling size, and then by its first farm."""
    first_farm = np.arange(trades.farms)
    for members in nx.connected_components(trades.graph(nx.Graph)):
        first_farm[list(members)] = min(members)
    by_size = np.argsort(-trades.per_farm(first_farm), kind="stable")
    return np.argsort(by_size)[first_farm] + 1
