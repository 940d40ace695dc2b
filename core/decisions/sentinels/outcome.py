"""Where to watch: the farms that most outbreaks reach, beside the simple rankings."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from ...arrays import Flags, Integers
from ...clean_network import Network
from ...errors import InputError
from ...language import tr, tr_later
from ...options import named, setting
from ...parallel.batches import random_stream
from ...progress import Progress
from ...simulation.index_cases import DrawnFarms, IndexCases
from ...simulation.plan import Plan
from ...simulation.results.simulated import Simulated
from ...simulation.runs import observe
from ...text import day_first, farm_label, number, percent
from ...trade.measures.catalogue import MEASURES, measurable, measure
from ..intervals import share_interval
from ..question import QuestionSettings
from .coverage import Catches, Choice, Outbreaks, choose, random_coverage

BASELINES = ("in_degree", "animals_in", "dynamic_neighbourhood")
FRESH = 1  # the stream of the runs that measure the choice
FEW_OUTBREAKS = 200
FARMS_NAMED = 5


@dataclass(frozen=True, init=False)
class SentinelSettings(QuestionSettings):
    """What the command `sentinels` takes. `runs` choose the farms, and as many measure them."""

    count: int = setting(
        "integer",
        tr_later("Sentinels"),
        tr_later("How many farms to watch."),
        10,
        minimum=1,
        maximum=10_000,
        unit=tr_later("farms"),
    )
    among: tuple[str, ...] = setting(
        "code",
        tr_later("Choose among"),
        tr_later("Codes of the farms that could be watched. None allows every farm."),
        many=True,
    )


@dataclass(frozen=True, eq=False)
class Sentinels(Simulated):
    """The farms to watch. `coverage` has `count`, `sentinels` and a column for each baseline."""

    settings: SentinelSettings
    network: Network
    vaccinated: Flags
    choice: Choice
    coverage: pd.DataFrame
    runs: int  # fresh ones
    outbreaks: int  # the fresh runs that spread beyond their index

    @property
    def sentinels(self) -> pd.DataFrame:
        """`rank, id, coverage, low, high`: what the farms down to each rank catch together."""
        coverage = self.coverage["sentinels"].to_numpy()
        low, high = share_interval(coverage, self.outbreaks)
        farms = {"rank": self.coverage["count"], "id": self.network.farms.id[self.choice.farms]}
        return pd.DataFrame({**farms, "coverage": coverage, "low": low, "high": high})

    def baselines(self) -> dict[str, str]:
        """The translated name of each baseline, by its column in `coverage`."""
        labels = {name: tr(MEASURES[name].label) for name in BASELINES if name in self.coverage}
        return {**labels, "random": tr("Random farms")}

    def tables(self) -> dict[str, pd.DataFrame]:
        cleaning = self.network.quality.cleaning
        return {"sentinels": self.sentinels, "coverage": self.coverage, "cleaning": cleaning}

    def summary(self) -> list[str]:
        return [*self._findings(), *self.network.quality.summary]

    def _findings(self) -> Iterator[str]:
        table = self.sentinels
        shares = {name: percent(table[name].iloc[-1]) for name in ("coverage", "low", "high")}
        listed = _listed(self.network, self.choice.farms[:FARMS_NAMED])
        if self.settings.index_farm:
            line = tr(
                "Sentinels: {count}. Together they catch {coverage} of the outbreaks that start at "
                "{farms} and spread from there (95% interval: {low} to {high})."
            )
        else:
            line = tr(
                "Sentinels: {count}. Together they catch {coverage} of the outbreaks that reach a "
                "second farm (95% interval: {low} to {high})."
            )
        index_farms = _listed(self.network, _index_farms(self.network, self.settings)[:FARMS_NAMED])
        yield line.format(count=number(len(table)), farms=index_farms, **shares)
        yield tr("The first to watch: {farms}.").format(farms=listed)
        others = (
            f"{label} {percent(self.coverage[name].iloc[-1])}"
            for name, label in self.baselines().items()
        )
        yield tr("As many farms by other rules catch: {rules}.").format(rules="; ".join(others))
        yield tr(
            "Measured on {outbreaks} such outbreaks in {runs} runs that the choice did not see, "
            "from {start} to {end}, seed {seed}."
        ).format(
            outbreaks=number(self.outbreaks),
            runs=number(self.runs),
            start=day_first(self.network.start),
            end=day_first(self.network.end),
            seed=self.settings.seed,
        )

    def warnings(self) -> list[str]:
        return [*self._doubts(), *super().warnings()]

    def _doubts(self) -> Iterator[str]:
        choice = self.choice
        if self.settings.index_farm:
            yield tr(
                "These sentinels suit only outbreaks that start on the index farms, which are "
                "never chosen. To watch for an outbreak anywhere, leave {name} blank."
            ).format(name=named("index_farm"))
        if choice.outbreaks < FEW_OUTBREAKS:
            yield tr(
                "The choice rests on few outbreaks that reached a second farm: {count}. "
                "Use more runs."
            ).format(count=choice.outbreaks)
        if len(choice.farms) < self.settings.count:
            message = tr("There are fewer farms to choose among than sentinels asked for: {count}.")
            yield message.format(count=number(len(choice.farms)))
        if choice.useful < len(choice.farms):
            yield tr(
                "From rank {rank} on, no farm caught an outbreak that the earlier ones missed. "
                "These are ranked by how often they were infected."
            ).format(rank=number(choice.useful + 1))
        if choice.runs < self.runs:
            yield tr(
                "The outbreaks are so large that, to spare memory, only the first {runs} runs "
                "chose the sentinels."
            ).format(runs=number(choice.runs))


def find_sentinels(network: Network, settings: SentinelSettings, progress: Progress) -> Sentinels:
    """Choose on one set of runs, and measure the choice and the baselines on another."""
    settings = settings.seeded()
    index_farms = _index_farms(network, settings)
    eligible = _eligible(network, settings, index_farms)
    plan = Plan(network, settings, progress.part(0, 0))
    cases = plan.index_cases(network)
    batches = observe(plan, cases, partial(Outbreaks, index_farms), progress.part(0, 0.45))
    choice = choose(batches, eligible, settings.count, plan.farms, progress)
    del batches  # which stops any that `choose` had no room for
    _refuse_without_spread(choice.outbreaks)

    count, rankings = len(choice.farms), {"sentinels": choice.farms}
    for name in BASELINES:
        if name in measurable(network):
            values = measure(network, name, progress.part(0.45, 0.45))[eligible]
            rankings[name] = eligible[np.argsort(-values, kind="stable")[:count]]
    first = {name: np.zeros(count, np.int64) for name in rankings}
    infected: list[Integers] = []
    watch = partial(Catches, rankings, eligible, index_farms)
    for batch in observe(plan, _fresh(cases), watch, progress.part(0.5, 1), FRESH):
        first = {name: caught + batch.first[name] for name, caught in first.items()}
        infected += batch.eligible_infected
    outbreaks = sum(map(len, infected))
    _refuse_without_spread(outbreaks)

    coverage = pd.DataFrame({name: caught.cumsum() / outbreaks for name, caught in first.items()})
    coverage.insert(0, "count", np.arange(count) + 1)
    coverage["random"] = random_coverage(np.concatenate(infected), len(eligible), count)
    used = settings.replace(**vars(plan.settings))
    vaccinated = plan.response.beforehand
    return Sentinels(used, network, vaccinated, choice, coverage, cases.runs, outbreaks)


def _index_farms(network: Network, settings: SentinelSettings) -> Integers:
    return np.unique(network.farms.numbers(settings.index_farm, "index_farm"))


def _eligible(network: Network, settings: SentinelSettings, index_farms: Integers) -> Integers:
    """The farms that may be chosen. A named index farm is in every outbreak, and tells nothing."""
    among = network.farms.numbers(settings.among, "among")
    eligible = np.setdiff1d(among if len(among) else np.arange(len(network.farms)), index_farms)
    if not len(eligible):
        message = tr("An index farm cannot be a sentinel. Name other farms in {name}.")
        raise InputError(message.format(name=named("among")))
    return eligible


def _listed(network: Network, farms: Integers) -> str:
    return "; ".join(map(farm_label, network.farms.id[farms], network.farms.name[farms]))


def _fresh(cases: IndexCases) -> IndexCases:
    """Where the index is drawn, the choice must not have seen that draw either."""
    if not isinstance(cases, DrawnFarms):
        return cases
    return dataclasses.replace(cases, seed=int(random_stream(cases.seed, FRESH).integers(2**63)))


def _refuse_without_spread(outbreaks: int) -> None:
    if not outbreaks:
        message = tr(
            "Too few runs infect a second farm for sentinels to be chosen and measured. "
            "Use more runs, more days or a higher probability."
        )
        raise InputError(message)
