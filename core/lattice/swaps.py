"""Which pairs of lattices swap a site in a step."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

# Trials with a chance up to this are not drawn one by one. A trial with chance p succeeds
# exactly when a Poisson count with mean -log(1 - p) is not zero, so only successes cost a draw.
RARE = 0.2

Indices = NDArray[np.intp]


def successes(trials: int, chance: float, rng: np.random.Generator) -> Indices:
    """The trials that succeed, some perhaps listed twice."""
    if chance > RARE:
        return np.flatnonzero(rng.random(trials) < chance)
    count = rng.poisson(-trials * np.log1p(-chance))
    return rng.integers(max(trials, 1), size=count, dtype=np.intp)


class SwapPairs:
    """Every pair of lattices, in the order (0, 1), (0, 2)... (1, 2)..., with its chance."""

    def __init__(self, distances: NDArray[np.float64], reach: float) -> None:
        self.first, self.second = np.triu_indices(len(distances), 1)
        apart = distances[self.first, self.second]
        with np.errstate(over="ignore"):
            chances = np.exp(-apart / reach) if reach else np.zeros(len(apart))
        self.expected_swaps = float(chances.sum())
        self._likely = np.flatnonzero(chances > RARE)
        self._likely_chances = chances[self._likely]
        self._rare = np.flatnonzero(chances <= RARE)
        self._rare_bounds = np.append(0, np.cumsum(-np.log1p(-chances[self._rare])))

    def draw(self, runs: Indices, rng: np.random.Generator) -> tuple[Indices, Indices, Indices]:
        """The run and the two lattices of each swap, ordered by run and pair."""
        count = max(len(self.first), 1)
        rows, columns = np.nonzero(
            rng.random((len(runs), len(self._likely))) < self._likely_chances
        )
        total = self._rare_bounds[-1]
        rare_runs = np.repeat(runs, rng.poisson(total, len(runs)))
        rare = np.searchsorted(self._rare_bounds[1:-1], total * rng.random(len(rare_runs)), "right")
        keys = [runs[rows] * count + self._likely[columns], rare_runs * count + self._rare[rare]]
        run, pair = np.divmod(np.unique(np.concatenate(keys)), count)
        return run, self.first[pair], self.second[pair]


def independent(swaps: Indices) -> NDArray[np.bool_]:
    """Of swaps given as rows of two sites, those that share no site with an earlier one."""
    first_use = np.zeros(swaps.size, dtype=bool)
    first_use[np.unique(swaps, return_index=True)[1]] = True
    return first_use[::2] & first_use[1::2]
