"""Charts of an outbreak under way: its foci and their forecast, the fit, and the responses."""

from __future__ import annotations

import datetime
import textwrap
from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FixedLocator

from ...core.decisions.respond.forecast.outcome import Forecast
from ...core.decisions.respond.outcome import Situation
from ...core.language import tr
from ...core.text import ROUND_NUMBERS, day_first, number
from .chart import Chart, stored_as
from .comparison import means_chart, species_means_charts
from .look import (
    BLUE,
    GREY,
    INK,
    RED,
    date_axis,
    legend_above,
    logarithmic,
    value_label,
    whole_numbers,
)
from .series import series_legend, series_line

_BANDS = (("p05", "p95", 0.14), ("p25", "p75", 0.22))


def respond_charts(situation: Situation) -> list[Chart]:
    """The foci, and with a forecast also the responses and the fit."""
    forecast, so_far = situation.forecast, situation.so_far
    if forecast is None:
        return [Chart("foci", tr("Foci confirmed so far"), partial(_foci, so_far, None))]
    caption = tr(
        "The forecast can be wrong: one time in ten, the count should fall outside the paler band."
    )
    if situation.settings.extend and situation.gtas_until:
        caption += " " + tr("The GTAs after {date} are synthetic.").format(
            date=day_first(situation.gtas_until)
        )
    draw = partial(_foci, so_far, forecast.curve)
    charts = [Chart("forecast", tr("Foci so far, and those to expect"), draw, caption)]
    return [*charts, *_response_charts(forecast, so_far), *_fit_charts(forecast)]


def _response_charts(forecast: Forecast, so_far: pd.DataFrame) -> list[Chart]:
    charts = []
    if forecast.comparison:
        title = tr("The responses compared, from tomorrow")
        charts.append(means_chart("responses", title, forecast.comparison.table))
        charts += species_means_charts(forecast.comparison.table)
    if len(forecast.curves) > 1:
        means = {name: curve["mean"].tolist() for name, curve in forecast.curves.items()}
        caption = tr("The mean of the runs. Every response starts tomorrow, from the same states.")
        title, draw = tr("Foci to expect under each response"), partial(_responses, so_far, means)
        charts.append(Chart("response_curves", title, draw, caption))
    return charts


def _fit_charts(forecast: Forecast) -> list[Chart]:
    fit = forecast.fit
    if fit.empty:
        return []
    caption = tr("Where the blue bar nearly fills the grey one, the foci say little about it yet.")
    draw = partial(_fit, fit.assign(setting=fit["setting"].map(value_label)))
    title = tr("What the foci say about transmission")
    return [Chart("fit", title, draw, caption, (7.5, max(1.2 + len(fit), 3)))]


def _so_far(axes: Axes, so_far: pd.DataFrame, ahead: int) -> tuple[np.ndarray, int]:
    """The foci as steps. It gives the days from today on, and the count that they start from."""
    foci, today = so_far["foci"].tolist(), len(so_far)
    axes.step(range(today + 1), [0, *foci], where="post", color=INK, linewidth=2, zorder=4)
    axes.plot(today, foci[-1], "o", color=INK, markersize=4, zorder=4, clip_on=False)
    first = so_far["date"].iloc[0] - datetime.timedelta(1)
    date_axis(axes, first, today + max(ahead, 1) + 1)
    axes.set_ylabel(tr("Foci confirmed"))
    whole_numbers(axes.yaxis)
    axes.axvline(today, color=GREY, linewidth=1, linestyle=":")
    above = {"xycoords": ("data", "axes fraction"), "textcoords": "offset points", "va": "top"}
    side = 1 if ahead > today / 4 else -1
    look = {"size": 8, "color": INK, "ha": "left" if side > 0 else "right", **above}
    axes.annotate(tr("Today"), (today, 1), (3 * side, -2), **look)
    return today + np.arange(ahead + 1), foci[-1]


@stored_as("foci")
def _foci(so_far: pd.DataFrame, curve: pd.DataFrame | None, figure: Figure) -> None:
    axes = figure.subplots()
    days, now = _so_far(axes, so_far, 0 if curve is None else len(curve))
    if curve is None:
        axes.set_ylim(0, 1.15 * now)
        return
    total = {name: now + np.append(0, curve[name]) for name in ("p05", "p25", "p50", "p75", "p95")}
    for low, high, alpha in _BANDS:
        axes.fill_between(days, total[low], total[high], color=RED, alpha=alpha, linewidth=0)
    axes.plot(days, total["p50"], color=RED, linewidth=2)
    top = 1.1 * max(total["p95"][-1], now + 1)
    axes.set_ylim(0, top)
    written: list[float] = []
    for name in ("p50", "p95", "p05"):
        end = total[name][-1]
        if all(abs(end - other) > 0.07 * top for other in written):
            look = {"size": 8, "color": RED, "weight": "bold" if name == "p50" else "normal"}
            beside = {"textcoords": "offset points", "va": "center", "annotation_clip": False}
            axes.annotate(number(end), (days[-1], end), (3, 0), **look, **beside)
            written.append(end)
    keys = [
        Line2D([], [], color=INK, linewidth=2, label=tr("Confirmed")),
        Line2D([], [], color=RED, linewidth=2, label=tr("Median")),
        Patch(color=RED, alpha=0.33, linewidth=0, label=tr("50% of the runs")),
        Patch(color=RED, alpha=0.14, linewidth=0, label=tr("90% of the runs")),
    ]
    legend_above(axes, keys)


@stored_as("response_curves")
def _responses(so_far: pd.DataFrame, means: Mapping[str, list[float]], figure: Figure) -> None:
    axes = figure.subplots()
    days, now = _so_far(axes, so_far, max(map(len, means.values())))
    for turn, (name, mean) in enumerate(means.items()):
        axes.plot(days, now + np.append(0, mean), **series_line(turn, name))
    axes.set_ylim(0, 1.1 * axes.dataLim.ymax)
    series_legend(axes)


@stored_as("fit")
def _fit(fit: pd.DataFrame, figure: Figure) -> None:
    panels = figure.subplots(len(fit), squeeze=False)[:, 0]
    for axes, row in zip(panels, fit.itertuples()):
        axes.barh(0, row.high - row.low, 0.8, row.low, color="#dfe2e6")
        axes.barh(0, row.p95 - row.p05, 0.4, row.p05, color=BLUE, alpha=0.75)
        axes.plot(row.p50, 0, "o", color="white", markeredgecolor=INK)
        logarithmic(axes, "x")
        ticks = ROUND_NUMBERS[(row.low <= ROUND_NUMBERS) & (row.high >= ROUND_NUMBERS)]
        ticks = ticks[:: -(-len(ticks) // 5)] if len(ticks) > 1 else [row.low, row.high]
        axes.xaxis.set_major_locator(FixedLocator(ticks))
        axes.set(xlim=(row.low / 1.03, row.high * 1.03), yticks=[], ylim=(-0.45, 0.45))
        name = textwrap.fill(row.setting, 16)
        axes.set_ylabel(name, rotation=0, ha="right", va="center")
        axes.spines["left"].set_visible(False)
    keys = [
        Patch(color="#dfe2e6", label=tr("Range assumed")),
        Patch(color=BLUE, alpha=0.75, linewidth=0, label=tr("90%, given the foci")),
        Line2D([], [], marker="o", color="white", markeredgecolor=INK, label=tr("Median")),
    ]
    legend_above(panels[0], keys)
