"""The ways in which findings come in: by a farm's name, from the map, pasted, or from a file."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from functools import partial
from typing import Callable

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....core.decisions.respond.findings import Finding
from ....core.decisions.respond.reading import pasted_findings, read_findings
from ....core.errors import InputError
from ....core.language import tr
from ...dialog.data.table_search import file_filter
from ...dialog.farms.finder import FarmFinder
from ...dialog.pages import TwoPages
from ...icons import icon
from ...sample import is_sample, sample_findings
from ...widgets.fields import ChoiceField
from ...widgets.progress_row import ProgressRow
from .findings_table import DATE, FindingsTable

# Data that ended longer ago than this are of a past outbreak, or of an exercise.
RECENT = datetime.timedelta(60)


class FindingsBox(QWidget):
    """The table of findings, with the line and the buttons that fill it. Messages go to `row`."""

    def __init__(self, main: TwoPages, row: ProgressRow) -> None:
        super().__init__()
        self._main, self._row = main, row
        self.adding = ChoiceField({True: tr("Add a focus"), False: tr("Add a farm found clear")})
        self.adding.widget.setMinimumContentsLength(20)
        self.finder = FarmFinder(main.farms, several=True)
        self.table, self.tally = FindingsTable(main.farms), QLabel()
        top, self._buttons = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.adding.widget)
        top.addWidget(self.finder, 1)
        self._button("/mActionFileOpen.svg", tr("Open a spreadsheet…"), self._ask_for_file)
        self.paste_button = self._button("/mActionEditPaste.svg", tr("Paste"), self._paste)
        self.remove_button = self._button("/symbologyRemove.svg", tr("Remove"), self._remove)
        self.sample_button = self._button("", tr("Use the sample's findings"), self._open_sample)
        self.sample_button.setIcon(icon("sample"))
        self._buttons.addStretch()
        self._buttons.addWidget(self.tally)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.table, 1)
        column.addLayout(self._buttons)
        self.setFocusProxy(self.finder)
        self.finder.found.connect(self.add_farms)
        self.finder.line.textEdited.connect(self._take_cells)
        self.table.pasted.connect(self.paste_button.click)
        self.table.changed.connect(self._count)
        main.changed.connect(self._count)
        self._count()

    def add_farms(self, codes: Sequence[str]) -> None:
        """Add a row for each farm, and ask for their date. A known focus is only pointed out."""
        self._row.tell("")
        focus, date, rows = self.adding.value(), self._likely_date(), self.table.rows()
        foci = {cells["id"]: row for row, cells in enumerate(rows) if cells["result"] == "focus"}
        new = [code for code in codes if code not in foci]
        if len(new) < len(codes):
            self.table.mark([foci[code] for code in codes if code in foci])
            self._row.tell(tr("A farm that is already a focus is not added again."), problem=False)
        if new:
            self.table.merge(Finding(code, date, focus) for code in new)
            self.table.setFocus()
            self.table.editItem(self.table.item(self.table.currentRow(), DATE))

    def open_file(self, path: str) -> None:
        """Add the findings of a spreadsheet or a text file."""
        given = read_findings(path)
        self._merge(given.findings, given.notes)

    def findings(self) -> list[Finding]:
        """Those of the table. Raises `InputError` for one that is not whole, or for none."""
        if typed := self.finder.line.text().strip():
            message = tr(
                "“{text}” is typed but not added. Choose its farm in the list, or erase it."
            )
            raise InputError(message.format(text=typed))
        found = self.table.findings()
        if not any(finding.focus for finding in found):
            raise InputError(tr("Add at least one focus: type part of the farm's name."))
        return found

    def _button(self, picture: str, text: str, act: Callable[[], None]) -> QPushButton:
        button = QPushButton(QgsApplication.getThemeIcon(picture), text)
        button.setAutoDefault(False)
        button.clicked.connect(partial(self._do, act))
        self._buttons.addWidget(button)
        return button

    def _do(self, act: Callable[[], None], _checked: bool = False) -> None:
        self._row.tell("")
        with self._row.reporting():
            act()

    def _merge(self, findings: Sequence[Finding], notes: Sequence[str] = ()) -> None:
        if not findings:
            raise InputError(tr("There is no finding there. A row needs a farm's code and a date."))
        line = tr("Findings read: {count}, of which new: {new}.")
        line = line.format(count=len(findings), new=self.table.merge(findings))
        self.table.clearSelection()  # or correcting one cell would change them all
        self._row.tell(" ".join([line, *notes]), problem=False)

    def _paste(self) -> None:
        self._merge(pasted_findings(QApplication.clipboard().text()))

    def _take_cells(self, text: str) -> None:
        """Rows of a spreadsheet may be pasted into the line too, which has the keyboard first."""
        if "\t" in text:
            self.finder.line.clear()
            self._do(lambda: self._merge(pasted_findings(text)))

    def _ask_for_file(self) -> None:
        home = QgsProject.instance().homePath()
        if path := QFileDialog.getOpenFileName(self, tr("Table of findings"), home, file_filter())[
            0
        ]:
            self.open_file(path)

    def _open_sample(self) -> None:
        self.open_file(str(sample_findings()))

    def _remove(self) -> None:
        if not self.table.marked():
            self._row.tell(tr("First click the rows to remove."), problem=False)
        self.table.remove_marked()

    def _likely_date(self) -> datetime.date:
        today, known = datetime.date.today(), [*self.table.dates(), *(self._main.dates or ())]
        latest = max(known, default=today)
        return latest if today - latest > RECENT else today

    def _count(self) -> None:
        results = [cells["result"] for cells in self.table.rows()]
        line = tr("Foci: {foci}. Found clear: {clear}.")
        self.tally.setText(line.format(foci=results.count("focus"), clear=results.count("clear")))
        self.sample_button.setVisible(not results and is_sample(self._main.data.farms.choice.layer))
