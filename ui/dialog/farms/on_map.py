"""The farms that the user can point at: those of the first page, and those on the map."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Callable

from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface, QgsMapMouseEvent, QgsMapTool, QgsMapToolIdentify
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent

from ....core.clean_network import Farms
from ....core.errors import InputError
from ....core.intake.columns.roles import guess_columns
from ....core.language import tr
from ....core.progress import Progress
from ...layers.build import NAME
from ...layers.municipalities import MunicipalitySource
from ...reading.layer_file import LayerFile
from ...reading.layer_source import codes_of
from ..data.latest_job import LatestJob
from ..data.page import DataPage
from ..data.table_search import project_layers
from .directory import Directory


class KnownFarms(QObject):
    """What every field that asks for a farm draws on. It sends `changed` for other farms."""

    changed = pyqtSignal()

    def __init__(
        self,
        iface: QgisInterface,
        data: DataPage,
        municipalities: Callable[[], MunicipalitySource | None],
    ) -> None:
        super().__init__(data)
        self.iface, self._data, self._municipalities = iface, data, municipalities
        self.directory: Directory | None = None  # until the tables are read
        self._farms: Farms | None = None
        self.listing = LatestJob(tr("Listing the farms"), self._plan, self)
        self.listing.succeeded.connect(self._list)
        data.read.connect(self._follow)

    def label(self, code: str) -> str:
        """A farm as a reader knows it."""
        return self.directory.label(code) if self.directory else code

    def lacks(self, code: str) -> bool:
        """Whether the tables were read, and have no such farm."""
        return self.directory is not None and code not in self.directory

    def code_column(self, layer: QgsVectorLayer) -> str:
        """The column of farm codes, in the register's layer or a result's; otherwise blank."""
        register, names = self._data.farms, layer.fields().names()
        drawn = Path(LayerFile.of(layer).file) in map(Path, register.choice.files)
        if layer is register.choice.layer or drawn:
            return register.column("id") or guess_columns(names, "farms").get("id", ("",))[0]
        return "id" if layer.customProperty(NAME) and "id" in names else ""

    def selected(self) -> list[str]:
        """The codes of the selection: the active layer's, or else the register's, or a result's."""
        active, register = self.iface.activeLayer(), self._data.farms.choice.layer
        layers = [layer for layer in project_layers() if layer.selectedFeatureCount()]
        layers.sort(key=lambda layer: (layer is not active, layer is not register))
        for layer in layers:
            if column := self.code_column(layer):
                return codes_of(layer, column, layer.selectedFeatureIds())
        raise InputError(
            tr(
                "No farm is selected. Select some on the map, in the layer of properties or a "
                "result."
            )
        )

    def _follow(self) -> None:
        records = self._data.reading.records
        farms = None if records is None else records.farms
        if farms is not self._farms:
            self._farms = farms
            self._list(None)
            self.listing.request()

    def _plan(self) -> Callable[[Progress], Directory] | None:
        farms, source = self._farms, self._municipalities()
        if farms is None:
            return None

        def work(progress: Progress) -> Directory:
            with suppress(InputError):  # the results panel says what is wrong with that layer
                if source is not None and (farms.municipality == "").any():
                    return Directory(farms, source.read(progress))
            return Directory(farms)

        return work

    def _list(self, directory: Directory | None) -> None:
        self.directory = directory
        self.changed.emit()


class FarmTool(QgsMapToolIdentify):
    """Finds the farm nearest a click, in the register or any result, whichever layer is active."""

    picked = pyqtSignal(str)
    missed = pyqtSignal(str)  # with the reason

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__(farms.iface.mapCanvas())
        self._farms = farms
        self._earlier: QgsMapTool | None = None
        self.setCursor(Qt.CursorShape.CrossCursor)

    def switch(self, on: bool) -> None:
        """Take over the map, or hand it back to the tool that had it."""
        canvas = self.canvas()
        if on == (canvas.mapTool() is self):
            return
        if on:
            self._earlier = canvas.mapTool()
            canvas.setMapTool(self)
            return
        canvas.unsetMapTool(self)
        if self._earlier is not None and not sip.isdeleted(self._earlier):
            canvas.setMapTool(self._earlier)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.switch(False)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self.switch(False)
        elif event.button() == Qt.MouseButton.LeftButton:
            try:
                self.picked.emit(self._code_at(event))
            except InputError as error:
                self.missed.emit(str(error))

    def _code_at(self, event: QgsMapMouseEvent) -> str:
        drawn, column_of = self.canvas().layers(), self._farms.code_column
        layers = [layer for layer in project_layers() if layer in drawn and column_of(layer)]
        if not layers:
            raise InputError(
                tr("The map shows no farms. Tick the layer of properties, or type the farm's name.")
            )
        click, every_layer = event.pixelPoint(), QgsMapToolIdentify.IdentifyMode.TopDownAll
        found = self.identify(click.x(), click.y(), layers, every_layer)
        if not found:
            raise InputError(tr("There is no farm there. Click closer to one."))

        def distance(hit: QgsMapToolIdentify.IdentifyResult) -> float:
            place = hit.mFeature.geometry().centroid().asPoint()
            return float(self.toMapCoordinates(hit.mLayer, place).distance(event.mapPoint()))

        nearest = min(found, key=distance)
        return codes_of(nearest.mLayer, column_of(nearest.mLayer), [nearest.mFeature.id()])[0]
