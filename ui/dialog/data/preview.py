"""A few rows as they were understood, and where the farms are."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsApplication, QgsFeatureRequest, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QHBoxLayout,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QTabWidget,
    QWidget,
)

from ....core.clean_network import OUTSIDE, Farms, Kind
from ....core.geometry import Ring, polygons_of
from ....core.intake.cleaning.records import Records
from ....core.intake.columns.roles import LABELS
from ....core.language import tr, tr_later
from ....core.text import day_first, farm_label, localised, number

ROWS = 4
_KINDS = {
    Kind.TRADE: tr_later("Trade"),
    Kind.SLAUGHTER: tr_later("Slaughter"),
    Kind.EXIT: tr_later("Leaves the study"),
    Kind.ENTRY: tr_later("Enters the study"),
    Kind.BIRTH: tr_later("Birth"),
    Kind.DEATH: tr_later("Death"),
}
_MOST_POINTS = 2_000
_LEAST_DEGREES = 8  # across the map, so that it shows a border to know the place by
_SEA, _LAND, _BORDER, _FARM = map(QColor, ("#dcebf5", "#f7f5ee", "#b5b5b0", "#c2410c"))


class Preview(QWidget):
    """Hidden while nothing has been read."""

    def __init__(self) -> None:
        super().__init__()
        self.gtas, self.farms, self.map = _Rows(), _Rows(), PlacesMap()
        self.tabs = QTabWidget()
        self.tabs.addTab(self.gtas, tr("First GTAs, as understood"))
        self.tabs.addTab(self.farms, tr("First properties, as understood"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.tabs, 1)
        row.addWidget(self.map)

    def show_records(self, records: Records | None) -> None:
        """Show the first rows of each table that were kept."""
        self.setVisible(records is not None)
        if records is None:
            return
        self.gtas.fill(_first_gtas(records))
        self.farms.fill(_first_farms(records))
        self.tabs.setTabEnabled(0, bool(len(records)))
        self.tabs.setTabEnabled(1, records.has_register)
        self.map.show_farms(records.farms)
        self.map.setVisible(records.has_register)


def _first(lines: NDArray[np.int64]) -> NDArray[np.intp]:
    some = np.argpartition(lines, ROWS)[:ROWS] if len(lines) > ROWS else np.arange(len(lines))
    return some[np.argsort(lines[some])]


def _first_gtas(records: Records) -> dict[str, list[str]]:
    gtas, farms = records.permits.select(_first(records.permits.line)), records.farms

    def labels(numbers: NDArray[np.int32]) -> list[str]:
        return ["" if it == OUTSIDE else farm_label(farms.id[it], farms.name[it]) for it in numbers]

    species = [records.species[it] for it in gtas.species] if len(records.species) > 1 else []
    return {
        tr("Row"): [str(records.ledger.locate(line)[1]) for line in gtas.line],
        tr(LABELS["date"]): [day_first(datetime.date.fromordinal(day)) for day in gtas.date],
        tr(LABELS["origin"]): labels(gtas.origin),
        tr(LABELS["destination"]): labels(gtas.destination),
        tr(LABELS["quantity"]): list(map(number, gtas.quantity)) * records.has_quantities,
        tr(LABELS["species"]): species,
        tr("Taken as"): [tr(_KINDS[Kind(kind)]) for kind in gtas.kind],
    }


def _first_farms(records: Records) -> dict[str, list[str]]:
    listed = np.flatnonzero(records.registered)
    first, farms = listed[_first(records.line[listed])], records.farms
    towns = [name or code for name, code in zip(farms.municipality[first], farms.geocode[first])]
    return {
        tr("Row"): [str(records.ledger.locate(line)[1]) for line in records.line[first]],
        tr(LABELS["id"]): list(farms.id[first]),
        tr(LABELS["name"]): list(farms.name[first]),
        tr(LABELS["herd"]): list(map(number, farms.herd[first])) * records.has_herds,
        tr(LABELS["municipality"]): towns,
        tr(LABELS["x"]): [_degrees(it, 4) for it in farms.longitude[first]],
        tr(LABELS["y"]): [_degrees(it, 4) for it in farms.latitude[first]],
    }


def _degrees(value: float, decimals: int) -> str:
    return "" if np.isnan(value) else localised(f"{value:.{decimals}f}")


class _Rows(QTableWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWordWrap(False)
        height = self.fontMetrics().height() + 5
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(height)
        self.verticalHeader().setDefaultSectionSize(height)
        self.horizontalHeader().setFixedHeight(height + 2)
        self.setFixedHeight((ROWS + 1) * height + 6)

    def fill(self, columns: dict[str, list[str]]) -> None:
        """Show the columns that hold anything."""
        columns = {header: cells for header, cells in columns.items() if any(cells)}
        self.setColumnCount(len(columns))
        self.setRowCount(max(map(len, columns.values()), default=0))
        self.setHorizontalHeaderLabels(list(columns))
        modes = QHeaderView.ResizeMode
        any_long = any(len(cell) > 18 for cells in columns.values() for cell in cells)
        for column, cells in enumerate(columns.values()):
            shares = max(map(len, cells)) > 18 or not any_long
            mode = modes.Stretch if shares else modes.ResizeToContents
            self.horizontalHeader().setSectionResizeMode(column, mode)
            for row, cell in enumerate(cells):
                self.setItem(row, column, QTableWidgetItem(cell))


class PlacesMap(QWidget):
    """The farms on the borders of the world map that comes with QGIS."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedWidth(28 * self.fontMetrics().averageCharWidth())
        self.points: Ring = np.empty((0, 2))
        self.caption = ""

    def show_farms(self, farms: Farms) -> None:
        """Draw a share of them, and always the outermost."""
        points = np.column_stack([farms.longitude, farms.latitude])[farms.placed]
        self.points, self.caption = points, tr("No coordinates were found.")
        self.setToolTip("")
        if len(points):
            outermost = points[[*points.argmin(axis=0), *points.argmax(axis=0)]]
            self.points = np.vstack([outermost, points[:: len(points) // _MOST_POINTS + 1]])
            counts = {"placed": number(len(points)), "all": number(len(farms))}
            self.caption = tr("With a place: {placed} of {all}").format(**counts)
            edges = [_degrees(it, 2) for it in (*points.min(axis=0), *points.max(axis=0))]
            extent = tr("Longitudes from {west} to {east}, and latitudes from {south} to {north}.")
            self.setToolTip(extent.format(**dict(zip(("west", "south", "east", "north"), edges))))
        self.update()

    def paintEvent(self, _event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        whole = QRectF(self.rect())
        flags = Qt.AlignmentFlag.AlignCenter
        if len(self.points):
            strip = self.fontMetrics().height() + 2
            whole, frame = (
                whole.adjusted(0, whole.height() - strip, 0, 0),
                whole.adjusted(0, 0, 0, -strip),
            )
            painter.save()
            self._paint_map(painter, frame)
            painter.restore()
        font = painter.font()
        excess = self.fontMetrics().horizontalAdvance(self.caption) / whole.width()
        font.setPointSizeF(font.pointSizeF() / max(1.03 * excess, 1))
        painter.setFont(font)
        painter.drawText(whole, flags, self.caption)
        painter.end()

    def _paint_map(self, painter: QPainter, frame: QRectF) -> None:
        low, high = self.points.min(axis=0), self.points.max(axis=0)
        size, middle = np.array([frame.width(), frame.height()]), (low + high) / 2
        scale = (size / np.maximum(1.3 * (high - low), _LEAST_DEGREES)).min()

        def drawn(points: Ring) -> QPolygonF:
            pixels = size / 2 + (points - middle) * scale * [1, -1]
            return QPolygonF([QPointF(x, y) for x, y in pixels.tolist()])

        painter.setClipRect(frame)
        painter.fillRect(frame, _SEA)
        painter.setPen(QPen(_BORDER, 0.7))
        painter.setBrush(_LAND)
        reach = size / 2 / scale
        for outline in _outlines(*np.floor(middle - reach), *np.ceil(middle + reach)):
            painter.drawPolygon(drawn(outline))
        dot = QPen(_FARM, 4 if len(self.points) < 100 else 2)
        dot.setCapStyle(Qt.PenCapStyle.RoundCap)
        painter.setPen(dot)
        painter.drawPoints(drawn(self.points))


@lru_cache(maxsize=2)
def _outlines(west: float, south: float, east: float, north: float) -> Sequence[Ring]:
    """Those of states over a region, or of countries over more; none if QGIS lacks its map."""
    file = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    name = "states_provinces" if east - west < 50 else "countries"
    if not file.is_file():
        return []
    layer = QgsVectorLayer(
        f"{file}|layername={name}", "", "ogr", QgsVectorLayer.LayerOptions(False)
    )
    request = QgsFeatureRequest(QgsRectangle(west, south, east, north)).setNoAttributes()
    shapes = (it.geometry().simplify((east - west) / 300) for it in layer.getFeatures(request))
    return [rings[0] for shape in shapes for rings in polygons_of(bytes(shape.asWkb()))]
