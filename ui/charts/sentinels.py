"""Charts of the sentinels: their coverage beside the simple rankings."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...core.decisions.sentinels.outcome import Sentinels
from ...core.language import tr
from .chart import Chart, stored_as
from .look import BLUE, GREY, band, colour, legend_above, percent, whole_numbers


def sentinel_charts(found: Sentinels) -> list[Chart]:
    """Coverage against the number of farms."""
    caption = tr(
        "The share of the outbreaks of two farms or more that infect a watched farm, on runs that "
        "the choice did not see. The band is the sentinels' 95% interval."
    )
    title = tr("Outbreaks caught, by the number of farms watched")
    chosen = found.sentinels[["coverage", "low", "high"]]
    draw = partial(_coverage, chosen, found.coverage, found.baselines())
    return [Chart("coverage", title, draw, caption)]


@stored_as("coverage")
def _coverage(
    chosen: pd.DataFrame, others: pd.DataFrame, labels: Mapping[str, str], figure: Figure
) -> None:
    axes = figure.subplots()
    count = np.arange(len(chosen) + 1)
    coverage, low, high = (np.append(0, chosen[name]) for name in chosen)
    band(axes, count, coverage, low, high, BLUE, tr("Sentinels"))
    axes.lines[0].set(linewidth=2.6, zorder=3)
    for turn, (name, label) in enumerate(labels.items(), 1):
        look = {"color": GREY, "linestyle": "--"} if name == "random" else {"color": colour(turn)}
        axes.plot(count, np.append(0, others[name]), linewidth=1.5, label=label, **look)
    axes.set(xlabel=tr("Farms watched"), ylabel=tr("Outbreaks caught"))
    axes.set(xlim=(0, count[-1]), ylim=(0, None))
    whole_numbers(axes.xaxis)
    percent(axes.yaxis)
    legend_above(axes, axes.lines)
