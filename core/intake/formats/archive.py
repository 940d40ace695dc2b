"""Tables inside zip, kmz and gz files, held to the limits as they unpack."""

from __future__ import annotations

import gzip
import re
import tempfile
import zlib
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO
from zipfile import BadZipFile, ZipFile

from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ..limits import check_rows, check_unpacked
from ..table import Table
from .layout import TOP_ROWS, choose_layer

ARCHIVES = ("zip", "gz")

_TEXT = (".csv", ".txt", ".tsv", ".jsonl", ".ndjson", "")
_TABLES = (
    *(*_TEXT, ".xlsx", ".xlsm", ".xls", ".ods", ".html", ".htm", ".json"),
    *(".shp", ".dbf", ".gpkg", ".geojson", ".sqlite", ".fgb", ".kml"),
)
_DAMAGE = (BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError, RuntimeError)
_BLOCK = 1 << 22


def zip_format(file: Path) -> str:
    """What a zip file is: an xlsx or ods workbook, or just a zip."""
    try:
        with ZipFile(file) as packed:
            names = set(packed.namelist())
    except (*_DAMAGE, ValueError):
        suffix = file.suffix.lower()
        return "zip" if suffix in (".zip", ".kmz") else "ods" if suffix == ".ods" else "xlsx"
    if "[Content_Types].xml" in names:
        return "xlsx"
    return "ods" if {"content.xml", "mimetype"} <= names else "zip"


def check_packed_sizes(file: Path, kind: str) -> None:
    """Hold a workbook, which is a zip file too, to the limits before any of it is read."""
    with ZipFile(file) as packed:
        size = sum(member.file_size for member in packed.infolist())
    check_unpacked(size, file.stat().st_size, kind, file.name)


class Archive:
    """Unpacks members into a temporary folder, which lasts as long as the `with`."""

    def __init__(self, file: Path, form: str, kind: str, progress: Progress) -> None:
        self._file, self._form, self._kind, self._progress = file, form, kind, progress
        self._folder = tempfile.TemporaryDirectory()
        self._size = 0

    def __enter__(self) -> Archive:
        return self

    def __exit__(self, *_: object) -> None:
        self._folder.cleanup()

    def table(self, wanted: str, read: Callable[[Path, str], Table]) -> Table:
        """The table MEMBER or MEMBER:LAYER, or else the one of this kind. `read` reads a file."""
        try:
            if self._form == "gz":
                with gzip.open(self._file) as stream:
                    name = self._file.name.removesuffix(".gz").removesuffix(".GZ")
                    return read(self._unpack(stream, name, ""), wanted)
            with ZipFile(self._file) as packed:
                return self._member(packed, wanted, read)
        except (InputError, RecursionError):
            raise
        except (*_DAMAGE, ValueError) as error:
            message = tr("{file} is damaged, or has a password. Unpack it, or export it again.")
            raise InputError(message.format(file=self._file.name)) from error

    def _member(self, packed: ZipFile, wanted: str, read: Callable[[Path, str], Table]) -> Table:
        names = [name for name in packed.namelist() if _is_visible(name)]
        shapefiles = {name[:-4] for name in names if name.lower().endswith(".shp")}
        tables = [
            name
            for name in names
            if PurePosixPath(name).suffix.lower() in _TABLES
            and not (name.lower().endswith(".dbf") and name[:-4] in shapefiles)
        ]
        if not tables:
            message = tr("{file} holds no table that EpiGTA reads. Unpack any archive inside it.")
            raise InputError(message.format(file=self._file.name))
        member, _, layer = wanted.partition(":")
        if len(tables) == 1 and member != tables[0]:
            member, layer = "", wanted

        @lru_cache
        def table_in(name: str) -> Table:
            folder = str(tables.index(name))
            beside = [it for it in names if it[:-4] == name[:-4] and name[:-4] in shapefiles]
            for part in {name, *beside} if name[-4:].lower() in (".shp", ".dbf") else [name]:
                with packed.open(part) as stream:
                    self._unpack(stream, part, folder)
            return read(self._place(name, folder), layer)

        def headers(name: str) -> list[str]:
            try:
                return table_in(name).headers
            except InputError:  # a note may be no table; a table that is broken is not passed over
                if PurePosixPath(name).suffix.lower() in (".txt", ".html", ".htm", ""):
                    return []
                raise

        chosen = choose_layer(self._file.name, tables, member, self._kind, headers)
        table = table_in(chosen)
        notes = table.notes
        if others := [name for name in tables if name != chosen]:
            line = tr("Of {file}, {member} was read, and these were not: {others}.")
            notes += (line.format(file=self._file.name, member=chosen, others=", ".join(others)),)
        return replace(table, name=f"{self._file.name}:{table.name}", notes=notes)

    def _place(self, member: str, folder: str) -> Path:
        """Only the last part of a member's name is used, so that it stays inside the folder."""
        name = re.sub(r"[^\w .()-]", "_", PurePosixPath(member).name).lstrip(".")[-120:]
        return Path(self._folder.name, folder, name or "table")

    def _unpack(self, stream: IO[bytes] | gzip.GzipFile, member: str, folder: str) -> Path:
        target, lines = self._place(member, folder), 0
        target.parent.mkdir(exist_ok=True)
        with target.open("wb") as out:
            while block := stream.read(_BLOCK):
                self._progress.check()
                self._size += len(block)
                if target.suffix.lower() in _TEXT:
                    lines += block.count(b"\n")
                    check_rows(lines - TOP_ROWS, self._kind, self._file.name)
                check_unpacked(self._size, self._file.stat().st_size, self._kind, self._file.name)
                out.write(block)
        return target


def _is_visible(name: str) -> bool:
    """Neither a folder, nor what macOS and Excel leave beside a file."""
    return not name.endswith("/") and not PurePosixPath(name).name.startswith((".", "~$"))
