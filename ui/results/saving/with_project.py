"""Keeping temporary results beside the project, when the user saves it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Callable
from weakref import WeakSet

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ....core.language import tr
from ....core.text import fold, unused_name
from ...widgets.notice import Text
from ...widgets.progress_row import ProgressRow
from ..job_queue import JobQueue
from ..open_result import OpenResult
from ..stock import Stocked
from .geopackage import saving

LONGEST_NAME = 50  # of a file, since Windows allows a whole path 260 letters
MOST_NAMED = 8


class ProjectKeeper:
    """Asks once about each result, and only where there is a window to ask in."""

    def __init__(
        self, window: QWidget, jobs: JobQueue, results: Callable[[], Sequence[OpenResult]]
    ) -> None:
        self._window, self._jobs, self._results = window, jobs, results
        self._declined: WeakSet[OpenResult] = WeakSet()

    def offer(self, *_: object) -> None:
        """For the signal `writeProject`, after which QGIS writes where each layer is read from.

        It cannot wait for later, since QGIS may be about to close. The layer tree is already
        written, so no job may change it meanwhile.
        """
        temporary = [it for it in self._results() if it.file is None and it not in self._declined]
        if temporary and self._window.isVisible():
            with self._jobs.held():
                dialog = KeepDialog(temporary, folder_beside(QgsProject.instance()), self._window)
                dialog.exec()
                dialog.row.close_jobs()
                if dialog.declined:
                    self._declined.update(temporary)
                dialog.deleteLater()


class KeepDialog(QDialog):
    """Writes one GeoPackage after another, and stays open to say why one failed."""

    def __init__(self, results: Sequence[OpenResult], folder: Path, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("EpiGTA: " + tr("Keep the results with the project?"))
        self._results, self._folder = results, folder
        self.declined = False
        self.row = ProgressRow()
        roles, buttons = QDialogButtonBox.ButtonRole, QDialogButtonBox()
        self.keep_button = buttons.addButton(tr("Keep the results"), roles.ActionRole)
        self.decline_button = buttons.addButton(tr("Do not keep them"), roles.ActionRole)
        self.keep_button.clicked.connect(self._save_next)
        self.decline_button.clicked.connect(self._decline)
        self.row.busyChanged.connect(buttons.setDisabled)
        titles = [f"• {shown.title}" for shown in results[:MOST_NAMED]]
        column = QVBoxLayout(self)
        column.addWidget(Text(tr("These results are temporary, and end when the project closes:")))
        column.addWidget(Text("\n".join([*titles, *["…"][: len(results) > MOST_NAMED]])))
        column.addWidget(Text(tr("They can be kept in {folder}.").format(folder=folder)))
        column.addWidget(self.row)
        column.addWidget(buttons)
        self.keep_button.setDefault(True)
        self.setMinimumWidth(440)

    def _decline(self) -> None:
        self.declined = True
        self.reject()

    def _save_next(self) -> None:
        shown = next((it for it in self._results if it.file is None), None)
        if shown is None:
            self.accept()
            return

        def use(saved: list[Stocked]) -> None:
            shown.use_saved(saved)
            self._save_next()

        work = saving(shown, _unused_file(self._folder, shown.title))
        self.row.run(tr("Saving the results"), work, use)


def folder_beside(project: QgsProject) -> Path:
    """The folder of a project's results. A project in a database has only its home."""
    parent = project.absolutePath() or project.homePath() or Path.home()
    return Path(parent, f"{project.baseName()}-epigta")


def _unused_file(folder: Path, title: str) -> Path:
    stem = "-".join(re.findall(r"[a-z0-9]+", fold(title)))[:LONGEST_NAME] or "results"
    taken = {file.stem.lower() for file in folder.glob("*.gpkg")}
    return folder / f"{unused_name(stem, taken)}.gpkg"
