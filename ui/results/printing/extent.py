"""The part of the world that a result covers."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapCanvas

from ...layers.drawing.shapes import CRS

MARGIN_DEGREES = 0.02  # about 2 km, so that a single farm has an extent too


def extent_of(layers: Iterable[QgsMapLayer]) -> QgsRectangle | None:
    """In degrees, with a margin; None where nothing is drawn."""
    extent = None
    for layer in layers:
        own = layer.extent()
        if layer.isSpatial() and not own.isNull() and own.width() >= 0:
            if extent is None:
                extent = QgsRectangle(own)
            extent.combineExtentWith(own)
    if extent is not None:
        extent.grow(max(MARGIN_DEGREES, 0.03 * max(extent.width(), extent.height())))
    return extent


def reprojected(
    extent: QgsRectangle, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> QgsRectangle | None:
    """None where the target cannot show it."""
    try:
        transform = QgsCoordinateTransform(source, target, QgsProject.instance())
        return transform.transformBoundingBox(extent)
    except QgsCsException:
        return None


def view_of(canvas: QgsMapCanvas) -> QgsRectangle | None:
    """What the canvas shows, in degrees."""
    crs = canvas.mapSettings().destinationCrs()
    return reprojected(canvas.extent(), crs, QgsCoordinateReferenceSystem(CRS))


def bring_into_view(canvas: QgsMapCanvas, layers: Iterable[QgsMapLayer]) -> None:
    """Fit a result to the canvas, unless the user has zoomed in on a part of it."""
    extent, view = extent_of(layers), view_of(canvas)
    if extent is None or (view and extent.contains(view)):
        return
    crs = canvas.mapSettings().destinationCrs()
    if (target := reprojected(extent, QgsCoordinateReferenceSystem(CRS), crs)) is not None:
        canvas.setExtent(target)
        canvas.refresh()
