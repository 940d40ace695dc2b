"""What the panel's buttons do: write a result's workbook, report and map, and save it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsPrintLayout, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress
from ...core.readable.kml import without_pins, write_kml
from ...core.readable.workbook import write_account
from ...core.text import unused_name
from ..charts.maps import map_charts
from ..maps.atlas import maps_among
from ..report import Section, write_sections
from .group import file_of
from .open_result import OpenResult
from .panel.dock import Panel
from .printing.extent import extent_of, view_of
from .printing.layout import add_chart, chart_picture, make_layout, write_layout
from .printing.map_drawing import MapDrawing
from .saving.file_names import ask_to_write
from .saving.geopackage import saving
from .stock import Stocked


class PanelActions:
    """Each says in the panel where its file went, or why it could not be written."""

    def __init__(
        self, panel: Panel, canvas: QgsMapCanvas, current: Callable[[], OpenResult | None]
    ):
        self._panel, self._canvas, self._current = panel, canvas, current
        for button, title, stem, kinds, write in (
            (panel.workbook_button, tr("Excel workbook"), "results", ["xlsx"], self.workbook),
            (panel.kml_button, tr("Visits for a phone"), "visits", ["kml"], self.kml),
            (panel.report_button, tr("Report"), "report", ["html"], self.report),
            (panel.export_button, tr("Export map"), "map", ["png", "pdf"], self.export_map),
            (panel.save_button, tr("Save results"), "results", ["gpkg"], self.save),
        ):
            button.clicked.connect(partial(self._ask, title, stem, kinds, write))

    def save(self, path: Path) -> None:
        """Write the layers as the user has left them, point them at the file, and keep them."""
        with self._panel.row.reporting():
            shown, path = self._shown(), path.absolute()
            _refuse_if_in_use(path)

            def use(saved: list[Stocked]) -> None:
                shown.use_saved(saved)
                self._keep(shown)
                self._panel.jobs.tell_written(tr("The results are in {file}."), path)

            self._panel.jobs.run(tr("Saving the results"), saving(shown, path), use)

    def workbook(self, path: Path) -> None:
        """Write the summary and every table."""
        content = self._shown().content
        self._panel.jobs.run(
            tr("Writing the workbook"),
            partial(write_account, content.account, path, content.inputs),
            lambda _: self._panel.jobs.tell_written(tr("The workbook is in {file}."), path),
        )

    def kml(self, path: Path) -> None:
        """Write the foci and the farms to visit, and say if any has no place."""
        content = self._shown().content
        message = f"{tr('The visits are in {file}.')} {without_pins(content.account)}".strip()
        self._panel.jobs.run(
            tr("Writing the visits"),
            lambda _: write_kml(content.account, path, content.inputs),
            lambda _: self._panel.jobs.tell_written(message, path),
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
                self._keep(shown)  # the layout draws its layers
                self._panel.jobs.tell_written(
                    tr("The map is in {file}. To edit it, see Project ▸ Layouts."), path
                )

            self._panel.jobs.run(tr("Exporting the map"), draw, write)

    def report(self, path: Path) -> None:
        """Write the report, and open it in the browser."""
        content, stock = self._shown().content, self._shown().stock

        def write(progress: Progress) -> None:
            mapped = {name for one in maps_among(stock) for name in one.layers}
            drawn = [one for one in stock if one.name in mapped and "style" in one.record]
            maps = map_charts([one.as_plan(progress.part(0, 0)) for one in drawn])
            section = Section(content.account, content.charts, maps, content.digests)
            write_sections([section], path, progress)

        def show(_: object) -> None:
            self._panel.jobs.tell_written(tr("The report is in {file}."), path)
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

        self._panel.jobs.run(tr("Writing the report"), write, show)

    def _keep(self, shown: OpenResult) -> None:
        shown.group.keep()
        QgsProject.instance().setDirty(True)
        self._panel.offer_to_keep(self._current())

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

    def _ask(
        self, title: str, stem: str, kinds: list[str], then: Callable[[Path], None], *_: object
    ) -> None:
        self._panel.play.clock.pause()
        if path := ask_to_write(self._panel, title, stem, kinds):
            then(path)


def _refuse_if_in_use(path: Path) -> None:
    for layer in QgsProject.instance().mapLayers().values():
        if (file := file_of(layer)) and file.resolve() == path.resolve():
            message = tr("The layer “{layer}” of this project uses {file}. Choose another name.")
            raise InputError(message.format(layer=layer.name(), file=path))
