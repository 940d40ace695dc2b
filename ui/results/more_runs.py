"""Asking a question again with more runs, on the network that its outcome already holds."""

from __future__ import annotations

import math
from typing import Any, Callable

from ...core.decisions.sentinels.outcome import Sentinels, find_sentinels
from ...core.decisions.source.outcome import Source, find_source
from ...core.outcome import Outcome
from ...core.progress import Progress
from ...core.simulation.results.result import Result
from ...core.simulation.settings import MOST_RUNS
from ...core.simulation.simulate import simulate_network

_QUESTIONS: dict[type, Callable[..., Outcome]] = {
    Result: simulate_network,
    Sentinels: find_sentinels,
    Source: find_source,
}


def can_run_again(outcome: Outcome | None, runs: int) -> bool:
    """Whether the panel can offer so many runs."""
    return type(outcome) in _QUESTIONS and 0 < runs <= MOST_RUNS


def run_again(outcome: Any, runs: int, progress: Progress) -> Outcome:
    """The same question, with the same settings and seed, and at least so many runs."""
    settings = outcome.settings
    if each := settings.runs_per_farm:
        settings = settings.replace(runs_per_farm=math.ceil(each * runs / outcome.runs))
    else:
        settings = settings.replace(runs=runs)
    return _QUESTIONS[type(outcome)](outcome.network, settings, progress)
