"""The result's tables, against the runs that they summarise."""

import math

import numpy as np
import pytest

from epigta.core.simulation import runs
from epigta.core.simulation.results.tally import Distribution
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.random_regions import random_network
from tests.support.scenes import scene

RUNS = 230
SIS = Settings(probability=0.1, recovery_days=2, immunity_days=0, runs=RUNS, seed=1)


@pytest.fixture(params=["whole batches", "batches in parts"])
def watched(request, monkeypatch):
    """A result of several batches, each run's daily totals, and its infected farms."""
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 100)
    if request.param == "batches in parts":
        monkeypatch.setattr(runs, "MOST_BYTES", 8000)
    batches = []
    result = simulate_network(random_network(2), SIS, keep_runs=True, on_history=batches.append)
    totals = np.concatenate([batch.totals() for batch in batches]).reshape(RUNS, 14, 5)
    infected = np.zeros((RUNS, 14, len(result.farms)), bool)
    for batch in batches:
        for where in batch.infected_farms():
            infected[where] = True
    return result, totals, infected


def test_the_curves_are_the_mean_and_percentiles_of_the_runs(watched):
    result, totals, infected = watched
    for name, counts in (("farms", infected.sum(axis=2)), ("animals", totals[..., 3])):
        expected = [counts.mean(axis=0), *np.percentile(counts, (5, 50, 95), axis=0)]
        columns = [f"{name}_{part}" for part in ("mean", "p05", "p50", "p95")]
        assert pytest.approx(np.array(expected)) == result.curves[columns].to_numpy().T
    assert result.curves["herd_mean"].to_numpy() == pytest.approx(totals[..., 4].mean(axis=0))


def test_the_spread_is_each_farms_share_of_the_runs_on_each_day(watched):
    result, _, infected = watched
    spread = np.zeros(infected.shape[1:])
    spread[result.spread["day"], result.spread["farm"]] = result.spread["share"]
    assert spread == pytest.approx(infected.mean(axis=0))
    assert result.farms["vulnerability"].to_numpy() == pytest.approx(spread[-1])
    assert (result.spread["share"] > 0).all()


def test_the_outcomes_and_sizes_describe_the_runs(watched):
    result, _, infected = watched
    sizes = result.per_run["farms_infected"]
    lasted = (infected.any(axis=2) * np.arange(1, 15)).max(axis=1)
    assert result.per_run["outbreak_days"].tolist() == lasted.tolist()
    assert dict(result.sizes.to_numpy().tolist()) == sizes.value_counts().to_dict()
    assert result.outcomes["p95"].tolist() == pytest.approx(result.per_run.quantile(0.95).tolist())
    assert result.farms["ever_infected"].sum() == pytest.approx(sizes.mean())
    assert (result.farms["outbreak_size"] * result.farms["index_runs"]).sum() == pytest.approx(
        sizes.sum()
    )
    for share in (0, 0.5, 0.95, 1):
        assert sizes[result.run_at(share)] == np.quantile(sizes, share, method="inverted_cdf")


def test_the_first_day_is_a_mean_over_the_runs_that_infect_the_farm():
    network = scene([(1, "A", "B", 1), (4, "A", "B", 1)], dict.fromkeys("ABC", 5), 5)
    settings = Settings(model="farm", probability=0.5, index_farm="A", runs=20_000, seed=1)
    farms = simulate_network(network, settings).farms.set_index("id")
    assert farms.loc["B", "first_day"] == pytest.approx((0.5 * 1 + 0.25 * 4) / 0.75, abs=0.05)
    assert farms.loc["B", "vulnerability_se"] == pytest.approx((0.75 * 0.25 / 2e4) ** 0.5, rel=0.02)
    assert math.isnan(farms.loc["C", "first_day"])


@pytest.mark.parametrize(
    ("values", "column"),
    [
        ({}, "vulnerability"),
        ({"recovery_days": 9}, "ever_infected"),
        ({"detect_days": 9}, "ever_infected"),
    ],
)
def test_risk_means_ever_infected_where_an_infection_can_end(values, column):
    assert simulate_network(random_network(1), Settings(runs=1, **values)).risk_column == column


def test_coarse_percentiles_keep_four_digits_and_the_exact_mean():
    values = np.random.default_rng(1).integers(0, 10**8, 5000)
    distribution = Distribution(coarse=True)
    distribution.add(values)
    assert distribution.mean() == pytest.approx(values.mean(), rel=1e-12)
    expected = np.percentile(values, (5, 95))
    assert distribution.percentiles((0.05, 0.95)) == pytest.approx(expected, rel=5e-4)
