import numpy as np
import pytest
from scipy import stats

from epigta.core.engine.binomial import Binomial

DRAWS = 200_000


@pytest.mark.parametrize("chance", [1e-5, 1 / 15, 0.5, 0.97])
@pytest.mark.parametrize("trials", [1, 63, 64, 300, 8191, 8192])
def test_tabulated_draws_follow_the_binomial_law(trials, chance):
    drawn = Binomial(chance).draw(np.full(DRAWS, trials, np.int32), np.random.default_rng(1))
    seen = np.bincount(drawn, minlength=trials + 1).cumsum() / DRAWS
    exact = stats.binom.cdf(np.arange(trials + 1), trials, chance)
    assert np.abs(seen - exact).max() < 2 / DRAWS**0.5


def test_a_chance_far_below_one_slice_is_not_rounded_away():
    drawn = Binomial(1e-4).draw(np.ones(4_000_000, np.int32), np.random.default_rng(1))
    assert drawn.sum() == pytest.approx(400, abs=80)


@pytest.mark.parametrize("chance", [0, 1])
def test_a_certain_outcome_always_happens(chance):
    trials = np.arange(10_000, dtype=np.int32)
    assert (Binomial(chance).draw(trials, np.random.default_rng(1)) == trials * chance).all()
