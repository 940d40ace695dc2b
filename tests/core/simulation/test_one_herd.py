import numpy as np
import pytest

from epigta.core.simulation.one_herd import outbreaks_in_herd, outlook
from epigta.core.simulation.settings import Settings


def test_greenwood_without_recovery_leaves_a_fixed_share_unharmed_each_day():
    expected = 1 - 0.99 * 0.6 ** np.arange(1, 16)
    assert outbreaks_in_herd(Settings(model="greenwood"))[0].mean(axis=1) == pytest.approx(
        expected, abs=0.01
    )


def test_nobody_is_infected_between_the_index_recovering_and_the_end_of_latency():
    fixed = {"recovery_law": "fixed", "latent_law": "fixed"}
    settings = Settings(model="greenwood", recovery_days=1, latent_days=2, **fixed)
    expected = 1 - 0.99 * 0.6 ** np.array([1, 1, 1, 2, 2, 2, 3])
    assert outbreaks_in_herd(settings, days=7)[0].mean(axis=1) == pytest.approx(expected, abs=0.01)


def test_the_outlook_gives_the_shares_after_5_and_15_days():
    assert outlook(Settings(model="greenwood")) == (
        "In a herd of 100 that starts with 1 infectious, 92% have been infected after 5 days, "
        "and 100% after 15."
    )


@pytest.mark.parametrize("cure", [{"recovery_days": 1}, {"turnover": 1}])
def test_the_outlook_says_when_the_disease_would_fizzle_out(cure):
    text = outlook(Settings(model="mass-action", beta=0.2, **cure))
    assert "In 100% of such herds the disease dies out" in text


def test_the_outlook_of_a_farm_model_is_about_gtas_and_farms():
    assert "10 head from an infectious farm infects with a chance of 65%" in outlook(
        Settings(model="head-count", probability=0.1)
    )
    assert "59% are still so after 5 days, and 21% after 15" in outlook(
        Settings(model="farm", recovery_days=10)
    )
