"""Labels and legends of a print layout, which fit their boxes and take text as it is."""

from __future__ import annotations

import base64
import math
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import (
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor, QFont

from ....core.language import tr

# The room that a letter and a line take, in millimetres for each point of the font's size.
LETTER, LINE = 0.21, 0.43
SMALLEST_POINTS = 5.0


class Box(NamedTuple):
    """A place on the page, in millimetres from its top left corner."""

    x: float
    y: float
    width: float
    height: float


def place(layout: QgsPrintLayout, item: QgsLayoutItem, name: str, box: Box) -> QgsLayoutItem:
    """Add an item, under a name that the layout's editor shows."""
    item.setId(name)
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(box.x, box.y))
    item.attemptResize(QgsLayoutSize(box.width, box.height))
    return item


def add_label(
    layout: QgsPrintLayout,
    name: str,
    lines: Sequence[str],
    box: Box,
    points: float,
    bold: bool = False,
    colour: str = "#202020",
) -> None:
    """Lines of text. Many run on as a paragraph, and then shrink until they fit."""
    if _height(lines, box, points) > box.height:
        lines = ["\u00a0 · ".join(map(_unbroken, lines))]
    while points > SMALLEST_POINTS and _height(lines, box, points) > box.height:
        points -= 0.5
    label = QgsLayoutItemLabel(layout)
    label.setText(_as_text("\n".join(lines)))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(_text_format(points, bold, colour))
    else:  # QGIS 3.22
        label.setFont(_font(points, bold))
        label.setFontColor(QColor(colour))
    place(layout, label, name, box)


def add_picture(
    layout: QgsPrintLayout, name: str, picture: str | bytes, box: Box
) -> QgsLayoutItemPicture:
    """The path of an SVG; or the content of a PNG, which the project then holds."""
    item, formats = QgsLayoutItemPicture(layout), QgsLayoutItemPicture.Format
    place(layout, item, name, box)
    if isinstance(picture, str):
        item.setPicturePath(picture, formats.FormatSVG)
    else:
        item.setPicturePath(f"base64:{base64.b64encode(picture).decode()}", formats.FormatRaster)
    return item


def add_legend(
    layout: QgsPrintLayout, map_item: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], box: Box
) -> None:
    """The classes that are drawn, in two columns where one would be too long."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(map_item)
    legend.setAutoUpdateModel(False)
    legend.setBackgroundEnabled(False)
    model = legend.model()
    root = model.rootGroup()
    root.removeAllChildren()
    # A layer with one symbol has no heading, and would pass for a class of the layer above.
    plain = [layer for layer in layers if has_one_symbol(layer)]
    nodes = [root.addLayer(layer) for layer in layers if layer not in plain]
    others = root.addGroup(tr("Also on the map")) if nodes and plain else root
    nodes += [others.addLayer(layer) for layer in plain]
    rows = 1.5
    for node in nodes:
        ticks = _ticks(node.layer())
        drawn = [row for row, ticked in enumerate(ticks) if ticked]
        if len(drawn) < len(ticks):
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, drawn)
        rows += len(drawn) + 1.5 if ticks else 1
    columns = 1 if rows * 4.4 <= box.height else 2
    points = 8.5 if columns == 1 else 7
    for node in nodes:
        title = textwrap.fill(node.name(), int((box.width / columns - 6) / (LETTER * points)))
        node.setCustomProperty("legend/title-label", _as_text(title))
        model.refreshLayerLegend(node)
    legend.setColumnCount(columns)
    legend.setColumnSpace(4)
    legend.setSymbolHeight(3)
    legend.setSymbolWidth(9)
    styles = QgsLegendStyle.Style
    for part, bold in ((styles.Group, True), (styles.Subgroup, True), (styles.SymbolLabel, False)):
        style = legend.style(part)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(_text_format(points, bold))
        else:  # before QGIS 3.30
            style.setFont(_font(points, bold))
        legend.setStyle(part, style)
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.2)
    place(layout, legend, "legend", box)


def has_one_symbol(layer: QgsMapLayer) -> bool:
    """Whether a layer only marks places, with no classes to tell."""
    vector = isinstance(layer, QgsVectorLayer)
    return vector and isinstance(layer.renderer(), QgsSingleSymbolRenderer)


def _ticks(layer: QgsMapLayer) -> list[bool]:
    """Whether each of a layer's classes is drawn. In Qt 6 the legend's own states are no enums."""
    if not isinstance(layer, QgsVectorLayer) or has_one_symbol(layer) or not layer.renderer():
        return []
    renderer = layer.renderer()
    return [renderer.legendSymbolItemChecked(it.ruleKey()) for it in renderer.legendSymbolItems()]


def _unbroken(line: str) -> str:
    return line.replace(" ", "\u00a0") if len(line) < 45 else line


def _height(lines: Sequence[str], box: Box, points: float) -> float:
    return LINE * points * sum(math.ceil(len(line) * LETTER * points / box.width) for line in lines)


def _font(points: float, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSizeF(points)
    font.setBold(bold)
    return font


def _text_format(points: float, bold: bool, colour: str = "#202020") -> QgsTextFormat:
    text = QgsTextFormat.fromQFont(_font(points, bold))
    text.setColor(QColor(colour))
    return text


def _as_text(text: str) -> str:
    """A layout runs [% … %] and $CURRENT_DATE, but not with an invisible space in them."""
    return text.replace("[%", "[\u200b%").replace("$CURRENT_DATE", "$\u200bCURRENT_DATE")
