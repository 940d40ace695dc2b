"""Charts of a comparison: overlaid curves, what each scenario costs, sizes, and differences."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...core.decisions.compare.comparison import Comparison
from ...core.language import tr
from ...core.simulation.outcomes import BY_SPECIES
from .chart import Chart, stored_as
from .look import (
    INK,
    colour,
    is_narrow,
    logarithmic,
    numbers,
    percent,
    window_of,
)
from .series import curves, labelled, means, panels, series_legend, series_line, size_for

# What a director weighs: the farms spared, against the price.
_WEIGHED = (
    "farms_infected",
    "animals_culled",
    "animals_vaccinated",
    "outbreak_days",
    "farm_days_restricted",
    "cost",
)
_WITHOUT_HERDS = {"animals_culled": "farms_culled", "animals_vaccinated": "farms_vaccinated"}


def comparison_charts(comparison: Comparison) -> list[Chart]:
    """The curves, the means, the sizes and the differences."""
    results, table = comparison.results, comparison.comparison
    daily = {name: result.curves["farms_mean"].tolist() for name, result in results.items()}
    totals = [it for it in _counted(table) if not _is_of_a_species(it)]
    counted = labelled(table, sorted(totals, key=lambda it: it not in _WEIGHED))
    differences = counted[counted["series"] != comparison.names[0]]
    return [
        Chart(
            "curves",
            tr("Epidemic curves"),
            partial(curves, daily, window_of(comparison.baseline.network), tr("Infected farms")),
            tr("The mean of the runs. Each run starts from the same farm in every scenario."),
        ),
        means_chart("means", tr("What each scenario achieves, and at what price"), table),
        *species_means_charts(table),
        Chart(
            "sizes",
            tr("How often outbreaks grow large"),
            partial(_sizes, {name: result.sizes for name, result in results.items()}),
            tr("The lower a line, the rarer the outbreaks of that size or more."),
        ),
        Chart(
            "differences",
            tr("Differences from “{name}”").format(name=comparison.names[0]),
            partial(_differences, differences),
            tr("Mean differences with 95% intervals. One that crosses 0 may be due to chance."),
            size_for(differences),
        ),
    ]


def means_chart(name: str, title: str, table: pd.DataFrame) -> Chart:
    """The main measures of a comparison's table, each as a bar for each scenario."""
    counted = {*_counted(table), _WEIGHED[0]}
    wanted = (it if it in counted else _WITHOUT_HERDS.get(it, it) for it in _WEIGHED)
    return _bars(name, title, labelled(table, [it for it in wanted if it in counted]))


def species_means_charts(table: pd.DataFrame) -> list[Chart]:
    """The same for each species' animals, where the species are kept apart."""
    rows = labelled(table, list(filter(_is_of_a_species, _counted(table))))
    return [_bars("species", tr("Animals by species"), rows)] if len(rows) else []


def _counted(table: pd.DataFrame) -> list[str]:
    return list(table["measure"][table["mean"] > 0].unique())


def _is_of_a_species(measure: str) -> bool:
    return measure.startswith(tuple(f"{total}_" for total in BY_SPECIES))


def _bars(name: str, title: str, rows: pd.DataFrame) -> Chart:
    caption = tr("Means of the runs, each on its own scale. A small difference may be chance.")
    return Chart(name, title, partial(means, rows), caption, size_for(rows))


@stored_as("scenario_sizes")
def _sizes(sizes: Mapping[str, pd.DataFrame], figure: Figure) -> None:
    axes, largest = figure.subplots(), 1
    for turn, (name, table) in enumerate(sizes.items()):
        farms, runs = table[["farms", "runs"]].to_numpy().T
        at_least = runs[::-1].cumsum()[::-1] / runs.sum()
        largest = max(largest, farms[-1])
        steps = [1, *np.maximum(farms, 1), farms[-1] + 1], [1, *at_least, 0]
        axes.step(*steps, where="pre", **series_line(turn, name))
    logarithmic(axes, "x")
    axes.set(xlim=(1, max(10, 1.1 * largest)), ylim=(0, 1.02))
    axes.set(xlabel=tr("Farms ever infected"), ylabel=tr("Runs with at least so many"))
    percent(axes.yaxis)
    series_legend(axes)


@stored_as("scenario_differences")
def _differences(rows: pd.DataFrame, figure: Figure) -> None:
    if is_narrow(figure):  # there is room for those that come first
        rows = rows[rows["measure"].isin(rows["measure"].unique()[: len(_WEIGHED)])]
    for axes, own in panels(figure, rows):
        turns = range(len(own))
        colours = [colour(turn + 1) for turn in turns]
        axes.axvline(0, color=INK, linewidth=0.8)
        if own["low"].notna().all():  # one run has no interval
            axes.hlines(turns, own["low"], own["high"], colours, linewidth=2)
        axes.scatter(own["difference"], turns, s=22, c=colours, zorder=3)
        axes.set_xmargin(0.1)
        axes.xaxis.set_major_locator(MaxNLocator(2 if is_narrow(axes) else 3))
        numbers(axes.xaxis)
        axes.grid(axis="x")
