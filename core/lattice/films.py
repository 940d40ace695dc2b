"""One run of each model, step by step, for a live view."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..parallel.batches import random_stream
from .coupled import REMOVED, UNTOUCHED, Lattices, SwapPairs
from .points import LatticePoints
from .seirq import STATES, cohorts
from .settings import CoupledSettings, SeirqSettings

SUSCEPTIBLE, LATENT, INFECTIOUS, RECOVERED, ISOLATED = range(len(STATES))
# Batches draw from streams with one number, so watching a film changes no result.
_STREAM = (0, 0)


class Snapshot(NamedTuple):
    """The lattices after a step."""

    step: int
    states: NDArray[np.uint8]  # by lattice, row and column: a position in STATES
    cut_off: NDArray[np.bool_]  # by lattice


def seirq_film(settings: SeirqSettings) -> Iterator[Snapshot]:
    """Each step of one run, until the last step or until every infected site is removed."""
    onset, stay = settings.latent_steps, settings.quarantine_steps
    course = onset + settings.infectious_steps
    exposure = np.full(settings.sites, settings.steps + 1, dtype=np.int32)
    free_steps = np.full(settings.sites, course, dtype=np.int32)
    coming = cohorts(settings, 1, random_stream(settings.seed, *_STREAM))
    for step in range(settings.steps + 1):
        for cohort in itertools.islice(coming, 1 if step else 2):
            exposure[cohort.sites], free_steps[cohort.sites] = cohort.step, cohort.free_steps
        age = step - exposure
        end = np.where(free_steps < course, free_steps + stay, course) if stay else course
        states = np.select(
            [age < 0, age >= end, age >= free_steps, age >= onset],
            [SUSCEPTIBLE, RECOVERED, ISOLATED, INFECTIOUS],
            LATENT,
        ).astype(np.uint8)
        yield Snapshot(step, states.reshape(1, settings.size, -1), np.zeros(1, dtype=bool))
        if np.all((states == SUSCEPTIBLE) | (states == RECOVERED)):
            return


def coupled_film(settings: CoupledSettings, places: LatticePoints) -> Iterator[Snapshot]:
    """Each step of one run, until no site is infected."""
    rng = random_stream(settings.seed, *_STREAM)
    pairs = SwapPairs(places.distances(), settings.reach)
    # A picture shows the sites that start removed, so here they are all drawn beforehand.
    beforehand = settings.replace(lattices=len(places), susceptible=1)
    lattices = Lattices(beforehand, pairs, places.index, 1, rng)
    sites = lattices.sites
    sites[(sites == UNTOUCHED) & (rng.random(len(sites)) >= settings.susceptible)] = REMOVED
    for step in itertools.count():
        states = np.select([sites == UNTOUCHED, sites > 0], [SUSCEPTIBLE, INFECTIOUS], RECOVERED)
        shape = (len(places), settings.size, settings.size)
        yield Snapshot(step, states.astype(np.uint8).reshape(shape), lattices.cut_off.copy())
        if not len(lattices.infected):
            return
        lattices.step()
