"""Scenarios side by side, with their differences measured on paired runs."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ...clean_network import Network
from ...language import tr
from ...options import dashed, named
from ...outcome import Outcome, stacked
from ...progress import Progress
from ...simulation.results.result import Result
from ...simulation.settings import Settings
from ...simulation.simulate import simulate_network
from ...text import day_first, number
from .paired_runs import PairedRuns
from .pairing import Arm, common_cases, repeatable
from .scenarios import CompareSettings, Scenario, differences
from .verdict import findings, verdict

FEW_RUNS = 100


@dataclass(frozen=True, eq=False)
class Comparison(Outcome):
    """`results` are by scenario, the baseline first."""

    settings: CompareSettings
    results: Mapping[str, Result]
    paired: PairedRuns
    farms_left_out: int  # that could be the index in only some scenarios
    asked: CompareSettings  # as they were given, where `settings` are those that repeat it
    called: Mapping[str, str]  # the settings that were asked for by a former name, and that name

    @property
    def comparison(self) -> pd.DataFrame:
        """The table of that name."""
        return self.paired.table

    @property
    def verdict(self) -> str:
        """The sentence that closes the summary."""
        return verdict(self.paired)

    @property
    def names(self) -> list[str]:
        """The scenarios, in order."""
        return list(self.results)

    @property
    def baseline(self) -> Result:
        """The first scenario's result."""
        return self.results[self.names[0]]

    @property
    def network(self) -> Network:
        """The baseline's. Every scenario has the same farms and dates."""
        return self.baseline.network

    def change(self, name: str) -> pd.DataFrame:
        """Each farm's chance of ever being infected in the baseline and in this scenario."""
        before, after = (r.farms["ever_infected"] for r in (self.baseline, self.results[name]))
        columns = {"baseline": before, "ever_infected": after}
        # Rounded, so that equal changes are equal whatever the sums that gave them.
        difference = (after - before).round(12)
        return pd.DataFrame({"id": self.network.farms.id, **columns, "difference": difference})

    def tables(self) -> dict[str, pd.DataFrame]:
        stated = [
            (name, dashed(self.called.get(setting, setting)), value)
            for name, own in zip(self.names, self._differences())
            for setting, value in own.items()
        ]
        return {
            "comparison": self.comparison,
            "scenarios": pd.DataFrame(stated, columns=["scenario", "setting", "value"]),
            "curves": stacked(
                {name: result.curves for name, result in self.results.items()}, "scenario"
            ),
            "sizes": stacked(
                {name: result.sizes for name, result in self.results.items()}, "scenario"
            ),
            "changes": stacked({name: self.change(name) for name in self.names[1:]}, "scenario"),
            **({"order": self.paired.order()} if self.paired.thirds else {}),
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        return [*self._compared(), *self.network.quality.summary, *findings(self.paired)]

    def _compared(self) -> Iterator[str]:
        yield tr("{runs} paired runs of each scenario from {start} to {end}, seed {seed}.").format(
            runs=number(self.baseline.runs),
            start=day_first(self.network.start),
            end=day_first(self.network.end),
            seed=self.settings.seed,
        )
        described = Settings.describe()
        differing = "; ".join(tr(described[name].label) for name in self._differences()[0])
        if differing:
            yield tr("The scenarios differ in: {settings}.").format(settings=differing)
        else:
            yield tr("The scenarios have the same settings.")

    def warnings(self) -> list[str]:
        lines = [line for result in self.results.values() for line in result.warnings()]
        if self.baseline.runs < FEW_RUNS:
            message = tr("With under {runs} runs the intervals may be too narrow. Use more runs.")
            lines.append(message.format(runs=FEW_RUNS))
        if self.farms_left_out:
            message = tr(
                "Farms that start no run, because only some of the scenarios could start from "
                "them: {count}."
            )
            lines.append(message.format(count=number(self.farms_left_out)))
        for name in self._overruled():
            message = tr("The value given for {name} was not used: each scenario keeps its own.")
            lines.append(message.format(name=named(name)))
        return list(dict.fromkeys([*super().warnings(), *lines]))

    def digests(self) -> Mapping[str, str]:
        files = (file for file in map(Path, self.asked.scenario) if file.is_file())
        digests = {str(f.absolute()): hashlib.sha256(f.read_bytes()).hexdigest() for f in files}
        for result in self.results.values():
            digests.update(result.digests())
        return digests

    def _overruled(self) -> list[str]:
        """The settings given for all, of which every scenario has its own."""
        used = [vars(result.settings) for result in self.results.values()]
        given = {} if self.asked.vary else self.asked.given()
        return [name for name, value in given.items() if all(own[name] != value for own in used)]

    def _differences(self) -> list[dict[str, str]]:
        return differences([Scenario(name, vars(r.settings)) for name, r in self.results.items()])


def compare_arms(
    arms: Sequence[Arm], settings: CompareSettings, progress: Progress, in_memory: bool = False
) -> Comparison:
    """Simulate each scenario from the same index cases, and set it against the first.

    `in_memory` says that some scenario has no file from which the comparison could be repeated.
    """
    cases, left_out = common_cases(arms)
    results, outcomes = {}, {}
    for turn, (scenario, own, network) in enumerate(arms):
        part = progress.one_of(turn, len(arms))
        with scenario.blamed():
            result = simulate_network(network, own, part, keep_runs=True, cases=cases)
        results[scenario.name], outcomes[scenario.name] = result, result.per_run
        result.per_run = None
    used = {name: result.settings for name, result in results.items()}
    stored = repeatable(settings, used, in_memory or bool(settings.kept and not settings.scenario))
    written = {name for arm in arms for name in arm.scenario.values}
    written.add(settings.varied_as.replace("-", "_"))
    return Comparison(
        stored,
        results,
        PairedRuns(outcomes, results[arms[0].scenario.name].drawn),
        left_out,
        settings,
        {new: old for old, new in Settings.former_names().items() if old in written},
    )
