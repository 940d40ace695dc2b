"""Fields for settings that hold several numbers, each under a caption of its own."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QMenu,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from .fields import Field, NumberField
from .notice import Text


class NumbersField(Field):
    """A fixed count of numbers in a row, such as the shortest and the longest incubation."""

    wide = True

    def __init__(self, *captions: str, large: bool = False) -> None:
        super().__init__()
        self.widget = QWidget()
        row = QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(4)
        self.numbers = [NumberField(large=large) for _ in captions]
        for caption, part in zip(captions, self.numbers):
            if caption:
                row.addWidget(QLabel(caption))
            row.addWidget(part.widget, 1)
            part.changed.connect(self.changed)

    def value(self) -> Any:
        values = [part.value() for part in self.numbers]
        blank = all(value is None for value in values)
        return [] if blank else ["" if value is None else value for value in values]

    def set_value(self, value: Any) -> None:
        items = list(value or ())
        for position, part in enumerate(self.numbers):
            part.set_value(items[position] if position < len(items) else None)


class PairsField(Field):
    """A line of numbers for each name that is added from a menu. Its value is NAME=1,2 for each."""

    wide = True

    def __init__(
        self, add: str, *captions: str, labels: Mapping[str, str] | None = None, large: bool = False
    ) -> None:
        super().__init__()
        self._captions, self._large = captions or ("",), large
        self._labels: Mapping[str, str] = labels or {}
        self.lines: dict[str, NumbersField] = {}
        self._titles: dict[str, Text] = {}
        self.widget = QWidget()
        self._column = QVBoxLayout(self.widget)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self.button = QPushButton(QgsApplication.getThemeIcon("/symbologyAdd.svg"), add)
        self.button.setAutoDefault(False)
        self.menu = QMenu(self.button)
        self.button.setMenu(self.menu)
        last = QHBoxLayout()
        last.addWidget(self.button)
        last.addStretch()
        self._column.addLayout(last)
        self._list()

    def offer(self, labels: Mapping[str, str]) -> None:
        """List these names in the menu, each by its label. A line stays when the offer changes."""
        self._labels = labels
        self._list()

    def value(self) -> Any:
        return [
            f"{name}={','.join(map(str, line.value()))}"
            for name, line in self.lines.items()
            if line.value()
        ]

    def set_value(self, value: Any) -> None:
        self.blockSignals(True)
        for name in list(self.lines):
            self._remove(name)
        for pair in value or ():
            name, _, text = str(pair).rpartition("=")
            numbers = text.split(",", len(self._captions) - 1)  # a lone number may have a comma
            self._add(name.strip()).set_value(numbers)
        self.blockSignals(False)
        self.changed.emit()

    def discard(self, name: str) -> None:
        """Take away a name's line, if it has one."""
        if name in self.lines:
            self._remove(name)

    def _list(self) -> None:
        self.menu.clear()
        for name, label in self._labels.items():
            self.menu.addAction(label.replace("&", "&&"), partial(self._ask, name))
        self.button.setEnabled(bool(self._labels))
        for name, title in self._titles.items():
            title.setText(self._labels.get(name, name))

    def _ask(self, name: str) -> None:
        self._add(name).numbers[0].line.setFocus()

    def _add(self, name: str) -> NumbersField:
        if name not in self.lines:
            line = self.lines[name] = NumbersField(*self._captions, large=self._large)
            self._titles[name] = Text(self._labels.get(name, name))
            remove = QToolButton()
            remove.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
            remove.setAutoRaise(True)
            remove.clicked.connect(lambda: self._remove(name))
            line.widget.layout().insertWidget(0, self._titles[name], 3)
            line.widget.layout().addWidget(remove)
            line.changed.connect(self.changed)
            self._column.insertWidget(len(self.lines) - 1, line.widget)
        return self.lines[name]

    def _remove(self, name: str) -> None:
        widget = self.lines.pop(name).widget
        del self._titles[name]
        self._column.removeWidget(widget)
        widget.hide()
        widget.deleteLater()
        self.changed.emit()
