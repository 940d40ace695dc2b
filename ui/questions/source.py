"""Where an outbreak started, and who else has it."""

from __future__ import annotations

import datetime
from typing import Any, ClassVar

from qgis.PyQt.QtCore import QPoint

from ...core.commands.source import COMMAND
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ..dialog.disease.fields import USUAL_SPAN
from ..widgets.fields import Field
from .findings_field import FindingsField
from .question import Question


class SourceQuestion(Question):
    """From farms found infected or clear, each on its date."""

    command = COMMAND
    title, icon = command.title, "source"
    asks = tr_later("Where did it start, and who else has it?")
    explains = tr_later(
        "Select the farms found infected on the map, and add them. Then do the same for any found "
        "clear. Double-click a date to change it."
    )
    names = ("infected", "clear", "start", "end", "runs")
    labels: ClassVar = {
        "start": tr_later("Introduced no earlier than"),
        "end": tr_later("Estimate who has it on"),
    }

    def fields(self) -> dict[str, Field]:
        self.infected, self.clear = (
            FindingsField(self.main.farms.selected, self._last_day, self.row) for _ in range(2)
        )
        return {"infected": self.infected, "clear": self.clear}

    def follow_data(self) -> None:
        self.suggest(self._dates())

    def values(self) -> dict[str, Any]:
        if not self.infected.visits():
            raise InputError(tr("Add at least one farm that was found infected."))
        return {**super().values(), **self._dates()}

    def corner(self) -> QPoint:
        # Selecting farms takes the map and the panel of layers.
        return QPoint(self.iface.mainWindow().width() - self.width() - 8, 0)

    def _dates(self) -> dict[str, datetime.date | None]:
        """Those chosen here; or the main dialog's, if they hold the visits; or the visits' own."""
        network = self.main.network
        start, end = (network.start, network.end) if network else (None, None)
        visits = [date for field in (self.infected, self.clear) for _, date in field.visits()]
        if visits and not (start and end and start <= min(visits) and max(visits) <= end):
            start, end = min(visits) - USUAL_SPAN, max(visits)
        return {"start": self.date("start") or start, "end": self.date("end") or end}

    def _last_day(self) -> datetime.date:
        return self._dates()["end"] or datetime.date.today()
