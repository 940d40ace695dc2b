"""Whether a simulation has runs enough to rank single farms by their risk."""

from __future__ import annotations

from typing import Protocol

import pandas as pd

from ...language import tr
from ...text import ROUND_NUMBERS, number

TOLERATED_ERROR = 0.2  # the standard error of the highest risk, as a share of it
WANTED_ERROR = 0.1


class Ranked(Protocol):
    """A simulation's result, as far as its ranking goes."""

    runs: int
    farms: pd.DataFrame

    @property
    def risk_column(self) -> str:
        """The column of `farms` that ranks them."""


def runs_to_rank(result: Ranked) -> int:
    """A round number of runs that would tell the farms most at risk; 0 if there are enough."""
    risk = _highest_risk(result)
    if not risk or (1 - risk) / (risk * result.runs) <= TOLERATED_ERROR**2:
        return 0
    needed = (1 - risk) / risk / WANTED_ERROR**2
    return int(ROUND_NUMBERS[ROUND_NUMBERS.searchsorted(needed)])


def too_few_runs(result: Ranked) -> str:
    """The sentence that says so; "" if there are enough."""
    if not (needed := runs_to_rank(result)):
        return ""
    message = tr(
        "There are too few runs to rank single farms: the highest risk rests on {hits} of {runs}, "
        "so their order is mostly chance. Read the map by region, or use {needed} runs."
    )
    hits = round(_highest_risk(result) * result.runs)
    return message.format(hits=number(hits), runs=number(result.runs), needed=number(needed))


def _highest_risk(result: Ranked) -> float:
    """Among the farms that do not start every run."""
    risk = result.farms[result.risk_column][result.farms["index_runs"] < result.runs]
    return float(risk.max()) if len(risk) else 0
