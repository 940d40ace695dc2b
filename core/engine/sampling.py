"""Animals taken at random from herds, without replacement."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import Integers


def draw(counts: Integers, herd: Integers, head: Integers, rng: Generator) -> Integers:
    """Take `head` animals from each herd: a multivariate hypergeometric draw, by stage."""
    taken = np.zeros(counts.shape, np.int64)
    for stage in counts.any(axis=1).nonzero()[0]:
        held, drawn = counts[stage], taken[stage]
        herd = herd - held
        # Many draws have only one possible answer, and numpy takes as long over those.
        np.maximum(head - herd, 0, out=drawn)
        most = np.minimum(held, head)
        free = (drawn < most).nonzero()[0]
        if len(free):
            # The law is symmetric in the stage and the lot, and numpy is quicker on small samples.
            sample = most[free]
            excess = head[free] - sample
            drawn[free] = rng.hypergeometric(held[free] + excess, herd[free] - excess, sample)
        head = head - drawn
    return taken


def deal(leaving: Integers, first: Integers, head: Integers, rng: Generator) -> Integers:
    """Share the animals that leave each herd among its GTAs, which begin at `first`.

    Halving every herd's GTAs at once, an auction with a hundred of them takes seven draws.
    """
    if len(first) == len(head):
        return leaving
    lots = np.zeros((len(leaving), len(head)), np.int64)
    before = np.append(0, head.cumsum())
    low, high = first, np.append(first[1:], len(head))
    while True:
        for stage, animals in zip(lots, leaving):
            stage[low] = animals
        several = ((high - low > 1) & leaving.any(axis=0)).nonzero()[0]
        if not len(several):
            return lots
        low, high, leaving = low[several], high[several], leaving.take(several, axis=1)
        middle = (low + high) // 2
        left = draw(leaving, before[high] - before[low], before[middle] - before[low], rng)
        leaving = np.concatenate([left, leaving - left], axis=1)
        low, high = np.concatenate([low, middle]), np.concatenate([middle, high])


def at_most_held(asked: Integers, first: Integers, held: Integers) -> Integers:
    """What each GTA gets when a herd serves its GTAs, which begin at `first`, in turn."""
    gtas = np.diff(first, append=len(asked))
    before = asked.cumsum() - asked
    return np.clip(np.repeat(held + before[first], gtas) - before, 0, asked)
