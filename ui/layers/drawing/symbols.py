"""The few symbols that every map is made of. Sizes are in millimetres."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsSymbolLayerUtils,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QColor

# Arrows stop short of a farm's centre, or its marker would hide their heads.
_CLEARANCE_MM = 1.0


def marker(
    colour: str, size: float, shape: str = "circle", outline: str | None = None
) -> QgsMarkerSymbol:
    """A point. Its outline is a darker shade of its colour, unless given."""
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "size": str(size),
            "color": _encoded(colour),
            "outline_color": _encoded(outline or QColor(colour).darker(140)),
            "outline_width": "0.1",
        }
    )


def arrow(colour: str, width: float, dashed: bool = False, opacity: float = 1) -> QgsLineSymbol:
    """A line with a head at its end."""
    head_size = 1.2 + 1.7 * width
    symbol = QgsLineSymbol.createSimple(
        {
            "line_color": _encoded(colour),
            "line_width": str(width),
            "line_style": "dash" if dashed else "solid",
            "capstyle": "flat",
            "trim_distance_end": str(_CLEARANCE_MM + head_size),
        }
    )
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    tip = marker(colour, head_size, "triangle", outline="transparent")
    tip.setAngle(90)
    tip.symbolLayer(0).setOffset(QPointF(0, _CLEARANCE_MM + head_size / 2))
    head.setSubSymbol(tip)
    symbol.appendSymbolLayer(head)
    symbol.setOpacity(opacity)
    return symbol


def area(fill: str, outline: str) -> QgsFillSymbol:
    """A polygon. A colour written #AARRGGBB lets the map show through."""
    return QgsFillSymbol.createSimple(
        {"color": _encoded(fill), "outline_color": _encoded(outline), "outline_width": "0.2"}
    )


def _encoded(colour: str | QColor) -> str:
    return str(QgsSymbolLayerUtils.encodeColor(QColor(colour)))
