"""The fields of the second page that know more than their setting's description."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QRegularExpression
from qgis.PyQt.QtGui import QRegularExpressionValidator
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QToolButton, QWidget

from ....core.engine.models import MODELS, default_model
from ....core.intake.cleaning.records import Records
from ....core.intake.cleaning.window import USUAL_DAYS
from ....core.language import tr
from ....core.text import number
from ...widgets.date_field import DateField
from ...widgets.fields import Field, narrow, typed_number
from ..data.reading import Data

USUAL_RUNS = (10, 1000, 5000, 10_000)
USUAL_SPAN = datetime.timedelta(USUAL_DAYS - 1)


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


class PeriodButtons(QWidget):
    """Set the two dates to the data's first 28 days, as blanks do, or to its latest."""

    def __init__(self, start: DateField, end: DateField) -> None:
        super().__init__()
        self._fields = (start, end)
        self._latest: list[str] = []
        self.last_gta: datetime.date | None = None
        self.first, self.latest = QToolButton(), QToolButton()
        self.first.setText(tr("First {count} days").format(count=USUAL_DAYS))
        self.latest.setText(tr("Latest {count} days").format(count=USUAL_DAYS))
        self.first.clicked.connect(lambda: self._choose([None, None]))
        self.latest.clicked.connect(lambda: self._choose(self._latest))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for button, field in zip((self.first, self.latest), self._fields):
            button.setCheckable(True)
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            row.addWidget(button)
            field.changed.connect(self._mark)
        self.describe(None)

    def describe(self, records: Records | None) -> None:
        """Follow the dates of these GTAs."""
        self._latest, self.last_gta = [], records.last_date if records else None
        if records:
            start = max(records.first_date, records.last_date - USUAL_SPAN)
            self._latest = [start.isoformat(), records.last_date.isoformat()]
        self.latest.setEnabled(bool(self._latest))
        self._mark()

    def _choose(self, dates: Sequence[str | None]) -> None:
        for field, date in zip(self._fields, dates):
            field.set_value(date)
        self._mark()

    def _mark(self) -> None:
        dates = [field.value() for field in self._fields]
        self.first.setChecked(not any(dates))
        self.latest.setChecked(dates == self._latest)
