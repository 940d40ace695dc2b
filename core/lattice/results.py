"""What the two lattice models give."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..language import tr
from ..outcome import Outcome
from ..text import number, percent
from .points import LatticePoints
from .settings import CoupledSettings, SeirqSettings

SWEPT_ISOLATION = ["isolate_latent", "isolate_infectious"]
LISTED_LATTICES = 5
NEGLIGIBLE_SWAP = 1e-4
LAST_EMBERS = 0.001  # of the peak: an epidemic below this is over


@dataclass(frozen=True, eq=False)
class SeirqResult(Outcome):
    """Mean counts by step: of the lattice, of its twin, and of each setting of a sweep."""

    settings: SeirqSettings
    curves: pd.DataFrame
    twin: pd.DataFrame
    sweep_curves: pd.DataFrame | None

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
            tables.update(sweep=self.sweep(), sweep_curves=self.sweep_curves)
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
            runs.format(**vars(self.settings)),
            self._told(lattice, self.curves),
            self._told(twin, self.twin),
        ]

    def warnings(self) -> list[str]:
        curves = pd.concat([self.curves, self.sweep_curves], ignore_index=True)
        infected = curves["L"] + curves["I"]
        if infected[curves["Tempo"] == self.settings.steps].max() <= LAST_EMBERS * infected.max():
            return []
        message = tr("The epidemic is still spreading at step {steps}. Raise steps to see its end.")
        return [message.format(steps=self.settings.steps)]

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
            runs.format(**vars(self.settings)),
            *self.places.notes,
            total.format(name=names[self.places.index], count=number(others["probability"].sum())),
            *(
                line.format(name=names[at], share=percent(p), low=percent(low), high=percent(high))
                for at, p, low, high in likeliest.head(LISTED_LATTICES).itertuples(index=False)
            ),
        ]

    def warnings(self) -> list[str]:
        nearest = np.delete(self.places.from_index(), self.places.index).min(initial=math.inf)
        if not self.places.on_map or nearest <= -math.log(NEGLIGIBLE_SWAP) * self.settings.reach:
            return list(self.places.warnings)
        message = tr(
            "The first infected lattice is {km} km from its nearest neighbour, and reach is "
            "{reach} km, so it hardly ever swaps a site. Raise reach."
        )
        reach = number(self.settings.reach)
        return [*self.places.warnings, message.format(km=number(nearest), reach=reach)]

    def digests(self) -> Mapping[str, str]:
        return self.places.digests
