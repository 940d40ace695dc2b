"""The labels of a printed map, each put where it covers no other, or else left out."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from matplotlib.text import Annotation
from matplotlib.transforms import Bbox

from ...core.geometry import Degrees
from ..maps.parts.style import Lettering
from .look import plain

# Where a label may stand around its point, the best first: to the east, and to the north.
_AROUND = ((1, 1), (-1, 1), (1, -1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1))
_ACROSS = {1: "left", 0: "center", -1: "right"}
_UP = {1: "bottom", 0: "center", -1: "top"}


class MapLabels(Artist):
    """It places the labels as the figure is drawn, since only then is the map's size known."""

    zorder = 0

    def __init__(self, axes: Axes) -> None:
        super().__init__()
        self._labels: list[tuple[Lettering, Annotation, float, Degrees | None]] = []
        self.set_in_layout(False)
        axes.add_artist(self)

    def add(
        self,
        lines: list[str],
        place: Degrees,
        lettering: Lettering,
        gap: float = 0,
        room: Degrees | None = None,
    ) -> None:
        """A label `gap` points from its place, or on it; no wider than `room`, two corners."""
        text = self.axes.annotate(
            "\n".join(map(plain, lines)),
            tuple(place),
            (0, 0),
            textcoords="offset points",
            size=0.85 * lettering.points,
            weight="bold" if lettering.bold else "normal",
            color=lettering.colour,
            path_effects=[withStroke(linewidth=2, foreground="white")],
            zorder=1000,
            in_layout=False,
        )
        self._labels.append((lettering, text, gap, room))

    def draw(self, renderer: Any) -> None:
        """Move or hide each label. They are drawn after this."""
        frame, to_pixels = self.axes.bbox, self.axes.transData.transform
        taken = [  # the symbols of foci, which no label may hide
            Bbox([to_pixels(text.xy)] * 2).padded(renderer.points_to_pixels(0.6 * gap))
            for lettering, text, gap, _ in self._labels
            if lettering.bold and gap
        ]
        for _, text, gap, room in sorted(self._labels, key=lambda label: -label[0].priority):
            widest = np.inf if room is None else np.ptp(to_pixels(room)[:, 0])
            text.set_visible(True)
            for east, north in _AROUND if gap else ((0, 0), (0, 1), (0, -1)):
                step = gap / max(np.hypot(east, north), 1) if gap else 5
                text.set(position=(east * step, north * step), ha=_ACROSS[east], va=_UP[north])
                box = text.get_window_extent(renderer)
                inside = frame.contains(*box.p0) and frame.contains(*box.p1)
                if inside and box.width <= widest and not box.count_overlaps(taken):
                    taken.append(box)
                    break
            else:
                text.set_visible(False)
