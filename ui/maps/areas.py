"""The three areas around a focus, as every map names and colours them."""

from __future__ import annotations

from ...core.language import tr
from ...core.text import number
from .parts.style import Entry, Fill

AREA_OPACITY = 0.55
_LOOKS = {
    "perifocal": Fill("#f98482", "#c9302c", size=0.4),
    "surveillance": Fill("#ffd97a", "#c98a00", size=0.4),
    "buffer": Fill("#fff6c9", "#a8994a", size=0.4),
}


def area_entry(value: str, area: str, km: float) -> Entry:
    """The line of a legend for the rows that hold `value`. Plans differ, so it has the radius."""
    label = {
        "perifocal": tr("Perifocal area ({km} km)"),
        "surveillance": tr("Surveillance area ({km} km)"),
        "buffer": tr("Protection area ({km} km)"),
    }[area]
    return Entry(value, label.format(km=number(km)), _LOOKS[area])
