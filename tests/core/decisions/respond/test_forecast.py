"""The forecast on outbreaks small enough to work out by hand, by each of its two methods."""

import math

import numpy as np
import pandas as pd
import pytest

from epigta.core import RespondSettings, Scenario, load_settings, respond, write_sample
from epigta.core.decisions.respond.forecast import estimate
from tests.support.outbreaks import ask, clear, farm_at, focus, on

RUNS = 4000
HALF = {"model": "farm", "probability": 0.5, "detect_days": 5, "horizon": 4, "extend": False}
FARMS = [farm_at(code, 100 * at) for at, code in enumerate("ABCDS")]
TWO_SALES = [(2, "A", "B", 10), (3, "A", "C", 10)]
A = focus("A", 5, infected=0)


@pytest.fixture(params=["matching", "forcing"])
def method(request, monkeypatch):
    if request.param == "forcing":
        monkeypatch.setattr(estimate, "match", lambda *_: None)
    return request.param


def forecast_of(gtas, found, farms=FARMS, **settings):
    return ask(gtas, farms, found, **{**HALF, "runs": RUNS, **settings}).forecast


def chances(forecast, column="infected_now"):
    return dict(zip(forecast.farms["id"], forecast.farms[column]))


def about(expected):
    return pytest.approx(expected, abs=4.5 * math.sqrt(0.25 / RUNS))


def test_each_buyer_of_a_focus_has_the_chance_of_its_gta(method):
    forecast = forecast_of(TWO_SALES, [A])
    assert chances(forecast) == about({"B": 0.5, "C": 0.5, "D": 0, "S": 0})
    assert forecast.unfound["mean"] == pytest.approx(1, abs=0.05)
    assert ("matched the findings" in forecast.basis[1]) == (method == "matching")


def test_a_contact_that_counts_as_traced_without_a_visit_is_named_and_marked():
    found = ask(TWO_SALES, FARMS, [A, clear("C", 6)], **{**HALF, "detect_days": 9}, today=7)
    assert "no visit among the findings: 1 (B)" in " ".join(found.warnings())
    marked = found.visits["why"].str.contains("If nobody has been, go first")
    assert found.visits["id"][marked].tolist() == ["B"]


@pytest.mark.parametrize(("sensitivity", "left"), [(1, 0), (0.8, 1 / 6)])
def test_a_clear_visit_leaves_only_what_it_could_have_missed(method, sensitivity, left):
    forecast = forecast_of(TWO_SALES, [A, clear("C", 5)], test_sensitivity=sensitivity)
    assert chances(forecast) == about({"B": 0.5, "C": left, "D": 0, "S": 0})
    assert (chances(forecast)["C"] == 0) == (left == 0)


def test_a_visit_before_the_animals_came_says_nothing(method):
    assert chances(forecast_of(TWO_SALES, [A, clear("C", 2)]))["C"] == about(0.5)


def test_a_buyer_that_would_have_been_found_by_now_is_not_infected(method):
    forecast = forecast_of(TWO_SALES, [A], today=7, trace_days=0)
    assert chances(forecast) == pytest.approx({"B": 0, "C": 0.5, "D": 0, "S": 0}, abs=0.04)


def test_the_foci_to_come_are_confirmed_when_their_delay_ends(method):
    forecast = forecast_of(TWO_SALES, [A], trace_days=0)
    assert forecast.curve["date"].tolist() == [on(day) for day in (6, 7, 8, 9)]
    assert forecast.curve["mean"].tolist() == pytest.approx([0, 0.5, 1, 1], abs=0.05)
    assert forecast.curve.iloc[-1][["p05", "p50", "p95"]].tolist() == [0, 1, 2]
    assert chances(forecast, "confirmed") == about({"B": 0.5, "C": 0.5, "D": 0, "S": 0})


def test_tracing_confirms_the_buyers_tomorrow(method):
    assert forecast_of(TWO_SALES, [A]).curve["mean"][0] == pytest.approx(1, abs=0.05)


def test_a_gta_on_record_happened_whatever_the_quarantine_forbids(method):
    forecast = forecast_of([(6, "A", "B", 10)], [A], today=6, trace_days=0)
    assert chances(forecast)["B"] == about(0.5)


