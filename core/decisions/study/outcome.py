"""The TerraView plug-in's study: the models side by side, and risk against each measure."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
import pandas as pd

from ...arrays import Integers
from ...engine.models import MODELS
from ...errors import InputError
from ...language import tr
from ...network import Network
from ...outcome import Outcome, stacked
from ...progress import Progress
from ...simulation.requirements import check_data
from ...simulation.results.result import Result
from ...simulation.simulate import simulate_network
from ...statistics import spearman
from ...text import number
from ...trade.graph import Numbers
from ...trade.measures.catalogue import MEASURES
from ...trade.measures.highlights import Highlight, highlights
from ...trade.measures.outcome import Measures, NetworkSettings, measure_network
from .settings import StudySettings

MONTH_DAYS = 28


@dataclass(frozen=True, eq=False)
class Study(Outcome):
    """`results` are by model. `months` holds their curves from each month's `start`."""

    settings: StudySettings
    network: Network
    results: Mapping[str, Result]
    measures: Measures
    highlights: list[Highlight]
    months: pd.DataFrame
    months_left_out: Sequence[str]  # each with its reason, translated

    @property
    def result(self) -> Result:
        """That of the model whose risk is mapped, and set against the measures."""
        return self.results[str(self.settings.model)]

    @cached_property
    def curves(self) -> pd.DataFrame:
        """Every model's curves, one below the other."""
        return _curves(self.results)

    @cached_property
    def traders(self) -> Numbers:
        """The farms that the correlations cover: the idle ones would agree with any measure."""
        trades = self.network.movements.trades()
        return np.union1d(trades.origin, trades.destination).astype(np.int64)

    @cached_property
    def correlations(self) -> pd.DataFrame:
        """`model, measure, spearman`, each model's best measure first."""
        names = [name for name in self.measures.names if name != "component"]
        measured, rows = self.measures.farms.iloc[self.traders], []
        for model, result in self.results.items():
            risk = result.farms[result.risk_column].iloc[self.traders]
            found = [(model, name, spearman(measured[name], risk)) for name in names]
            rows += sorted(found, key=lambda row: np.nan_to_num(-row[2], nan=2))
        return pd.DataFrame(rows, columns=["model", "measure", "spearman"])

    def tables(self) -> dict[str, pd.DataFrame]:
        risks = {
            f"{result.risk_column}_{model.replace('-', '_')}": result.farms[result.risk_column]
            for model, result in self.results.items()
        }
        components = [(h.name, h.component, len(h.farms)) for h in self.highlights]
        return {
            "correlations": self.correlations,
            "models": self.curves,
            **({"months": self.months} if len(self.months) else {}),
            "measures": self.measures.farms.assign(**risks),
            "highlights": pd.DataFrame(components, columns=["highlight", "component", "farms"]),
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        return [*self._findings(), *self.measures.findings(), *self.network.quality.summary]

    def _findings(self) -> Iterator[str]:
        yield tr("The models from {start} to {end}, seed {seed}.").format(
            start=self.network.start, end=self.network.end, seed=self.settings.seed
        )
        for model, result in self.results.items():
            line = tr(
                "{model}: {farms} farms infected on the last day, on average over {runs} runs."
            )
            yield line.format(
                model=tr(MODELS[model].label),
                farms=number(result.curves["farms_mean"].iloc[-1]),
                runs=number(result.runs),
            )
        best = self.correlations[self.correlations["model"] == self.settings.model].dropna()
        for model, name, correlation in best.head(1).to_numpy():
            yield tr(
                "The measure that follows the risk best in {model}: {measure}, "
                "with a rank correlation of {correlation}."
            ).format(
                model=tr(MODELS[model].label),
                measure=tr(MEASURES[name].label),
                correlation=number(round(correlation, 2)),
            )

    def warnings(self) -> list[str]:
        common = self.measures.warnings()
        of_models = [
            f"{tr(MODELS[model].label)}: {line}"
            for model, result in self.results.items()
            for line in result.warnings()
            if line not in common
        ]
        return [*common, *of_models, *self.months_left_out]

    def digests(self) -> Mapping[str, str]:
        return self.result.digests()


Window = tuple[datetime.date, datetime.date]


def month_windows(ordinals: Integers) -> list[Window]:
    """The first 28 days of each month that GTAs on these dates, in order, fall in and cover.

    The data may begin or end with a few days without trade, such as a weekend and a holiday.
    """
    quiet = 3
    dates = map(datetime.date.fromordinal, np.unique(ordinals).tolist())
    starts = sorted({date.replace(day=1) for date in dates if date.day <= MONTH_DAYS})
    windows = [(start, start + datetime.timedelta(MONTH_DAYS - 1)) for start in starts]
    return [
        (start, end)
        for start, end in windows
        if ordinals[0] - quiet <= start.toordinal() and end.toordinal() <= ordinals[-1] + quiet
    ]


def study_network(
    network: Network,
    settings: StudySettings,
    months: Sequence[Window],
    cut: Callable[[Window, Progress], Network],
    progress: Progress,
) -> Study:
    """Study the network's own dates, and then the networks that `cut` gives for the months."""
    settings = settings.seeded().with_models_for(network)
    shares = np.linspace(0, 1, len(months) + 3).tolist()
    parts = (progress.part(low, high) for low, high in zip(shares, shares[1:]))
    results = _simulate_each(network, settings, next(parts))
    measures = measure_network(network, settings.as_type(NetworkSettings), next(parts))
    curves, left_out = [], []
    for month, part in zip(months, parts):
        try:
            of_month = _curves(_simulate_each(cut(month, part.part(0, 0)), settings, part))
        except InputError as error:
            line = tr("The month from {start} is left out. {reason}")
            left_out.append(line.format(start=month[0], reason=error))
        else:
            of_month.insert(0, "start", month[0].isoformat())
            curves.append(of_month)
    main = results[str(settings.model)]
    return Study(
        settings.replace(start=network.start, end=network.end, measure=measures.names),
        network,
        results,
        measures,
        highlights(network, main.farms[main.risk_column], measures.farms.get("component")),
        pd.concat(curves, ignore_index=True) if curves else pd.DataFrame(),
        left_out,
    )


def _simulate_each(
    network: Network, settings: StudySettings, progress: Progress
) -> dict[str, Result]:
    count = len(settings.models)
    each = {model: settings.of_model(model) for model in settings.models}
    for model, own in each.items():
        check_data(own, model, network)
    return {
        model: simulate_network(network, own, progress.one_of(turn, count))
        for turn, (model, own) in enumerate(each.items())
    }


def _curves(results: Mapping[str, Result]) -> pd.DataFrame:
    return stacked({model: result.curves for model, result in results.items()}, "model")
