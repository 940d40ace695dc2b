"""A simulation's result in a few sentences."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine.models import MODELS
from ...language import tr
from ...text import number, percent

if TYPE_CHECKING:
    from .result import Result

FARMS_NAMED = 3


def findings(result: Result) -> Iterator[str]:
    """What was run, how large the outbreaks were, and what control did."""
    settings, outcomes = result.settings, result.outcomes.set_index("measure")
    yield tr("{model}: {runs} runs from {start} to {end}, seed {seed}.").format(
        model=tr(MODELS[str(settings.model)].label),
        runs=number(result.runs),
        start=settings.start,
        end=settings.end,
        seed=settings.seed,
    )
    size = outcomes.loc["farms_infected"]
    yield tr(
        "Farms ever infected: {mean} on average; from {p05} to {p95} in 90% of the runs."
    ).format(
        mean=number(size["mean"]), p05=number(round(size["p05"])), p95=number(round(size["p95"]))
    )
    highest = result.farms.nlargest(FARMS_NAMED, result.risk_column)
    risks = zip(highest["id"], highest[result.risk_column])
    named = "; ".join(f"{code} ({percent(risk)})" for code, risk in risks if risk > 0)
    if named:
        yield tr("Most at risk: {farms}.").format(farms=named)
    if settings.controls:
        yield tr(
            "On average: {farms_detected} farms detected, {farms_culled} culled and "
            "{farms_vaccinated} vaccinated; {movements_blocked} GTAs blocked; {outbreak_days} days "
            "of outbreak."
        ).format(**{name: number(mean) for name, mean in outcomes["mean"].items()})
