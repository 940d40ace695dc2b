"""The engine against the plain simulator, on combinations of rules."""

import pytest

from epigta.core.simulation import runs
from epigta.core.simulation.presets import PRESETS
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.plain import study
from tests.plain.study import disagreements
from tests.support.random_regions import random_network, random_species_network

LOCAL = {"local_spread": "0.3,0.5,6"}
SEIRS = {"latent_days": 2, "recovery_days": 3, "immunity_days": 3}
RISKS = {"purpose_risk": ["leilao=0.3", "CRIA=0.8"]}
ZONES = {"protection_km": 2, "surveillance_km": 4, "zone_days": 3, "zone_detection": 0.3}
RESPONSE = {**ZONES, "trace_days": 3, "cull_per_day": 1}
STANDSTILL = {"standstill_days": 3, "standstill_purpose": ["LEILÃO", "ABATE"]}
SIZED = {"local_spread": "0.9,0.4,6", "local_size": "0.3,0.4"}
SILENCE = {"first_detect_days": 5, "detect_days": 3, "signs_days": 3}
PREEMPTIVE = {"cull_km": 3, "cull_contacts": True, "trace_days": 3, "cull_animals_per_day": 10}
RINGS = {"vaccinate_km": 5, "vaccinate_per_day": 1, "vaccine_delay_days": 2}
# A vaccinated farm keeps its own count. So with every farm vaccinated at the first detection,
# the animal models too are exact under control.
ALL_VACCINATED = {"vaccinate_km": 99, "vaccine_efficacy": 0.3}

CASES = {
    "farm": {"model": "farm"},
    "farm, same day": {"model": "farm", "same_day_spread": True, "index_pool": "all", **LOCAL},
    "farm, SEIRS": {"model": "farm", **SEIRS, **LOCAL, "purpose_risk": "CRIA=2"},
    "head-count, SIS": {
        "model": "head-count",
        "probability": 0.2,
        "recovery_days": 4,
        "recovery_law": "poisson",
        "immunity_days": 0,
        **RISKS,
    },
    "greenwood": {"model": "greenwood", "probability": 0.1},
    "reed-frost, SIR": {"model": "reed-frost", "probability": 0.1, "recovery_days": 3},
    "reed-frost, two indexes": {
        "model": "reed-frost",
        "probability": 0.05,
        "index_farm": ["F1", "F2"],
        "index_animals": 2,
        "recovery_days": 3,
        "recovery_law": "weibull",
        "recovery_sd": 3,
        "immunity_days": 0,
    },
    "mass-action, all biology": {
        "model": "mass-action",
        "beta": 1.5,
        "turnover": 0.05,
        **SEIRS,
        **LOCAL,
        **RISKS,
    },
    "foot-and-mouth": {**PRESETS["foot-and-mouth"].values, **LOCAL},
    "farm, every response": {
        "model": "farm",
        "detect_days": 4,
        **LOCAL,
        **RESPONSE,
        **STANDSTILL,
        **RINGS,
    },
    "farm, same day, traced": {
        "model": "farm",
        "probability": 0.8,
        "same_day_spread": True,
        "detect_infectious": 0.15,
        "trace_days": 5,
        "standstill_days": 2,
    },
    "head-count, vaccinated beforehand": {
        "model": "head-count",
        "detect_infectious": 0.2,
        "detect_latent": 0.1,
        "vaccinated": ["F0", "F3", "F4"],
        "vaccine_efficacy": 0.6,
        **SEIRS,
        **LOCAL,
        **ZONES,
        **RINGS,
    },
    "greenwood, every response": {
        "model": "greenwood",
        "detect_share": 0.6,
        **LOCAL,
        **RESPONSE,
        **STANDSTILL,
        **ALL_VACCINATED,
    },
    "reed-frost, biology and quarantine": {
        "model": "reed-frost",
        "detect_days": 5,
        "detect_latent": 0.1,
        "turnover": 0.05,
        **SEIRS,
        **RISKS,
        **LOCAL,
        **ALL_VACCINATED,
    },
    "farm, silence and then alert": {
        "model": "farm",
        "probability": 0.7,
        "recovery_days": 3,
        "immunity_days": 0,
        "background": 0.01,
        "test_sensitivity": 0.6,
        "trace_days": 4,
        "buffer_km": 6,
        **SILENCE,
        **SIZED,
        **ZONES,
    },
    "head-count, uncertain, culled around and priced": {
        "model": "head-count",
        "detect_infectious": 0.2,
        "background": 0.01,
        "local_quarantine": 0.3,
        "uncertain": ["probability=0.05,0.6", "phi=0.1,1", "alpha=0.1,1", "background=0.001,0.05"],
        "cost": ["animals_culled=3", "animals_vaccinated=0.5", "movements_blocked=2"],
        **SIZED,
        **PREEMPTIVE,
        **RINGS,
        "vaccinate_animals_per_day": 9,
    },
    "mass-action, uncertain and sized": {
        "model": "mass-action",
        "beta": 1,
        "background": 0.01,
        "uncertain": ["beta=0.3,4", "phi=0.1,1"],
        "turnover": 0.05,
        **SEIRS,
        **SIZED,
    },
    "greenwood, half vaccinated beforehand": {
        "model": "greenwood",
        "vaccinated": ["F0", "F2", "F4", "F6", "F8"],
        "turnover": 0.02,
        **SIZED,
    },
    "reed-frost, alert and culled around": {
        "model": "reed-frost",
        "recovery_days": 3,
        "local_quarantine": 0.3,
        **SILENCE,
        **SIZED,
        **PREEMPTIVE,
        **ALL_VACCINATED,
    },
    "species, all biology": {
        "model": "mass-action",
        "beta": 1,
        "by_species": True,
        "species_risk": ["swine,swine=4", "swine,cattle=3", "sheep,swine=0.1"],
        "species_days": ["swine=1,5", "sheep=3,2"],
        "recovery_law": "gamma",
        "recovery_sd": 1.5,
        "turnover": 0.03,
        "background": 0.01,
        **SEIRS,
        **SIZED,
        **RISKS,
    },
    "species, cattle vaccinated beforehand": {
        "model": "greenwood",
        "by_species": True,
        "index_species": "swine",
        "vaccinated": ["F1", "F3", "F5", "F7"],
        "vaccinate_species": "cattle",
        **SIZED,
    },
    "species, alert and culled around": {
        "model": "reed-frost",
        "by_species": True,
        "recovery_days": 3,
        "detect_share": 0.5,
        **SILENCE,
        **SIZED,
        **PREEMPTIVE,
        **ALL_VACCINATED,
    },
}


@pytest.mark.parametrize(("seed", "case"), list(enumerate(CASES)))
def test_the_engine_agrees_with_the_plain_simulator(seed, case):
    settings = Settings(seed=seed, **CASES[case])
    network = (random_species_network if settings.by_species else random_network)(seed)
    assert disagreements(network, settings) == {}


def test_a_batch_that_goes_on_in_parts_agrees_too(monkeypatch):
    monkeypatch.setattr(runs, "MOST_BYTES", 400_000)
    settings = Settings(seed=1, **CASES["greenwood, every response"])
    assert disagreements(random_network(1), settings) == {}


def test_the_comparison_notices_a_rule_that_is_a_day_out(monkeypatch):
    def simulate_late(network, settings):
        return simulate_network(network, settings.replace(detect_days=settings.detect_days + 1))

    monkeypatch.setattr(study, "simulate_network", simulate_late)
    assert disagreements(random_network(1), Settings(seed=1, model="farm", detect_days=4))
