"""Durations, latency, immunity, turnover, local spread and purposes, against exact answers."""

import math

import pytest

FIXED = {"recovery_law": "fixed"}
PAIR = {"A": 10, "B": 10}


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize(
    ("law", "lasts_over_3_days"),
    [
        ({}, 0.75**3),
        ({"recovery_law": "fixed"}, 1),
        ({"recovery_law": "poisson"}, 1 - math.exp(-4) * (1 + 4 + 8 + 32 / 3)),
        ({"recovery_law": "gamma", "recovery_sd": 8**0.5}, 2.75 * math.exp(-1.75)),
        ({"recovery_law": "weibull", "recovery_sd": 4}, math.exp(-3.5 / 4)),
        (
            {"recovery_law": "lognormal", "recovery_sd": 4 * math.sqrt(math.e - 1)},
            math.erfc((math.log(3.5 / 4) + 0.5) / math.sqrt(2)) / 2,
        ),
    ],
)
def test_the_index_recovers_by_the_chosen_law(outbreak, model, law, lasts_over_3_days):
    seen = outbreak([], {"A": 1}, 3, model=model, recovery_days=4, **law)
    assert seen["last A"] == seen.chance(lasts_over_3_days)


def test_the_index_spreads_on_as_many_days_as_it_is_infectious(outbreak):
    gtas = [(day, "A", farm, 1) for day, farm in enumerate("BCDE")]
    settings = {"model": "farm", "probability": 1, "recovery_days": 3, **FIXED}
    seen = outbreak(gtas, dict.fromkeys("ABCDE", 5), 4, certain=True, **settings)
    assert [seen[f"ever {farm}"] for farm in "BCDE"] == [1, 1, 1, 0]


def test_a_farm_spreads_after_its_latent_period_for_its_infectious_period(outbreak):
    gtas = [(1, "A", "B", 1), *((day, "B", f"C{day}", 1) for day in range(1, 8))]
    periods = {"latent_days": 2, "latent_law": "fixed", "recovery_days": 3, **FIXED}
    settings = {"model": "farm", "probability": 1, **periods}
    seen = outbreak(gtas, PAIR, 8, certain=True, **settings)
    assert [day for day in range(8) if seen[f"ever C{day}"]] == [4, 5, 6]
    assert seen.curve("farms") == [1, 2, 1, 1, 2, 3, 3, 3]


def test_an_animal_spreads_after_its_latent_period_wherever_it_is_moved(outbreak):
    periods = {"latent_days": 3, "latent_law": "fixed", "recovery_days": 1, **FIXED}
    settings = {"model": "greenwood", "probability": 1, **periods}
    seen = outbreak([(2, "A", "B", 3)], {"A": 3, "B": 5}, 9, certain=True, **settings)
    assert seen.curve("animals") == [2, 2, 2, 2, 5, 5, 5, 5, 0]
    assert seen["first B"] == 2


def test_a_moved_animal_keeps_its_remaining_time(outbreak):
    gtas = [(1, "A", "B", 1), (2, "B", "C", 1)]
    settings = {"model": "reed-frost", "recovery_days": 5, **FIXED}
    seen = outbreak(gtas, {"A": 1, "B": 0, "C": 0}, 6, certain=True, **settings)
    assert seen.curve("animals") == [1, 1, 1, 1, 0, 0]


def test_an_exponential_latent_period_lasts_at_least_a_day(outbreak):
    gtas = [(0, "A", "B", 1), *((day, "B", f"C{day}", 1) for day in (1, 2, 3))]
    seen = outbreak(gtas, PAIR, 4, model="farm", probability=1, latent_days=4)
    assert [seen[f"ever C{day}"] for day in (1, 2, 3)] == [
        seen.chance(chance) for chance in (0, 0.25, 1 - 0.75**2)
    ]


def test_without_immunity_two_animals_infect_each_other_for_ever(outbreak):
    settings = {"model": "greenwood", "probability": 1, "recovery_days": 1}
    seen = outbreak([], {"A": 3}, 5, certain=True, immunity_days=0, **settings)
    assert seen.curve("animals") == [2, 1, 2, 1, 2]
    assert outbreak([], {"A": 3}, 3, certain=True, **settings).curve("animals") == [2, 0, 0]


@pytest.mark.parametrize(("immunity", "lost"), [(None, 0), (0, 1), (1, 1), (4, 1 - 0.75**2)])
def test_a_recovered_farm_loses_its_immunity_with_a_daily_chance(outbreak, immunity, lost):
    # A recovers on day 3, and may lose its immunity on days 4 and 5.
    gtas = [(3, "A", "B", 1), (6, "B", "A", 1)]
    settings = {"model": "farm", "probability": 1, "recovery_days": 4, **FIXED}
    seen = outbreak(gtas, PAIR, 7, immunity_days=immunity, **settings)
    assert seen["movement B>A"] == seen.chance(lost)


def test_recovered_animals_stay_immune_when_they_are_moved(outbreak):
    # A's two have recovered by day 2, when B's two, infected a day later, join them at C.
    gtas = [(1, "D", "B", 2), (2, "A", "C", 2), (2, "B", "C", 4)]
    settings = {"model": "greenwood", "probability": 1, "recovery_days": 1}
    farms = {"A": 2, "B": 2, "C": 3, "D": 2}
    seen = outbreak(gtas, farms, 3, certain=True, index_farm=["A", "B"], **settings)
    assert seen.curve("animals") == [2, 2, 3]


