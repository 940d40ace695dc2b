"""Two ways to GDAL: its own bindings, which QGIS has, and pyogrio, which pip can install.

Both raise `UnreadableError` for whatever GDAL refuses.
"""

from __future__ import annotations

import importlib.util
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...errors import InputError
from ...geometry import Ring
from ...language import tr
from ...progress import Progress
from .encodings import MIXED

Batch = tuple[list[Sequence[Any]], Sequence[Any]]
"""Some features: their cells, column by column, and their geometries as well-known binary."""

_AT_ONCE = 20_000
_DEGREES = "EPSG:4326"
_UNDEFINED = "Undefined"  # in the name of a GeoPackage's stand-in for a coordinate system


class UnreadableError(Exception):
    """GDAL's own words on why a file cannot be read."""


@dataclass(frozen=True)
class Description:
    """What is known of a layer before its features are read."""

    headers: list[str]
    count: int
    spatial: bool
    crs: Any  # in the library's own form; None if the layer has none


class Bindings:
    """A file, through `osgeo`. With `raw`, a dBase file's text comes byte for byte, as Latin-1."""

    _BATCH = 5_000

    def __init__(self, file: Path, raw: bool) -> None:
        from osgeo import gdal

        options = [f"{name}={value}" for name, value in _options(file).items()]
        options += ["ENCODING=ISO-8859-1"] if raw else []
        with self._errors():
            self._source = gdal.OpenEx(
                str(file), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, open_options=options
            )
            if self._source is None:
                raise RuntimeError(gdal.GetLastErrorMsg())

    @staticmethod
    def has_driver(name: str) -> bool:
        """Whether this GDAL was built to read a format."""
        from osgeo import gdal

        return gdal.GetDriverByName(name) is not None

    @staticmethod
    def configure(name: str, value: str | None) -> None:
        """Set one of GDAL's options, or clear it."""
        from osgeo import gdal

        gdal.SetThreadLocalConfigOption(name, value)

    def layers(self) -> list[str]:
        """The names of the file's layers."""
        return [self._source.GetLayer(i).GetName() for i in range(self._source.GetLayerCount())]

    def describe(self, name: str) -> Description:
        """A layer's fields, size and coordinate system."""
        from osgeo import ogr

        with self._errors():
            layer = self._source.GetLayerByName(name)
            headers = [field.GetName() for field in layer.schema]
            spatial = layer.GetGeomType() != ogr.wkbNone
            crs = layer.GetSpatialRef()
            known = crs is not None and _UNDEFINED not in (crs.GetName() or "")
            return Description(headers, layer.GetFeatureCount(), spatial, crs if known else None)

    def batches(self, name: str) -> Iterator[Batch]:
        """A layer's features, some at a time."""
        from osgeo import ogr

        layer = self._source.GetLayerByName(name)
        getters = {
            ogr.OFTInteger: ogr.Feature.GetFieldAsInteger64,
            ogr.OFTInteger64: ogr.Feature.GetFieldAsInteger64,
            ogr.OFTReal: ogr.Feature.GetFieldAsDouble,
        }
        text = self._text
        fields = [getters.get(f.GetType(), text) for f in layer.schema]
        layer.ResetReading()
        features = iter(layer.GetNextFeature, None)
        while True:
            with self._errors():
                some = [feature for _, feature in zip(range(self._BATCH), features)]
                columns: list[Sequence[Any]] = [
                    [
                        get(f, i) or (0 if get is not text and f.IsFieldSetAndNotNull(i) else None)
                        for f in some
                    ]
                    for i, get in enumerate(fields)
                ]
                shapes = [self._wkb(feature.GetGeometryRef()) for feature in some]
            if not some:
                return
            yield columns, shapes

    @classmethod
    def to_degrees(cls, points: Ring, crs: Any) -> Ring:
        """Longitudes and latitudes; infinite where a point is off the Earth."""
        from osgeo import osr

        source = osr.SpatialReference() if isinstance(crs, str) else crs.Clone()
        target = osr.SpatialReference()
        with cls._errors():
            if isinstance(crs, str) and source.SetFromUserInput(crs):
                raise RuntimeError(crs)
            target.SetFromUserInput(_DEGREES)
            for system in (source, target):
                system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
            transform = osr.CreateCoordinateTransformation(source, target)
            if transform is None:
                raise RuntimeError(source.GetName())
        with cls._errors(fatal=False):
            return np.array(transform.TransformPoints(points.tolist()))[:, :2]

    @staticmethod
    def _text(feature: Any, field: int) -> str:
        """Bytes that are not UTF-8 come as surrogates, on which pandas mixes cells up."""
        text: str | bytes = feature.GetFieldAsString(field)
        if isinstance(text, str) and text.isascii():
            return text
        raw = text.encode(errors="surrogateescape") if isinstance(text, str) else text
        return raw.decode(errors=MIXED)

    @staticmethod
    def _wkb(shape: Any) -> bytes | None:
        if shape is None:
            return None
        linear = shape.GetLinearGeometry() if shape.HasCurveGeometry() else shape
        return bytes(linear.ExportToIsoWkb(1))

    @staticmethod
    @contextmanager
    def _errors(fatal: bool = True) -> Iterator[None]:
        """Before GDAL 3.7, whether it raises is QGIS's choice, so errors may come either way."""
        from osgeo import gdal

        gdal.ErrorReset()
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            with gdal.ExceptionMgr(False) if hasattr(gdal, "ExceptionMgr") else nullcontext():
                yield
            if fatal and gdal.GetLastErrorType() >= gdal.CE_Failure:
                raise RuntimeError(gdal.GetLastErrorMsg())
        except (RuntimeError, UnicodeError) as error:
            raise UnreadableError(error) from error
        finally:
            gdal.PopErrorHandler()


