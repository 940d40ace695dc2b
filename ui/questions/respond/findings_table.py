"""The table of findings: a row for each focus, and for each visit that found a farm clear."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping, Sequence

from qgis.PyQt.QtCore import QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QKeySequence
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHeaderView,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ....core.decisions.respond.columns import ROLES
from ....core.decisions.respond.findings import Finding, FindingError
from ....core.language import tr, tr_later
from ....core.options import named
from ....core.text import day_first
from ...dialog.farms.fields import shown_farm
from ...dialog.farms.on_map import KnownFarms
from ...widgets.date_field import DateField, typed_date

Row = dict[str, str]
"""The text of each cell by its role, right or wrong, with dates as JSON holds them."""

FARM, DATE, RESULT, LESIONS = map(ROLES.index, ("id", "date", "result", "lesion_days"))
RESULTS = {"focus": tr_later("Focus"), "clear": tr_later("Found clear")}
_DATES = ("date", "infected", "culled")
_HEADERS = {
    "id": (tr_later("Farm"), tr_later("Double-click to correct its code.")),
    "date": (tr_later("Date"), tr_later("Of the confirmation, or of the visit.")),
    "result": (tr_later("Result"), tr_later("Double-click to change it.")),
    "lesion_days": (
        tr_later("Lesion age (days)"),
        tr_later("The age of the oldest lesion on that date. It dates the infection."),
    ),
    "infected": (tr_later("Infected on"), tr_later("Only where the day is known.")),
    "culled": (tr_later("Culled on"), tr_later("Blank until the herd has been culled.")),
}
_WRONG, _FOCUS = QColor("#fdecea"), QColor("#c62828")


def row_of(finding: Finding) -> Row:
    """A finding's cells."""
    cells = {**vars(finding), "result": "focus" if finding.focus else "clear"}
    return {role: "" if cells[role] is None else str(cells[role]) for role in ROLES}


class FindingsTable(QTableWidget):
    """Its rows are numbered as messages number them. A cell that is edited sets all marked rows."""

    changed = pyqtSignal()
    pasted = pyqtSignal()

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__(0, len(ROLES))
        self.setItemDelegate(_Cells(self, farms))
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        wide = self.fontMetrics().horizontalAdvance
        room = dict.fromkeys(_DATES, wide("00/00/0000") + 44)  # and the calendar's button
        room["result"] = max(wide(tr(label)) for label in RESULTS.values()) + 16
        for column, role in enumerate(ROLES):
            title, tip = _HEADERS[role]
            self.setHorizontalHeaderItem(column, QTableWidgetItem(tr(title)))
            self.horizontalHeaderItem(column).setToolTip(tr(tip))
            self.setColumnWidth(column, max(room.get(role, 0), header.sectionSizeHint(column)))
        header.setSectionResizeMode(FARM, QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self._spread)
        farms.changed.connect(self.viewport().update)

    def rows(self) -> list[Row]:
        """Every row."""
        return [
            {role: self.item(row, column).text() for column, role in enumerate(ROLES)}
            for row in range(self.rowCount())
        ]

    def set_rows(self, rows: Sequence[Mapping[str, str]]) -> None:
        """Show these rows and no others."""
        self.blockSignals(True)
        self.setRowCount(0)
        self.setRowCount(len(rows))
        for row, cells in enumerate(rows):
            for column, role in enumerate(ROLES):
                self.setItem(row, column, QTableWidgetItem(cells.get(role, "")))
        self.blockSignals(False)
        self.changed.emit()

    def merge(self, findings: Iterable[Finding]) -> int:
        """Add findings, mark them, and count the new ones.

        One with the farm, date and result of a row fills that row in, so that a spreadsheet
        which grows day by day can be opened again and again.
        """
        rows = self.rows()
        before, marked = len(rows), []
        position = {_identity(cells): row for row, cells in enumerate(rows)}
        for cells in map(row_of, findings):
            row = position.setdefault(_identity(cells), len(rows))
            if row == len(rows):
                rows.append(cells)
            rows[row].update({role: text for role, text in cells.items() if text})
            marked.append(row)
        self.set_rows(rows)
        self.mark(marked)
        return len(rows) - before

    def mark(self, rows: Sequence[int]) -> None:
        """Select these rows, and bring the last into sight."""
        if rows:
            self.setCurrentCell(rows[-1], DATE)
            self.setSelectionMode(QTableWidget.SelectionMode.MultiSelection)
            for row in set(rows) - {rows[-1]}:
                self.selectRow(row)
            self.setSelectionMode(QTableWidget.SelectionMode.ExtendedSelection)

    def marked(self) -> set[int]:
        """The selected rows."""
        return {index.row() for index in self.selectionModel().selectedRows()}

    def remove_marked(self) -> None:
        """Take the selected rows away."""
        marked = self.marked()
        self.set_rows([cells for row, cells in enumerate(self.rows()) if row not in marked])

    def dates(self) -> list[datetime.date]:
        """The dates of the findings, as far as they can be read."""
        return [date for cells in self.rows() if (date := typed_date(cells["date"]))]

    def findings(self) -> list[Finding]:
        """Each row as a finding, or a `FindingError` for the first that cannot be read."""
        found = []
        for row, cells in enumerate(self.rows(), 1):
            if not cells["date"]:  # the core would take it for today, which moves on
                problem = tr("The date of the confirmation or visit is missing.")
                raise FindingError(problem, named("finding"), row)
            details = [f"{role}={cells[role]}" for role in ROLES[RESULT:] if cells[role]]
            text = " ".join([f"{cells['id']}@{cells['date']}", *details])
            found.append(Finding.parse(text, named("finding"), row))
        return found

    def moveCursor(
        self, action: QTableWidget.CursorAction, modifiers: Qt.KeyboardModifier
    ) -> QModelIndex:
        """Tab goes from the date straight to the age of the lesions."""
        index = super().moveCursor(action, modifiers)
        onward = action == QTableWidget.CursorAction.MoveNext and index.column() == RESULT
        return index.sibling(index.row(), LESIONS) if onward else index

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.pasted.emit()
        else:
            super().keyPressEvent(event)

    def _spread(self, edited: QTableWidgetItem) -> None:
        marked = self.marked()
        if edited.row() in marked and edited.column() != FARM:
            self.blockSignals(True)
            for row in marked:
                self.item(row, edited.column()).setText(edited.text())
            self.blockSignals(False)
        self.changed.emit()


