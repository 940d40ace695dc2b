"""A preset, a stored job and the user's own values meet in Processing as on the command line."""

import json
from pathlib import Path

import pytest

from epigta.ui.cli.main import main
from tests.ui.processing.reading import stored

DAYS = {"START": "01/03/2025", "END": "05/03/2025", "RUNS": 5}


def window(provider, name):
    """What Processing's window sends when nothing is touched."""
    fields = provider.algorithm(name).parameterDefinitions()
    return {it.name(): it.defaultValue() for it in fields if not it.isDestination()}


@pytest.fixture
def flagged(sample, tmp_path):
    def flagged(*flags):
        data = ["--movements", str(sample.movements), "--farms", str(sample.farms)]
        same = ["--start=01/03/2025", "--end=05/03/2025", "--runs=5", "--seed=1"]
        assert main(["simulate", *data, *same, *flags, "--out", str(tmp_path / "flags")]) == 0
        return json.loads(Path(tmp_path, "flags", "run.json").read_bytes())["settings"]

    return flagged


@pytest.mark.parametrize("from_window", [False, True])
def test_a_preset_fills_what_was_not_chosen(run, provider, data, flagged, from_window):
    chosen = {**data, **DAYS, "PRESET": "foot-and-mouth", "LATENT_LAW": "exponential"}
    used = stored(
        run("simulate", **{**(window(provider, "simulate") if from_window else {}), **chosen})
    )
    assert used == flagged("--preset", "foot-and-mouth", "--latent-law", "exponential")
    assert (used["latent_law"], used["recovery_law"], used["signs_days"]) == (
        "exponential",
        "gamma",
        21,
    )


def test_the_untouched_window_leaves_respond_its_usual_preset(run, provider, data, sample):
    chosen = {**data, "FINDINGS": str(sample.findings), "HORIZON": 0}
    used = stored(run("respond", **{**window(provider, "respond"), **chosen}))
    assert (used["preset"], used["latent_law"], used["buffer_km"]) == (
        "foot-and-mouth",
        "gamma",
        25,
    )


def test_another_preset_replaces_the_stored_ones_values_and_keeps_the_rest(run, flagged, tmp_path):
    flagged("--preset", "foot-and-mouth", "--index-animals", "3")
    record = (tmp_path / "flags" / "run.json").rename(tmp_path / "first.json")
    used = stored(run("simulate", SETTINGS=str(record), PRESET="mhaspread"))
    assert used == flagged("--settings", str(record), "--preset", "mhaspread")
    assert (used["beta"], used["uncertain"], used["index_animals"]) == (0.24, [], 3)


def test_a_pair_may_hold_decimal_commas_between_semicolons(run, data, flagged):
    pairs = ["probability=0,1;0,5", "background=0,0001; 0,002"]
    used = stored(run("simulate", **{**data, **DAYS}, UNCERTAIN=";".join(pairs)))
    assert used == flagged("--uncertain", pairs[0], "--uncertain", pairs[1])


@pytest.mark.parametrize("from_window", [False, True])
def test_the_released_name_of_the_innermost_area_still_works(
    run, provider, data, flagged, from_window
):
    chosen = {**data, **DAYS, "DETECT_DAYS": 2, "PROTECTION_KM": 3}
    used = stored(
        run("simulate", **{**(window(provider, "simulate") if from_window else {}), **chosen})
    )
    assert used == flagged("--detect-days", "2", "--protection-km", "3")
    assert used == flagged("--detect-days", "2", "--perifocal-km", "3")
    assert used["perifocal_km"] == used["protection_km"] == 3