class Pyogrio:
    """The same, through `pyogrio`."""

    _BATCH = 100_000

    def __init__(self, file: Path, raw: bool) -> None:
        self._file = str(file)
        self._encoding = "ISO-8859-1" if raw else None
        self._options = _options(file)

    @staticmethod
    def has_driver(name: str) -> bool:
        """Whether this GDAL was built to read a format."""
        import pyogrio

        return name in pyogrio.list_drivers()

    @staticmethod
    def configure(name: str, value: str | None) -> None:
        """Set one of GDAL's options, or clear it."""
        import pyogrio

        pyogrio.set_gdal_config_options({name: value})

    def layers(self) -> list[str]:
        """The names of the file's layers."""
        import pyogrio

        with self._errors():
            return [name for name, _ in pyogrio.list_layers(self._file)]

    def describe(self, name: str) -> Description:
        """A layer's fields, size and coordinate system."""
        import pyogrio

        with self._errors():
            info = pyogrio.read_info(
                self._file, name, self._encoding, force_feature_count=True, **self._options
            )
        spatial = info["geometry_type"] is not None
        crs = None if _UNDEFINED in (info["crs"] or "")[:30] else info["crs"]
        return Description(list(info["fields"]), info["features"], spatial, crs)

    def batches(self, name: str) -> Iterator[Batch]:
        """A layer's features, some at a time."""
        from pyogrio.raw import read

        count = self.describe(name).count
        # Skipping to a batch takes GDAL as long as the rows before it, and in a dBase file it
        # counts deleted rows: so the batches are few, and such a file is read at once.
        size = (
            count
            if self._file.lower().endswith((".shp", ".dbf"))
            else max(self._BATCH, count // 20)
        )
        for start in range(0, count, max(1, size)):
            with self._errors():
                _, _, shapes, columns = read(
                    self._file,
                    name,
                    self._encoding,
                    skip_features=start,
                    max_features=size,
                    datetime_as_string=True,
                    **self._options,
                )
            yield columns, [] if shapes is None else shapes

    @classmethod
    def to_degrees(cls, points: Ring, crs: Any) -> Ring:
        """Longitudes and latitudes; infinite where a point is off the Earth."""
        if crs in (_DEGREES, "EPSG:4674", "EPSG:4979"):  # SIRGAS 2000 is WGS 84 to within a metre
            return points
        if not importlib.util.find_spec("pyproj"):
            raise InputError(
                tr("Projected coordinates need the Python package pyproj. Install it.")
            )
        from pyproj import Transformer

        with cls._errors():
            transformer = Transformer.from_crs(crs, _DEGREES, always_xy=True)
            return np.column_stack(transformer.transform(*points.T.tolist()))

    @staticmethod
    @contextmanager
    def _errors() -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", module="pyogrio")  # GDAL's remarks on the file
                yield
        except MemoryError:
            raise
        except Exception as error:  # on a damaged file, pyogrio raises errors of every kind
            raise UnreadableError(error) from error


def _options(file: Path) -> dict[str, str]:
    # GDAL would read 01/03/24 in GeoJSON as a day of 2001.
    return {"DATE_AS_STRING": "YES"} if file.suffix.lower() in (".geojson", ".json") else {}


def library() -> type[Bindings | Pyogrio]:
    """The way to GDAL that is to be tried."""
    return Bindings if importlib.util.find_spec("osgeo") else Pyogrio


def reads(driver: str) -> bool:
    """Whether GDAL is installed, with this driver."""
    installed = importlib.util.find_spec("osgeo") or importlib.util.find_spec("pyogrio")
    return bool(installed) and library().has_driver(driver)


def open_file(file: Path, raw: bool) -> Bindings | Pyogrio:
    """The file, through whichever library is installed."""
    if not reads("GPKG"):
        raise missing_package(file, "pyogrio")
    return library()(file, raw)


def missing_package(file: Path, package: str) -> InputError:
    """The error for a format that needs a package which is not installed."""
    message = tr("Reading {file} needs the Python package {package}. Install it, or save as CSV.")
    return InputError(message.format(file=file.name, package=package))


def read_cells(file: Path, driver: str) -> dict[str, list[Sequence[Any]]]:
    """The rows of each of a spreadsheet's sheets, as text, and with none taken as a header."""
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    try:
        for name, value in options.items():
            library().configure(name, value)
        source = open_file(file, False)
        return {
            title: [row for columns, _ in source.batches(title) for row in zip(*columns)]
            for title in source.layers()
        }
    finally:
        for name in options:
            library().configure(name, None)


def in_degrees(points: Ring, transform: Callable[[Ring], Ring], progress: Progress) -> Ring:
    """A copy of many points, transformed some at a time. Those that are blank stay so."""
    places = np.array(points, float)
    for start in range(0, len(places), _AT_ONCE):
        progress.check()
        some = places[start : start + _AT_ONCE]
        placed = np.isfinite(some).all(axis=1)
        if placed.any():
            some[placed] = transform(some[placed])
    return places