def test_a_chain_of_gtas_multiplies_its_chances(method):
    forecast = forecast_of([(2, "A", "B", 10), (4, "B", "D", 10)], [A])
    assert chances(forecast) == about({"B": 0.5, "C": 0, "D": 0.25, "S": 0})


def test_a_neighbour_has_the_chance_of_the_days_before_the_cull(method):
    farms = [farm_at("A", 0), farm_at("B", 1), farm_at("far", 30)]
    found = [focus("A", 4, infected=0, culled=4)]
    forecast = forecast_of([], found, farms, local_spread=(0.2, 0.5, 10), detect_days=4, today=4)
    daily = 0.2 * math.exp(-0.5)
    assert chances(forecast) == about({"B": 1 - (1 - daily) ** 4, "far": 0})


def test_the_unseen_source_of_two_foci_is_found_with_its_other_buyer(method):
    """Nothing but S links A and B, so it was infected by day 2, and its sale to D counts."""
    gtas = [(2, "S", "A", 10), (2, "S", "B", 10), (4, "S", "D", 10)]
    found = [focus("A", 5, infected=2), focus("B", 5, infected=2)]
    forecast = forecast_of(gtas, found, detect_days=None, detect_infectious=0.1)
    assert forecast.sources["id"].iloc[0] == "S"
    assert forecast.sources["probability"].iloc[0] > 0.95
    unseen = 0.5 * 0.9**2  # infected on day 4, and missed on that evening and the next
    expected = {"S": 1, "D": unseen / (unseen + 0.5), "C": 0}
    assert chances(forecast) == pytest.approx(expected, abs=0.06)


def test_findings_and_gtas_after_today_change_nothing():
    then = forecast_of(TWO_SALES, [A], runs=300)
    later = [*TWO_SALES, (6, "B", "D", 10)], [A, focus("B", 7), clear("C", 8)]
    replayed = forecast_of(*later, today=5, runs=300)
    pd.testing.assert_frame_equal(then.farms, replayed.farms)
    pd.testing.assert_frame_equal(then.curve, replayed.curve)


def test_a_response_begins_tomorrow_from_the_same_hidden_state(method):
    farms = [farm_at("A", 0), farm_at("B", 1)]
    scenarios = [Scenario("Nothing", {}), Scenario("Culling", {"cull_per_day": 1})]
    settings = {**HALF, "local_spread": (0.1, 0, 10), "runs": RUNS, "horizon": 3}
    table = ask([], farms, [A], scenarios, **settings).tables()["comparison"]
    means = table[table["measure"] == "farms_infected"].set_index("scenario")["mean"]
    spared = 0.9**5
    # A is culled on tomorrow's evening, so it has one more day.
    assert means.to_dict() == about({"Nothing": spared * (1 - 0.9**3), "Culling": spared * 0.1})


def line_of_farms(count):
    return [farm_at(f"F{at}", at / 2) for at in range(count)]


LOCAL = {"local_spread": (0.01, 0.5, 20), "uncertain": ["phi=0.0005,0.5"], "runs": 400}


def test_one_new_focus_leaves_the_range_almost_as_it_was(method):
    fit = forecast_of([], [focus("F20", 5, infected=0)], line_of_farms(40), **LOCAL).fit.iloc[0]
    prior = np.exp(np.interp([0.05, 0.5, 0.95], [0, 1], np.log([0.0005, 0.5])))
    assert np.log(fit[["p05", "p50", "p95"]].to_numpy(float) / prior) == pytest.approx(0, abs=0.6)


