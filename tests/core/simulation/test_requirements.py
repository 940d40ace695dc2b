"""A setting is refused with its reason, or warned of; it is never ignored."""

import pytest

from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.networks import network_of

BARE = [("2024-03-01", "A", "B")]
COUNTED = [("2024-03-01", "A", "B", 20)]
WITH_PURPOSE = [("2024-03-01", "A", "B", 20, "CRIA")]
HERDS = [("A", 50), ("B", 50)]


def result_of(gtas, farms, **values):
    return simulate_network(network_of(gtas, farms), Settings(runs=2, **values))


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"recovery_law": "fixed"}, "recovery-law has no effect without recovery-days"),
        ({"immunity_days": 0}, "immunity-days has no effect without recovery-days"),
        ({"latent_days": 0, "latent_law": "fixed"}, "latent-law has no effect without latent-days"),
        ({"latent_days": 0, "detect_latent": 0.5}, "detect-latent has no effect without latent"),
        ({"recovery_days": 3, "recovery_law": "gamma"}, "gamma needs .* give recovery-sd"),
        ({"latent_days": 3, "latent_sd": 1}, "exponential takes no latent-sd"),
        ({"latent_days": 0.5}, "latent-days must be 0, or at least 1"),
        ({"latent_days": 2, "same_day_spread": True}, "same-day-spread"),
        ({"index_farm": "A", "runs_per_farm": 2}, "index-farm and runs-per-farm exclude"),
        ({"local_spread": "0.1,1"}, "local-spread takes PHI,ALPHA,KM"),
        ({"local_spread": "2,1,5"}, "PHI at most 1"),
        ({"purpose_risk": "CRIA=high"}, "purpose-risk must be a number"),
        ({"model": "greenwood", "purpose_risk": "CRIA=2"}, "purpose-risk .* at most 1"),
        ({"model": "mass-action"}, "mass-action needs the setting beta"),
        ({"model": "mass-action", "beta": 1, "probability": 0.2}, "probability has no meaning"),
        ({"model": "greenwood", "same_day_spread": True}, "same-day-spread has no meaning"),
        ({"model": "farm", "turnover": 0.1}, "turnover has no meaning in the model farm"),
        ({"model": "farm", "index_animals": 2}, "index-animals has no meaning"),
        ({"model": "head-count", "detect_share": 0.5}, "detect-share has no meaning"),
        ({"cull_per_day": 1}, "cull-per-day has no effect without detect-days or"),
        ({"detect_days": 1, "zone_days": 5}, "zone-days has no effect without perifocal-km"),
        ({"detect_days": 1, "standstill_purpose": "CRIA"}, "without standstill-days"),
        ({"detect_days": 1, "standstill_days": 0, "standstill_purpose": "CRIA"}, "standstill-days"),
        ({"vaccine_efficacy": 0.5}, "vaccine-efficacy has no effect without"),
        ({"vaccinated": "A", "vaccine_delay_days": 3}, "without vaccinate-km"),
        ({"detect_days": 1, "protection_km": 5, "surveillance_km": 3}, "at least perifocal-km"),
        ({"start": "2024-03-02", "end": "2024-03-01"}, "end .* is before start"),
    ],
)
def test_settings_that_contradict_each_other_are_refused(values, words):
    with pytest.raises(InputError, match=words):
        Settings(**values)


@pytest.mark.parametrize(
    ("gtas", "farms", "values", "words"),
    [
        (BARE, HERDS, {"model": "head-count"}, "head-count cannot run.*number of animals"),
        (COUNTED, None, {"model": "greenwood"}, "greenwood cannot run.*herd size"),
        (COUNTED, None, {"turnover": 0.1}, "turnover has no meaning in the model farm"),
        (COUNTED, HERDS, {"beta": 1}, "beta has no meaning in the model reed-frost"),
        (COUNTED, HERDS, {"local_spread": "0.1,1,5"}, "local-spread needs the farms' places"),
        (COUNTED, HERDS, {"detect_days": 1, "vaccinate_km": 3}, "vaccinate-km needs the farms'"),
        (COUNTED, HERDS, {"purpose_risk": "CRIA=0.5"}, "purpose-risk .*present are: none"),
        (WITH_PURPOSE, HERDS, {"purpose_risk": "RECRIA=0.5"}, "“RECRIA”.*present are: CRIA"),
        (COUNTED, HERDS, {"vaccinated": "Z"}, "vaccinated names the farm “Z”"),
    ],
)
def test_settings_that_the_data_cannot_support_are_refused(gtas, farms, values, words):
    with pytest.raises(InputError, match=words):
        result_of(gtas, farms, **values)


@pytest.mark.parametrize(
    ("gtas", "farms", "model"),
    [(BARE, HERDS, "farm"), (COUNTED, None, "farm"), (COUNTED, HERDS, "reed-frost")],
)
def test_the_default_model_is_the_one_that_the_data_supports(gtas, farms, model):
    assert result_of(gtas, farms).settings.model == model


def test_a_farm_model_warns_of_chains_within_a_day_unless_it_follows_them():
    gtas = [*BARE, ("2024-03-01", "B", "C")]
    assert "same-day-spread" in " ".join(result_of(gtas, None).warnings())
    assert result_of(gtas, None, same_day_spread=True).warnings() == []
    assert result_of(BARE, None).warnings() == []


def test_head_count_warns_when_nearly_every_gta_infects():
    assert "nearly every GTA" in result_of(COUNTED, None, model="head-count").warnings()[0]
    assert result_of(COUNTED, None, model="head-count", probability=0.01).warnings() == []


def test_farms_that_local_spread_cannot_reach_are_counted():
    result = result_of(COUNTED, [("A", 50, -50, -15), ("B", 50)], local_spread="0.1,1,5")
    assert any("local spread" in line and "1 of 2" in line for line in result.warnings())


def test_vaccinating_an_empty_auction_beforehand_is_warned_of():
    farms = [("A", 50), ("B", 0)]
    assert "1 of 2" in result_of(COUNTED, farms, vaccinated=["A", "B"]).warnings()[0]
    assert result_of(COUNTED, farms, vaccinated=["A"]).warnings() == []
