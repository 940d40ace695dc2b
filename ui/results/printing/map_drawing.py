"""A layout's map drawn off the main thread, where it would freeze the window for seconds."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsMapRendererCustomPainterJob, QgsPrintLayout, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSizeF, Qt
from qgis.PyQt.QtGui import QImage, QPainter

from .layout import DPI, MAP
from .layout_items import add_picture

MOST_FEATURES = 15_000
DOTS_PER_MM = DPI / 25.4


class MapDrawing:
    """Does nothing for a map with few features, which stays vectors in a PDF."""

    def __init__(self, layout: QgsPrintLayout) -> None:
        self._layout, self._item = layout, layout.itemById("map")
        self._job: QgsMapRendererCustomPainterJob | None = None
        self._png = b""
        counted = (layer for layer in self._item.layers() if isinstance(layer, QgsVectorLayer))
        if sum(layer.featureCount() for layer in counted) > MOST_FEATURES:
            size = QSizeF(MAP.width * DOTS_PER_MM, MAP.height * DOTS_PER_MM)
            self._image = QImage(size.toSize(), QImage.Format.Format_ARGB32_Premultiplied)
            self._image.setDotsPerMeterX(round(1000 * DOTS_PER_MM))
            self._image.setDotsPerMeterY(round(1000 * DOTS_PER_MM))
            self._image.fill(Qt.GlobalColor.white)
            self._painter = QPainter(self._image)
            settings = self._item.mapSettings(self._item.extent(), size, DPI, True)
            settings.setBackgroundColor(Qt.GlobalColor.white)
            self._job = QgsMapRendererCustomPainterJob(settings, self._painter)
            self._job.prepare()

    def __del__(self) -> None:
        # An export may be cancelled before it draws, and Qt crashes if the image goes first.
        if self._job is not None and self._painter.isActive():
            self._painter.end()

    def draw(self) -> None:
        """On any thread."""
        if self._job is not None:
            self._job.renderPrepared()
            self._painter.end()
            file = QBuffer()
            file.open(QIODevice.OpenModeFlag.WriteOnly)
            self._image.save(file, "PNG")
            self._png = bytes(file.data())

    @contextmanager
    def in_place(self) -> Iterator[None]:
        """Within the block, the drawing stands in for the map."""
        if not self._png:
            yield
            return
        picture = add_picture(self._layout, "drawing", self._png, MAP)
        picture.setZValue(self._item.zValue())
        picture.setFrameEnabled(True)
        picture.setFrameStrokeColor(self._item.frameStrokeColor())
        self._item.setExcludeFromExports(True)
        try:
            yield
        finally:
            self._item.setExcludeFromExports(False)
            self._layout.removeLayoutItem(picture)
