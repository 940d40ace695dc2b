import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.source import source
from epigta.core.decisions.source.outcome import SourceSettings
from epigta.core.errors import InputError
from epigta.core.geography import distance_km
from epigta.core.intake.load import load_network
from epigta.core.simulation import runs
from tests.benchmarks import calibration
from tests.support.enumeration import Region, date
from tests.support.networks import inputs_of

EXAMPLE = Region("ABC", [(1, "A", "C"), (3, "B", "C")], 4, 0.5)
LINKS = [(0, "AB"), (1, "BC"), (1, "AD"), (2, "DC"), (2, "CE"), (3, "CE"), (3, "FA"), (4, "EB")]
TANGLE = Region("ABCDEF", [(day, *link) for day, link in [*LINKS, (4, "DF")]], 5, 0.6)


def ask(region, farms=None, out=None, **settings):
    values = {**region.settings(), "runs": 20_000, **settings}
    return source(SourceSettings(**values), inputs=inputs_of(region.rows(), farms), out=out)


def by(table, key="id"):
    return {name: share for name, share in zip(table[key], table["probability"]) if share}


def agrees(region, findings, farms=None, **settings):
    named = {
        name: [f"{farm}@{date(day)}" for (farm, day), it in findings.items() if it == infected]
        for name, infected in (("infected", True), ("clear", False))
    }
    found = ask(region, farms, runs=40_000, **named, **settings)
    index, dates, now = region.posterior(findings)
    now = {f: p for f, p in now.items() if not any(it for (g, _), it in findings.items() if g == f)}
    assert found.reliable
    assert by(found.sources) == pytest.approx(index, abs=0.02)
    assert by(found.introductions, "day") == pytest.approx(dates, abs=0.02)
    assert by(found.inspections) == pytest.approx(now, abs=0.02)


def test_the_manuals_example_gives_one_two_and_four_sevenths(tmp_path):
    ask(EXAMPLE, infected="C", out=tmp_path)
    table = pd.read_csv(tmp_path / "sources.csv")
    assert list(table.columns[:2]) == ["id", "probability"]
    assert list(table["id"]) == ["C", "B", "A"]
    assert list(table["probability"]) == pytest.approx([4 / 7, 2 / 7, 1 / 7], abs=0.008)


@pytest.mark.parametrize(
    ("changes", "findings"),
    [
        ({}, {("E", 4): True}),
        ({}, {("C", 2): True, ("B", 4): True}),
        ({}, {("E", 4): True, ("B", 4): False, ("E", 2): False}),
        ({"infectious": 3}, {("C", 2): True, ("D", 4): False}),
        ({"latent": 1, "infectious": 4}, {("E", 3): True, ("C", 3): True}),
    ],
)
def test_sources_dates_and_inspections_agree_with_exact_enumeration(changes, findings):
    agrees(replace(TANGLE, **changes), findings)


def test_local_spread_agrees_with_exact_enumeration():
    east = {"A": -54.0, "B": -53.985, "C": -53.97, "D": -53.0}
    km = {a + b: float(distance_km(east[a], -20, east[b], -20)) for a, b in ("AB", "BC")}
    near = {pair: 0.5 * math.exp(-0.3 * d) for pair, d in km.items()}
    region = Region("ABCD", [(1, "D", "A")], 4, 0.5, near=near)
    farms = [(code, 10, x, -20) for code, x in east.items()]
    agrees(region, {("C", 3): True}, farms, local_spread=(0.5, 0.3, 2), index_pool="all")


def test_batches_that_split_give_the_same_posterior(monkeypatch):
    monkeypatch.setattr(runs, "MOST_BYTES", 200_000)
    agrees(TANGLE, {("C", 2): True, ("B", 4): True, ("D", 1): False})


def test_an_animal_model_weighs_each_source_by_the_share_of_its_herd_that_it_sends():
    rows = [(date(0), "A", "F", 1), (date(0), "B", "F", 1), (date(0), "F", "C", 2)]
    farms = [("A", 4), ("B", 2), ("C", 5), ("F", 0)]
    settings = SourceSettings(infected="C", probability=0, end=date(0), runs=20_000, seed=1)
    found = source(settings, inputs=inputs_of(rows, farms))
    assert by(found.sources) == pytest.approx({"A": 1 / 7, "B": 2 / 7, "C": 4 / 7}, abs=0.01)


def test_quarantine_rules_out_the_introductions_that_it_would_have_stopped():
    found = ask(replace(EXAMPLE, probability=1), infected="C", detect_days=1)
    # Only on the day of its GTA can A or B still send; C is open to the end if it is the index.
    assert by(found.sources) == pytest.approx({"A": 1 / 6, "B": 1 / 6, "C": 4 / 6}, abs=0.001)


def test_the_stated_errors_are_no_smaller_than_the_scatter_between_seeds():
    found = [ask(TANGLE, infected=["E", "B"], runs=2000, seed=seed).sources for seed in range(25)]
    farms = pd.concat(found).groupby("id")
    ratio = farms["probability"].std() / farms["probability_se"].mean()
    assert 0.6 < ratio.median() < 1.25


def test_the_credible_set_is_the_shortest_list_that_reaches_ninety_percent():
    found = ask(TANGLE, infected="E")
    shares = found.credible["probability"]
    assert shares.iloc[:-1].sum() < 0.9 <= shares.sum()
    assert shares.is_monotonic_decreasing


