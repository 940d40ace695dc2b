"""Reading the user's layer of municipalities."""

from __future__ import annotations

from collections.abc import Iterable

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.progress import Progress
from ...core.trade.boundaries import guess_fields
from ...core.trade.municipalities import Municipalities, is_ibge_code
from ..maps.parts.shapes import CRS
from .build import plain

GLANCE_ROWS = 30


class MunicipalitySource:
    """Make it on the main thread; any thread can then read it. A blank field is guessed."""

    def __init__(self, layer: QgsVectorLayer, code_field: str | None = None) -> None:
        self._name, self._headers = layer.name(), layer.fields().names()
        self._code_field = code_field
        self._source = QgsVectorLayerFeatureSource(layer)
        self._request = QgsFeatureRequest().setDestinationCrs(
            QgsCoordinateReferenceSystem(CRS), QgsProject.instance().transformContext()
        )

    def read(self, progress: Progress | None = None) -> Municipalities:
        """The polygons in degrees, with their codes and names."""
        progress = progress or Progress()
        features, shapes = [], []
        for feature in self._source.getFeatures(self._request):
            progress.check()
            geometry = feature.geometry()
            geometry.convertToStraightSegment()
            features.append(feature)
            shapes.append(bytes(geometry.asWkb()))
        cells = _cells(features, self._headers)
        code, name = guess_fields(self._headers, cells)
        code = self._code_field or code
        if code not in self._headers:
            message = tr("Choose the field of “{layer}” with the municipalities' codes: {fields}.")
            raise InputError(message.format(layer=self._name, fields=", ".join(self._headers)))
        return Municipalities.from_wkb(cells[code], cells[name or code], shapes)


def code_field_of(layer: QgsVectorLayer) -> str | None:
    """The field that holds an IBGE code of its own for each of a layer's first features."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setLimit(GLANCE_ROWS)
    cells = _cells(layer.getFeatures(request), layer.fields().names())
    field = guess_fields(list(cells.columns), cells)[0]
    if field is None or cells.empty:
        return None
    # The polygons of farms may carry a geocode too, but they repeat it.
    distinct = cells[field].nunique() > 0.8 * len(cells)
    return field if distinct and all(map(is_ibge_code, cells[field].dropna())) else None


def _cells(features: Iterable[QgsFeature], headers: list[str]) -> pd.DataFrame:
    rows = [[plain(value) for value in feature.attributes()] for feature in features]
    return pd.DataFrame(rows, columns=headers, dtype=object)
