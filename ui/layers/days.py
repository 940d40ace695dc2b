"""Days of a window as the dates that QGIS's temporal controller reads."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ...core.intake.network import Network


def shown_from(network: Network, first_day: ArrayLike, last_day: ArrayLike) -> pd.DataFrame:
    """The columns `start` and `end`. A frame excludes its end, so that is the day after the last.

    The index farm is infected before the window, and a zone may outlast it: both are cut to it.
    """
    dates = np.array([network.date(day) for day in range(network.days + 1)], object)
    first = np.clip(np.asarray(first_day, int), 0, network.days)
    after = np.clip(np.asarray(last_day, int) + 1, 0, network.days)
    return pd.DataFrame({"start": dates[first], "end": dates[after]})
