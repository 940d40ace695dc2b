"""The window for an outbreak under way."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ....core.commands.respond import COMMAND, respond
from ....core.control.detection import DETECTION
from ....core.decisions.respond.findings import FindingError
from ....core.decisions.respond.outcome import Situation
from ....core.decisions.respond.responses import usual_responses
from ....core.decisions.respond.settings import AREAS, USUAL_PRESET, RespondSettings
from ....core.errors import InputError
from ....core.intake.settings import DataSettings
from ....core.language import tr, tr_later
from ....core.simulation.presets import PRESETS
from ....core.simulation.settings import DiseaseSettings
from ....core.text import number
from ...dialog.disease.fields import RunsField
from ...dialog.job_window import scrolled, seed_field
from ...widgets.compound_fields import NumbersField
from ...widgets.fields import ChoiceField, Field
from ...widgets.notice import Notice, Text, bring_up
from ...widgets.settings_form import SettingsForm
from ..question import EVERY_GTA, Question
from .findings_box import FindingsBox
from .source_window import choices_of_source_window

SECOND_PAGE, NO_FORECAST = "second page", "no forecast"  # diseases, beside the presets
# The tabs after the findings: each one's title, first line and settings.
TABS = {
    "areas": (
        tr_later("Areas and visits"),
        tr_later("The contingency plan in force prevails: change whatever differs from it."),
        (*AREAS.values(), "trace_days", "steps", "visit_days", "visits_per_day"),
    ),
    "forecast": (
        tr_later("Forecast"),
        tr_later("It uses the real GTAs up to today, and synthetic ones for the days to come."),
        ("horizon", "incubation_days", "start", "runs", "seed"),
    ),
    "response": (
        tr_later("Response"),
        tr_later("What the service does from tomorrow, besides the areas and tracing."),
        ("standstill_days", "cull_per_day", "vaccinate_km", "vaccinate_per_day"),
    ),
}
_OF_ONE_SIMULATION = ("index_farm", "index_pool", "runs", "runs_per_farm")


class RespondWindow(Question):
    """Takes the first page's data, and nothing of the second unless its disease is chosen."""

    command = COMMAND
    title, icon = command.title, "respond"
    asks = tr_later("A focus was confirmed. What do we do?")
    explains = tr_later(
        "Find the farm, give the date and the age of its oldest lesions, and press Run. "
        "Each day, add that day's visits and run again."
    )
    names = ("today", "usual_responses")

    # Both are sent from the job's thread.
    _areas_known = pyqtSignal(object)
    _row_refused = pyqtSignal(int)

    @property
    def borrows_disease(self) -> bool:
        return False

    def lay_out(self) -> dict[str, SettingsForm]:
        self.box, self.tabs = FindingsBox(self.main, self.row), QTabWidget()
        diseases = {name: tr(PRESETS[name].title) for name in (USUAL_PRESET,)}
        diseases[SECOND_PAGE] = tr("As on the second page of “Simulate an outbreak”")
        diseases[NO_FORECAST] = tr("Any other: areas, contacts and visits, with no forecast")
        self.disease, self.later, self.plan = ChoiceField(diseases), Notice(), Text()
        self.form.insert_row(tr("Disease"), self.disease.widget, before="today")
        first = QWidget()
        column = QVBoxLayout(first)
        column.addWidget(self.box, 1)
        for widget in (self.later, self.form, self.plan):
            column.addWidget(widget)
        self.tabs.addTab(first, tr("Findings"))
        self.forms = {"form": self.form}
        for key, (title, line, names) in TABS.items():
            special = self._special_fields(names)
            form = SettingsForm(RespondSettings, names, special, grouped=False, explained=True)
            self.forms[key] = form
            self.tabs.addTab(scrolled(Text(tr(line)), form), tr(title))
            form.changed.connect(self.follow_data)
        for widget in self.heading():
            self.body.addWidget(widget)
        self.body.addWidget(self.tabs, 1)
        self.body.addWidget(self.borrowed(titled=False))
        for signal in (self.box.table.changed, self.disease.changed):
            signal.connect(self.memory.note_change)
            signal.connect(self.follow_data)
        self._areas_known.connect(self._show_areas)
        self._row_refused.connect(self._point_out)
        self.row.busyChanged.connect(self._end_pending)
        self.row.failed.connect(lambda: bring_up(self))
        self.resize(960, 660)
        return self.forms

    def first_field(self) -> QWidget:
        return self.box

    def choices(self) -> dict[str, Any]:
        own = {"findings": self.box.table.rows(), "disease": self.disease.value()}
        return {**super().choices(), **own}

    def restore(self, choices: Mapping[str, Any]) -> None:
        if not choices:
            with self.row.reporting():
                choices = choices_of_source_window()
        super().restore(choices)
        self.box.table.set_rows(choices.get("findings", []))
        self.disease.set_value(choices.get("disease"))

    def reset(self) -> None:
        """Show every default. The findings stay."""
        super().reset()
        self.disease.set_value(None)
        self.form.set_values({"usual_responses": True})

    def follow_data(self) -> None:
        dates, today = self.box.table.dates(), self.date("today")
        self.suggest({"today": max(dates, default=None)})
        later = sum(date > today for date in dates) if today else 0
        line = tr("Findings after the date in “Today”, which are left out: {count}.")
        self.later.tell(line.format(count=later) if later else "", problem=False)
        idle = tr("There is no forecast for this disease.")
        for key, form in self.forms.items():
            names = {"form": ["usual_responses"], "areas": []}.get(key, list(form.fields))
            form.set_disabled(dict.fromkeys(names if self._by_rule else [], idle))
        with suppress(InputError):  # Run will say what is wrong
            self.plan.setText(_in_words(RespondSettings(**self.values())))

    def values(self) -> dict[str, Any]:
        values = {name: it for form in self.forms.values() for name, it in form.values().items()}
        if self._by_rule:
            return {**values, "horizon": 0}
        if self.disease.value() != SECOND_PAGE:
            return {**values, "preset": self.disease.value()}
        borrowed = {n: it for n, it in self.main.parameters.values().items() if _is_of_disease(n)}
        return {**borrowed, **values}

    def start(self) -> None:
        self.refuse_synthetic()
        self.main.data.guess_layers()
        try:
            findings = [finding.text() for finding in self.box.findings()]
        except FindingError as error:
            self._point_out(error.row)
            raise
        data = {**self.main.data.values(), **EVERY_GTA}
        settings = RespondSettings(**{**data, **self.values(), "finding": findings})
        self._forecasting = False
        command = replace(COMMAND, run=self._respond)
        self.main.run(command, settings, self.row, self.folder.value(), self.answered)

    def answered(self, outcome: object) -> None:
        """Step aside, unless the user came back to this window while the forecast ran."""
        if not self._forecasting:
            self.hide()

    @property
    def _by_rule(self) -> bool:
        return bool(self.disease.value() == NO_FORECAST)

    def _special_fields(self, names: tuple[str, ...]) -> dict[str, Field]:
        makers: dict[str, Callable[[], Field]] = {
            "runs": partial(RunsField, RespondSettings.describe()["runs"].default),
            "seed": seed_field,
            "incubation_days": partial(NumbersField, tr("Shortest, in days"), tr("Longest")),
            "visit_days": partial(NumbersField, tr("Perifocal area"), tr("Surveillance area")),
        }
        return {name: makers[name]() for name in names if name in makers}

    def _respond(self, settings: RespondSettings, **job: Any) -> Situation:
        try:
            return respond(settings, on_areas=self._areas_known.emit, **job)
        except FindingError as error:
            self._row_refused.emit(error.row)
            raise

    def _show_areas(self, situation: Situation) -> None:
        self._forecasting = True
        pending = tr("The forecast is running. Until it ends, the visits are in the rules' order.")
        self.presenter.show(situation, pending=pending)
        self.hide()

    def _end_pending(self, busy: bool) -> None:
        if not busy:
            self.presenter.end_pending()

    def _point_out(self, row: int) -> None:
        self.tabs.setCurrentIndex(0)
        self.box.table.mark([row - 1] if row else [])


def _is_of_disease(name: str) -> bool:
    """Whether a setting says how the disease spreads or is found."""
    described = RespondSettings.describe()
    if name not in described or name in (*DataSettings.describe(), *_OF_ONE_SIMULATION):
        return False
    return name in DiseaseSettings.describe() or described[name].group == DETECTION


def _in_words(settings: RespondSettings) -> str:
    """What the other tabs hold, so that nothing that shapes the answer is out of sight."""
    described = RespondSettings.describe()
    areas = [
        f"{tr(described[AREAS[area]].label)}: {number(km)} km."
        for area, km in settings.radii.items()
    ]
    line = tr("Contacts of {days} days. Forecast of {horizon} days.")
    if not settings.horizon:
        line = tr("Contacts of {days} days. No forecast.")
    lines = [" ".join([*areas, line.format(days=settings.trace_days, horizon=settings.horizon)])]
    if settings.usual_responses:
        names = "; ".join(response.name for response in usual_responses(settings))
        lines.insert(0, f"{names}.")
    return "\n".join(lines)
