"""Finding the tables: among the project's layers, and in files that the user opens."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayerType,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.errors import InputError
from ....core.intake.columns.roles import REQUIRED, guess_columns
from ....core.language import tr
from ...layers.build import NAME
from ...maps.parts.shapes import CRS
from ...reading.layer_file import LayerFile

# Spreadsheets and text stay files: QGIS would read all of one on the main thread, and less well.
_LAYER_FORMATS = (".shp", ".dbf", ".gpkg", ".geojson", ".json", ".sqlite", ".fgb", ".kml")
_ONE_LAYER_OR_FILE = (".json", ".kml")  # records are no layer, and folders are one table
_OTHER_FORMATS = (".csv", ".txt", ".tsv", ".xlsx", ".xls", ".ods", ".kmz", ".zip", ".gz")
_MOST_DRAWN_BYTES = 5_000_000  # QGIS goes through the whole file before it answers again


def file_filter() -> str:
    """The kinds of file that the window for opening one lists."""
    patterns = " ".join(f"*{suffix}" for suffix in (*_OTHER_FORMATS, *_LAYER_FORMATS))
    return f"{tr('Tables and layers')} ({patterns});;{tr('All files')} (*)"


def project_layers() -> list[QgsVectorLayer]:
    """The vector layers, from the top of the legend."""
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]


def likely_layer(layers: Iterable[QgsVectorLayer], kind: str) -> QgsVectorLayer | None:
    """The first layer whose fields look like this kind of table."""
    return next((layer for layer in layers if _kind_of(layer) == kind), None)


def _kind_of(layer: QgsVectorLayer) -> str | None:
    if layer.customProperty(NAME):  # one of our results
        return None
    names = layer.fields().names()
    if set(REQUIRED["movements"]) <= set(guess_columns(names, "movements")):
        return "movements"
    roles = guess_columns(names, "farms")
    # Municipalities have codes and names too.
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    return "farms" if "id" in roles and (is_points or "herd" in roles or "x" in roles) else None


def open_layer(files: Sequence[str], kind: str) -> QgsVectorLayer | None:
    """Add a GIS file's layers to the project, and give the likely one. None for other files."""
    if len(files) > 1 or Path(files[0]).suffix.lower() not in _LAYER_FORMATS:
        return None
    parts = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(files[0])
    opened = [
        QgsVectorLayer(part.uri(), part.name(), "ogr")
        for part in parts
        if part.type() == QgsMapLayerType.VectorLayer
    ]
    opened = [layer for layer in opened if layer.isValid()]
    if len(opened) != 1 and Path(files[0]).suffix.lower() in _ONE_LAYER_OR_FILE:
        return None
    if not opened:
        message = tr("{file} holds no table that QGIS can open.")
        raise InputError(message.format(file=Path(files[0]).name))
    useful = [layer for layer in opened if _kind_of(layer)]
    wanted = opened if likely_layer(useful, kind) is None else useful
    layers = [_in_project(layer) for layer in wanted]
    likely = likely_layer(layers, kind)
    return layers[0] if likely is None else likely


def draw_register(file: str) -> None:
    """Put a text file's farms on the map, to be selected. The data still come from the file."""
    if Path(file).suffix.lower() != ".csv" or Path(file).stat().st_size > _MOST_DRAWN_BYTES:
        return
    roles = guess_columns(QgsVectorLayer(file, "", "ogr").fields().names(), "farms")
    if "x" in roles and "y" in roles:
        options = (
            f"|option:X_POSSIBLE_NAMES={roles['x'][0]}|option:Y_POSSIBLE_NAMES={roles['y'][0]}"
        )
        layer = QgsVectorLayer(file + options, Path(file).stem, "ogr")
        if layer.isValid() and layer.isSpatial():
            layer.setCrs(QgsCoordinateReferenceSystem(CRS))
            _in_project(layer)


def _in_project(layer: QgsVectorLayer) -> QgsVectorLayer:
    def identity(one: QgsVectorLayer) -> tuple[Path, bool]:
        return Path(LayerFile.of(one).path), one.isSpatial()

    same = [other for other in project_layers() if identity(other) == identity(layer)]
    return same[0] if same else QgsProject.instance().addMapLayer(layer)
