"""The three areas around a focus, as every map names and colours them."""

from __future__ import annotations

from collections.abc import Mapping

from ....core.decisions.respond.areas import area_label
from .style import Entry, Fill

AREA_OPACITY = 0.55
_LOOKS = {
    "perifocal": Fill("#f98482", "#b3201c", size=0.4),
    "surveillance": Fill("#ffd27a", "#b87400", size=0.4),
    "buffer": Fill("#fff4bd", "#8f8130", size=0.4),
}


def area_entries(radii: Mapping[str, float]) -> list[Entry]:
    """A legend of these areas, from the innermost. Plans differ, so each name has its radius."""
    return [
        Entry(area, area_label(area, radii), look) for area, look in _LOOKS.items() if area in radii
    ]
