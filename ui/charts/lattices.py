"""The charts of the two lattice models, and of their sweeps."""

from __future__ import annotations

import textwrap
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...core.language import tr
from ...core.lattice.results import SWEPT_ISOLATION, CoupledResult, SeirqResult
from ...core.lattice.seirq import STATES
from ...core.options import Options
from ...core.text import number
from .chart import Chart
from .look import BLUE, COLOURS, RED, band, colour, numbers, percent, plain, whole_numbers

STATE_COLOURS = dict(zip(STATES, (COLOURS[7], COLOURS[4], RED, COLOURS[2], BLUE)))
MOST_PANELS = 4
VISIBLE_SHARE = 0.005


def seirq_charts(result: SeirqResult) -> list[Chart]:
    """The curves beside the twin's, and what isolation does to them."""
    title = tr("The epidemic on the lattice and in its deterministic twin")
    caption = tr("On the lattice a site meets only its neighbours; in the twin everyone meets.")
    charts = [Chart("curves", title, partial(_curves, result), caption)]
    if result.sweep_curves is None:
        return charts
    charts.append(Chart("sweep", tr("The effect of isolation"), partial(_isolation, result)))
    titles = {
        "sweep_curves": tr("Infectious sites that are not isolated, by chance of isolation"),
        "sweep_susceptible": tr("Susceptible sites, by chance of isolation"),
        "sweep_twin": tr("The twin's infectious sites, by chance of isolation"),
    }
    shown = (result.sweep_curves, "I"), (result.sweep_curves, "S"), (result.sweep_twin, "I")
    for (name, title), (curves, state) in zip(titles.items(), shown):
        charts.append(Chart(name, title, partial(_swept_curves, result, curves, state)))
    return charts


def coupled_charts(result: CoupledResult) -> list[Chart]:
    """Contamination by distance, and by each setting that the sweep varies."""
    caption = tr("With 95% intervals, over {runs} runs.").format(runs=result.settings.runs)
    title = tr("Contamination by distance from the first infected lattice")
    charts = [Chart("lattices", title, partial(_by_distance, result), caption)]
    for along, across, title in (
        ("quarantine", "size", tr("Contamination by quarantine threshold")),
        ("size", "quarantine", tr("Contamination by size of the lattices")),
    ):
        if result.sweep is not None and result.sweep[along].nunique() > 1:
            draw = partial(_by_setting, result, result.sweep, along, across)
            charts.append(Chart(f"sweep_{along}", title, draw, caption))
    return charts


def _curves(result: SeirqResult, figure: Figure) -> None:
    panels = figure.subplots(1, 2, sharex=True, sharey=True)
    titles = tr("Lattice: mean of {runs} runs").format(runs=result.settings.runs), tr("Twin")
    for axes, title, curves in zip(panels, titles, (result.curves, result.twin)):
        for state, label in STATES.items():
            axes.plot(curves["Tempo"], curves[state], color=STATE_COLOURS[state], label=tr(label))
        axes.set_title(textwrap.fill(title, int(4 * figure.get_figwidth())))
        _steps(axes, result, pd.concat([result.curves, result.twin]))
    panels[0].set_ylabel(tr("Sites"))
    _legend(panels[-1])


def _isolation(result: SeirqResult, figure: Figure) -> None:
    sweep = result.sweep()
    across, along = sorted(SWEPT_ISOLATION, key=lambda name: sweep[name].nunique())
    peak, reach = figure.subplots(1, 2, sharex=True)
    for axes, column in ((peak, "peak"), (reach, "ever_infected")):
        for position, (value, rows) in enumerate(_some(sweep, across, len(COLOURS))):
            axes.plot(rows[along], rows[column], "o-", color=colour(position), label=number(value))
        axes.set(xlabel=_label(result.settings, along), ylim=(0, 1.05 * sweep[column].max() or 1))
        numbers(axes.xaxis)
    peak.set_title(tr("Infectious sites at the peak"))
    reach.set_title(tr("Sites ever infected"))
    whole_numbers(peak.yaxis)
    percent(reach.yaxis)
    _legend(reach, _label(result.settings, across))


