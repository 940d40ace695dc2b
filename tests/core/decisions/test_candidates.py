import random

import numpy as np
import pytest

from epigta.core.decisions.source.candidates import Candidates, Chains, share_runs
from epigta.core.progress import Progress
from epigta.core.simulation.index_cases import GivenCases
from epigta.core.simulation.observer import Observer
from epigta.core.simulation.plan import Plan
from epigta.core.simulation.runs import observe
from epigta.core.simulation.settings import Settings
from tests.support.enumeration import date
from tests.support.networks import network_of

DAYS, FARMS = 5, 14


class Seen(Observer):
    def __init__(self):
        self.seen = set()

    def record(self, day, herds):
        rows = herds.infected_rows()
        runs = herds.runs.start + herds.run[rows]
        self.seen |= {(run, farm, day) for run, farm in zip(runs, herds.farm[rows])}


def possible_and_happened(seed, repeats, **settings):
    """Sets of (index, day of introduction, farm, day): by the chains, and in unpruned runs."""
    rng = random.Random(seed)
    codes = [f"F{number:02}" for number in range(FARMS)]
    rows = [(date(rng.randrange(DAYS)), *rng.sample(codes, 2), 4) for _ in range(22)]
    farms = [(code, 8, -54 + rng.random() * 0.4, -20 + rng.random() * 0.1) for code in codes]
    farms[0] = farms[0][:2]
    network = network_of(rows, farms, start=date(0), end=date(DAYS - 1))
    plan = Plan(network, Settings(probability=1, seed=seed, **settings))
    index, day = np.divmod(np.arange(FARMS * DAYS * repeats) % (FARMS * DAYS), DAYS)
    batches = observe(plan, GivenCases(index, day), Seen, Progress())
    happened = {(index[r], day[r], f, d) for batch in batches for r, f, d in batch.seen}
    chains = Chains(network, plan)
    possible = {
        (start, introduced, farm, found)
        for farm in range(FARMS)
        for found in range(DAYS)
        for start, days in enumerate(chains.days_possible(farm, found))
        for introduced in range(days)
    }
    return possible, happened


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("same_day", [False, True])
def test_where_every_gta_infects_the_chains_are_exactly_what_happens(seed, same_day):
    possible, happened = possible_and_happened(seed, 1, model="farm", same_day_spread=same_day)
    assert possible == happened


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "settings",
    [
        {"model": "reed-frost", "index_animals": 8},
        {"model": "greenwood", "local_spread": (1, 0, 3)},
        {"model": "head-count", "local_spread": (1, 0, 5), "same_day_spread": True},
    ],
)
def test_pruning_drops_no_introduction_that_ever_reaches_a_farm(seed, settings):
    possible, happened = possible_and_happened(seed, 8, **settings)
    assert happened <= possible
    assert len(possible) < 0.8 * FARMS**2 * DAYS * (DAYS + 1) / 2


def test_every_pair_weighs_one_on_average_however_wrong_its_promise():
    candidates = Candidates(np.array([0, 1, 2]), np.array([3, 1, 2]), np.array([1, 0, 1e-3]))
    rng, weights = np.random.default_rng(1), np.zeros((3, 3))
    for _ in range(3000):
        farm, day, weight = share_runs(candidates, 25, rng)
        np.add.at(weights, (farm, day), weight / 3000)
    assert weights == pytest.approx(np.array([[1, 1, 1], [1, 0, 0], [1, 1, 0]]), abs=0.06)
