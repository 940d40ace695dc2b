"""From the weighted runs that match the findings to probabilities, with their errors."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ...arrays import Integers
from ...clean_network import Network
from ...parallel.batches import random_stream
from ...progress import Progress
from ...simulation.index_cases import GivenCases
from ...simulation.plan import Plan
from ...simulation.runs import observe
from ..intervals import Shares
from .candidates import Candidates, share_runs
from .evidence import Evidence, Matches

SHARING = 2  # the stream that shares the runs among the candidates


@dataclass(frozen=True)
class Posterior:
    """The index farm, day of introduction and weight of each run that matched."""

    farm: Integers
    day: Integers
    weight: Shares
    infected_sums: Shares  # for each farm, over the runs that leave it infected: see Matches

    @property
    def effective_runs(self) -> float:
        """How many runs of equal weight would be as precise (Kish's effective sample size)."""
        return float(self.weight.sum() ** 2 / (self.weight**2).sum()) if len(self.weight) else 0

    def sources(self) -> pd.DataFrame:
        """For each farm, its probability of being the index."""
        return self._by(self.farm, self.infected_sums.shape[1])

    def source_table(self, network: Network) -> pd.DataFrame:
        """`id, probability, probability_se, cumulative, date`: the median one of introduction."""
        table = ranked(self.sources(), network)
        dates = [network.date(day).isoformat() for day in self.median_days()[table.index]]
        return table.assign(cumulative=table["probability"].cumsum().round(9), date=dates)

    def introductions(self, days: int) -> pd.DataFrame:
        """For each day, its probability of being that of the introduction."""
        return self._by(self.day, days)

    def infected(self) -> pd.DataFrame:
        """For each farm, its probability of being infected on the last day."""
        return self._shares(*self.infected_sums)

    def median_days(self) -> pd.Series:
        """By farm, the median day of introduction if it was the index."""
        runs = pd.DataFrame({"farm": self.farm, "day": self.day, "weight": self.weight})
        runs = runs.sort_values(["farm", "day"])
        weights = runs.groupby("farm")["weight"]
        return runs[2 * weights.cumsum() >= weights.transform("sum")].groupby("farm")["day"].min()

    def _by(self, groups: Integers, count: int) -> pd.DataFrame:
        sums = (np.bincount(groups, self.weight**power, count).astype(float) for power in (1, 2))
        return self._shares(*sums)

    def _shares(self, weights: Shares, squares: Shares) -> pd.DataFrame:
        """A share of the weight, and the standard error of that ratio, by the delta method."""
        total = self.weight.sum() or 1
        # Rounded, so that shares which differ only by the order of a sum rank as ties.
        share = np.minimum(weights / total, 1).round(13)
        others = np.maximum((self.weight**2).sum() - squares, 0)
        error = np.sqrt(squares * (1 - share) ** 2 + others * share**2) / total
        return pd.DataFrame({"probability": share, "probability_se": error})


def ranked(table: pd.DataFrame, network: Network) -> pd.DataFrame:
    """The farms that have any `probability`, with their codes, the likeliest first."""
    table = table[table["probability"] > 0]
    table = table.sort_values("probability", ascending=False, kind="stable")
    table.insert(0, "id", network.farms.id[table.index])
    return table


def weigh(plan: Plan, candidates: Candidates, findings: Evidence, progress: Progress) -> Posterior:
    """Simulate the settings' runs from the candidates, and keep those that match."""
    infected = np.zeros((2, plan.farms))
    if not len(candidates.farm):
        return Posterior(candidates.farm, candidates.days, np.zeros(0), infected)
    rng = random_stream(plan.settings.seed, SHARING)
    farm, day, weight = share_runs(candidates, plan.settings.runs, rng)
    watch = partial(Matches, findings, plan.settings.test_sensitivity, weight, plan.farms)
    matched, weights = [], []
    for batch in observe(plan, GivenCases(farm, day), watch, progress):
        matched += batch.runs
        weights += batch.weights
        infected += batch.infected
    runs = np.concatenate(matched)
    return Posterior(farm[runs], day[runs], np.concatenate(weights), infected)
