import json
import math

import pandas as pd
import pytest

from epigta.core.commands.compare import compare
from epigta.core.commands.simulate import simulate
from epigta.core.decisions.compare.scenarios import CompareSettings, Scenario
from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from epigta.core.stored import load_settings
from tests.support.enumeration import date
from tests.support.networks import inputs_of

CHAIN = [(date(0), "A", "B", 5), (date(1), "B", "C", 5), (date(2), "C", "D", 5)]
HERDS = [("A", 10), ("B", 10), ("C", 0), ("D", 10)]
CERTAIN = {"model": "farm", "probability": 1}


def ask(*scenarios, farms=None, out=None, **settings):
    named = [Scenario(name, values) for name, values in zip("abcdef", scenarios)]
    settings = CompareSettings(**{"seed": 1, **settings})
    return compare(settings, scenarios=named, inputs=inputs_of(CHAIN, farms), out=out)


def row(comparison, scenario, measure="farms_infected"):
    return comparison.comparison.set_index(["scenario", "measure"]).loc[scenario, measure]


def test_a_scenario_compared_with_itself_shows_no_difference(sample, tmp_path):
    file = tmp_path / "zones.json"
    data = {"movements": str(sample.movements), "farms": str(sample.farms)}
    file.write_text(json.dumps({**data, "detect-infectious": 0.1, "protection-km": 3, "runs": 200}))
    compare(CompareSettings(scenario=[file, file]), out=tmp_path / "out")
    table = pd.read_csv(tmp_path / "out" / "comparison.csv")
    assert list(table.columns) == ["scenario", "measure", "mean", "difference", "low", "high"]
    assert list(table["scenario"].unique()) == ["zones", "zones (2)"]
    assert table["mean"].max() > 1
    assert (table[["difference", "low", "high"]] == 0).all(axis=None)
    assert (pd.read_csv(tmp_path / "out" / "changes.csv")["difference"] == 0).all()


def test_the_interval_is_that_of_the_pairs_and_not_of_two_samples():
    found = ask(CERTAIN, {**CERTAIN, "vaccinated": "D", "vaccine_efficacy": 1}, runs_per_farm=100)
    # From A, B, C and D the outbreaks have 4, 3, 2 and 1 farms; the vaccine saves one in three.
    margin = 1.959964 * math.sqrt(0.75 * 0.25 / 399)
    assert row(found, "a").tolist() == [2.5, 0, 0, 0]
    assert row(found, "b").tolist() == pytest.approx([1.75, -0.75, -0.75 - margin, -0.75 + margin])
    assert found.change("b")["difference"].tolist() == [0, 0, 0, -0.75]
    assert "b: 1.75 farms, 0.75 fewer (95% interval: 0.708 to 0.792)." in found.summary()
    assert "Vaccine efficacy" in found.summary()[1]


def test_the_intervals_hold_the_exact_difference_about_95_times_in_100():
    def mean_size(p):
        return (4 + 3 * p + 2 * p**2 + p**3) / 4

    held = 0
    for seed in range(40):
        found = ask(vary="probability", values="0.7,0.3", runs=200, seed=seed, end=date(2))
        low, high = row(found, "probability=0.3")[["low", "high"]]
        held += low <= mean_size(0.3) - mean_size(0.7) <= high
    assert held >= 35


def test_each_run_has_one_index_even_where_seeds_and_models_differ():
    found = ask({"model": "farm", "seed": 5}, {"seed": 6}, farms=HERDS, seed=None)
    starts = [result.farms["index_runs"].tolist() for result in found.results.values()]
    assert starts[0] == starts[1]
    assert starts[0][2] == 0  # C holds no animal
    assert found.settings.seed == 5
    assert "only some of the scenarios could start from them: 1." in found.warnings()[-1]


@pytest.mark.parametrize(
    ("vary", "values", "shared", "expected"),
    [
        ("detect-days", "none,1", {"cull_per_day": 2}, [None, 2]),
        ("recovery-days", "none,3", {"recovery_law": "fixed"}, ["exponential", "fixed"]),
        ("recovery-law", "fixed,gamma", {"recovery_sd": 1, "recovery_days": 3}, [None, 1]),
        ("model", "farm,mass-action", {"beta": 2}, [None, 2]),
    ],
)
def test_a_shared_setting_is_left_out_where_it_means_nothing(vary, values, shared, expected):
    found = ask(farms=HERDS, vary=vary, values=values, runs=5, **shared)
    name = next(iter(shared))
    assert [getattr(result.settings, name) for result in found.results.values()] == expected


def test_a_shared_setting_that_means_nothing_in_any_scenario_is_refused():
    with pytest.raises(InputError, match="cull-per-day has no effect"):
        ask(vary="probability", values="0.1,0.2", cull_per_day=2)


def test_a_scenario_gives_what_simulate_gives():
    alone = simulate(Settings(probability=0.6, detect_days=1, seed=1), inputs=inputs_of(CHAIN))
    assert ask({}, {"detect_days": 1}, probability=0.6).results["b"].farms.equals(alone.farms)


@pytest.mark.parametrize(
    ("vary", "values", "names"),
    [
        ("detect-days", "none, 3,7", ["none", "3", "7"]),
        ("same_day_spread", ["false", "TRUE"], ["false", "true"]),
        ("vaccinated", "none,B", ["none", "B"]),
    ],
)
def test_a_list_of_values_makes_a_scenario_of_each(vary, values, names):
    found = ask({"probability": 0.9}, vary=vary, values=values, runs=10)
    assert found.names == [f"{vary.replace('_', '-')}={name}" for name in names]
    assert list(found.tables()["scenarios"]["value"]) == names
    assert {result.settings.probability for result in found.results.values()} == {0.9}


