"""The synthetic sample, as styled layers."""

from __future__ import annotations

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..core.errors import JobError
from ..core.language import tr
from ..core.output.folder import staged
from ..core.sample.files import SampleFiles, sample_files, write_sample
from .layers.styles import apply_style
from .maps.parts.style import Fill, Marker, single

_AS_TEXT = "type=csv&encoding=UTF-8&detectTypes=no"  # or a code would lose its leading zeros
_POINTS = "xField=longitude&yField=latitude&crs=EPSG:4326&spatialIndex=yes"
_ROLE = "epigta/sample"


class Sample(NamedTuple):
    """The sample's layers, from the top of the legend."""

    farms: QgsVectorLayer
    municipalities: QgsVectorLayer
    movements: QgsVectorLayer


def load_sample(species: bool = False) -> Sample:
    """The sample's layers in the project, added unless they are already there."""
    project = QgsProject.instance()
    roles = [f"{role}-species" if species else role for role in Sample._fields]
    loaded = {layer.customProperty(_ROLE): layer for layer in project.mapLayers().values()}
    if all(role in loaded and loaded[role].isValid() for role in roles):
        return Sample(*(loaded[role] for role in roles))
    sample = _layers(_files(species))
    plain, mixed = tr("EpiGTA sample (synthetic)"), tr("EpiGTA sample, three species (synthetic)")
    group = project.layerTreeRoot().insertGroup(0, mixed if species else plain)
    for role, layer in zip(roles, sample):
        layer.setCustomProperty(_ROLE, role)
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    if not project.crs().isValid():
        project.setCrs(sample.farms.crs())
    return sample


def is_sample(layer: QgsVectorLayer | None) -> bool:
    """Whether a layer is one of either sample's."""
    return layer is not None and bool(layer.customProperty(_ROLE))


def sample_findings() -> Path:
    """The table of an invented outbreak, on the farms of either sample."""
    return _files(species=False).findings


def _files(species: bool) -> SampleFiles:
    # In the user's profile, so that a saved project still finds them next month.
    name = "sample-species" if species else "sample"
    folder = Path(QgsApplication.qgisSettingsDirPath()) / "epigta" / name
    files = sample_files(folder)
    lacking = [file for file in files if not file.is_file()]
    if lacking:
        # Only those: on Windows a file that a layer holds cannot be replaced.
        with TemporaryDirectory() as fresh, staged(folder) as stage:
            write_sample(fresh, species=species)
            for file in lacking:
                shutil.copyfile(Path(fresh, file.name), stage / file.name)
    return files


def _layers(files: SampleFiles) -> Sample:
    sample = Sample(
        _text_layer(files.farms, tr("Farms (synthetic)"), _POINTS),
        QgsVectorLayer(str(files.municipalities), tr("Municipalities (synthetic)"), "ogr"),
        _text_layer(files.movements, tr("GTAs (synthetic)"), "geomType=none"),
    )
    if not all(layer.isValid() for layer in sample):
        message = tr("The sample in {folder} is damaged. Delete that folder, and load it again.")
        raise JobError(message.format(folder=files.farms.parent))
    apply_style(sample.farms, single(Marker("#8fa58a", 1.3)))
    land = single(Fill("#f6f4ec", "#b5b0a1"), labels=("name",), lettering="region")
    apply_style(sample.municipalities, land)
    return sample


def _text_layer(file: Path, title: str, options: str) -> QgsVectorLayer:
    address = bytes(QUrl.fromLocalFile(str(file)).toEncoded()).decode()
    return QgsVectorLayer(f"{address}?{_AS_TEXT}&{options}", title, "delimitedtext")
