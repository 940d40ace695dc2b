"""The record of what was read, assumed, dropped, merged and changed."""

from __future__ import annotations

from dataclasses import dataclass, field

import pandas as pd

CLEANING_COLUMNS = ["table", "row", "action", "reason"]
COUNT_COLUMNS = ["table", "action", "reason", "rows"]


@dataclass(frozen=True)
class Quality:
    """Lines are translated, and fit to show as they are.

    `cleaning` has a line for each row that was touched, and `counts` one for each reason.
    """

    cleaning: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=CLEANING_COLUMNS))
    summary: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    digests: dict[str, str] = field(default_factory=dict)  # each input's SHA-256
    counts: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=COUNT_COLUMNS))
