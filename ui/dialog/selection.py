"""The farms that the user points at on the map."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...core.errors import InputError
from ...core.intake.columns.roles import guess_columns
from ...core.language import tr
from ..reading.layer_file import LayerFile
from ..reading.layer_source import codes_of
from ..results.group import NAME
from .data.table_box import TableBox
from .data.table_search import project_layers


def code_column(layer: QgsVectorLayer, farms: TableBox) -> str:
    """The column of farm codes, in the register's layer or a result's; otherwise blank."""
    names = layer.fields().names()
    drawn = Path(LayerFile.of(layer).file) in map(Path, farms.choice.files)
    if layer is farms.choice.layer or drawn:
        return farms.column("id") or guess_columns(names, "farms").get("id", ("",))[0]
    return "id" if layer.customProperty(NAME) and "id" in names else ""


def selected_farms(farms: TableBox, active: QgsMapLayer | None) -> list[str]:
    """The codes of the selection: the active layer's, or else the register's, or a result's."""
    layers = [layer for layer in project_layers() if layer.selectedFeatureCount()]
    layers.sort(key=lambda layer: (layer is not active, layer is not farms.choice.layer))
    for layer in layers:
        if column := code_column(layer, farms):
            return codes_of(layer, column, layer.selectedFeatureIds())
    raise InputError(
        tr("No farm is selected. Select some on the map, in the layer of properties or a result.")
    )
