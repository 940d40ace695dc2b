"""The lattices of one run, step by step."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from qgis.PyQt.QtCore import QRect, Qt, QTimer
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPaintEvent, QPen
from qgis.PyQt.QtWidgets import QCheckBox, QLabel, QSizePolicy, QVBoxLayout, QWidget

from ...core.language import tr
from ...core.lattice.films import Snapshot
from ...core.lattice.seirq import STATES

# White, red and green are those of Santos-Filho, Batista and Oliveira's program. The green is
# pale, so that it differs from the red in lightness too.
COLOURS = dict(zip(STATES, ("#ffffff", "#f0b429", "#c81e1e", "#9bd3a0", "#1f6fb2")))
STEP_MILLISECONDS = 80
MOST_SITES = 1_000_000  # steps are worked out between repaints, so each must be brief
MOST_PICTURES = 12
GAP = 6


class Film(NamedTuple):
    """A run to show."""

    frames: Iterator[Snapshot]
    sites: int
    captions: Mapping[int, str]  # of the lattices to draw, by number
    keys: Mapping[str, str]  # of the legend, by state


class LiveView(QWidget):
    """Plays a film while its switch is on."""

    def __init__(self) -> None:
        super().__init__()
        self.switch = QCheckBox(tr("Show one run live"))
        self.switch.setChecked(True)
        self.switch.toggled.connect(self.clear)
        self.picture = _Picture()
        self.status, self._legend = QLabel(), QLabel()
        self.status.setWordWrap(True)
        self._legend.setWordWrap(True)
        self._timer = QTimer(self)
        self._timer.setInterval(STEP_MILLISECONDS)
        self._timer.timeout.connect(self._advance)
        self._frames: Iterator[Snapshot] = iter(())
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.switch, self.picture, self._legend, self.status):
            column.addWidget(widget)
        self.clear()

    @property
    def playing(self) -> bool:
        """Whether steps are still to come."""
        return bool(self._timer.isActive())

    def play(self, film: Film) -> None:
        """Start a film, unless the view is switched off."""
        self.clear()
        if not self.switch.isChecked():
            return
        if film.sites > MOST_SITES:
            self.picture.say(tr("Over a million sites are too many to show live."))
            return
        swatch = '<span style="background: {}">&nbsp;&nbsp;&nbsp;&nbsp;</span>&nbsp;{}'
        keys = (swatch.format(COLOURS[state], key) for state, key in film.keys.items())
        self._legend.setText(" &nbsp; ".join(keys))
        self._frames, self.picture.captions = film.frames, film.captions
        self._timer.start()
        self._advance()

    def stop(self) -> None:
        """Keep the picture as it is."""
        self._timer.stop()
        self._frames = iter(())

    def clear(self) -> None:
        """Stop, and take the picture away."""
        self.stop()
        self.status.clear()
        self._legend.clear()
        on = self.switch.isChecked()
        self.picture.say(tr("Press Run to watch.") if on else tr("The live view is off."))

    def _advance(self) -> None:
        frame = next(self._frames, None)
        if frame is None:
            self.stop()
            return
        self.picture.frame = frame
        self.picture.update()
        status = tr("Step {step} of one run. The results are the mean of many.")
        self.status.setText(status.format(step=frame.step))


class _Picture(QWidget):
    """A frame's lattices in a grid, or a message."""

    def __init__(self) -> None:
        super().__init__()
        self.frame: Snapshot | None = None
        self.captions: Mapping[int, str] = {}
        self.message = ""
        self.setMinimumSize(320, 240)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def say(self, message: str) -> None:
        self.frame, self.message = None, message
        self.update()

    def paintEvent(self, _: QPaintEvent) -> None:
        painter = QPainter(self)
        if self.frame is None:
            painter.fillRect(self.rect(), self.palette().base())
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self.message)
        else:
            for square, lattice in zip(self._squares(), self.captions):
                self._draw(painter, square, self.frame, lattice)
        painter.end()

    def _squares(self) -> list[QRect]:
        """The largest equal squares that fit, each with a line of text under it."""
        count, text = len(self.captions), self.fontMetrics().height()
        side, columns = max(
            (min(self.width() // n, self.height() // math.ceil(count / n) - text) - GAP, n)
            for n in range(1, count + 1)
        )
        cells = (divmod(position, columns) for position in range(count))
        return [
            QRect(2 + column * (side + GAP), 2 + row * (side + GAP + text), side, side)
            for row, column in cells
        ]

    def _draw(self, painter: QPainter, square: QRect, frame: Snapshot, lattice: int) -> None:
        palette = np.array([QColor(colour).rgb() for colour in COLOURS.values()], np.uint32)
        size = frame.states.shape[1]
        pixels = palette[frame.states[lattice]].tobytes()  # the image does not own them
        painter.drawImage(square, QImage(pixels, size, size, QImage.Format.Format_RGB32))
        painter.setPen(QPen(QColor(COLOURS["Q"]), 4) if frame.cut_off[lattice] else QColor("gray"))
        painter.drawRect(square)
        painter.setPen(self.palette().text().color())
        metrics = self.fontMetrics()
        caption = metrics.elidedText(
            self.captions[lattice], Qt.TextElideMode.ElideLeft, square.width()
        )
        painter.drawText(square.left(), square.bottom() + 3 + metrics.ascent(), caption)
