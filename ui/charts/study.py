"""Charts of a study: the models side by side, and risk against the network's measures."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.decisions.study.outcome import Study
from ...core.decisions.study.period import PENA_MEASURES, StudiedDates
from ...core.engine.models import MODELS
from ...core.language import tr
from ...core.text import number
from ...core.trade.measures.catalogue import MEASURES
from .chart import Chart, stored_as
from .graphs import component_graphs, network_graph
from .look import BLUE, GREY, INK, colour, day_axis, numbers, percent, risk_label

_COLUMNS = 4
_MOST_DOTS = 20_000
# Greenwood and Reed-Frost often coincide, and a dashed line lets the other show through.
_DASHED = ("reed-frost", "head-count")


def study_charts(study: Study) -> list[Chart]:
    """The models, the measures, the network and its components; then these for each month."""
    caption = tr("The mean over the runs.")
    charts = [Chart("models", tr("The models side by side"), partial(_models, study), caption)]
    titles = {
        "farms": tr("Infected farms, from the start of each month"),
        "animals": tr("Infected animals, from the start of each month"),
    }
    for count in _counts(study.months):
        draw, size = partial(_months, study.months, count), _grid_size(len(study.by_month))
        charts.append(Chart(f"months_{count}", titles[count], draw, caption, size))
    charts += [*_measure_charts(study), *_graphs(study)]
    if all(month.result is study.result for month in study.by_month.values()):
        return charts  # the only month is the period just drawn
    charts += _monthly_scatters(study)
    for start, month in study.by_month.items():
        charts += [
            replace(
                it, name=f"{it.name}_{start:%Y_%m}", title=f"{start:%m/%Y}: {it.title}", annex=True
            )
            for it in _graphs(month)
        ]
    return charts


def _measure_charts(study: Study) -> Iterator[Chart]:
    ranking = study.ranking()
    if ranking.empty:
        return
    caption = tr(
        "Spearman's rank correlation (ρ), over the {farms} farms that trade between the "
        "dates. At 1, the measure would order them exactly as the risk does."
    ).format(farms=number(len(study.traders)))
    title, draw = (
        tr("How well each measure follows the risk"),
        partial(_ranks, study.correlations, ranking.index.tolist()),
    )
    yield Chart("correlations", title, draw, caption, (7.5, 1.6 + 0.28 * len(ranking)))
    title = tr("Each measure against the risk: {model}").format(model=_model_label(study))
    panels = [(tr(MEASURES[name].label), study, name) for name in ranking.index]
    draw = partial(_scatters, panels, tr("Value of the measure (logarithmic)"))
    yield Chart("measures", title, draw, caption, _grid_size(len(panels)))


def _monthly_scatters(study: Study) -> Iterator[Chart]:
    """A chart for each of Pena's measures that was taken, and for the best one."""
    caption = tr("Each dot is a farm that trades in the month; ρ is Spearman's rank correlation.")
    taken = [name for name in PENA_MEASURES if name in study.measures.names]
    for name in dict.fromkeys([*taken, *study.ranking().index[:1]]):
        label = tr(MEASURES[name].label)
        title = tr("{measure} against the risk, month by month: {model}")
        title = title.format(measure=label, model=_model_label(study))
        panels = [
            (f"{start:%m/%Y}", month, name)
            for start, month in study.by_month.items()
            if len(month.traders)
        ]
        draw = partial(_scatters, panels, tr("{measure} (logarithmic)").format(measure=label))
        if panels:
            yield Chart(f"months_{name}", title, draw, caption, _grid_size(len(panels)))


def _graphs(period: StudiedDates) -> list[Chart]:
    if not period.highlights:
        return []
    whole = network_graph(period.result.network, period.highlights)
    return [whole, *component_graphs(period.result, period.highlights, period.risk_column)]


def _model_label(study: Study) -> str:
    return tr(MODELS[str(study.settings.model)].label)


def _counts(curves: pd.DataFrame) -> list[str]:
    return [count for count in ("farms", "animals") if f"{count}_mean" in curves]


def _count_label(count: str) -> str:
    return tr("Infected farms") if count == "farms" else tr("Infected animals")


def _colour_of(model: str) -> str:
    return colour(["greenwood", "reed-frost", "farm", "head-count", *MODELS].index(model))


