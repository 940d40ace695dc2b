import math
import random

import numpy as np
import pytest

from epigta.core.engine.durations import daily_chances
from tests.plain.animals import draw_days

DAYS = 60


def shares_longer_than(law, mean, sd=None):
    """For 1 day, 2 days, and so on."""
    chances = daily_chances(law, mean, sd, DAYS)
    return np.cumprod(1 - np.pad(chances, (0, DAYS - len(chances)), mode="edge"))


@pytest.mark.parametrize(
    ("law", "mean", "sd", "longer_than"),
    [
        ("exponential", 15, None, lambda d: (14 / 15) ** d),
        ("exponential", 1, None, lambda d: 0),
        ("fixed", 4, None, lambda d: d < 4),
        ("fixed", 3.6, None, lambda d: d < 4),
        ("fixed", 3.4, None, lambda d: d < 3),
        ("gamma", 4, 0, lambda d: d < 4),
        (
            "poisson",
            15,
            None,
            lambda d: 1 - sum(math.exp(-15) * 15**k / math.factorial(k) for k in range(d + 1)),
        ),
        # Gamma of shape 2 and of shape 1/2, and Weibull of shape 1 and 2, have closed forms.
        ("gamma", 6, 18**0.5, lambda d: (1 + (d + 0.5) / 3) * math.exp(-(d + 0.5) / 3)),
        ("gamma", 3, 18**0.5, lambda d: math.erfc(math.sqrt((d + 0.5) / 6))),
        ("weibull", 5, 5, lambda d: math.exp(-(d + 0.5) / 5)),
        (
            "weibull",
            5 * math.sqrt(math.pi),
            10 * math.sqrt(1 - math.pi / 4),
            lambda d: math.exp(-(((d + 0.5) / 10) ** 2)),
        ),
        (
            "lognormal",
            math.exp(1.5),
            math.exp(1.5) * math.sqrt(math.e - 1),
            lambda d: math.erfc((math.log(d + 0.5) - 1) / math.sqrt(2)) / 2,
        ),
    ],
)
def test_each_law_lasts_as_its_formula_says(law, mean, sd, longer_than):
    expected = [float(longer_than(days)) for days in range(1, DAYS + 1)]
    assert shares_longer_than(law, mean, sd) == pytest.approx(expected, abs=2e-6)


@pytest.mark.parametrize(
    ("law", "mean", "sd"),
    [("poisson", 1.5, None), ("gamma", 3.6, 2), ("lognormal", 4.4, 2), ("weibull", 2, 3)],
)
def test_each_law_lasts_as_rounded_draws_from_it_do(law, mean, sd):
    rng = random.Random(1)
    draws = np.array([draw_days(rng, law, mean, sd) for _ in range(20_000)])
    drawn = [(draws > days).mean() for days in range(1, DAYS + 1)]
    assert shares_longer_than(law, mean, sd) == pytest.approx(drawn, abs=0.014)


@pytest.mark.parametrize("law", ["gamma", "lognormal", "weibull"])
@pytest.mark.parametrize(("mean", "sd"), [(1, 1e5), (1e5, 1), (1e5, 1e5), (1, 0.0011), (30, 0.04)])
def test_extreme_means_and_deviations_still_give_chances(law, mean, sd):
    chances = daily_chances(law, mean, sd, DAYS)
    assert 1 <= len(chances) <= DAYS
    assert ((chances >= 0) & (chances <= 1)).all()
