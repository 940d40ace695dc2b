"""The words of a comparison, from runs whose outcomes are made up."""

import math

import numpy as np
import pandas as pd
import pytest

from epigta.core.decisions.compare.paired_runs import PairedRuns
from epigta.core.decisions.compare.verdict import findings, verdict

RUNS = 300
BETA = pd.DataFrame({"beta": np.linspace(1, 3.99, RUNS)})
NOISE = np.resize([-1, 1], RUNS)


def runs(farms, **measures):
    return pd.DataFrame({"farms_infected": farms, "outbreak_days": 20, **measures})


def paired(drawn=None, **farms):
    return PairedRuns({name: runs(own) for name, own in farms.items()}, drawn)


def test_the_verdict_names_the_best_its_lead_over_the_next_and_both_prices():
    outcomes = {
        "Nothing": runs(50 + NOISE, animals_culled=0, animals_vaccinated=0, cost=0),
        "Cull": runs(14 + 2 * NOISE, animals_culled=900, animals_vaccinated=0, cost=9000),
        "Rings": runs(10 - 2 * NOISE, animals_culled=600, animals_vaccinated=4000, cost=14000),
    }
    margin = 2.394 * 4 / math.sqrt(RUNS - 1)  # three pairs share the 5%
    assert PairedRuns(outcomes).saving("Rings", "Cull") == pytest.approx(
        (4, 4 - margin, 4 + margin), 1e-4
    )
    assert findings(PairedRuns(outcomes))[-1] == (
        "“Rings” infects the fewest farms, 10 on average, which is 4 fewer than the next best, "
        "“Cull” (95% interval: 3.45 to 4.55), with 600 animals culled (against 900), 4,000 doses "
        "(against 0), 20 days of outbreak (against 20) and a cost of 14,000 (against 9,000)."
    )


def test_responses_that_cannot_be_told_apart_are_given_with_their_prices():
    outcomes = {
        "Nothing": runs(50 + NOISE, animals_culled=0),
        "Cull": runs(10.1 + 2 * NOISE, animals_culled=900),
        "Rings": runs(10 - 2 * NOISE, animals_culled=600),
    }
    assert verdict(PairedRuns(outcomes)) == (
        "These runs cannot tell “Rings” and “Cull” apart: they infect 10 to 10.1 farms on average; "
        "more farms are infected under “Nothing” than under “Rings”; “Rings” comes with 600 "
        "animals culled and 20 days of outbreak; “Cull” comes with 900 animals culled and 20 days "
        "of outbreak."
    )


def test_scenarios_that_agree_in_every_run_are_said_to():
    assert verdict(paired(a=5 + NOISE, b=5 + NOISE)) == (
        "“a” and “b” infect as many farms as each other in every run, 5 on average."
    )


def test_the_best_must_be_clear_of_all_the_others_and_not_only_of_the_next():
    assert paired(a=5 + 0 * NOISE, b=6 + 0 * NOISE, c=7 + 50 * NOISE).leaders() == ["a", "c"]


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_few_runs_that_happen_to_agree_decide_nothing(count):
    assert "cannot tell" in verdict(paired(a=[9] * count, b=[1] * count))


def test_among_many_like_scenarios_chance_seldom_makes_any_difference_clear():
    rng, names = np.random.default_rng(1), "abcdefgh"
    trials = [paired(**{name: rng.geometric(0.1, 100) for name in names}) for _ in range(60)]
    unadjusted = sum(((it.table["low"] > 0) | (it.table["high"] < 0)).any() for it in trials)
    assert sum(bool(it.clear_pairs()) for it in trials) <= 6 < unadjusted


def test_an_order_that_shows_in_every_third_holds():
    found = paired(BETA, a=9 + NOISE, b=5 - NOISE)
    assert findings(found)[-2].startswith("The order of the scenarios holds")
    assert found.order().iloc[:2].round(9).to_numpy().tolist() == [
        ["beta", 1, 1.99, "a", 9, 2],
        ["beta", 1, 1.99, "b", 5, 1],
    ]


@pytest.mark.parametrize("gain", [2, 9])  # with 2, the two are level over all the runs
def test_a_third_that_turns_the_order_round_is_named(gain):
    found = paired(BETA, a=20 + NOISE, b=np.where(BETA["beta"] < 2.995, 20 - gain, 24))
    fewer, more, where = ("a", "b", "3 to 3.99") if gain == 9 else ("b", "a", "1 to 1.99")
    assert findings(found)[-2].endswith(
        f"does not hold across the uncertain ranges: where beta is {where}, “{fewer}” infects "
        f"fewer farms than “{more}”."
    )


def test_an_order_is_not_said_to_hold_where_a_third_does_not_show_it():
    found = paired(BETA, a=20 + NOISE, b=np.where(BETA["beta"] < 1.995, 20, 10))
    assert "where beta is 1 to 1.99, these runs cannot tell “b” from “a”" in findings(found)[-2]


def test_nothing_is_said_of_the_order_where_there_is_none_or_no_range():
    for found in (paired(BETA, a=5 + NOISE, b=5 - NOISE), paired(a=9 + NOISE, b=5 - NOISE)):
        assert not any("order" in line for line in findings(found))


def test_outbreaks_that_outlast_the_dates_are_mentioned_beside_the_verdict():
    outcomes = {"a": runs(9 + NOISE, farms_infected_at_end=1 + NOISE)}
    outcomes["b"] = runs(5 + NOISE, farms_infected_at_end=0)
    assert "50% of the outbreaks under “a” are still going on" in findings(PairedRuns(outcomes))[-2]
