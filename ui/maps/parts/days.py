"""Days of a window as the dates that QGIS's temporal controller reads."""

from __future__ import annotations

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ....core.clean_network import Network


def shown_from(network: Network, first_day: ArrayLike, last_day: ArrayLike) -> pd.DataFrame:
    """The columns `start` and `end`: the first second of one day, and the last of the other.

    QGIS 3.22 shows plain dates a day early, and 3.40 shows a saved feature that ends at midnight
    a day too long. They are in UTC, since Brazil's summer time used to skip an hour each year.
    """
    starts = pd.date_range(network.start, periods=network.days, tz="UTC")
    ends = starts + pd.Timedelta(days=1, seconds=-1)
    first, last = np.asarray(first_day, int), np.asarray(last_day, int)
    return pd.DataFrame({"start": starts[first], "end": ends[last]})


def first_synthetic_day(network: Network) -> int | None:
    """The day from which a window's runs have synthetic GTAs; None if all are real."""
    if network.observed is None:
        return network.synthetic_from
    return max((network.observed.next_date - network.start).days, 0)