def _lines(axes: Axes, curves: pd.DataFrame, count: str) -> None:
    for model, curve in curves.dropna(subset=[f"{count}_mean"]).groupby("model", sort=False):
        axes.plot(
            curve["day"].to_numpy(),
            curve[f"{count}_mean"].to_numpy(),
            color=_colour_of(model),
            linewidth=1.8,
            linestyle="--" if model in _DASHED else "-",
            label=tr(MODELS[model].label),
        )
    numbers(axes.yaxis)


def _models(study: Study, figure: Figure) -> None:
    counts = _counts(study.curves)
    for axes, count in zip(figure.subplots(1, len(counts), squeeze=False)[0], counts):
        _lines(axes, study.curves, count)
        axes.set(ylabel=_count_label(count), ylim=(0, None))
        day_axis(axes, study.network)
        axes.legend()


def _grid_size(panels: int) -> tuple[float, float]:
    return 9, max(4, 1 + 1.75 * -(-panels // _COLUMNS))


def _grid(figure: Figure, panels: int, across: str, up: str) -> list[Axes]:
    """Small charts that share their vertical scale."""
    columns = min(panels, _COLUMNS)
    grid = list(figure.subplots(-(-panels // columns), columns, sharey=True, squeeze=False).flat)
    for spare in grid[panels:]:
        spare.remove()
    figure.supxlabel(across, fontsize=9, color=INK)
    figure.supylabel(up, fontsize=9, color=INK)
    return grid[:panels]


@stored_as("study_months")
def _months(months: pd.DataFrame, count: str, figure: Figure) -> None:
    grid = _grid(figure, months["start"].nunique(), tr("Day"), _count_label(count))
    for axes, (start, curves) in zip(grid, months.groupby("start")):
        _lines(axes, curves, count)
        axes.set(title=f"{datetime.date.fromisoformat(start):%m/%Y}", xticks=[0, 7, 14, 21, 27])
    grid[0].set_ylim(0, None)
    grid[0].legend()


@stored_as("study_correlations")
def _ranks(correlations: pd.DataFrame, names: list[str], figure: Figure) -> None:
    axes = figure.subplots()
    thickness = 0.8 / correlations["model"].nunique()
    for turn, (model, rows) in enumerate(correlations.groupby("model", sort=False)):
        values = rows.set_index("measure")["spearman"].reindex(names).to_numpy()
        positions = np.arange(len(names)) - 0.4 + (turn + 0.5) * thickness
        axes.barh(
            positions, values, thickness, color=_colour_of(model), label=tr(MODELS[model].label)
        )
    axes.set_yticks(range(len(names)), [tr(MEASURES[name].label) for name in names])
    axes.axvline(0, color=GREY, linewidth=0.8)
    axes.set(xlabel=tr("Rank correlation with the risk (ρ)"), ylim=(len(names) - 0.4, -0.6))
    axes.set_xlim(right=1)
    axes.grid(axis="x")
    numbers(axes.xaxis)
    axes.legend(loc="lower right")


def _scatters(panels: Sequence[tuple[str, StudiedDates, str]], across: str, figure: Figure) -> None:
    """Each panel has a title, a period and the measure to set against its risk."""
    grid = _grid(figure, len(panels), across, risk_label(panels[0][1].risk_column))
    for axes, (title, period, name) in zip(grid, panels):
        # Too many dots only hide each other: thin them evenly along the ranking, keeping its top.
        farms = np.argsort(-period.traders["risk"].to_numpy(), kind="stable")
        farms = np.union1d(farms[: _MOST_DOTS // 2], farms[:: -(-2 * len(farms) // _MOST_DOTS)])
        values, risk = period.traders[[name, "risk"]].to_numpy()[farms].T
        axes.plot(values, risk, "o", ms=2.6, mew=0, alpha=0.45, color=BLUE, rasterized=True)
        correlation = period.ranking().get(name)
        axes.set_title(
            title if correlation is None else f"{title}\nρ = {number(round(correlation, 2))}"
        )
        # A few auctions dwarf every farm, and many farms have 0.
        axes.set_xscale("symlog", linthresh=1, linscale=0.4)
        powers = 10 ** np.arange(len(str(int(values.max()))))
        axes.set_xticks([0, *(powers if len(powers) < 4 else powers[1:][:: -(len(powers) // 2)])])
        numbers(axes.xaxis)
        percent(axes.yaxis)
