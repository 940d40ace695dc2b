"""What the simulation says of an outbreak under way."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from ...compare.paired_runs import PairedRuns


@dataclass(frozen=True, eq=False)
class Forecast:
    """Tables of farms are indexed by the farms' numbers. Lines of text are translated."""

    farms: pd.DataFrame  # id, infected_now, confirmed: every farm but the foci
    curve: pd.DataFrame  # day, date, mean, p05, p25, p50, p75, p95: foci confirmed since today
    unfound: pd.Series  # mean, p05, p25, p50, p75, p95: farms infected today and not yet found
    fit: pd.DataFrame  # setting, low, high, p05, p50, p95; no rows if nothing is uncertain
    sources: pd.DataFrame  # id, probability, probability_se, cumulative, date: likeliest first
    unvisited: tuple[int, ...] = ()  # contacts that count as traced, with no visit on record
    outlook: tuple[str, ...] = ()  # the forecast in a few sentences
    transmission: tuple[str, ...] = ()  # what the foci say about it
    basis: tuple[str, ...] = ()  # the runs, the disease, and the dates of synthetic GTAs
    warnings: tuple[str, ...] = ()  # the outbreak does not fit the model, or the runs are too few
    comparison: PairedRuns | None = None  # of the responses, counted from tomorrow
    curves: Mapping[str, pd.DataFrame] = field(default_factory=dict)  # `curve`, by response
    verdict: tuple[str, ...] = ()  # on the responses; the last line is the verdict itself
