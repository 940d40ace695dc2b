"""Each model against answers worked out from its equations."""

import math

import numpy as np
import pytest

PAIR = {"A": 10, "B": 10}


def test_the_farm_model_gives_each_gta_its_own_chance(outbreak):
    seen = outbreak([(0, "A", "B", 3)] * 3, PAIR, 1, model="farm", probability=0.2)
    assert seen["last B"] == seen.chance(1 - 0.8**3)


def test_the_head_count_model_gives_each_animal_its_own_chance(outbreak):
    gtas = [(0, "A", "B", 3), (0, "A", "B", 4)]
    seen = outbreak(gtas, PAIR, 1, model="head-count", probability=0.1)
    assert seen["last B"] == seen.chance(1 - 0.9**7)


def test_infection_follows_a_chain_of_farms_only_forward_in_time(outbreak):
    gtas = [(1, "A", "B", 1), (2, "B", "C", 1), (0, "B", "D", 1), (2, "E", "A", 1)]
    seen = outbreak(gtas, dict.fromkeys("ABCDE", 5), 3, model="farm", probability=0.5)
    assert [seen[f"ever {farm}"] for farm in "ABCDE"] == [
        seen.chance(chance) for chance in (1, 0.5, 0.25, 0, 0)
    ]


@pytest.mark.parametrize("model", ["farm", "head-count"])
@pytest.mark.parametrize(("same_day", "beyond"), [(False, 0), (True, 0.25)])
def test_a_farm_model_passes_an_auction_in_one_day_only_if_told(outbreak, model, same_day, beyond):
    gtas = [(0, "B", "C", 1), (0, "A", "B", 1)]
    settings = {"model": model, "probability": 0.5, "same_day_spread": same_day}
    seen = outbreak(gtas, {"A": 5, "B": 0, "C": 5}, 1, **settings)
    assert seen["ever C"] == seen.chance(beyond)


def test_a_recovered_farm_stays_immune(outbreak):
    gtas = [(0, "A", "B", 1), (2, "B", "A", 1), (3, "B", "C", 1)]
    settings = {"model": "farm", "probability": 1, "recovery_days": 2, "recovery_law": "fixed"}
    seen = outbreak(gtas, dict.fromkeys("ABC", 5), 4, certain=True, **settings)
    assert seen.curve("farms") == [2, 1, 0, 0]
    assert (seen["movement B>A"], seen["ever C"]) == (0, 0)


@pytest.mark.parametrize(
    ("settings", "chance"),
    [
        ({"model": "greenwood", "probability": 0.3}, lambda infectious: 0.3),
        ({"model": "reed-frost", "probability": 0.1}, lambda infectious: 1 - 0.9**infectious),
        ({"model": "mass-action", "beta": 1.5}, lambda i: 1 - math.exp(-1.5 * i / 8)),
    ],
)
def test_a_herd_follows_its_chain_binomial(outbreak, settings, chance):
    seen = outbreak([], {"A": 8}, 4, index_animals=2, **settings)
    counts = np.arange(9)
    step = np.zeros((9, 9))
    for sick in range(1, 9):
        for new in range(9 - sick):
            escape = (1 - chance(sick)) ** (8 - sick - new)
            step[sick, sick + new] = math.comb(8 - sick, new) * chance(sick) ** new * escape
    for day, mean in enumerate(seen.curve("animals")):
        law = np.linalg.matrix_power(step, day + 1)[2]
        assert mean == seen.mean(law @ counts, law @ counts**2 - (law @ counts) ** 2)


def test_mass_action_counts_the_herd_as_it_is_after_the_days_movements(outbreak):
    seen = outbreak([(0, "B", "A", 8)], {"A": 2, "B": 8}, 1, model="mass-action", beta=2)
    chance = 1 - math.exp(-2 / 10)
    assert seen["animals 0"] == seen.mean(1 + 9 * chance, 9 * chance * (1 - chance))


def test_a_movement_takes_animals_at_random_without_replacement(outbreak):
    settings = {"model": "reed-frost", "probability": 0, "index_animals": 3}
    seen = outbreak([(0, "A", "B", 6)], PAIR, 1, **settings)
    assert seen["last B"] == seen.chance(1 - math.comb(7, 6) / math.comb(10, 6))
    assert seen["last A"] == seen.chance(1 - math.comb(7, 3) / math.comb(10, 6))
    assert seen["animals 0"] == 3


