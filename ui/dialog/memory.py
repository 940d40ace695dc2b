"""Choices kept in the QGIS project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer

from ...core.errors import InputError
from ...core.language import tr
from ...core.stored import values_of
from ...core.version import FORMAT
from ..widgets.progress_row import ProgressRow

SCOPE = "EpiGTA"


def remember(key: str, values: Mapping[str, Any]) -> None:
    """Keep values that JSON can hold."""
    text = json.dumps({"format": FORMAT, "settings": values})
    QgsProject.instance().writeEntry(SCOPE, key, text)


def recall(key: str) -> dict[str, Any]:
    """What was kept, if anything. Choices kept by a later version raise an `InputError`."""
    text = QgsProject.instance().readEntry(SCOPE, key)[0]
    try:
        record = json.loads(text or "{}")
    except ValueError:
        raise InputError(tr("The choices kept in this project cannot be read.")) from None
    return values_of(record, tr("This project"))


class Memory(QObject):
    """Keeps a window's `choices` in the project as they change, and has it `restore` them."""

    def __init__(
        self,
        key: str,
        choices: Callable[[], dict[str, Any]],
        restore: Callable[[dict[str, Any]], object],
        row: ProgressRow,
    ) -> None:
        super().__init__(row)
        self._key, self._choices, self._restore, self._row = key, choices, restore, row
        self._kept: dict[str, Any] = {}
        # A project that closes takes its layers first, and that is no choice of the user's.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._remember)
        self._openings = [QgsProject.instance().readProject, QgsProject.instance().cleared]
        for signal in self._openings:
            signal.connect(self.recall)

    def note_change(self) -> None:
        """Keep the choices, once the present event is over."""
        if self._openings:
            self._soon.start(0)

    def recall(self, *_: object) -> None:
        """Show the project's choices."""
        self._row.cancel()  # its result belongs to the project that was closed
        self._row.tell("")
        self._restore({})
        with self._row.reporting():
            if kept := recall(self._key):
                self._restore(kept)
        self._kept = self._choices()

    def close(self) -> None:
        """Stop following the window and the project."""
        self._soon.stop()
        while self._openings:
            self._openings.pop().disconnect(self.recall)

    def _remember(self) -> None:
        if (choices := self._choices()) != self._kept:
            self._kept = choices
            remember(self._key, choices)