def _identity(cells: Row) -> tuple[str, str, str]:
    return cells["id"], cells["date"], cells["result"]


class _Cells(QStyledItemDelegate):
    """Shows a farm by its name and a date day first, and tints a cell that cannot be right."""

    def __init__(self, table: FindingsTable, farms: KnownFarms) -> None:
        super().__init__(table)
        self._farms = farms

    def initStyleOption(self, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        super().initStyleOption(option, index)
        role, text, wrong = ROLES[index.column()], index.data() or "", False
        if role == "id":
            option.text, wrong = shown_farm(self._farms, text), self._farms.lacks(text)
        elif role == "result":
            option.text = tr(RESULTS.get(text, text))
            if text == "focus":
                option.font.setBold(True)
                option.palette.setColor(option.palette.ColorRole.Text, _FOCUS)
        elif role in _DATES:
            date = typed_date(text)
            option.text = day_first(date) if date else text
            wrong = not date and (bool(text) or role == "date")
        if wrong:
            option.backgroundBrush = _WRONG
            option.palette.setColor(option.palette.ColorRole.Text, _FOCUS)

    def createEditor(
        self, parent: QWidget, option: QStyleOptionViewItem, index: QModelIndex
    ) -> QWidget:
        if index.column() == RESULT:
            editor = QComboBox(parent)
            for result, label in RESULTS.items():
                editor.addItem(tr(label), result)
            editor.activated.connect(lambda _: self.commitData.emit(editor))
            return editor
        if ROLES[index.column()] not in _DATES:
            return super().createEditor(parent, option, index)
        field = DateField()
        field.line.setParent(parent)
        field.setParent(field.line)
        field.suggest(None, near=typed_date(index.sibling(index.row(), DATE).data() or ""))
        return field.line

    def setEditorData(self, editor: QWidget, index: QModelIndex) -> None:
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(max(editor.findData(index.data()), 0))
        elif field := editor.findChild(DateField):
            field.set_value(index.data())
        else:
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: object, index: QModelIndex) -> None:
        if isinstance(editor, QComboBox):
            text = editor.currentData()
        else:
            field = editor.findChild(DateField)
            text = (field.value() or "") if field else editor.text().strip()
        self.parent().item(index.row(), index.column()).setText(text)
