"""The fields of the second page that know more than their setting's description."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QRegularExpression
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QLabel, QMenu, QToolButton, QWidget

from ....core.engine.models import MODELS, default_model
from ....core.language import tr
from ....core.text import number
from ...widgets.fields import DateField, Field, ListField, NumberField, narrow, typed_number
from ..data.reading import Data

USUAL_RUNS = (10, 1000, 5000, 10_000)


class ModelField(Field):
    """The models, those that the data cannot support disabled, with the reason."""

    def __init__(self) -> None:
        super().__init__()
        self.wanted: str | None = None  # comes back once the data supports it again
        self._data: Data | None = None
        self.widget = narrow(QComboBox())
        self.widget.addItems(list(MODELS))
        self.widget.activated.connect(lambda row: self.set_value(list(MODELS)[row]))
        self.describe(None)

    @property
    def shown(self) -> str:
        """The model on show, which before any data is read is only a likely one."""
        return list(MODELS)[self.widget.currentIndex()]

    def describe(self, data: Data | None) -> None:
        """Offer what this data supports."""
        self._data = data
        known = (data.has_quantities, data.has_herds) if data else (True, True)
        obstacles = {name: model.obstacle(*known) for name, model in MODELS.items()}
        for row, (name, obstacle) in enumerate(obstacles.items()):
            label = tr(MODELS[name].label)
            self.widget.setItemText(row, f"{label} ({obstacle})" if obstacle else label)
            self.widget.model().item(row).setEnabled(not obstacle)
        view = self.widget.view()
        view.setMinimumWidth(view.sizeHintForColumn(0))
        possible = self.wanted is not None and not obstacles[self.wanted]
        shown = self.wanted if possible else default_model(*known)
        self.widget.setCurrentIndex(list(MODELS).index(str(shown)))

    def value(self) -> Any:
        return self.shown if self._data else self.wanted

    def set_value(self, value: Any) -> None:
        self.wanted = value if value in MODELS else None
        self.describe(self._data)
        self.changed.emit()


class RunsField(Field):
    """The original's numbers of runs, or any other."""

    def __init__(self, blank: int) -> None:
        super().__init__()
        self._blank = blank
        self.widget = narrow(QComboBox())
        self.widget.setEditable(True)
        self.widget.setCompleter(None)  # it would turn 5 into 5,000
        self.widget.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        digits = QRegularExpression(r"[\d.,\s]*")
        self.widget.setValidator(QRegularExpressionValidator(digits, self.widget))
        self.widget.addItems(map(number, USUAL_RUNS))
        self.widget.lineEdit().setPlaceholderText(number(blank))
        self.widget.currentTextChanged.connect(self.changed)

    def value(self) -> Any:
        return typed_number(self.widget.currentText(), whole=True) or self._blank

    def set_value(self, value: Any) -> None:
        text = str(value or self._blank)
        self.widget.setCurrentText(number(int(text)) if text.isdecimal() else text)


class SuggestedDate(DateField):
    """Shows the date that a blank stands for, so that the calendar opens on the data's year."""

    def __init__(self) -> None:
        super().__init__()
        self._suggestion: str | None = None
        self._chosen: str | None = None
        self.widget.dateValueChanged.disconnect(self.changed)
        self.widget.dateValueChanged.connect(lambda _: self._edit())

    def suggest(self, date: datetime.date | None) -> None:
        """Show this date until the user gives another."""
        self._suggestion = date.isoformat() if date else None
        if self._chosen is None:
            self._show()

    def value(self) -> Any:
        return self._chosen

    def set_value(self, value: Any) -> None:
        self._chosen = str(value) if value else None
        self._show()
        self.changed.emit()

    def _edit(self) -> None:
        self._chosen = super().value()
        self.changed.emit()

    def _show(self) -> None:
        self.widget.blockSignals(True)
        super().set_value(self._chosen or self._suggestion)
        self.widget.blockSignals(False)


class KernelField(Field):
    """The three numbers of local spread."""

    def __init__(self) -> None:
        super().__init__()
        self.widget = QWidget()
        row = QHBoxLayout(self.widget)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(3)
        self._numbers = [NumberField() for _ in range(3)]
        for name, stretch, part in zip(("PHI", "ALPHA", "KM"), (5, 4, 3), self._numbers):
            row.addWidget(QLabel(name))
            row.addWidget(part.widget, stretch)
            part.changed.connect(self.changed)

    def value(self) -> Any:
        values = [part.value() for part in self._numbers]
        return [value or "" for value in values] if any(values) else []

    def set_value(self, value: Any) -> None:
        for part, item in zip(self._numbers, [*(value or ()), None, None, None]):
            part.set_value(item)


class PurposeRiskField(ListField):
    """PURPOSE=FACTOR pairs, with a menu of the purposes in the data."""

    def __init__(self) -> None:
        super().__init__()
        button = QToolButton()
        button.setIcon(QgsApplication.getThemeIcon("/symbologyAdd.svg"))
        button.setToolTip(tr("Add a purpose"))
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.menu = QMenu(button)
        button.setMenu(self.menu)
        self.add_button(button)

    def offer(self, purposes: Sequence[str]) -> None:
        """List these purposes."""
        self.menu.clear()
        for purpose in purposes:
            self.menu.addAction(purpose.replace("&", "&&"), partial(self._add, purpose))

    def _add(self, purpose: str) -> None:
        self.set_value([*self.value(), f"{purpose}=1"])
        self.line.setFocus()
        self.line.setSelection(self.line.text().rindex("=") + 1, 1)
