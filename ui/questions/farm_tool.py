"""The map tool that picks a farm."""

from __future__ import annotations

from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapToolIdentify
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.errors import InputError
from ...core.language import tr
from ..dialog.data.table_search import project_layers
from ..dialog.main import MainDialog
from ..dialog.selection import code_column


class FarmTool(QgsMapToolIdentify):
    """Finds the farm nearest a click, in the register or any result, whichever layer is active."""

    picked = pyqtSignal(str)
    missed = pyqtSignal(str)  # with the reason

    def __init__(self, canvas: QgsMapCanvas, main: MainDialog) -> None:
        super().__init__(canvas)
        self._main = main
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        try:
            self.picked.emit(self._code_at(event))
        except InputError as error:
            self.missed.emit(str(error))

    def _code_at(self, event: QgsMapMouseEvent) -> str:
        drawn = self.canvas().layers()
        layers = [
            layer
            for layer in project_layers()
            if layer in drawn and code_column(layer, self._main.data.farms)
        ]
        if not layers:
            raise InputError(
                tr("The map shows no farms. Tick the layer of properties, or type the farm's code.")
            )
        click, every_layer = event.pixelPoint(), QgsMapToolIdentify.IdentifyMode.TopDownAll
        found = self.identify(click.x(), click.y(), layers, every_layer)
        if not found:
            raise InputError(tr("There is no farm there. Click closer to one."))

        def distance(hit: QgsMapToolIdentify.IdentifyResult) -> float:
            place = hit.mFeature.geometry().centroid().asPoint()
            return float(self.toMapCoordinates(hit.mLayer, place).distance(event.mapPoint()))

        nearest = min(found, key=distance)
        return self._main.code_of(nearest.mLayer, nearest.mFeature.id())
