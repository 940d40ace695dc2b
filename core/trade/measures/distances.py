"""The measures that need a search from every farm, and their estimates from a sample.

The senders are searched in a fixed random order. A search that reaches its allowance of work
stops, and those done so far are the sample. Work is counted in links followed, never in
seconds, so that every machine gives the same answer.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...arrays import expand
from ...parallel.batches import random_stream
from ...progress import Progress
from ..graph import Numbers, Trades
from ..journeys import Journeys

ALLOWANCE = 250_000_000  # links followed: about ten seconds
FEWEST_SAMPLED = 200
_STEP_WORK = 2_000  # what numpy's calls cost at each step, in links
_BATCH_WORK = 500_000
_BATCH_CELLS = 2**24  # sources searched at once, times the farms

Sums = NDArray[np.float64]


class Estimate(NamedTuple):
    """A value per farm, from the searches of `sampled` of the `senders`."""

    values: Sums
    sampled: int
    senders: int


def betweenness_and_closeness(
    trades: Trades, exact: bool, progress: Progress
) -> tuple[Estimate, Estimate]:
    """Both come from the same shortest paths, dates ignored."""
    paths = _ShortestPaths(trades)
    sampled, senders = _search_senders(trades, paths.search, exact, progress)
    return (
        Estimate(paths.through * (senders / max(sampled, 1)), sampled, senders),
        _with_direct_senders(trades, paths.nearness, sampled, senders),
    )


def weighted_neighbourhood(trades: Trades, exact: bool, progress: Progress) -> Estimate:
    """The sum of 1/(fewest movements on strictly increasing dates) from every other farm."""
    journeys = Journeys(trades, same_day=False, most_sources=_most_sources(trades))
    nearness = np.zeros(trades.farms)

    def search(sources: Numbers) -> int:
        work = 0
        for steps, step in enumerate(journeys.steps(sources), 1):
            if steps > 1:
                _add(nearness, step.farms, np.full(len(step.farms), 1 / steps))
            work += 3 * len(step.gtas) + _STEP_WORK  # with dates, a link costs thrice as much
        return work

    return _with_direct_senders(trades, nearness, *_search_senders(trades, search, exact, progress))


def _with_direct_senders(trades: Trades, farther: Sums, sampled: int, senders: int) -> Estimate:
    """Direct senders weigh most and are known without a search, so they are never estimated."""
    direct = trades.per_farm(trades.pairs()[1])
    return Estimate(direct + farther * (senders / max(sampled, 1)), sampled, senders)


def _add(sums: Sums, farms: Numbers, values: Sums) -> None:
    """Before numpy 1.25, `add.at` is only the faster way for few values."""
    if 30 * len(farms) < len(sums):
        np.add.at(sums, farms, values)
    else:
        sums += np.bincount(farms, values, len(sums))


def _most_sources(trades: Trades) -> int:
    return min(trades.farms, max(1, _BATCH_CELLS // trades.farms))


def _search_senders(
    trades: Trades, search: Callable[[Numbers], int], exact: bool, progress: Progress
) -> tuple[int, int]:
    """How many senders were searched, and how many there are. `search` returns its work."""
    senders = random_stream(0).permutation(np.unique(trades.origin))
    done = work = 0
    while done < len(senders) and (exact or work < ALLOWANCE or done < FEWEST_SAMPLED):
        size = min(_BATCH_WORK * done // max(work, 1), done, _most_sources(trades))
        sources = senders[done : done + max(size, 1)]
        work += search(sources)
        done += len(sources)
        allowed = 0 if exact else min(work / ALLOWANCE, done / FEWEST_SAMPLED, 1)
        progress.advance(max(done / len(senders), allowed))
    return done, len(senders)


class _Level(NamedTuple):
    """The (source, farm) pairs at one distance, and the links that lead to them."""

    pair: Numbers
    paths: Sums  # shortest paths to each pair
    parent: Numbers  # for each link, a position in the level before
    child: Numbers  # and one in this level


class _ShortestPaths:
    """Brandes's algorithm, a whole level of many sources' searches at a time."""

    def __init__(self, trades: Trades) -> None:
        origin, self._destination = trades.pairs()
        self._farms = trades.farms
        self._links = trades.per_farm(origin)
        self._first_link = np.cumsum(self._links) - self._links
        self._mark = np.full(_most_sources(trades) * trades.farms, -1, np.int32)  # -1 until reached
        self.through = np.zeros(trades.farms)
        self.nearness = np.zeros(trades.farms)  # from 2 links away and farther

    def search(self, sources: Numbers) -> int:
        pair = np.arange(len(sources)) * self._farms + sources
        self._mark[pair] = 0
        levels = [_Level(pair, np.ones(len(pair)), pair[:0], pair[:0])]
        work = 0
        while len(levels[-1].pair):
            level, links = self._next(levels[-1])
            levels.append(level)
            work += links + 2 * len(level.pair) + _STEP_WORK
        self._credit(levels)
        for level in levels:
            self._mark[level.pair] = -1
        return work

    def _next(self, level: _Level) -> tuple[_Level, int]:
        farm = level.pair % self._farms
        parent, links = expand(self._first_link[farm], self._links[farm])
        reached = (level.pair - farm)[parent] + self._destination[links]
        new = np.flatnonzero(self._mark[reached] < 0)
        reached, parent = reached[new], parent[new]
        # One of the links to a pair leaves its number there, which finds repeats without a sort.
        number = np.arange(len(reached), dtype=np.int32)
        self._mark[reached] = number
        winner = self._mark[reached]
        won = winner == number
        child = (np.cumsum(won) - 1)[winner]
        paths = np.bincount(child, level.paths[parent]).astype(np.float64, copy=False)
        return _Level(reached[won], paths, parent, child), len(links)

    def _credit(self, levels: list[_Level]) -> None:
        dependency = np.zeros(0)
        for distance in range(len(levels) - 2, 0, -1):
            level, after = levels[distance], levels[distance + 1]
            per_path = ((1 + dependency) / after.paths)[after.child]
            dependency = level.paths * np.bincount(after.parent, per_path, len(level.pair))
            farm = level.pair % self._farms
            _add(self.through, farm, dependency)
            if distance > 1:
                _add(self.nearness, farm, np.full(len(farm), 1 / distance))
