"""A chart that is drawn on request, on a figure or into a file."""

from __future__ import annotations

import io
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from matplotlib.figure import Figure

from ...core.errors import InputError
from ...core.language import tr
from ...core.output.folder import staged_file
from .look import dress

FORMATS = ("png", "svg", "pdf")
DRAWINGS: dict[str, Callable[..., None]] = {}


def stored_as(name: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Marks a drawing whose arguments are plain data, so that a saved result can draw it anew.

    Saved files hold the name: give the drawing another when its arguments change.
    """
    return lambda drawing: DRAWINGS.setdefault(name, drawing)


@dataclass(frozen=True)
class Chart:
    """`draw` fills an empty figure. `name` is for files; `title` and `caption` are translated."""

    name: str
    title: str
    draw: Callable[[Figure], object]
    caption: str = ""
    size: tuple[float, float] = (7.5, 4.2)  # inches
    annex: bool = False  # one of a long series, which a report leaves out

    def paint(self, figure: Figure, title: bool = True) -> None:
        """Replace what the figure holds with this chart."""
        figure.clear()
        if hasattr(figure, "set_layout_engine"):
            figure.set_layout_engine("constrained", w_pad=0.08, h_pad=0.07)
        else:  # matplotlib 3.5
            figure.set_constrained_layout({"w_pad": 0.08, "h_pad": 0.07})
        self.draw(figure)
        dress(figure, self.title if title else None)

    def figure(self, title: bool = True) -> Figure:
        """The chart on a new figure of its own size."""
        figure = Figure(self.size)
        self.paint(figure, title)
        return figure

    def image(self, kind: str = "png", title: bool = True, dpi: int = 160) -> bytes:
        """The content of a file in one of `FORMATS`."""
        if kind not in FORMATS:
            message = tr("A chart cannot be saved as “{kind}”. Choose png, svg or pdf.")
            raise InputError(message.format(kind=kind))
        content = io.BytesIO()
        self.figure(title).savefig(content, format=kind, dpi=dpi, facecolor="white")
        return content.getvalue()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a file in the format that its name ends with."""
        content = self.image(Path(path).suffix[1:].lower())
        with staged_file(path) as file:
            file.write_bytes(content)
