"""Dates that lie apart from all the others, as a mistyped year does."""

from __future__ import annotations

import datetime

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ...text import number
from ..ledger import Ledger

_GAP_DAYS = 180
_FEW = 0.05


def stray_dates(dates: NDArray[np.int32], lines: NDArray[np.int64], ledger: Ledger) -> str:
    """The warning on a few GTAs that half a year parts from the rest; "" without any.

    The `dates` are in order.
    """
    edges = np.array([0, *(np.flatnonzero(np.diff(dates) > _GAP_DAYS) + 1), len(dates)])
    sizes = np.diff(edges)
    few = sizes <= max(1, _FEW * len(dates))
    if not few.any() or 2 * sizes[few].sum() >= len(dates):
        return ""
    stray = np.repeat(few, sizes)
    first, last = (datetime.date.fromordinal(day) for day in dates[~stray][[0, -1]])
    warning = tr(
        "GTAs dated far from all others: {count}, as {date} ({rows}). The rest run from {first} to "
        "{last}. If a year was mistyped, mend it, or set the dates."
    )
    return warning.format(
        count=number(int(stray.sum())),
        date=datetime.date.fromordinal(dates[stray][lines[stray].argmin()]),
        rows=ledger.rows(lines[stray]),
        first=first,
        last=last,
    )
