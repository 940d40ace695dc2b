"""A farm's contacts, from a click on the map."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QHideEvent, QShowEvent

from ...core.commands.trace import COMMAND
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.outcome import Outcome
from ..dialog.farms.fields import FarmField
from ..widgets.fields import Field, NumberField
from .question import EVERY_GTA, Question


class TraceQuestion(Question):
    """While it is open, a click on the map traces that farm."""

    command = COMMAND
    title, icon = command.title, "trace"
    asks = tr_later("Who could have infected this farm, and whom could it have infected?")
    explains = tr_later(
        "Choose the dates, and click a farm on the map or find it by name. "
        "A step is one GTA along a chain."
    )
    names = ("farm", "start", "end", "steps")
    letters = 70

    def fields(self) -> dict[str, Field]:
        self.farm, steps = FarmField(self.main.farms), NumberField(whole=True)
        self.farm.finder.found.connect(self.run)
        self.farm.finder.tool.missed.connect(self.row.tell)
        # The window would name one farm, and the map show another.
        self.row.busyChanged.connect(self.farm.finder.blockSignals)
        steps.line.setPlaceholderText(tr("No limit"))
        return {"farm": self.farm, "steps": steps}

    def overrides(self) -> dict[str, Any]:
        return {**super().overrides(), **EVERY_GTA}

    def follow_data(self) -> None:
        self.suggest(dict(zip(("start", "end"), self.main.dates or (None, None))))

    def values(self) -> dict[str, Any]:
        self.refuse_synthetic()
        if not self.farm.value():
            raise InputError(tr("Click a farm on the map, or type part of its name."))
        return super().values()

    def answered(self, outcome: Outcome) -> None:
        """Stay open for the next click."""

    def corner(self) -> QPoint:
        return QPoint(8, 160)  # over the panel of layers, under the toolbars

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self.farm.finder.pick_on_map(True)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self.farm.finder.pick_on_map(False)
