"""The outbreaks that watched farms would catch: choosing the farms, and measuring a choice."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ...arrays import Integers, expand
from ...engine.herds import Herds
from ...progress import Progress
from ...simulation.observer import Observer
from ..intervals import Shares

MOST_INFECTIONS = 50_000_000  # held at once for the choice, at 4 bytes each
_NO_FARMS = np.zeros(0, np.intp)


def _outbreaks(herds: Herds, index_farms: Integers) -> tuple[Integers, Integers]:
    """Of the runs that spread beyond their index: the size of each, and their farms in turn.

    `index_farms` are those named as the start of every run. They are left out of the outbreaks.
    """
    ever = herds.ever_infected
    run, farm = herds.run[ever], herds.farm[ever]
    fewest = 2
    if len(index_farms):
        beyond = ~np.isin(farm, index_farms)
        run, farm, fewest = run[beyond], farm[beyond], 1
    sizes = np.bincount(run)
    spread = sizes[run] >= fewest
    in_turn = farm[spread][run[spread].argsort(kind="stable")]
    return sizes[sizes >= fewest], in_turn.astype(np.int32)


class Outbreaks(Observer):
    """The farms of every run that spreads."""

    def __init__(self, index_farms: Integers = _NO_FARMS) -> None:
        self._index_farms = index_farms
        self.runs = 0
        self.parts: list[tuple[Integers, Integers]] = []

    def finish(self, herds: Herds) -> None:
        self.runs += len(herds.runs)
        self.parts.append(_outbreaks(herds, self._index_farms))


@dataclass(frozen=True)
class Choice:
    """The sentinels, in the order in which they were chosen, and what that order rests on."""

    farms: Integers
    useful: int  # the first so many each caught an outbreak that the earlier ones missed
    runs: int
    outbreaks: int


def choose(
    batches: Iterable[Outbreaks], eligible: Integers, count: int, farms: int, progress: Progress
) -> Choice:
    """The sentinels, chosen greedily: each farm catches the most outbreaks that the earlier miss.

    Ties go to the farm that is infected most often, and then to the lowest code.
    """
    runs = held = 0
    parts: list[tuple[Integers, Integers]] = []
    for batch in batches:
        runs, parts = runs + batch.runs, parts + batch.parts
        held += sum(len(infected) for _, infected in batch.parts)
        if held > MOST_INFECTIONS:
            break
    sizes, infected = (np.concatenate(column) for column in zip(*parts))
    del parts
    outbreaks, ends = len(sizes), sizes.cumsum()
    gain = np.bincount(infected, minlength=farms)
    waiting = eligible[np.argsort(-gain[eligible], kind="stable")]
    missed, chosen, useful = np.ones(outbreaks, bool), [], 0
    for _ in range(min(count, len(eligible))):
        progress.check()
        position = gain[waiting].argmax()
        chosen.append(waiting[position])
        waiting = np.delete(waiting, position)
        if gain[chosen[-1]]:
            useful += 1
            caught = ends.searchsorted((infected == chosen[-1]).nonzero()[0], "right")
            caught = caught[missed[caught]]
            missed[caught] = False
            if 4 * sizes[caught].sum() > len(infected):  # cheaper to keep and count what is left
                infected, sizes = infected[np.repeat(missed, sizes)], sizes[missed]
                ends, missed = sizes.cumsum(), missed[missed]
                gain = np.bincount(infected, minlength=farms)
            else:
                _, members = expand(ends[caught] - sizes[caught], sizes[caught])
                gain -= np.bincount(infected[members], minlength=farms)
    return Choice(np.array(chosen, np.intp), useful, runs, outbreaks)


class Catches(Observer):
    """For each ranking of farms, the outbreaks that each of its farms is the first to catch."""

    def __init__(
        self, rankings: Mapping[str, Integers], eligible: Integers, index_farms: Integers
    ) -> None:
        self._rankings, self._eligible, self._index_farms = rankings, eligible, index_farms
        self.first = {name: np.zeros(len(farms), np.int64) for name, farms in rankings.items()}
        self.eligible_infected: list[Integers] = []  # in each outbreak

    def finish(self, herds: Herds) -> None:
        sizes, infected = _outbreaks(herds, self._index_farms)
        if not len(sizes):
            return
        starts, rank = sizes.cumsum() - sizes, np.zeros(len(herds.untouched.herd), np.int32)
        rank[self._eligible] = 1
        self.eligible_infected.append(np.add.reduceat(rank[infected], starts))
        for name, farms in self._rankings.items():
            rank[:] = len(farms)
            rank[farms] = np.arange(len(farms))
            first = np.minimum.reduceat(rank[infected], starts)
            self.first[name] += np.bincount(first, minlength=len(farms) + 1)[:-1]


def random_coverage(eligible_infected: Integers, eligible: int, count: int) -> Shares:
    """The mean coverage of all the ways to pick 1, 2, … `count` of the eligible farms."""
    infected, outbreaks = np.unique(eligible_infected, return_counts=True)
    missed, coverage = outbreaks / outbreaks.sum(), []
    for picked in range(count):
        missed = missed * np.maximum(1 - infected / (eligible - picked), 0)
        coverage.append(1 - missed.sum())
    return np.clip(coverage, 0, 1)
