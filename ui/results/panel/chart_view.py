"""A result's charts, one at a time. They are drawn off the main thread, as some take seconds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.PyQt.QtCore import QRectF, QSize, Qt
from qgis.PyQt.QtGui import QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from ....core.language import tr
from ...charts.chart import FORMATS, Chart
from ...widgets.fields import narrow
from ...widgets.notice import Text
from ..job_queue import JobQueue
from ..saving.file_names import ask_to_write

# A smaller figure has larger letters, once it is fitted to the panel.
PANEL_SCALE = 0.65


class Picture(QWidget):
    """An image, as large as fits."""

    def __init__(self, image: QImage | None = None) -> None:
        super().__init__()
        self.image = image or QImage()
        self.setMinimumHeight(190)

    def sizeHint(self) -> QSize:
        return QSize(340, 190)

    def paintEvent(self, _event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        if not self.image.isNull():
            size = self.image.size().scaled(self.size(), Qt.AspectRatioMode.KeepAspectRatio)
            target = QRectF(0, 0, size.width(), size.height())
            target.moveCenter(QRectF(self.rect()).center())
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            pixels = size.width() * self.devicePixelRatioF()
            painter.drawImage(target, _reduced(self.image, pixels))


def _reduced(image: QImage, width: float) -> QImage:
    """The image halved until a painter, which mixes only four pixels, can smooth it to `width`.

    `QImage.scaled` would freeze QGIS: it holds Python's lock while it waits for a pooled thread,
    and the jobs that fill the pool wait for that lock.
    """
    while image.width() > 2 * max(width, 1):
        half = QImage(image.size() / 2, QImage.Format.Format_RGB32)
        painter = QPainter(half)
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(half.rect(), image)
        painter.end()
        image = half
    return image


class ChartView(QWidget):
    """A list of the charts, the chosen one, and buttons to enlarge and export it."""

    def __init__(self, jobs: JobQueue) -> None:
        super().__init__()
        self._jobs = jobs
        self._charts: Sequence[Chart] = ()
        self.choice = narrow(QComboBox())
        self.choice.currentIndexChanged.connect(self._draw)
        self.picture = Picture()
        self.enlarge_button, self.export_button = QToolButton(), QToolButton()
        self.enlarge_button.setText(tr("Enlarge"))
        self.enlarge_button.clicked.connect(self._enlarge)
        self.export_button.setText(tr("Export…"))
        self.export_button.setToolTip(tr("Write this chart as PNG, SVG or PDF."))
        self.export_button.clicked.connect(self._ask_to_export)
        row = QHBoxLayout()
        row.addWidget(self.choice, 1)
        row.addWidget(self.enlarge_button)
        row.addWidget(self.export_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addLayout(row)
        column.addWidget(self.picture, 1)

    def set_charts(self, charts: Sequence[Chart]) -> None:
        """List these, and draw the first."""
        self._charts = ()
        self.choice.clear()
        self._charts = charts
        self.choice.addItems([chart.title for chart in charts])
        self.setVisible(bool(charts))

    def export(self, path: Path) -> None:
        """Write the chosen chart, as the name ends."""
        if (chart := self._chosen()) is not None:
            self._jobs.run(
                tr("Exporting the chart"),
                lambda _: chart.save(path),
                lambda _: self._jobs.tell_written(tr("The chart is in {file}."), path),
            )

    def _chosen(self) -> Chart | None:
        return self._charts[self.choice.currentIndex()] if self._charts else None

    def _draw(self) -> None:
        self._show(QImage())
        chart = self._chosen()
        if chart is None:
            return
        small = replace(chart, size=(chart.size[0] * PANEL_SCALE, chart.size[1] * PANEL_SCALE))

        def show_if_still_chosen(image: QImage) -> None:
            if chart is self._chosen():
                self._show(image)

        self._render(small, show_if_still_chosen)

    def _render(self, chart: Chart, then: Callable[[QImage], None]) -> None:
        self._jobs.run(
            tr("Drawing the chart"),
            lambda _: QImage.fromData(chart.image(title=False, dpi=200)),
            then,
        )

    def _show(self, image: QImage) -> None:
        self.picture.image = image
        self.picture.update()

    def _enlarge(self) -> None:
        if chart := self._chosen():
            self._render(chart, partial(self._open_window, chart))

    def _open_window(self, chart: Chart, image: QImage) -> None:
        window = QDialog(self)
        window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        window.setWindowTitle(chart.title)
        column = QVBoxLayout(window)
        column.addWidget(Picture(image), 1)
        column.addWidget(Text(chart.caption))
        window.resize(960, 620)
        window.show()

    def _ask_to_export(self) -> None:
        chart = self._chosen()
        if chart and (path := ask_to_write(self, tr("Export the chart"), chart.name, FORMATS)):
            self.export(path)
