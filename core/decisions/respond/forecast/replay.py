"""The past on the engine, with the foci and their unseen sources forced as the chain drew them.

Every other infection happens as the engine has it, and is then kept, cut short or undone, by the
chance that it would have gone unfound until today.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.random import Generator

from ....arrays import Flags, Integers, Numbers, distinct
from ....control.measure import Moment
from ....engine.herds import NEVER, RECOVERED, Herds, Step
from ....engine.run_table import Column
from ....parallel.batches import random_stream
from ....progress import Progress
from ....simulation.index_cases import Introductions, introduce
from ....simulation.observer import Observer
from ....simulation.runs import advance
from .chain import MAY_CHANGE, UNEXPLAINED, Chain, Draws
from .courses import CAUGHT, Courses
from .grid import RangeGrid
from .histories import Histories
from .outbreak import NOT_EVER, Outbreak, Past, infect_anyway
from .search import Search

SHARED_RUNS = 16  # that stand for all in the early days, whose infections would all be known
LEAD_DAYS = 14  # before the first day of a hidden infection, so that each run has its own sources
WOULD_BE_KNOWN = 0.99
CHAIN, EARLY, LATE = range(10, 13)  # streams of the seed

_CLEARS_ON = Column(np.int32, NEVER, name="clears on")


def replay(outbreak: Outbreak, progress: Progress) -> Past:
    """Draw the histories and the values, and run the engine up to tonight."""
    plan, settings = outbreak.plan, outbreak.plan.settings
    rng, names = random_stream(settings.seed, CHAIN), ("alpha", plan.model.strength, "phi")
    grids = {name: RangeGrid.of(plan, name) for name in (*names, "background")}
    alphas, levels = (grids[name].values for name in names[:2])
    courses = Courses(outbreak, levels, rng, progress.part(0, 0.1))
    search = Search(outbreak, courses)
    histories = Histories(outbreak, courses, search, levels, alphas, progress.part(0.1, 0.2))
    chain = Chain(outbreak, histories, list(grids.values()), rng)
    draws = chain.draws(settings.runs, progress.part(0.2, 0.6))

    each = len(draws.cells.level) // len(draws.day)
    chosen = rng.permutation(len(draws.cells.level))[: settings.runs]
    cells = dict(zip(grids, (it[chosen] for it in draws.cells)))
    fitted = {name: grids[name].within(cells[name], rng) for name in plan.ranges}
    values = {**fitted, "draw": chosen // each, "level": cells[plan.model.strength]}
    change = rng.lognormal(0, MAY_CHANGE, settings.runs)
    for name in fitted.keys() & {"phi", "background"}:
        values[name] = np.minimum(fitted[name] * change, 1)
    parts = _run(Forcing(outbreak, courses, search, draws), values, progress.part(0.6, 1))

    draw, foci = np.arange(len(draws.day)), len(outbreak.foci)
    arrival = draws.day[draw, draws.source] + draws.introduced[draw, draws.source]
    unexplained = draws.parent[:, :foci] == UNEXPLAINED
    unexplained &= np.arange(foci) != draws.source[:, None]
    return Past(
        parts,
        pd.DataFrame(fitted),
        (draws.farms[draws.source], arrival, np.ones(len(draw))),
        unexplained=unexplained.mean(axis=0),
        observed=draws.observed,
        expected=draws.expected,
    )


class Kept(Observer):
    """The runs as they end, in the parts in which they were run."""

    def __init__(self) -> None:
        self.parts: list[Herds] = []

    def finish(self, herds: Herds) -> None:
        self.parts.append(herds)


def _run(forcing: Forcing, values: dict[str, Numbers], progress: Progress) -> list[Herds]:
    outbreak, plan = forcing.outbreak, forcing.outbreak.plan
    runs, seed, steps = plan.settings.runs, plan.settings.seed, forcing.steps()
    hidden = np.append(forcing.search.found.min(axis=(0, 1)) < WOULD_BE_KNOWN, True)
    apart = max(int(hidden.argmax()) - LEAD_DAYS, 0)
    herds = plan.herds(range(min(runs, SHARED_RUNS) if apart else runs))
    if apart:
        herds.values = {name: it[: len(herds.runs)] for name, it in values.items()}
        early = Kept()
        advance(herds, range(apart), lambda _: steps, early, (seed, EARLY), progress.part(0, 0.2))
        herds = early.parts[0].of_runs(np.arange(runs) % len(early.parts[0].runs))
    herds.values, late = values, Kept()
    days = range(apart, outbreak.today + 1)
    advance(herds, days, lambda _: steps, late, (seed, LATE), progress.part(0.2, 1))
    return late.parts


@dataclass(frozen=True)
class Forcing:
    """The steps that make runs agree with the findings. Each run follows one of the draws."""

    outbreak: Outbreak
    courses: Courses
    search: Search
    draws: Draws

    def steps(self) -> list[Step]:
        """Those of a day. Nothing is detected but the foci, and no orders are given yet."""
        outbreak, plan = self.outbreak, self.outbreak.plan
        return [
            self._introduce,
            *outbreak.spread(),
            self._thin,
            self._infect,
            *plan.course,
            self._clear,
            self._keep_infected,
            *plan.response.at(Moment.SIGNS),
            outbreak.write_down,
        ]

    def _chosen(self, by_draw: Flags, herds: Herds) -> tuple[Integers, Integers]:
        """The runs and farms that a table of flags by draw and member picks."""
        members = by_draw.any(axis=0).nonzero()[0]
        run, member = by_draw[:, members][herds.values["draw"]].nonzero()
        return run, self.draws.farms[members[member]]

    def _introduce(self, day: int, herds: Herds, rng: Generator) -> None:
        plan = self.outbreak.plan
        run, farms = self._chosen(self.draws.introduced & (self.draws.day == day - 1), herds)
        cases = Introductions(run, farms, np.full(len(run), day))
        introduce(cases, plan.settings.index_animals, plan.index_species, day, herds, rng)

    def _infect(self, day: int, herds: Herds, rng: Generator) -> None:
        run, farms = self._chosen(~self.draws.introduced & (self.draws.day == day), herds)
        infect_anyway(day, herds, herds.touch(farms, run, rng), rng)

    def _keep_infected(self, day: int, herds: Herds, rng: Generator) -> None:
        """A member that clears before it has done what it did gets an infectious animal."""
        outbreak, draws = self.outbreak, self.draws
        until, foci = draws.last_child - 1, slice(len(outbreak.foci))
        shows = outbreak.confirmed - outbreak.plan.settings.signs_days
        until[:, foci] = np.maximum(until[:, foci], shows)
        run, farms = self._chosen((draws.day < day) & (day <= until), herds)
        rows = herds.touch(farms, run, rng)
        rows = rows[herds.infected[rows] == 0]
        if not herds.follows_animals:
            herds.cure(rows)
        since, anew = herds.infected_on[rows], herds.first_day[rows] == NEVER
        cases = Introductions(herds.run[rows], herds.farm[rows], np.full(len(rows), day + 1))
        introduce(cases, 1, np.ones(herds.species, bool), day + 1, herds, rng)
        herds.infected_on[rows[~anew]] = since[~anew]

    def _thin(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = distinct(np.concatenate([herds.run[:0], *(it.row for it in herds.transmissions)]))
        rows = rows[herds.infected[rows] > 0]
        farms, draws = herds.farm[rows], self.draws
        member = pd.Index(draws.farms).get_indexer(farms)
        forced = draws.day[herds.values["draw"][herds.run[rows]], member]
        forced = np.where(member >= 0, forced, NOT_EVER)
        _undo(day, herds, rows[(forced > day) & (forced != NOT_EVER)])
        rows, farms = rows[forced == NOT_EVER], farms[forced == NOT_EVER]
        if not len(rows):
            return
        groups, group = np.unique(self.search.group[farms], return_inverse=True)
        unfound = self.search.never_found(day, groups)  # by level, group and length
        lasts = self.courses.lasts[CAUGHT][:, self.search.kind[groups]]
        # It goes unfound however long it lasts, or only by ending in time, or not at all.
        always = unfound[..., -1:]
        fates = np.concatenate([always, lasts * (unfound - always)], axis=2).cumsum(axis=2)
        fates = fates[herds.values["level"][herds.run[rows]], group]
        # Runs in which it would have been found drop out, which leaves the others a larger share.
        chance = (np.bincount(farms)[farms] - 1) / max(len(herds.runs) - 1, 1)
        drawn = rng.random(len(rows)) * (1 - chance * (1 - fates[:, -1]))
        fate = (fates <= drawn[:, None]).sum(axis=1)
        undone = fate == fates.shape[1]
        _CLEARS_ON.of(herds)[rows] = np.where((fate > 0) & ~undone, day + fate - 1, NEVER)
        _undo(day, herds, rows[undone])

    def _clear(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = (_CLEARS_ON.of(herds) == day).nonzero()[0]
        _cure(herds, rows, recovers=self.outbreak.plan.settings.immunity_days != 0)


def _undo(day: int, herds: Herds, rows: Integers) -> None:
    """Take back today's infection of these farms."""
    _cure(herds, rows, recovers=False)
    herds.first_day[rows[herds.first_day[rows] == day]] = NEVER
    herds.infected_on[rows] = herds.first_day[rows]


def _cure(herds: Herds, rows: Integers, recovers: bool) -> None:
    if len(rows):
        herd = herds.herds_of(rows)
        immune = RECOVERED.of(herds)[herd] + herds.cases[herd] * recovers
        herds.cure(rows)
        RECOVERED.of(herds)[herd] = immune
