"""How many farms can reach each farm: one sweep over the days, with a bit set per farm.

Bit i of a farm's set says that sender i has reached it. The sets are Python integers, which
cost nothing while empty, and cannot change, so that keeping a day's start needs no copy.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import networkx as nx
import numpy as np

from ...progress import Progress
from ..graph import Numbers, Trades

MOST_BITS = 2**31  # in all the sets at once: past this, the senders take turns

# Python 3.9 has no int.bit_count.
_count_bits: Callable[[int], int] = getattr(int, "bit_count", lambda bits: bin(bits).count("1"))


class _Day(NamedTuple):
    origins: list[int]
    destinations: list[int]
    relays: list[tuple[int, int]]  # links that pass on what arrives the same day


def ingoing_chain(trades: Trades, progress: Progress) -> Numbers:
    """Farms that reach each farm on dates that never decrease."""
    return _reached_by(trades, _days(trades, same_day=True), np.arange(trades.farms), progress)


def outgoing_chain(trades: Trades, progress: Progress) -> Numbers:
    """Farms that each farm reaches on dates that never decrease."""
    return ingoing_chain(trades.backwards(), progress)


def dynamic_neighbourhood(trades: Trades, progress: Progress) -> Numbers:
    """Farms that reach each farm on strictly increasing dates."""
    return _reached_by(trades, _days(trades, same_day=False), np.arange(trades.farms), progress)


def static_neighbourhood(trades: Trades, progress: Progress) -> Numbers:
    """Farms that reach each farm, whatever the dates.

    Farms that all reach each other share a set. The links between such groups form no
    cycle, so each generation of groups can stand for a day.
    """
    groups = nx.condensation(trades.graph())
    progress.advance(0.5)
    holder = np.arange(trades.farms)
    leader = {group: min(members) for group, members in groups.nodes(data="members")}
    for group, members in groups.nodes(data="members"):
        holder[list(members)] = leader[group]
    days = []
    for generation in nx.topological_generations(groups):
        links = list(groups.out_edges(generation))
        days.append(_Day([leader[a] for a, _ in links], [leader[b] for _, b in links], []))
    return _reached_by(trades, days, holder, progress.part(0.5, 1))


def _days(trades: Trades, same_day: bool) -> list[_Day]:
    breaks = np.flatnonzero(np.diff(trades.day)) + 1
    days = []
    for senders, receivers in zip(
        np.split(trades.origin, breaks), np.split(trades.destination, breaks)
    ):
        origins, destinations = senders.tolist(), receivers.tolist()
        receive = set(destinations) if same_day else set()
        relays = [link for link in zip(origins, destinations) if link[0] in receive]
        days.append(_Day(origins, destinations, relays))
    return days


def _reached_by(trades: Trades, days: list[_Day], holder: Numbers, progress: Progress) -> Numbers:
    """`holder` names the farm that keeps each farm's set."""
    senders = np.unique(trades.origin)
    turn = max(1, MOST_BITS // max(1, len(trades.traders())))
    counts = np.zeros(trades.farms, np.int64)
    for first in range(0, len(senders), turn):
        sets = [0] * trades.farms
        taking_part = holder[senders[first : first + turn]].tolist()
        for bit, farm in enumerate(taking_part):
            sets[farm] |= 1 << bit
        for number, day in enumerate(days):
            progress.advance((first + len(taking_part) * number / len(days)) / len(senders))
            _pass_on(sets, day)
        counts += np.fromiter(map(_count_bits, sets), np.int64, trades.farms)
    counts = counts[holder]
    counts[senders] -= 1  # a farm never counts itself
    return counts


def _pass_on(sets: list[int], day: _Day) -> None:
    for carried, destination in zip([sets[origin] for origin in day.origins], day.destinations):
        if carried:
            sets[destination] |= carried
    # Arrivals come before departures, so only a cycle needs more than one pass that changes a set.
    changed = True
    while changed:
        changed = False
        for origin, destination in day.relays:
            joined = sets[destination] | sets[origin]
            if joined != sets[destination]:
                sets[destination], changed = joined, True
