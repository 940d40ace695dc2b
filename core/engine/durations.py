"""A duration as a chain of daily stages, each with its chance of being the last."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

LAWS = ("exponential", "fixed", "poisson", "gamma", "lognormal", "weibull")
LAWS_WITH_DEVIATION = ("gamma", "lognormal", "weibull")

# The chain stops where fewer than this share are still in it; they leave at the last chance.
NEGLIGIBLE = 1e-6


def daily_chances(law: str, mean: float, sd: float | None, days: int) -> NDArray[np.float64]:
    """The chance of ending on a duration's first day, its second, and so on.

    The last chance holds for every later day. No more stages are made than `days` can reach.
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
