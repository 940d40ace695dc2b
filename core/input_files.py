"""The file behind an input's name, and the digest by which `run.json` knows it again."""

from __future__ import annotations

import hashlib
import os
from pathlib import Path

from .progress import Progress

_BLOCK = 1 << 22


def file_in(path: str) -> str:
    """The file of FILE or FILE:LAYER, either of which may hold a colon; "" if there is none."""
    cuts = [len(path)] + [i for i in reversed(range(len(path))) if path[i] == ":"]
    return next((path[:cut] for cut in cuts if os.path.isfile(path[:cut])), "")


def file_digest(file: Path, progress: Progress) -> str:
    """The digest of a file; for a shapefile, of the .shp followed by the .dbf."""
    parts = [file]
    if file.suffix.lower() == ".shp":
        parts += [p for p in map(file.with_suffix, (".dbf", ".DBF")) if p.is_file()][:1]
    digest = hashlib.sha256()
    for part in parts:
        with part.open("rb") as stream:
            while block := stream.read(_BLOCK):
                progress.check()
                digest.update(block)
    return digest.hexdigest()
