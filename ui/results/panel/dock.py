"""The results panel: a dock beside the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ....core.language import tr
from ...widgets.fields import narrow
from ...widgets.progress_row import ProgressRow
from ..job_queue import JobQueue
from ..open_result import OpenResult
from .answer_tab import AnswerTab
from .chart_view import ChartView
from .farm_pointer import FarmPointer
from .maps_tab import MapsTab
from .play_tab import PlayTab
from .table_view import TableView


class Panel(QgsDockWidget):
    """Shows one result. The `Presenter` says which, and what the buttons do."""

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None) -> None:
        super().__init__(tr("EpiGTA results"), parent)
        self.setObjectName("EpiGTAResults")
        self._shown: OpenResult | None = None
        self.row = ProgressRow()
        self.jobs = JobQueue(self.row)
        self.pointer = FarmPointer(canvas)
        self.results = narrow(QComboBox())
        self.charts = ChartView(self.jobs)
        self.answer = AnswerTab(self.charts)
        self.tables = TableView(self.jobs)
        self.maps = MapsTab(self.jobs)
        self.play = PlayTab(self.jobs, canvas)
        self.maps.switched.connect(self.play.stop)
        self.answer.farmChosen.connect(self._point_at)
        self.tables.farmChosen.connect(self._point_at)
        self.answer.tableChosen.connect(self._open_table)
        self._answer_area = _scrolling(self.answer)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._answer_area, tr("Answer"))
        self.tabs.addTab(_scrolling(self.maps), tr("Maps"))
        self._play_tab = self.tabs.addTab(self.play, tr("Day by day"))
        self.tabs.addTab(self.tables, tr("Tables"))
        self.keep_button = _button(
            tr("Keep"), tr("Running the same question again replaces a result that is not kept.")
        )
        self.keep_button.setCheckable(True)
        self.workbook_button = _button("Excel…", tr("One workbook with the summary and tables."))
        self.report_button = _button(
            tr("Report…"), tr("One HTML file with the settings, charts and maps.")
        )
        self.export_button = _button(tr("Map…"), tr("A page with the map on show, as PNG or PDF."))
        self.save_button = _button(
            tr("Save results…"), tr("The layers are temporary until they are saved.")
        )
        self.kml_button = QPushButton(tr("Visits for a phone") + " (KML)…")
        self.extra_buttons = QHBoxLayout()
        self._lay_out()
        self.set_shown(None)
        self.list_results([], None)

    def list_results(self, results: Sequence[OpenResult], current: OpenResult | None) -> None:
        """Offer the results that are open."""
        self.results.clear()
        self.results.addItems([shown.title for shown in results])
        self.results.setVisible(bool(results))
        if current in results:
            self.results.setCurrentIndex(results.index(current))
        self.offer_to_keep(current)

    def offer_to_keep(self, shown: OpenResult | None) -> None:
        """Show whether the result is kept. One that no question can replace always is."""
        self.keep_button.setVisible(bool(shown and shown.group.question))
        self.keep_button.setChecked(bool(shown and shown.group.kept))

    def set_shown(self, shown: OpenResult | None) -> None:
        """Show a result, or say that there is none."""
        self._shown = shown
        content = shown.content if shown else None
        self.pointer.clear()
        self.answer.set_shown(shown)
        self._answer_area.verticalScrollBar().setValue(0)
        self.charts.set_charts(content.charts if content else ())
        self.tables.set_account(*(content.account, content.inputs) if content else (None, ()))
        self.play.set_shown(shown)
        self.maps.set_shown(shown)
        self.tabs.setTabEnabled(self._play_tab, self.play.can_play)
        for button in (self.workbook_button, self.report_button, self.save_button):
            button.setEnabled(shown is not None)
        self.export_button.setEnabled(bool(shown and any(one.spatial for one in shown.stock)))
        self.kml_button.setVisible(bool(content and content.account.is_situation))

    def shut(self) -> None:
        """Stop all work, and leave nothing on the map."""
        self.play.stop()
        self.pointer.clear()
        self.jobs.close()

    def _point_at(self, code: str) -> None:
        if self._shown is None:
            return
        register = self._shown.content.account.register
        if place := register.place(code):
            self.row.tell("")
            self.pointer.point_at(*place)
        else:
            self.pointer.clear()
            message = tr("{farm} has no place on the map.").format(farm=register.label(code))
            self.row.tell(message, problem=False)

    def _open_table(self, name: str) -> None:
        self.tables.choice.setCurrentIndex(self.tables.choice.findData(name))
        self.tabs.setCurrentWidget(self.tables)

    def _lay_out(self) -> None:
        top, others, files = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.results, 1)
        top.addWidget(self.keep_button)
        others.addWidget(self.kml_button)
        others.addLayout(self.extra_buttons)
        files.setSpacing(3)
        for button in (self.workbook_button, self.report_button, self.export_button):
            files.addWidget(button)
        files.addWidget(self.save_button)
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(4, 4, 4, 4)
        column.setSpacing(4)
        column.addLayout(top)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.row)
        column.addLayout(others)
        column.addLayout(files)
        self.setWidget(body)


def _button(text: str, tip: str) -> QToolButton:
    """As narrow as its text, so that four fit side by side."""
    button = QToolButton()
    button.setText(text)
    button.setToolTip(tip)
    button.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
    return button


def _scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidgetResizable(True)
    area.setWidget(widget)
    return area
