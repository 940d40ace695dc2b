import random
from itertools import combinations

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.sentinels import sentinels
from epigta.core.decisions.sentinels import coverage
from epigta.core.decisions.sentinels.outcome import SentinelSettings
from epigta.core.errors import InputError
from epigta.core.progress import Progress
from tests.support.enumeration import Region, date
from tests.support.networks import inputs_of

# H and then G catch the same outbreaks; a second sentinel is better spent on Y.
LINKS = [(0, "AH"), (0, "BH"), (0, "CH"), (1, "HG"), (1, "HG"), (2, "HG"), (0, "XY"), (1, "ZY")]
TWO_GROUPS = Region("ABCGHXYZ", [(day, *link) for day, link in LINKS], 3, 0.6)


def ask(region=TWO_GROUPS, out=None, **settings):
    values = {**region.settings(), "runs": 20_000, "count": 2, **settings}
    return sentinels(SentinelSettings(**values), inputs=inputs_of(region.rows()), out=out)


def test_the_choice_and_its_coverage_agree_with_exact_enumeration(tmp_path):
    ask(out=tmp_path)
    table = pd.read_csv(tmp_path / "sentinels.csv")
    assert list(table.columns[:3]) == ["rank", "id", "coverage"]
    assert table[["rank", "id"]].to_numpy().tolist() == [[1, "H"], [2, "Y"]]
    assert list(table["coverage"]) == pytest.approx([TWO_GROUPS.coverage("H"), 1], abs=0.012)
    assert table["low"][0] < TWO_GROUPS.coverage("H") < table["high"][0]


def test_the_baselines_agree_with_exact_enumeration():
    last = ask().coverage.iloc[-1]
    pairs = list(combinations(TWO_GROUPS.farms, 2))
    exact = {
        "in_degree": TWO_GROUPS.coverage("HY"),
        "dynamic_neighbourhood": TWO_GROUPS.coverage("GH"),
        "random": np.mean([TWO_GROUPS.coverage(pair) for pair in pairs]),
    }
    assert last.drop(["count", "sentinels"]).to_dict() == pytest.approx(exact, abs=0.012)


def test_animals_received_is_a_baseline_where_quantities_are_known():
    rows = [(*row, 500 if row[1] == "X" else 1) for row in TWO_GROUPS.rows()]
    settings = SentinelSettings(**TWO_GROUPS.settings(), runs=20_000, count=1)
    found = sentinels(settings, inputs=inputs_of(rows))
    assert found.coverage["animals_in"][0] == pytest.approx(TWO_GROUPS.coverage("Y"), abs=0.012)


def test_among_limits_the_sentinels_and_the_baselines_and_an_index_counts():
    found = ask(among=["A", "X", "G"], count=5)
    assert list(found.sentinels["id"]) == ["G", "X", "A"]
    assert found.coverage.iloc[-1, 1:].tolist() == pytest.approx(
        [TWO_GROUPS.coverage("AXG")] * 4, abs=0.012
    )
    assert "fewer farms to choose among" in found.warnings()[0]


def test_coverage_is_measured_on_runs_that_the_choice_did_not_see():
    pairs = [(0, f"A{number}", f"B{number}") for number in range(500)]
    found = ask(Region("", pairs, 1, 1), runs=100, count=50)
    # On its own runs, 50 sentinels would catch about all of the 50 outbreaks; they hold 10%.
    assert found.sentinels["coverage"].iloc[-1] < 0.25
    assert "rests on few outbreaks" in found.warnings()[0]


def test_sentinels_that_add_nothing_are_listed_and_said_to():
    found = ask(count=4)
    assert found.sentinels["id"].nunique() == 4
    assert found.warnings()[0].startswith("From rank 3 on")


def outbreaks_of(sets):
    batch = coverage.Outbreaks()
    batch.runs = len(sets)
    batch.parts = [(np.array([len(s) for s in sets]), np.array([f for s in sets for f in s]))]
    return batch


@pytest.mark.parametrize("seed", range(5))
def test_the_greedy_choice_is_that_of_plain_sets(seed):
    rng = random.Random(seed)
    sets = [set(rng.sample(range(60), rng.choice([2, 2, 3, 5, 20]))) for _ in range(150)]
    missed, expected = sets, []
    for _ in range(40):
        worth = {
            farm: (sum(farm in s for s in missed), sum(farm in s for s in sets), -farm)
            for farm in set(range(50)) - set(expected)
        }
        expected.append(max(worth, key=worth.get))
        missed = [s for s in missed if expected[-1] not in s]
    batches = [outbreaks_of(sets[:70]), outbreaks_of(sets[70:])]
    assert coverage.choose(batches, np.arange(50), 40, 60, Progress()).farms.tolist() == expected


def test_outbreaks_too_large_to_hold_choose_on_fewer_runs_and_say_so(monkeypatch):
    monkeypatch.setattr(coverage, "MOST_INFECTIONS", 100)
    found = ask(runs=30_000, workers=2)
    assert list(found.sentinels["id"]) == ["H", "Y"]
    assert found.runs == 30_000
    assert "only the first 10,000 runs" in found.warnings()[0]


def test_named_index_farms_and_runs_from_every_farm_are_honoured():
    assert list(ask(index_farm="X", count=1, runs=500).sentinels["coverage"]) == [1]
    assert ask(runs_per_farm=100).runs == 800


def test_a_named_index_farm_is_never_a_sentinel_and_only_its_spread_is_counted():
    found = ask(index_farm=["A", "X"], count=1, among=["A", "X", "Y"])
    assert list(found.sentinels["id"]) == ["Y"]
    # Each infects its buyer with a chance of 0.6, so that 84% of the runs spread.
    assert found.outbreaks / found.runs == pytest.approx(0.84, abs=0.012)
    assert found.coverage.iloc[0, 1:].tolist() == pytest.approx([0.6 / 0.84] * 4, abs=0.012)
    assert "that start at A; X and spread" in found.summary()[0]
    assert "suit only outbreaks that start on the index farms" in found.warnings()[0]
    with pytest.raises(InputError, match="An index farm cannot be a sentinel"):
        ask(index_farm="X", among="X")


def test_the_summary_names_the_sentinels():
    farms = [(farm, 9, None, None, "", f"Sítio {farm}") for farm in TWO_GROUPS.farms]
    settings = SentinelSettings(**TWO_GROUPS.settings(), runs=2000, count=2)
    found = sentinels(settings, inputs=inputs_of(TWO_GROUPS.rows(), farms))
    assert found.summary()[1] == "The first to watch: Sítio H (H); Sítio Y (Y)."


def test_a_disease_that_never_spreads_is_refused():
    with pytest.raises(InputError, match="Too few runs infect a second farm"):
        ask(probability=0, end=date(1), runs=100)


def test_threads_and_dask_change_nothing(scheduler):
    one = ask(workers=1).tables()
    for settings in ({"workers": 3}, {"scheduler": scheduler}):
        other = ask(**settings).tables()
        assert all(one[name].equals(other[name]) for name in one)
