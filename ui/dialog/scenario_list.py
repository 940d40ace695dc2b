"""The scenarios that the project keeps, and what sets each apart."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTreeWidget, QTreeWidgetItem

from ...core.decisions.compare.scenarios import BLANK, VARIABLE, Scenario, differences
from ...core.language import tr
from ...core.readable.choices import choice_label
from ...core.simulation.settings import Settings
from ...core.text import unused_name
from .memory import recall, remember

_KEY = "scenarios"
_LONGEST_VALUE = 40


class ScenarioList(QTreeWidget):
    """The first is the baseline. A name is changed in place, and a tick has it compared."""

    def __init__(self) -> None:
        super().__init__()
        self.scenarios: list[Scenario] = []
        self.unticked: set[str] = set()
        self.setHeaderLabels([tr("Scenario"), tr("How it differs from the first")])
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setWordWrap(True)
        self.setColumnWidth(0, 26 * self.fontMetrics().averageCharWidth())
        self.setEditTriggers(QTreeWidget.EditTrigger.NoEditTriggers)
        self.itemDoubleClicked.connect(lambda item: self.editItem(item, 0))
        self.itemChanged.connect(self._edit)

    @property
    def current(self) -> Scenario | None:
        """The scenario that the buttons act on."""
        row = self.currentIndex().row()
        return self.scenarios[row] if row >= 0 else None

    def ticked(self) -> list[Scenario]:
        """Those to compare."""
        return [scenario for scenario in self.scenarios if scenario.name not in self.unticked]

    def add(self, scenario: Scenario) -> None:
        """Put a scenario last, under a name that no other has."""
        scenario.parsed()  # refuses what is not one
        self._keep([*self.scenarios, Scenario(self._unused(scenario.name), scenario.values)], -1)

    def remove_current(self) -> None:
        """Forget the current scenario."""
        self._keep([scenario for scenario in self.scenarios if scenario is not self.current], 0)

    def make_current_first(self) -> None:
        """Make the current scenario the baseline."""
        self._keep(sorted(self.scenarios, key=lambda scenario: scenario is not self.current), 0)

    def recall(self, unticked: Sequence[str]) -> None:
        """Show the project's scenarios."""
        self._show([], 0)
        self.unticked = set(unticked)
        records = recall(_KEY).get("scenarios", ())
        self._show([Scenario.from_record(record, tr("This project")) for record in records], 0)

    def _unused(self, name: str) -> str:
        return unused_name(name, {scenario.name for scenario in self.scenarios})

    def _keep(self, scenarios: Sequence[Scenario], current: int) -> None:
        remember(_KEY, {"scenarios": [scenario.record() for scenario in scenarios]})
        self._show(scenarios, current)

    def _show(self, scenarios: Sequence[Scenario], current: int) -> None:
        found = differences(scenarios)
        self.scenarios = list(scenarios)
        self.unticked &= {scenario.name for scenario in scenarios}
        self.clear()
        for row, (scenario, own) in enumerate(zip(scenarios, found)):
            apart = _in_words(own, found[0]) if row else tr("The baseline")
            item = QTreeWidgetItem([scenario.name, apart])
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            off = scenario.name in self.unticked
            item.setCheckState(0, Qt.CheckState.Unchecked if off else Qt.CheckState.Checked)
            self.addTopLevelItem(item)
        if scenarios:
            self.setCurrentItem(self.topLevelItem(current % len(scenarios)))

    def _edit(self, item: QTreeWidgetItem) -> None:
        row = self.indexOfTopLevelItem(item)
        old, typed = self.scenarios[row], item.text(0).strip()
        name = self._unused(typed) if typed and typed != old.name else old.name
        self.unticked -= {old.name, name}
        if item.checkState(0) != Qt.CheckState.Checked:
            self.unticked.add(name)
        self.scenarios[row] = Scenario(name, old.values)
        remember(_KEY, {"scenarios": [scenario.record() for scenario in self.scenarios]})
        item.setText(0, name)


def _in_words(own: dict[str, str], first: dict[str, str]) -> str:
    described, lines = Settings.describe(), []
    for name, text in own.items():
        if name in VARIABLE and text != first[name]:
            unit = "" if text == BLANK else tr(described[name].unit)
            words = {BLANK: tr("none"), "true": tr("yes"), "false": tr("no")}
            value = words.get(text) or choice_label(text)
            if len(value) > _LONGEST_VALUE:
                value = value[:_LONGEST_VALUE] + "…"
            lines.append(f"{tr(described[name].label)}: {value} {unit}".strip())
    return "\n".join(lines) or tr("Same disease and control")
