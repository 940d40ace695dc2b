"""Values that each run draws for itself, against the integrals that they give."""

import math

import numpy as np
import pytest

from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.scenes import scene

PAIR = {"A": (1, 0), "B": (1, 2)}


def averaged(chance, low, high):
    """The mean of a function over a range that is uniform in the logarithm."""
    return chance(low * (high / low) ** ((np.arange(2000) + 0.5) / 2000)).mean()


def test_a_value_is_uniform_in_its_logarithm(outbreak):
    seen = outbreak([(0, "A", "B", 1)], PAIR, 1, model="farm", uncertain="probability=0.01,1")
    assert seen["ever B"] == seen.chance(0.99 / math.log(100))


@pytest.mark.parametrize("model", ["farm", "head-count"])
def test_a_run_keeps_its_value_for_all_days_and_farms(outbreak, model):
    gtas = [(0, "A", "B", 1), (1, "B", "C", 1), (2, "C", "D", 1)]
    seen = outbreak(gtas, PAIR, 3, model=model, uncertain="probability=0.05,1")
    assert seen["ever D"] == seen.chance(averaged(lambda p: p**3, 0.05, 1))


@pytest.mark.parametrize(
    ("model", "name", "high", "chance"),
    [
        ("greenwood", "probability", 0.9, lambda p: 1 - (1 - p) ** 3),
        ("reed-frost", "probability", 0.9, lambda p: 1 - (1 - p) ** 6),
        ("mass-action", "beta", 4, lambda beta: 1 - np.exp(-3 * beta * 2 / 3)),
    ],
)
def test_spread_within_a_herd_takes_the_runs_value(outbreak, model, name, high, chance):
    settings = {"model": model, name: 0.5, "index_animals": 2}
    seen = outbreak([], {"A": 3}, 3, uncertain=f"{name}=0.01,{high}", **settings)
    assert seen["animals 2"] - 2 == seen.chance(averaged(chance, 0.01, high))


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize(
    ("name", "low", "high", "daily"),
    [
        ("phi", 0.02, 0.9, lambda phi: phi * math.exp(-0.5 * 2)),
        ("alpha", 0.02, 3, lambda alpha: 0.3 * np.exp(-alpha * 2)),
    ],
)
def test_local_spread_takes_the_runs_value(outbreak, model, name, low, high, daily):
    settings = {"model": model, "local_spread": "0.3,0.5,5", "uncertain": f"{name}={low},{high}"}
    seen = outbreak([], PAIR, 4, **settings)
    assert seen["ever B"] == seen.chance(averaged(lambda it: 1 - (1 - daily(it)) ** 4, low, high))


def test_infection_from_outside_takes_the_runs_value(outbreak):
    seen = outbreak([], PAIR, 5, model="farm", background=0.1, uncertain="background=0.002,0.6")
    assert seen["ever B"] == seen.chance(averaged(lambda p: 1 - (1 - p) ** 5, 0.002, 0.6))


def test_two_values_are_drawn_apart(outbreak):
    # B is infected from next door on day 0 or not at all, and sells to C on day 1.
    settings = {"local_spread": "0.3,0,5", "uncertain": ["phi=0.02,1", "probability=0.02,1"]}
    seen = outbreak([(1, "B", "C", 1)], PAIR, 2, model="farm", **settings)
    assert seen["ever C"] == seen.chance((0.98 / math.log(50)) ** 2)


def test_sensitivity_is_the_rank_correlation_with_the_farms_infected():
    # With ranks u, and B infected with chance p(u), it is cov(u, p) over the two deviations.
    ranges = ["probability=0.01,1", "alpha=0.1,2"]
    settings = Settings(
        model="farm", index_farm="A", runs=20_000, seed=1, local_spread="0.3,1,1", uncertain=ranges
    )
    table = simulate_network(scene([(0, "A", "B", 1)], PAIR, 1), settings).tables()["sensitivity"]
    rank = (np.arange(2000) + 0.5) / 2000
    chance = 0.01 * 100**rank
    exact = np.cov(rank, chance)[0, 1] / rank.std() / math.sqrt(chance.mean() * (1 - chance.mean()))
    assert list(table.columns) == ["setting", "spearman"]
    assert dict(table.to_numpy()) == pytest.approx({"probability": exact, "alpha": 0}, abs=0.03)
