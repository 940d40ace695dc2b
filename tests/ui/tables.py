"""Layers and files of a small herd trade, and waiting for the jobs that read them."""

import time

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

FARM_FIELDS = "codigo:string nome:string rebanho:integer geocodigo:string"
FARMS = [
    ("A", "São João", 10, "5002704", "POINT(-54.60 -20.40)"),
    ("B", "Ipê", 10, "5002704", "POINT(-54.50 -20.40)"),
    ("C", "Três Irmãos", 10, "5002704", "POINT(-54.40 -20.30)"),
    ("D", "Jatobá", 10, "5002704", "POINT(-54.30 -20.20)"),
]
GTA_FIELDS = "data:date finalidade:string origem:string destino:string quantidade:integer"
GTAS = [
    (QDate(2024, 3, 1), "ENGORDA", "A", "B", 10),
    (QDate(2024, 3, 3), "LEILÃO", "B", "C", 20),
    (QDate(2024, 3, 5), "ABATE", "D", "F", 2),
]


def memory_layer(name, fields, rows, geometry="None", crs="EPSG:4674"):
    """With a geometry, each row ends in its WKT, or None."""
    declared = "".join(f"&field={field}" for field in fields.split())
    layer = QgsVectorLayer(f"{geometry}?crs={crs}{declared}", name, "memory")
    features = []
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(row[: layer.fields().count()]))
        if geometry != "None" and row[-1]:
            feature.setGeometry(QgsGeometry.fromWkt(row[-1]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def farm_layer(rows=FARMS):
    return memory_layer("propriedades", FARM_FIELDS, rows, "Point")


def gta_layer(rows=GTAS):
    return memory_layer("gtas", GTA_FIELDS, rows)


def saved(layer, path, crs=None, encoding="UTF-8"):
    """The layer, written into a file (or added to a GeoPackage) and opened from there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG" if path.suffix == ".gpkg" else "ESRI Shapefile"
    options.layerName, options.fileEncoding = layer.name(), encoding
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    project = QgsProject.instance()
    if crs:
        options.ct = QgsCoordinateTransform(layer.crs(), QgsCoordinateReferenceSystem(crs), project)
    target = path.with_suffix(".shp") if path.suffix == ".dbf" else path
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(target), project.transformContext(), options
    )
    part = f"|layername={layer.name()}" if path.suffix == ".gpkg" else ""
    opened = QgsVectorLayer(f"{path}{part}", layer.name(), "ogr")
    assert opened.isValid()
    return opened


def text_layer(path, options="geomType=none"):
    """As "Add delimited text layer" opens it, with types detected."""
    layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&{options}", path.stem, "delimitedtext")
    assert layer.isValid()
    return layer


def wait_while(busy, seconds=120):
    """Let QGIS work until `busy()` is false."""
    deadline = time.monotonic() + seconds
    while busy():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.002)
