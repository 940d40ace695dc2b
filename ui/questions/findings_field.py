"""A list of visits to farms: the code of each, and its date."""

from __future__ import annotations

import datetime
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QDate, QLocale, QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QDateEdit,
    QGridLayout,
    QHeaderView,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.language import tr
from ..widgets.fields import DATE_FORMAT, Field
from ..widgets.progress_row import ProgressRow

CODE, DATE = range(2)
SHOWN_ROWS = 4
_VALUE = Qt.ItemDataRole.EditRole


class FindingsField(Field):
    """Its value is a list of CODE@DATE. New rows take the date that `new_date` gives."""

    def __init__(
        self,
        selected_codes: Callable[[], list[str]],
        new_date: Callable[[], datetime.date],
        row: ProgressRow,
    ) -> None:
        super().__init__()
        self._selected_codes, self._new_date, self._row = selected_codes, new_date, row
        self.table = _table()
        self.table.itemChanged.connect(self.changed)
        self.widget = QWidget()
        grid = QGridLayout(self.widget)
        grid.setContentsMargins(0, 0, 0, 4)
        grid.addWidget(self.table, 0, 0, 4, 1)
        grid.setColumnStretch(0, 1)

        def button(position: int, picture: str, text: str, act: Callable[[], None]) -> QPushButton:
            made = QPushButton(QgsApplication.getThemeIcon(picture), text)
            made.setAutoDefault(False)
            made.clicked.connect(lambda: act())
            grid.addWidget(made, position, 1)
            return made

        self.take_button = button(
            0, "/mActionSelectRectangle.svg", tr("Add the selected farms"), self._take_selection
        )
        self.type_button = button(1, "/symbologyAdd.svg", tr("Add by code"), self._type_code)
        self.remove_button = button(2, "/symbologyRemove.svg", tr("Remove"), self._remove)

    def visits(self) -> list[tuple[str, datetime.date]]:
        """The code and the date of each row that has a code."""
        cell = self.table.item
        rows = (
            (cell(row, CODE).text().strip(), cell(row, DATE).data(_VALUE).toPyDate())
            for row in range(self.table.rowCount())
        )
        return [(code, date) for code, date in rows if code]

    def value(self) -> Any:
        return [f"{code}@{date.isoformat()}" for code, date in self.visits()]

    def set_value(self, value: Any) -> None:
        self.table.setRowCount(0)
        parts = (text.rpartition("@") for text in value or ())
        self._add([(code, QDate.fromString(day, Qt.DateFormat.ISODate)) for code, _, day in parts])

    def _add(self, visits: list[tuple[str, QDate]]) -> None:
        first = self.table.rowCount()
        self.table.blockSignals(True)
        self.table.setRowCount(first + len(visits))
        for row, visit in enumerate(visits, first):
            for column, value in enumerate(visit):
                item = QTableWidgetItem()
                item.setData(_VALUE, value)
                self.table.setItem(row, column, item)
        self.table.blockSignals(False)
        self.table.scrollToBottom()
        self.changed.emit()

    def _take_selection(self) -> None:
        with self._row.reporting():
            date, listed = self._new_date(), set(self.visits())
            codes = [code for code in self._selected_codes() if (code, date) not in listed]
            self._add([(code, QDate(date)) for code in codes])
            self._row.tell("")

    def _type_code(self) -> None:
        with self._row.reporting():
            self._add([("", QDate(self._new_date()))])
            item = self.table.item(self.table.rowCount() - 1, CODE)
            self.table.setCurrentItem(item)
            self.table.editItem(item)

    def _remove(self) -> None:
        rows = {index.row() for index in self.table.selectedIndexes()}
        self._row.tell("" if rows else tr("First click the rows to remove."), problem=False)
        for row in sorted(rows, reverse=True):
            self.table.removeRow(row)
        self.changed.emit()


class _DayFirst(QStyledItemDelegate):
    """Dates as on a GTA, whatever the locale."""

    def displayText(self, value: QDate, _: QLocale) -> str:
        return str(value.toString(DATE_FORMAT))

    def createEditor(self, parent: QWidget, _: QStyleOptionViewItem, __: QModelIndex) -> QWidget:
        editor = QDateEdit(parent)
        editor.setDisplayFormat(DATE_FORMAT)
        editor.setCalendarPopup(True)
        return editor


def _table() -> QTableWidget:
    table = QTableWidget(0, 2)
    table.setHorizontalHeaderLabels([tr("Farm"), tr("Date of the visit")])
    table.setItemDelegateForColumn(DATE, _DayFirst(table))
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    table.verticalHeader().hide()
    line = table.fontMetrics().height() + 6
    table.verticalHeader().setDefaultSectionSize(line)
    table.setFixedHeight((SHOWN_ROWS + 1) * line + 8)
    return table
