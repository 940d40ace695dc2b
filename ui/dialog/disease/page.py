"""The second page: the original's few parameters, and the rest in collapsed groups."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QWidget

from ....core.intake.settings import DataSettings
from ....core.language import tr
from ....core.network import Network
from ....core.simulation.settings import Settings
from ...widgets.compound_fields import NumbersField, PairsField
from ...widgets.date_field import DateField
from ...widgets.fields import ChecksField, Field, FileField, NumberField
from ...widgets.notice import Notice
from ...widgets.settings_form import SettingsForm, differs
from ..data.reading import Data
from ..farms.fields import FarmsField
from ..farms.on_map import KnownFarms
from ..job_window import seed_field
from .availability import reasons_to_disable
from .fields import ModelField, PeriodButtons, RunsField
from .index_field import IndexField
from .preset_box import PresetBox

PLAIN = (
    "model",
    "probability",
    "beta",
    "recovery_days",
    "recovery_law",
    "recovery_sd",
    "start",
    "end",
    "index_farm",
    "runs",
    "runs_per_farm",
    "seed",
)
# Hidden while they do not apply, so that the page stays as short as the original's.
ALTERNATIVES = ("recovery_sd", "probability", "beta", "runs", "runs_per_farm")
RUNS_PER_FARM = 10


class ParametersPage(QgsScrollArea):
    """Every setting of a simulation that is not about reading the data.

    In QGIS's scroll area, the mouse wheel does not change the values that pass under it.
    """

    changed = pyqtSignal()

    def __init__(self, farms: KnownFarms) -> None:
        super().__init__()
        self._data: Data | None = None
        self._filling = False
        self.model = ModelField()
        self.start, self.end = DateField(), DateField()
        self.period = PeriodButtons(self.start, self.end)
        self.index = IndexField(farms)
        self.folder = FileField(folder=True, placeholder=tr("Optional"))
        self._risks = PairsField(tr("Add a purpose"), "×")
        self._standstill = ChecksField(tr("All purposes"))
        special = self._special_fields(farms)
        others = [n for n in Settings.describe() if n not in (*PLAIN, *DataSettings.describe())]
        self.plain = SettingsForm(Settings, PLAIN, special, grouped=False)
        self.more = SettingsForm(Settings, others, special)
        self.fields = {**self.plain.fields, **self.more.fields}
        self.presets = PresetBox()
        self.problem, self.left_out = Notice(), Notice()
        self._lay_out()
        self.presets.chosen.connect(self.set_values)
        for part in (self.plain, self.more, self.folder):
            part.changed.connect(self._follow)
        self._follow()

    def values(self) -> dict[str, Any]:
        """The settings in force, but for farms that wait in the map's selection."""
        return {**self.plain.values(), **self.more.values()}

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Show these settings, and leave the others as they are."""
        with self._all_at_once():
            values = Settings.renamed(values)
            self.plain.set_values(values)
            self.more.set_values(values)
            if values.get("runs_per_farm"):
                self.index.way.set_value("every")

    def choices(self) -> dict[str, Any]:
        """All that the user chose, in force or not, for `restore`."""
        return {
            "values": self._typed(),
            "index": self.index.way.value(),
            "folder": self.folder.value(),
        }

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Show earlier choices, and the default of whatever they lack."""
        defaults = {name: setting.default for name, setting in Settings.describe().items()}
        with self._all_at_once():
            self.set_values({**defaults, **Settings.renamed(choices.get("values", {}))})
            if "index" in choices:
                self.index.way.set_value(choices["index"])
            self.folder.set_value(choices.get("folder"))

    def describe(self, data: Data | None, problem: str) -> None:
        """Offer what this data supports, and say what keeps it from being read."""
        self.problem.tell(problem)
        self._data = data
        purposes = [name for name in data.purposes if name] if data else []
        with self._all_at_once():
            self.model.describe(data)
            self._risks.offer({name: name for name in purposes})
            self._standstill.offer(purposes)
            if isinstance(data, Network):
                self.start.suggest(data.start)
                self.end.suggest(data.end)

    def _special_fields(self, farms: KnownFarms) -> dict[str, Field]:
        recovery = NumberField()
        recovery.line.setPlaceholderText(tr("Blank: no recovery (SI)"))
        return {
            "model": self.model,
            "start": self.start,
            "end": self.end,
            "recovery_days": recovery,
            "index_farm": self.index,
            "runs": RunsField(Settings.describe()["runs"].default),
            "runs_per_farm": RunsField(RUNS_PER_FARM),
            "seed": seed_field(),
            "local_spread": NumbersField(
                tr("Chance at 0 km"), tr("Decay per km"), tr("Reach in km")
            ),
            "purpose_risk": self._risks,
            "standstill_purpose": self._standstill,
            "vaccinated": FarmsField(farms),
        }

    def _lay_out(self) -> None:
        self.plain.insert_row(tr("Disease"), self.presets.presets, before="model")
        self.plain.insert_row(tr("Period"), self.period, before="start")
        self.plain.insert_row(tr("Folder for the files"), self.folder.widget)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        content = QWidget()
        grid = QGridLayout(content)
        grid.setContentsMargins(0, 0, 6, 0)
        grid.setHorizontalSpacing(16)
        grid.addWidget(self.plain, 0, 0)
        grid.addWidget(self.presets, 0, 1)
        grid.addWidget(self.problem, 1, 0, 1, 2)
        grid.addWidget(self.left_out, 2, 0, 1, 2)
        grid.addWidget(self.more, 3, 0, 1, 2)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 3)
        grid.setRowStretch(4, 1)
        self.setWidget(content)

    @contextmanager
    def _all_at_once(self) -> Iterator[None]:
        was_filling, self._filling = self._filling, True
        try:
            yield
        finally:
            self._filling = was_filling
            self._follow()

    def _typed(self) -> dict[str, Any]:
        typed = {name: field.value() for name, field in self.fields.items()}
        return {**typed, "model": self.model.wanted}

    def _follow(self) -> None:
        if self._filling:
            return
        typed = self._typed()
        reasons = {**reasons_to_disable(typed, self.model.shown, self._data), **self._unused()}
        self.plain.set_disabled(reasons)
        self.more.set_disabled(reasons)
        for name in ALTERNATIVES:
            self.plain.show_row(name, name not in reasons)
        described = Settings.describe()
        lines = [
            tr("Left out: {setting}. {reason}").format(
                setting=tr(described[name].label), reason=why
            )
            for name, why in reasons.items()
            if name not in PLAIN and differs(described[name], typed[name])
        ]
        self.left_out.tell("\n".join(lines), problem=False)
        self.presets.describe(typed, {**self.values(), "model": self.model.shown})
        self.changed.emit()

    def _unused(self) -> dict[str, str]:
        way = self.index.way.value()
        reasons = {"runs" if way == "every" else "runs_per_farm": ""}
        if way in ("selected", "codes"):
            reasons["index_pool"] = tr("The index farms are already chosen.")
        if not self.folder.value():
            reasons["legacy"] = tr("First choose a folder for the files.")
        return reasons
