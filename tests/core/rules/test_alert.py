"""The silence before the first detection, lasting signs, fallible visits and the three areas."""

import pytest

SURE = {"model": "farm", "probability": 1}
PAIR = {"A": 10, "B": 10}
# A is infected at the end of days 0 and 1, and has recovered at the end of day 2.
BRIEF = {"recovery_days": 3, "recovery_law": "fixed"}
# A is detected on day 0 by its share. B holds one infected animal, which only a visit finds.
HIDDEN = {"model": "greenwood", "probability": 0, "index_farm": ["A", "B"], "detect_share": 1}


def detected_by_day(outbreak, gtas, farms, days, **settings):
    return [
        outbreak(gtas, farms, last, certain=True, **settings)["farms_detected"]
        for last in range(1, days + 1)
    ]


@pytest.mark.parametrize(
    "rule", [{"detect_days": 1}, {"detect_infectious": 1}, {"detect_share": 0.01}]
)
def test_no_other_rule_acts_before_the_first_detection_and_all_do_from_the_next_day(outbreak, rule):
    settings = {"model": "greenwood", "probability": 0, "index_animals": 10, **rule}
    found = detected_by_day(outbreak, [(0, "A", "B", 1)], PAIR, 4, first_detect_days=3, **settings)
    assert found == [0, 0, 1, 2]


def test_an_overdue_farm_is_found_the_day_after_the_alarm_and_a_later_one_in_its_time(outbreak):
    gtas = [(0, "A", "B", 1), (0, "A", "C", 1), (4, "B", "D", 1)]
    found = detected_by_day(outbreak, gtas, PAIR, 7, first_detect_days=5, detect_days=2, **SURE)
    assert found == [0, 0, 0, 0, 1, 3, 4]


def test_after_the_alarm_the_first_delay_finds_no_more_farms(outbreak):
    settings = {"first_detect_days": 2, "detect_days": 5, **SURE}
    assert detected_by_day(outbreak, [(0, "A", "B", 1)], PAIR, 6, **settings) == [0, 1, 1, 1, 1, 2]


def test_each_run_has_its_own_alarm(outbreak):
    # A clears too soon to be found. B, if it bought the infected animal, raises the alarm on day 3.
    gtas = [(0, "A", "B", 1), (1, "A", "C", 1)]
    settings = {"model": "greenwood", "probability": 0, "first_detect_days": 3, "detect_days": 1}
    seen = outbreak(gtas, {"A": 2, "B": 0, "C": 0}, 4, **settings)
    assert (seen["detected B"], seen["detected C"]) == (seen.chance(0.5), 0)


@pytest.mark.parametrize("model", ["farm", "greenwood"])
@pytest.mark.parametrize("delay", ["detect_days", "first_detect_days"])
@pytest.mark.parametrize(("signs", "detected"), [(0, 0), (2, 0), (3, 1)])
def test_a_delay_finds_a_farm_while_its_signs_last(outbreak, model, delay, signs, detected):
    # It is due on day 4, the third day after its last as infected.
    settings = {"model": model, "detect_days": 9, delay: 5, "signs_days": signs, **BRIEF}
    assert outbreak([], {"A": 1}, 9, certain=True, **settings)["farms_detected"] == detected


def test_signs_are_not_found_by_the_daily_chance_of_an_infectious_farm(outbreak):
    settings = {"detect_infectious": 0.2, "detect_days": 20, "signs_days": 5, **BRIEF, **SURE}
    seen = outbreak([], PAIR, 8, **settings)
    assert seen["farms_detected"] == seen.chance(1 - 0.8**2)


@pytest.mark.parametrize("signs", [0, 3])
def test_visits_in_an_area_find_signs(outbreak, signs):
    settings = {"perifocal_km": 3, "zone_detection": 0.2, "signs_days": signs, **BRIEF, **HIDDEN}
    seen = outbreak([], {"A": (1, 0), "B": (2, 1)}, 8, **settings)
    assert seen["detected B"] == seen.chance(1 - 0.8 ** (1 + signs))


@pytest.mark.parametrize(("signs", "detected"), [(0, 0), (1, 0), (2, 1)])
def test_tracing_finds_the_signs_of_a_seller_that_has_cleared(outbreak, signs, detected):
    # A sells its herd on day 1, by the end of which it is all infectious. A is visited on day 2.
    settings = {"model": "greenwood", "probability": 1, "latent_days": 1, "latent_law": "fixed"}
    settings.update(detect_share=1, trace_days=3, signs_days=signs)
    seen = outbreak([(1, "A", "B", 3)], {"A": 3, "B": 0}, 5, certain=True, **settings)
    assert (seen["detected B"], seen["detected A"]) == (1, detected)


