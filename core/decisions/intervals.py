"""95% intervals of what was estimated from independent runs."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Z_95 = 1.959964
Shares = NDArray[np.float64]


def share_interval(share: Shares, runs: int) -> tuple[Shares, Shares]:
    """Wilson's interval, which keeps its width where no run, or every run, counts."""
    spread = Z_95**2 / runs
    centre = share + spread / 2
    half = np.sqrt(spread * (share * (1 - share) + spread / 4))
    low, high = (centre - half) / (1 + spread), (centre + half) / (1 + spread)
    return np.where(share == 0, 0, low), np.where(share == 1, 1, high)
