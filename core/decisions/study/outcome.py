"""Pena's study: the models side by side, and risk against each measure, month by month."""

from __future__ import annotations

import datetime
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from ...arrays import Integers
from ...clean_network import Network
from ...engine.models import MODELS
from ...errors import InputError
from ...language import tr
from ...outcome import Outcome, stacked
from ...progress import Progress
from ...simulation.results.result import Result
from ...text import day_first, number
from ...trade.measures.catalogue import MEASURES
from ...trade.measures.outcome import Measures, NetworkSettings, measure_network
from .period import PENA_MEASURES, StudiedDates, correlate, risk_column, simulate_models
from .settings import StudySettings

MONTH_DAYS = 28
QUIET_DAYS = 3  # the data may begin or end with so many without trade: a weekend and a holiday

Dates = tuple[datetime.date, datetime.date]


@dataclass(frozen=True, eq=False)
class Study(StudiedDates, Outcome):
    """The period between the settings' dates, with each model's result, and the months."""

    settings: StudySettings
    network: Network
    results: Mapping[str, Result]
    measures: Measures
    by_month: Mapping[datetime.date, StudiedDates]  # by its first day
    months_left_out: Sequence[str]  # each with its reason, translated

    @property
    def months(self) -> pd.DataFrame:
        """`start`, and then the curves of every model in that month."""
        return self._monthly(lambda month: month.curves)

    @property
    def monthly_correlations(self) -> pd.DataFrame:
        """`start, model, measure, spearman`."""
        return self._monthly(lambda month: month.correlations)

    def _monthly(self, table_of: Callable[[StudiedDates], pd.DataFrame]) -> pd.DataFrame:
        tables = {start.isoformat(): table_of(month) for start, month in self.by_month.items()}
        return stacked(tables, "start") if tables else pd.DataFrame()

    def tables(self) -> dict[str, pd.DataFrame]:
        risks = {
            f"{column}_{model.replace('-', '_')}": result.farms[column]
            for model, result in self.results.items()
            for column in [risk_column(result, self.settings)]
        }
        monthly = {"months": self.months, "monthly_correlations": self.monthly_correlations}
        components = [(h.name, h.component, len(h.farms)) for h in self.highlights]
        return {
            "correlations": self.correlations,
            "models": self.curves,
            **(monthly if self.by_month else {}),
            "measures": self.measures.farms.assign(**risks),
            "highlights": pd.DataFrame(components, columns=["highlight", "component", "farms"]),
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        found = [*self._best_measures(), *self._models(), *self.measures.findings()]
        return [*found, *self.network.quality.summary]

    def _best_measures(self) -> Iterator[str]:
        ranking = self.ranking()
        if ranking.empty:
            return
        best, of_five = ranking.index[0], ranking.index[ranking.index.isin(PENA_MEASURES)]
        line = tr(
            "The measure that follows the risk best in {model}: {measure}, "
            "with a rank correlation of {correlation}."
        )
        model = tr(MODELS[str(self.settings.model)].label)
        yield line.format(model=model, **_wording(ranking, best))
        if best not in PENA_MEASURES and set(PENA_MEASURES) <= set(self.measures.names):
            line = tr("The best of the five measures in Pena's study: {measure}, {correlation}.")
            yield from (line.format(**_wording(ranking, name)) for name in of_five[:1])
        firsts = Counter(name for it in self.by_month.values() for name in it.ranking().index[:1])
        for name, count in firsts.most_common(1):
            line = tr("Months in which {measure} is the best: {count} of {months}.")
            yield line.format(
                measure=tr(MEASURES[name].label), count=count, months=len(self.by_month)
            )

    def _models(self) -> Iterator[str]:
        line = tr("{model}: {farms} farms infected on the last day, on average over {runs} runs.")
        for model, result in self.results.items():
            yield line.format(
                model=tr(MODELS[model].label),
                farms=number(result.curves["farms_mean"].iloc[-1]),
                runs=number(result.runs),
            )
        start, end = day_first(self.network.start), day_first(self.network.end)
        line = tr("The models from {start} to {end}, seed {seed}.")
        yield line.format(start=start, end=end, seed=self.settings.seed)

    def warnings(self) -> list[str]:
        common = self.measures.warnings()
        of_models = [
            f"{tr(MODELS[model].label)}: {line}"
            for model, result in self.results.items()
            for line in result.warnings()
            if line not in common
        ]
        return [*super().warnings(), *common, *of_models, *self.months_left_out]

    def digests(self) -> Mapping[str, str]:
        return self.result.digests()


def _wording(ranking: pd.Series, name: str) -> dict[str, str]:
    return {"measure": tr(MEASURES[name].label), "correlation": number(round(ranking[name], 2))}


def month_windows(ordinals: Integers) -> list[Dates]:
    """The first 28 days of each month that GTAs on these dates, in order, fall in and cover."""
    dates = map(datetime.date.fromordinal, np.unique(ordinals).tolist())
    starts = sorted({date.replace(day=1) for date in dates if date.day <= MONTH_DAYS})
    windows = [(start, start + datetime.timedelta(MONTH_DAYS - 1)) for start in starts]
    return [
        (start, end)
        for start, end in windows
        if ordinals[0] - QUIET_DAYS <= start.toordinal()
        and end.toordinal() <= ordinals[-1] + QUIET_DAYS
    ]


def study_network(
    network: Network,
    settings: StudySettings,
    months: Sequence[Dates],
    cut: Callable[[Dates, Progress], Network],
    progress: Progress,
) -> Study:
    """Study the network's own dates, and then the networks that `cut` gives for the months."""
    settings = settings.seeded().with_models_for(network)
    results, measures = _examine(network, settings, progress.one_of(0, len(months) + 1))
    own = correlate(results, measures, settings)
    by_month, left_out = {}, []
    for turn, dates in enumerate(months, 1):
        part = progress.one_of(turn, len(months) + 1)
        if dates == (network.start, network.end):
            by_month[network.start] = own
            continue
        try:
            examined = _examine(cut(dates, part.part(0, 0)), settings, part)
        except InputError as error:
            line = tr("The month from {start} is left out. {reason}")
            left_out.append(line.format(start=day_first(dates[0]), reason=error))
        else:
            by_month[dates[0]] = correlate(*examined, settings)
    progress.advance(1)
    return Study(
        **vars(own),
        settings=settings.replace(start=network.start, end=network.end, measure=measures.names),
        network=network,
        results=results,
        measures=measures,
        by_month=by_month,
        months_left_out=left_out,
    )


def _examine(
    network: Network, settings: StudySettings, progress: Progress
) -> tuple[dict[str, Result], Measures]:
    results = simulate_models(network, settings, progress.part(0, 0.7))
    chosen = settings.as_type(NetworkSettings)
    return results, measure_network(network, chosen, progress.part(0.7, 1))
