"""The layer of the sentinels, numbered in the order of their worth."""

from __future__ import annotations

from functools import partial

from ...core.decisions.sentinels.outcome import Sentinels
from ...core.language import tr
from ...core.text import number
from .drawing.farm_points import FarmPoints
from .drawing.plan import LayerPlan
from .drawing.styles import Category, categories, labelled
from .drawing.symbols import marker

_TIERS = (5, 20, 100)
_LOOKS = (("#00441b", 5.2), ("#238b45", 4.0), ("#74c476", 3.0), ("#c7e9c0", 2.2))


def sentinel_plans(found: Sentinels, places: FarmPoints) -> list[LayerPlan]:
    """The first ranks are the largest and darkest."""
    count = len(found.choice.farms)
    ends = [*(end for end in _TIERS if end < count), count]
    tiers: list[Category] = []
    for (before, last), (colour, size) in zip(zip([0, *ends], ends), _LOOKS):
        label = tr("Ranks {first} to {last}") if last > before + 1 else tr("Rank {last}")
        label = label.format(first=number(before + 1), last=number(last))
        tiers.append(Category(len(tiers), label, partial(marker, colour, size, "diamond")))
    tier = " + ".join(f'("rank" > {end})' for end in ends)
    style = labelled(categories(tier, tiers), "rank")
    title = tr("Sentinels: where to watch")
    return [places.farm_plan("sentinels", title, found.choice.farms, found.sentinels, style)]
