"""SEIR with isolation on a helical lattice (Vansetto, 2015).

Nothing that happens to a site after its exposure depends on its neighbours, so its isolation is
drawn there and then. A step then visits only the contacts between infectious and susceptible
sites. The runs of a batch lie end to end in one array.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..language import tr_later
from ..progress import Progress
from .runs import Counts, LatticeRuns
from .settings import SeirqSettings

STATES = {
    "S": tr_later("Susceptible"),
    "L": tr_later("Latent"),
    "I": tr_later("Infectious"),
    "R": tr_later("Removed"),
    "Q": tr_later("Isolated"),
}
BATCH_SITES = 500_000

Sites = NDArray[np.intp]


class Cohort(NamedTuple):
    """The sites exposed in one step. The first infectious sites were so before step 0."""

    step: int
    sites: Sites
    free_steps: NDArray[np.intp]  # from exposure to isolation; the whole course if never isolated


def mean_curves(settings: SeirqSettings, progress: Progress) -> pd.DataFrame:
    """The mean count in each state at each step, in the thesis's columns."""
    batch_runs = max(1, BATCH_SITES // settings.sites)
    return curves_table(LatticeRuns(settings, _count_states, batch_runs).mean(progress))


def curves_table(counts: NDArray[np.float64]) -> pd.DataFrame:
    """Counts by step and state, as a table."""
    return pd.DataFrame({"Tempo": np.arange(len(counts)), **dict(zip(STATES, counts.T))})


def first_counts(settings: SeirqSettings) -> tuple[int, int]:
    """How many sites start latent, and how many infectious."""
    infectious = round(settings.infectious * settings.sites)
    return min(round(settings.latent * settings.sites), settings.sites - infectious), infectious


def cohorts(settings: SeirqSettings, runs: int, rng: np.random.Generator) -> Iterator[Cohort]:
    """The cohort of each step, until the last step or the end of transmission."""
    latent_count, infectious_count = first_counts(settings)
    seeded = _random_sites(latent_count + infectious_count, settings.sites, runs, rng)
    contacts = _Contacts(settings, runs, rng)
    contacts.susceptible[seeded] = False

    def cohort(step: int, sites: Sites, isolated_by: NDArray[np.float64]) -> Cohort:
        return Cohort(step, sites, np.searchsorted(isolated_by, rng.random(len(sites)), "right"))

    onset = settings.latent_steps
    waiting = deque(
        # Nobody is isolated at step 0, nor before it.
        cohort(-age, sites.ravel(), _isolated_by_age(settings, first_trial=age + 1))
        for age, sites in ((onset, seeded[:, latent_count:]), (0, seeded[:, :latent_count]))
    )
    yield from waiting
    isolated_by = _isolated_by_age(settings, first_trial=0)
    for step in range(1, settings.steps + 1):
        while waiting and waiting[0].step + onset < step:
            contacts.add(waiting.popleft())
        exposed = cohort(step, contacts.expose(step), isolated_by)
        yield exposed
        if len(exposed.sites):
            waiting.append(exposed)
        elif not waiting and not len(contacts.targets):
            return


def _isolated_by_age(settings: SeirqSettings, first_trial: int) -> NDArray[np.float64]:
    """The chance that a site has been isolated 0, 1, 2... steps after its exposure."""
    chances = np.repeat(
        [float(settings.isolate_latent), settings.isolate_infectious],
        [settings.latent_steps, settings.infectious_steps],
    )
    chances[:first_trial] = 0
    return 1 - np.cumprod(1 - chances)


def _random_sites(count: int, sites: int, runs: int, rng: np.random.Generator) -> Sites:
    """A row of `count` distinct sites for each run, in random order."""
    rows = [run * sites + rng.choice(sites, count, replace=False) for run in range(runs)]
    return np.array(rows, dtype=np.intp)


class _Contacts:
    """The susceptible neighbours of free infectious sites, once for each such site."""

    def __init__(self, settings: SeirqSettings, runs: int, rng: np.random.Generator) -> None:
        self.settings = settings
        self.rng = rng
        self.susceptible = np.ones(runs * settings.sites, dtype=bool)
        self.targets = np.empty(0, dtype=np.intp)
        self.last_steps = np.empty(0, dtype=np.int32)
        self.partners: Sites | None = None
        pairs = min(round(settings.shortcuts * settings.sites / 2), settings.sites // 2)
        if pairs:
            ends = _random_sites(2 * pairs, settings.sites, runs, rng)
            # A site without a shortcut is its own partner, which it cannot expose.
            self.partners = np.arange(runs * settings.sites)
            self.partners[ends] = ends[:, ::-1]

    def add(self, cohort: Cohort) -> None:
        """Take in a cohort that has become infectious."""
        free = cohort.free_steps > self.settings.latent_steps
        last_steps = (cohort.step + cohort.free_steps[free]).astype(np.int32)
        targets, lasts = [self.targets], [self.last_steps]
        for neighbours in self._neighbours(cohort.sites[free]):
            at_risk = np.flatnonzero(self.susceptible[neighbours])
            targets.append(neighbours[at_risk])
            lasts.append(last_steps[at_risk])
        self.targets, self.last_steps = np.concatenate(targets), np.concatenate(lasts)

    def _neighbours(self, sites: Sites) -> Iterator[Sites]:
        size, count = self.settings.size, self.settings.sites
        within = sites % count
        for offset in (1, size):
            yield np.where(within >= count - offset, sites + (offset - count), sites + offset)
            yield np.where(within < offset, sites + (count - offset), sites - offset)
        if self.partners is not None:
            yield self.partners[sites]

    def expose(self, step: int) -> Sites:
        """Try each contact, and return the sites exposed."""
        tried = np.unique(self.targets) if self.settings.contact == "any" else self.targets
        exposed = np.unique(tried[self.rng.random(len(tried)) < self.settings.probability])
        self.susceptible[exposed] = False
        lasting = np.flatnonzero(self.susceptible[self.targets] & (self.last_steps > step))
        self.targets, self.last_steps = self.targets[lasting], self.last_steps[lasting]
        return exposed


def _count_states(
    settings: SeirqSettings, runs: int, rng: np.random.Generator, progress: Progress
) -> Counts:
    """The sites in each state at each step, summed over the runs."""
    onset, stay = settings.latent_steps, settings.quarantine_steps
    course = onset + settings.infectious_steps
    # Changes by step, counted from the exposure of the first infectious sites.
    changes = np.zeros((len(STATES), onset + settings.steps + course + (stay or 0) + 1), np.int64)
    changes[0, 0] = runs * settings.sites
    for cohort in cohorts(settings, runs, rng):
        progress.advance(max(cohort.step, 0) / settings.steps)
        if not len(cohort.sites):
            continue
        susceptible, latent, infectious, removed, isolated = changes[:, onset + cohort.step :]
        by_age = np.bincount(cohort.free_steps, minlength=course + 1)
        caught, free_at_onset = by_age[:course], by_age[onset:].sum()
        susceptible[0] -= len(cohort.sites)
        latent[0] += len(cohort.sites)
        latent[:onset] -= by_age[:onset]
        latent[onset] -= free_at_onset
        infectious[onset] += free_at_onset
        infectious[onset : course + 1] -= by_age[onset:]
        removed[course] += by_age[course]
        isolated[:course] += caught
        when, released = (slice(stay, stay + course), caught) if stay else (course, caught.sum())
        isolated[when] -= released
        removed[when] += released
    return changes.cumsum(axis=1)[:, onset : onset + settings.steps + 1].T
