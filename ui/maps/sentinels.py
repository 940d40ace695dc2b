"""The layer of the sentinels, numbered in the order of their worth."""

from __future__ import annotations

from ...core.decisions.sentinels.outcome import Sentinels
from ...core.language import tr
from .parts.classes import rank_classes
from .parts.farm_points import FarmPoints
from .parts.plan import LayerPlan
from .parts.style import NAMED, NAMES_SCALE, Entry, Marker, Style

MOST_NAMED = 10
_LOOKS = (("#00441b", 5.2), ("#238b45", 4.0), ("#74c476", 3.0), ("#c7e9c0", 2.2))


def sentinel_plans(found: Sentinels, places: FarmPoints) -> list[LayerPlan]:
    """The first ranks are the largest and darkest."""
    bands = rank_classes(len(found.choice.farms), (5, 20, 100))
    tiers = [Entry(band, band.label, Marker(*look, "diamond")) for band, look in zip(bands, _LOOKS)]
    style = Style(tiers, "rank", labels=NAMED, labels_scale=NAMES_SCALE)
    title = tr("Sentinels: where to watch")
    ranked = enumerate(places.names(found.choice.farms), 1)
    labels = [f"{rank}. {name}" if rank <= MOST_NAMED else str(rank) for rank, name in ranked]
    table = found.sentinels.assign(label=labels)
    return [places.farm_plan("sentinels", title, found.choice.farms, table, style)]