def test_turnover_replaces_infected_animals_and_keeps_the_herd(outbreak):
    settings = {"model": "greenwood", "probability": 0, "index_animals": 20, "turnover": 0.1}
    seen = outbreak([], {"A": 20}, 3, **settings)
    assert seen["animals 2"] == seen.mean(20 * 0.9**3, 20 * 0.9**3 * (1 - 0.9**3))
    assert seen.curve("herd") == [20, 20, 20]


def test_turnover_replaces_immune_animals_with_susceptible_ones(outbreak):
    # B's animal is vaccinated, and replaced on day 0 or 1; A's must last to the end.
    settings = {"model": "greenwood", "probability": 1, "vaccinated": "B", "vaccine_efficacy": 1}
    seen = outbreak([(2, "A", "B", 1)], {"A": 1, "B": 1}, 3, turnover=0.3, **settings)
    assert seen["animals 2"] == seen.mean(0.7**3 * (1 + 1 - 0.7**2), 1)


@pytest.mark.parametrize("phi", [0.25, 0.8])
def test_local_spread_decays_with_distance_on_the_ground_and_ends_at_its_reach(outbreak, phi):
    farms = {"A": (1, 0), "B": (1, 0), "C": (1, -2), "D": (1, 4.9), "E": (1, 5.1), "F": 1}
    seen = outbreak([], farms, 1, model="farm", local_spread=(phi, 0.3, 5))
    assert [seen[f"local A>{farm}"] for farm in "BCDEF"] == [
        seen.chance(chance) for chance in (phi, phi * math.exp(-0.6), phi * math.exp(-1.47), 0, 0)
    ]


def test_local_spread_follows_the_infectious_share_and_infects_one_animal(outbreak):
    farms = {"A": (10, 0), "B": (50, 1), "C": (0, 1)}
    settings = {"model": "greenwood", "probability": 0, "index_animals": 4}
    seen = outbreak([], farms, 1, local_spread="1,0,5", **settings)
    assert (seen["ever B"], seen["ever C"]) == (seen.chance(0.4), 0)
    assert seen["animals 0"] == pytest.approx(4 + seen["ever B"])


def test_local_spread_uses_the_share_from_before_the_days_new_cases(outbreak):
    farms = {"A": (10, 0), "B": (5, 1)}
    seen = outbreak([], farms, 1, model="greenwood", probability=1, local_spread="1,0,5")
    assert seen["ever B"] == seen.chance(0.1)


def test_each_neighbour_has_its_own_chance_and_an_equal_credit(outbreak):
    farms = {"A": (1, -1), "B": (1, 1), "C": (1, 0)}
    seen = outbreak([], farms, 1, model="farm", index_farm=["A", "B"], local_spread="0.5,0,5")
    assert (seen["ever C"], seen["local A>C"]) == (seen.chance(0.75), seen.chance(0.375))


def test_local_spread_adds_cases_to_an_infected_farm_without_a_transmission(outbreak):
    settings = {"model": "greenwood", "probability": 0, "latent_days": 9, "latent_law": "fixed"}
    seen = outbreak(
        [], {"A": (1, 0), "B": (3, 1)}, 4, certain=True, local_spread="1,0,5", **settings
    )
    assert (seen.curve("animals"), seen["local A>B"]) == ([2, 3, 4, 4], 1)


@pytest.mark.parametrize("model", ["farm", "greenwood"])
def test_local_spread_goes_one_farm_further_each_day(outbreak, model):
    farms = {code: (1, km) for km, code in enumerate("ABCD")}
    seen = outbreak([], farms, 3, certain=True, model=model, local_spread="1,0,1.5")
    assert [seen[f"first {farm}"] for farm in "BCD"] == [0, 1, 2]


@pytest.mark.parametrize(("model", "first_day"), [("farm", 2), ("greenwood", 1)])
def test_an_infectious_animal_spreads_locally_on_arrival_but_a_farm_a_day_later(
    outbreak, model, first_day
):
    farms = {"A": (1, 50), "B": (0, 0), "C": (1, 1)}
    settings = {"model": model, "probability": 1, "local_spread": "1,0,5"}
    seen = outbreak([(1, "A", "B", 1)], farms, 3, certain=True, **settings)
    assert seen["first C"] == first_day


@pytest.mark.parametrize(("model", "trials"), [("farm", 1), ("head-count", 2)])
def test_a_purposes_risk_multiplies_the_probability_up_to_one(outbreak, model, trials):
    gtas = [(0, "A", "B", 2, "LEILÃO"), (0, "A", "C", 2, "CRIA"), (0, "A", "D", 2, "ENGORDA")]
    seen = outbreak(gtas, PAIR, 1, model=model, purpose_risk=["leilao=5", "Cria=0.5"])
    assert [seen[f"ever {farm}"] for farm in "BCD"] == [
        seen.chance(1 - (1 - chance) ** trials) for chance in (1, 0.2, 0.4)
    ]


def test_an_infected_animal_arrives_infected_with_its_purposes_chance(outbreak):
    settings = {"model": "greenwood", "probability": 0, "index_animals": 3}
    seen = outbreak([(0, "A", "B", 10, "CRIA")], PAIR, 1, purpose_risk="CRIA=0.3", **settings)
    assert seen["ever B"] == seen.chance(1 - 0.7**3)
    assert seen["animals 0"] == seen.mean(0.9, 3 * 0.3 * 0.7)
    assert seen["herd 0"] == pytest.approx(20 * seen["ever B"])