def test_a_sources_date_is_the_median_day_of_its_introduction():
    region = Region("AC", [(2, "A", "C")], 7, 1)
    dates = ask(region, infected="C").sources.set_index("id")["date"]
    assert dates.to_dict() == {"A": date(1), "C": date(3)}


def test_farms_that_no_chain_joins_are_said_to_have_no_single_introduction(tmp_path):
    found = ask(EXAMPLE, infected=["A", "B"], out=tmp_path)
    assert not found.reliable
    assert found.summary()[0] == "No single introduction explains these findings."
    assert "several introductions" in found.warnings()[0]
    for name in ("sources", "introductions", "inspections"):
        assert pd.read_csv(tmp_path / f"{name}.csv").empty


def test_findings_that_the_disease_cannot_give_are_said_to_match_no_run():
    found = ask(EXAMPLE, infected=f"C@{date(1)}", clear="C")
    assert not found.reliable
    assert found.sources.empty
    assert found.summary()[0].startswith("No run matched")


def test_with_few_matches_the_summary_names_no_farm_and_the_advised_runs_are_enough():
    found = ask(TANGLE, infected=["E", "B", "D"], runs=40)
    assert len(found.sources)
    assert not found.reliable
    assert "Likeliest" not in " ".join(found.summary())
    advised = int(found.warnings()[0].split("Try about ")[1].split()[0].replace(",", ""))
    assert ask(TANGLE, infected=["E", "B", "D"], runs=advised).reliable


def test_a_code_may_hold_an_at_sign_and_a_date_may_be_brazilian():
    region = replace(EXAMPLE, gtas=[(1, "A", "C@1"), (3, "B", "C@1")])
    assert set(ask(region, infected="C@1").sources["id"]) == {"A", "B", "C@1"}
    assert set(ask(region, infected="C@1@03/03/2024").sources["id"]) == {"A", "C@1"}


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"clear": "C"}, "Give the setting infected"),
        ({"infected": "Z"}, "infected names the farm “Z”"),
        ({"infected": "C@soon"}, "infected must be a date"),
        ({"infected": "C@2024-04-01"}, "outside the dates, 2024-03-01 to 2024-03-04"),
        ({"infected": "C", "clear": f"C@{date(3)}"}, "“C” is both infected and clear"),
        ({"infected": "C", "index_farm": "A"}, "no setting called index_farm"),
    ],
)
def test_wrong_findings_are_refused_with_the_reason(settings, message):
    with pytest.raises(InputError, match=message):
        ask(EXAMPLE, **settings)


def test_threads_dask_and_the_order_of_the_findings_change_nothing(scheduler):
    one = ask(TANGLE, infected=["E", "B"], clear="F", workers=1).tables()
    for settings in ({"workers": 3}, {"scheduler": scheduler}):
        other = ask(TANGLE, infected=["B", "E", "B"], clear="F", **settings).tables()
        assert all(np.array_equal(one[name], other[name]) for name in one)


def test_the_credible_set_holds_a_hidden_index_nine_times_in_ten(shared):
    folder = shared / "data" / "mato-grosso-do-sul"
    files = {"movements": folder / "BancoGTA.csv", "farms": folder / "propriedades.shp"}
    network, rng = load_network(SourceSettings(**files)), np.random.default_rng(1)
    outbreaks = calibration.hidden_outbreaks(network, {"model": "farm"}, rng)
    held = []
    for seed, (index, farm, _) in zip(range(80), calibration.by_chance(outbreaks, None, rng)):
        settings = SourceSettings(
            model="farm", infected=network.farms.id[farm], runs=1000, seed=seed
        )
        held.append(calibration.judge(network, settings, index)[0])
    assert np.mean(held) == pytest.approx(0.9, abs=0.07)


def test_a_farm_found_clear_may_have_been_missed():
    """B is infected from the start on 4 days of its own, and weighs a fifth if it was missed."""
    found = ask(EXAMPLE, infected="C", clear="B", test_sensitivity=0.8, runs=40_000)
    weights = {"A": 1, "B": 2 * 0.2, "C": 4}
    assert by(found.sources) == pytest.approx({f: w / 5.4 for f, w in weights.items()}, abs=0.02)
    assert by(found.inspections)["B"] == pytest.approx(0.4 / 5.4, abs=0.02)


def test_a_farm_that_has_recovered_is_still_found_by_its_signs():
    brief = {"infected": "A", "recovery_days": 1, "recovery_law": "fixed"}
    assert not len(ask(EXAMPLE, **brief).sources)
    assert list(by(ask(EXAMPLE, **brief, signs_days=9).sources)) == ["A"]


def test_with_infection_from_outside_any_farm_could_have_been_the_first():
    assert set(by(ask(EXAMPLE, infected="A", background=0.05).sources)) == set("ABC")


def test_chains_go_on_through_synthetic_gtas_after_the_last_real_one():
    daily = Region("AB", [(day, "A", "B") for day in range(14)], 14, 0.5)
    later = {"infected": "B", "start": date(14), "end": date(20), "index_pool": "all"}
    assert by(ask(daily, **later, extend=True, runs=2000).sources)["A"] > 0.2
