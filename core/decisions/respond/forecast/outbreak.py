"""The findings as days of a simulation, and the step that writes them into its runs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.random import Generator

from ....arrays import Flags, Integers, Numbers
from ....clean_network import OUTSIDE, Kind, Movements, Network
from ....engine.herds import BACKGROUND, NEVER, VACCINATED, Herds, Step
from ....engine.run_table import Column
from ....geography import Places
from ....simulation.plan import Plan
from ..findings import Findings

NOT_EVER = 30_000  # a day later than any
PASSES_THROUGH = 2  # times its own herd: a farm that sends more is a market or a dealer

# Of each farm's latest infection: the farm that is credited, and the route.
ORIGIN, ROUTE = Column(np.int32, OUTSIDE, name="origin"), Column(np.int8, NEVER, name="route")


class Outbreak:
    """What is known today. Foci are in the order of their confirmation.

    A day of infection is the one from which a delay counts. For an introduction that is the day
    before its animals arrive, so it can be -1.
    """

    def __init__(self, network: Network, plan: Plan, findings: Findings, sensitivity: float):
        self.network, self.plan, self.sensitivity = network, plan, sensitivity
        self.today = (findings.today - network.start).days
        foci = findings.foci
        self.foci, self.confirmed = foci.index.to_numpy(np.intp), self._days(foci["date"])
        self.bounded = foci["infected_to"].notna().to_numpy()
        self.earliest = self._days(foci["infected_from"], -1).clip(-1)
        self.latest = np.minimum(self._days(foci["infected_to"], NOT_EVER), self.confirmed)
        self.dated = self.earliest == self.latest
        self.dated &= self.bounded
        visited = self._days(findings.clear["date"])
        self.clear_farm = findings.clear.index.to_numpy(np.intp)[visited >= 0]
        self.clear_day = visited[visited >= 0]
        self.culled_on = np.full(plan.farms, NOT_EVER)
        self.culled_on[findings.culled.index] = self._days(findings.culled).clip(0)
        self.focus_of = np.full(plan.farms, -1)
        self.focus_of[self.foci] = np.arange(len(self.foci))

    def _days(self, dates: pd.Series, blank: int = 0) -> Integers:
        start = self.network.start
        return np.array([blank if pd.isna(it) else (it - start).days for it in dates], np.intp)

    @cached_property
    def places(self) -> Places:
        """Where the farms are."""
        return Places(self.network.farms)

    @cached_property
    def gtas(self) -> Movements:
        """Those on record, which keep their numbers in every routine of the plan."""
        return self.network.movements.select(self.network.movements.day <= self.today)

    @cached_property
    def herds(self) -> Integers:
        """By farm and species, the larger of the herds on the first day and today."""
        first, gtas = self.plan.species.herds(self.network.farms), self.gtas
        change = np.zeros((len(first) + 1, first.shape[1]), np.int64)  # the last is OUTSIDE
        if self.network.has_herds and self.network.has_quantities:
            species = gtas.species * (first.shape[1] > 1)
            np.add.at(change, (gtas.destination, species), gtas.quantity)
            np.subtract.at(change, (gtas.origin, species), gtas.quantity)
        return first + change[:-1].clip(0)

    @cached_property
    def markets(self) -> Flags:
        """The farms, foci aside, where infected animals only pass. The farm models have none."""
        sent = np.bincount(self.gtas.origin + 1, self.gtas.quantity, self.plan.farms + 1)[1:]
        passing = sent > PASSES_THROUGH * self.herds.sum(axis=1)
        return passing & (self.focus_of < 0) & self.plan.model.follows_animals

    @cached_property
    def traced(self) -> tuple[Integers, Integers]:
        """The farm and day of each visit that the rule of tracing has made so far."""
        trades = self.gtas.select(self.gtas.kind == Kind.TRADE)
        focus = self.focus_of[np.append(trades.origin, trades.destination)]
        partner, day = np.append(trades.destination, trades.origin), np.tile(trades.day, 2)
        found = self.confirmed[focus]
        recent = (day <= found) & (day > found - (self.plan.settings.trace_days or 0))
        made = (focus >= 0) & recent & (found < self.today)
        return partner[made], found[made] + 1

    @cached_property
    def unvisited(self) -> Integers:
        """The standing farms among those for which the findings have no visit."""
        farms = np.setdiff1d(self.traced[0], [*self.foci, *self.clear_farm])
        return farms[self.culled_on[farms] == NOT_EVER]

    def spread(self) -> list[Step]:
        """The steps that infect, on a day whose GTAs all happened whatever was forbidden."""
        plan = self.plan
        steps = (replace(plan.movement, blocks=None), plan.within, plan.local, plan.background)
        return [step for step in steps if step]

    def write_down(self, day: int, herds: Herds, rng: Generator) -> None:
        """The step that confirms and culls the farms of this day, in every run."""
        if len(confirmed := self.foci[self.confirmed == day]):
            rows = in_every_run(herds, confirmed, rng)
            herds.detected_on[rows] = day
        if len(culled := (self.culled_on == day).nonzero()[0]):
            herds.empty(in_every_run(herds, culled, rng), day)
        note_origins(day, herds, rng)


def in_every_run(herds: Herds, farms: Integers, rng: Generator) -> Integers:
    """The rows of these farms: all the runs of the first, then those of the next."""
    runs = len(herds.runs)
    return herds.touch(np.repeat(farms, runs), np.tile(np.arange(runs), len(farms)), rng)


def infect_anyway(day: int, herds: Herds, rows: Integers, rng: Generator) -> None:
    """Infect an animal on those of these farms that have none. A vaccine may have failed."""
    rows = rows[(herds.infected[rows] == 0) & (herds.size(rows) > 0)]
    if len(immune := rows[herds.susceptible(rows) == 0]):
        herds.cure(immune)
        VACCINATED.of(herds)[herds.herds_of(immune)] = 0
    herds.note_transmissions(day, rows, np.full(len(rows), OUTSIDE), BACKGROUND)
    herds.infect(rows, 1, rng)


def note_origins(day: int, herds: Herds, rng: Generator) -> None:
    """The step that keeps where each of the day's infections came from."""
    for origin, row, route in herds.transmissions:
        ORIGIN.of(herds)[row], ROUTE.of(herds)[row] = origin, route


@dataclass(frozen=True)
class Past:
    """Runs of equal weight as they stand tonight, and what was learnt in drawing them."""

    parts: list[Herds]
    fitted: pd.DataFrame  # a row for each run, and a column for each uncertain setting
    introductions: tuple[Integers, Integers, Numbers]  # farm, day and weight of each draw
    effective_runs: float | None = None  # where runs were matched; None where foci were forced
    unexplained: Numbers | None = None  # for each focus, the chance that no route led to it
    observed: float = 0  # recent foci, against those that the fitted model expects
    expected: float = 0
