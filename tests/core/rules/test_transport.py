"""`transport binomial`, the paper's equation 2, against exact answers."""

import pytest

BINOMIAL = {"transport": "binomial", "probability": 0.1, "index_animals": 2}
PAIR = {"A": 50, "B": 0}


@pytest.mark.parametrize(("model", "chance"), [("greenwood", 0.1), ("reed-frost", 1 - 0.9**2)])
def test_each_animal_of_a_lot_arrives_infected_with_its_herds_daily_chance(outbreak, model, chance):
    seen = outbreak([(0, "A", "B", 4)], PAIR, 1, model=model, **BINOMIAL)
    assert seen["ever B"] == seen.chance(1 - (1 - chance) ** 4)


def test_a_farms_lots_of_one_moment_all_meet_the_herd_as_it_was_before_them(outbreak):
    gtas = [(0, "A", "B", 2), (0, "A", "C", 1)]
    seen = outbreak(gtas, {"A": 3, "B": 0, "C": 0}, 1, model="reed-frost", **BINOMIAL)
    assert (seen["ever B"], seen["ever C"]) == (seen.chance(1 - 0.9**4), seen.chance(1 - 0.9**2))


def test_a_herd_that_has_recovered_sends_no_infection(outbreak):
    brief = {"recovery_days": 1, "recovery_law": "fixed", "model": "greenwood"}
    settings = {**BINOMIAL, **brief, "probability": 1, "index_animals": 50}
    gtas = [(1, None, "A", 9), (1, "A", "B", 30)]
    assert outbreak(gtas, PAIR, 2, certain=True, **settings)["ever B"] == 0


def test_immune_animals_arrive_immune(outbreak):
    settings = {**BINOMIAL, "probability": 1, "vaccinated": "A", "vaccine_efficacy": 1}
    seen = outbreak([(0, "A", "B", 50)], PAIR, 1, certain=True, model="greenwood", **settings)
    assert seen["animals 0"] == 2
