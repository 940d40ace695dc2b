"""A simulation's result in a few sentences."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import pandas as pd

from ...clean_network import Network
from ...engine.models import MODELS
from ...language import tr, tr_later
from ...text import farm_label, number, percent
from ..settings import Settings

FARMS_NAMED = 3
STANDARD_ERRORS = 3  # that a rank correlation must pass, to be more than chance
VALUE_LABELS = {
    "probability": tr_later("the probability of infection"),
    "beta": tr_later("the transmission rate within herds"),
    "phi": tr_later("the strength of local spread"),
    "alpha": tr_later("the decay of local spread with distance"),
    "background": tr_later("infection from outside"),
}


def findings(
    settings: Settings, network: Network, runs: int, tables: Mapping[str, pd.DataFrame], risk: str
) -> Iterator[str]:
    """What was run, how large the outbreaks were, and what control did."""
    outcomes = tables["outcomes"].set_index("measure")
    yield tr("{model}: {runs} runs from {start} to {end}, seed {seed}.").format(
        model=tr(MODELS[str(settings.model)].label),
        runs=number(runs),
        start=network.start,
        end=network.end,
        seed=settings.seed,
    )
    size = outcomes.loc["farms_infected"]
    yield tr(
        "Farms ever infected: {mean} on average; from {p05} to {p95} in 90% of the runs."
    ).format(
        mean=number(size["mean"]), p05=number(round(size["p05"])), p95=number(round(size["p95"]))
    )
    farms, highest = network.farms, tables["farms"][risk].nlargest(FARMS_NAMED)
    named = "; ".join(
        f"{farm_label(farms.id[farm], farms.name[farm])} ({percent(chance)})"
        for farm, chance in highest[highest > 0].items()
    )
    if named:
        yield tr("Most at risk: {farms}.").format(farms=named)
    if settings.controls:
        yield tr(
            "On average: {farms_detected} farms detected, {farms_culled} culled and "
            "{farms_vaccinated} vaccinated; {movements_blocked} GTAs blocked; {outbreak_days} days "
            "of outbreak."
        ).format_map({name: number(mean) for name, mean in outcomes["mean"].items()})
    if settings.cost:
        yield tr("Cost: {mean} on average; from {p05} to {p95} in 90% of the runs.").format_map(
            {name: number(cost) for name, cost in outcomes.loc["cost"].items()}
        )
    if "sensitivity" in tables:
        yield _most_telling(tables["sensitivity"].set_index("setting")["spearman"].fillna(0), runs)


def _most_telling(correlations: pd.Series, runs: int) -> str:
    name = correlations.abs().idxmax()
    if abs(correlations[name]) * (runs - 1) ** 0.5 < STANDARD_ERRORS:
        return tr("These runs do not show that any uncertain value changes the outbreak's size.")
    message = tr(
        "Of the uncertain values, the outbreak's size follows {value} most closely "
        "(rank correlation {spearman})."
    )
    return message.format(
        value=tr(VALUE_LABELS[name]), spearman=number(round(correlations[name], 2))
    )
