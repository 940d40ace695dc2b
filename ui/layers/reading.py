"""Plans from the layers of a saved result, so that its maps can be printed again."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsVectorLayer, QgsWkbTypes

from ...core.geometry import rings_of
from ..maps.parts.plan import LayerPlan
from ..maps.parts.shapes import CURVE_VERTICES, Shapes, polygons
from ..maps.stored import plan_from
from .build import plain


def read_plan(layer: QgsVectorLayer, record: Mapping[str, Any]) -> LayerPlan:
    """The layer's features, with the look that `plan_record` stored."""
    features = list(layer.getFeatures())
    rows = [[plain(value) for value in feature.attributes()] for feature in features]
    table = pd.DataFrame(rows, columns=layer.fields().names()).drop(columns="fid", errors="ignore")
    if not layer.isSpatial():
        return plan_from(record, table, None)
    geometries = [feature.geometry() for feature in features]
    kind = QgsWkbTypes.displayString(layer.wkbType())
    if kind.endswith("Polygon"):
        rings = [rings_of(bytes(geometry.asWkb())) for geometry in geometries]
        return plan_from(record, table, polygons(rings))
    places = np.full((len(features), 1 if kind == "Point" else CURVE_VERTICES, 2), np.nan)
    for row, geometry in zip(places, geometries):
        vertices = [(vertex.x(), vertex.y()) for vertex in geometry.vertices()]
        if len(vertices) == len(row):
            row[:] = vertices
    return plan_from(record, table, Shapes(kind, places))
