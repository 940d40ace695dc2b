"""The fields of settings that name one farm, or several."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QStringListModel, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QGridLayout, QListView, QToolButton, QWidget

from ....core.language import tr
from ...widgets.fields import Field
from .finder import FarmFinder
from .on_map import KnownFarms

SHOWN_ROWS = 3


class FarmField(Field):
    """One farm, shown by its name. Until one is chosen, what is typed counts as a code."""

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__()
        self._farms = farms
        self._code: str | None = None
        self.widget = self.finder = FarmFinder(farms, stays=True)
        self.setParent(self.widget)
        self.finder.found.connect(lambda codes: self.set_value(codes[0]))
        self.finder.line.textEdited.connect(self._forget)
        farms.changed.connect(self._show)

    def value(self) -> Any:
        return self._code or next(iter(self.finder.typed_codes()), None)

    def set_value(self, value: Any) -> None:
        self._code = None if value is None else str(value)
        self.finder.line.clear()
        self._show()
        self.changed.emit()

    def _forget(self) -> None:
        self._code = None

    def _show(self) -> None:
        if self._code:
            self.finder.line.setText(self._farms.label(self._code))
            self.finder.line.setSelection(
                len(self.finder.line.text()), -len(self.finder.line.text())
            )


class FarmsField(Field):
    """Any number of farms, listed by name under the line that finds them."""

    wide = True

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__()
        self._farms = farms
        self._codes: list[str] = []
        self.widget, self.finder = QWidget(), FarmFinder(farms, several=True)
        self.setParent(self.widget)
        self.widget.setFocusProxy(self.finder)
        self.labels, self.list = QStringListModel(self), QListView()
        self.list.setModel(self.labels)
        self.list.setUniformItemSizes(True)
        self.list.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.list.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        picture = QgsApplication.getThemeIcon("/symbologyRemove.svg")
        self.removing = QAction(picture, tr("Remove the marked farms, or else all"), self.list)
        self.removing.setShortcut(QKeySequence.StandardKey.Delete)
        self.removing.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.removing.triggered.connect(self._remove)
        self.list.addAction(self.removing)
        self._button = QToolButton()
        self._button.setDefaultAction(self.removing)
        grid = QGridLayout(self.widget)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        grid.addWidget(self.finder, 0, 0, 1, 2)
        grid.addWidget(self.list, 1, 0)
        grid.addWidget(self._button, 1, 1, Qt.AlignmentFlag.AlignTop)
        self.finder.found.connect(lambda codes: self._keep([*self._codes, *codes]))
        farms.changed.connect(self._show)
        self._show()

    def value(self) -> Any:
        # A text left in the line counts too: it is a farm, or the job refuses it.
        return list(dict.fromkeys([*self._codes, *self.finder.typed_codes()]))

    def set_value(self, value: Any) -> None:
        self.finder.line.clear()
        self._keep(list(map(str, value or ())))

    def _keep(self, codes: list[str]) -> None:
        self._codes = list(dict.fromkeys(codes))
        self._show()
        self.list.scrollToBottom()
        self.changed.emit()

    def _remove(self) -> None:
        marked = {index.row() for index in self.list.selectedIndexes()}
        self._keep([code for row, code in enumerate(self._codes) if marked and row not in marked])

    def _show(self) -> None:
        self.labels.setStringList([shown_farm(self._farms, code) for code in self._codes])
        rows = min(len(self._codes), SHOWN_ROWS)
        self.list.setFixedHeight(rows * max(self.list.sizeHintForRow(0), 0) + 6)
        for widget in (self.list, self._button):
            widget.setVisible(bool(rows))


def shown_farm(farms: KnownFarms, code: str) -> str:
    """A farm in a list, which says so if the data lacks it."""
    unknown = tr("{code} (not in the data)")
    return unknown.format(code=code) if farms.lacks(code) else farms.label(code)
