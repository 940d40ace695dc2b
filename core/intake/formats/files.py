"""Tables from files of any format."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...clean_network import Mend
from ...errors import InputError
from ...input_files import file_digest, file_in
from ...language import tr
from ...progress import Progress
from ..ledger import ChoiceError
from ..limits import check_rows
from ..settings import DataSettings
from ..table import Inputs, Table
from .archive import ARCHIVES, Archive, zip_format
from .delimited import read_delimited
from .encodings import marked_encoding
from .layout import SeveralLayersError
from .markup import read_json, read_markup
from .vector import read_vector
from .workbook import read_workbook

_VECTOR_SUFFIXES = (".shp", ".dbf", ".gpkg", ".geojson", ".sqlite", ".fgb", ".kml")
_ZIP, _GZIP, _OLD_OFFICE, _PDF = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0", b"%PDF"
_HEAD = 1 << 14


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
    except SeveralLayersError as error:
        raise ChoiceError(str(error), _layer_mends(os.fspath(path), kind, error)) from error
    except OSError as error:
        message = tr("The file {file} cannot be read: {reason}.")
        raise InputError(message.format(file=file, reason=error.strerror or error)) from error
    progress.advance(1)
    return replace(table, digest=digest, source=os.path.abspath(file) + (layer and f":{layer}"))


def _layer_mends(path: str, kind: str, error: SeveralLayersError) -> list[Mend]:
    paths = [f"{path}:{layer}" for layer in error.layers]
    if kind != "movements":
        return [Mend(layer, {kind: it}) for layer, it in zip(error.layers, paths)]
    mends = [Mend(layer, {kind: [it]}) for layer, it in zip(error.layers, paths)]
    return [Mend(tr("All of them"), {kind: paths})] * error.all_fit + mends


def split_layer(path: str) -> tuple[Path, str]:
    """The file that FILE:LAYER names, and its layer or sheet, if any."""
    if file := file_in(path):
        return Path(file), path[len(file) + 1 :]
    if os.path.isdir(path):
        raise InputError(tr("{file} is a folder. Name a file in it.").format(file=path))
    raise InputError(tr("There is no file {file}. Check its name and folder.").format(file=path))


def _read(file: Path, layer: str, kind: str, progress: Progress, packed: bool = False) -> Table:
    form = _format_of(file)
    if form in ARCHIVES and not packed:
        with Archive(file, form, kind, progress.part(0, 0.3)) as archive:
            inner = partial(_read, kind=kind, progress=progress.part(0.3, 1), packed=True)
            return archive.table(layer, inner)
    if form == "vector":
        return read_vector(file, layer, kind, progress)
    if form in ("xlsx", "xls", "ods"):
        return read_workbook(file, form, layer, kind, progress)
    if form in ("html", "mhtml", "xml"):
        return read_markup(file, form, layer, kind, progress)
    if form not in ("json", "text"):
        message = tr(
            "{file} is not in a format that EpiGTA reads. Unpack it if it is an archive, or save "
            "it as CSV, xlsx, GeoPackage, shapefile, dbf or GeoJSON."
        )
        raise InputError(message.format(file=file.name))
    if form == "json":
        return read_json(file, layer, kind, progress)
    if layer:
        message = tr("{file} is a text file, and has no layer or sheet “{layer}”.")
        raise InputError(message.format(file=file.name, layer=layer))
    return read_delimited(file, kind, progress)


def _format_of(file: Path) -> str:
    """By the file's first bytes, since systems call HTML, XML and text alike .xls."""
    with file.open("rb") as stream:
        head = stream.read(_HEAD)
    suffix = file.suffix.lower()
    if head.startswith(_GZIP):
        return "gz"
    if suffix in _VECTOR_SUFFIXES:
        return "vector"
    if head.startswith(_ZIP):
        return zip_format(file)
    if head.startswith(_OLD_OFFICE):
        return "xls"
    if head.startswith(_PDF) or suffix in (".rar", ".7z", ".bz2", ".xz", ".shx", ".prj", ".gz"):
        return ""
    text = head.decode(marked_encoding(head) or "latin-1", "ignore").lstrip().lower()
    if text.startswith("mime-version:"):
        return "mhtml"
    if re.match(r"<[?!]?[a-z-]", text) and (
        markup := re.search(r"<(\w+:)?workbook|<html|<table", text)
    ):
        return "xml" if markup[0].endswith("workbook") else "html"
    if text.startswith(("<?xml", "<!doctype")):
        return "html" if text.startswith("<!doctype html") else "xml"
    if suffix == ".json" and re.search(r'"type"\s*:\s*"feature|"features"\s*:', text):
        return "vector"
    if suffix in (".json", ".jsonl", ".ndjson") or re.match(r'\[?\s*\{\s*"', text):
        return "json"
    return "text"
