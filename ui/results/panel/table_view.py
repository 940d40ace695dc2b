"""A result's tables, one at a time, in words and with the farms' names."""

from __future__ import annotations

import textwrap
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....core.language import tr
from ....core.output.files import write_csv
from ....core.output.folder import staged_file
from ....core.progress import Progress
from ....core.readable.account import Account
from ....core.readable.answer import Answer
from ....core.readable.columns import written
from ....core.readable.tables import ReadableTable, title_of
from ....core.text import fold, number
from ...report.markup import tag
from ...widgets.fields import narrow
from ..job_queue import JobQueue
from ..saving.file_names import ask_to_write

HEADER_LETTERS = 13  # in a line
WIDEST_COLUMN = 150
_AT_THE_RIGHT = 0x82  # AlignRight | AlignVCenter: Qt 5 ignores flags here, and Qt 6 has no int()
_NO_TABLE = ReadableTable("", "", [], [], pd.DataFrame(), None)


class TableModel(QAbstractTableModel):
    """Reads only the cells on show, so that a table of any length opens at once."""

    def __init__(self, table: ReadableTable) -> None:
        super().__init__()
        self.table = table
        self._order = np.arange(len(table.rows))
        self._found = np.ones(len(table.rows), bool)
        self.positions = self._order  # of the rows on show, in the table

    def rowCount(self, _parent: QModelIndex | None = None) -> int:
        return len(self.positions)

    def columnCount(self, _parent: QModelIndex | None = None) -> int:
        return len(self.table.headers)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        kind = self.table.kinds[index.column()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            text = written(self.table.rows.iat[self.positions[index.row()], index.column()], kind)
            return text if role == Qt.ItemDataRole.DisplayRole or not text else str(tag("p", text))
        if role == Qt.ItemDataRole.TextAlignmentRole and kind not in ("text", "prose"):
            return _AT_THE_RIGHT
        return None

    def headerData(self, section: int, orientation: Any, role: int = 0) -> Any:
        # While the view changes models, it asks the new one about the old one's columns.
        known = orientation == Qt.Orientation.Horizontal and 0 <= section < self.columnCount()
        if known and role == Qt.ItemDataRole.DisplayRole:
            header = self.table.headers[section]
            return textwrap.fill(
                header, max(HEADER_LETTERS, len(header) // 2), break_long_words=False
            )
        return None

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < self.columnCount():
            cells = self.table.rows[column].reset_index(drop=True)
            if self.table.kinds[column] in ("text", "prose"):
                cells = _folded(cells)
            rising = order == Qt.SortOrder.AscendingOrder
            self._order = cells.sort_values(ascending=rising, kind="stable").index.to_numpy()
            self._show()

    def find(self, words: str) -> None:
        """Show only the rows whose text has all these words, whatever their case and accents."""
        self._found = np.ones(len(self._order), bool)
        for word in fold(words).split():
            self._found &= self._texts.str.contains(word, regex=False).to_numpy(bool)
        self._show()

    @cached_property
    def _texts(self) -> pd.Series:
        rows, kinds = self.table.rows, self.table.kinds
        columns = [_folded(rows[at]) + " " for at, kind in enumerate(kinds) if kind == "text"]
        return sum(columns, pd.Series("", rows.index, object))

    def _show(self) -> None:
        self.beginResetModel()
        self.positions = self._order[self._found[self._order]]
        self.endResetModel()


def _folded(cells: pd.Series) -> pd.Series:
    which, distinct = pd.factorize(cells)
    texts = np.array([*(fold(str(text)) for text in distinct), ""], object)
    return pd.Series(texts[which], cells.index, object)


class TableView(QWidget):
    """A list of the tables, a field to search the chosen one, and a button to export it."""

    farmChosen = pyqtSignal(str)  # noqa: N815

    def __init__(self, jobs: JobQueue) -> None:
        super().__init__()
        self._jobs = jobs
        self._account: Account | None = None
        self._inputs: Sequence[str] = ()
        self.model = TableModel(_NO_TABLE)
        self.choice = narrow(QComboBox())
        self.choice.currentIndexChanged.connect(self._show_chosen)
        self.search = QLineEdit()
        self.search.setPlaceholderText(tr("Find by name, code or municipality"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(lambda words: self.model.find(words))
        self.export_button = QToolButton()
        self.export_button.setText("CSV…")
        self.export_button.setToolTip(tr("Write this table as CSV."))
        self.export_button.clicked.connect(self._ask_to_export)
        self.view = QTableView()
        self.view.setAlternatingRowColors(True)
        self.view.setSortingEnabled(True)
        self.view.setWordWrap(False)
        self.view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.view.horizontalHeader().setResizeContentsPrecision(30)
        self.view.clicked.connect(self._choose_farm)
        self.view.activated.connect(self._choose_farm)
        row = QHBoxLayout()
        row.addWidget(self.choice, 1)
        row.addWidget(self.export_button)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 6, 4, 4)
        column.addLayout(row)
        column.addWidget(self.search)
        column.addWidget(self.view)

    def set_tables(self, tables: Mapping[str, pd.DataFrame], inputs: Sequence[str] = ()) -> None:
        """List tables that belong to no result."""
        self.set_account(Account(Answer(""), (), (), (), (), tables), inputs)

    def set_account(self, account: Account | None, inputs: Sequence[str] = ()) -> None:
        """List a result's tables, and show the first. No export may replace one of `inputs`."""
        self._account = None
        self.choice.clear()
        self.search.clear()
        self._account, self._inputs = account, inputs
        line = tr("{table} (rows: {rows})")
        for name, table in account.shown_tables.items() if account else ():
            self.choice.addItem(line.format(table=title_of(name), rows=number(len(table))), name)

    def export(self, path: Path) -> None:
        """Write the rows on show, in their order, with the columns of the table's own file."""
        if (account := self._account) is None:
            return
        table, inputs = self.model.table, self._inputs
        plain = {**account.worded, **account.tables}[table.name]
        rows = plain.loc[table.rows.index[self.model.positions]]

        def write(_progress: Progress) -> None:
            with staged_file(path, inputs) as file:
                write_csv(rows, file)

        self._jobs.run(
            tr("Exporting the table"),
            write,
            lambda _: self._jobs.tell_written(tr("The table is in {file}."), path),
        )

    def _show_chosen(self) -> None:
        name, account = self.choice.currentData(), self._account
        model = TableModel(account.table(name) if account and name else _NO_TABLE)
        model.find(self.search.text())
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.DescendingOrder)
        self.view.setModel(model)
        self.model = model
        self.view.resizeColumnsToContents()
        for column, kind in enumerate(model.table.kinds):
            if kind == "text":
                self.view.setColumnWidth(column, min(self.view.columnWidth(column), WIDEST_COLUMN))

    def _choose_farm(self, index: QModelIndex) -> None:
        if (farms := self.model.table.farms) is not None:
            self.farmChosen.emit(farms.iloc[self.model.positions[index.row()]])

    def _ask_to_export(self) -> None:
        name = self.choice.currentData()
        if name and (path := ask_to_write(self, tr("Export the table"), name, ["csv"])):
            self.export(path)
