import math

import numpy as np
import pytest

from epigta.core.lattice.seirq import STATES
from epigta.core.lattice.settings import SeirqSettings
from epigta.core.lattice.twin import twin_curves
from epigta.core.progress import Progress


def twin(**values):
    return twin_curves(SeirqSettings(size=1000, **values), Progress())


@pytest.mark.parametrize(
    "values",
    [
        {"isolate_latent": 0.05, "isolate_infectious": 0.3},
        {"beta": 20, "latent_steps": 1, "infectious_steps": 1, "isolate_latent": 1, "steps": 30},
    ],
)
def test_the_twin_conserves_its_population(values):
    counts = twin(**values)[list(STATES)].to_numpy()
    assert counts[0].tolist() == [900_000, 50_000, 50_000, 0, 0]
    assert counts.min() >= 0
    np.testing.assert_allclose(counts.sum(axis=1), 1_000_000, rtol=1e-12)


@pytest.mark.parametrize("beta", [0.05, 0.2, 0.8])
def test_without_isolation_the_twin_meets_the_final_size_equation(beta):
    spared = twin(beta=beta, steps=1000)["S"].iloc[-1] / 1e6
    assert math.log(0.9 / spared) == pytest.approx(beta / 0.1 * (1 - spared), rel=1e-5)


def test_isolation_shortens_the_time_spent_infectious_in_the_final_size_equation():
    spared = twin(isolate_latent=0.05, isolate_infectious=0.2, steps=600)["S"].iloc[-1] / 1e6
    ever_infectious = 0.05 + (0.95 - spared) * 0.125 / (0.125 + 0.05)
    assert math.log(0.9 / spared) == pytest.approx(0.8 / (0.1 + 0.2) * ever_infectious, rel=1e-5)


def test_the_isolated_are_released_at_the_inverse_of_their_stay():
    curves = twin(beta=0, latent=0, isolate_infectious=0.3, quarantine_steps=4, steps=40)
    time = curves["Tempo"]
    exact = 50_000 * 0.3 / (0.4 - 0.25) * (np.exp(-0.25 * time) - np.exp(-0.4 * time))
    np.testing.assert_allclose(curves["Q"], exact, rtol=1e-3)


def test_without_latent_steps_the_twin_is_sir_and_meets_its_final_size():
    curves = twin(latent_steps=0, beta=0.2)
    left = curves["S"].iloc[-1] / 1_000_000
    assert not curves["L"].any()
    assert left == pytest.approx(0.9 * math.exp(-2 * (1 - left)), rel=1e-4)
