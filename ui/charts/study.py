"""Charts of a study: the models side by side, and risk against the network's measures."""

from __future__ import annotations

import datetime
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.decisions.study.outcome import Study
from ...core.engine.models import MODELS
from ...core.language import tr
from ...core.text import number
from ...core.trade.measures.catalogue import MEASURES
from .chart import Chart
from .graphs import component_graphs, network_graph
from .look import BLUE, GREY, INK, colour, day_axis, numbers, percent, risk_label

_COLUMNS = 4
_MOST_DOTS = 20_000
# Greenwood and Reed-Frost often coincide, and a dashed line lets the other show through.
_DASHED = ("reed-frost", "head-count")


def study_charts(study: Study) -> list[Chart]:
    """The models, the months, the measures, the network and its highlighted components."""
    caption = tr("The mean over the runs.")
    charts = [Chart("models", tr("The models side by side"), partial(_models, study), caption)]
    titles = {
        "farms": tr("Infected farms, from the start of each month"),
        "animals": tr("Infected animals, from the start of each month"),
    }
    for count in _counts(study.months):
        draw = partial(_months, study.months, count)
        size = _grid_size(study.months["start"].nunique())
        charts.append(Chart(f"months_{count}", titles[count], draw, caption, size))
    ranked = study.correlations[study.correlations["model"] == study.settings.model].dropna()
    if len(ranked):
        caption = tr(
            "Spearman's rank correlation (ρ), over the {farms} farms that trade between the "
            "dates. At 1, the measure would order them exactly as the risk does."
        ).format(farms=number(len(study.traders)))
        title, draw = tr("How well each measure follows the risk"), partial(_ranks, study, ranked)
        charts.append(Chart("correlations", title, draw, caption, (7.5, 1.6 + 0.28 * len(ranked))))
        title = tr("Each measure against the risk: {model}").format(
            model=tr(MODELS[str(study.settings.model)].label)
        )
        draw = partial(_scatters, study, ranked)
        charts.append(Chart("measures", title, draw, caption, _grid_size(len(ranked))))
    if study.highlights:
        charts.append(network_graph(study.network, study.highlights))
    return charts + component_graphs(study.result, study.highlights)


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


def _months(months: pd.DataFrame, count: str, figure: Figure) -> None:
    grid = _grid(figure, months["start"].nunique(), tr("Day"), _count_label(count))
    for axes, (start, curves) in zip(grid, months.groupby("start")):
        _lines(axes, curves, count)
        axes.set(title=f"{datetime.date.fromisoformat(start):%m/%Y}", xticks=[0, 7, 14, 21, 27])
    grid[0].set_ylim(0, None)
    grid[0].legend()


def _ranks(study: Study, ranked: pd.DataFrame, figure: Figure) -> None:
    axes = figure.subplots()
    names = ranked["measure"].tolist()
    thickness = 0.8 / len(study.results)
    for turn, (model, rows) in enumerate(study.correlations.groupby("model", sort=False)):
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


def _scatters(study: Study, ranked: pd.DataFrame, figure: Figure) -> None:
    column = study.result.risk_column
    grid = _grid(figure, len(ranked), tr("Value of the measure (logarithmic)"), risk_label(column))
    risk = study.result.farms[column].to_numpy()
    # Too many dots only hide each other: thin them evenly along the ranking, keeping its top.
    farms = study.traders[np.argsort(-risk[study.traders], kind="stable")]
    farms = np.union1d(farms[: _MOST_DOTS // 2], farms[:: -(-2 * len(farms) // _MOST_DOTS)])
    for axes, (_, name, correlation) in zip(grid, ranked.to_numpy()):
        values = study.measures.farms[name].to_numpy()[farms]
        axes.plot(values, risk[farms], "o", ms=2.6, mew=0, alpha=0.45, color=BLUE, rasterized=True)
        axes.set_title(f"{tr(MEASURES[name].label)}\nρ = {number(round(correlation, 2))}")
        # A few auctions dwarf every farm, and many farms have 0.
        axes.set_xscale("symlog", linthresh=1, linscale=0.4)
        powers = 10 ** np.arange(len(str(int(values.max()))))
        axes.set_xticks([0, *(powers if len(powers) < 4 else powers[1:][:: -(len(powers) // 2)])])
        numbers(axes.xaxis)
        percent(axes.yaxis)
