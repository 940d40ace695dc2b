"""Any vector layer as a table for the core."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsFields,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.errors import InputError
from ...core.input_files import file_digest
from ...core.intake.columns.codes import read_codes
from ...core.intake.columns.sheet import Sheet
from ...core.intake.formats.files import read_table
from ...core.intake.formats.vector import recoded
from ...core.intake.limits import check_rows
from ...core.intake.table import Table
from ...core.language import tr
from ...core.progress import Progress
from ..maps.parts.shapes import CRS
from .features import read_features
from .layer_file import LayerFile

_GARBLED = "\ufffd"
_ANY_BYTES = "ISO-8859-1"
# Keys that a format adds by itself. They would tell apart rows that are the same.
_OWN_KEYS = ("fid", "ogc_fid", "objectid")


class LayerSource:
    """A layer as it stands when this is made, on the main thread; `read` works on any thread.

    `kind` is "farms" or "movements". Movements have no use for a geometry.
    """

    def __init__(
        self,
        layer: QgsVectorLayer,
        selected_only: bool = False,
        *,
        feature_ids: Collection[int] | None = None,
        kind: str = "farms",
    ) -> None:
        self.name = str(layer.name())
        if not layer.isValid():
            message = tr("The layer {layer} cannot be read. Repair its data source in QGIS.")
            raise InputError(message.format(layer=self.name))
        if selected_only:
            feature_ids = layer.selectedFeatureIds()
            if not feature_ids:
                message = tr("Nothing is selected in {layer}. Select some features, or use all.")
                raise InputError(message.format(layer=self.name))
        self._kind = kind
        self._ids = None if feature_ids is None else list(feature_ids)
        self._count = layer.featureCount() if self._ids is None else len(self._ids)
        self._origin = LayerFile.of(layer)
        self._features = QgsVectorLayerFeatureSource(layer)
        self._to_degrees = _to_degrees(layer) if layer.isSpatial() and kind == "farms" else None
        fields = layer.fields()
        self._headers = fields.names()
        self._keys = [
            key for key in layer.primaryKeyAttributes() if fields[key].name().lower() in _OWN_KEYS
        ]
        self._stored = {
            field: fields.fieldOriginIndex(field)
            for field in range(len(fields))
            if fields.fieldOrigin(field) == QgsFields.FieldOrigin.OriginProvider
        }
        self._edits = layer.editBuffer().changedAttributeValues() if layer.isModified() else {}
        self._whole = self._ids is None and not layer.subsetString() and not layer.isModified()

    def read(self, progress: Progress) -> Table:
        """The layer's rows, and its places in degrees."""
        as_in_file = self._whole and len(self._stored) == len(self._headers)
        if as_in_file and self._to_degrees is None and self._origin.is_plain_table:
            return replace(read_table(self._origin.path, self._kind, progress), name=self.name)
        check_rows(self._count, self._kind, self.name)
        first = 0.6 if self._origin.is_text or self._origin.is_dbase else 1
        cells, places = read_features(
            self._features.getFeatures(self._request(self._to_degrees is not None)),
            len(self._headers),
            self._count,
            progress.part(0, first),
            self._to_degrees,
        )
        headers = self._headers
        notes: tuple[str, ...] = ()
        if self._origin.is_text:
            headers, cells = self._overlay(cells, self._as_written("", progress.part(first, 0.8)))
        if self._may_be_garbled(headers, cells):
            written = recoded(self._as_written(_ANY_BYTES, progress.part(0.8, 1)), progress)
            (headers, cells), notes = self._overlay(cells, written), written.notes
        cells = cells.drop(columns=self._keys)
        cells.columns = [headers[field] for field in cells.columns]
        table = Table(
            self.name,
            cells.reset_index(drop=True),
            rows=cells.index.to_numpy().clip(-1) + self._origin.first_row,
            notes=notes,
            source=self._origin.path,
        )
        if places is not None:
            at = places.reindex(cells.index).to_numpy()
            table = replace(table, longitude=at[:, 0], latitude=at[:, 1], stored=at[:, 2:])
        if as_in_file and self._origin.file:  # as the command line knows it
            return replace(table, digest=file_digest(Path(self._origin.file), progress))
        return replace(table, digest=table.sha256(progress))  # once, and not before every run

    def _request(self, geometry: bool) -> QgsFeatureRequest:
        request = QgsFeatureRequest()
        if self._ids is not None:
            request.setFilterFids(self._ids)
        return request if geometry else request.setFlags(QgsFeatureRequest.Flag.NoGeometry)

    def _may_be_garbled(self, headers: list[str], cells: pd.DataFrame) -> bool:
        if not (self._origin.is_text or self._origin.is_dbase):
            return False
        columns = (headers, *(cells[field].tolist() for field in cells))
        accented = (c for column in columns for c in column if type(c) is str and not c.isascii())
        assumed = self._origin.lacks_code_page
        return any(assumed or _GARBLED in cell for cell in accented)

    def _as_written(self, encoding: str, progress: Progress) -> Table:
        """The file's cells, with the features' ids as its rows."""
        layer = self._origin.as_written(encoding)
        names = layer.fields().names()
        features = layer.getFeatures(self._request(geometry=False))
        cells = read_features(features, len(names), self._count, progress).cells
        return Table(self.name, cells.set_axis(names, axis=1), rows=cells.index.to_numpy())

    def _overlay(self, cells: pd.DataFrame, table: Table) -> tuple[list[str], pd.DataFrame]:
        """The file's own text in place of QGIS's, which takes 09123 for 9123."""
        names, written = table.headers, table.frame.set_axis(table.row_numbers, axis=0)
        if self._whole:  # QGIS leaves out a line whose coordinates it cannot read
            cells = cells.reindex(written.index)
        headers, cells = [*self._headers], cells.copy()
        for field, stored in self._stored.items():
            if stored < len(names):
                edited = [row for row, changes in self._edits.items() if field in changes]
                stale = cells.index.isin(written.index) & ~cells.index.isin(edited)
                headers[field] = names[stored]
                cells[field] = cells[field].mask(
                    stale, written.iloc[:, stored].reindex(cells.index)
                )
        return headers, cells


def codes_of(layer: QgsVectorLayer, column: str, feature_ids: Collection[int]) -> list[str]:
    """The farm codes of some features, as the core reads them."""
    table = LayerSource(layer, feature_ids=feature_ids, kind="movements").read(Progress())
    codes = []
    if column in table.headers:
        codes = read_codes(Sheet("farms", table, {"id": (column,)}), "id").cells().tolist()
    if not codes or not all(codes):
        message = tr("A farm chosen in {layer} has no code in the column {column}.")
        raise InputError(message.format(layer=layer.name(), column=column))
    return sorted(set(codes))


def _to_degrees(layer: QgsVectorLayer) -> QgsCoordinateTransform:
    """Without a CRS, coordinates pass as they are: the core reports those that are no degrees."""
    degrees = QgsCoordinateReferenceSystem(CRS)
    return QgsCoordinateTransform(layer.crs(), degrees, QgsProject.instance())
