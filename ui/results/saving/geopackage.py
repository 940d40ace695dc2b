"""Writing a result into one GeoPackage: its layers, styles, tables, charts and settings."""

from __future__ import annotations

import base64
import json
import os
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import InputError, JobError
from ....core.language import tr
from ....core.outcome import Outcome
from ....core.output.folder import staged_file
from ....core.progress import Progress
from ....core.trade.municipalities import Municipalities
from ...layers.build import CHUNK, build_layer, features_of, fields_of
from ...maps.catalogue import places_of, plans_at
from ...maps.parts.plan import LayerPlan
from ...maps.parts.shapes import CRS
from ..content import Content, content_of

RECORD_TABLE = "epigta"
TABLE_PREFIX = "table_"


class SavedLayer(NamedTuple):
    """A layer in the file. Its style is there too, so loading `uri` is enough."""

    name: str
    title: str
    uri: str
    visible: bool


class LayerCopy:
    """Make it on the layer's thread; any thread can then write it."""

    def __init__(self, name: str, layer: QgsVectorLayer, visible: bool) -> None:
        self.name, self.title, self.visible = name, layer.name(), visible
        self.fields, self.kind = layer.fields(), layer.wkbType()
        self._source = QgsVectorLayerFeatureSource(layer)
        style = QDomDocument()
        layer.exportNamedStyle(style)
        self.style = style.toString()

    def features(self) -> Iterator[QgsFeature]:
        """Opened only when read: QGIS waits for ever for a fifth connection to one file."""
        yield from self._source.getFeatures()


def layer_uri(path: Path, name: str) -> str:
    """How QGIS names a layer of the file."""
    return f"{path}|layername={name}"


def save_outcome(
    outcome: Outcome,
    path: str | os.PathLike[str],
    municipalities: Municipalities | None = None,
    progress: Progress | None = None,
) -> list[SavedLayer]:
    """Write an outcome that is in no project. Any thread can."""
    progress = progress or Progress()
    places = places_of(outcome, municipalities)
    layers = [
        LayerCopy(plan.name, build_layer(plan, progress.part(0, 0)), plan.visible)
        for plan in plans_at(outcome, places)
    ]
    return write_geopackage(Path(path), content_of(outcome, places), layers, progress)


def write_geopackage(
    path: Path, content: Content, layers: Sequence[LayerCopy], progress: Progress
) -> list[SavedLayer]:
    """Write the whole file, or leave what was there."""
    _check_name(path)
    tables = {TABLE_PREFIX + name: table for name, table in content.tables.items()}
    tables["layer_styles"] = _styles(layers)
    tables[RECORD_TABLE] = _record(content, layers, progress.part(0, 0.2))
    parts = [(copy.name, copy.fields, copy.kind, copy.features()) for copy in layers]
    for name, table in tables.items():
        plan = LayerPlan(name, name, table)
        parts.append((name, fields_of(plan), QgsWkbTypes.Type.NoGeometry, features_of(plan)))
    with staged_file(path, content.inputs) as file:
        counts = {}
        for done, part in enumerate(parts):
            progress.advance(0.2 + 0.8 * done / len(parts))
            counts[part[0]] = _write(file, *part, progress)
        _verify(file, counts)
        progress.check()
    return [SavedLayer(c.name, c.title, layer_uri(path, c.name), c.visible) for c in layers]


def _check_name(path: Path) -> None:
    if path.suffix.lower() != ".gpkg" or "|" in str(path):
        message = tr("The name {file} must end in .gpkg, and hold no “|”. Choose another.")
        raise InputError(message.format(file=path))
    # SQLite would apply the old file's journal to the new one, and ruin it.
    if Path(f"{path}-wal").exists() and path.exists():
        message = tr("{file} is open in QGIS or another program. Choose another name.")
        raise InputError(message.format(file=path))


def _styles(layers: Sequence[LayerCopy]) -> pd.DataFrame:
    """The table in which QGIS looks for a layer's style."""
    spatial = [copy.kind != QgsWkbTypes.Type.NoGeometry for copy in layers]
    return pd.DataFrame(
        {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": [copy.name for copy in layers],
            "f_geometry_column": ["geom" if drawn else "" for drawn in spatial],
            "styleName": [copy.name for copy in layers],
            "styleQML": [copy.style for copy in layers],
            "styleSLD": "",
            "useAsDefault": True,
            "description": [copy.title for copy in layers],
            "owner": "",
            "ui": "",
            "update_time": None,
        }
    )


def _record(content: Content, layers: Sequence[LayerCopy], progress: Progress) -> pd.DataFrame:
    charts = []
    for done, chart in enumerate(content.charts):
        progress.advance(done / len(content.charts))
        words = {"name": chart.name, "title": chart.title, "caption": chart.caption}
        charts.append({**words, "png": base64.b64encode(chart.image(title=False)).decode()})
    record = {
        **content.record,
        "title": content.title,
        "summary": list(content.summary),
        "warnings": list(content.warnings),
        "settings_in_words": list(content.settings),
        "layers": [{"name": c.name, "title": c.title, "visible": c.visible} for c in layers],
        "tables": list(content.tables),
        "charts": charts,
    }
    values = [json.dumps(value, ensure_ascii=False) for value in record.values()]
    return pd.DataFrame({"key": list(record), "value": values})


def _write(
    file: Path,
    name: str,
    fields: QgsFields,
    kind: Any,
    features: Iterable[QgsFeature],
    progress: Progress,
) -> int:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", name, "UTF-8"
    if file.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    crs, context = QgsCoordinateReferenceSystem(CRS), QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(file), fields, kind, crs, context, options)
    rows, count = iter(features), 0
    try:
        while not writer.hasError() and (chunk := list(islice(rows, CHUNK))):
            progress.check()
            writer.addFeatures(chunk)
            count += len(chunk)
        if writer.hasError():
            raise JobError(_failure(file, writer.errorMessage()))
    finally:
        del writer  # which closes the file; a traceback would keep it open
    return count


def _verify(file: Path, counts: dict[str, int]) -> None:
    """QGIS does not say when closing a layer fails, as it does on a full disk."""
    try:
        with closing(sqlite3.connect(file)) as database:
            found = dict(
                database.execute("SELECT table_name, feature_count FROM gpkg_ogr_contents")
            )
    except sqlite3.Error as error:
        raise JobError(_failure(file, str(error))) from error
    if {name: count or 0 for name, count in found.items()} != counts:  # an empty table has NULL
        raise JobError(_failure(file, tr("some rows are missing; the disk may be full")))


def _failure(file: Path, reason: str) -> str:
    return tr("{file} could not be written: {reason}.").format(file=file.name, reason=reason)
