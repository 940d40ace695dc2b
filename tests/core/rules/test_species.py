"""Several species on one farm, against exact answers."""

import math

import pytest

from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.plain.study import engine_means
from tests.support.networks import network_by_species
from tests.support.random_regions import random_rows
from tests.support.scenes import TOLERANCE, date

APART = {"by_species": True, "model": "greenwood", "probability": 0}
MIXED = {"A": {"cattle": 6, "swine": 2}, "B": {"cattle": 0, "swine": 0}}


@pytest.mark.parametrize(("species", "head", "chance"), [("cattle", 6, 0), ("swine", 1, 0.5)])
def test_a_gta_takes_animals_of_its_own_species(outbreak, species, head, chance):
    seen = outbreak(
        [(0, "A", "B", head, "CRIA", species)], MIXED, 1, index_species="swine", **APART
    )
    assert (seen["ever B"], seen["swine 0"], seen["cattle 0"]) == (seen.chance(chance), 1, 0)


def test_pooled_species_travel_for_each_other(outbreak):
    seen = outbreak(
        [(0, "A", "B", 6, "CRIA", "cattle")], MIXED, 1, **{**APART, "by_species": False}
    )
    assert seen["ever B"] == seen.chance(6 / 8)


def test_the_index_is_any_animal_of_the_farm(outbreak):
    seen = outbreak([], MIXED, 1, **APART)
    assert (seen["swine 0"], seen["animals 0"]) == (seen.chance(2 / 8), 1)


def test_the_index_animals_are_no_more_than_those_of_the_index_species(outbreak):
    seen = outbreak([], MIXED, 1, certain=True, index_species="swine", index_animals=5, **APART)
    assert (seen["swine 0"], seen["cattle 0"]) == (2, 0)


def test_runs_start_only_on_farms_that_hold_the_index_species(outbreak):
    farms = {**MIXED, "C": {"cattle": 9, "swine": 0}, "D": {"cattle": 0, "swine": 9}}
    settings = {"index_farm": None, "index_pool": "all", "index_species": "swine"}
    seen = outbreak([], farms, 1, **settings, **APART)
    assert (seen["ever A"], seen["ever C"], seen["swine 0"]) == (seen.chance(0.5), 0, 1)


def test_mass_action_weighs_each_species_infectious_animals_over_the_whole_herd(outbreak):
    farms = {"A": {"cattle": 1, "swine": 2, "sheep": 5}}
    risks = ["swine,sheep=3", "cattle,sheep=0.5", "sheep,swine=9"]
    settings = {"by_species": True, "model": "mass-action", "beta": 0.8, "species_risk": risks}
    seen = outbreak([], farms, 1, index_species=["cattle", "swine"], index_animals=3, **settings)
    chance = 1 - math.exp(-0.8 * (0.5 * 1 + 3 * 2) / 8)
    assert seen["sheep 0"] == seen.mean(5 * chance, 5 * chance * (1 - chance))


def test_a_risk_that_is_not_given_is_one_and_that_of_a_species_to_itself_can_be(outbreak):
    settings = {"by_species": True, "model": "mass-action", "beta": 2, "index_species": "swine"}
    seen = outbreak([], MIXED, 1, species_risk=["swine,swine=0", "cattle,swine=5"], **settings)
    chance = 1 - math.exp(-2 / 8)
    assert (seen["swine 0"], seen["cattle 0"]) == (1, seen.mean(6 * chance, 6 * chance))


@pytest.mark.parametrize(("model", "chance"), [("greenwood", 0.3), ("reed-frost", 1 - 0.7**2)])
def test_the_other_models_count_the_infectious_of_all_species(outbreak, model, chance):
    settings = {"model": model, "probability": 0.3, "index_species": "swine", "index_animals": 2}
    seen = outbreak([], MIXED, 1, by_species=True, **settings)
    assert seen["cattle 0"] == seen.mean(6 * chance, 6 * chance * (1 - chance))


def test_each_species_has_its_own_periods_and_the_others_the_shared_ones(outbreak):
    farms = {"A": {"cattle": 1, "swine": 1, "sheep": 1}}
    laws = {"latent_days": 1, "latent_law": "fixed", "recovery_days": 2, "recovery_law": "fixed"}
    settings = {**APART, **laws, "probability": 1, "species_days": ["swine=2,4", "sheep=3,1"]}
    seen = outbreak([], farms, 7, certain=True, index_species="swine", **settings)
    assert [sum(seen.curve(name)) for name in farms["A"]] == [1 + 2, 4 - 1, 3 + 1]


def test_a_deviation_scales_with_its_species_mean(outbreak):
    # 20 ± 10 days is a gamma law of shape 4 and scale 5, which day 29 leaves at 30.5.
    settings = {"recovery_days": 4, "recovery_law": "gamma", "recovery_sd": 2, "latent_days": 1}
    seen = outbreak(
        [], MIXED, 30, index_species="swine", species_days="swine=1,20", **APART, **settings
    )
    lasting = math.exp(-6.1) * sum(6.1**k / math.factorial(k) for k in range(4))
    assert seen["swine 29"] == seen.chance(lasting)


