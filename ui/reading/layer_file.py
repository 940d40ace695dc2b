"""The file behind a layer, opened again where QGIS has changed its text."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.errors import InputError
from ...core.language import tr

# What a delimited text layer is told beyond how to cut its lines into cells.
_INTERPRETATION = (
    *("detectTypes", "field", "subset", "watchFile", "spatialIndex", "subsetIndex"),
    *("xField", "yField", "zField", "mField", "wktField", "geomType", "xyDms"),
)


class LayerFile(NamedTuple):
    """Where a layer's features are kept. It holds no layer, so any thread may use it."""

    provider: str
    address: str
    storage: str
    file: str  # "" for a layer in memory or in a database
    part: str  # a GeoPackage's layer, or a workbook's sheet

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerFile:
        """The origin of a layer."""
        provider, address = layer.providerType(), layer.source()
        parts = QgsProviderRegistry.instance().decodeUri(provider, address)
        file = str(parts.get("path") or "")
        is_file = bool(file) and not parts.get("vsiPrefix") and Path(file).is_file()
        part = str(parts.get("layerName") or "")
        return cls(provider, address, layer.storageType(), file if is_file else "", part)

    @property
    def path(self) -> str:
        """FILE:LAYER, as settings name it."""
        named = self.file and self.part and not (self.is_text or self.is_dbase)
        return f"{self.file}:{self.part}" if named else self.file

    @property
    def is_text(self) -> bool:
        """Whether it is a CSV file, or the like."""
        return bool(self.file) and (self.provider == "delimitedtext" or self.storage == "CSV")

    @property
    def is_dbase(self) -> bool:
        """Whether it is a shapefile, or its table alone."""
        return bool(self.file) and self.storage == "ESRI Shapefile"

    @property
    def lacks_code_page(self) -> bool:
        """Whether it is a shapefile that leaves QGIS to assume the computer's encoding."""
        beside = (Path(self.file).with_suffix(suffix) for suffix in (".cpg", ".CPG"))
        return self.is_dbase and not any(map(Path.is_file, beside))

    @property
    def is_plain_table(self) -> bool:
        """Whether the core can read the file without knowing how the layer was set up."""
        if self.provider == "delimitedtext":
            query = QUrlQuery(QUrl.fromEncoded(self.address.encode()))
            usual = query.queryItemValue("type") in ("", "csv")
            return self.is_text and usual and query.queryItemValue("useHeader").lower() != "no"
        return self.is_text or self.file.lower().endswith((".xlsx", ".xls", ".ods"))

    @property
    def first_row(self) -> int:
        """What turns a feature's id into the row number that a spreadsheet shows."""
        return int(self.is_dbase or self.storage == "CSV")

    def as_written(self, encoding: str = "") -> QgsVectorLayer:
        """A new layer with the same feature ids, no filter, and a text file's cells as text."""
        address = self._text_address(encoding) if self.provider == "delimitedtext" else self.file
        layer = QgsVectorLayer(address, "", self.provider, QgsVectorLayer.LayerOptions(False))
        if not layer.isValid():
            raise InputError(tr("The file {file} can no longer be read.").format(file=self.file))
        if encoding and self.provider != "delimitedtext":
            layer.setProviderEncoding(encoding)
        return layer

    def _text_address(self, encoding: str) -> str:
        url = QUrl.fromEncoded(self.address.encode())
        query = QUrlQuery(url)
        for key in (*_INTERPRETATION, *(["encoding"] if encoding else [])):
            query.removeAllQueryItems(key)
        query.addQueryItem("detectTypes", "no")
        query.addQueryItem("geomType", "none")
        if encoding:
            query.addQueryItem("encoding", encoding)
        url.setQuery(query)
        return bytes(url.toEncoded()).decode()
