"""From a clean network and settings to a result."""

from __future__ import annotations

from functools import partial, reduce
from typing import Callable

from ..clean_network import Network
from ..progress import Progress
from .index_cases import IndexCases
from .plan import Plan
from .results.history import History, WithHistory
from .results.record import Record
from .results.result import Result
from .runs import observe
from .settings import Settings


def simulate_network(
    network: Network,
    settings: Settings,
    progress: Progress | None = None,
    *,
    keep_runs: bool = False,
    cases: IndexCases | None = None,
    on_history: Callable[[History], None] | None = None,
) -> Result:
    """Simulate the runs that the settings, or else `cases`, describe.

    `keep_runs` fills the result's `per_run`. `on_history` receives each batch's, in order.
    """
    progress = progress or Progress()
    plan = Plan(network, settings, progress.part(0, 0))
    cases = cases or plan.index_cases(network)
    make_record = partial(Record, plan, cases, keep_runs)
    if on_history is None:
        records = observe(plan, cases, make_record, progress)
    else:
        batches = observe(plan, cases, partial(WithHistory, make_record), progress)
        records = (batch.hand_over(on_history) for batch in batches)
    return Result(network, plan, cases.runs, reduce(Record.merge, records))
