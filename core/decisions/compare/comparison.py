"""Scenarios side by side, with their differences measured on paired runs."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...language import tr, tr_later
from ...network import Network
from ...options import dashed
from ...outcome import Outcome, stacked
from ...progress import Progress
from ...simulation.results.result import Result
from ...simulation.settings import Settings
from ...simulation.simulate import simulate_network
from ...text import number
from ..intervals import Z_95
from .pairing import Arm, common_cases
from .scenarios import CompareSettings, Scenario, differences

FEW_RUNS = 100

MEASURE_LABELS = {
    "farms_infected": tr_later("Farms ever infected"),
    "farms_infected_at_end": tr_later("Farms infected on the last day"),
    "outbreak_days": tr_later("Days of outbreak"),
    "farms_detected": tr_later("Farms detected"),
    "farms_culled": tr_later("Farms culled"),
    "farms_vaccinated": tr_later("Farms vaccinated"),
    "animals_culled": tr_later("Animals culled"),
    "animals_vaccinated": tr_later("Animals vaccinated"),
    "movements_blocked": tr_later("GTAs blocked"),
    "farm_days_restricted": tr_later("Farm-days under restriction"),
}


@dataclass(frozen=True, eq=False)
class Comparison(Outcome):
    """`results` are by scenario, the baseline first. `comparison` is the table of that name."""

    settings: CompareSettings
    results: Mapping[str, Result]
    comparison: pd.DataFrame
    farms_left_out: int  # that could be the index in only some scenarios
    overruled: Sequence[str]  # settings given for all, of which every scenario has its own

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
            (name, dashed(setting), value)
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
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        return [*self._findings(), *self.network.quality.summary]

    def _findings(self) -> Iterator[str]:
        yield tr("{runs} paired runs of each scenario from {start} to {end}, seed {seed}.").format(
            runs=number(self.baseline.runs),
            start=self.network.start,
            end=self.network.end,
            seed=self.settings.seed,
        )
        described = Settings.describe()
        differing = "; ".join(tr(described[name].label) for name in self._differences()[0])
        if differing:
            yield tr("The scenarios differ in: {settings}.").format(settings=differing)
        else:
            yield tr("The scenarios have the same settings.")
        sizes = self.comparison[self.comparison["measure"] == "farms_infected"]
        for name, _, mean, difference, low, high in sizes.to_numpy():
            if name == self.names[0]:
                line = tr("{name}, the baseline: {mean} farms ever infected, on average.")
            elif low == high == 0:
                line = tr("{name}: {mean} farms, the same in every run.")
            elif high < 0:
                line = tr("{name}: {mean} farms, {size} fewer (95% interval: {near} to {far}).")
            elif low > 0:
                line = tr("{name}: {mean} farms, {size} more (95% interval: {near} to {far}).")
            else:
                line = tr("{name}: {mean} farms; these runs show no clear difference.")
            near, far = map(number, sorted([abs(low), abs(high)]))
            size = number(abs(difference))
            yield line.format(name=name, mean=number(mean), size=size, near=near, far=far)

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
        for name in self.overruled:
            message = tr("The value given for {name} was not used: each scenario keeps its own.")
            lines.append(message.format(name=dashed(name)))
        return list(dict.fromkeys(lines))

    def digests(self) -> Mapping[str, str]:
        files = (file for file in map(Path, self.settings.scenario) if file.is_file())
        digests = {str(f.absolute()): hashlib.sha256(f.read_bytes()).hexdigest() for f in files}
        for result in self.results.values():
            digests.update(result.digests())
        return digests

    def _differences(self) -> list[dict[str, str]]:
        return differences([Scenario(name, vars(r.settings)) for name, r in self.results.items()])


def compare_arms(arms: Sequence[Arm], settings: CompareSettings, progress: Progress) -> Comparison:
    """Simulate each scenario from the same index cases, and set it against the first."""
    cases, left_out = common_cases(arms)
    results, tables = {}, {}
    baseline: pd.DataFrame | None = None
    for turn, (scenario, own, network) in enumerate(arms):
        part = progress.one_of(turn, len(arms))
        with scenario.blamed():
            result = simulate_network(network, own, part, keep_runs=True, cases=cases)
        per_run, result.per_run = result.per_run, None  # only the baseline's is needed again
        baseline = per_run if baseline is None else baseline
        results[scenario.name], tables[scenario.name] = result, _paired(per_run, baseline)
    used = [vars(result.settings) for result in results.values()]
    shared = {
        name: value
        for name, value in used[0].items()
        if name != "legacy" and all(own[name] == value for own in used)
    }
    overruled = [
        name
        for name, value in settings.given().items()
        if not settings.vary and all(own[name] != value for own in used)
    ]
    return Comparison(
        settings.replace(**shared), results, stacked(tables, "scenario"), left_out, overruled
    )


def _paired(runs: pd.DataFrame, baseline: pd.DataFrame) -> pd.DataFrame:
    """Each measure's mean, and its mean difference run by run, with a 95% interval."""
    change = runs - baseline
    difference: NDArray[np.float64] = change.mean().to_numpy()
    margin = Z_95 * change.sem().to_numpy()
    columns = {"measure": runs.columns, "mean": runs.mean().to_numpy(), "difference": difference}
    return pd.DataFrame({**columns, "low": difference - margin, "high": difference + margin})
