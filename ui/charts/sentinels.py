"""Charts of the sentinels: their coverage beside the simple rankings, and where they stand."""

from __future__ import annotations

from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...core.decisions.sentinels.outcome import Sentinels
from ...core.language import tr
from .chart import Chart
from .look import BLUE, GREY, band, colour, percent, whole_numbers


def sentinel_charts(found: Sentinels) -> list[Chart]:
    """Coverage against the number of farms."""
    caption = tr(
        "The share of the outbreaks of two farms or more that infect a watched farm, on runs that "
        "the choice did not see. The band is the sentinels' 95% interval."
    )
    title = tr("Outbreaks caught, by the number of farms watched")
    return [Chart("coverage", title, partial(_coverage, found), caption)]


def _coverage(found: Sentinels, figure: Figure) -> None:
    axes = figure.subplots()
    count = np.arange(len(found.coverage) + 1)
    chosen = (np.append(0, found.sentinels[name]) for name in ("coverage", "low", "high"))
    coverage, low, high = chosen
    band(axes, count, coverage, low, high, BLUE, tr("Sentinels"))
    axes.lines[0].set(linewidth=2.6, zorder=3)
    for turn, (name, label) in enumerate(found.baselines().items(), 1):
        look = {"color": GREY, "linestyle": "--"} if name == "random" else {"color": colour(turn)}
        axes.plot(count, np.append(0, found.coverage[name]), linewidth=1.5, label=label, **look)
    axes.set(xlabel=tr("Farms watched"), ylabel=tr("Outbreaks caught"))
    axes.set(xlim=(0, count[-1]), ylim=(0, None))
    whole_numbers(axes.xaxis)
    percent(axes.yaxis)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
