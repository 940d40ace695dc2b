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

from ...layers.build import FRAME
from ...maps.parts.plan import Frame
from ...maps.parts.shapes import CRS, margin


def extent_of(layers: Iterable[QgsMapLayer], whole: bool = False) -> QgsRectangle | None:
    """Where a map of these layers opens, or their `whole` extent; None where nothing is drawn.

    It is in degrees, with a margin.
    """
    boxes = [
        (0 if whole else int(layer.customProperty(FRAME, int(Frame.REGION))), layer.extent())
        for layer in layers
        if layer.isSpatial() and not layer.extent().isNull() and layer.extent().width() >= 0
    ]
    if not boxes:
        return None
    highest = max(frame for frame, _ in boxes)
    first, *others = (box for frame, box in boxes if frame == highest)
    extent = QgsRectangle(first)
    for box in others:
        extent.combineExtentWith(box)
    extent.grow(margin(extent.width(), extent.height()))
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
