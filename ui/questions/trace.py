"""A farm's contacts, from a click on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QAction, QToolButton

from ...core.commands.trace import COMMAND
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.outcome import Outcome
from ..dialog.disease.fields import SuggestedDate
from ..widgets.fields import Field, NumberField, TextField
from .farm_tool import FarmTool
from .question import Question


class TraceQuestion(Question):
    """While it is open, a click on the map traces that farm."""

    command = COMMAND
    title, icon = command.title, "trace"
    asks = tr_later("Who could have infected this farm, and whom could it have infected?")
    explains = tr_later(
        "Choose the dates, and click a farm on the map. A step is one GTA along a chain."
    )
    names = ("farm", "start", "end", "steps")
    letters = 60

    def fields(self) -> dict[str, Field]:
        self._earlier_tool: QgsMapTool | None = None
        self.tool = FarmTool(self.iface.mapCanvas(), self.main)
        self.tool.picked.connect(self._trace)
        self.tool.missed.connect(self.row.tell)
        picture = QgsApplication.getThemeIcon("/mActionIdentify.svg")
        self.picking = QAction(picture, tr("Click a farm on the map"), self)
        self.picking.setCheckable(True)
        self.picking.triggered.connect(self._pick)
        self.tool.setAction(self.picking)  # QGIS unticks it when another tool takes over
        button = QToolButton()
        button.setDefaultAction(self.picking)
        self.farm, steps = TextField(tr("Click the map, or type a code")), NumberField(whole=True)
        self.farm.add_button(button)
        steps.line.setPlaceholderText(tr("No limit"))
        return {"farm": self.farm, "start": SuggestedDate(), "end": SuggestedDate(), "steps": steps}

    def follow_data(self) -> None:
        self.suggest(dict(zip(("start", "end"), self.main.dates or (None, None))))

    def values(self) -> dict[str, Any]:
        if not self.farm.value():
            raise InputError(tr("Click a farm on the map, or type its code."))
        return super().values()

    def answered(self, outcome: Outcome) -> None:
        """Stay open for the next click."""

    def corner(self) -> QPoint:
        return QPoint(8, 160)  # over the panel of layers, under the toolbars

    def shut(self) -> None:
        super().shut()
        self.tool.deleteLater()  # the canvas owns it

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if not event.spontaneous():
            self._pick(True)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._pick(False)

    def _pick(self, on: bool) -> None:
        canvas = self.iface.mapCanvas()
        if on == (canvas.mapTool() is self.tool):
            return
        if on:
            self._earlier_tool = canvas.mapTool()
            canvas.setMapTool(self.tool)
            return
        canvas.unsetMapTool(self.tool)
        if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
            canvas.setMapTool(self._earlier_tool)

    def _trace(self, code: str) -> None:
        if not self.row.busy:  # the window would name one farm, and the map show another
            self.farm.set_value(code)
            self.run()
