"""Operations on ranges and groups that numpy lacks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[Any]
Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]

MOST_AT_ONCE = 1_000_000


def expand(first: Integers, count: Integers) -> tuple[Integers, Integers]:
    """For every member of some ranges: the position of its range, and the member."""
    owner = np.repeat(np.arange(len(count)), count)
    return owner, np.arange(len(owner)) + (first + count - count.cumsum())[owner]


def group_starts(values: Integers) -> Integers:
    """Where each stretch of equal values begins."""
    begins = np.empty(len(values), bool)
    begins[:1] = True
    np.not_equal(values[1:], values[:-1], out=begins[1:])
    return begins.nonzero()[0]


def group_sizes(starts: Integers, total: int) -> Integers:
    """The length of each stretch, from where each begins and where the last ends."""
    sizes = np.empty_like(starts)
    sizes[:-1] = starts[1:]
    sizes[-1:] = total
    return sizes - starts


def members_of(groups: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """Every member of the wanted groups, which may repeat: its place in `wanted`, and its own."""
    order = groups.argsort(kind="stable")
    ordered = groups[order]
    first = ordered.searchsorted(wanted)
    owner, position = expand(first, ordered.searchsorted(wanted, "right") - first)
    return owner, order[position]


def distinct(values: Integers) -> Integers:
    """The different values, in order."""
    values = np.sort(values)
    return values[group_starts(values)]


def sum_by(keys: Integers, values: Integers) -> tuple[Integers, Integers]:
    """The distinct keys in order, and the sum of `values`, along its last axis, for each."""
    if not len(keys):
        return keys, values
    order = keys.argsort()
    keys = keys[order]
    starts = group_starts(keys)
    return keys[starts], np.add.reduceat(values.take(order, axis=-1), starts, axis=-1)


def first_of_each(groups: Integers, count: int, *priorities: NDArray[Any]) -> Integers:
    """Positions of up to `count` members of each group, lowest in `priorities` first."""
    order = np.lexsort((*reversed(priorities), groups))
    ordered = groups[order]
    return order[np.arange(len(order)) - ordered.searchsorted(ordered) < count]


def in_parts(sizes: Integers, most: int = MOST_AT_ONCE) -> Iterator[slice]:
    """Consecutive slices whose sizes add up to about `most`, so that memory stays bounded."""
    starts = group_starts((sizes.cumsum(dtype=np.int64) - sizes) // most).tolist()
    return map(slice, starts, [*starts[1:], len(sizes)])
