"""Showing on the map where a farm is."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor

from ...maps.parts.shapes import CRS

WIDEST_SCALE = 250_000  # at which a state's farms can be told apart


class FarmPointer:
    """A ring around one farm, which stays until another is chosen."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.ring: QgsRubberBand | None = None

    def point_at(self, longitude: float, latitude: float) -> None:
        """Centre the map on a place, and zoom in if the view is too wide."""
        self.clear()
        ring = self.ring = QgsRubberBand(self._canvas, QgsWkbTypes.GeometryType.PointGeometry)
        ring.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        ring.setIconSize(30)
        ring.setWidth(3)
        ring.setStrokeColor(QColor("#0969da"))
        ring.setFillColor(QColor(0, 0, 0, 0))
        point = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
        ring.setToGeometry(point, QgsCoordinateReferenceSystem(CRS))
        if ring.numberOfVertices():  # the map's CRS may have no such place
            self._canvas.setCenter(ring.getPoint(0))
            self._canvas.zoomScale(min(self._canvas.scale(), WIDEST_SCALE))
            self._canvas.refresh()

    def clear(self) -> None:
        """Take the ring away."""
        if self.ring is not None:
            self._canvas.scene().removeItem(self.ring)
            self.ring = None
