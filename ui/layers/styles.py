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
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsSymbolLayerUtils,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

from ..maps.parts.style import (
    CLOSE_SCALE,
    LABEL,
    LETTERINGS,
    Arrow,
    Fill,
    Marker,
    Style,
    Symbol,
)

# An area's name stands at the top of each of its parts, where no focus is.
_TOPS = (
    "collect_geometries(array_foreach(generate_series(1, num_geometries($geometry)), "
    "with_variable('part', geometry_n($geometry, @element), "
    "closest_point(@part, make_point(x(centroid(@part)), y_max(@part) + 1)))))"
)


def apply_style(layer: QgsVectorLayer, style: Style) -> None:
    """Give a layer this look, in place of any other."""
    layer.setRenderer(_renderer(style))
    layer.setOpacity(style.opacity)
    nearest, farthest = style.scales
    layer.setScaleBasedVisibility(nearest > 0 or math.isfinite(farthest))
    layer.setMaximumScale(nearest)
    layer.setMinimumScale(farthest if math.isfinite(farthest) else 0)
    text = _label_text(style, layer.fields().names())
    layer.setLabelsEnabled(bool(text))
    if text:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(style, text)))
    if style.by_day:
        time = layer.temporalProperties()
        time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
        time.setStartField("start")
        time.setEndField("end")
        time.setIsActive(True)


def _renderer(style: Style) -> QgsFeatureRenderer:
    symbols = [_symbol(entry.symbol) for entry in style.entries]
    if style.growth:
        size = f"@value + if(@map_scale <= {CLOSE_SCALE}, {style.growth:.2f}, 0)"
        for symbol in symbols:
            symbol.symbolLayer(0).setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(size)
            )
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
            "trim_distance_end": str(arrow.clearance + arrow.head),
        }
    )
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = _marker(Marker(arrow.colour, arrow.head, "triangle", outline=""))
    tip.setAngle(90)
    tip.symbolLayer(0).setOffset(QPointF(0, arrow.clearance + arrow.head / 2))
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


def _label_text(style: Style, fields: list[str]) -> str:
    """An expression for a feature's label; "" if the layer has none."""

    def filled(name: str) -> str:
        return f"nullif(to_string({QgsExpression.quotedColumnRef(name)}), '')"

    texts = [filled(name) for name in style.labels if name in fields]
    if texts and math.isfinite(style.labels_scale):
        near = f"@map_scale <= {style.labels_scale}"
        rank = f"{filled('rank')} || '. ' || " if "rank" in fields else ""
        texts = [f"if({near}, {rank}coalesce({', '.join(texts)}), null)"]
    texts += [filled(LABEL)] if LABEL in fields else []
    text = f"coalesce({', '.join(texts)})" if texts else ""
    if text and style.lettering == "focus" and "municipality" in fields:
        text += f" || coalesce('\\n' || {filled('municipality')}, '')"
    return text


def _labels(style: Style, expression: str) -> QgsPalLayerSettings:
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
    labels.isExpression, labels.fieldName = True, expression
    # No label may hide a focus, and a municipality's name steps aside for any named farm.
    labels.obstacleSettings().setIsObstacle(style.lettering in ("focus", "farm"))
    labels.obstacleSettings().setFactor(1 if style.lettering == "focus" else 0.2)
    placements = QgsPalLayerSettings.Placement
    if style.lettering == "edge":
        labels.placement, labels.geometryGenerator = placements.OverPoint, _TOPS
        labels.geometryGeneratorEnabled = True
        labels.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    elif any(isinstance(entry.symbol, Fill) for entry in style.entries):
        labels.placement, labels.fitInPolygonOnly = placements.Horizontal, True
    else:
        labels.placement = placements.OrderedPositionsAroundPoint
        labels.dist = 0.5
        labels.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
    return labels
