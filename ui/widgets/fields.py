"""A widget for each kind of setting."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from qgis.gui import QgsCheckableComboBox, QgsFileWidget
from qgis.PyQt.QtCore import QObject, QRegularExpression, Qt, pyqtSignal
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QWidget,
)

from ...core.language import tr
from ...core.typed import as_typed, read_number, read_whole

DATE_FORMAT = "dd/MM/yyyy"
_PLAIN_DECIMAL = re.compile(r"-?\d+\.\d+")
_LONGEST_TEXT = 2**30  # Qt's default would cut a long list of codes without a word


class Field(QObject):
    """Holds one setting's value as JSON would, with None or an empty list for a blank."""

    changed = pyqtSignal()
    widget: QWidget
    wide = False  # whether it needs the room of its help too, which then goes above it
    help = ""  # translated; in place of the setting's own

    def value(self) -> Any:
        """What the user chose."""
        raise NotImplementedError

    def set_value(self, value: Any) -> None:
        """Show a value."""
        raise NotImplementedError


class TextField(Field):
    """A line of text."""

    def __init__(self, placeholder: str = "") -> None:
        super().__init__()
        self.widget = self.line = QLineEdit()
        self.line.setMaxLength(_LONGEST_TEXT)
        self.line.setPlaceholderText(placeholder)
        self.line.textChanged.connect(self.changed)

    def value(self) -> Any:
        return self.line.text().strip() or None

    def set_value(self, value: Any) -> None:
        self.line.setText("" if value is None else str(value))

    def add_button(self, button: QWidget) -> None:
        """Put a button after the line."""
        self.widget = QWidget()
        row = QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.line)
        row.addWidget(button)


def typed_number(text: str, whole: bool = False, large: bool = False) -> str | None:
    """A number as JSON would write it. A text that is none stays, for its setting to refuse."""
    try:
        return str(read_whole(text)) if whole else f"{read_number(text, large=large):.15g}"
    except ValueError:
        return text.strip() or None


def shown_number(value: Any) -> str:
    """A number with the user's decimal mark."""
    if isinstance(value, str) and not _PLAIN_DECIMAL.fullmatch(value):
        return value
    if value is None or isinstance(value, int):
        return "" if value is None else str(value)
    return as_typed(float(value))


class NumberField(TextField):
    """A number that may be blank, with a decimal point or comma. A blank shows the default.

    In one that is often `large`, as a price is, 1.250 is left for the setting to refuse.
    """

    def __init__(
        self, whole: bool = False, default: float | None = None, *, large: bool = False
    ) -> None:
        super().__init__(shown_number(default))
        self._whole, self._large = whole, large
        pattern = r"[\d., ]*" if whole else r"-?[\d., ]*([eE][-+]?\d*)?"
        self.line.setValidator(QRegularExpressionValidator(QRegularExpression(pattern), self.line))

    def value(self) -> Any:
        return typed_number(self.line.text(), self._whole, self._large)

    def set_value(self, value: Any) -> None:
        self.line.setText(shown_number(value))


class ListField(TextField):
    """Items between semicolons, which leaves the comma for decimals and names."""

    def __init__(self, numbers: bool = False) -> None:
        super().__init__(tr("Separate several with ;"))
        self._numbers = numbers

    def value(self) -> Any:
        text = re.sub(r"[\r\n\t]+", ";", self.line.text())  # as pasted from a spreadsheet
        cells = next(csv.reader([text], delimiter=";", skipinitialspace=True), [])
        items = [cell.strip() for cell in cells if cell.strip()]
        return [typed_number(item) for item in items] if self._numbers else items

    def set_value(self, value: Any) -> None:
        text = io.StringIO()
        items = map(shown_number if self._numbers else str, value or ())
        csv.writer(text, delimiter=";", lineterminator="").writerow(items)
        self.line.setText(text.getvalue())
        self.line.setCursorPosition(0)


class FlagField(Field):
    """On or off."""

    def __init__(self, label: str) -> None:
        super().__init__()
        self.widget = QCheckBox(label)
        self.widget.toggled.connect(self.changed)

    def value(self) -> Any:
        return self.widget.isChecked()

    def set_value(self, value: Any) -> None:
        self.widget.setChecked(bool(value))


def narrow(combo: QComboBox) -> QComboBox:
    """Keep a combo box's longest item from widening the window."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(12)
    return combo


class ChoiceField(Field):
    """One of several values, each with its label."""

    def __init__(self, labels: Mapping[Any, str]) -> None:
        super().__init__()
        self._choices = list(labels)
        self.widget = narrow(QComboBox())
        self.widget.addItems(labels.values())
        self.widget.currentIndexChanged.connect(self.changed)

    def value(self) -> Any:
        return self._choices[self.widget.currentIndex()]

    def set_value(self, value: Any) -> None:
        self.widget.setCurrentIndex(self._choices.index(value) if value in self._choices else 0)


class ChecksField(Field):
    """Any of the values on offer. A chosen value stays when the offer changes."""

    def __init__(
        self, none: str = "", offer: Iterable[str] = (), label: Callable[[str], str] = str
    ) -> None:
        super().__init__()
        self._label = label
        self._offered = list(offer)
        self._listed: list[str] = []
        self.widget = narrow(QgsCheckableComboBox())
        self.widget.setDefaultText(none)
        self.widget.checkedItemsChanged.connect(self.changed)
        self.set_value([])

    def offer(self, values: Sequence[str]) -> None:
        """List these values."""
        self._offered = list(values)
        self._fill(self.ticked())

    def ticked(self) -> list[str]:
        """The values to show with a tick."""
        state, checked = self.widget.itemCheckState, Qt.CheckState.Checked
        return [item for row, item in enumerate(self._listed) if state(row) == checked]

    def value(self) -> Any:
        return self.ticked()

    def set_value(self, value: Any) -> None:
        self._fill(list(value or ()))
        self.changed.emit()

    def _fill(self, chosen: list[str]) -> None:
        self._listed = list(dict.fromkeys([*self._offered, *chosen]))
        labels = list(map(self._label, self._listed))
        self.widget.blockSignals(True)
        # The list may be open, with the user about to tick a second value.
        if labels != list(map(self.widget.itemText, range(self.widget.count()))):
            self.widget.clear()
            self.widget.addItems(labels)
        for row, item in enumerate(self._listed):
            state = Qt.CheckState.Checked if item in chosen else Qt.CheckState.Unchecked
            self.widget.setItemCheckState(row, state)
        self.widget.blockSignals(False)


class FileField(Field):
    """The path of a file, or of a folder."""

    def __init__(self, folder: bool = False, placeholder: str = "") -> None:
        super().__init__()
        modes = QgsFileWidget.StorageMode
        self.widget = QgsFileWidget()
        self.widget.setStorageMode(modes.GetDirectory if folder else modes.GetFile)
        self.widget.lineEdit().setPlaceholderText(placeholder)
        self.widget.fileChanged.connect(self.changed)

    def value(self) -> Any:
        return self.widget.filePath().strip() or None

    def set_value(self, value: Any) -> None:
        self.widget.setFilePath(value or "")
