"""Data quality: what was read, assumed, dropped, merged and raised, and the choices of cleaning."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QGroupBox,
    QHBoxLayout,
    QPlainTextEdit,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ....core.language import tr
from ....core.text import number
from ...results.job_queue import JobQueue
from ...results.panel.table_view import TableView
from ...widgets.notice import Notice, Text, bring_up
from ...widgets.progress_row import ProgressRow
from .cleaning_form import CleaningForm, corrections_form
from .reading import Reading


class QualityView(QDialog):
    """Follows the first page, and each choice made here, as soon as the tables are read again."""

    def __init__(self, other_columns: Sequence[QWidget], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("EpiGTA: " + tr("Data quality"))
        self.cleaning, self.corrections = CleaningForm(), corrections_form()
        self.line, self.problem, self._row = Text(), Notice(), ProgressRow()
        self.account = QPlainTextEdit()
        self.account.setReadOnly(True)
        self._jobs = JobQueue(self._row)
        self.rows = TableView(self._jobs)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.account, tr("What was read"))
        self.tabs.addTab(self.rows, "")
        self.tabs.addTab(_side_by_side(other_columns), tr("Other columns"))
        corrections = QWidget()
        QVBoxLayout(corrections).addWidget(self.corrections, 0, Qt.AlignmentFlag.AlignTop)
        self.tabs.addTab(corrections, tr("Corrections"))
        choices = QGroupBox(tr("Cleaning"))
        QVBoxLayout(choices).addWidget(self.cleaning)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (choices, self.line, self.problem, self.tabs, self._row, buttons):
            column.addWidget(widget)
        self.resize(760, 620)

    def show_reading(self, reading: Reading, problem: str) -> None:
        """Give the account of a reading."""
        if reading.survey is not None:
            self.cleaning.describe(reading.survey)
        quality = reading.quality
        self.line.setText(reading.line())
        self.problem.tell(problem)
        warnings = [tr("Warning: {text}").format(text=text) for text in quality.warnings]
        self.account.setPlainText("\n".join(f"• {line}" for line in [*warnings, *quality.summary]))
        title = tr("Rows dropped or corrected ({count})")
        self.tabs.setTabText(1, title.format(count=number(len(quality.cleaning))))
        tables = {"cleaning": quality.cleaning, "counts": quality.counts}
        self.rows.set_tables(tables, list(quality.digests))

    def ask_species(self) -> None:
        """Come up, at the list of species."""
        bring_up(self)
        self.cleaning.species.widget.setFocus()

    def shut(self) -> None:
        """Close, and wait for any export to stop."""
        self.reject()
        self._jobs.close()


def _side_by_side(boxes: Sequence[QWidget]) -> QWidget:
    page = QWidget()
    row = QHBoxLayout(page)
    for box in boxes:
        row.addWidget(box, 1)
    return page
