"""The exact past: runs from every introduction, weighted by how they agree with the findings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.random import Generator

from ....arrays import Integers, Numbers, expand
from ....control.detection import alert_from, findable, infected_since
from ....control.measure import Moment
from ....control.zones import DeclareZones
from ....engine.herds import NEVER, Herds, Step
from ....engine.run_table import Column
from ....parallel.batches import random_stream
from ....progress import Progress
from ....simulation.index_cases import Introductions, introduce
from ....simulation.runs import run_day
from ...source.candidates import Chains
from .outbreak import Outbreak, Past, in_every_run, infect_anyway

# Beyond any of these, too few runs would match to be worth trying.
MOST_FOCI, MOST_NEIGHBOURS, MOST_INTRODUCTIONS = 8, 40, 3000
TRIAL_RUNS_EACH, FEWEST_TRIAL_RUNS, MOST_RUNS_AT_ONCE = 10, 2000, 50_000
ROW_DAYS, ROW_DAYS_PER_RUN = 4_000_000, 2000  # the work that matching may take
ENOUGH_RUNS = 1000  # effective ones, or half of those asked for
EVEN_SHARE = 0.25  # of the runs is spread evenly, whatever the trial found
OFF_THE_RULES = 1e-7  # the weight of a focus that the rules of detection did not find on its day
STREAM = 20

_FOUND_EARLY = Column(np.bool_, name="found early")


def match(outbreak: Outbreak, progress: Progress) -> Past | None:
    """The past, or None where matching would take too long."""
    plan, runs = outbreak.plan, outbreak.plan.settings.runs
    farm, day = _introductions(outbreak)
    if not 0 < len(farm) <= MOST_INTRODUCTIONS:
        return None
    attempts = Attempts(outbreak, farm, day, random_stream(plan.settings.seed, STREAM), progress)
    share = np.full(len(farm), 1 / len(farm))
    trial = attempts.run(share, max(FEWEST_TRIAL_RUNS, TRIAL_RUNS_EACH * len(farm)), 0.25)
    if trial is None or not len(trial.runs):
        return None
    promise = np.bincount(trial.values["start"], trial.values["weight"], len(farm))
    share = EVEN_SHARE * share + (1 - EVEN_SHARE) * promise / promise.sum()
    parts, count, effective = [], max(FEWEST_TRIAL_RUNS, min(runs, MOST_RUNS_AT_ONCE)), 0.0
    before, enough = attempts.spent, min(ENOUGH_RUNS, runs / 2)
    while effective < runs and (part := attempts.run(share, count, 1)) is not None:
        parts.append(part)
        weights = np.concatenate([part.values["weight"] for part in parts])
        effective = float(weights.sum() ** 2 / (weights**2).sum()) if len(weights) else 0
        if (effective + 3) * (1 - before) / (attempts.spent - before) < enough:
            return None
        more = len(parts) * count * (runs - effective) / (effective + 1)
        affordable = 0.9 * (1 - attempts.spent) / attempts.spent_on_each
        if (count := int(min(1.1 * more + 100, affordable, MOST_RUNS_AT_ONCE))) < 100:
            break
    if effective < enough:
        return None
    start = np.concatenate([part.values["start"] for part in parts])
    parts = list(_resampled(parts, weights, runs, attempts.rng))
    fitted = {name: np.concatenate([part.values[name] for part in parts]) for name in plan.ranges}
    return Past(parts, pd.DataFrame(fitted), (farm[start], day[start], weights), effective)


def _introductions(outbreak: Outbreak) -> tuple[Integers, Integers]:
    """Each farm and day from which contacts lead to the foci in time. A dated focus has its day."""
    plan, foci, none = outbreak.plan, outbreak.foci, np.zeros(0, np.intp)
    reach = outbreak.places.within(plan.local.kernel.km) if plan.local else None
    if len(foci) > MOST_FOCI or (reach and len(reach.around(foci[:1])[1]) > MOST_NEIGHBOURS):
        return none, none
    chains = Chains(outbreak.network, plan)
    days = np.array([chains.days_possible(*it) for it in zip(foci, outbreak.latest.tolist())])
    last = np.minimum(outbreak.latest + ~outbreak.dated, outbreak.confirmed)
    days[np.arange(len(foci)), foci] = last + 1
    days = days.max(axis=0) if plan.background else days.min(axis=0)
    days[~np.isin(np.arange(plan.farms), [*plan.pool, *foci])] = 0
    days[foci] = np.minimum(days[foci], last + 1)
    first = np.zeros_like(days)
    first[foci] = outbreak.earliest + ~outbreak.dated
    return expand(first, (days - first).clip(0))


def _resampled(parts: list[Herds], weights: Numbers, runs: int, rng: Generator) -> Iterator[Herds]:
    """So many runs of equal weight, by systematic resampling."""
    ends = weights.cumsum()
    chosen = ends[:-1].searchsorted((np.arange(runs) + rng.random()) / runs * ends[-1])
    for part in parts:
        own, chosen = chosen[chosen < len(part.runs)], chosen[chosen >= len(part.runs)]
        chosen = chosen - len(part.runs)
        if len(own):
            yield part.of_runs(rng.permutation(own))


@dataclass
class Attempts:
    """Runs from some introductions, within a limit of work."""

    outbreak: Outbreak
    farm: Integers
    day: Integers
    rng: Generator
    progress: Progress
    made: int = 0
    spent: float = 0  # the share of the work allowed
    spent_on_each: float = 0  # in the last call

    def run(self, share: Numbers, count: int, most: float) -> Herds | None:
        """Those of so many runs that match; None if more than `most` would then be spent."""
        outbreak, plan, before = self.outbreak, self.outbreak.plan, self.spent
        herds = plan.herds(range(self.made, self.made + count))
        start = share.cumsum()[:-1].searchsorted((np.arange(count) + self.rng.random()) / count)
        herds.values.update(start=start, weight=1 / share[start])
        herds.still_working, steps = self.progress.check, self._steps()
        self.made += count
        for day in range(outbreak.today + 1):
            run_day(day, herds, steps, self.rng)
            self.spent += (herds.rows + 1) / (ROW_DAYS + ROW_DAYS_PER_RUN * plan.settings.runs)
            if self.spent > most:
                return None
            self.progress.advance(self.spent)
            alive = herds.values["weight"].nonzero()[0]
            if 4 * len(alive) < 3 * len(herds.runs) or day == outbreak.today:
                herds = herds.of_runs(alive)
        self.spent_on_each = (self.spent - before) / count
        return herds

    def _steps(self) -> list[Step]:
        outbreak, plan = self.outbreak, self.outbreak.plan
        orders = plan.response.at(Moment.ORDERS) if plan.settings.zone_detection else []
        return [
            self._introduce,
            *outbreak.spread(),
            self._infect,
            *plan.course,
            *plan.response.at(Moment.SIGNS, Moment.DETECTION),
            self._weigh,
            outbreak.write_down,
            *(step for step in orders if isinstance(step, DeclareZones)),
        ]

    def _starting(self, day: int, herds: Herds, dated: bool) -> tuple[Integers, Integers]:
        is_dated = np.isin(self.farm, self.outbreak.foci[self.outbreak.dated])
        run = ((self.day == day) & (is_dated == dated))[herds.values["start"]].nonzero()[0]
        return run, self.farm[herds.values["start"][run]]

    def _introduce(self, day: int, herds: Herds, rng: Generator) -> None:
        plan, (run, farms) = self.outbreak.plan, self._starting(day, herds, dated=False)
        cases = Introductions(run, farms, np.full(len(run), day))
        introduce(cases, plan.settings.index_animals, plan.index_species, day, herds, rng)

    def _infect(self, day: int, herds: Herds, rng: Generator) -> None:
        run, farms = self._starting(day, herds, dated=True)
        infect_anyway(day, herds, herds.touch(farms, run, rng), rng)

    def _weigh(self, day: int, herds: Herds, rng: Generator) -> None:
        """Weigh each run by today's findings, and take back what its rules detected."""
        outbreak, weight = self.outbreak, herds.values["weight"]
        confirmed = (outbreak.confirmed == day).nonzero()[0]
        foci = in_every_run(herds, outbreak.foci[confirmed], rng)
        foci = foci.reshape(len(confirmed), len(weight))
        found = herds.detected_on == day
        herds.detected_on[found] = NEVER
        shows, early = findable(day, herds), _FOUND_EARLY.of(herds)
        weight[herds.run[found & (outbreak.focus_of[herds.farm] < 0)]] = 0
        for focus, rows in zip(confirmed, foci):
            since = infected_since(herds)[rows]
            in_time = (outbreak.earliest[focus] <= since) & (since <= outbreak.latest[focus])
            weight *= shows[rows] * in_time * np.where(found[rows] & ~early[rows], 1, OFF_THE_RULES)
        early |= found
        traced, traced_on = outbreak.traced  # those visits were drawn by the rule of tracing
        visited = outbreak.clear_farm[outbreak.clear_day == day]
        visited = np.setdiff1d(
            visited, traced[(traced_on == day) & (outbreak.focus_of[traced] < 0)]
        )
        rows = herds.match(visited)[0]
        np.multiply.at(weight, herds.run[rows[shows[rows]]], 1 - outbreak.sensitivity)
        if day == outbreak.confirmed[0]:
            alert_from(herds)[:] = day + 1
