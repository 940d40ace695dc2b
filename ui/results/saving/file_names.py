"""Asking the user for a file."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ....core.language import tr

_LAST_FOLDER = "EpiGTA/results_folder"
_KINDS = {
    "gpkg": "GeoPackage",
    "png": "PNG",
    "svg": "SVG",
    "pdf": "PDF",
    "html": "HTML",
    "xlsx": "Excel",
    "kml": "KML",
    "csv": "CSV",
    "json": "JSON",
}


def ask_to_write(parent: QWidget, title: str, stem: str, kinds: Sequence[str]) -> Path | None:
    """A name that ends in one of `kinds`; None if the user gives up."""
    filters = [_filter(kind) for kind in kinds]
    name, chosen = QFileDialog.getSaveFileName(parent, title, _start(stem), ";;".join(filters))
    if not name:
        return None
    path = Path(name)
    if path.suffix[1:].lower() not in kinds:
        # Not every platform adds the ending, and then none has asked about this name.
        path = Path(f"{name}.{kinds[filters.index(chosen) if chosen in filters else 0]}")
        question = tr("{file} exists. Replace it?").format(file=path.name)
        yes = QMessageBox.StandardButton.Yes
        if path.exists() and QMessageBox.question(parent, title, question) != yes:
            return None
    return _remembered(path)


def ask_to_read(parent: QWidget, title: str, kind: str) -> Path | None:
    """A file of this kind; None if the user gives up."""
    name, _ = QFileDialog.getOpenFileName(parent, title, _start(""), _filter(kind))
    return _remembered(Path(name)) if name else None


def _filter(kind: str) -> str:
    return f"{_KINDS[kind]} (*.{kind})"


def _start(stem: str) -> str:
    folder = QgsSettings().value(_LAST_FOLDER) or QgsProject.instance().homePath() or Path.home()
    return str(Path(folder) / stem)


def _remembered(path: Path) -> Path:
    QgsSettings().setValue(_LAST_FOLDER, str(path.parent))
    return path