def plain_outbreak(phi, count, days, rng):
    """Days of infection on a line of farms, each spreading for the 5 days until its cull."""
    km = np.abs(np.subtract.outer(*[np.arange(count) / 2] * 2))
    chance = phi * np.exp(-0.5 * km) * (km <= 20)
    infected = np.full(count, np.inf)
    infected[count // 2] = 0
    for day in range(1, days):
        spreading = (infected < day) & (day <= infected + 5)
        caught = rng.random(count) > (1 - chance[spreading]).prod(axis=0)
        infected[caught & (infected > day)] = day
    return {f"F{at}": int(day) for at, day in enumerate(infected) if day + 5 < days}


def test_many_foci_narrow_the_range_around_the_true_value():
    infected = plain_outbreak(0.1, 150, 35, np.random.default_rng(3))
    assert len(infected) > 30
    found = [focus(code, day + 5, infected=day, culled=day + 5) for code, day in infected.items()]
    forecast = forecast_of([], found, line_of_farms(150), today=34, cull_per_day=99, **LOCAL)
    fit = forecast.fit.iloc[0]
    assert 0.05 < fit["p05"] < 0.1 < fit["p95"] < 0.2
    assert "The foci put" in forecast.transmission[0]
    assert not any("does not fit" in line for line in forecast.warnings)


def test_a_focus_that_no_route_reaches_is_said_not_to_fit():
    warnings = forecast_of(TWO_SALES, [A, focus("D", 5, infected=1)], runs=300).warnings
    assert any("does not fit the model" in line and "(D)" in line for line in warnings)


def test_few_runs_are_said_to_be_few():
    assert any("Use more runs" in line for line in forecast_of(TWO_SALES, [A], runs=50).warnings)


def test_synthetic_gtas_count_in_the_forecast_and_are_named_but_never_traced():
    gtas = [(day, "B", "D", 1) for day in range(-60, 2)] + TWO_SALES
    found = ask(gtas, FARMS, [A], **{**HALF, "extend": True, "runs": 400, "trace_days": 3})
    assert set(found.contacts["id"]) == {"B", "C"}
    assert any("synthetic" in line for line in found.forecast.basis)
    outcomes = {
        extend: forecast_of(gtas, [A], extend=extend, trace_days=0, horizon=9, runs=400)
        for extend in (False, True)
    }
    assert chances(outcomes[False], "confirmed")["D"] == 0
    assert chances(outcomes[True], "confirmed")["D"] > 0.1


def test_the_two_methods_agree_on_a_herd_model_with_neighbours_and_gtas(monkeypatch):
    farms = [farm_at(code, km, 60) for code, km in zip("ABCDS", (0, 1, 3, 60, 61))]
    gtas = [(2, "S", "A", 8), (6, "A", "D", 10), (8, "B", "C", 10)]
    disease = {"model": "mass-action", "probability": None, "beta": 1.2, "latent_days": 2}
    disease.update(recovery_days=5, signs_days=20, detect_days=8, local_spread=(0.15, 0.5, 10))
    found = [focus("A", 10, lesion_days=4), clear("C", 9)]
    exact = forecast_of(gtas, found, farms, **disease, runs=2000)
    monkeypatch.setattr(estimate, "match", lambda *_: None)
    forced = forecast_of(gtas, found, farms, **disease, runs=2000)
    assert "matched the findings" in exact.basis[1]
    assert chances(forced) == pytest.approx(chances(exact), abs=0.08)
    assert forced.curve["mean"].tolist() == pytest.approx(exact.curve["mean"].tolist(), abs=0.15)


def test_the_sample_gets_every_file_and_its_run_json_repeats_it(tmp_path):
    files = write_sample(tmp_path / "sample")
    data = {name: getattr(files, name) for name in ("movements", "farms", "findings")}
    settings = RespondSettings(**data, runs=60, horizon=5, usual_responses=True, workers=1)
    first = respond(settings, out=tmp_path / "first")
    again = load_settings(tmp_path / "first" / "run.json", RespondSettings, workers=2)
    respond(again, out=tmp_path / "again")
    for name in "visits areas contacts farms forecast fit sources comparison".split():  # noqa: SIM905
        written = [(tmp_path / it / f"{name}.csv").read_text("utf-8") for it in ("first", "again")]
        assert written[0] == written[1]
        assert written[0].count("\n") > 1
    assert first.visits["probability"].is_monotonic_decreasing
    assert not set(first.visits["id"]) & set(first.foci["id"])


def test_the_likeliest_farms_are_listed_though_no_rule_reaches_them():
    farms = [farm_at("A", 0), farm_at("B", 12), farm_at("far", 90)]
    settings = {**HALF, "local_spread": (0.001, 0, 20), "runs": RUNS}
    visits = ask([], farms, [A], **settings).visits
    assert visits[["id", "reason"]].to_numpy().tolist() == [["B", "likely"]]
    assert visits["probability"].iloc[0] < 0.01
