"""The user's own layers of farms and municipalities, which would bury a result that has both."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProject

_SET_ASIDE = "epigta/set_aside"  # a custom property, which projects keep


def set_aside(layers: Iterable[QgsMapLayer | None]) -> None:
    """Untick these layers, until `bring_back`."""
    ids = {layer.id() for layer in layers if layer is not None and layer.isSpatial()}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if node.layerId() in ids and node.itemVisibilityChecked():
            node.setCustomProperty(_SET_ASIDE, 1)
            node.setItemVisibilityChecked(False)


def bring_back() -> None:
    """Tick the layers that were set aside, but none that the user had unticked."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if node.customProperty(_SET_ASIDE):
            node.removeCustomProperty(_SET_ASIDE)
            node.setItemVisibilityChecked(True)
