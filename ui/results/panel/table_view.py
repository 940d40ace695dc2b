"""A result's tables, one at a time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from qgis.PyQt.QtCore import QAbstractTableModel, QLocale, QModelIndex, Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....core.language import tr
from ....core.output.files import write_csv
from ....core.output.folder import staged_file
from ....core.progress import Progress
from ....core.text import number
from ...widgets.fields import narrow
from ..saving.file_names import ask_to_write
from .job_queue import JobQueue


class FrameModel(QAbstractTableModel):
    """Reads only the cells on show, so that a table of any length opens at once."""

    def __init__(self, frame: pd.DataFrame) -> None:
        super().__init__()
        self.frame = frame

    def rowCount(self, _parent: QModelIndex | None = None) -> int:
        return len(self.frame)

    def columnCount(self, _parent: QModelIndex | None = None) -> int:
        return len(self.frame.columns)

    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return _cell_text(self.frame.iat[index.row(), index.column()])
        if role == Qt.ItemDataRole.TextAlignmentRole:
            numeric = pd.api.types.is_number(self.frame.iat[index.row(), index.column()])
            side = Qt.AlignmentFlag.AlignRight if numeric else Qt.AlignmentFlag.AlignLeft
            return int(side | Qt.AlignmentFlag.AlignVCenter)
        return None

    def headerData(self, section: int, orientation: Any, role: int = 0) -> Any:
        # While the view changes models, it asks the new one about the old one's columns.
        known = orientation == Qt.Orientation.Horizontal and 0 <= section < self.columnCount()
        if known and role == Qt.ItemDataRole.DisplayRole:
            return str(self.frame.columns[section])
        return None

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < self.columnCount():
            self.beginResetModel()
            rising = order == Qt.SortOrder.AscendingOrder
            name = self.frame.columns[column]
            self.frame = self.frame.sort_values(
                name, ascending=rising, kind="stable", key=_comparable
            )
            self.endResetModel()


def _comparable(cells: pd.Series) -> pd.Series:
    mixed = pd.api.types.infer_dtype(cells) in ("mixed", "mixed-integer")
    return cells.astype(str) if mixed else cells


def _cell_text(value: object) -> str:
    if pd.isna(value):
        return ""
    if isinstance(value, float):
        return str(QLocale().toString(float(value), "g", 4 if abs(value) < 1000 else 10))
    return str(value).removesuffix(" 00:00:00")


class TableView(QWidget):
    """A list of the tables, the chosen one, and a button to export it."""

    def __init__(self, jobs: JobQueue) -> None:
        super().__init__()
        self._jobs = jobs
        self._tables: Mapping[str, pd.DataFrame] = {}
        self._inputs: Sequence[str] = ()
        self.model = FrameModel(pd.DataFrame())
        self.choice = narrow(QComboBox())
        self.choice.currentIndexChanged.connect(self._show_chosen)
        self.export_button = QToolButton()
        self.export_button.setText(tr("Export…"))
        self.export_button.setToolTip(tr("Write this table as CSV."))
        self.export_button.clicked.connect(self._ask_to_export)
        self.view = QTableView()
        self.view.setAlternatingRowColors(True)
        self.view.setSortingEnabled(True)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.view.horizontalHeader().setResizeContentsPrecision(30)
        row = QHBoxLayout()
        row.addWidget(self.choice, 1)
        row.addWidget(self.export_button)
        column = QVBoxLayout(self)
        column.addLayout(row)
        column.addWidget(self.view)

    def set_tables(self, tables: Mapping[str, pd.DataFrame], inputs: Sequence[str] = ()) -> None:
        """List these, and show the first. No export may replace one of the files in `inputs`."""
        self._inputs = inputs
        self.choice.clear()
        self._tables = tables
        for name, table in tables.items():
            self.choice.addItem(
                tr("{table} (rows: {rows})").format(table=name, rows=number(len(table))), name
            )

    def export(self, path: Path) -> None:
        """Write the chosen table, in the order on show."""
        frame, inputs = self.model.frame, self._inputs

        def write(_progress: Progress) -> None:
            with staged_file(path, inputs) as file:
                write_csv(frame, file)

        self._jobs.run(
            tr("Exporting the table"),
            write,
            lambda _: self._jobs.tell_written(tr("The table is in {file}."), path),
        )

    def _show_chosen(self) -> None:
        model = FrameModel(self._tables.get(self.choice.currentData(), pd.DataFrame()))
        self.view.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.DescendingOrder)
        self.view.setModel(model)
        self.model = model
        self.view.resizeColumnsToContents()

    def _ask_to_export(self) -> None:
        name = self.choice.currentData()
        if name and (path := ask_to_write(self, tr("Export the table"), name, ["csv"])):
            self.export(path)
