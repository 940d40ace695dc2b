"""What a reader looks for first: a few figures."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.language import tr
from ...core.outcome import Outcome
from ...core.simulation.results.result import Result
from ...core.text import number, percent
from .markup import Html, tag


def headlines(outcome: Outcome) -> Iterator[Html]:
    """A simulation in four figures."""
    if not isinstance(outcome, Result):
        return
    size = outcome.outcomes.set_index("measure").loc["farms_infected"]
    sizes, index_farms = outcome.sizes, len(set(outcome.settings.index_farm)) or 1
    spreading = sizes["runs"][sizes["farms"] > index_farms].sum() / outcome.runs
    figures = [
        (percent(spreading), tr("of the outbreaks reach another farm")),
        (number(size["mean"]), tr("farms infected, on average")),
        (number(size["p95"]), tr("farms or fewer, in 95% of the runs")),
        (number(sizes["farms"].max()), tr("farms in the worst run")),
    ]
    yield tag(
        "div", *(tag("p", tag("b", value), words) for value, words in figures), kind="headlines"
    )
