"""Layers of shapefiles, dBase files, GeoPackages, GeoJSON and KML."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pandas as pd

from ...errors import InputError
from ...geometry import Ring, place_of, transformed
from ...language import tr
from ...progress import Progress
from ..limits import check_rows
from ..table import Table, distinct
from .encodings import MIXED, encoding_notes, guess_encoding
from .gdal import Bindings, Description, Pyogrio, UnreadableError, in_degrees, open_file, reads
from .layout import choose_layer

_STYLES = "layer_styles"  # QGIS keeps a GeoPackage's styles in a table of this name
# GDAL gives every KML these fields, which say how to draw it.
_OF_KML = (
    *("timestamp", "begin", "end", "altitudeMode", "tessellate", "extrude", "visibility"),
    *("drawOrder", "icon", "snippet"),
)


@dataclass(frozen=True)
class _Layer:
    """A layer's cells, and its geometries in its own coordinates, if it has any."""

    table: Table
    shapes: list[bytes | None] | None
    to_degrees: Callable[[Ring], Ring]


def read_vector(file: Path, wanted: str, kind: str, progress: Progress) -> Table:
    """A layer as a table; for farms, with each one's place in degrees."""
    layer = _read_layer(file, wanted, kind, progress.part(0, 0.9))
    if layer.shapes is None or kind != "farms":
        return layer.table
    stored = np.empty((len(layer.shapes), 2))
    for i, shape in enumerate(layer.shapes):
        progress.check()
        stored[i] = place_of(shape)
    places = in_degrees(stored, layer.to_degrees, progress)
    return replace(layer.table, longitude=places[:, 0], latitude=places[:, 1], stored=stored)


def read_shapes(file: Path, wanted: str) -> tuple[pd.DataFrame, list[bytes | None]]:
    """A layer's cells, and its geometries as well-known binary, in degrees."""
    layer = _read_layer(file, wanted, "farms", Progress())
    shapes = layer.shapes or [None] * len(layer.table)
    return layer.table.frame, transformed(shapes, layer.to_degrees)


def _read_layer(file: Path, wanted: str, kind: str, progress: Progress) -> _Layer:
    """The named layer, or else the one that holds this kind of table."""
    undeclared, is_kml = _lacks_encoding(file), file.suffix.lower() == ".kml"
    if file.suffix.lower() == ".shp":
        _check_length(file)
    with _refusals(file):
        source = open_file(file, undeclared)
        layers = [layer for layer in source.layers() if layer != _STYLES]
        if is_kml:
            _check_kml(file)
        if is_kml and layers and not wanted:  # its folders only arrange one table
            name, chosen = file.name, layers
        else:
            chosen = [
                choose_layer(file.name, layers, wanted, kind, lambda x: source.describe(x).headers)
            ]
            name = f"{file.name}:{chosen[0]}" if len(layers) > 1 else file.name
        described = [source.describe(layer) for layer in chosen]
        check_rows(sum(it.count for it in described), kind, name)
        shapes: list[bytes | None] = []
        frames = [
            _read_features(source, layer, it, shapes, progress.one_of(i, len(chosen)))
            for i, (layer, it) in enumerate(zip(chosen, described))
        ]
    description, frame = described[0], frames[0]
    if is_kml:
        frames = [it.loc[:, ~it.columns.duplicated()] for it in frames]
        frame = pd.concat(frames, ignore_index=True).drop(columns=[*_OF_KML], errors="ignore")
    if not frame.shape[1]:
        message = tr("{file} has no columns. A shapefile needs its .dbf file beside it.")
        raise InputError(message.format(file=name))
    table = recoded(Table(name, frame), progress) if undeclared else Table(name, frame)
    if description.spatial and description.crs is None:
        note = tr("{table} states no coordinate system, so degrees were assumed.")
        table = replace(table, notes=(*table.notes, note.format(table=name)))

    def to_degrees(points: Ring) -> Ring:
        with _refusals(file):
            return points if description.crs is None else source.to_degrees(points, description.crs)

    return _Layer(table, shapes if description.spatial else None, to_degrees)


def _read_features(
    source: Bindings | Pyogrio,
    layer: str,
    description: Description,
    shapes: list[bytes | None],
    progress: Progress,
) -> pd.DataFrame:
    """A layer's cells. Its geometries are added to `shapes`."""
    columns: list[list[Any]] = [[] for _ in description.headers]
    for cells, geometries in source.batches(layer):
        for column, some in zip(columns, cells):
            column.extend(some.tolist() if isinstance(some, np.ndarray) else some)
        shapes.extend(geometries)
        progress.advance(min(1, max(map(len, [[], *columns])) / max(1, description.count)))
    frame = pd.DataFrame({i: pd.Series(c, dtype=object) for i, c in enumerate(columns)})
    return frame.set_axis(description.headers, axis=1)


def _check_kml(file: Path) -> None:
    """Refuse a KML whose columns GDAL's plainer driver would leave out in silence."""
    if not reads("LIBKML") and b"<ExtendedData" in file.read_bytes():
        message = tr(
            "{file} is KML with columns, which this copy of GDAL cannot read. Open it in QGIS, "
            "and save it as a GeoPackage."
        )
        raise InputError(message.format(file=file.name))


@contextmanager
def _refusals(file: Path) -> Iterator[None]:
    try:
        yield
    except UnreadableError as error:
        message = tr(
            "{file} cannot be read: it is damaged, or a part of it is missing. Export it again. "
            "GDAL says: {reason}"
        )
        raise InputError(message.format(file=file.name, reason=error)) from error


def _check_length(file: Path) -> None:
    """Refuse a .shp shorter than it says it is: pyogrio would lose its last shapes in silence."""
    with file.open("rb") as stream:
        stated = 2 * int.from_bytes(stream.read(28)[24:], "big")
    if file.stat().st_size < stated:
        raise InputError(tr("{file} is cut short. Copy or export it again.").format(file=file.name))


def _lacks_encoding(file: Path) -> bool:
    """Whether this is a dBase table whose encoding must be judged from its text.

    Its own mark is too often wrong, and a claim of UTF-8 is easily checked.
    """
    declared = [
        path.read_bytes() for path in map(file.with_suffix, (".cpg", ".CPG")) if path.is_file()
    ]
    is_dbase = file.suffix.lower() in (".shp", ".dbf")
    return is_dbase and all(b"UTF" in name.upper() for name in declared)


def recoded(table: Table, progress: Progress) -> Table:
    """A table that was read as Latin-1, in the encoding that its bytes show."""
    columns = [distinct(table.frame.iloc[:, i]) for i in range(len(table.headers))]
    everything: list[list[Any]] = [table.headers, *(values for _, values in columns)]
    accented = [v for values in everything for v in values if type(v) is str and not v.isascii()]
    if not accented:
        return table
    raw = [text.encode("latin-1", "replace") for text in accented]
    encoding = guess_encoding([b" ".join(raw)])
    right: dict[object, str] = {a: b.decode(encoding, MIXED) for a, b in zip(accented, raw)}
    cells = {}
    for i, (index, values) in enumerate(columns):
        progress.check()
        cells[i] = np.array([right.get(value, value) for value in values], object)[index]
    frame = pd.DataFrame(cells, dtype=object)
    frame.columns = [right.get(header, header) for header in table.headers]
    return replace(table, frame=frame, notes=encoding_notes(table.name, encoding))
