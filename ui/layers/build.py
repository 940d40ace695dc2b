"""Memory layers from plans."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from itertools import islice, repeat
from typing import Any, Callable
from urllib.parse import quote

import pandas as pd
from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...core.errors import JobError
from ...core.language import tr
from ...core.progress import Progress
from ..maps.parts.plan import LayerPlan
from ..maps.parts.shapes import CRS
from .fields import describe_fields
from .styles import apply_style

# Few enough that the main thread never waits long for Python's lock.
CHUNK = 2000
# Custom properties, which projects and styles keep.
NAME = "epigta/layer"
FRAME = "epigta/frame"

_FIELD_TYPES = {
    "boolean": "boolean",
    "integer": "long",
    "floating": "double",
    "mixed-integer-float": "double",
    "date": "date",
    "datetime": "date",
    "datetime64": "date",
}


def build_layer(plan: LayerPlan, progress: Progress | None = None) -> QgsVectorLayer:
    """A styled memory layer, which belongs to the calling thread."""
    progress = progress or Progress()
    layer = _empty_layer(plan)
    features = features_of(plan)
    for done in range(0, len(plan.table), CHUNK):
        progress.advance(done / len(plan.table))
        chunk = list(islice(features, CHUNK))
        added, _ = layer.dataProvider().addFeatures(chunk)
        if not added:
            message = tr("QGIS refused the features of the layer “{layer}”: {reason}")
            raise JobError(
                message.format(layer=plan.title, reason=layer.dataProvider().lastError())
            )
    layer.updateExtents()
    if plan.style and plan.shapes:
        apply_style(layer, plan.style)
    describe_fields(layer, plan)
    layer.setCustomProperty(NAME, plan.name)
    layer.setCustomProperty(FRAME, int(plan.frame))
    return layer


def fields_of(plan: LayerPlan) -> QgsFields:
    """The plan's columns."""
    return _empty_layer(plan).fields()


def features_of(plan: LayerPlan) -> Iterator[QgsFeature]:
    """The plan's rows."""
    fields = fields_of(plan)
    shapes = iter(plan.shapes.wkb) if plan.shapes else repeat(b"")
    types = [_field_type(cells) for _, cells in plan.table.items()]
    for first in range(0, len(plan.table), CHUNK):
        rows = plan.table.iloc[first : first + CHUNK]
        columns = [_values(cells, kind) for (_, cells), kind in zip(rows.items(), types)]
        for values, wkb in zip(zip(*columns), shapes):
            feature = QgsFeature(fields)
            feature.setAttributes(list(values))
            if wkb:
                feature.setGeometry(geometry_of(wkb))
            yield feature


def geometry_of(wkb: bytes) -> QgsGeometry:
    """The geometry in a well-known binary."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def plain(value: object) -> object:
    """A feature's text, number or date as Python has it; None for a blank."""
    if isinstance(value, (str, int, float)):
        return value
    return value.toPyDate() if isinstance(value, QDate) and value.isValid() else None


def _empty_layer(plan: LayerPlan) -> QgsVectorLayer:
    # Fields go in the URI because the type that QgsField takes differs between versions.
    fields = "".join(
        f"&field={quote(str(name), safe='')}:{_field_type(cells)}"
        for name, cells in plan.table.items()
    )
    kind = plan.shapes.kind if plan.shapes else "None"
    return QgsVectorLayer(f"{kind}?crs={CRS}{fields}", plan.title, "memory")


def _field_type(cells: pd.Series) -> str:
    if isinstance(cells.dtype, pd.DatetimeTZDtype):
        return "datetime"
    return _FIELD_TYPES.get(pd.api.types.infer_dtype(cells), "string(0)")


def _values(cells: pd.Series, field_type: str) -> list[object]:
    """A memory layer silently refuses numpy's numbers and Python's dates."""
    convert = _CONVERTERS.get(field_type, str)
    blank = cells.isna().tolist()
    return [None if none else convert(value) for value, none in zip(cells.tolist(), blank)]


def _date(value: datetime.date) -> QDate:
    return QDate(value.year, value.month, value.day)


def _moment(value: datetime.datetime) -> QDateTime:
    return QDateTime.fromSecsSinceEpoch(int(value.timestamp()), Qt.TimeSpec.UTC)


_CONVERTERS: dict[str, Callable[[Any], object]] = {
    "boolean": bool,
    "long": int,
    "double": float,
    "date": _date,
    "datetime": _moment,
}
