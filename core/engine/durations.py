"""How long a period of the disease lasts, as the chance that each of its days is the last.

An animal that has been latent for two days ends its latency today with the chance that the
duration is three days, given that it is more than two. Drawing that each day gives exactly the
law that was asked for, in whole days.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Integers, Numbers

LAWS = ("exponential", "fixed", "poisson", "gamma", "lognormal", "weibull")
LAWS_WITH_DEVIATION = ("gamma", "lognormal", "weibull")

# Days are told apart until fewer than this share remain; those end at the last day's chance.
NEGLIGIBLE = 1e-6


class Period:
    """The latent, infectious or immune period, with a mean and a deviation for each species."""

    def __init__(self, law: str, spans: Sequence[tuple[float, float | None]], days: int) -> None:
        self.has_memory = law != "exponential"  # so that its animals are kept in cohorts
        each = [daily_chances(law, mean, sd, days) for mean, sd in spans]
        longest = max(map(len, each))
        self.chances = np.stack([np.pad(it, (0, longest - len(it)), mode="edge") for it in each])

    def at(self, ages: Integers, herd: Integers, by_age: Numbers) -> Numbers:
        """The cell of a table like `chances` for each of these herds, so many days in."""
        species, longest = by_age.shape
        if species == 1:
            return by_age[0].take(ages, mode="clip")
        return by_age.take(herd % species * longest + np.minimum(ages, longest - 1))


def daily_chances(law: str, mean: float, sd: float | None, days: int) -> Numbers:
    """The chance of ending on a duration's first day, its second, and so on.

    The last chance holds for every later day. There are at most `days` of them.
    """
    if law == "exponential":
        return np.array([1 / mean])
    chances: list[float] = []
    remaining = 1.0
    while remaining > NEGLIGIBLE and len(chances) < days:
        longer = min(remaining, _share_longer_than(len(chances) + 1, law, mean, sd or 0))
        chances.append(1 - max(longer, 0) / remaining)
        remaining = longer
    return np.array(chances)


def _share_longer_than(days: int, law: str, mean: float, sd: float) -> float:
    if law == "poisson":
        return 1 - _upper_gamma(days + 1, mean)
    limit = days + 0.5  # durations are rounded to whole days
    if law == "fixed" or sd < mean * 1e-3:
        return float(mean >= limit)
    variation = (sd / mean) ** 2
    if law == "gamma":
        return _upper_gamma(1 / variation, limit / (mean * variation))
    if law == "lognormal":
        variance = math.log1p(variation)
        return math.erfc((math.log(limit / mean) + variance / 2) / math.sqrt(2 * variance)) / 2
    shape = _weibull_shape(variation)
    power = shape * (math.log(limit / mean) + math.lgamma(1 + 1 / shape))
    return math.exp(-math.exp(min(power, 100)))


def _upper_gamma(shape: float, x: float) -> float:
    """The regularised upper incomplete gamma function, by its series: QGIS may lack scipy."""
    terms = int(max(x - shape, 0) + 12 * math.sqrt(x) + 60)
    first = shape * math.log(x) - x - math.lgamma(shape + 1)
    ratios = np.log(x / (shape + np.arange(1, terms)))
    return 1 - float(math.exp(first) + np.exp(first + np.cumsum(ratios)).sum())


def _weibull_shape(variation: float) -> float:
    """The shape whose squared coefficient of variation is `variation`, by bisection."""
    low, high = 0.01, 1e4
    for _ in range(60):
        shape = math.sqrt(low * high)
        if math.lgamma(1 + 2 / shape) - 2 * math.lgamma(1 + 1 / shape) > math.log1p(variation):
            low = shape
        else:
            high = shape
    return shape