@pytest.mark.parametrize(("signs", "detected"), [(2, 0), (3, 1)])
def test_an_auction_shows_signs_from_the_day_that_the_animals_cross_it(outbreak, signs, detected):
    gtas = [(0, "A", "M", 1), (0, "M", "B", 1)]
    settings = {"model": "greenwood", "detect_days": 2, "signs_days": signs}
    seen = outbreak(gtas, {"A": 1, "M": 0, "B": 0}, 5, certain=True, **settings)
    assert seen["detected M"] == detected


@pytest.mark.parametrize(("signs", "detected"), [(2, 0), (3, 1)])
def test_a_farm_infected_again_while_it_shows_signs_keeps_its_count(outbreak, signs, detected):
    gtas = [(0, "A", "B", 1), (2, "B", "A", 1)]
    settings = {"model": "greenwood", "detect_days": 4, "signs_days": signs}
    seen = outbreak(gtas, {"A": 1, "B": 0}, 4, certain=True, **settings)
    assert seen["detected A"] == detected


@pytest.mark.parametrize("sensitivity", [0.3, 1])
def test_a_traced_farm_is_found_with_the_tests_sensitivity_in_one_visit(outbreak, sensitivity):
    # B sold twice to A and once to C, which are both detected on day 0.
    gtas = [(0, "B", "A", 1), (0, "B", "A", 2), (0, "B", "C", 1)]
    settings = {**HIDDEN, "index_farm": list("ABC"), "index_animals": 20, "detect_share": 0.5}
    farms = {"A": 20, "B": 60, "C": 20}
    seen = outbreak(gtas, farms, 4, trace_days=3, test_sensitivity=sensitivity, **settings)
    assert seen["detected B"] == seen.chance(sensitivity)


def test_the_tests_sensitivity_leaves_the_areas_daily_chance_alone(outbreak):
    settings = {"perifocal_km": 3, "zone_detection": 0.5, "trace_days": 1, "test_sensitivity": 0.1}
    seen = outbreak([], {"A": (1, 0), "B": (2, 1)}, 2, **settings, **HIDDEN)
    assert seen["detected B"] == seen.chance(0.5)


AREAS = {"perifocal_km": 3, "surveillance_km": 10, "buffer_km": 25, "zone_days": 4}
FARMS = {"A": (9, 0), "P": (9, 2), "S": (9, 9), "B": (9, -24.8), "F": (9, 25.2), "N": 9}


@pytest.mark.parametrize(
    ("gta", "blocked"),
    [
        ((0, "B", "F", 1), 0),
        ((1, "B", "F", 1), 1),
        ((4, "F", "B", 1), 1),
        ((5, "F", "B", 1), 0),
        ((1, "B", "X", 1, "ABATE"), 0),
        ((1, "P", "X", 1, "ABATE"), 1),
        ((1, None, "B", 1, "NASCIMENTO"), 0),
        ((1, "F", "N", 1), 0),
    ],
)
def test_the_buffer_restricts_as_the_surveillance_area_does(outbreak, gta, blocked):
    seen = outbreak([gta], FARMS, 6, certain=True, detect_days=1, **SURE, **AREAS)
    assert (seen["movements_blocked"], seen["farm_days_restricted"]) == (blocked, 5 + 3 * 4)


def test_a_buffer_needs_no_inner_area(outbreak):
    gtas = [(1, "P", "F", 1), (1, "P", "X", 1, "ABATE")]
    seen = outbreak(gtas, FARMS, 2, certain=True, detect_days=1, buffer_km=25, **SURE)
    assert seen["movements_blocked"] == 1


@pytest.mark.parametrize(("km", "detected"), [(9, 1), (11, 0)])
def test_visits_do_not_reach_the_buffer(outbreak, km, detected):
    farms = {"A": (1, 0), "B": (2, km)}
    seen = outbreak([], farms, 3, certain=True, zone_detection=1, **HIDDEN, **AREAS)
    assert seen["detected B"] == detected


@pytest.mark.parametrize("name", ["perifocal_km", "protection_km"])
def test_the_innermost_area_answers_to_both_its_names(outbreak, name):
    gtas = [(1, "P", "X", 1, "ABATE"), (1, "S", "F", 1)]
    seen = outbreak(gtas, FARMS, 2, certain=True, detect_days=1, **{name: 3}, **SURE)
    assert seen["movements_blocked"] == 1
