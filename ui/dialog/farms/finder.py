"""The one line in which a farm is found, wherever one is asked for."""

from __future__ import annotations

import re

from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import QEvent, QModelIndex, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QStandardItem, QStandardItemModel
from qgis.PyQt.QtWidgets import QAction, QCompleter, QHBoxLayout, QToolButton, QWidget

from ....core.errors import InputError
from ....core.language import tr
from ....core.text import number
from ...widgets.fields import TextField
from ...widgets.notice import bring_up, message_box
from .on_map import FarmTool, KnownFarms

MOST_LISTED = 50
HINT_SECONDS = 6
_CODE = Qt.ItemDataRole.UserRole
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class FarmFinder(QWidget):
    """Lists the farms that match what is typed, and sends the codes of those chosen as `found`.

    With `several`, it also takes the map's selection and a pasted column of codes. Its window
    leaves the map in sight until a farm is clicked, unless it `stays`.
    """

    found = pyqtSignal(list)

    def __init__(self, farms: KnownFarms, *, several: bool = False, stays: bool = False) -> None:
        super().__init__()
        self._farms, self._several, self._stays = farms, several, stays
        self._hidden: QWidget | None = None
        self._text = TextField(tr("Part of a farm's name, or its code"))
        self.line = self._text.line
        self.matches = QStandardItemModel(self)
        self._list = QCompleter(self.matches, self)
        self._list.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._list.setMaxVisibleItems(10)
        self._list.setWidget(self.line)
        self._list.activated[QModelIndex].connect(self._choose)
        self.line.textEdited.connect(self._search)
        self.line.installEventFilter(self)
        self._list.popup().installEventFilter(self)
        farms.changed.connect(self._search_again)
        self.tool = FarmTool(farms)
        self.tool.setParent(self)
        self.tool.picked.connect(self._pick)
        self.tool.deactivated.connect(self._come_back)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        row.addWidget(self.line)
        self.setFocusProxy(self.line)
        self.picking = self._button("/mActionIdentify.svg", tr("Click a farm on the map"))
        self.picking.setCheckable(True)
        self.picking.triggered.connect(self.pick_on_map)
        self.tool.setAction(self.picking)  # QGIS unticks it when another tool takes over
        if not stays:
            self.tool.missed.connect(self._hint)
        if several:
            tip = tr("Take the farms selected on the map")
            self.taking = self._button("/mActionSelectRectangle.svg", tip)
            self.taking.triggered.connect(self._take_selection)

    def pick_on_map(self, on: bool) -> None:
        """Have a click on the map find a farm, or no longer."""
        self.tool.switch(on)
        if on and not self._stays:
            self._hidden = self.window()
            self._hidden.hide()
            self.tool.canvas().setFocus()
            self._hint(tr("Click a farm on the map. The right button goes back without one."))

    def typed_codes(self) -> list[str]:
        """What is typed, taken as codes."""
        text = self.line.text().strip()
        whole = not self._several or (self._farms.directory and not self._farms.lacks(text))
        parts = [text] if whole else re.split(r"[;\r\n\t]", text)
        return [part.strip() for part in parts if part.strip()]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Enter chooses a farm, and must not also press the window's Run."""
        if event.type() != QEvent.Type.KeyPress or event.key() not in _ENTER:
            return False
        popup, codes = self._list.popup(), self.typed_codes()
        if popup.isVisible() and popup.currentIndex().data(_CODE):
            self._choose(popup.currentIndex())
        elif not codes or not self.line.isModified():
            return False
        elif len(codes) > 1 or not self._farms.lacks(codes[0]):
            self._send(codes)
        else:
            self._search()
        return True

    def _button(self, picture: str, tip: str) -> QAction:
        action, button = QAction(QgsApplication.getThemeIcon(picture), tip, self), QToolButton()
        button.setDefaultAction(action)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.layout().addWidget(button)
        return action

    def _search(self) -> None:
        self.matches.clear()
        directory, typed = self._farms.directory, self.typed_codes()
        if len(typed) != 1 or directory is None:
            self._list.popup().hide()
            return
        codes, count = directory.search(typed[0], MOST_LISTED)
        for code in codes:
            item = QStandardItem(directory.label(code))
            item.setData(code, _CODE)
            self.matches.appendRow(item)
        if count != len(codes) or not count:
            more = tr("{count} more. Type more of the name, or the municipality.")
            none = tr("No farm has this name or code.")
            note = QStandardItem(more.format(count=number(count - len(codes))) if count else none)
            note.setEnabled(False)
            self.matches.appendRow(note)
        popup, area = self._list.popup(), self.line.rect()
        area.setWidth(max(area.width(), popup.sizeHintForColumn(0) + 30))
        self._list.complete(area)
        popup.setCurrentIndex(popup.model().index(0, 0))

    def _search_again(self) -> None:
        """The user may start typing while the tables are being read."""
        if self.line.hasFocus() and self.line.isModified():
            self._search()

    def _choose(self, index: QModelIndex) -> None:
        if code := index.data(_CODE):
            self._send([code])

    def _send(self, codes: list[str]) -> None:
        self._list.popup().hide()
        self.line.clear()
        self.found.emit(codes)

    def _pick(self, code: str) -> None:
        if not self._stays:
            self.tool.switch(False)
        self._send([code])

    def _come_back(self) -> None:
        window, self._hidden = self._hidden, None
        if window is not None:
            bring_up(window)

    def _hint(self, text: str) -> None:
        bar = self._farms.iface.messageBar()
        bar.pushMessage("EpiGTA", text, Qgis.MessageLevel.Info, HINT_SECONDS)

    def _take_selection(self) -> None:
        try:
            self._send(self._farms.selected())
        except InputError as error:
            message_box(str(error), self).show()
