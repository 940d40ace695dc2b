"""Writing a result into one GeoPackage: its layers, styles, tables, charts and settings."""

from __future__ import annotations

import json
import os
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, Callable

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
from ...charts.stored import chart_record
from ...layers.build import CHUNK, features_of, fields_of
from ...maps.catalogue import places_of, plans_at
from ...maps.parts.plan import LayerPlan
from ...maps.parts.shapes import CRS
from ..content import Content, content_of
from ..open_result import OpenResult
from ..stock import Stocked

RECORD_TABLE = "epigta"
REGISTER_TABLE = "register"
TABLE_PREFIX = "table_"
WORDED_PREFIX = "worded_"


class LayerCopy:
    """Make it on the layer's thread; any thread can then write it."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.title, self.fields, self.kind = layer.name(), layer.fields(), layer.wkbType()
        # PyQt learns late of what a worker thread frees, and may then take the next layer's
        # provider, at the same address, for the freed one. So no layer goes until all are built.
        self._layer = layer
        self._source = QgsVectorLayerFeatureSource(layer)
        style = QDomDocument()
        layer.exportNamedStyle(style)
        self.style = style.toString()

    def features(self) -> Iterator[QgsFeature]:
        """Opened only when read: QGIS waits for ever for a fifth connection to one file."""
        yield from self._source.getFeatures()


def save_outcome(
    outcome: Outcome,
    path: str | os.PathLike[str],
    municipalities: Municipalities | None = None,
    progress: Progress | None = None,
) -> list[Stocked]:
    """Write an outcome that is in no project. Any thread can."""
    places = places_of(outcome, municipalities)
    stock = [Stocked.of(plan) for plan in plans_at(outcome, places)]
    content = content_of(outcome, places)
    return _write_geopackage(Path(path), content, stock, {}, progress or Progress())


def saving(shown: OpenResult, path: Path) -> Callable[[Progress], list[Stocked]]:
    """The work, for any thread, of writing an open result with its layers as they are now."""
    copies = {name: LayerCopy(layer) for name, layer in shown.layers.items()}
    content = replace(shown.content, title=shown.title)
    return partial(_write_geopackage, path, content, shown.stock, copies)


def _write_geopackage(
    path: Path,
    content: Content,
    stock: Sequence[Stocked],
    in_project: Mapping[str, LayerCopy],
    progress: Progress,
) -> list[Stocked]:
    """Write the whole file, with the layers that were never shown too, or leave what was there."""
    _check_name(path)
    copies = {
        one.name: in_project.get(one.name) or LayerCopy(one.layer(progress.part(0, 0)))
        for one in stock
    }
    saved = [
        replace(one, record={**one.record, "title": copies[one.name].title}, file=path)
        for one in stock
    ]
    account = content.account
    tables = {
        **{TABLE_PREFIX + name: table for name, table in account.tables.items()},
        **{WORDED_PREFIX + name: table for name, table in account.worded.items()},
        REGISTER_TABLE: account.register.table,
        "layer_styles": _styles(copies),
        RECORD_TABLE: _record(content, saved, progress.part(0, 0.2)),
    }
    parts = [(name, copy.fields, copy.kind, copy.features()) for name, copy in copies.items()]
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
    return saved


def _check_name(path: Path) -> None:
    if path.suffix.lower() != ".gpkg" or "|" in str(path):
        message = tr("The name {file} must end in .gpkg, and hold no “|”. Choose another.")
        raise InputError(message.format(file=path))
    # SQLite would apply the old file's journal to the new one, and ruin it.
    if Path(f"{path}-wal").exists() and path.exists():
        message = tr("{file} is open in QGIS or another program. Choose another name.")
        raise InputError(message.format(file=path))


def _styles(layers: Mapping[str, LayerCopy]) -> pd.DataFrame:
    """The table in which QGIS looks for a layer's style."""
    spatial = [copy.kind != QgsWkbTypes.Type.NoGeometry for copy in layers.values()]
    return pd.DataFrame(
        {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": list(layers),
            "f_geometry_column": ["geom" if drawn else "" for drawn in spatial],
            "styleName": list(layers),
            "styleQML": [copy.style for copy in layers.values()],
            "styleSLD": "",
            "useAsDefault": True,
            "description": [copy.title for copy in layers.values()],
            "owner": "",
            "ui": "",
            "update_time": None,
        }
    )


def _record(content: Content, layers: Sequence[Stocked], progress: Progress) -> pd.DataFrame:
    account, charts = content.account, []
    for done, chart in enumerate(content.charts):
        progress.advance(done / len(content.charts))
        charts.append(chart_record(chart))
    record = {
        **content.record,
        "title": content.title,
        "summary": content.summary,
        "warnings": content.warnings,
        "settings_in_words": content.settings,
        "layers": [one.record for one in layers],
        "tables": list(content.tables),
        "charts": charts,
        "account": {
            "answer": account.answer.record(),
            "reading": account.reading,
            "settings": account.settings,
            "defaults": account.defaults,
            "worded": list(account.worded),
        },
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
