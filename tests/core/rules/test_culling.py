"""Pre-emptive culling, capacity in head, the culled farm and costs, in scenes without chance."""

import pytest

# A is detected on day 0, and nothing spreads unless the scene says so.
FOUND = {"model": "greenwood", "probability": 0, "detect_days": 1}
ROW = {"A": (5, 0), "D": (10, 1), "C": (20, -2), "B": (40, 3), "F": (80, 6)}
MODELS = ["farm", "greenwood"]


def culled_by_day(outbreak, gtas, farms, days, **settings):
    """The farms that are culled on each day."""
    done, daily = set(), []
    for last in range(1, days + 1):
        seen = outbreak(gtas, farms, last, certain=True, **{**FOUND, **settings})
        today = {farm for farm in farms if seen[f"culled {farm}"] == 1} - done
        daily.append("".join(sorted(today)))
        done |= today
    return daily


@pytest.mark.parametrize("model", MODELS)
def test_neighbours_are_culled_after_the_detected_farm_nearest_first(outbreak, model):
    daily = culled_by_day(outbreak, [], ROW, 5, model=model, cull_km=5, cull_per_day=1)
    assert daily == ["A", "D", "C", "B", ""]


def test_neighbours_count_as_culled_but_not_as_detected(outbreak):
    seen = outbreak([], ROW, 1, certain=True, cull_km=5, cull_per_day=9, **FOUND)
    assert (seen["farms_detected"], seen["farms_culled"], seen["animals_culled"]) == (1, 4, 75)


def test_a_farm_detected_later_goes_before_the_waiting_neighbours(outbreak):
    # Z is detected on day 1, and its own neighbour Y is nearer to it than D is to A.
    farms = {**ROW, "Z": (3, 50), "Y": (3, 50.5)}
    settings = {"index_animals": 5, "cull_km": 2.5, "cull_per_day": 1}
    daily = culled_by_day(outbreak, [(0, "A", "Z", 1)], farms, 5, **settings)
    assert daily == ["A", "Z", "Y", "D", "C"]


def test_a_waiting_neighbour_moves_up_once_it_is_detected(outbreak):
    settings = {"index_animals": 5, "cull_km": 3.5, "cull_per_day": 1}
    assert culled_by_day(outbreak, [(0, "A", "B", 1)], ROW, 3, **settings) == ["A", "B", "D"]


def test_a_waiting_neighbour_is_closed_and_starts_no_area(outbreak):
    # B waits until day 3. F is 3 km from B, and 6 km from A.
    gtas = [(0, "B", "N", 1), (1, "B", "X", 1, "ABATE"), (2, "N", "B", 1), (2, "F", "N", 1)]
    settings = {"cull_km": 5, "cull_per_day": 1, "surveillance_km": 3.5, "zone_days": 1}
    seen = outbreak(gtas, {**ROW, "N": 5}, 5, certain=True, **settings, **FOUND)
    assert (seen["movements_blocked"], seen["animals_culled"]) == (2, 74)


def test_an_infected_neighbour_that_is_culled_is_never_detected(outbreak):
    settings = {**FOUND, "index_animals": 5, "cull_km": 1.5, "cull_per_day": 2, "signs_days": 9}
    seen = outbreak([(0, "A", "D", 1)], ROW, 4, certain=True, **settings)
    assert (seen["ever D"], seen["culled D"], seen["detected D"], seen["farms 0"]) == (1, 1, 0, 0)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(("trace_days", "culled"), [(1, "AD"), (2, "ACD"), (9, "ABCD")])
def test_the_buyers_of_the_last_days_are_culled_but_not_the_sellers(
    outbreak, model, trace_days, culled
):
    gtas = [(0, "A", "B", 1), (1, "A", "C", 1), (2, "A", "D", 1), (2, "F", "A", 1)]
    settings = {"model": model, "detect_days": 3, "trace_days": trace_days, "cull_per_day": 9}
    settings.update({} if model == "farm" else {"index_animals": 5})
    assert culled_by_day(outbreak, gtas, ROW, 3, cull_contacts=True, **settings)[2] == culled


