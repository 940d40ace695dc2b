"""A result's map as a print layout, and as a PNG or PDF file. Only on the main thread."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDateTimeRange,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QColor

from ....core.errors import InputError, JobError
from ....core.language import tr
from ....core.outcome import Outcome
from ....core.output.folder import staged_file
from ....core.text import day_first
from ....core.trade.municipalities import Municipalities
from ....core.version import VERSION
from ...layers.build import NAME, build_layer
from ...maps.catalogue import places_of, plans_of
from ...maps.parts.backdrop import ALL_FARMS, BORDERS
from ...maps.parts.shapes import CRS
from ...maps.simulation import INDEX_FARMS
from ..content import Content, content_of
from .extent import extent_of, reprojected
from .layout_items import Box, add_label, add_legend, add_picture, has_one_symbol, place

DPI = 200
FAST_PNG = 80  # Qt's “quality”: as exact as any PNG, but squeezed less and sooner
NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"

# An A4 page, on its side.
TITLE = Box(10, 8, 277, 10)
SUBTITLE = Box(10, 17.5, 277, 6)
MAP = Box(10, 25, 178, 175)
LEGEND = Box(193, 23, 94, 82)
CHART = Box(193, 106, 94, 56)
SETTINGS = Box(195, 164, 92, 38)
NORTH = Box(175, 29, 9, 12)
CREDIT = Box(10, 201, 178, 5)


def export_outcome(
    outcome: Outcome, path: str | os.PathLike[str], municipalities: Municipalities | None = None
) -> None:
    """Write the first map of an outcome that is in no project."""
    plans = [plan for plan in plans_of(outcome, municipalities) if plan.visible and plan.shapes]
    layers = [build_layer(plan) for plan in plans]
    content = content_of(outcome, places_of(outcome, municipalities))
    layout = make_layout(content, layers, extent_of(layers))
    add_chart(layout, chart_picture(content))
    write_layout(layout, Path(path))


def make_layout(
    content: Content,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle | None,
    frame: QgsDateTimeRange | None = None,
) -> QgsPrintLayout:
    """All but the chart. `extent` is in degrees; `frame` is the day on show, if one is."""
    if extent is None or not layers:
        raise InputError(tr("There is no map to export: no layer of this result is drawn."))
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    layout.renderContext().setDpi(DPI)
    map_item = _add_map(layout, layers, extent)
    layers = [layer for layer in layers if layer.isInScaleRange(map_item.scale())] or layers
    marks = (INDEX_FARMS, ALL_FARMS, BORDERS)
    subject = next((it for it in layers if it.customProperty(NAME) not in marks), layers[0])
    title, subtitle = subject.name(), content.title
    if has_one_symbol(subject):
        title, subtitle = content.title, ""
    if frame is not None:
        map_item.setIsTemporal(True)
        map_item.setTemporalRange(frame)
        day = day_first(frame.begin().date().toPyDate())
        subtitle = " · ".join(filter(None, [subtitle, tr("Map of {date}").format(date=day)]))
    add_label(layout, "title", [title], TITLE, 17, bold=True)
    add_label(layout, "subtitle", [subtitle], SUBTITLE, 10, colour="#555555")
    add_legend(layout, map_item, layers, LEGEND)
    _add_scale_bar(layout, map_item)
    add_picture(layout, "north", NORTH_ARROW, NORTH)
    add_label(layout, "settings", content.settings, SETTINGS, 7.5)
    credit = tr("Made with EpiGTA {version}").format(version=VERSION)
    add_label(layout, "credit", [credit], CREDIT, 6.5, colour="#777777")
    return layout


def chart_picture(content: Content) -> bytes:
    """The main chart as a PNG for the page, if there is one. Any thread can draw it."""
    if not content.charts:
        return b""
    # Drawn larger than its box and then reduced, for letters as small as the legend's.
    inches = CHART.width / 18, CHART.height / 18
    return replace(content.charts[0], size=inches).image(dpi=DPI)


def add_chart(layout: QgsPrintLayout, picture: bytes) -> None:
    """Put what `chart_picture` gave on the page."""
    if picture:
        add_picture(layout, "chart", picture, CHART)


def write_layout(layout: QgsPrintLayout, path: Path) -> None:
    """Write PNG or PDF, as the name ends."""
    if path.suffix.lower() not in (".png", ".pdf"):
        raise InputError(tr("The name {file} must end in .png or .pdf.").format(file=path))
    exporter = QgsLayoutExporter(layout)
    with staged_file(path) as file:
        if path.suffix.lower() == ".pdf":
            status = exporter.exportToPdf(str(file), QgsLayoutExporter.PdfExportSettings())
            written = status == QgsLayoutExporter.ExportResult.Success
        else:
            written = exporter.renderPageToImage(0).save(str(file), "PNG", FAST_PNG)
        if not written:
            message = tr("The map could not be written to {file}. The disk may be full.")
            raise JobError(message.format(file=path))


def _add_map(
    layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], extent: QgsRectangle
) -> QgsLayoutItemMap:
    # A projection about the map's own centre keeps north up and the scale bar true.
    centre = extent.center()
    crs = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=aeqd +lat_0={centre.y():.3f} +lon_0={centre.x():.3f} +datum=WGS84 +units=m"
    )
    item = place(layout, QgsLayoutItemMap(layout), "map", MAP)
    item.setCrs(crs)
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    metres = reprojected(extent, QgsCoordinateReferenceSystem(CRS), crs) or extent
    scale = max(metres.width() / MAP.width, metres.height() / MAP.height)
    size = scale * MAP.width, scale * MAP.height
    item.setExtent(QgsRectangle.fromCenterAndSize(metres.center(), *size))
    item.setFrameEnabled(True)
    item.setFrameStrokeColor(QColor("#999999"))
    return item


def _add_scale_bar(layout: QgsPrintLayout, map_item: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(map_item)
    bar.setStyle("Single Box")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    bar.setUnitLabel("km")
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    quarter_km = map_item.extent().width() / 4000
    power = 10 ** math.floor(math.log10(quarter_km))
    whole_km = max(digit * power for digit in (1, 2, 5) if digit * power <= quarter_km * 1.001)
    bar.setUnitsPerSegment(whole_km / 2)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    text = QgsTextFormat()
    text.setSize(8)
    text.buffer().setEnabled(True)  # a white halo, as farms may lie under it
    bar.setTextFormat(text)
    place(layout, bar, "scale", Box(MAP.x + 3, MAP.y + MAP.height - 10, 55, 8))
