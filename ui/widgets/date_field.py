"""The field of a date."""

from __future__ import annotations

import datetime
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidgetAction

from ...core.language import tr
from ...core.text import day_first
from ...core.typed import read_date
from .fields import TextField

_WRONG = "QLineEdit { color: #202020; background: #fdecea; }"


class DateField(TextField):
    """A date, typed day first as on a GTA, or chosen in a calendar.

    Qt's own field makes another date of one that is typed over it. Here a text that is no date
    stays as it is, in red, for the setting to refuse.
    """

    def __init__(self, blank: str = "") -> None:
        super().__init__()
        self._blank = blank or tr("dd/mm/yyyy")
        self._suggestion: datetime.date | None = None
        self._announced: str | None = None
        self.line.textChanged.disconnect(self.changed)
        self.line.textChanged.connect(self._type)
        self.line.editingFinished.connect(self._settle)
        picture = QgsApplication.getThemeIcon("/mIconFieldDate.svg")
        opener = self.line.addAction(picture, QLineEdit.ActionPosition.TrailingPosition)
        opener.setToolTip(tr("Calendar"))
        opener.triggered.connect(self.open_calendar)
        self.suggest(None)

    def date(self) -> datetime.date | None:
        """The date in the field, if it holds one."""
        return typed_date(self.line.text())

    def suggest(self, date: datetime.date | None, near: datetime.date | None = None) -> None:
        """Show, in grey, the date that a blank stands for. The calendar opens on it, or `near`."""
        self._suggestion = date or near
        self.line.setPlaceholderText(day_first(date) if date else self._blank)

    def value(self) -> Any:
        date = self.date()
        return date.isoformat() if date else super().value()

    def set_value(self, value: Any) -> None:
        super().set_value(value)
        self._settle()

    def open_calendar(self) -> None:
        """Drop a calendar under the field."""
        menu, calendar = QMenu(self.line), QCalendarWidget()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(QDate(self.date() or self._suggestion or datetime.date.today()))
        for signal in (calendar.clicked, calendar.activated):
            signal.connect(lambda date: self.set_value(date.toPyDate()))
            signal.connect(menu.close)
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)
        menu.popup(self.line.mapToGlobal(self.line.rect().bottomLeft()))

    def _type(self) -> None:
        """Half a date is no mistake yet."""
        if self.date() or not self.value():
            self._announce()

    def _settle(self) -> None:
        date = self.date()
        if date and self.line.text() != day_first(date):
            self.line.setText(day_first(date))
        self._announce()

    def _announce(self) -> None:
        self.line.setStyleSheet(_WRONG if self.value() and not self.date() else "")
        if self.value() != self._announced:
            self._announced = self.value()
            self.changed.emit()


def typed_date(text: str) -> datetime.date | None:
    """The date that a setting would take from the text, or None."""
    try:
        return read_date(text)
    except ValueError:
        return None
