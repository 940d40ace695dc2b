"""The styles that every result shares. Each function gives a `Style`, to be put in a plan."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Callable, NamedTuple

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from .classes import Band
from .plan import Style
from .symbols import area, arrow, marker

# ColorBrewer's sequential schemes, by Cynthia Brewer: they survive colour blindness and grey print.
RISK = ("#ffeda0", "#feb24c", "#fc4e2a", "#bd0026", "#67001f")
BLUES = ("#deebf7", "#9ecae1", "#4292c6", "#08519c", "#08306b")
PURPLES = ("#dadaeb", "#bcbddc", "#807dba", "#6a51a3", "#3f007d")
GREENS = ("#e5f5e0", "#a1d99b", "#41ab5d", "#238b45", "#00441b")


class Category(NamedTuple):
    """One entry of a legend. QGIS takes a symbol for itself, so each use makes a new one."""

    value: object
    label: str
    symbol: Callable[[], QgsSymbol]
    ticked: bool = True


def single(symbol: Callable[[], QgsSymbol]) -> Style:
    """The same symbol for every feature."""
    return lambda layer: layer.setRenderer(QgsSingleSymbolRenderer(symbol()))


def categories(column: str, entries: Sequence[Category]) -> Style:
    """A symbol for each value. The first entries are drawn on top."""

    def style(layer: QgsVectorLayer) -> None:
        items = []
        for level, entry in enumerate(entries):
            symbol = entry.symbol()
            for part in symbol.symbolLayers():
                part.setRenderingPass(len(entries) - level)
            items.append(QgsRendererCategory(entry.value, symbol, entry.label, entry.ticked))
        renderer = QgsCategorizedSymbolRenderer(column, items)
        renderer.setUsingSymbolLevels(True)
        layer.setRenderer(renderer)

    return style


def graduated(
    column: str, bands: Sequence[Band], symbol: Callable[[float], QgsSymbol], hidden: int = 0
) -> Style:
    """`symbol` gets each class's strength, from 0 to 1. The `hidden` lowest start unticked."""

    def style(layer: QgsVectorLayer) -> None:
        ranges = [
            QgsRendererRange(band.low, band.high, symbol(strength), band.label, rank >= hidden)
            for rank, (band, strength) in enumerate(zip(bands, _strengths(len(bands))))
        ]
        layer.setRenderer(_largest_on_top(QgsGraduatedSymbolRenderer(column, ranges), column))

    return style


def graduated_points(
    column: str, bands: Sequence[Band], colours: Sequence[str] = RISK, at_once: int = 0
) -> Style:
    """Points that grow and darken with the value. `at_once` is how many show, if not all."""

    def style(layer: QgsVectorLayer) -> None:
        graduated(column, bands, partial(_point, at_once or layer.featureCount(), colours))(layer)

    return style


def graduated_areas(column: str, bands: Sequence[Band], colours: Sequence[str] = RISK) -> Style:
    """Polygons that darken with the value."""
    return graduated(column, bands, lambda strength: area(_shade(colours, strength), "#8c8c8c"))


def graduated_arrows(
    column: str,
    bands: Sequence[Band],
    colour: str,
    dashed: bool = False,
    hidden: int = 0,
    widths: tuple[float, float] = (0.12, 0.65),
) -> Style:
    """Arrows that widen with the value; the thin ones are faint."""

    def symbol(strength: float) -> QgsSymbol:
        width = widths[0] + (widths[1] - widths[0]) * strength**2
        return arrow(colour, width, dashed, opacity=0.4 + 0.45 * strength**2)

    return graduated(column, bands, symbol, hidden)


def diverging_points(column: str, bands: Sequence[Band]) -> Style:
    """For `signed_classes`: blue below 0 and red above, growing away from it."""
    strengths = _strengths(len(bands) // 2)

    def style(layer: QgsVectorLayer) -> None:
        farms = layer.featureCount()
        symbols = [_point(farms, BLUES[1:], strength) for strength in reversed(strengths)]
        symbols += [_point(farms, RISK[1:], strength) for strength in strengths]
        ranges = [
            QgsRendererRange(band.low, band.high, symbol, band.label)
            for band, symbol in zip(bands, symbols)
        ]
        layer.setRenderer(_largest_on_top(QgsGraduatedSymbolRenderer(column, ranges), column))

    return style


def labelled(base: Style, column: str) -> Style:
    """A style, with a column's text beside each point, or in each polygon that has room."""

    def style(layer: QgsVectorLayer) -> None:
        base(layer)
        halo = QgsTextBufferSettings()
        halo.setEnabled(True)
        halo.setSize(0.7)
        text = QgsTextFormat()
        text.setSize(8)
        text.setColor(QColor("#202020"))
        text.setBuffer(halo)
        labels = QgsPalLayerSettings()
        labels.fieldName = column
        labels.dist = 2.5
        if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
            text.setSize(7)
            labels.placement = QgsPalLayerSettings.Placement.Horizontal
            labels.fitInPolygonOnly = True
        labels.setFormat(text)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
        layer.setLabelsEnabled(True)

    return style


def animated(base: Style) -> Style:
    """A style for the temporal controller: a feature shows from `start` to `end`."""

    def style(layer: QgsVectorLayer) -> None:
        base(layer)
        time = layer.temporalProperties()
        time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
        time.setStartField("start")
        time.setEndField("end")
        time.setIsActive(True)

    return style


def _strengths(count: int) -> list[float]:
    """A legend of few classes keeps away from the extremes."""
    return {1: [0.6], 2: [0.25, 0.75]}.get(count) or [rank / (count - 1) for rank in range(count)]


def _shade(colours: Sequence[str], strength: float) -> str:
    return colours[round(strength * (len(colours) - 1))]


def _point(farms: int, colours: Sequence[str], strength: float) -> QgsSymbol:
    """The more farms there are, the finer their points, but the highest class stays bold."""
    least = min(2.2, max(0.6, 5.5 / max(farms, 1) ** 0.22))
    return marker(_shade(colours, strength), least + 2.4 * strength**2.4)


def _largest_on_top(renderer: QgsFeatureRenderer, column: str) -> QgsFeatureRenderer:
    size = QgsFeatureRequest.OrderByClause(f"abs({QgsExpression.quotedColumnRef(column)})")
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([size]))
    renderer.setOrderByEnabled(True)
    return renderer
