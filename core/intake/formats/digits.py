"""Columns of codes and counts, read as bytes.

Making and hashing a Python string for each cell slows down as a country's codes outgrow the
processor's cache. As bytes, a cell is two integers.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

WIDTH = 16
BYTES = f"S{WIDTH}"


def are_digits(sample: Sequence[str]) -> bool:
    """Whether a column that starts with these cells is worth reading as bytes."""
    return any(sample) and all(len(c) < WIDTH and (c.isdigit() or not c) for c in sample)


def may_be_cut(cells: NDArray[np.bytes_]) -> bool:
    """Whether any cell fills its width, and so may have been longer."""
    return bool(cells.view(np.uint8)[WIDTH - 1 :: WIDTH].any())


def as_categories(cells: NDArray[np.bytes_]) -> pd.Categorical:
    """The cells as text, with each distinct one held once, in sorted order."""
    words = cells.view(np.uint64)
    index, _ = pd.factorize(words[::2])
    if words[1::2].any():
        tail, tails = pd.factorize(words[1::2])
        index, _ = pd.factorize(index * len(tails) + tail)
    values = np.empty(index.max(initial=-1) + 1, BYTES)
    values[index] = cells
    order = np.lexsort(values.view(">u8").reshape(-1, 2).T[::-1])
    rank = np.empty(len(order), np.int32)
    rank[order] = np.arange(len(order))
    texts = pd.Index([value.decode() for value in values[order].tolist()], dtype=object)
    return pd.Categorical.from_codes(rank[index], texts)
