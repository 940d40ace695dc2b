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
from ...core.lattice.settings import CoupledSettings, SeirqSettings
from ...core.text import number
from .chart import Chart, stored_as
from .look import BLUE, COLOURS, RED, band, colour, numbers, percent, plain, whole_numbers

STATE_COLOURS = dict(zip(STATES, (COLOURS[7], COLOURS[4], RED, COLOURS[2], BLUE)))
MOST_PANELS = 4
VISIBLE_SHARE = 0.005


def seirq_charts(result: SeirqResult) -> list[Chart]:
    """The curves beside the twin's, and what isolation does to them."""
    title = tr("The epidemic on the lattice and in its deterministic twin")
    caption = tr("On the lattice a site meets only its neighbours; in the twin everyone meets.")
    draw = partial(_curves, result.curves, result.twin, result.settings.runs)
    charts = [Chart("curves", title, draw, caption)]
    if result.sweep_curves is None:
        return charts
    charts.append(
        Chart("sweep", tr("The effect of isolation"), partial(_isolation, result.sweep()))
    )
    titles = {
        "sweep_curves": tr("Infectious sites that are not isolated, by chance of isolation"),
        "sweep_susceptible": tr("Susceptible sites, by chance of isolation"),
        "sweep_twin": tr("The twin's infectious sites, by chance of isolation"),
    }
    shown = (result.sweep_curves, "I"), (result.sweep_curves, "S"), (result.sweep_twin, "I")
    for (name, title), (curves, state) in zip(titles.items(), shown):
        charts.append(Chart(name, title, partial(_swept_curves, curves, state)))
    return charts


def coupled_charts(result: CoupledResult) -> list[Chart]:
    """Contamination by distance, and by each setting that the sweep varies."""
    caption = tr("With 95% intervals, over {runs} runs.").format(runs=result.settings.runs)
    title = tr("Contamination by distance from the first infected lattice")
    points, distance = result.places, result.places.from_index()
    draw = partial(_by_distance, result.lattices.assign(distance=distance), points.on_map)
    charts = [Chart("lattices", title, draw, caption)]
    nearest = [it for it in np.argsort(distance, kind="stable") if it != points.index]
    shown = [(lattice, points.names[lattice]) for lattice in nearest[: len(COLOURS)]]
    for along, across, title in (
        ("quarantine", "size", tr("Contamination by quarantine threshold")),
        ("size", "quarantine", tr("Contamination by size of the lattices")),
    ):
        if result.sweep is not None and result.sweep[along].nunique() > 1:
            draw = partial(_by_setting, result.sweep, shown, along, across)
            charts.append(Chart(f"sweep_{along}", title, draw, caption))
    return charts


@stored_as("lattice_curves")
def _curves(lattice: pd.DataFrame, twin: pd.DataFrame, runs: int, figure: Figure) -> None:
    panels = figure.subplots(1, 2, sharex=True, sharey=True)
    titles = tr("Lattice: mean of {runs} runs").format(runs=runs), tr("Twin")
    for axes, title, curves in zip(panels, titles, (lattice, twin)):
        for state, label in STATES.items():
            axes.plot(curves["Tempo"], curves[state], color=STATE_COLOURS[state], label=tr(label))
        axes.set_title(textwrap.fill(title, int(4 * figure.get_figwidth())))
        _steps(axes, pd.concat([lattice, twin]))
    panels[0].set_ylabel(tr("Sites"))
    _legend(panels[-1])


@stored_as("lattice_isolation")
def _isolation(sweep: pd.DataFrame, figure: Figure) -> None:
    across, along = sorted(SWEPT_ISOLATION, key=lambda name: sweep[name].nunique())
    peak, reach = figure.subplots(1, 2, sharex=True)
    for axes, column in ((peak, "peak"), (reach, "ever_infected")):
        for position, (value, rows) in enumerate(_some(sweep, across, len(COLOURS))):
            axes.plot(rows[along], rows[column], "o-", color=colour(position), label=number(value))
        axes.set(xlabel=_label(along), ylim=(0, 1.05 * sweep[column].max() or 1))
        numbers(axes.xaxis)
    peak.set_title(tr("Infectious sites at the peak"))
    reach.set_title(tr("Sites ever infected"))
    whole_numbers(peak.yaxis)
    percent(reach.yaxis)
    _legend(reach, _label(across))


