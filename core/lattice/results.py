"""What the two lattice models give."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..language import tr
from ..options import named
from ..outcome import Outcome
from ..text import number, percent
from .points import LatticePoints
from .settings import CoupledSettings, SeirqSettings

SWEPT_ISOLATION = ["isolate_latent", "isolate_infectious"]
LISTED_LATTICES = 5
NEGLIGIBLE_SWAP = 1e-4
RARE_QUARANTINE = 0.01  # of the runs
LAST_EMBERS = 0.001  # of the peak: an epidemic below this is over


@dataclass(frozen=True, eq=False)
class SeirqResult(Outcome):
    """Mean counts by step: of the lattice and of its twin, and of both along a sweep."""

    settings: SeirqSettings
    curves: pd.DataFrame
    twin: pd.DataFrame
    sweep_curves: pd.DataFrame | None
    sweep_twin: pd.DataFrame | None

    def sweep(self) -> pd.DataFrame:
        """The peak and the reach of the epidemic at each setting of the sweep."""
        groups = () if self.sweep_curves is None else self.sweep_curves.groupby(SWEPT_ISOLATION)
        return pd.DataFrame(
            {**dict(zip(SWEPT_ISOLATION, values)), **self._course(curves)}
            for values, curves in groups
        )

    def tables(self) -> dict[str, pd.DataFrame]:
        tables = {"curves": self.curves, "twin": self.twin}
        if self.sweep_curves is not None:
            tables.update(
                sweep=self.sweep(), sweep_curves=self.sweep_curves, sweep_twin=self.sweep_twin
            )
        return tables

    def summary(self) -> list[str]:
        runs = tr(
            "{runs} runs of {steps} steps on a lattice of {size} × {size} sites, seed {seed}."
        )
        lattice = tr(
            "On the lattice, infectious sites that are not isolated peak at {peak}, at step "
            "{step}, and {share} of the sites are ever infected."
        )
        twin = tr(
            "In the deterministic twin, they peak at {peak}, at step {step}, "
            "and {share} are ever infected."
        )
        return [
            self._told(lattice, self.curves),
            self._told(twin, self.twin),
            runs.format(**vars(self.settings)),
        ]

    def warnings(self) -> list[str]:
        curves = pd.concat([self.curves, self.sweep_curves], ignore_index=True)
        infected = curves["L"] + curves["I"]
        if infected[curves["Tempo"] == self.settings.steps].max() <= LAST_EMBERS * infected.max():
            return super().warnings()
        message = tr(
            "The epidemic is still spreading at step {steps}. Raise {name} to see its end."
        )
        return [*super().warnings(), message.format(steps=self.settings.steps, name=named("steps"))]

    def _told(self, sentence: str, curves: pd.DataFrame) -> str:
        peak, step, share = self._course(curves).values()
        return sentence.format(peak=number(peak), step=step, share=percent(share))

    def _course(self, curves: pd.DataFrame) -> dict[str, float]:
        infectious = curves["I"].to_numpy()
        return {
            "peak": infectious.max(),
            "peak_step": int(infectious.argmax()),
            "ever_infected": 1 - curves["S"].iloc[-1] / self.settings.sites,
        }


@dataclass(frozen=True, eq=False)
class CoupledResult(Outcome):
    """Each lattice's probability of contamination, and the same at each setting of a sweep."""

    settings: CoupledSettings
    places: LatticePoints
    lattices: pd.DataFrame
    sweep: pd.DataFrame | None
    unmet_thresholds: tuple[float, ...]  # those at which, at some size, quarantine hardly acted

    @classmethod
    def of(
        cls,
        settings: CoupledSettings,
        places: LatticePoints,
        lattices: pd.DataFrame,
        sweep: pd.DataFrame | None,
    ) -> CoupledResult:
        """The result, from the tables that `contamination` gives."""
        tried = pd.concat(
            [lattices.assign(quarantine=settings.quarantine), sweep], ignore_index=True
        )
        first = tried[tried["lattice"] == places.index]
        unmet = set(first["quarantine"][first["quarantined"] < RARE_QUARANTINE]) - {1}
        shown = (it if it is None else it.drop(columns="quarantined") for it in (lattices, sweep))
        return cls(settings, places, next(shown), next(shown), tuple(sorted(unmet)))

    def tables(self) -> dict[str, pd.DataFrame]:
        tables = {"lattices": self.lattices.assign(**self.places.columns())}
        return tables if self.sweep is None else {**tables, "sweep": self.sweep}

    def summary(self) -> list[str]:
        runs = tr("{runs} runs on {lattices} lattices of {size} × {size} sites, seed {seed}.")
        total = tr("From lattice {name}, the infection reaches {count} others on average.")
        line = tr("Lattice {name}: {share} (95% interval {low} to {high}).")
        names, others = self.places.names, self.lattices.drop(self.places.index)
        likeliest = others.sort_values("probability", ascending=False, kind="stable")
        return [
            total.format(name=names[self.places.index], count=number(others["probability"].sum())),
            *(
                line.format(name=names[at], share=percent(p), low=percent(low), high=percent(high))
                for at, p, low, high in likeliest.head(LISTED_LATTICES).itertuples(index=False)
            ),
            *self.places.notes,
            runs.format(**vars(self.settings)),
        ]

    def warnings(self) -> list[str]:
        return [*super().warnings(), *self.places.warnings, *self._doubts()]

    def _doubts(self) -> Iterator[str]:
        nearest = np.delete(self.places.from_index(), self.places.index).min(initial=math.inf)
        if self.places.on_map and nearest > -math.log(NEGLIGIBLE_SWAP) * self.settings.reach:
            yield tr(
                "The first infected lattice is {km} km from its nearest neighbour, and {name} is "
                "{reach} km, so it hardly ever swaps a site. Raise that setting."
            ).format(km=number(nearest), name=named("reach"), reach=number(self.settings.reach))
        if self.unmet_thresholds:
            yield tr(
                "At a threshold of {values}, quarantine plays almost no part: the infection dies "
                "out, or reaches every lattice, before that share of the first one is infected at "
                "one time. Lower {threshold}, or raise {steps}."
            ).format(
                values="; ".join(map(number, self.unmet_thresholds)),
                threshold=named("quarantine"),
                steps=named("infectious_steps"),
            )

    def digests(self) -> Mapping[str, str]:
        return self.places.digests
