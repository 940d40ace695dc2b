"""How closely one ranking of the farms follows another."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike


def spearman(first: ArrayLike, second: ArrayLike) -> float:
    """The rank correlation, ties sharing their mean rank; NaN where either never varies."""
    ranks = [pd.Series(np.asarray(values)).rank().to_numpy() for values in (first, second)]
    if len(ranks[0]) < 2 or any(rank.min() == rank.max() for rank in ranks):
        return float("nan")
    return float(np.corrcoef(*ranks)[0, 1])
