"""Reading a result back from its GeoPackage. Any thread can."""

from __future__ import annotations

import base64
import io
import json
import sqlite3
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.image import imread
from qgis.core import QgsVectorLayer

from ....core.errors import InputError
from ....core.language import tr
from ....core.progress import Progress
from ....core.stored import values_of
from ...charts.chart import Chart
from ...layers.build import plain
from ..content import Content
from ..group import handed_over
from .geopackage import TABLE_PREFIX, layer_uri

_PARTS = ("title", "summary", "warnings", "settings_in_words", "layers", "tables", "charts")


def read_content(path: Path, progress: Progress) -> Content:
    """All but the layers. Charts come back as pictures."""
    record = _read_record(path)
    charts = [
        Chart(c["name"], c["title"], partial(_picture, base64.b64decode(c["png"])), c["caption"])
        for c in record["charts"]
    ]
    tables = {name: _read_table(path, TABLE_PREFIX + name, progress) for name in record["tables"]}
    run = {key: value for key, value in record.items() if key not in _PARTS}
    words = record["title"], record["summary"], record["warnings"], record["settings_in_words"]
    return Content(*words, charts, tables, run)


def read_layers(path: Path) -> list[QgsVectorLayer]:
    """The styled layers, the top one first, ready for the main thread to add to a group."""
    return [
        handed_over(_open(path, saved["name"], saved["title"]), saved["name"], saved["visible"])
        for saved in _read_record(path)["layers"]
    ]


def _read_record(path: Path) -> dict[str, Any]:
    if not path.is_file():
        raise InputError(tr("The file {file} does not exist.").format(file=path))
    try:
        with closing(sqlite3.connect(path)) as database:
            rows = database.execute("SELECT key, value FROM epigta")
            record = {key: json.loads(value) for key, value in rows}
    except (sqlite3.Error, ValueError, TypeError):
        record = {}
    values_of(record, str(path))  # refuses a later format
    if not all(part in record for part in _PARTS):
        message = tr("{file} is not a result of EpiGTA. Choose a file made by “Save results”.")
        raise InputError(message.format(file=path))
    return record


def _open(path: Path, name: str, title: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(layer_uri(path, name), title, "ogr")
    if not layer.isValid():
        message = tr("{file} has lost its table {name}, so it cannot be opened as a result.")
        raise InputError(message.format(file=path, name=name))
    layer.loadDefaultStyle()  # QGIS loads it unasked too, but then switches its dates off
    return layer


def _read_table(path: Path, name: str, progress: Progress) -> pd.DataFrame:
    layer, rows = _open(path, name, name), []
    for feature in layer.getFeatures():
        progress.check()
        rows.append([plain(value) for value in feature.attributes()])
    return pd.DataFrame(rows, columns=layer.fields().names()).drop(columns="fid")


def _picture(png: bytes, figure: Figure) -> None:
    axes = figure.subplots()
    axes.imshow(imread(io.BytesIO(png)))
    axes.set_axis_off()
