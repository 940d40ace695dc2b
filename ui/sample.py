"""The synthetic sample, as styled layers."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..core.errors import JobError
from ..core.language import tr
from ..core.sample.files import sample_files, write_sample
from .layers.drawing.styles import labelled, single
from .layers.drawing.symbols import area, marker

_AS_TEXT = "type=csv&encoding=UTF-8&detectTypes=no"  # or a code would lose its leading zeros
_POINTS = "xField=longitude&yField=latitude&crs=EPSG:4326&spatialIndex=yes"
_ROLE = "epigta/sample"


class Sample(NamedTuple):
    """The sample's layers, from the top of the legend."""

    farms: QgsVectorLayer
    municipalities: QgsVectorLayer
    movements: QgsVectorLayer


def load_sample() -> Sample:
    """The sample's layers in the project, added unless they are already there."""
    project = QgsProject.instance()
    loaded = {layer.customProperty(_ROLE): layer for layer in project.mapLayers().values()}
    if all(role in loaded and loaded[role].isValid() for role in Sample._fields):
        return Sample(*(loaded[role] for role in Sample._fields))
    sample = _layers()
    group = project.layerTreeRoot().insertGroup(0, tr("EpiGTA sample (synthetic)"))
    for role, layer in zip(Sample._fields, sample):
        layer.setCustomProperty(_ROLE, role)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    if not project.crs().isValid():
        project.setCrs(sample.farms.crs())
    return sample


def _layers() -> Sample:
    # In the user's profile, so that a saved project still finds them next month.
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "epigta" / "sample"
    files = sample_files(folder)
    if not all(file.is_file() for file in files):
        write_sample(folder)
    sample = Sample(
        _text_layer(files.farms, tr("Farms (synthetic)"), _POINTS),
        QgsVectorLayer(str(files.municipalities), tr("Municipalities (synthetic)"), "ogr"),
        _text_layer(files.movements, tr("GTAs (synthetic)"), "geomType=none"),
    )
    if not all(layer.isValid() for layer in sample):
        message = tr("The sample in {folder} is damaged. Delete that folder, and load it again.")
        raise JobError(message.format(folder=folder))
    single(lambda: marker("#8fa58a", 1.3))(sample.farms)
    labelled(single(lambda: area("#f6f4ec", "#b5b0a1")), "name")(sample.municipalities)
    return sample


def _text_layer(file: Path, title: str, options: str) -> QgsVectorLayer:
    address = bytes(QUrl.fromLocalFile(str(file)).toEncoded()).decode()
    return QgsVectorLayer(f"{address}?{_AS_TEXT}&{options}", title, "delimitedtext")
