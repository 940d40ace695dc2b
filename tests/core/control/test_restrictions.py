"""Zones, the standstill, and the herds that blocked movements leave, against exact answers."""

import pytest

# A is detected on day 0.
FOUND = {"model": "farm", "probability": 1, "detect_days": 1}
ZONES = {"protection_km": 3, "surveillance_km": 10, "zone_days": 4}
FARMS = {"A": (9, 0), "P": (9, 2.9), "S": (9, -3.1), "T": (9, 9.9), "F": (9, 10.1), "N": 9}


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize(
    ("gta", "blocked"),
    [
        ((0, "P", "F", 1), 0),
        ((1, "P", "F", 1), 1),
        ((4, "F", "P", 1), 1),
        ((5, "F", "P", 1), 0),
        ((1, "P", "X", 1, "ABATE"), 1),
        ((1, "S", "X", 1, "ABATE"), 0),
        ((1, "S", None, 1), 1),
        ((1, None, "S", 1), 1),
        ((1, "T", "F", 1), 1),
        ((4, "F", "T", 1), 1),
        ((5, "T", "F", 1), 0),
        ((1, "P", "S", 1), 1),
        ((1, "F", "N", 1), 0),
        ((1, None, "P", 1, "NASCIMENTO"), 0),
        ((1, "P", None, 1, "MORTE"), 0),
    ],
)
def test_zones_block_by_distance_day_and_purpose(outbreak, model, gta, blocked):
    seen = outbreak([gta], FARMS, 6, certain=True, **{**FOUND, "model": model}, **ZONES)
    assert seen["movements_blocked"] == blocked


def test_each_restricted_farm_counts_once_a_day(outbreak):
    seen = outbreak([], FARMS, 8, certain=True, **FOUND, **ZONES)
    assert seen["farm_days_restricted"] == 7 + 3 * 4


def test_a_later_detection_prolongs_the_zone_where_they_overlap(outbreak):
    # B is infected on day 0 and detected on day 1. M is near both, and L only near A.
    farms = {"A": (9, 0), "B": (9, 4), "M": (9, 2), "L": (9, -2), "F": (9, 50)}
    gtas = [(0, "A", "B", 1), (3, "M", "F", 1), (3, "L", "F", 1), (4, "M", "F", 1)]
    seen = outbreak(gtas, farms, 6, certain=True, protection_km=3, zone_days=2, **FOUND)
    assert (seen["movements_blocked"], seen["farm_days_restricted"]) == (1, 5 + 4 + 3 + 2)


def test_a_detected_farm_without_a_place_has_no_zone(outbreak):
    seen = outbreak([], FARMS, 3, certain=True, index_farm="N", **FOUND, **ZONES)
    assert seen["farm_days_restricted"] == 2


@pytest.mark.parametrize(("km", "chance"), [(2, 1 - 0.7**4), (9, 1 - 0.7**4), (11, 0)])
def test_an_infected_farm_in_a_zone_is_detected_with_a_daily_chance(outbreak, km, chance):
    settings = {"model": "greenwood", "probability": 0, "index_farm": ["A", "B"]}
    settings.update(detect_share=1, zone_detection=0.3, **ZONES)
    seen = outbreak([], {"A": (1, 0), "B": (2, km)}, 7, **settings)
    assert seen["farms_detected"] - 1 == seen.chance(chance)


def test_the_standstill_stops_all_for_its_days_after_the_first_detection_only(outbreak):
    gtas = [(0, "A", "S", 1), *((day, "F", "N", 1) for day in range(6)), (2, "F", "X", 1, "ABATE")]
    seen = outbreak(gtas, FARMS, 6, certain=True, standstill_days=3, **FOUND)
    assert (seen["farms_detected"], seen["movements_blocked"]) == (2, 4)


def test_a_selective_standstill_stops_only_the_named_purposes(outbreak):
    gtas = [(0, "A", "S", 1, "CRIA"), (1, "S", "F", 1, "LEILÃO"), (1, "S", "N", 1, "CRIA")]
    settings = {"standstill_days": 3, "standstill_purpose": "leilao"}
    seen = outbreak(gtas, FARMS, 2, certain=True, **settings, **FOUND)
    assert (seen["ever F"], seen["ever N"], seen["movements_blocked"]) == (0, 1, 1)


def test_the_standstill_begins_in_each_run_with_its_own_detection(outbreak):
    gtas = [(2, "F", "N", 1)]
    seen = outbreak(gtas, FARMS, 3, model="farm", detect_infectious=0.3, standstill_days=1)
    assert seen["movements_blocked"] == seen.chance(0.7 * 0.3)


# A is detected on day 0, and B, which is infected, is never.
HIDDEN = {"model": "greenwood", "probability": 0, "index_farm": ["A", "B"], "detect_share": 1}


def test_a_blocked_movement_leaves_its_animals_where_they_are(outbreak):
    gtas = [(1, "B", "A", 6), (2, "B", "C", 2)]
    seen = outbreak(gtas, {"A": 1, "B": 10, "C": 0}, 3, **HIDDEN)
    assert seen["herd 1"] == 11
    assert seen["ever C"] == seen.chance(2 / 10)


def test_a_movement_that_asks_for_more_than_the_herd_takes_what_is_there(outbreak):
    gtas = [(1, "D", "B", 20), (2, "B", "C", 25)]
    farms = {"A": 1, "B": 10, "C": 3, "D": 20}
    seen = outbreak(gtas, farms, 3, certain=True, standstill_days=1, **HIDDEN)
    assert seen.curve("herd") == [11, 11, 14]
    assert (seen["last B"], seen["last C"]) == (0, 1)
