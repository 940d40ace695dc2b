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
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ....core.language import tr
from ...widgets.fields import narrow
from ...widgets.notice import Notice, Text
from ...widgets.progress_row import ProgressRow
from ..open_result import OpenResult
from .chart_view import ChartView
from .job_queue import JobQueue
from .maps_tab import MapsTab
from .play_tab import PlayTab
from .table_view import TableView


class Panel(QgsDockWidget):
    """Shows one result. The `Presenter` says which, and what the buttons do."""

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None) -> None:
        super().__init__(tr("EpiGTA results"), parent)
        self.setObjectName("EpiGTAResults")
        self.row = ProgressRow()
        self.jobs = JobQueue(self.row)
        self.results = narrow(QComboBox())
        self.charts = ChartView(self.jobs)
        self.warnings = Notice()
        self.summary = Text()
        self.tables = TableView(self.jobs)
        self.maps = MapsTab(self.jobs)
        self.play = PlayTab(self.jobs, canvas)
        self.maps.switched.connect(self.play.stop)
        self.tabs = QTabWidget()
        self.tabs.addTab(self._overview(), tr("Summary"))
        self.tabs.addTab(_scrolling(self.maps), tr("Maps"))
        self._play_tab = self.tabs.addTab(self.play, tr("Day by day"))
        self.tabs.addTab(self.tables, tr("Tables"))
        self.save_button = QPushButton(tr("Save results…"))
        self.save_button.setToolTip(tr("The layers are temporary until they are saved."))
        self.export_button = QPushButton(tr("Export map…"))
        self.export_button.setToolTip(tr("A page with the map on show, as PNG or PDF."))
        self.report_button = QPushButton(tr("Report…"))
        self.report_button.setToolTip(tr("One HTML file with the settings, charts and maps."))
        buttons = QHBoxLayout()
        for button in (self.save_button, self.export_button, self.report_button):
            buttons.addWidget(button)
        self.extra_buttons = QHBoxLayout()
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(self.results)
        column.addWidget(self.tabs, 1)
        column.addWidget(self.row)
        column.addLayout(self.extra_buttons)
        column.addLayout(buttons)
        self.setWidget(body)
        self.set_shown(None)

    def list_results(self, results: Sequence[OpenResult], current: OpenResult | None) -> None:
        """Offer the results that are open."""
        self.results.clear()
        self.results.addItems([shown.title for shown in results])
        self.results.setVisible(bool(results))
        if current is not None:
            self.results.setCurrentIndex(results.index(current))

    def set_shown(self, shown: OpenResult | None) -> None:
        """Show a result, or say that there is none."""
        content = shown.content if shown else None
        self.charts.set_charts(content.charts if content else ())
        self.tables.set_tables(content.tables if content else {}, content.inputs if content else ())
        self.warnings.tell("\n\n".join(content.warnings) if content else "", problem=False)
        lines = [tr("There is no result yet. Run a simulation from the EpiGTA menu.")]
        text = "\n".join([f"• {line}" for line in content.summary] if content else lines)
        # A sum of columns is one word, and would make every line as wide as itself.
        self.summary.setText(text.replace("+", "+\N{ZERO WIDTH SPACE}"))
        self.play.set_shown(shown)
        self.maps.set_shown(shown)
        self.tabs.setTabEnabled(self._play_tab, self.play.can_play)
        self.save_button.setEnabled(shown is not None)
        self.export_button.setEnabled(bool(shown and shown.group.drawn_layers()))
        self.report_button.setEnabled(bool(shown and shown.outcome))

    def _overview(self) -> QWidget:
        words = QWidget()
        lines = QVBoxLayout(words)
        lines.setContentsMargins(2, 2, 2, 2)
        lines.addWidget(self.warnings)
        lines.addWidget(self.summary, 1)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignTop)
        overview = QWidget()
        column = QVBoxLayout(overview)
        column.addWidget(self.charts, 1)
        column.addWidget(_scrolling(words), 1)
        return overview


def _scrolling(widget: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidgetResizable(True)
    area.setWidget(widget)
    return area
