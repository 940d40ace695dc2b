"""The files that a project's choices name, when the project has moved to another folder."""

from __future__ import annotations

import json
import os
import posixpath
from contextlib import suppress
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject

from ...core.input_files import file_in
from .memory import SCOPE

_HOME = "home"  # the entry with the folder in which the project was saved
_PATHS = ("files", "folder", "movements", "farms", "vaccinated_file")


class PathKeeper(QObject):
    """Has kept paths follow the project, as its layers do. Make it before any window."""

    def __init__(self) -> None:
        super().__init__()
        QgsProject.instance().readProject.connect(self._follow)
        QgsProject.instance().writeProject.connect(self._note_home)
        self._follow()

    def close(self) -> None:
        """Stop following the project."""
        QgsProject.instance().readProject.disconnect(self._follow)
        QgsProject.instance().writeProject.disconnect(self._note_home)

    def _note_home(self, *_: object) -> None:
        project = QgsProject.instance()
        if project.entryList(SCOPE, ""):
            project.writeEntry(SCOPE, _HOME, project.absolutePath())

    def _follow(self, *_: object) -> None:
        project = QgsProject.instance()
        old, new = project.readEntry(SCOPE, _HOME)[0], project.absolutePath()
        if not new or old == new:
            return
        dirty = project.isDirty()
        for key in set(project.entryList(SCOPE, "")) - {_HOME}:
            with suppress(ValueError):  # its window will say that it cannot be read
                record = json.loads(project.readEntry(SCOPE, key)[0])
                project.writeEntry(SCOPE, key, json.dumps(_followed(record, "", old, new)))
        self._note_home()
        project.setDirty(dirty)


def _followed(value: Any, name: str, old: str, new: str) -> Any:
    if isinstance(value, dict):
        return {key: _followed(item, key, old, new) for key, item in value.items()}
    if isinstance(value, list):
        return [_followed(item, name, old, new) for item in value]
    return moved_path(value, old, new) if name in _PATHS and isinstance(value, str) else value


def moved_path(path: str, old: str, new: str) -> str:
    """Where a path is now that its project went from the folder `old` to `new`.

    1.0.0 did not keep `old`. A path that is gone is then looked for by its last parts.
    """
    slashed = path.replace("\\", "/")
    if old:
        tails = [posixpath.relpath(f"/{slashed}", f"/{old}")]
        if not tails[0].startswith("..") and not file_in(path):
            return os.path.normpath(os.path.join(new, tails[0]))  # a folder need not exist yet
    else:
        parts = [] if _exists(path) else slashed.split("/")
        tails = ["/".join(parts[first:]) for first in range(1, len(parts))]
    places = (os.path.normpath(os.path.join(new, tail)) for tail in tails if tail)
    return next(filter(_exists, places), path)


def _exists(path: str) -> bool:
    return bool(file_in(path)) or os.path.isdir(path)