def test_contacts_and_neighbours_queue_by_distance_and_those_without_a_place_last(outbreak):
    gtas = [(0, "A", "F", 1), (0, "A", "E", 1)]
    settings = {"model": "farm", "trace_days": 1, "cull_contacts": True, "cull_km": 1.5}
    daily = culled_by_day(outbreak, gtas, {**ROW, "E": 1}, 4, cull_per_day=1, **settings)
    assert daily == ["A", "D", "F", "E"]


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize(
    ("heads", "farms", "expected"),
    [
        (15, None, ["AD", "", "C", "", "B"]),  # the herds sum to 5, 15, 35 and 75
        (14, None, ["A", "D", "C", "", ""]),
        (40, None, ["ACD", "B", "", "", ""]),
        (40, 2, ["AD", "C", "B", "", ""]),
        (30, 1, ["A", "D", "C", "", "B"]),
    ],
)
def test_a_farm_is_culled_on_the_day_that_the_capacity_covers_its_herd(
    outbreak, model, heads, farms, expected
):
    settings = {"model": model, "cull_km": 5, "cull_animals_per_day": heads, "cull_per_day": farms}
    assert culled_by_day(outbreak, [], ROW, 5, **settings) == expected


def test_idle_days_save_no_capacity(outbreak):
    daily = culled_by_day(outbreak, [], {"A": 25}, 6, detect_days=4, cull_animals_per_day=10)
    assert daily == ["", "", "", "", "", "A"]


def test_work_on_a_farm_is_kept_when_another_jumps_ahead(outbreak):
    # Day 0: A's 4, and 6 of C. Day 1: Z's 3, and 7 of C. Day 2: C's last 7.
    farms = {"A": (5, 0), "C": (20, 1), "Z": (2, 50)}
    settings = {"index_animals": 5, "cull_km": 2, "cull_animals_per_day": 10}
    assert culled_by_day(outbreak, [(0, "A", "Z", 1)], farms, 3, **settings) == ["A", "Z", "C"]


def test_a_farm_spreads_until_its_culling_is_done(outbreak):
    settings = {"index_animals": 25, "local_spread": "0.2,0,5", "cull_animals_per_day": 10}
    seen = outbreak([], {"A": (25, 0), "B": (1, 1)}, 6, **settings, **FOUND)
    assert seen["ever B"] == seen.chance(1 - 0.8**3)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("route", [{"local_spread": "1,0,5"}, {"background": 1}])
def test_a_culled_farm_stays_empty(outbreak, model, route):
    # A is culled on day 0. B is infected by then, and is neither detected nor culled in time.
    gtas = [(1, None, "A", 5, "NASCIMENTO"), (2, "F", "A", 5), (2, None, "A", 5)]
    settings = {"model": model, "first_detect_days": 1, "detect_days": 30, "cull_per_day": 1}
    seen = outbreak(gtas, {"A": (1, 0), "B": (1, 1), "F": 5}, 5, certain=True, **settings, **route)
    assert (seen["last B"], seen["last A"], seen["animals_culled"]) == (1, 0, 1)
    assert (seen["local B>A"], seen["outside >A"]) == (0, 0)


def test_a_culled_neighbour_stays_empty_too(outbreak):
    gtas = [(1, None, "D", 5, "NASCIMENTO")]
    settings = {"cull_km": 1.5, "cull_per_day": 2, "background": 1}
    seen = outbreak(gtas, {"A": (1, 0), "D": (0, 1)}, 4, certain=True, **FOUND, **settings)
    assert (seen["culled D"], seen["ever D"]) == (1, 0)


def test_the_cost_is_the_sum_of_the_priced_measures(outbreak):
    prices = ["animals_culled=2.5", "farms_detected=1000", "farm_days_restricted=0.1"]
    seen = outbreak([], {"A": 8}, 4, certain=True, cull_per_day=1, cost=prices, **FOUND)
    assert seen["cost"] == pytest.approx(8 * 2.5 + 1000 + 3 * 0.1)


def test_an_outbreak_has_a_cost_without_any_response(outbreak):
    settings = {"model": "farm", "probability": 0.3, "cost": "farms_infected=10"}
    seen = outbreak([(0, "A", "B", 1)], ROW, 1, **settings)
    assert seen["cost"] == pytest.approx(10 * (1 + seen["ever B"]))
