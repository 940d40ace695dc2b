"""The order of a day's trades where they form cycles, as to a fair and back."""

from __future__ import annotations

import heapq
from collections import Counter, defaultdict

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ...progress import Progress
from .herds import herds_between
from .permits import Permits


class Tangle:
    """Trades in cycles, and those that wait for them. `ready`, `held` and `lacking` follow along.

    A farm sends once all its arrivals are in. Where every farm of a cycle is waiting, those that
    already hold the animals go first, in the order of their codes. If none does, the farm that
    lacks fewest is given them.
    """

    def __init__(
        self,
        trades: Permits,
        ready: NDArray[np.int32],
        held: NDArray[np.int64] | None,
        lacking: NDArray[np.int64],
    ) -> None:
        self._origin: list[int] = trades.origin.tolist()
        self._destination: list[int] = trades.destination.tolist()
        self._quantity: list[int] = trades.quantity.tolist()
        self._source, self._target = (ends.tolist() for ends in herds_between(trades, lacking))
        self._ready, self._lacking = ready, lacking.ravel()
        self._held = None if held is None else held.ravel()
        self._waves = [0] * len(trades)
        self._awaited = Counter(self._destination)
        self._open: dict[int, int] = {}  # the first wave after all that a farm has sent
        self._unsent: dict[int, list[int]] = defaultdict(list)
        self._changed: set[int] = set()
        for trade, origin in enumerate(self._origin):
            self._unsent[origin].append(trade)

    def untangle(self, progress: Progress) -> list[int]:
        """The wave of each trade."""
        graph = nx.DiGraph()
        graph.add_edges_from(
            pair for pair in zip(self._origin, self._destination) if pair[1] in self._unsent
        )
        graph.add_nodes_from(self._unsent)
        # Tarjan's search finishes a component only after all those that it sends to.
        for farms in reversed(list(nx.strongly_connected_components(graph))):
            progress.check()
            if len(farms) > 1:
                self._go_round(farms, progress)
            else:
                self._release(min(farms), farms)
        return self._waves

    def _go_round(self, cycle: set[int], progress: Progress) -> None:
        self._changed = set(cycle)
        short: list[tuple[int, int]] = []  # a heap of (animals lacking, farm), some out of date
        while self._changed or short:
            progress.check()
            needs = [(self._lack(farm, cycle)[0], farm) for farm in sorted(self._changed)]
            self._changed = set()
            holders = [farm for lack, farm in needs if lack == 0]
            for lack, farm in needs:
                if lack:
                    heapq.heappush(short, (lack, farm))
            if not holders and short and self._held is not None:
                lack, farm = heapq.heappop(short)
                still, herd = self._lack(farm, cycle)
                if lack == still:
                    self._held[herd] += lack
                    self._lacking[herd] += lack
                    holders = [farm]
            for farm in holders:
                self._go_first(farm, cycle)

    def _lack(self, farm: int, cycle: set[int]) -> tuple[int | None, int]:
        """The least that a farm lacks for a cycle's trade, if one is left, and in which herd."""
        trades = [trade for trade in self._unsent[farm] if self._destination[trade] in cycle]
        lacks = [(self._lack_for(trade), self._source[trade]) for trade in trades]
        return min(lacks) if lacks else (None, 0)

    def _lack_for(self, trade: int) -> int:
        if self._held is None:
            return 0
        return max(0, self._quantity[trade] - int(self._held[self._source[trade]]))

    def _go_first(self, farm: int, cycle: set[int]) -> None:
        trades, self._unsent[farm] = self._unsent[farm], []
        freed = []
        for trade in trades:
            if self._lack_for(trade) or self._destination[trade] not in cycle:
                self._unsent[farm].append(trade)
            elif self._send(trade, cycle):
                freed.append(self._destination[trade])
        self._changed.add(farm)
        for other in freed:
            self._release(other, cycle)

    def _release(self, farm: int, cycle: set[int]) -> None:
        """Send all that a farm has left to send, and go on with those that waited only for it."""
        free = [farm]
        while free:
            for trade in self._unsent.pop(free.pop(), ()):
                if self._send(trade, cycle):
                    free.append(self._destination[trade])

    def _send(self, trade: int, cycle: set[int]) -> bool:
        """Give a trade its wave. Say whether it was the last arrival of a farm in the cycle."""
        origin, destination = self._origin[trade], self._destination[trade]
        wave = self._waves[trade] = max(int(self._ready[origin]), self._open.get(destination, 0))
        self._ready[destination] = max(self._ready[destination], wave + 1)
        self._open[origin] = max(self._open.get(origin, 0), wave + 1)
        if self._held is not None:
            self._held[self._source[trade]] -= self._quantity[trade]
            self._held[self._target[trade]] += self._quantity[trade]
        self._awaited[destination] -= 1
        if destination not in cycle:
            return False
        self._changed.add(destination)
        return not self._awaited[destination]
