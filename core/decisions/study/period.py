"""One period of a study: each model's runs, and their risk set against the network's measures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...clean_network import Network
from ...outcome import stacked
from ...progress import Progress
from ...simulation.plan import fitted
from ...simulation.results.result import Result
from ...simulation.simulate import simulate_network
from ...statistics import spearman
from ...trade.graph import Trades
from ...trade.measures.highlights import Highlight, highlights
from ...trade.measures.outcome import Measures
from .settings import StudySettings

PENA_MEASURES = (
    "gtas_in",
    "animals_in",
    "betweenness",
    "static_neighbourhood",
    "dynamic_neighbourhood",
)
"""The five measures that Pena's dissertation sets against vulnerability."""


@dataclass(frozen=True, eq=False)
class StudiedDates:
    """What a study finds between two dates: its own, or the first 28 days of a month."""

    result: Result  # of the model whose risk is mapped and highlighted
    risk_column: str  # the column of that result's farms that is taken as the risk
    curves: pd.DataFrame  # every model's, one below the other
    traders: pd.DataFrame  # the measures and that `risk`, of the farms that trade
    correlations: pd.DataFrame  # `model, measure, spearman`, each model's best measure first
    highlights: list[Highlight]

    def ranking(self) -> pd.Series:
        """The correlation of each measure with the risk in `result`, the best first."""
        rows = self.correlations[self.correlations["model"] == self.result.settings.model]
        return rows.set_index("measure")["spearman"].dropna()


def simulate_models(
    network: Network, settings: StudySettings, progress: Progress
) -> dict[str, Result]:
    """The result of each of the settings' models."""
    each = {model: settings.of_model(model) for model in settings.models}
    for own in each.values():
        fitted(own, network)
    return {
        model: simulate_network(network, own, progress.one_of(turn, len(each)))
        for turn, (model, own) in enumerate(each.items())
    }


def risk_column(result: Result, settings: StudySettings) -> str:
    """The column of a result's farms that the study takes as the risk."""
    return "vulnerability" if settings.last_day_risk else result.risk_column


def correlate(
    results: Mapping[str, Result], measures: Measures, settings: StudySettings
) -> StudiedDates:
    """Set the risks against the measures. Idle farms, which agree with any, are left out."""
    network, main = measures.network, results[str(settings.model)]
    trading = Trades.of(network).traders()
    traders = measures.farms.iloc[trading]
    names, rows = [name for name in measures.names if name != "component"], []
    for model, result in results.items():
        risk = result.farms[risk_column(result, settings)].iloc[trading]
        found = [(model, name, spearman(traders[name], risk)) for name in names]
        rows += sorted(found, key=lambda row: np.nan_to_num(-row[2], nan=2))
    column = risk_column(main, settings)
    return StudiedDates(
        main,
        column,
        stacked({model: result.curves for model, result in results.items()}, "model"),
        traders.assign(risk=main.farms[column].iloc[trading]),
        pd.DataFrame(rows, columns=["model", "measure", "spearman"]),
        highlights(network, main.farms[column], measures.farms.get("component")),
    )
