"""Culling and vaccination, against exact answers."""

import pytest

from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.scenes import scene

SURE = {"model": "farm", "probability": 1}
ROW = {"A": (1, 0), "D": (10, 1), "C": (20, -2), "B": (40, 3), "F": (80, 6)}
RING = {"detect_days": 1, "vaccinate_km": 5, "vaccine_efficacy": 1}  # A is detected on day 0


@pytest.mark.parametrize("model", ["farm", "head-count", "greenwood"])
def test_a_culled_farm_is_out_of_that_days_record_and_spreads_no_more(outbreak, model):
    settings = {"model": model, "detect_days": 2, "cull_per_day": 1, "local_spread": "0.2,0,5"}
    farms = {"A": (1, 0), "B": (1, 1)}
    seen = outbreak([], farms, 6, **settings)
    assert (seen["ever B"], seen["farms 1"]) == (seen.chance(0.36), seen["ever B"])
    assert (seen["farms 3"], seen["local B>A"]) == (0, 0)
    assert seen["farms_culled"] == pytest.approx(1 + seen["ever B"])


def test_culling_keeps_to_its_capacity(outbreak):
    farms = dict.fromkeys("ABCDE", 7)
    settings = {"model": "greenwood", "index_farm": list(farms), "detect_days": 2}
    seen = outbreak([], farms, 5, certain=True, cull_per_day=2, **settings)
    assert seen.curve("farms") == [5, 3, 1, 0, 0]
    assert (seen["farms_culled"], seen["animals_culled"]) == (5, 35)


def test_the_farm_that_has_waited_longest_is_culled_first(outbreak):
    # X, Y and Z are detected on day 0, and A on day 1.
    farms = dict.fromkeys("AXYZ", 7)
    settings = {"index_farm": list("XYZ"), "detect_days": 1, "cull_per_day": 1, **SURE}
    seen = outbreak([(0, "X", "A", 1)], farms, 3, certain=True, **settings)
    assert (seen["last A"], seen["farms 2"]) == (1, 1)


def test_a_detected_farm_is_culled_even_if_it_recovers_while_it_waits(outbreak):
    settings = {"model": "greenwood", "probability": 0, "recovery_days": 2, "recovery_law": "fixed"}
    settings.update(index_farm=list("ABC"), detect_days=1, cull_per_day=1)
    seen = outbreak([], dict.fromkeys("ABC", 7), 4, certain=True, **settings)
    assert (seen["farms_culled"], seen["animals_culled"]) == (3, 21)


@pytest.mark.parametrize(
    ("capacity", "days", "farms", "animals"),
    [(1, 1, 1, 10), (1, 2, 2, 30), (2, 1, 2, 30), (1, 9, 3, 70), (None, 1, 3, 70)],
)
def test_the_ring_is_vaccinated_nearest_first_at_its_capacity(
    outbreak, capacity, days, farms, animals
):
    settings = {"model": "greenwood", "vaccinate_per_day": capacity, **RING}
    seen = outbreak([], ROW, days, certain=True, **settings)
    assert (seen["farms_vaccinated"], seen["animals_vaccinated"]) == (farms, animals)


def test_a_farm_in_two_rings_is_vaccinated_once(outbreak):
    seen = outbreak([(0, "A", "F", 1)], ROW, 4, certain=True, **SURE, **RING)
    assert (seen["farms_detected"], seen["farms_vaccinated"]) == (2, 3)


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize(("delay", "days_at_risk"), [(0, 1), (2, 3)])
def test_protection_starts_after_the_delay(outbreak, model, delay, days_at_risk):
    settings = {"model": model, "local_spread": "0.2,0,5", "vaccine_delay_days": delay, **RING}
    seen = outbreak([], {"A": (1, 0), "B": (3, 1)}, 6, **settings)
    assert seen["ever B"] == seen.chance(1 - 0.8**days_at_risk)


def test_the_vaccine_protects_a_farm_with_its_efficacy_once_and_for_all(outbreak):
    gtas = [(day, "A", "B", 1) for day in range(5)]
    seen = outbreak(gtas, ROW | {"A": 9}, 5, vaccinated="B", vaccine_efficacy=0.7, **SURE)
    assert seen["ever B"] == seen.chance(0.3)


def test_the_vaccine_protects_each_animal_with_its_efficacy(outbreak):
    settings = {"model": "greenwood", "probability": 1, "vaccinated": "B"}
    seen = outbreak([(1, "A", "B", 1)], ROW, 3, **settings)
    assert seen["animals 2"] == seen.mean(1 + 40 * 0.1, 40 * 0.1 * 0.9)


def test_a_vaccinated_herd_escapes_local_spread_only_if_no_animal_is_susceptible(outbreak):
    settings = {"model": "greenwood", "vaccinated": "B", "vaccine_efficacy": 0.8}
    seen = outbreak([], {"A": (1, 0), "B": (3, 1)}, 4, local_spread="1,0,5", **settings)
    assert seen["ever B"] == seen.chance(1 - 0.8**3)


def test_animals_that_arrive_after_vaccination_are_not_protected(outbreak):
    gtas = [(0, "C", "B", 20), (1, "A", "B", 1)]
    settings = {"model": "greenwood", "probability": 1, "vaccinated": "B", "vaccine_efficacy": 1}
    seen = outbreak(gtas, ROW, 2, **settings)
    # The engine knows only the immune share of a farm that infection has not touched.
    assert seen["animals 1"] == seen.mean(21, 60 * (1 / 3) * (2 / 3))


def test_the_index_case_is_placed_before_its_farm_is_vaccinated(outbreak):
    settings = {"model": "greenwood", "probability": 1, "vaccinated": "A", "vaccine_efficacy": 1}
    seen = outbreak([], {"A": 10}, 3, certain=True, index_animals=2, **settings)
    assert seen.curve("animals") == [2, 2, 2]


def test_protection_does_not_wane_as_natural_immunity_does(outbreak):
    settings = {"recovery_days": 9, "recovery_law": "fixed", "immunity_days": 1, **SURE}
    seen = outbreak(
        [(5, "A", "B", 1)], ROW, 6, certain=True, vaccinated="B", vaccine_efficacy=1, **settings
    )
    assert seen["ever B"] == 0


def test_a_farm_model_counts_the_culled_animals_that_the_gtas_give():
    settings = Settings(index_farm="A", runs=1, detect_days=2, cull_per_day=1, **SURE)
    result = simulate_network(scene([(0, "F", "A", 30)], ROW, 3), settings)
    assert result.outcomes.set_index("measure")["mean"]["animals_culled"] == 31


def test_farms_to_vaccinate_come_from_codes_a_file_and_a_ranking_together(tmp_path):
    (tmp_path / "codes.txt").write_text("C\r\n\r\nA\r\n")
    gtas = [(0, "F", "B", 1), (0, "C", "B", 1), (0, "F", "D", 9)]
    settings = Settings(vaccinated="A", vaccinated_file=tmp_path / "codes.txt", vaccinated_top=1)
    for ranking, farms, animals in (("in_degree", "ABC", 61), ("animals_in", "ACD", 31)):
        result = simulate_network(scene(gtas, ROW, 1), settings.replace(vaccinated_by=ranking))
        assert "".join(result.farms.query("vaccinated == 1")["id"]) == farms
        assert result.outcomes.set_index("measure")["mean"]["animals_vaccinated"] == animals