def test_one_animal_leaves_on_only_one_of_a_days_gtas(outbreak):
    gtas = [(0, "A", "B", 2), (0, "A", "C", 3), (0, "A", "B", 1), (0, "A", "X", 2, "ABATE")]
    seen = outbreak(gtas, {**PAIR, "C": 0}, 1, model="greenwood", probability=0)
    assert [seen[f"last {farm}"] for farm in "ABC"] == [seen.chance(p) for p in (0.2, 0.3, 0.3)]
    assert seen["farms 0"] == seen["animals 0"]


def test_a_movement_draws_from_the_herd_as_earlier_arrivals_left_it(outbreak):
    gtas = [(1, "A", "C", 5), (1, "B", "A", 6), (0, None, "A", 4)]
    seen = outbreak(gtas, {**PAIR, "C": 0}, 2, model="greenwood", probability=0)
    assert seen["ever C"] == seen.chance(5 / 20)


def test_an_auction_that_animals_pass_through_counts_as_ever_infected_only(outbreak):
    gtas = [(0, "B", "C", 10), (0, "A", "B", 10)]
    farms = {"A": 10, "B": 0, "C": 5}
    seen = outbreak(gtas, farms, 1, certain=True, model="greenwood", probability=1)
    assert (seen["ever B"], seen["last B"], seen["last A"]) == (1, 0, 0)
    assert (seen["farms 0"], seen["animals 0"], seen["herd 0"]) == (1, 15, 15)
    assert (seen["movement A>B"], seen["movement B>C"]) == (1, 1)


def test_animals_that_go_to_a_fair_and_back_in_a_day_leave_home_first(outbreak):
    gtas = [(0, "A", "Z", 4), (0, "Z", "A", 4)]
    settings = {"model": "greenwood", "probability": 0, "index_farm": "Z"}
    seen = outbreak(gtas, {"A": 0, "Z": 10}, 1, **settings)
    assert (seen["ever A"], seen["last A"], seen["last Z"]) == (seen.chance(0.4), 0, 1)


@pytest.mark.parametrize("model", ["farm", "head-count", "greenwood"])
def test_slaughter_never_infects_the_plant(outbreak, model):
    gtas = [(0, "A", "B", 10, "ABATE")]
    seen = outbreak(gtas, PAIR, 2, certain=True, model=model, probability=1)
    assert seen["ever B"] == 0
    assert seen["last A"] == (model != "greenwood")


def test_births_join_susceptible_and_deaths_take_animals_at_random(outbreak):
    gtas = [(0, None, "A", 6, "NASCIMENTO"), (1, "A", None, 4, "MORTE")]
    seen = outbreak(gtas, {"A": 10}, 2, model="greenwood", probability=0)
    assert (seen["animals 0"], seen["herd 0"]) == (1, 16)
    assert seen["last A"] == seen.chance(12 / 16)


def test_a_farm_whose_infected_animals_left_can_be_infected_again(outbreak):
    gtas = [(0, "A", "B", 10), (2, "B", "A", 20)]
    seen = outbreak(gtas, PAIR, 3, certain=True, model="greenwood", probability=0)
    assert (seen["movement A>B"], seen["movement B>A"], seen["farms_infected"]) == (1, 1, 2)
    assert (seen["last A"], seen["first A"]) == (1, 0)


def test_arrivals_on_an_infected_farm_are_no_transmission(outbreak):
    gtas = [(1, "A", "B", 2), (2, "A", "B", 2)]
    seen = outbreak(gtas, PAIR, 3, certain=True, model="greenwood", probability=1)
    assert (seen["movement A>B"], seen["first B"]) == (1, 1)


@pytest.mark.parametrize("model", ["farm", "head-count", "greenwood"])
def test_sources_that_succeed_at_once_are_credited_equally(outbreak, model):
    gtas = [(1, "A", "C", 1), (1, "A", "C", 2), (1, "A", "C", 3), (1, "B", "C", 1)]
    settings = {"model": model, "probability": 1, "index_farm": ["A", "B"]}
    seen = outbreak(gtas, {**PAIR, "C": 1}, 2, **settings)
    assert seen["movement A>C"] == seen.chance(0.5)
    assert seen["movement A>C"] + seen["movement B>C"] == pytest.approx(1)


@pytest.mark.parametrize("model", ["farm", "greenwood"])
def test_a_source_loses_no_credit_by_receiving_animals_that_day(outbreak, model):
    gtas = [(1, "A", "C", 5), (1, "D", "B", 1), (1, "B", "C", 5)]
    settings = {"model": model, "probability": 1, "index_farm": ["A", "B"]}
    seen = outbreak(gtas, {**PAIR, "C": 1, "D": 1}, 2, **settings)
    assert seen["movement A>C"] == seen.chance(0.5)
