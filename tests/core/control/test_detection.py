"""Detection, quarantine and tracing, against exact answers."""

import pytest

SURE = {"model": "farm", "probability": 1}
PAIR = {"A": 10, "B": 10}
DAILY_SALES = [(day, "A", f"C{day}", 1) for day in range(6)]


def days_of_infecting(seen):
    return [day for day in range(9) if seen[f"ever C{day}"]]


@pytest.mark.parametrize(("delay", "days"), [(0, [0]), (1, [0]), (3, [0, 1, 2])])
def test_the_index_counts_as_infected_the_day_before_the_first(outbreak, delay, days):
    seen = outbreak(DAILY_SALES, PAIR, 6, certain=True, detect_days=delay, **SURE)
    assert days_of_infecting(seen) == days
    assert seen["movements_blocked"] == 6 - len(days)


def test_a_farm_is_detected_so_many_days_after_its_infection(outbreak):
    gtas = [(1, "A", "B", 1), *((day, "B", f"C{day}", 1) for day in range(8))]
    seen = outbreak(gtas, PAIR, 8, certain=True, detect_days=3, **SURE)
    assert days_of_infecting(seen) == [2, 3, 4]


@pytest.mark.parametrize(("recovery", "detected"), [(3, 0), (4, 1)])
def test_a_farm_that_recovers_in_time_is_never_detected(outbreak, recovery, detected):
    settings = {"recovery_days": recovery, "recovery_law": "fixed", "detect_days": 3}
    assert outbreak([], PAIR, 6, certain=True, **SURE, **settings)["farms_detected"] == detected


@pytest.mark.parametrize(("days", "detected"), [(6, 0), (7, 1)])
def test_a_new_infection_restarts_the_count(outbreak, days, detected):
    gtas = [(0, "A", "B", 1), (2, "B", "A", 1)]
    seen = outbreak(gtas, {"A": 1, "B": 0}, days, certain=True, model="greenwood", detect_days=4)
    assert seen["farms_detected"] == detected


def test_more_infected_arrivals_do_not_restart_the_count(outbreak):
    settings = {"model": "greenwood", "index_animals": 10, "detect_days": 3}
    gtas = [(0, "A", "B", 1), (2, "A", "B", 1)]
    assert outbreak(gtas, PAIR, 4, certain=True, **settings)["farms_detected"] == 2


@pytest.mark.parametrize("model", ["farm", "reed-frost"])
def test_an_infectious_farm_is_detected_with_a_daily_chance(outbreak, model):
    seen = outbreak([], PAIR, 3, model=model, detect_infectious=0.2)
    assert seen["farms_detected"] == seen.chance(1 - 0.8**3)


def test_a_latent_farm_has_a_chance_of_its_own(outbreak):
    # B is latent in the records of days 0 to 2, and A never is.
    settings = {"latent_days": 3, "latent_law": "fixed", "detect_latent": 0.2}
    seen = outbreak([(0, "A", "B", 1)], PAIR, 6, **SURE, **settings)
    assert seen["farms_detected"] == seen.chance(1 - 0.8**3)


def test_a_farm_with_latent_and_infectious_animals_is_not_a_latent_farm(outbreak):
    settings = {"model": "greenwood", "latent_days": 3, "detect_latent": 1}
    assert outbreak([], PAIR, 3, certain=True, **settings)["farms_detected"] == 0


@pytest.mark.parametrize(("share", "detected"), [(0.07, 1), (0.071, 0)])
def test_a_farm_is_detected_once_the_share_of_its_herd_is_infectious(outbreak, share, detected):
    settings = {"model": "greenwood", "latent_days": 9, "latent_law": "fixed", "index_animals": 7}
    seen = outbreak([], {"A": 100}, 2, certain=True, detect_share=share, **settings)
    assert seen["farms_detected"] == detected


def test_quarantine_stops_everything_but_births_and_deaths(outbreak):
    gtas = [
        (1, "A", "B", 1),
        (1, "B", "A", 2),
        (2, "A", "X", 4, "ABATE"),
        (3, None, "A", 8),
        (3, "A", None, 3),
        (4, None, "A", 5, "NASCIMENTO"),
        (5, "A", None, 1, "MORTE"),
    ]
    seen = outbreak(gtas, PAIR, 6, certain=True, model="greenwood", probability=1, detect_days=1)
    assert seen.curve("herd") == [10, 10, 10, 10, 15, 14]
    assert (seen["movements_blocked"], seen["farm_days_restricted"], seen["ever B"]) == (5, 5, 0)


def test_quarantine_outlasts_the_infection(outbreak):
    settings = {"recovery_days": 2, "recovery_law": "fixed", "immunity_days": 0, "detect_days": 1}
    seen = outbreak([(7, "A", "B", 1)], PAIR, 9, certain=True, **SURE, **settings)
    assert (seen["movements_blocked"], seen["farm_days_restricted"]) == (1, 8)


def test_quarantine_does_not_stop_local_spread(outbreak):
    farms = {"A": (1, 0), "B": (1, 1)}
    seen = outbreak([], farms, 3, detect_days=1, local_spread="0.2,0,5", **SURE)
    assert seen["ever B"] == seen.chance(1 - 0.8**3)


@pytest.mark.parametrize(("trace_days", "traced"), [(0, 0), (1, 1), (3, 3), (9, 5)])
def test_tracing_detects_the_buyers_of_the_last_days_on_the_next(outbreak, trace_days, traced):
    # A is detected on day 4, and by the delay alone C0 would be on day 5.
    settings = {"detect_days": 5, "trace_days": trace_days, **SURE}
    assert outbreak(DAILY_SALES[:5], PAIR, 5, certain=True, **settings)["farms_detected"] == 1
    seen = outbreak(DAILY_SALES[:5], PAIR, 6, certain=True, **settings)
    assert seen["farms_detected"] == 1 + min(traced + 1, 5)


def test_tracing_goes_to_sellers_too_a_step_a_day_and_spares_clear_farms(outbreak):
    # Only A is sick enough to be noticed. B and C are infected, but D is not.
    gtas = [(0, "B", "A", 1), (0, "C", "B", 1), (0, "D", "A", 1)]
    farms = {"A": 50, "B": 500, "C": 500, "D": 5}
    settings = {"model": "greenwood", "probability": 0, "index_animals": 50}
    settings.update(index_farm=["A", "B", "C"], detect_share=0.5, trace_days=5)
    detected = [
        outbreak(gtas, farms, days, certain=True, **settings)["farms_detected"]
        for days in (1, 2, 3, 4)
    ]
    assert detected == [1, 2, 3, 3]


def test_a_blocked_gta_is_not_traced(outbreak):
    # A is detected on day 0, and B by tracing on day 1, when its sale to C is at a standstill.
    gtas = [(0, "B", "A", 1), (1, "B", "C", 1)]
    settings = {"model": "greenwood", "probability": 0, "index_animals": 50, "standstill_days": 5}
    settings.update(index_farm=["A", "B", "C"], detect_share=0.5, trace_days=5)
    seen = outbreak(gtas, {"A": 50, "B": 500, "C": 500}, 4, certain=True, **settings)
    assert seen["farms_detected"] == 2
