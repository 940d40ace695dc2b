"""Classes for legends: round limits that fit the values, in plain words."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...core.language import tr
from ...core.text import number, percent

MOST_CLASSES = 5
MOST_ARROWS = 500
_ROUND = np.array([float(f"{digit}e{power}") for power in range(-9, 13) for digit in (1, 2, 5)])


class Band(NamedTuple):
    """The values above `low` and up to `high`; a legend's first class also holds its `low`."""

    low: float
    high: float
    label: str


def share_classes(values: ArrayLike) -> list[Band]:
    """Classes of shares. They widen geometrically, since most risks are tiny and a few are not."""
    return amount_classes(values, percent)


def amount_classes(values: ArrayLike, write: Callable[[float], str] = number) -> list[Band]:
    """Classes of any measure that is never negative."""
    limits = _limits(_positive(values))
    bands = [Band(0, limits[0], tr("Up to {high}").format(high=write(limits[0])))]
    for low, high in zip(limits, limits[1:]):
        bands.append(
            Band(low, high, tr("{low} to {high}").format(low=write(low), high=write(high)))
        )
    return bands


def count_classes(values: ArrayLike) -> list[Band]:
    """Classes of whole numbers."""
    positive = _positive(values)
    limits = _limits(positive)
    limits[-1] = float(positive.max(initial=1))
    first = 0 if (np.asarray(values, float) == 0).any() else float(positive.min(initial=limits[0]))
    bands = []
    for low, high in zip([0, *limits], limits):
        least = low + 1 if bands else first
        words = tr("{low} to {high}").format(low=number(least), high=number(high))
        bands.append(Band(low, high, number(high) if least == high else words))
    return bands


def signed_classes(values: ArrayLike) -> list[Band]:
    """Classes of changes in a share, the same on both sides of 0."""
    limits = _limits(_positive(np.abs(np.asarray(values, float))), most=3)
    lower, higher = [], []
    for low, high in zip([0, *limits], limits):
        sizes = {"low": number(100 * low), "high": number(100 * high)}
        lower.append(Band(-high, -low, tr("{low} to {high} points lower").format(**sizes)))
        higher.append(Band(low, high, tr("{low} to {high} points higher").format(**sizes)))
    return lower[::-1] + higher


def crowded(values: ArrayLike, bands: list[Band]) -> int:
    """How many of the lowest classes of arrows to leave unticked, for a map that can be read."""
    numbers = np.asarray(values, float)
    return sum(int((numbers > band.low).sum() > MOST_ARROWS) for band in bands[:-1])


def _positive(values: ArrayLike) -> NDArray[np.float64]:
    numbers = np.asarray(values, float)
    return numbers[np.isfinite(numbers) & (numbers > 0)]


def _limits(positive: NDArray[np.float64], most: int = MOST_CLASSES) -> list[float]:
    """The upper limit of each class. No class is empty."""
    if not len(positive):
        return [1.0]
    steps = np.searchsorted(_ROUND[:-1], positive)
    used = np.unique(steps)
    if len(used) > most:
        # A few very small values should not use up the classes.
        used = used[used >= min(np.quantile(steps, 0.2), used[-most])]
        used = used[np.linspace(0, len(used) - 1, most).round().astype(int)]
    return [float(limit) for limit in _ROUND[used]]
