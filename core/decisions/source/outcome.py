"""Where an outbreak came from, and who else has it."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
import pandas as pd

from ...arrays import Flags
from ...clean_network import Network
from ...errors import InputError
from ...language import tr, tr_later
from ...options import Setting, setting
from ...progress import Progress
from ...simulation.plan import Plan
from ...simulation.results.simulated import Simulated
from ...text import number, percent
from ..intervals import Z_95
from ..question import QuestionSettings
from .candidates import Candidates, candidates_of
from .evidence import Evidence
from .posterior import Posterior, ranked, weigh

CREDIBLE = 0.9
ENOUGH_RUNS = 30  # effective ones: with fewer, a probability can be 20 points out
FARMS_NAMED = 3


@dataclass(frozen=True, init=False)
class SourceSettings(QuestionSettings):
    """What the command `source` takes. `runs` is the total over all the candidates."""

    LEFT_OUT: ClassVar[tuple[str, ...]] = ("legacy", "index_farm", "runs_per_farm")

    infected: tuple[str, ...] = setting(
        "code",
        tr_later("Farms found infected"),
        tr_later("A farm's code, or CODE@DATE such as 1234@2024-03-31. No date is the end date."),
        many=True,
    )
    clear: tuple[str, ...] = setting(
        "code",
        tr_later("Farms found clear"),
        tr_later("Farms that were inspected and not infected, written in the same way."),
        many=True,
    )

    @classmethod
    def describe(cls) -> dict[str, Setting]:
        described = super().describe()
        for name, also in (("test_sensitivity", "clear"), ("signs_days", "infected")):
            needs = [(*needed, also) for needed in described[name].needs or ()]
            described[name] = dataclasses.replace(described[name], needs=needs)
        return described

    def require_findings(self) -> None:
        """A form may leave them blank until the job starts."""
        if not self.infected:
            raise InputError(tr("Give the setting infected: at least one farm found infected."))


@dataclass(frozen=True, eq=False)
class Source(Simulated):
    """`sources` and `inspections` are indexed by the farms' numbers, the likeliest first."""

    settings: SourceSettings
    network: Network
    vaccinated: Flags
    findings: Evidence
    candidates: Candidates
    posterior: Posterior

    @property
    def reliable(self) -> bool:
        """Whether enough runs matched for the probabilities to be shown as an answer."""
        return self.posterior.effective_runs >= ENOUGH_RUNS

    @cached_property
    def sources(self) -> pd.DataFrame:
        """`id, probability, probability_se, cumulative, date`: the median one of introduction."""
        return self.posterior.source_table(self.network)

    @property
    def credible(self) -> pd.DataFrame:
        """The fewest sources that together have a probability of 90%."""
        return self.sources.iloc[: self.sources["cumulative"].searchsorted(CREDIBLE) + 1]

    @cached_property
    def introductions(self) -> pd.DataFrame:
        """`day, date, probability, probability_se`, for every day; empty if no run matched."""
        table = self.posterior.introductions(self.network.days)
        table.insert(0, "day", table.index)
        table.insert(1, "date", [self.network.date(day).isoformat() for day in table.index])
        return table if len(self.sources) else table.iloc[:0]

    @cached_property
    def inspections(self) -> pd.DataFrame:
        """`rank, id, probability, probability_se` of being infected now: not the known cases."""
        known = self.findings.farm[self.findings.infected]
        table = ranked(self.posterior.infected().drop(index=known), self.network)
        table.insert(0, "rank", np.arange(len(table)) + 1)
        return table

    def days_of_introduction(self) -> list[int]:
        """The 5th, 50th and 95th percentiles."""
        by_day = self.introductions["probability"].cumsum()
        return [int(day) for day in by_day.searchsorted([0.05, 0.5, 0.95])]

    def tables(self) -> dict[str, pd.DataFrame]:
        return {
            "sources": self.sources.reset_index(drop=True),
            "introductions": self.introductions,
            "inspections": self.inspections.reset_index(drop=True),
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        answer = self._answer() if self.reliable else [self._verdict()]
        return [*answer, *self._effort(), *self.network.quality.summary]

    def warnings(self) -> list[str]:
        return [*([] if self.reliable else [self._advice()]), *super().warnings()]

    def _answer(self) -> Iterator[str]:
        yield tr("Likeliest sources: {farms}.").format(farms=_named(self.sources))
        yield tr("Farms in the shortest list that holds the source with {chance}: {count}.").format(
            chance=percent(CREDIBLE), count=number(len(self.credible))
        )
        first, median, last = map(self.network.date, self.days_of_introduction())
        line = tr("Introduced around {median}; with 90% probability from {first} to {last}.")
        yield line.format(first=first, median=median, last=last)
        if len(self.inspections):
            yield tr("Inspect next: {farms}.").format(farms=_named(self.inspections))
        error = self.sources["probability_se"].max()
        line = tr("The sources' probabilities are within about {points} percentage points (95%).")
        yield line.format(points=number(float(f"{100 * Z_95 * error:.1g}")))

    def _effort(self) -> Iterator[str]:
        if len(self.candidates.farm):
            yield tr(
                "Runs that matched the findings: {matched} of {runs}, worth {effective} of equal "
                "weight. Candidate farms: {farms}. From {start} to {end}, seed {seed}."
            ).format(
                matched=number(len(self.posterior.farm)),
                runs=number(self.settings.runs),
                effective=number(int(self.posterior.effective_runs + 1e-6)),
                farms=number(len(self.candidates.farm)),
                start=self.network.start,
                end=self.network.end,
                seed=self.settings.seed,
            )

    def _verdict(self) -> str:
        if not len(self.candidates.farm):
            return tr("No single introduction explains these findings.")
        if not len(self.sources):
            return tr("No run matched these findings, so no source can be named.")
        return tr("Too few runs matched these findings to say where the outbreak started.")

    def _advice(self) -> str:
        if not len(self.candidates.farm):
            advice = tr(
                "Between these dates, no farm that could be the index has a chain of contacts to "
                "every farm found infected. There may have been several introductions, an earlier "
                "one, or spread without a GTA: try fewer farms at a time, an earlier start, "
                "local-spread, or index-pool all."
            )
        elif not len(self.sources):
            advice = tr(
                "Chains of contacts exist, but under these settings the findings are impossible "
                "or very rare from a single introduction. Try more runs or fewer findings, and "
                "check the dates and the disease's settings."
            )
        else:
            needed = 2 * self.settings.runs * ENOUGH_RUNS / self.posterior.effective_runs
            advice = tr(
                "The probabilities in the tables are not to be trusted, and are not mapped. "
                "Try about {runs} runs, or fewer findings."
            ).format(runs=number(float(f"{needed:.1g}")))
        return f"{self._verdict()} {advice}"


def _named(table: pd.DataFrame) -> str:
    first = table[["id", "probability"]].head(FARMS_NAMED).to_numpy()
    return "; ".join(f"{code} ({percent(probability)})" for code, probability in first)


def find_source(network: Network, settings: SourceSettings, progress: Progress) -> Source:
    """Simulate the introductions that the contacts allow, and weigh those that match."""
    settings.require_findings()
    findings = Evidence.of(network, settings.infected, settings.clear)
    plan = Plan(network, settings, progress.part(0, 0))
    candidates = candidates_of(network, plan, findings, progress.part(0, 0.1))
    posterior = weigh(plan, candidates, findings, progress.part(0.1, 1))
    used = settings.replace(**vars(plan.settings))
    return Source(used, network, plan.response.beforehand, findings, candidates, posterior)
