"""Days of a window as the dates that QGIS's temporal controller reads."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ...core.intake.network import Network


def shown_from(network: Network, first_day: ArrayLike, last_day: ArrayLike) -> pd.DataFrame:
    """The columns `start` and `end`. A frame excludes its end, so that is the day after the last.

    They are midnights, since QGIS 3.22 shows plain dates a day early; and in UTC, since Brazil's
    summer time used to skip one midnight a year.
    """
    midnights = pd.date_range(network.start, periods=network.days + 1, tz="UTC")
    first, after = np.asarray(first_day, int), np.asarray(last_day, int) + 1
    return pd.DataFrame({"start": midnights[first], "end": midnights[after]})
