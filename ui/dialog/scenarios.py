"""Keep a run as a scenario, change something, and compare."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.commands.compare import COMMAND, compare
from ...core.decisions.compare.scenarios import BLANK, VARIABLE, CompareSettings, Scenario
from ...core.errors import InputError
from ...core.language import tr, tr_later
from ...core.options import Options
from ...core.outcome import Outcome
from ...core.simulation.settings import Settings
from ..results.saving.file_names import ask_to_write
from ..widgets.fields import ChoiceField, ListField, typed_number
from ..widgets.notice import Text, bring_up
from .job_window import JobWindow
from .pages import Caution, TwoPages
from .scenario_list import ScenarioList


class ScenariosWindow(JobWindow):
    """Scenarios differ in disease and control. All else comes from the two pages."""

    title = tr_later("Compare scenarios")
    icon = "compare"

    def __init__(self, main: TwoPages) -> None:
        super().__init__(main.iface.mainWindow())
        self._main = main
        self.list = ScenarioList()
        self._for_current: list[QPushButton] = []
        described = Settings.describe()
        self.vary = ChoiceField({name: described[name].label_with_unit() for name in VARIABLE})
        self.vary_values = ListField()
        self.tabs = QTabWidget()
        self.tabs.addTab(self._kept_tab(), tr("Kept scenarios"))
        self.tabs.addTab(self._vary_tab(), tr("Values of one setting"))
        self.body.addWidget(Caution(main))
        self.body.addWidget(self.tabs, 1)
        common = tr("Every scenario runs on the two pages' tables, dates, runs and index farms.")
        self.body.addWidget(Text(common))
        self.defaults_button.hide()
        self.run_button.setText(tr("Compare"))
        self.list.currentItemChanged.connect(self._offer)
        varying = (self.vary.changed, self.vary_values.changed)
        for signal in (*varying, self.tabs.currentChanged, self.list.itemChanged):
            signal.connect(self.memory.note_change)
        self.resize(900, 440)
        self.keep()

    def keep_run(self, result: Outcome) -> None:
        """Keep the settings of a finished simulation."""
        self._add(result.settings)

    def keep_pages(self) -> None:
        """Keep the settings that the two pages show."""
        self._add(self._main.settings(Settings))

    def open_files(self, files: list[str]) -> None:
        """Add scenarios from their files, or from the run.json of earlier runs."""
        for file in files:
            self.list.add(Scenario.read(file))

    def start(self) -> None:
        self._main.data.guess_layers()
        command = COMMAND
        if self.tabs.currentIndex() == 0:
            scenarios = [_varying(scenario) for scenario in self.list.ticked()]
            if len(scenarios) < 2:
                raise InputError(tr("Keep and tick two scenarios or more."))
            command = replace(COMMAND, run=partial(compare, scenarios=scenarios))
            settings = self._main.settings(CompareSettings, **dict.fromkeys(VARIABLE))
        else:
            settings = self._main.settings(
                CompareSettings, vary=self.vary.value(), values=self._typed_values()
            )
        self._main.run(command, settings, self.row, self.folder.value(), self._step_aside)

    def choices(self) -> dict[str, Any]:
        return {
            **super().choices(),
            "tab": self.tabs.currentIndex(),
            "vary": self.vary.value(),
            "values": self.vary_values.value(),
            "unticked": sorted(self.list.unticked),
        }

    def restore(self, choices: Mapping[str, Any]) -> None:
        super().restore(choices)
        self.tabs.setCurrentIndex(choices.get("tab", 0))
        self.vary.set_value(choices.get("vary", "detect_days"))
        self.vary_values.set_value(choices.get("values"))
        with self.row.reporting():
            self.list.recall(choices.get("unticked", ()))
        self._offer()

    def _kept_tab(self) -> QWidget:
        buttons = QVBoxLayout()
        actions: list[tuple[str, Callable[[], object], bool]] = [
            (tr("Keep the present settings"), self.keep_pages, False),
            (tr("Change the settings…"), lambda: self._main.open_page(1), False),
            (tr("Open files…"), self._ask_to_open, False),
            (tr("Put on the second page"), self.show_current, True),
            (tr("Make it the baseline"), self.list.make_current_first, True),
            (tr("Save as a file…"), self._ask_to_save, True),
            (tr("Remove"), self.list.remove_current, True),
        ]
        for text, act, needs_one in actions:
            button = QPushButton(text)
            button.setAutoDefault(False)
            button.clicked.connect(partial(self._do, act))
            if needs_one:
                buttons.addSpacing(0 if self._for_current else 12)
                self._for_current.append(button)
            buttons.addWidget(button)
        buttons.addStretch()
        tab = QWidget()
        row = QHBoxLayout(tab)
        row.addWidget(self.list, 1)
        row.addLayout(buttons)
        return tab

    def _vary_tab(self) -> QWidget:
        tab = QWidget()
        form = QFormLayout(tab)
        form.addRow(tr("Setting to vary"), self.vary.widget)
        form.addRow(tr("Its values"), self.vary_values.widget)
        how = tr(
            "Each value makes a scenario from the second page's settings, and the first is the "
            "baseline. For example: {none}; 3; 7; 14."
        )
        form.addRow(Text(how.format(none=tr("none"))))
        return tab

    def show_current(self) -> None:
        """Put the current scenario's disease and control on the second page."""
        if scenario := self.list.current:
            values = scenario.parsed()
            described = Settings.describe()
            self._main.parameters.set_values(
                {name: values.get(name, described[name].default) for name in VARIABLE}
            )
            self._main.open_page(1)

    def _typed_values(self) -> list[str]:
        described = Settings.describe()[self.vary.value()]
        words = {tr("none"): BLANK, tr("yes"): "true", tr("no"): "false"}
        texts = [words.get(text.lower(), text) for text in self.vary_values.value()]
        if len(texts) < 2:
            raise InputError(tr("Give two values or more, with a semicolon between them."))
        if described.kind in ("integer", "number") and not described.many:
            return [typed_number(text, described.kind == "integer") or "" for text in texts]
        return texts

    def _add(self, settings: Options) -> None:
        name = tr("Scenario {number}").format(number=len(self.list.scenarios) + 1)
        self.list.add(Scenario.of(name, settings))
        self.tabs.setCurrentIndex(0)
        bring_up(self)
        self.list.editItem(self.list.currentItem(), 0)

    def _do(self, act: Callable[[], object], _checked: bool = False) -> None:
        self.row.tell("")
        with self.row.reporting():
            act()

    def _offer(self) -> None:
        for button in self._for_current:
            button.setEnabled(self.list.currentItem() is not None)

    def _ask_to_open(self) -> None:
        home = QgsProject.instance().homePath()
        self.open_files(
            QFileDialog.getOpenFileNames(self, tr("Open scenarios"), home, "JSON (*.json)")[0]
        )

    def _ask_to_save(self) -> None:
        scenario = self.list.current
        if scenario and (path := ask_to_write(self, tr("Save the scenario"), "scenario", ["json"])):
            scenario.save(path)
            self.row.tell(tr("The scenario is in {file}.").format(file=path), problem=False)

    def _step_aside(self, _outcome: Outcome) -> None:
        """The windows would hide the map."""
        self.hide()
        if not self._main.row.busy:
            self._main.hide()


def _varying(scenario: Scenario) -> Scenario:
    """With its seed, so that the first scenario repeats the run that it was kept from."""
    names = (*VARIABLE, *Settings.former_names(), "seed")
    return Scenario(scenario.name, {k: v for k, v in scenario.values.items() if k in names})
