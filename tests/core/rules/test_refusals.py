"""A setting that could never act is refused, whatever its value and whatever starves it."""

import pytest

from epigta.core.errors import InputError
from epigta.core.options import dashed
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from epigta.ui.cli.main import main
from tests.support.scenes import scene, simulated

FOUND = {"detect_days": 1}
SPECIES = {"by_species": True, "model": "mass-action", "beta": 1}
BLIND = [
    {},
    {"detect_infectious": 0},
    {"detect_latent": 0, "latent_days": 2},
    {"detect_infectious": 0, "detect_latent": 0, "latent_days": 2},
]
RESPONSES = {
    "perifocal_km": 3,
    "surveillance_km": 10,
    "buffer_km": 25,
    "standstill_days": 3,
    "trace_days": 7,
    "cull_per_day": 1,
    "cull_animals_per_day": 100,
    "vaccinate_km": 5,
    "signs_days": 7,
}


@pytest.mark.parametrize("name", RESPONSES)
def test_no_response_is_taken_where_nothing_can_be_detected(name):
    for blind in BLIND:
        with pytest.raises(InputError, match=f"{dashed(name)} has no effect"):
            Settings(**blind, **{name: RESPONSES[name]})
    assert Settings(detect_days=0, **{name: RESPONSES[name]}).controls


@pytest.mark.parametrize(
    ("name", "value", "beside"),
    [
        ("cull_km", 1, FOUND),
        ("cull_km", 1, {**FOUND, "cull_per_day": 0}),
        ("cull_km", 1, {**FOUND, "cull_animals_per_day": 0}),
        ("cull_contacts", True, {**FOUND, "trace_days": 3}),
        ("cull_contacts", True, {**FOUND, "cull_per_day": 1}),
        ("cull_contacts", True, {**FOUND, "cull_per_day": 1, "trace_days": 0}),
        ("test_sensitivity", 0.8, {**FOUND, "trace_days": 0}),
        ("zone_detection", 0.5, {**FOUND, "buffer_km": 25}),
        ("vaccinate_animals_per_day", 100, {"vaccinated": "A"}),
        ("vaccine_efficacy", 0.8, {"vaccinated_top": 0}),
        ("local_size", "0.4,0.4", {}),
        ("local_quarantine", 0.5, FOUND),
        ("local_quarantine", 0.5, {"local_spread": "0.1,1,5"}),
        ("local_quarantine", 0.5, {"local_spread": "0.1,1,5", "detect_infectious": 0}),
        ("signs_days", 5, {"detect_infectious": 0.2}),
        ("uncertain", "phi=0.01,0.1", {}),
        ("uncertain", "beta=1,2", {"model": "greenwood"}),
        ("uncertain", "probability=0.1,0.2", {"model": "mass-action", "beta": 1}),
        ("species_risk", "swine,cattle=2", {"model": "mass-action", "beta": 1}),
        ("species_risk", "swine,cattle=2", {"by_species": True, "model": "greenwood"}),
        ("species_days", "swine=2,3", {"latent_days": 2, "recovery_days": 3}),
        ("index_species", "swine", {}),
        ("vaccinate_species", "swine", {"vaccinated": "A"}),
        ("vaccinate_species", "swine", SPECIES),
        ("by_species", True, {"model": "farm"}),
    ],
)
def test_a_setting_that_cannot_act_is_refused_by_name(name, value, beside):
    with pytest.raises(InputError, match=dashed(name)):
        Settings(**beside, **{name: value})


@pytest.mark.parametrize(
    "flags",
    [
        "--vaccine-efficacy 0.8",
        "--vaccine-efficacy 0.9",
        "--vaccine-delay-days 0",
        "--vaccinated-by in_degree",
        "--zone-days 30",
        "--test-sensitivity 1",
        "--local-quarantine 1",
        "--signs-days 0",
        "--recovery-law exponential",
        "--latent-law exponential",
        "--probability 0.4 --model mass-action --beta 1",
        "--index-animals 1 --model farm",
        "--turnover 0 --model farm",
    ],
)
def test_a_flag_that_cannot_act_is_refused_even_at_its_default(flags, sample, tmp_path, capsys):
    data = ["--movements", str(sample.movements), "--out", str(tmp_path), "--runs", "1"]
    assert main(["simulate", *data, *flags.split()]) == 2
    assert flags.split()[0].lstrip("-") in capsys.readouterr().err


def test_the_released_name_of_an_area_is_refused_too(sample, tmp_path, capsys):
    data = ["--movements", str(sample.movements), "--out", str(tmp_path)]
    assert main(["simulate", *data, "--detect-infectious", "0", "--protection-km", "3"]) == 2
    assert "has no effect" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("measure", "values"),
    [
        ("farms_vaccinated", {"vaccinate_km": 5, "vaccinate_per_day": 0}),
        ("farms_vaccinated", {"vaccinate_km": 5, "vaccinate_animals_per_day": 0}),
        ("farms_culled", {"cull_per_day": 0, "cull_animals_per_day": 99}),
        ("farms_culled", {"cull_per_day": 9, "cull_animals_per_day": 0}),
    ],
)
def test_a_capacity_of_nothing_is_never_taken_for_no_limit(measure, values):
    try:
        seen = simulated(
            "engine", [], {"A": (1, 0), "B": (1, 1)}, 2, certain=True, **FOUND, **values
        )
    except InputError as refusal:
        assert "per-day" in str(refusal)  # noqa: PT017
    else:
        assert seen[measure] == 0


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({**FOUND, "surveillance_km": 10, "buffer_km": 5}, "buffer-km must be at least"),
        ({**FOUND, "perifocal_km": 10, "buffer_km": 5}, "buffer-km must be at least"),
        ({"uncertain": "probability=0,0.5"}, "uncertain"),
        ({"uncertain": "probability=0.5,0.1"}, "uncertain"),
        ({"uncertain": "probability=0.5,2"}, "uncertain"),
        ({"uncertain": "probability=0.5"}, "uncertain"),
        ({"uncertain": "turnover=0.1,0.2"}, "uncertain"),
        ({"uncertain": ["probability=0.1,0.2", "probability=0.3,0.4"]}, "uncertain"),
        ({"local_spread": "0.1,1,5", "local_size": "0.4"}, "local-size"),
        ({"cost": "cows=3"}, "cost"),
        ({"cost": "animals_culled=dear"}, "cost"),
        ({**SPECIES, "species_risk": "swine=2"}, "species-risk"),
        ({**SPECIES, "species_risk": "swine,llama=2"}, "llama"),
        ({**SPECIES, "index_species": "llama"}, "llama"),
        ({**SPECIES, "index_species": "swine", "index_farm": "B"}, "index-"),
        ({**SPECIES, "recovery_days": 3, "species_days": "swine=2"}, "species-days"),
    ],
)
def test_a_value_that_makes_no_sense_is_refused_with_its_cause(values, words):
    farms = {"A": ({"cattle": 5, "swine": 5}, 0), "B": ({"cattle": 5}, 1)}
    network = scene([(0, "A", "B", 1, "CRIA", "cattle")], farms, 1, "by_species" in values)
    with pytest.raises(InputError, match=words):
        simulate_network(network, Settings(runs=1, **values))
