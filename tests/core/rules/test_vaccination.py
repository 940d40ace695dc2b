"""The order and the capacity of ring vaccination, its doses, and immune animals that travel."""

import pytest

# A is detected on day 0, and nothing spreads unless the scene says so.
RING = {"model": "greenwood", "probability": 0, "detect_days": 1, "vaccinate_km": 5}
ROW = {"A": (5, 0), "D": (10, 1), "C": (20, -2), "B": (40, 3), "F": (80, 6)}


def vaccinated(outbreak, gtas, farms, days, **settings):
    """The farms vaccinated so far, and the doses."""
    seen = outbreak(gtas, farms, days, certain=True, **{**RING, **settings})
    done = "".join(farm for farm in sorted(farms) if seen[f"vaccinated {farm}"] == 1)
    return done, seen["animals_vaccinated"]


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize(
    ("heads", "farms", "days", "expected"),
    [
        (15, None, 1, ("D", 10)),
        (15, None, 2, ("CD", 30)),
        (14, None, 2, ("D", 10)),
        (14, None, 5, ("BCD", 70)),
        (70, None, 1, ("BCD", 70)),
        (70, 2, 1, ("CD", 30)),
        (30, 1, 3, ("CD", 30)),
    ],
)
def test_a_farm_is_vaccinated_on_the_day_that_the_capacity_covers_its_herd(
    outbreak, model, heads, farms, days, expected
):
    capacity = {"vaccinate_animals_per_day": heads, "vaccinate_per_day": farms}
    assert vaccinated(outbreak, [], ROW, days, model=model, **capacity) == expected


def test_protection_waits_for_the_whole_herd(outbreak):
    settings = {"index_animals": 5, "local_spread": "0.2,0,1.5", "vaccine_efficacy": 1}
    farms = {"A": (5, 0), "D": (10, 1)}
    seen = outbreak([], farms, 6, vaccinate_animals_per_day=4, **RING, **settings)
    assert seen["ever D"] == seen.chance(1 - 0.8**3)


@pytest.mark.parametrize(("second_focus", "next_farm"), [(6.8, "C"), (-3.5, "B")])
def test_where_rings_overlap_a_farm_keeps_its_nearest_distance(outbreak, second_focus, next_farm):
    # D is vaccinated on day 0, and Z is detected on day 1. From A, C is 2 km and B is 3. At 6.8,
    # Z is further from C than A is, which must not send C back; at -3.5 it brings B forward.
    farms = {"A": (5, 0), "D": (1, 1), "C": (1, 2), "B": (1, -3), "Z": (1, second_focus)}
    settings = {"index_animals": 5, "vaccinate_per_day": 1}
    done, _ = vaccinated(outbreak, [(0, "A", "Z", 1)], farms, 2, **settings)
    assert done == f"{next_farm}D"


def test_doses_are_counted_from_the_herd_that_the_farm_has_in_that_run(outbreak):
    # D is infected, waits its turn behind E, and keeps the 6 head that the standstill stopped.
    gtas = [(0, "A", "D", 1), (1, "D", "F", 6)]
    farms = {"A": (5, 0), "E": (100, 0.5), "D": (10, 1), "F": (0, 9)}
    settings = {"index_animals": 5, "detect_days": None, "detect_share": 1, "standstill_days": 3}
    assert vaccinated(outbreak, gtas, farms, 2, vaccinate_per_day=1, **settings) == ("DE", 111)


def test_the_ring_passes_over_farms_that_wait_to_be_culled(outbreak):
    assert vaccinated(outbreak, [], ROW, 3, cull_km=2.5, cull_per_day=1) == ("B", 40)


IMMUNE = {"model": "greenwood", "probability": 1, "vaccinated": "V", "vaccine_efficacy": 1}


def test_immune_animals_stay_so_through_farms_that_infection_never_reaches(outbreak):
    gtas = [(0, "V", "M", 6), (1, "M", "B", 6), (2, "A", "B", 1)]
    seen = outbreak(gtas, {"A": 1, "V": 10, "M": 0, "B": 4}, 3, **IMMUNE)
    assert seen["animals 2"] == seen.mean(1 + 4, 10 * 0.6 * 0.4)  # the engine draws B's share


def test_a_lot_from_a_partly_immune_herd_is_immune_in_that_share(outbreak):
    gtas = [(0, None, "V", 30), (1, "V", "B", 20), (2, "A", "B", 1)]
    seen = outbreak(gtas, {"A": 1, "V": 10, "B": 0}, 3, **IMMUNE)
    assert seen["animals 2"] == seen.mean(1 + 20 * 0.75, 20 * 0.75 * 0.25)


def test_immune_animals_protect_an_infected_farm_that_buys_them(outbreak):
    seen = outbreak([(1, "V", "A", 6)], {"A": 2, "V": 10}, 3, certain=True, **IMMUNE)
    assert (seen["animals 2"], seen["herd 2"]) == (2, 8)