@stored_as("lattice_swept_curves")
def _swept_curves(curves: pd.DataFrame, state: str, figure: Figure) -> None:
    across, along = sorted(SWEPT_ISOLATION, key=lambda name: curves[name].nunique())
    panels = _panels(figure, curves, across)
    for axes, table in panels:
        for position, (value, rows) in enumerate(_some(table, along, len(COLOURS))):
            axes.plot(rows["Tempo"], rows[state], color=colour(position), label=number(value))
    for axes, _ in panels:
        _steps(axes, curves)
    panels[0][0].set_ylabel(tr("Sites"))
    _legend(panels[-1][0], _label(along))


@stored_as("lattices_by_distance")
def _by_distance(rows: pd.DataFrame, on_map: bool, figure: Figure) -> None:
    axes = figure.subplots()
    errors = np.abs(rows[["low", "high"]].to_numpy().T - rows["probability"].to_numpy())
    axes.errorbar(rows["distance"], rows["probability"], errors, fmt="o", color=RED, markersize=4)
    axes.set_xlabel(tr("Distance (km)") if on_map else tr("Distance"))
    axes.set(ylabel=tr("Probability of contamination"), ylim=(-0.02, 1.04))
    (numbers if on_map else whole_numbers)(axes.xaxis)
    percent(axes.yaxis)


@stored_as("lattices_by_setting")
def _by_setting(
    sweep: pd.DataFrame, shown: list[tuple[int, str]], along: str, across: str, figure: Figure
) -> None:
    """`shown` has the number and the name of each lattice to draw."""
    panels = _panels(figure, sweep, across)
    for axes, table in panels:
        for position, (lattice, name) in enumerate(shown):
            rows = table[table["lattice"] == lattice]
            x, mean, low, high = (rows[column] for column in (along, "probability", "low", "high"))
            band(axes, x, mean, low, high, colour(position), plain(name))
            axes.lines[-1].set(marker="o", markersize=4)
        axes.set_xlabel(_label(along))
        numbers(axes.xaxis)
        percent(axes.yaxis)
    panels[0][0].set(ylabel=tr("Probability of contamination"), ylim=(0, None))
    _legend(panels[-1][0], tr("Lattice"))


def _some(table: pd.DataFrame, name: str, most: int) -> list[tuple[float, pd.DataFrame]]:
    """The rows at each value of a setting; at evenly spread ones, where there are too many."""
    groups = list(table.groupby(name))
    chosen = np.linspace(0, len(groups) - 1, min(most, len(groups)))
    return [groups[round(position)] for position in chosen]


def _panels(figure: Figure, table: pd.DataFrame, name: str) -> list[tuple[Axes, pd.DataFrame]]:
    groups = _some(table, name, MOST_PANELS)
    panels = figure.subplots(1, len(groups), sharex=True, sharey=True, squeeze=False)[0]
    for axes, (value, _) in zip(panels, groups):
        axes.set_title(textwrap.fill(f"{_label(name)}: {number(value)}", 72 // len(groups)))
    return [(axes, rows) for axes, (_, rows) in zip(panels, groups)]


def _steps(axes: Axes, curves: pd.DataFrame) -> None:
    """Label the axes of curves, and leave out the flat tail after the epidemic."""
    ill = (curves["L"] + curves["I"] + curves["Q"]).to_numpy()
    last = curves["Tempo"].to_numpy()[ill > VISIBLE_SHARE * ill.max()].max(initial=1)
    axes.set(xlabel=tr("Step"), xlim=(0, min(1.1 * last, curves["Tempo"].max())))
    whole_numbers(axes.xaxis)
    whole_numbers(axes.yaxis)


def _label(name: str) -> str:
    return tr({**SeirqSettings.describe(), **CoupledSettings.describe()}[name].label)


def _legend(axes: Axes, title: str = "") -> None:
    axes.legend(title=textwrap.fill(title, 16), loc="upper left", bbox_to_anchor=(1, 1))