def test_what_is_given_to_the_comparison_overrides_all_but_what_is_compared():
    first = {"runs": 50, "probability": 0.2, "detect_days": 1}
    second = {"runs": 70, "probability": 0.2, "detect_days": 2}
    found = ask(first, second, runs=1000, probability=0.4, detect_days=9)
    used = [
        (r.runs, r.settings.probability, r.settings.detect_days) for r in found.results.values()
    ]
    assert used == [(1000, 0.4, 1), (1000, 0.4, 2)]
    assert "given for detect-days was not used" in found.warnings()[-1]


@pytest.mark.parametrize(
    ("scenarios", "settings", "message"),
    [
        ([{"runs": 10}, {"runs": 20}], {}, "“a” and “b” cannot be paired.*runs: 10 and 20"),
        ([{}, {"index_farm": "A"}], {}, "cannot be paired.*index-farm: none and A"),
        ([{}, {"index_pool": "all"}], {}, "cannot be paired.*index-pool"),
        ([{}, {"end": date(9)}], {}, "cannot be paired.*end: 2024-03-28 and 2024-03-10"),
        ([{}, {"unknown_farms": "drop"}], {"farms": HERDS[:3]}, "do not hold the same farms"),
        ([{}, {"detect_day": 3}], {}, "Scenario “b”: There is no setting called detect_day"),
        ([{}, {"cull_per_day": 3}], {}, "Scenario “b”: The setting cull-per-day has no effect"),
        ([{}, {"model": "greenwood"}], {}, "Scenario “b”: The model greenwood cannot run"),
        ([{}], {}, "needs two scenarios or more"),
        ([], {"vary": "probability"}, "vary and values go together"),
        ([], {"vary": "seed", "values": "1,2"}, "the same in every scenario"),
        ([], {"vary": "probabilty", "values": "1,0"}, "such as probability"),
        ([], {"vary": "probability", "values": ["low", "high"]}, "must be a number"),
        ([{}, {}], {"vary": "probability", "values": "1,0"}, "one scenario at most"),
    ],
)
def test_what_cannot_be_compared_is_refused_with_the_reason(scenarios, settings, message):
    with pytest.raises(InputError, match=message):
        ask(*scenarios, **settings)


def test_a_saved_scenario_has_a_format_and_serves_simulate_too(tmp_path):
    settings = Settings(start=date(0), local_spread=(0.1, 0.6, 4), detect_days=0, vaccinated="007")
    Scenario.of("Vacinação $1", settings).save(tmp_path / "one.json")
    assert json.loads((tmp_path / "one.json").read_bytes())["format"] == 1
    read = Scenario.read(tmp_path / "one.json")
    assert read.name == "Vacinação $1"
    assert Settings(**read.values) == load_settings(tmp_path / "one.json", Settings) == settings
    assert Scenario.from_record(read.record(), "project") == read


def test_a_scenario_of_a_later_format_is_refused(tmp_path):
    (tmp_path / "new.json").write_text('{"format": 2, "settings": {}}')
    with pytest.raises(InputError, match="in format 2"):
        Scenario.read(tmp_path / "new.json")


def test_earlier_runs_are_named_by_their_folders_and_a_comparison_repeats(sample, tmp_path):
    data = {"movements": sample.movements, "farms": sample.farms, "runs": 100}
    simulate(Settings(**data), out=tmp_path / "nothing")
    simulate(Settings(**data, detect_days=3), out=tmp_path / "early")
    files = [tmp_path / name / "run.json" for name in ("nothing", "early")]
    first = compare(CompareSettings(scenario=files), out=tmp_path / "both")
    again = compare(load_settings(tmp_path / "both" / "run.json", CompareSettings))
    assert first.names == ["nothing", "early"]
    assert first.comparison.equals(again.comparison)
    assert set(map(str, files)) < set(first.digests())


@pytest.mark.parametrize(
    ("scenarios", "settings"),
    [
        ([{}, {"detect_days": 1, "vaccinated": ["B", "D"]}], {"cull_per_day": 1}),
        ([{"probability": 0.9}, {"model": "farm"}], {"probability": 0.2}),
        ([{"probability": 0.9}], {"vary": "detect-days", "values": "none,1"}),
    ],
)
def test_scenarios_without_files_are_repeated_from_run_json(scenarios, settings, tmp_path):
    first = ask(*scenarios, farms=HERDS, out=tmp_path / "0", seed=None, runs=200, **settings)
    for turn in (0, 1):
        stored = load_settings(tmp_path / str(turn) / "run.json", CompareSettings)
        again = compare(stored, inputs=inputs_of(CHAIN, HERDS), out=tmp_path / str(turn + 1))
        assert again.comparison.equals(first.comparison)
        assert again.tables()["scenarios"].equals(first.tables()["scenarios"])


def test_other_scenarios_replace_those_that_run_json_holds():
    stored = ask({}, {"detect_days": 1}, runs=5).settings
    others = [Scenario("c", {}), Scenario("d", {"detect_days": 2})]
    assert compare(stored, scenarios=others, inputs=inputs_of(CHAIN)).names == ["c", "d"]
    with pytest.raises(InputError, match="kept must hold a scenario as JSON"):
        compare(stored.replace(kept="{"), inputs=inputs_of(CHAIN))


def test_threads_and_dask_change_nothing(scheduler):
    scenarios = {}, {"detect_infectious": 0.3}
    one = ask(*scenarios, runs=6000, workers=1).comparison
    assert one.equals(ask(*scenarios, runs=6000, workers=3).comparison)
    assert one.equals(ask(*scenarios, runs=6000, scheduler=scheduler).comparison)
