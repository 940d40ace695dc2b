"""Animals taken at random from herds, without replacement.

Every draw here is hypergeometric. Taking a lot from several groups is done by halves: first how
many come from the first half of the groups, then the same within each half. That is the same law
as one group at a time, and an auction with a hundred GTAs takes seven draws, not a hundred.
"""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import Integers, group_sizes, group_starts

FEW = 12  # draws, which cost less one by one than numpy's checks of its arrays


def marked_among(marked: Integers, total: Integers, head: Integers, rng: Generator) -> Integers:
    """How many marked animals there are among `head` taken from `total`."""
    drawn = np.maximum(head + marked - total, 0)
    most = np.minimum(marked, head)
    # Many draws have only one possible answer, and numpy takes as long over those.
    free = (drawn < most).nonzero()[0]
    if len(free):
        # The law is symmetric in the marked and the lot, and numpy is quicker on small samples.
        sample, good = most[free], np.maximum(marked[free], head[free])
        bad = total[free] - good
        if len(free) > FEW:
            drawn[free] = rng.hypergeometric(good, bad, sample)
        else:
            each = zip(good.tolist(), bad.tolist(), sample.tolist())
            drawn[free] = [rng.hypergeometric(*one) for one in each]
    return drawn


def draw(counts: Integers, herd: Integers, head: Integers, rng: Generator) -> Integers:
    """Take `head` animals from each herd. `counts` has a line for each kind but the remainder."""
    taken = np.zeros(counts.shape, np.int64)
    for kind in counts.any(axis=1).nonzero()[0]:
        taken[kind] = marked_among(counts[kind], herd, head, rng)
        herd, head = herd - counts[kind], head - taken[kind]
    return taken


def deal(leaving: Integers, first: Integers, head: Integers, rng: Generator) -> Integers:
    """Share the animals of each kind that leave a herd among its GTAs, which begin at `first`."""
    if len(first) == len(head):
        return leaving
    lots = np.zeros((len(leaving), len(head)), np.int64)
    before = np.concatenate([[0], head.cumsum()])
    low, high = first, first + group_sizes(first, len(head))
    while True:
        for lot, animals in zip(lots, leaving):
            lot[low] = animals
        several = ((high - low > 1) & leaving.any(axis=0)).nonzero()[0]
        if not len(several):
            return lots
        low, high, leaving = low[several], high[several], leaving.take(several, axis=1)
        middle = (low + high) >> 1
        left = draw(leaving, before[high] - before[low], before[middle] - before[low], rng)
        leaving = np.concatenate([left, leaving - left], axis=1)
        low, high = np.concatenate([low, middle]), np.concatenate([middle, high])


def take_from_groups(head: Integers, first: Integers, sizes: Integers, rng: Generator) -> Integers:
    """What each group gives when `head` animals are taken from the groups that begin at `first`.

    Marking the animals that are taken, and dealing them among the groups, is the same thing.
    """
    return deal(head[None], first, sizes, rng)[0]


def deal_groups(
    sizes: Integers, low: Integers, high: Integers, head: Integers, rng: Generator
) -> tuple[Integers, Integers, Integers]:
    """Share out groups of animals among lots: the group, the lot and the animals of each piece.

    A herd's groups are adjacent, and exactly fill its lots, from `low` to before `high`.
    """
    before = np.concatenate([[0], head.cumsum()])
    group, pieces = np.arange(len(sizes)), []
    while True:
        settled = high - low == 1
        pieces.append((group[settled], low[settled], sizes[settled]))
        rest = (~settled).nonzero()[0]
        if not len(rest):
            group, lot, animals = map(np.concatenate, zip(*pieces))
            return group, lot, animals
        group, low, high, sizes = group[rest], low[rest], high[rest], sizes[rest]
        middle, first = (low + high) >> 1, group_starts(low)
        left = take_from_groups(before[middle[first]] - before[low[first]], first, sizes, rng)
        halves = ((left, sizes - left), (group, group), (low, middle), (middle, high))
        sizes, group, low, high = map(np.concatenate, halves)
        some = (sizes > 0).nonzero()[0]
        group, low, high, sizes = group[some], low[some], high[some], sizes[some]


def at_most_held(asked: Integers, first: Integers, held: Integers) -> Integers:
    """What each GTA gets when a herd serves its GTAs, which begin at `first`, in turn."""
    before = asked.cumsum() - asked
    served = np.repeat(held + before[first], group_sizes(first, len(asked)))
    return np.clip(served - before, 0, asked)
