"""Herd size and quarantine in local spread, and infection from outside, against exact answers."""

import math

import pytest

MODELS = ["farm", "greenwood"]
# In the animal models, every animal of A is infectious, so that its share is 1.
WHOLLY_INFECTIOUS = {
    "farm": {"model": "farm"},
    "greenwood": {"model": "greenwood", "probability": 0, "index_animals": 400},
}


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("exponents", "factor"), [("0,0", 1), ("0.5,0", 2), ("0,0.5", 0.5), ("1,0.5", 2)]
)
def test_local_spread_grows_with_both_herds(outbreak, model, exponents, factor):
    settings = {"local_spread": "0.3,0.2,5", "local_size": exponents, **WHOLLY_INFECTIOUS[model]}
    seen = outbreak([], {"A": (400, 0), "B": (25, 2)}, 1, **settings)
    assert seen["ever B"] == seen.chance(0.3 * math.exp(-0.4) * factor)


def test_the_source_counts_its_whole_herd_and_its_infectious_share(outbreak):
    settings = {"model": "greenwood", "probability": 0, "index_animals": 100}
    farms = {"A": (400, 0), "B": (1, 1)}
    seen = outbreak([], farms, 1, local_spread="0.8,0,5", local_size="0.5,0", **settings)
    assert seen["ever B"] == seen.chance(0.25 * 0.8 * 2)


@pytest.mark.parametrize("model", MODELS)
def test_a_chance_that_herd_size_takes_past_one_infects_one_animal_surely(outbreak, model):
    settings = {"local_spread": "0.1,0,5", "local_size": "2,1", **WHOLLY_INFECTIOUS[model]}
    seen = outbreak([], {"A": (400, 0), "B": (300, 1)}, 1, certain=True, **settings)
    assert (seen["ever B"], seen["animals 0"]) == (1, 0 if model == "farm" else 401)


@pytest.mark.parametrize("model", MODELS)
def test_the_herd_that_counts_is_that_of_the_day(outbreak, model):
    settings = {"local_spread": "0.5,0,5", "local_size": "0,1", **WHOLLY_INFECTIOUS[model]}
    seen = outbreak([(1, None, "B", 70)], {"A": (1, 0), "B": (10, 1)}, 2, **settings)
    assert seen["ever B"] == seen.chance(1 - (1 - 0.05) * (1 - 0.4))


def test_vaccination_lowers_a_farms_own_risk(outbreak):
    settings = {"model": "greenwood", "vaccinated": "B", "vaccine_efficacy": 0.8}
    farms = {"A": (1, 0), "B": (100, 1)}
    seen = outbreak([], farms, 1, local_spread="0.9,0,5", local_size="0,1", **settings)
    assert seen["ever B"] == seen.chance(0.9 * 0.2)


def test_a_ring_lowers_it_too(outbreak):
    # A is detected, and B protected, at the end of day 0.
    settings = {"model": "greenwood", "detect_days": 1, "vaccinate_km": 3, "vaccine_efficacy": 0.8}
    farms = {"A": (1, 0), "B": (50, 1)}
    seen = outbreak([], farms, 2, local_spread="0.8,0,5", local_size="0,1", **settings)
    assert seen["ever B"] == seen.chance(1 - (1 - 0.4) * (1 - 0.4 * 0.2))


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("factor", [0, 0.25, 1])
def test_a_detected_farm_spreads_less_from_the_next_day(outbreak, model, factor):
    # A is detected on day 1.
    settings = {"model": model, "local_spread": "0.2,0,5", "detect_days": 2}
    seen = outbreak([], {"A": (1, 0), "B": (1, 1)}, 6, local_quarantine=factor, **settings)
    assert seen["ever B"] == seen.chance(1 - 0.8**2 * (1 - 0.2 * factor) ** 4)


def test_quarantine_lowers_the_chance_after_it_is_capped(outbreak):
    # B is empty until day 1, when herd size would make the chance 4.
    settings = {"local_spread": "1,0,5", "local_size": "0,1", "local_quarantine": 0.3}
    farms = {"A": (1, 0), "B": (0, 1)}
    seen = outbreak([(1, None, "B", 400)], farms, 2, model="greenwood", detect_days=1, **settings)
    assert seen["ever B"] == seen.chance(0.3)


@pytest.mark.parametrize("model", MODELS)
def test_every_farm_can_be_infected_from_outside_whatever_its_size(outbreak, model):
    seen = outbreak([], {"A": 1, "B": 1, "C": 200}, 3, model=model, background=0.1)
    for farm in "BC":
        assert seen[f"ever {farm}"] == seen.chance(1 - 0.9**3)
        assert seen[f"outside >{farm}"] == pytest.approx(seen[f"ever {farm}"])


def test_one_animal_a_day_is_infected_from_outside_also_on_an_infected_farm(outbreak):
    settings = {"model": "greenwood", "probability": 0, "background": 1}
    seen = outbreak([], {"A": 3, "B": 9, "C": 0}, 4, certain=True, **settings)
    # The scene's idle GTA brings one more farm, of one animal.
    assert seen.curve("animals") == [2 + 1 + 1, 3 + 2 + 1, 3 + 3 + 1, 3 + 4 + 1]
    assert (seen["outside >A"], seen["outside >B"], seen["ever C"]) == (0, 1, 0)


@pytest.mark.parametrize("model", MODELS)
def test_an_immune_farm_is_not_infected_from_outside(outbreak, model):
    settings = {"model": model, "vaccinated": "B", "vaccine_efficacy": 1, "background": 1}
    assert outbreak([], {"A": 1, "B": 9}, 2, certain=True, **settings)["ever B"] == 0