def _swept_curves(result: SeirqResult, curves: pd.DataFrame, state: str, figure: Figure) -> None:
    across, along = sorted(SWEPT_ISOLATION, key=lambda name: curves[name].nunique())
    panels = _panels(figure, result.settings, curves, across)
    for axes, table in panels:
        for position, (value, rows) in enumerate(_some(table, along, len(COLOURS))):
            axes.plot(rows["Tempo"], rows[state], color=colour(position), label=number(value))
    for axes, _ in panels:
        _steps(axes, result, curves)
    panels[0][0].set_ylabel(tr("Sites"))
    _legend(panels[-1][0], _label(result.settings, along))


def _by_distance(result: CoupledResult, figure: Figure) -> None:
    axes, rows = figure.subplots(), result.lattices
    errors = np.abs(rows[["low", "high"]].to_numpy().T - rows["probability"].to_numpy())
    distance = result.places.from_index()
    axes.errorbar(distance, rows["probability"], errors, fmt="o", color=RED, markersize=4)
    axes.set_xlabel(tr("Distance (km)") if result.places.on_map else tr("Distance"))
    axes.set(ylabel=tr("Probability of contamination"), ylim=(-0.02, 1.04))
    (numbers if result.places.on_map else whole_numbers)(axes.xaxis)
    percent(axes.yaxis)


def _by_setting(
    result: CoupledResult, sweep: pd.DataFrame, along: str, across: str, figure: Figure
) -> None:
    nearest = np.argsort(result.places.from_index(), kind="stable")
    panels = _panels(figure, result.settings, sweep, across)
    for axes, table in panels:
        for position, lattice in enumerate(nearest[nearest != result.places.index][: len(COLOURS)]):
            rows = table[table["lattice"] == lattice]
            x, mean, low, high = (rows[column] for column in (along, "probability", "low", "high"))
            band(axes, x, mean, low, high, colour(position), plain(result.places.names[lattice]))
            axes.lines[-1].set(marker="o", markersize=4)
        axes.set_xlabel(_label(result.settings, along))
        numbers(axes.xaxis)
        percent(axes.yaxis)
    panels[0][0].set(ylabel=tr("Probability of contamination"), ylim=(0, None))
    _legend(panels[-1][0], tr("Lattice"))


def _some(table: pd.DataFrame, name: str, most: int) -> list[tuple[float, pd.DataFrame]]:
    """The rows at each value of a setting; at evenly spread ones, where there are too many."""
    groups = list(table.groupby(name))
    chosen = np.linspace(0, len(groups) - 1, min(most, len(groups)))
    return [groups[round(position)] for position in chosen]


def _panels(
    figure: Figure, settings: Options, table: pd.DataFrame, name: str
) -> list[tuple[Axes, pd.DataFrame]]:
    groups = _some(table, name, MOST_PANELS)
    panels = figure.subplots(1, len(groups), sharex=True, sharey=True, squeeze=False)[0]
    for axes, (value, _) in zip(panels, groups):
        axes.set_title(
            textwrap.fill(f"{_label(settings, name)}: {number(value)}", 72 // len(groups))
        )
    return [(axes, rows) for axes, (_, rows) in zip(panels, groups)]


def _steps(axes: Axes, result: SeirqResult, curves: pd.DataFrame) -> None:
    """Label the axes of curves, and leave out the flat tail after the epidemic."""
    ill = curves["L"] + curves["I"] + curves["Q"]
    last = curves["Tempo"].to_numpy()[ill > VISIBLE_SHARE * ill.max()].max(initial=1)
    axes.set(xlabel=tr("Step"), xlim=(0, min(1.1 * last, result.settings.steps)))
    whole_numbers(axes.xaxis)
    whole_numbers(axes.yaxis)


def _label(settings: Options, name: str) -> str:
    return tr(settings.describe()[name].label)


def _legend(axes: Axes, title: str = "") -> None:
    axes.legend(title=textwrap.fill(title, 16), loc="upper left", bbox_to_anchor=(1, 1))
