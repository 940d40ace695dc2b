"""The layers that an algorithm is given, as tables for the core."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.intake.formats.files import read_table
from ...core.intake.table import Inputs, Table
from ...core.language import tr
from ...core.options import Options
from ...core.progress import Progress
from ...core.trade.boundaries import read_municipalities
from ...core.trade.municipalities import Municipalities
from ..layers.municipalities import MunicipalitySource
from ..reading.layer_file import LayerFile
from ..reading.layer_source import LayerSource

MORE_MOVEMENTS = "MORE_MOVEMENTS"


class Layers:
    """Make it on the main thread; any thread can then read it.

    What QGIS cannot open as a layer is left to the core, as a file: FILE:LAYER works here too.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        municipality_code: str | None,
    ) -> None:
        self._algorithm, self._context = algorithm, context
        self._code = municipality_code
        self._sources: dict[str, list[LayerSource | str]] = {}
        self.files: dict[str, object] = {}  # the settings that name the layers' files
        given = {key: _several(parameters.get(key.upper())) for key in ("farms", "points")}
        given["movements"] = [
            *_several(parameters.get("MOVEMENTS")),
            *_several(parameters.get(MORE_MOVEMENTS)),
        ]
        for key, values in given.items():
            if values and algorithm.parameterDefinition(key.upper()):
                self._take(key, values)
        self.borders_file = ""
        self._borders = self._borders_of(parameters.get("MUNICIPALITIES"))

    def inputs(self, settings: Options, progress: Progress) -> Inputs | None:
        """The layers' tables, and the files' where a settings file names the rest."""
        if not self._sources:
            return None

        def tables(key: str, part: Progress) -> list[Table]:
            sources = self._sources.get(key) or _several(getattr(settings, key, None))
            return [
                _read(source, key, part.one_of(number, len(sources)))
                for number, source in enumerate(sources)
            ]

        movements = tables("movements", progress.part(0, 0.8))
        rest = progress.part(0.8, 1)
        return Inputs(movements, *tables("farms", rest), *tables("points", rest))

    def municipalities(self, progress: Progress) -> Municipalities | None:
        """The boundaries, if any were given."""
        if isinstance(self._borders, str):
            return read_municipalities(self._borders, self._code)
        return self._borders.read(progress) if self._borders else None

    def _take(self, key: str, values: list[Any]) -> None:
        sources, paths = self._sources.setdefault(key, []), []
        for value in values:
            layer = self._layer(value)
            if isinstance(layer, str):
                sources.append(layer)
                paths.append(layer)
                continue
            part = self._part(key, value)
            ids = None if part is None else _ids_of(part, layer)
            sources.append(LayerSource(layer, feature_ids=ids, kind=_kind(key)))
            # A file that holds more than was read would repeat another job.
            whole = part is None and not layer.subsetString() and not layer.isModified()
            paths.append(LayerFile.of(layer).path if whole else "")
        named = paths if key == "movements" else paths[0]
        self.files[key] = named if all(paths) else None

    def _borders_of(self, value: Any) -> MunicipalitySource | str | None:
        if not _several(value):
            return None
        layer, part = self._layer(value), self._part("municipalities", value)
        self.borders_file = layer if isinstance(layer, str) else LayerFile.of(layer).file
        if isinstance(layer, str):
            return layer
        chosen = layer if part is None else part.materialize(QgsFeatureRequest())
        return MunicipalitySource(chosen, self._code)

    def _layer(self, value: Any) -> QgsVectorLayer | str:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # from a model's earlier step
            value = value.sink
        if isinstance(value, QgsProperty):
            value, _ = value.valueAsString(self._context.expressionContext())
        if isinstance(value, QgsVectorLayer):
            return value
        layer = QgsProcessingUtils.mapLayerFromString(str(value), self._context)
        return layer if isinstance(layer, QgsVectorLayer) else str(value)

    def _part(self, key: str, value: Any) -> QgsProcessingFeatureSource | None:
        """The features, where the user chose the selected ones, a limit or a filter."""
        if not isinstance(value, QgsProcessingFeatureSourceDefinition):
            return None
        filtered = getattr(value, "filterExpression", "")  # from QGIS 3.32
        if not (value.selectedFeaturesOnly or value.featureLimit >= 0 or filtered):
            return None
        return self._algorithm.parameterAsSource({key.upper(): value}, key.upper(), self._context)


def _several(value: Any) -> list[Any]:
    values = value if isinstance(value, (list, tuple)) else [value]
    return [item for item in values if isinstance(item, QgsVectorLayer) or item]


def _kind(key: str) -> str:
    return "movements" if key == "movements" else "farms"


def _read(source: LayerSource | str, key: str, progress: Progress) -> Table:
    if isinstance(source, str):
        return read_table(source, _kind(key), progress)
    return source.read(progress)


def _ids_of(part: QgsProcessingFeatureSource, layer: QgsVectorLayer) -> list[int]:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setNoAttributes()
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ids = [feature.id() for feature in part.getFeatures(request, unchecked)]
    if not ids:
        message = tr("Nothing is selected in {layer}. Select some features, or use all.")
        raise InputError(message.format(layer=layer.name()))
    return ids
