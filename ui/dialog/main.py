"""The main dialog: the original's two windows, as two pages."""

from __future__ import annotations

import html
from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QPushButton,
    QStackedWidget,
    QVBoxLayout,
)

from ...core.commands.simulate import COMMAND
from ...core.language import tr, tr_later
from ...core.outcome import Outcome
from ...core.simulation.results.result import Result
from ...core.simulation.settings import Settings
from ..icons import icon
from ..results import Presenter
from ..widgets.notice import bring_up
from .memory import Memory
from .pages import Caution, TwoPages
from .scenarios import ScenariosWindow

HEADINGS = (tr_later("Step 1 of 2: the data"), tr_later("Step 2 of 2: the parameters"))
_KEY = "simulate"
_OF_THE_DATA = (
    "start",
    "end",
    "extend",
    "index_species",
    "vaccinate_species",
    "index_farm",
    "vaccinated",
    "vaccinated_file",
    "purpose_risk",
    "standstill_purpose",
)


class MainDialog(TwoPages):
    """Turns the pages, runs the simulation, and keeps the choices in the project."""

    def __init__(self, iface: QgisInterface, presenter: Presenter) -> None:
        super().__init__(iface, presenter)
        self.setWindowTitle("EpiGTA: " + tr("Simulate an outbreak"))
        self.setWindowIcon(icon("epigta"))
        self.pages, self._heading = QStackedWidget(), QLabel()
        self.scenarios_button = QPushButton(icon("compare"), tr("Scenarios…"))
        self.back_button, self.next_button = QPushButton(tr("< Back")), QPushButton(tr("Next >"))
        self.run_button, self._close_button = QPushButton(tr("Run")), QPushButton(tr("Close"))
        self._lay_out()
        self.scenarios = ScenariosWindow(self)
        presenter.farm_layers = lambda: [self.data.farms.choice.layer]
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
        self.memory = Memory(_KEY, self._choices, self._restore, self.row)
        self.changed.connect(self.memory.note_change)
        self.memory.recall()

    def simulate(self) -> None:
        """Run the simulation, or say what stands in its way."""
        with self.row.reporting():
            settings, out = self.settings(Settings), self.parameters.folder.value()
            # The dialog would hide the map that the user has been waiting for.
            self.run(COMMAND, settings, self.row, out, lambda _: self.hide())

    def open_page(self, page: int | None = None) -> None:
        if page is not None:
            self._turn_to(page)
        bring_up(self)

    def start_on(
        self, movements: QgsVectorLayer, farms: QgsVectorLayer, species: Sequence[str] = ()
    ) -> None:
        """Open on these layers, without the dates, farms and cleaning meant for other data."""
        self.data.restore({})
        self.data.use(movements, farms)
        self.data.quality.cleaning.set_values({"species": species, "by_species": bool(species)})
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
        self.memory.close()
        self.reject()
        self.scenarios.shut()
        self.scenarios.deleteLater()
        self.data.shut()
        self.farms.listing.close()
        self.row.close_jobs()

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
        column.addWidget(Caution(self))
        column.addWidget(self.pages, 1)
        column.addWidget(self.row)
        column.addLayout(buttons)
        self.resize(980, 660)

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

    def _choices(self) -> dict[str, Any]:
        pages = {"data": self.data.choices(), "parameters": self.parameters.choices()}
        return {**pages, "real": self.real_gtas}

    def _restore(self, choices: Mapping[str, Any]) -> None:
        self._turn_to(0)
        self.real_gtas = choices.get("real", {})
        self.data.restore(choices.get("data", {}))
        self.parameters.restore(choices.get("parameters", {}))


def _is_simulation(outcome: Outcome) -> bool:
    return isinstance(outcome, Result)
