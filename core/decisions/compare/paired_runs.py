"""The statistics of a comparison: what run-by-run differences between scenarios show."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import combinations
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...outcome import stacked
from ..intervals import Z_95

RISK = 0.05  # that any of the differences called clear is chance
ORDER_COLUMNS = ["setting", "low", "high", "scenario", "mean", "rank"]


class Third(NamedTuple):
    """The runs that drew the lowest, the middle or the highest values of an uncertain setting."""

    setting: str
    low: float
    high: float
    runs: NDArray[np.intp]


class Contrast(NamedTuple):
    """Two scenarios in one third: the one that infects fewer farms there, and the other."""

    third: Third
    fewer: str
    more: str


class PairedRuns:
    """Each run's outcomes under several scenarios, of which the first is the baseline.

    `outcomes` has a table for each scenario, with a column for each measure and a row for each
    run. A row starts alike in all of them. `drawn` has those rows too, and a column for each
    uncertain setting.
    """

    def __init__(
        self, outcomes: Mapping[str, pd.DataFrame], drawn: pd.DataFrame | None = None
    ) -> None:
        self.names = list(outcomes)
        baseline = outcomes[self.names[0]]
        tables = {name: _against(runs, baseline) for name, runs in outcomes.items()}
        self.table = stacked(tables, "scenario")
        self.means = {name: runs.mean().to_dict() for name, runs in outcomes.items()}
        self.unfinished = {
            name: float(np.mean(runs.get("farms_infected_at_end", 0) > 0))
            for name, runs in outcomes.items()
        }
        self._farms = {
            name: runs["farms_infected"].to_numpy(float) for name, runs in outcomes.items()
        }
        self._pairs = list(combinations(self.names, 2))
        self.thirds = [] if drawn is None else list(_thirds(drawn))

    def ranking(self) -> list[str]:
        """The scenarios, from the fewest farms infected to the most."""
        return sorted(self.names, key=lambda name: self.means[name]["farms_infected"])

    def leaders(self) -> list[str]:
        """The first of the ranking, and those that do not clearly infect more farms than it."""
        best, *others = self.ranking()
        limit = _limit(len(self._pairs))
        return [best, *(other for other in others if self._lead(best, other) <= limit)]

    def alike(self, names: list[str]) -> bool:
        """Whether these scenarios infect as many farms as each other in every run."""
        return all(np.array_equal(self._farms[names[0]], self._farms[name]) for name in names)

    def saving(self, fewer: str, more: str) -> tuple[float, float, float]:
        """The mean of the farms that one scenario spares against another, and its interval.

        The two were picked after seeing the runs, so the interval is wide enough to hold for
        all pairs of scenarios at once.
        """
        spared = pd.Series(self._farms[more] - self._farms[fewer])
        margin = _limit(len(self._pairs)) * spared.sem()
        return spared.mean(), spared.mean() - margin, spared.mean() + margin

    def order(self) -> pd.DataFrame:
        """The mean of the farms infected, and each scenario's rank by it, in every third."""
        rows = []
        for setting, low, high, runs in self.thirds:
            means = pd.Series({name: farms[runs].mean() for name, farms in self._farms.items()})
            ranks = means.rank(method="min").astype(int)
            rows += [(setting, low, high, *row) for row in zip(self.names, means, ranks)]
        return pd.DataFrame(rows, columns=ORDER_COLUMNS)

    def reversal(self) -> Contrast | None:
        """A third that clearly turns round two scenarios whose order is clear elsewhere."""
        limit = _limit(len(self._pairs) * (len(self.thirds) + 1))
        for fewer, more in combinations(self.ranking(), 2):
            leads = [self._lead(fewer, more, third.runs) for third in self.thirds]
            if leads and min(leads) < -limit and max(self._lead(fewer, more), *leads) > limit:
                return Contrast(self.thirds[int(np.argmin(leads))], more, fewer)
        return None

    def clear_pairs(self) -> list[tuple[str, str]]:
        """The pairs of scenarios of which the first clearly infects fewer farms."""
        limit = _limit(len(self._pairs))
        return [pair for pair in combinations(self.ranking(), 2) if self._lead(*pair) > limit]

    def doubt(self) -> Contrast | None:
        """A third in which the order of a clear pair does not show.

        The order holds only if it shows in every third, so chance gains nothing from their
        number, and the limit is that of a single test.
        """
        for fewer, more in self.clear_pairs():
            weakest = min(self.thirds, key=lambda third: self._lead(fewer, more, third.runs))
            if self._lead(fewer, more, weakest.runs) <= Z_95:
                return Contrast(weakest, fewer, more)
        return None

    def _lead(self, fewer: str, more: str, runs: NDArray[np.intp] | slice = slice(None)) -> float:
        """The farms that one scenario spares, in standard errors of two scenarios that are alike.

        If they were alike, each run's difference would as likely have had the other sign, and
        the sum's variance would be the sum of the squares. Unlike the runs' own variance, that
        is not fooled by a few runs that happen to agree.
        """
        spared = self._farms[more][runs] - self._farms[fewer][runs]
        return float(spared.sum() / np.sqrt(np.square(spared).sum())) if spared.any() else 0.0


def _limit(tests: int) -> float:
    """The standard errors beyond which a difference is clear, by Bonferroni's rule."""
    return NormalDist().inv_cdf(1 - RISK / 2 / max(tests, 1))


def _against(runs: pd.DataFrame, baseline: pd.DataFrame) -> pd.DataFrame:
    """Each measure's mean, and its mean difference run by run, with a 95% interval."""
    change = runs - baseline[runs.columns].to_numpy()
    difference: NDArray[np.float64] = change.mean().to_numpy()
    margin = Z_95 * change.sem().to_numpy()
    columns = {"measure": runs.columns, "mean": runs.mean().to_numpy(), "difference": difference}
    return pd.DataFrame({**columns, "low": difference - margin, "high": difference + margin})


def _thirds(drawn: pd.DataFrame) -> Iterator[Third]:
    for setting in drawn:
        values = drawn[setting].to_numpy()
        if len(values) >= 3 and values.min() < values.max():
            for runs in np.array_split(values.argsort(kind="stable"), 3):
                yield Third(setting, values[runs[0]], values[runs[-1]], runs)
