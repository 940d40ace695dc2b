"""The second page: the original's few parameters, and the rest in collapsed groups."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QWidget

from ....core.clean_network import Network
from ....core.engine.models import MODELS
from ....core.intake.settings import DataSettings
from ....core.language import tr
from ....core.simulation.pairs import UNCERTAIN, name_of
from ....core.simulation.requirements import idle_ranges, unsupported_by
from ....core.simulation.settings import SPECIES, Settings
from ...widgets.date_field import DateField
from ...widgets.fields import Field, FileField, NumberField
from ...widgets.notice import Notice
from ...widgets.settings_form import SettingsForm, differs
from ..data.reading import Data
from ..farms.fields import FarmsField
from ..farms.on_map import KnownFarms
from ..job_window import seed_field
from .availability import reasons_to_disable
from .fields import ModelField, PeriodButtons, RunsField
from .folded import FoldedFields
from .index_field import IndexField
from .preset_box import PresetBox, PresetField

PLAIN = (
    "preset",
    "model",
    "probability",
    "beta",
    "recovery_days",
    "recovery_law",
    "recovery_sd",
    "start",
    "end",
    "extend",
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
        self._species: list[str] = []
        self.preset, self.model = PresetField(), ModelField()
        self.start, self.end = DateField(), DateField()
        self.period = PeriodButtons(self.start, self.end)
        self.index = IndexField(farms)
        self.folder = FileField(folder=True, placeholder=tr("Optional"))
        self._folded = FoldedFields()
        special = self._special_fields(farms)
        described = Settings.describe()
        others = [name for name in described if name not in (*PLAIN, *DataSettings.describe())]
        others.remove("cost")
        others.insert(others.index("workers"), "cost")  # after the response, whose price it is
        self.plain = SettingsForm(Settings, PLAIN, special, grouped=False)
        self.more = SettingsForm(
            Settings, others, special, regrouped={"legacy": described["workers"].group}
        )
        self.fields = {**self.plain.fields, **self.more.fields}
        self.presets = PresetBox()
        self.problem, self.left_out = Notice(), Notice()
        self._lay_out()
        self.preset.chosen.connect(self.set_values)
        self._let_typing_fix_ranges()
        for part in (self.plain, self.more, self.folder):
            part.changed.connect(self._follow)
        self._follow()

    def values(self) -> dict[str, Any]:
        """The settings in force, but for farms that wait in the map's selection.

        A disabled one is named, and blank, or else its preset would fill it in again.
        """
        values = {**dict.fromkeys(self.fields), **self.plain.values(), **self.more.values()}
        idle = idle_ranges({**values, "model": self.model.shown})
        values["uncertain"] = [it for it in values["uncertain"] if name_of(it).lower() not in idle]
        if "by_species" in unsupported_by(self.model.shown):
            values["by_species"] = False
        return values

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
            self._folded.offer_purposes(purposes)
            if isinstance(data, Network):
                self.start.suggest(data.start)
                self.end.suggest(data.end)

    def keep_apart(self, species: Sequence[str]) -> None:
        """Follow the first page's choice of species. There are none where they are pooled."""
        if list(species) != self._species:
            self._species = list(species)
            self._folded.offer_species(species)
            self._follow()

    def _special_fields(self, farms: KnownFarms) -> dict[str, Field]:
        recovery = NumberField()
        recovery.line.setPlaceholderText(tr("Blank: no recovery (SI)"))
        return {
            **self._folded.fields,
            "preset": self.preset,
            "model": self.model,
            "start": self.start,
            "end": self.end,
            "recovery_days": recovery,
            "index_farm": self.index,
            "runs": RunsField(Settings.describe()["runs"].default),
            "runs_per_farm": RunsField(RUNS_PER_FARM),
            "seed": seed_field(),
            "vaccinated": FarmsField(farms),
        }

    def _let_typing_fix_ranges(self) -> None:
        """A range overrides its fixed value, so typing one would otherwise do nothing."""
        fixed = {**self.fields, **dict(zip(("phi", "alpha"), self._folded.kernel.numbers))}
        for name in UNCERTAIN:
            line = fixed[name].widget
            line.textEdited.connect(lambda _, name=name: self._folded.uncertain.discard(name))

    def _lay_out(self) -> None:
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
        grid.setColumnStretch(0, 3)
        grid.setColumnStretch(1, 2)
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
        typed, model = {**self._typed(), "by_species": bool(self._species)}, self.model.shown
        reasons = {**reasons_to_disable(typed, model, self._data), **self._unused()}
        self.plain.set_disabled(reasons)
        self.more.set_disabled(reasons)
        for name in ALTERNATIVES:
            self.plain.show_row(name, name not in reasons)
        self.plain.show_row("extend", typed["extend"] or self._passes_the_data())
        self.more.groups[SPECIES].setVisible(bool(self._species))
        self.left_out.tell("\n".join(self._left_out(typed, reasons)), problem=False)
        in_force = {"by_species": typed["by_species"], **self.values(), "model": model}
        self.presets.describe(typed, in_force)
        self.changed.emit()

    def _left_out(self, typed: Mapping[str, Any], reasons: Mapping[str, str]) -> Iterator[str]:
        """A line for each choice that will not count, and that the user would expect to."""
        if typed["model"] not in (None, self.model.shown):
            line = tr("These data cannot support the model {wanted}, so {used} runs in its place.")
            labels = (tr(MODELS[name].label) for name in (typed["model"], self.model.shown))
            yield line.format(**dict(zip(("wanted", "used"), labels)))
        for name, why in reasons.items():
            setting = Settings.describe()[name]
            unseen = name in PLAIN or (setting.group == SPECIES and not self._species)
            if not unseen and differs(setting, typed[name]):
                line = tr("Left out: {setting}. {reason}")
                yield line.format(setting=tr(setting.label), reason=why)

    def _passes_the_data(self) -> bool:
        last, dates = self.period.last_gta, (self.start.date(), self.end.date())
        return last is not None and any(date is not None and date > last for date in dates)

    def _unused(self) -> dict[str, str]:
        way = self.index.way.value()
        reasons = {"runs" if way == "every" else "runs_per_farm": ""}
        if way in ("selected", "codes"):
            reasons["index_pool"] = tr("The index farms are already chosen.")
        if not self.folder.value():
            reasons["legacy"] = tr("First choose a folder for the files.")
        return reasons
