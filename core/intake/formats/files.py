"""Tables from files of any format."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

from ...errors import InputError
from ...input_files import file_digest, file_in
from ...language import tr
from ...progress import Progress
from ..limits import check_rows
from ..settings import DataSettings
from ..table import Inputs, Table
from .delimited import read_delimited
from .vector import read_vector
from .workbook import read_workbook

VECTOR_SUFFIXES = (".shp", ".dbf", ".gpkg", ".geojson", ".json", ".sqlite", ".fgb")
_ZIP, _OLD_OFFICE, _PDF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF"


def read_inputs(settings: DataSettings, progress: Progress | None = None) -> Inputs:
    """The tables in the files that the settings name."""
    progress = progress or Progress()
    share = (0.85 if settings.farms else 1) / max(1, len(settings.movements))
    movements: list[Table] = []
    for i, path in enumerate(settings.movements):
        movements.append(read_table(path, "movements", progress.part(i * share, (i + 1) * share)))
        check_rows(sum(map(len, movements)), "movements", ", ".join(t.name for t in movements))
    if len({table.name for table in movements}) < len(movements):
        movements = [replace(table, name=table.source) for table in movements]
    if not settings.farms:
        return Inputs(movements)
    return Inputs(movements, read_table(settings.farms, "farms", progress.part(0.85, 1)))


def read_table(path: str | os.PathLike[str], kind: str, progress: Progress | None = None) -> Table:
    """The table of movements or of farms in FILE or FILE:LAYER."""
    progress = progress or Progress()
    file, layer = split_layer(os.fspath(path))
    try:
        table = _read(file, layer, kind, progress)
        digest = file_digest(file, progress)
    except OSError as error:
        message = tr("The file {file} cannot be read: {reason}.")
        raise InputError(message.format(file=file, reason=error.strerror or error)) from error
    progress.advance(1)
    return replace(table, digest=digest, source=os.path.abspath(file) + (layer and f":{layer}"))


def split_layer(path: str) -> tuple[Path, str]:
    """The file that FILE:LAYER names, and its layer or sheet, if any."""
    if file := file_in(path):
        return Path(file), path[len(file) + 1 :]
    if os.path.isdir(path):
        raise InputError(tr("{file} is a folder. Name a file in it.").format(file=path))
    raise InputError(tr("There is no file {file}. Check its name and folder.").format(file=path))


def _read(file: Path, layer: str, kind: str, progress: Progress) -> Table:
    with file.open("rb") as stream:
        mark = stream.read(4)
    suffix = file.suffix.lower()
    if suffix in VECTOR_SUFFIXES:
        return read_vector(file, layer, kind, progress)
    if suffix in (".xlsx", ".xlsm") or (mark == _ZIP and suffix in (".xls", ".csv", "")):
        return read_workbook(file, layer, kind, progress)
    if mark in (_ZIP, _OLD_OFFICE, _PDF) or suffix in (".gz", ".rar", ".7z", ".shx", ".prj"):
        message = tr(
            "{file} is not in a format that EpiGTA reads. Unpack it if it is an archive, or save "
            "it as CSV, xlsx, GeoPackage, shapefile, dbf or GeoJSON."
        )
        raise InputError(message.format(file=file.name))
    if layer:
        message = tr("{file} is a text file, and has no layer or sheet “{layer}”.")
        raise InputError(message.format(file=file.name, layer=layer))
    return read_delimited(file, kind, progress)
