"""Classes for legends: round limits that fit the values, in plain words."""

from __future__ import annotations

from collections.abc import Sequence
from decimal import ROUND_CEILING, Context
from typing import Callable, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ....core.language import tr
from ....core.text import ROUND_NUMBERS, number, percent

MOST_CLASSES = 5
MOST_ARROWS = 120
_HIGH_SHARES = np.array([0.25, 0.5, 0.75, 0.9, 1])


class Band(NamedTuple):
    """The values above `low` and up to `high`; a legend's first class also holds its `low`."""

    low: float
    high: float
    label: str


def share_classes(values: ArrayLike) -> list[Band]:
    """Classes of shares. They widen geometrically, unless the outbreak reaches most farms."""
    positive = _positive(values)
    if len(positive) < 20 or np.median(positive) <= _HIGH_SHARES[0] or not np.ptp(positive):
        return amount_classes(values, percent)
    used = np.unique(np.searchsorted(_HIGH_SHARES[:-1], positive))
    return _zero_class(values, percent) + _ranges(_HIGH_SHARES[used].tolist(), percent)


def amount_classes(values: ArrayLike, write: Callable[[float], str] = number) -> list[Band]:
    """Classes of any measure that is never negative."""
    bands = _zero_class(values, write)
    positive = _positive(values)
    if len(positive) and positive.min() == positive.max():
        return [*bands, Band(0, _rounded_up(positive[0]), write(positive[0]))]
    limits = _limits(positive, MOST_CLASSES - len(bands))
    if len(limits) > 3 and positive.max() < 1.3 * limits[-2]:  # no sliver, such as "10 to 11"
        limits = _limits(np.minimum(positive, limits[-2]), MOST_CLASSES - len(bands))
    if limits:  # a round last limit could be more than twice the largest value
        limits[-1] = _rounded_up(positive.max())
    return bands + _ranges(limits, write)


def even_classes(values: ArrayLike, write: Callable[[float], str] = number) -> list[Band]:
    """Classes with about as many values in each, for areas: averages differ too little to widen."""
    bands, positive = _zero_class(values, write), np.sort(_positive(values))
    parts = np.array_split(positive, MOST_CLASSES - len(bands))
    limits = {_rounded_up(part[-1]) for part in parts if len(part)}
    return bands + _ranges(sorted(limits), write)


def count_classes(values: ArrayLike, most: float = np.inf) -> list[Band]:
    """Classes of whole numbers. The highest holds no more than `most`, as far as ties allow."""
    bands, positive = _zero_class(values, number), _positive(values)
    limits = _limits(positive, MOST_CLASSES - len(bands))
    if len(positive) > most and (positive > [0, *limits][-2]).sum() > most:
        cut = _rounded_up(np.sort(positive)[-int(most) // 2])
        if cut < positive.max():
            limits = [*limits[:-1], cut, limits[-1]][-MOST_CLASSES:]
    for low, limit in zip([0, *limits], limits):
        least, high = max(low + 1, positive.min()), float(min(limit, positive.max()))
        words = tr("{low} to {high}").format(low=number(least), high=number(high))
        bands.append(Band(low, high, number(high) if least == high else words))
    return bands


def signed_classes(
    values: ArrayLike, words: tuple[str, str] | None = None, unit: float = 100
) -> list[Band]:
    """Classes of changes, the same on both sides of 0. By default, those of a share."""
    down, up = words or (tr("{low} to {high} points lower"), tr("{low} to {high} points higher"))
    limits = _limits(_positive(np.abs(np.asarray(values, float))), most=3)
    lower, higher = [], []
    for low, high in zip([0, *limits], limits):
        sizes = {"low": number(unit * low), "high": number(unit * high)}
        lower.append(Band(-high, -low, down.format(**sizes)))
        higher.append(Band(low, high, up.format(**sizes)))
    return lower[::-1] + higher


def rank_classes(count: int, limits: Sequence[int]) -> list[Band]:
    """Classes of the ranks from 1 to `count`, which end at these limits."""
    ends, bands = [*(end for end in limits if end < count), count], []
    for before, last in zip([0, *ends], ends if count else []):
        label = tr("Ranks {first} to {last}") if last > before + 1 else tr("Rank {last}")
        bands.append(Band(before, last, label.format(first=number(before + 1), last=number(last))))
    return bands


def crowded(values: ArrayLike, bands: list[Band], most: int = MOST_ARROWS) -> int:
    """How many of the lowest classes of arrows to leave unticked, for a map that can be read."""
    numbers = np.asarray(values, float)
    return sum(int((numbers > band.low).sum() > most) for band in bands[:-1])


def largest_of(most: int, total: int) -> str:
    """The words for a title, where a layer holds only some flows."""
    return tr("largest flows: {most} of {total}").format(most=number(most), total=number(total))


def _ranges(limits: list[float], write: Callable[[float], str]) -> list[Band]:
    bands = []
    for low, high in zip([0, *limits], limits):
        words = tr("{low} to {high}") if low else tr("Up to {high}")
        bands.append(Band(low, high, words.format(low=write(low), high=write(high))))
    return bands


def _rounded_up(value: float) -> float:
    return float(Context(2, ROUND_CEILING).create_decimal(repr(float(value))))


def _zero_class(values: ArrayLike, write: Callable[[float], str]) -> list[Band]:
    return [Band(0, 0, write(0))] if (np.asarray(values, float) == 0).any() else []


def _positive(values: ArrayLike) -> NDArray[np.float64]:
    numbers = np.asarray(values, float)
    return numbers[np.isfinite(numbers) & (numbers > 0)]


def _limits(positive: NDArray[np.float64], most: int) -> list[float]:
    """The upper limit of each class. No class is empty."""
    steps = np.searchsorted(ROUND_NUMBERS[:-1], positive)
    used = np.unique(steps)
    if len(used) > most:
        # A few very small values should not use up the classes.
        used = used[used >= min(np.quantile(steps, 0.2), used[-most])]
        used = used[np.linspace(0, len(used) - 1, most).round().astype(int)]
    return [float(limit) for limit in ROUND_NUMBERS[used]]
