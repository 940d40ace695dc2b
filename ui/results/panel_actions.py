"""What the panel's buttons do: save the result, export its map, and write its report."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Callable

from qgis.core import QgsDataProvider, QgsPrintLayout, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress
from ...core.text import unused_name
from ..report import write_report
from .group import file_of, is_main
from .open_result import OpenResult
from .panel.dock import Panel
from .printing.extent import extent_of, view_of
from .printing.layout import add_chart, chart_picture, make_layout, write_layout
from .printing.map_drawing import MapDrawing
from .saving.file_names import ask_to_write
from .saving.geopackage import LayerCopy, SavedLayer, write_geopackage


class PanelActions:
    """Each says in the panel where its file went, or why it could not be written."""

    def __init__(
        self, panel: Panel, canvas: QgsMapCanvas, current: Callable[[], OpenResult | None]
    ):
        self._panel, self._canvas, self._current = panel, canvas, current
        panel.save_button.clicked.connect(
            lambda: self._ask(tr("Save results"), "results", ["gpkg"], self.save)
        )
        panel.export_button.clicked.connect(
            lambda: self._ask(tr("Export map"), "map", ["png", "pdf"], self.export_map)
        )
        panel.report_button.clicked.connect(
            lambda: self._ask(tr("Report"), "report", ["html"], self.report)
        )

    def save(self, path: Path) -> None:
        """Write the layers as the user has left them, and point them at the file."""
        with self._panel.row.reporting():
            shown, path = self._shown(), path.absolute()
            _refuse_if_in_use(path)
            layers = shown.layers
            ids = {name: layer.id() for name, layer in layers.items()}
            copies = [LayerCopy(name, layer, is_main(layer)) for name, layer in layers.items()]

            def use(saved: list[SavedLayer]) -> None:
                for one in saved:
                    if (layer := QgsProject.instance().mapLayer(ids[one.name])) is not None:
                        options = QgsDataProvider.ProviderOptions()
                        layer.setDataSource(one.uri, layer.name(), "ogr", options)
                QgsProject.instance().setDirty(True)
                self._panel.jobs.tell_written(tr("The results are in {file}."), path)

            self._panel.jobs.run(
                tr("Saving the results"),
                lambda progress: write_geopackage(path, shown.content, copies, progress),
                use,
            )

    def export_map(self, path: Path) -> None:
        """Write the ticked layers, as far as the canvas shows them."""
        with self._panel.row.reporting():
            shown = self._shown()
            layout = self._layout(shown)
            drawing = MapDrawing(layout)

            def draw(_progress: Progress) -> bytes:
                drawing.draw()
                return chart_picture(shown.content)

            def write(chart: bytes) -> None:
                add_chart(layout, chart)
                with drawing.in_place():
                    write_layout(layout, path)
                manager = QgsProject.instance().layoutManager()
                layout.setName(unused_name(path.stem, {one.name() for one in manager.layouts()}))
                manager.addLayout(layout)
                self._panel.jobs.tell_written(
                    tr("The map is in {file}. To edit it, see Project ▸ Layouts."), path
                )

            self._panel.jobs.run(tr("Exporting the map"), draw, write)

    def report(self, path: Path) -> None:
        """Write the report, and open it in the browser."""
        shown = self._shown()
        outcomes = [] if shown.outcome is None else [shown.outcome]

        def show(_: object) -> None:
            self._panel.jobs.tell_written(tr("The report is in {file}."), path)
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

        self._panel.jobs.run(
            tr("Writing the report"),
            lambda progress: write_report(outcomes, path, shown.places.municipalities, progress),
            show,
        )

    def _layout(self, shown: OpenResult) -> QgsPrintLayout:
        layers = shown.group.drawn_layers()
        extent, view = extent_of(layers, whole=True), view_of(self._canvas)
        if extent is not None and view is not None and view.intersects(extent):
            extent = extent.intersect(view)
        frame = self._canvas.temporalRange() if self._panel.play.clock.on else None
        return make_layout(replace(shown.content, title=shown.title), layers, extent, frame)

    def _shown(self) -> OpenResult:
        shown = self._current()
        if shown is None:
            raise InputError(tr("There is no result yet. Run a simulation from the EpiGTA menu."))
        return shown

    def _ask(self, title: str, stem: str, kinds: list[str], then: Callable[[Path], None]) -> None:
        self._panel.play.clock.pause()
        if path := ask_to_write(self._panel, title, stem, kinds):
            then(path)


def _refuse_if_in_use(path: Path) -> None:
    for layer in QgsProject.instance().mapLayers().values():
        if (file := file_of(layer)) and file.resolve() == path.resolve():
            message = tr("The layer “{layer}” of this project uses {file}. Choose another name.")
            raise InputError(message.format(layer=layer.name(), file=path))
