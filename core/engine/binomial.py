"""Binomial draws with one fixed chance, by look-up.

Recovery takes a draw for every infected farm on every day, and numpy works each one out from
scratch. With the chance fixed, the answers can be tabulated once instead.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ..arrays import Integers

BLOCK = 64
BLOCKS = 128  # larger herds are left to numpy
SLICES = 2048
UNDECIDED = -1
FEW = 500  # draws, for which numpy's own are quicker


class Binomial:
    """The successes among whole blocks of trials, plus those among the rest. Both are exact."""

    def __init__(self, chance: float) -> None:
        self._chance = chance
        self._blocks = _Inverse(np.arange(BLOCKS) * BLOCK, chance)
        self._rest = _Inverse(np.arange(BLOCK), chance)

    def draw(self, trials: Integers, rng: Generator) -> Integers:
        """The successes in each number of trials."""
        if len(trials) < FEW:
            return rng.binomial(trials, self._chance)
        blocks = trials // BLOCK
        large = (blocks >= BLOCKS).nonzero()[0]
        blocks[large] = 0
        successes = self._rest.draw(trials & (BLOCK - 1), rng).astype(np.int32)
        successes += self._blocks.draw(blocks, rng)
        successes[large] = rng.binomial(trials[large], self._chance)
        return successes


class _Inverse:
    """Inverse distribution functions, one to a row, on equal slices of the unit interval.

    Most slices lie within one count. The few that do not are searched, with a finer draw.
    """

    def __init__(self, trials: Integers, chance: float) -> None:
        # Further from the mean lies less probability than a float can tell.
        reach = math.ceil(9 * (math.sqrt(trials[-1] * chance * (1 - chance)) + 1))
        lowest = np.maximum((trials * chance).astype(np.int64) - reach, 0)
        counts = lowest[:, None] + np.arange(2 * reach + 2)
        cumulative = _probabilities(counts, trials[:, None], chance).cumsum(axis=1)
        cumulative = cumulative / cumulative[:, -1:] + np.arange(len(trials))[:, None]
        self._ends = cumulative.ravel() * SLICES
        self._counts = counts.astype(np.int16).ravel()
        last_slice = self._ends.astype(np.intp)
        self._answers = np.repeat(self._counts, np.diff(last_slice, prepend=0))
        self._answers[last_slice[last_slice != self._ends]] = UNDECIDED

    def draw(self, rows: Integers, rng: Generator) -> Integers:
        bits = rng.bit_generator.random_raw(len(rows) // 4 + 1).view(np.uint16)
        slices = np.multiply(rows, SLICES, dtype=np.intp)
        slices += bits[: len(rows)] & (SLICES - 1)
        successes = self._answers.take(slices)
        undecided = (successes == UNDECIDED).nonzero()[0]
        slices = slices[undecided]
        within = np.minimum(slices + rng.random(len(slices)), np.nextafter(slices + 1.0, 0))
        successes[undecided] = self._counts[self._ends.searchsorted(within, "right")]
        return successes


def _probabilities(counts: Integers, trials: Integers, chance: float) -> NDArray[np.float64]:
    failures = trials - counts
    number = np.arange(max(counts.max(), trials.max()) + 1)
    log_factorial = np.log(np.maximum(number, 1)).cumsum()
    log_chance, log_failure = np.log(np.maximum([chance, 1 - chance], 1e-300))
    log = log_factorial[trials] + (number * log_chance - log_factorial)[counts]
    log += (number * log_failure - log_factorial)[np.maximum(failures, 0)]
    return np.exp(np.where(failures < 0, -np.inf, log))
