import json

import pytest

from epigta.core import InputError, load_settings
from epigta.core.simulation.one_herd import outbreaks_in_herd
from epigta.core.simulation.presets import PRESETS
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from epigta.core.stored import settings_record
from tests.support.scenes import scene, simulated

FMD = "foot-and-mouth"
FARMS = {"A": (100, 0), "B": (5, 100), "C": (5, 200)}


@pytest.mark.parametrize("name", ["original", "original-recovery"])
def test_an_original_preset_infects_most_of_a_herd_in_five_days(name):
    assert outbreaks_in_herd(Settings(preset=name))[0].mean(axis=1)[4] > 0.9


def test_the_outlook_of_foot_and_mouth_is_what_the_engine_gives():
    # Latency keeps each case in the record, so the first two days' records count all of them.
    values = {"preset": FMD, "beta": 4}
    seen = simulated("engine", [(0, "B", "C", 1)], FARMS, 3, **values)
    assert seen["animals 1"] / 100 == pytest.approx(
        outbreaks_in_herd(Settings(**values))[0].mean(axis=1)[1], abs=0.004
    )


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_leaves_nothing_of_an_earlier_disease(name):
    earlier = Settings(model="mass-action", beta=1, recovery_days=2, immunity_days=5, turnover=0.1)
    earlier = earlier.replace(**PRESETS[FMD].values, seed=3)
    values = PRESETS[name].values
    assert earlier.replace(**values) == Settings(**values, seed=3)


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_by_name_is_its_values(name):
    assert Settings(preset=name) == Settings(preset=name, **PRESETS[name].values)
    assert Settings(preset=FMD, seed=1).replace(preset=name) == Settings(preset=name, seed=1)


def test_what_is_given_prevails_and_takes_its_range_away():
    settings = Settings(preset=FMD, beta=2, detect_days=3, first_detect_days=None)
    assert (settings.beta, settings.detect_days, settings.first_detect_days) == (2, 3, None)
    assert settings.uncertain == ("phi=0.005,0.09", "alpha=0.3,1.2")
    assert Settings(preset=FMD, local_spread="0.1,1,5").uncertain == ("beta=0.56,4",)


def test_a_preset_leaves_out_what_would_have_no_effect():
    settings = Settings(preset=FMD, model="farm", recovery_law="fixed", local_spread=None)
    assert (settings.beta, settings.recovery_sd) == (None, None)
    assert settings.uncertain == settings.local_size == settings.species_days == ()
    assert Settings(preset=FMD, by_species=True).species_days
    with pytest.raises(InputError, match="probability has no meaning in the model mass-action"):
        Settings(preset=FMD, probability=0.2)


def test_a_stored_job_keeps_its_values_when_the_preset_changes(tmp_path, monkeypatch):
    settings = Settings(preset=FMD, signs_days=None)
    (tmp_path / "run.json").write_text(json.dumps(settings_record(settings)))
    monkeypatch.setitem(PRESETS[FMD].values, "latent_days", 9)
    assert load_settings(tmp_path / "run.json", Settings) == settings


def test_without_places_the_preset_runs_on_gtas_and_says_so():
    network = scene([(0, "A", "B", 5)], {"A": 10, "B": 10}, 5)
    result = simulate_network(network, Settings(preset=FMD, runs=10, seed=1))
    assert (result.settings.local_spread, result.settings.uncertain) == ((), ("beta=0.56,4",))
    assert any("local spread is left out" in line for line in result.warnings())
    with pytest.raises(InputError, match="needs the farms' places"):
        simulate_network(network, Settings(preset=FMD, local_spread="0.1,1,5"))