def test_local_spread_goes_by_whole_farms_and_infects_any_susceptible_animal(outbreak):
    farms = {"A": ({"cattle": 150, "swine": 50}, 0), "B": ({"cattle": 10, "swine": 30}, 1)}
    settings = {"index_species": "swine", "index_animals": 50, "local_spread": "1,0,5"}
    seen = outbreak([], farms, 1, local_size="1,0.5", **settings, **APART)
    chance = 0.25 * 2 * math.sqrt(0.4)
    assert (seen["ever B"], seen["cattle 0"]) == (seen.chance(chance), seen.chance(chance / 4))


def test_a_farm_is_infected_from_outside_once_however_many_species_it_holds(outbreak):
    farms = {"A": {"cattle": 1}, "B": {"cattle": 1, "swine": 3}}
    seen = outbreak([], farms, 1, background=0.4, **APART)
    assert (seen["ever B"], seen["swine 0"]) == (seen.chance(0.4), seen.chance(0.3))


@pytest.mark.parametrize(("share", "detected"), [(0.25, 1), (0.26, 0)])
def test_the_share_that_is_noticed_is_that_of_all_the_farms_animals(outbreak, share, detected):
    settings = {"index_species": "swine", "index_animals": 2, "detect_share": share}
    assert outbreak([], MIXED, 1, certain=True, **settings, **APART)["farms_detected"] == detected


@pytest.mark.parametrize(("days", "culled"), [(1, (0, 0, 0)), (2, (8, 6, 2))])
def test_quarantine_and_culling_take_every_species(outbreak, days, culled):
    settings = {"index_species": "swine", "detect_days": 1, "cull_animals_per_day": 7}
    gtas = [(0, None, "B", 1, "CRIA", "cattle"), (1, "A", "B", 1, "CRIA", "cattle")]
    seen = outbreak(gtas, MIXED, days, certain=True, **settings, **APART)
    assert tuple(seen[f"animals_culled{end}"] for end in ("", "_cattle", "_swine")) == culled


def test_only_the_chosen_species_are_vaccinated_beforehand(outbreak):
    farms = {"A": {"swine": 1}, "B": {"cattle": 6, "swine": 2}, "C": {"swine": 4}}
    settings = {"vaccinated": ["B", "C"], "vaccinate_species": "cattle", "vaccine_efficacy": 1}
    gtas = [(0, "A", "B", 1, "CRIA", "swine")]
    seen = outbreak(gtas, farms, 1, certain=True, **{**APART, "probability": 1}, **settings)
    assert (seen["swine 0"], seen["cattle 0"]) == (3, 0)
    assert (seen["farms_vaccinated"], seen["animals_vaccinated"]) == (1, 6)


def test_a_ring_spends_its_capacity_on_the_chosen_species_and_passes_over_other_farms(outbreak):
    farms = {
        "A": ({"cattle": 1}, 0),
        "B": ({"swine": 50}, 1),
        "C": ({"cattle": 6, "swine": 50}, 2),
        "D": ({"cattle": 4}, 3),
    }
    settings = {"detect_days": 1, "vaccinate_km": 5, "vaccinate_species": "cattle"}
    settings.update(vaccinate_per_day=2, vaccinate_animals_per_day=10)
    seen = outbreak([], farms, 1, certain=True, **settings, **APART)
    assert [seen[f"vaccinated {farm}"] for farm in "BCD"] == [0, 1, 1]
    assert (seen["animals_vaccinated"], seen["animals_vaccinated_cattle"]) == (10, 10)


def test_newborns_are_of_their_gtas_species(outbreak):
    gtas = [(1, None, "A", 3, "NASCIMENTO", "swine"), (2, "A", None, 4, "MORTE", "cattle")]
    seen = outbreak(gtas, MIXED, 3, certain=True, **{**APART, "probability": 1})
    assert (seen.curve("swine"), seen.curve("cattle")) == ([2, 5, 5], [6, 6, 2])


def test_one_species_gives_the_same_law_as_without_by_species():
    rows, register = ([(*row, "cattle") for row in table] for table in random_rows(3))
    values = {"model": "mass-action", "beta": 1.5, "latent_days": 2, "recovery_days": 3}
    values.update(local_spread="0.5,0.4,6", local_size="0.4,0.4", detect_days=4, runs=20_000)
    values.update(cull_km=2, cull_animals_per_day=9, vaccinate_km=4, vaccinated="F2")
    pooled, apart = (
        engine_means(
            simulate_network(
                network_by_species(rows, register, by_species=flag, end=date(13)),
                Settings(by_species=flag, seed=int(flag), **values),
            )
        )
        for flag in (False, True)
    )
    shares = pooled.filter(regex="^(ever|last|detected|culled|vaccinated) ")
    errors = (2 * shares * (1 - shares) / 20_000) ** 0.5
    assert len(shares) == 45
    assert ((apart[shares.index] - shares).abs() <= TOLERANCE * errors + 1e-9).all()
    for name in ("animals 6", "animals_culled", "animals_vaccinated"):
        assert apart[name] == pytest.approx(pooled[name], rel=0.04)
