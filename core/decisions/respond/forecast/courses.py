"""How the infection runs on one farm, measured on the engine for each kind of herd."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

from ....arrays import Integers, Numbers, group_sizes, group_starts
from ....engine.herds import Herds, Step
from ....progress import Progress
from ....simulation.index_cases import Introductions, introduce
from ....simulation.runs import run_day
from .outbreak import NOT_EVER, Outbreak

CAUGHT, INTRODUCED = STARTS = range(2)  # one animal infected; or the index animals, infectious
MOST_AGES = 60  # days; an older infection stays as it was then
SIZE_STEP = 2.5  # from one kind of herd to the next


class Courses:
    """Tables by start, level of the model's strength, and kind of herd.

    An infection's *age* is 0 on its day. Its *length* is the evenings on which the farm is
    infected; the last length stands for all longer ones.

    - `lasts[..., length]` is the chance of that length.
    - `spreads[..., length, age]` is that chance times the mean infectious share on that morning.
    - `carries` is the same for the share that can infect by a GTA.
    - `noticed[level, kind, age]` is the chance of detection by chance or share, if not found yet.
    """

    def __init__(self, outbreak: Outbreak, levels: Numbers, rng: Generator, progress: Progress):
        plan = self._plan = outbreak.plan
        self.kind, typical = _kinds(outbreak)
        self.ages = min(outbreak.today + 2, MOST_AGES)
        self.lengths = np.append(np.arange(self.ages), NOT_EVER)
        animals = plan.model.follows_animals
        each = int(np.clip(plan.settings.runs // 8, 50, 400)) if animals else 2000
        shape = (len(STARTS), len(levels) if animals else 1, len(typical), each)
        start, level, kind, _ = np.indices(shape).reshape(4, -1)
        herds = plan.herds(range(len(start)))
        herds.untouched.herd[:] = outbreak.herds.clip(outbreak.herds.sum(1)[:, None] == 0).ravel()
        herds.values = {plan.model.strength: levels[level]}
        infectious, cases = self._follow(herds, typical[kind], start, rng, progress)

        length = (cases[1:] > 0).cumprod(axis=0).sum(axis=0)
        by_length = (length[:, None] == np.arange(self.ages + 1)).astype(np.float32)
        by_length = by_length.reshape(*shape, -1).swapaxes(-1, -2) / each
        carried = (cases if animals else infectious)[:-1].copy()
        if animals or plan.settings.same_day_spread:
            carried[0] = cases[1] * (start == CAUGHT)
        tables = (
            by_length.sum(axis=-1),
            by_length @ infectious[:-1].T.reshape(*shape, -1),
            by_length @ carried.T.reshape(*shape, -1),
            self._noticed(infectious[1:], cases[1:], length, shape),
        )
        self.lasts, self.spreads, self.carries, noticed = (
            np.broadcast_to(it, (len(it), len(levels), *it.shape[2:])) for it in tables
        )
        self.noticed = noticed[CAUGHT]

    @property
    def findable(self) -> Integers:
        """For each length, the evenings on which the farm can be found."""
        return self.lengths + self._plan.settings.signs_days

    def _follow(
        self, herds: Herds, farms: Integers, start: Integers, rng: Generator, progress: Progress
    ) -> NDArray[Any]:
        """By morning and run, the shares of the herd that are infectious, and that are infected."""
        plan, run = self._plan, np.arange(len(farms))
        rows = herds.touch(farms, run, rng)
        caught = rows[(start == CAUGHT) & (herds.susceptible(rows) > 0)]
        herds.infect(caught, 1, rng)
        cases = Introductions(run, farms, np.where(start == INTRODUCED, 1, NOT_EVER))
        steps: list[Step] = [plan.within, *plan.course] if plan.within else plan.course
        shares, size = np.zeros((2, self.ages + 1, len(run)), np.float32), herds.size(rows)
        for age in range(self.ages):
            progress.advance(age / self.ages)
            run_day(age, herds, steps, rng)
            introduce(cases, plan.settings.index_animals, plan.index_species, age + 1, herds, rng)
            shares[:, age + 1] = herds.infectious(rows) / size, herds.infected[rows] / size
        return shares

    def _noticed(
        self, infectious: Numbers, cases: Numbers, length: Integers, shape: tuple[int, ...]
    ) -> Numbers:
        settings = self._plan.settings
        chance = np.where(
            infectious > 0, settings.detect_infectious or 0, settings.detect_latent or 0
        ) * (cases > 0)
        if settings.detect_share is not None:
            chance = np.where((infectious > 0) & (infectious >= settings.detect_share), 1.0, chance)
        waiting = np.vstack([np.ones(len(length)), (1 - chance[:-1]).cumprod(axis=0)])
        waiting *= np.arange(self.ages)[:, None] < length + settings.signs_days
        found, waited = (it.T.reshape(*shape, -1).sum(axis=3) for it in (waiting * chance, waiting))
        return found / np.maximum(waited, 1e-12)


def _kinds(outbreak: Outbreak) -> tuple[Integers, Integers]:
    """Each farm's kind, by its size, main species and vaccination; and a typical farm of each."""
    if not outbreak.plan.model.follows_animals:
        unvaccinated = outbreak.plan.response.beforehand.argmin()
        return np.zeros(outbreak.plan.farms, np.intp), np.array([unvaccinated])
    herds = outbreak.herds
    size = herds.sum(axis=1).clip(1)
    key = np.rint(np.log(size) / np.log(SIZE_STEP)) * herds.shape[1] + herds.argmax(axis=1)
    kind = np.unique(2 * key + outbreak.plan.response.beforehand, return_inverse=True)[1]
    order = np.lexsort((size, kind))
    first = group_starts(kind[order])
    return kind, order[first + group_sizes(first, len(order)) // 2]
