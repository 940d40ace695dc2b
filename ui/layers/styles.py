"""A `Style` as QGIS's renderer, symbols and labels."""

from __future__ import annotations

import math

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayerUtils,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ..maps.parts.style import ARROW_CLEARANCE, LETTERINGS, Arrow, Fill, Marker, Style, Symbol


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Give a layer this look, in place of any other."""
    layer.setRenderer(_renderer(style))
    layer.setOpacity(style.opacity)
    nearest, farthest = style.scales
    layer.setScaleBasedVisibility(nearest > 0 or math.isfinite(farthest))
    layer.setMaximumScale(nearest)
    layer.setMinimumScale(farthest if math.isfinite(farthest) else 0)
    columns = [name for name in style.labels if name in layer.fields().names()]
    layer.setLabelsEnabled(bool(columns))
    if columns:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(layer, style, columns)))
    if style.by_day:
        time = layer.temporalProperties()
        time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
        time.setStartField("start")
        time.setEndField("end")
        time.setIsActive(True)


def first_filled(columns: list[str]) -> str:
    """An expression for the first of these fields that is not blank."""
    texts = (f"nullif(to_string({QgsExpression.quotedColumnRef(name)}), '')" for name in columns)
    return f"coalesce({', '.join(texts)})"


def _renderer(style: Style) -> QgsFeatureRenderer:
    symbols = [_symbol(entry.symbol) for entry in style.entries]
    if not style.column:
        return QgsSingleSymbolRenderer(symbols[0])
    for symbol, level in zip(symbols, style.levels):
        for part in symbol.symbolLayers():
            part.setRenderingPass(level)
    pairs = list(zip(style.entries, symbols))
    if style.graduated:
        ranges = [QgsRendererRange(*it.holds[:2], look, it.label, it.ticked) for it, look in pairs]
        renderer = QgsGraduatedSymbolRenderer(style.column, ranges)
    else:
        values = [QgsRendererCategory(it.holds, look, it.label, it.ticked) for it, look in pairs]
        renderer = QgsCategorizedSymbolRenderer(style.column, values)
    renderer.setUsingSymbolLevels(True)
    return renderer


def _symbol(symbol: Symbol) -> QgsSymbol:
    if isinstance(symbol, Marker):
        return _marker(symbol)
    return _arrow(symbol) if isinstance(symbol, Arrow) else _fill(symbol)


def _marker(marker: Marker) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": marker.shape,
            "size": str(marker.size),
            "color": _encoded(marker.colour),
            "outline_color": _encoded(marker.edge),
            "outline_width": str(marker.edge_width),
        }
    )


def _arrow(arrow: Arrow) -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple(
        {
            "line_color": _encoded(arrow.colour),
            "line_width": str(arrow.size),
            "line_style": "dash" if arrow.dashed else "solid",
            "capstyle": "flat",
            "trim_distance_end": str(ARROW_CLEARANCE + arrow.head),
        }
    )
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = _marker(Marker(arrow.colour, arrow.head, "triangle", outline=""))
    tip.setAngle(90)
    tip.symbolLayer(0).setOffset(QPointF(0, ARROW_CLEARANCE + arrow.head / 2))
    head.setSubSymbol(tip)
    symbol.appendSymbolLayer(head)
    symbol.setOpacity(arrow.opacity)
    return symbol


def _fill(fill: Fill) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {
            "color": _encoded(fill.colour, fill.opacity),
            "outline_color": _encoded(fill.outline),
            "outline_width": str(fill.size),
        }
    )


def _encoded(colour: str, opacity: float = 1) -> str:
    shade = QColor(colour or "#000000")
    shade.setAlphaF(opacity if colour else 0)
    return str(QgsSymbolLayerUtils.encodeColor(shade))


def _labels(layer: QgsVectorLayer, style: Style, columns: list[str]) -> QgsPalLayerSettings:
    lettering = LETTERINGS[style.lettering]
    text = QgsTextFormat()
    font = text.font()
    font.setBold(lettering.bold)
    text.setFont(font)
    text.setSize(lettering.points)
    text.setColor(QColor(lettering.colour))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.6)
    labels = QgsPalLayerSettings()
    labels.setFormat(text)
    labels.priority = lettering.priority
    labels.isExpression = len(columns) > 1
    labels.fieldName = first_filled(columns) if labels.isExpression else columns[0]
    if style.lettering == "focus" and "municipality" in layer.fields().names():
        below = """coalesce('\\n' || nullif("municipality", ''), '')"""
        labels.isExpression, labels.fieldName = True, f"{first_filled(columns)} || {below}"
    if math.isfinite(style.labels_scale):
        labels.scaleVisibility, labels.minimumScale = True, style.labels_scale
    placements = QgsPalLayerSettings.Placement
    if style.lettering == "edge":
        labels.placement = placements.PerimeterCurved
        labels.obstacleSettings().setIsObstacle(False)
    elif any(isinstance(entry.symbol, Fill) for entry in style.entries):
        labels.placement, labels.fitInPolygonOnly = placements.Horizontal, True
        labels.obstacleSettings().setIsObstacle(False)
    else:
        labels.placement = placements.OrderedPositionsAroundPoint
        labels.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
    return labels
