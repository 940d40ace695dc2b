"""The main dialog: the original's two windows, as two pages."""

from __future__ import annotations

import datetime
import html
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
)

from ...core.commands.command import Command
from ...core.commands.simulate import COMMAND
from ...core.intake.table import Inputs
from ...core.language import tr, tr_later
from ...core.network import Network
from ...core.options import Options, SomeOptions
from ...core.outcome import Outcome
from ...core.progress import Progress
from ...core.simulation.results.result import Result
from ...core.simulation.settings import Settings
from ..icons import icon
from ..reading.layer_source import codes_of
from ..results import Presenter
from ..widgets.notice import bring_up
from ..widgets.progress_row import ProgressRow
from .data.page import DataPage
from .disease.page import ParametersPage
from .job_window import whole_path
from .memory import recall, remember
from .scenarios import ScenariosWindow
from .selection import code_column, selected_farms

HEADINGS = (tr_later("Step 1 of 2: the data"), tr_later("Step 2 of 2: the parameters"))
READING = 0.1  # of the progress bar; the tables are usually read by then
_KEY = "simulate"
_OF_THE_DATA = (
    "start",
    "end",
    "index_farm",
    "vaccinated",
    "vaccinated_file",
    "purpose_risk",
    "standstill_purpose",
)


class MainDialog(QDialog):
    """Also holds the data and the settings for every other window, even while it is closed."""

    changed = pyqtSignal()

    def __init__(self, iface: QgisInterface, presenter: Presenter) -> None:
        super().__init__(iface.mainWindow())
        self.iface, self.presenter = iface, presenter
        self.setWindowTitle("EpiGTA: " + tr("Simulate an outbreak"))
        self.setWindowIcon(icon("epigta"))
        self._kept: dict[str, Any] = {}
        # A project that closes takes its layers first, and that is no choice of the user's.
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._remember)
        self.data = DataPage()
        self.parameters = ParametersPage(self.selected_codes)
        self.pages, self._heading, self.row = QStackedWidget(), QLabel(), ProgressRow()
        self.scenarios_button = QPushButton(icon("compare"), tr("Scenarios…"))
        self.back_button, self.next_button = QPushButton(tr("< Back")), QPushButton(tr("Next >"))
        self.run_button, self._close_button = QPushButton(tr("Run")), QPushButton(tr("Close"))
        self._lay_out()
        self.scenarios = ScenariosWindow(self)
        presenter.add_action(
            tr("Change the settings…"), lambda _: self.open_page(1), _is_simulation
        )
        presenter.add_action(tr("Keep as a scenario"), self.scenarios.keep_run, _is_simulation)
        self.scenarios_button.clicked.connect(lambda: bring_up(self.scenarios))
        self.back_button.clicked.connect(lambda: self._turn_to(0))
        self.next_button.clicked.connect(self._next)
        self.run_button.clicked.connect(self.simulate)
        self._close_button.clicked.connect(self.reject)
        self.row.busyChanged.connect(self.run_button.setDisabled)
        self.row.failed.connect(self.open_page)  # a long job goes on while the dialog is closed
        self.data.read.connect(self._follow_reading)
        self.data.changed.connect(self._follow_choices)
        self.parameters.changed.connect(self._follow_choices)
        project = QgsProject.instance()
        self._links = [(project.readProject, self._recall), (project.cleared, self._recall)]
        for signal, slot in self._links:
            signal.connect(slot)
        self._recall()

    @property
    def network(self) -> Network | None:
        """What was last read, for the second page's dates."""
        self.data.refresh()
        return self.data.reading.network

    @property
    def dates(self) -> tuple[datetime.date, datetime.date] | None:
        """The dates of the first and the last GTA."""
        self.data.refresh()
        records = self.data.reading.records
        return (records.first_date, records.last_date) if records else None

    def description(self) -> str:
        """One line on the data in use."""
        self.data.guess_layers()
        self.data.refresh()
        names = [box.choice.name for box in (self.data.movements, self.data.farms)]
        if not self.data.movements.choice.chosen:
            return self.data.obstacle()
        state = self.data.problem.text() or self.data.line.text()
        return f"{', '.join(filter(None, names))}. {state}"

    def values(self) -> dict[str, Any]:
        """The values of both pages, as they were typed."""
        return {**self.data.values(), **self.parameters.values()}

    def settings(self, kind: type[SomeOptions], **changes: object) -> SomeOptions:
        """The values of both pages that `kind` has, and then the changes."""
        values = {name: value for name, value in self.values().items() if name in kind.describe()}
        if "index_farm" in values and "index_farm" not in changes:
            values["index_farm"] = self.parameters.index.codes()
        return kind(**{**values, **changes})

    def reader(self) -> Callable[[Progress], Inputs]:
        """What gives the chosen tables, on any thread."""
        return self.data.reader()

    def selected_codes(self) -> list[str]:
        """The farms selected on the map."""
        return selected_farms(self.data.farms, self.iface.activeLayer())

    def code_of(self, layer: QgsVectorLayer, feature_id: int) -> str:
        """The code of a farm in the layer of properties, or in a result."""
        return codes_of(layer, code_column(layer, self.data.farms), [feature_id])[0]

    def run(
        self,
        command: Command,
        settings: Options,
        row: ProgressRow,
        out: str | None = None,
        then: Callable[[Outcome], object] | None = None,
    ) -> None:
        """Run a command on the chosen tables, and show its outcome."""
        reader, out = self.reader(), whole_path(out)

        def work(progress: Progress) -> Outcome:
            inputs = reader(progress.part(0, READING))
            return command.run(settings, out=out, progress=progress.part(READING, 1), inputs=inputs)

        def show(outcome: Outcome) -> None:
            self.presenter.show(outcome)
            if then is not None:
                then(outcome)

        row.run(tr(command.title), work, show)

    def simulate(self) -> None:
        """Run the simulation, or say what stands in its way."""
        with self.row.reporting():
            settings, out = self.settings(Settings), self.parameters.folder.value()
            # The dialog would hide the map that the user has been waiting for.
            self.run(COMMAND, settings, self.row, out, lambda _: self.hide())

    def open_page(self, page: int | None = None) -> None:
        """Bring the dialog up, on this page or the one that it was left on."""
        if page is not None:
            self._turn_to(page)
        bring_up(self)

    def start_on(self, movements: QgsVectorLayer, farms: QgsVectorLayer) -> None:
        """Open on these layers, without the dates, farms and cleaning meant for other data."""
        self.data.restore({})
        self.data.use(movements, farms)
        self.parameters.set_values(dict.fromkeys(_OF_THE_DATA))
        self.open_page(0)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.data.guess_layers()
        self.data.refresh()

    def reject(self) -> None:
        self.data.quality.reject()
        super().reject()

    def shut(self) -> None:
        """Close, and wait for every job to stop."""
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._links = []
        self.reject()
        self.scenarios.shut()
        self.scenarios.deleteLater()
        self.data.shut()
        self.row.close_jobs()
        self._soon.timeout.disconnect()

    def _lay_out(self) -> None:
        self.pages.addWidget(self.data)
        self.pages.addWidget(self.parameters)
        buttons = QHBoxLayout()
        buttons.addWidget(self.scenarios_button)
        buttons.addStretch()
        for button in (self.back_button, self.next_button, self.run_button, self._close_button):
            buttons.addWidget(button)
        self._close_button.setAutoDefault(False)  # it gets the keyboard when Run is disabled
        column = QVBoxLayout(self)
        column.addWidget(self._heading)
        column.addWidget(self.pages, 1)
        column.addWidget(self.row)
        column.addLayout(buttons)
        self.resize(880, 620)

    def _turn_to(self, page: int) -> None:
        self.pages.setCurrentIndex(page)
        self._heading.setText(f"<h3>{html.escape(tr(HEADINGS[page]))}</h3>")
        self.back_button.setEnabled(page == 1)
        self.next_button.setVisible(page == 0)
        self.run_button.setVisible(page == 1)
        self.scenarios_button.setVisible(page == 1)
        (self.run_button if page else self.next_button).setDefault(True)
        self.row.tell("")

    def _next(self) -> None:
        self.data.refresh()  # the user may have cancelled the reading
        if obstacle := self.data.obstacle():
            self.data.problem.tell(obstacle)
            if self.data.awaits_species:
                self.data.quality.ask_species()
        else:
            self._turn_to(1)

    def _follow_reading(self) -> None:
        self.parameters.describe(self.data.reading.data, self.data.problem.text())
        self.changed.emit()

    def _follow_choices(self) -> None:
        self.data.set_dates(self.parameters.start.value(), self.parameters.end.value())
        self._soon.start(0)
        self.changed.emit()

    def _choices(self) -> dict[str, Any]:
        return {"data": self.data.choices(), "parameters": self.parameters.choices()}

    def _remember(self) -> None:
        if self._choices() != self._kept:
            self._kept = self._choices()
            remember(_KEY, self._kept)

    def _recall(self, *_: object) -> None:
        self.row.cancel()  # its result belongs to the project that was closed
        self._turn_to(0)
        kept = {}
        with self.row.reporting():
            kept = recall(_KEY)
        self.data.restore(kept.get("data", {}))
        self.parameters.restore(kept.get("parameters", {}))
        self._kept = self._choices()


def _is_simulation(outcome: Outcome) -> bool:
    return isinstance(outcome, Result)
