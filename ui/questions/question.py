"""What every question's window shares: the question, its own settings, and what it borrows."""

from __future__ import annotations

import datetime
import html
from collections.abc import Mapping
from typing import Any

from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QGuiApplication, QShowEvent
from qgis.PyQt.QtWidgets import QGridLayout, QGroupBox, QLabel, QPushButton, QScrollArea, QWidget

from ...core.commands.command import Command
from ...core.engine.models import MODELS
from ...core.errors import InputError
from ...core.intake.settings import DataSettings
from ...core.language import tr
from ...core.outcome import Outcome
from ...core.readable.settings import chosen_settings
from ...core.simulation.presets import PRESETS, from_preset
from ...core.simulation.settings import DiseaseSettings, Settings
from ...core.text import day_first
from ..dialog.disease.fields import RunsField
from ..dialog.job_window import JobWindow, scrolled
from ..dialog.pages import Caution, TwoPages
from ..results import Presenter
from ..widgets.date_field import DateField, typed_date
from ..widgets.fields import Field
from ..widgets.notice import Text
from ..widgets.settings_form import SettingsForm

EVERY_GTA = {"unknown_farms": None, "shortfall": None, "original_cleaning": None}
"""In place of cleaning that drops GTAs which did happen, and so would lose a contact."""


class Question(JobWindow):
    """Runs `command` with its own `names`, and the main dialog's value of every other setting."""

    command: Command
    asks: str  # English, like `explains`; both go through `tr`
    explains: str
    names: tuple[str, ...]
    letters = 90  # the window's width

    def __init__(self, iface: QgisInterface, main: TwoPages, presenter: Presenter) -> None:
        super().__init__(iface.mainWindow())
        self.iface, self.main, self.presenter = iface, main, presenter
        kind, fields = self.command.settings, self.fields()
        if "runs" in self.names:
            fields["runs"] = RunsField(kind.describe()["runs"].default)
        self.form = SettingsForm(kind, self.names, fields, grouped=False)
        self.data_line, self.disease_line = Text(), Text()
        self.change_buttons: list[QPushButton] = []
        self.body.addWidget(Caution(main))
        self.keep(**self.lay_out())
        self._describe()
        # The main dialog is asked only once it has settled, and not amid a layer's removal.
        self._settling = QTimer(self)
        self._settling.setSingleShot(True)
        self._settling.timeout.connect(self._follow)
        main.changed.connect(self._settling.start)
        self.form.changed.connect(self._follow)

    @property
    def borrows_disease(self) -> bool:
        """Whether it simulates the second page's disease."""
        return issubclass(self.command.settings, DiseaseSettings)

    def lay_out(self) -> dict[str, SettingsForm]:
        """Fill the window, and give the forms to keep in the project."""
        area = scrolled(*self.heading(), self.form, self.borrowed())
        area.widget().layout().setContentsMargins(0, 0, 0, 0)
        self.body.addWidget(area)
        self._describe()
        self._fit(area)
        return {"form": self.form}

    def heading(self) -> list[QWidget]:
        """The question, and how to ask it."""
        asks = QLabel(f"<h3>{html.escape(tr(self.asks))}</h3>")
        asks.setWordWrap(True)
        return [asks, Text(tr(self.explains))]

    def fields(self) -> dict[str, Field]:
        """The fields that stand in for generated ones."""
        return {}

    def follow_data(self) -> None:
        """Offer what the main dialog's data supports, as far as it is read."""

    def overrides(self) -> dict[str, Any]:
        """Settings of the main dialog that this question has no use for."""
        return {} if self.borrows_disease else {"herd_date": None}

    def values(self) -> dict[str, Any]:
        """This window's settings. Raises `InputError` where the user has yet to choose."""
        return self.form.values()

    def answered(self, outcome: Outcome) -> None:
        """Get out of the way of the map that the user has been waiting for."""
        self.hide()

    def corner(self) -> QPoint | None:
        """Where to open, in QGIS's window, if the user needs the map: Qt would cover its middle."""
        return None

    def refuse_synthetic(self) -> None:
        """Raise `InputError` if the GTAs never happened."""
        if self.main.synthetic:
            raise InputError(tr("Synthetic GTAs are never traced. Go back to the real ones."))

    def start(self) -> None:
        changes = {**self.overrides(), **self.values()}
        settings = self.main.settings(self.command.settings, **changes)
        self.main.run(self.command, settings, self.row, self.folder.value(), self.answered)

    def date(self, name: str) -> datetime.date | None:
        """The date that the user chose in a field of the form, if any."""
        return typed_date(self.form.fields[name].value() or "")

    def suggest(self, dates: Mapping[str, datetime.date | None]) -> None:
        """Show, in these fields of the form, the dates that a blank stands for."""
        for name, date in dates.items():
            field = self.form.fields[name]
            if isinstance(field, DateField):
                field.suggest(date)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        corner = self.corner()
        if corner is not None and not self.testAttribute(Qt.WidgetAttribute.WA_Moved):
            self.move(self.iface.mainWindow().mapToGlobal(corner))
        self._follow()

    def borrowed(self, titled: bool = True) -> QWidget:
        """What it takes from the two pages, each with a button that opens that page."""
        box = QGroupBox(tr("As chosen in “Simulate an outbreak”")) if titled else QWidget()
        grid = QGridLayout(box)
        if not titled:
            grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        lines = [(tr("Data"), self.data_line), (tr("Disease"), self.disease_line)]
        for page, (label, line) in enumerate(lines if self.borrows_disease else lines[:1]):
            button = QPushButton(tr("Change…"))
            button.setAutoDefault(False)
            button.clicked.connect(lambda _, page=page: self.main.open_page(page))
            self.change_buttons.append(button)
            for column, widget in enumerate((QLabel(f"<b>{html.escape(label)}</b>"), line, button)):
                grid.addWidget(widget, page, column)
        return box

    def _follow(self) -> None:
        # Asking the main dialog makes it read the tables, which a closed window must not cause.
        if self.isVisible():
            self._describe()

    def _describe(self) -> None:
        self.data_line.setText(self.main.description())
        self.follow_data()
        if self.borrows_disease:
            self.disease_line.setText(self._disease())

    def _disease(self) -> str:
        """The main dialog's settings that this question uses, where they are not the default."""
        described = self.command.settings.describe()
        unused = [name for name in Settings.describe() if name not in described]
        own = [name for name in (*self.names, *self.overrides()) if name in Settings.describe()]
        apart = dict.fromkeys([*DataSettings.describe(), *unused, *own])
        del apart["by_species"]  # the settings of species need it
        try:
            settings = self.main.settings(Settings, **apart)
        except InputError as error:
            return str(error)
        usual = from_preset(Settings.describe(), vars(settings))  # its name stands for them
        left = {"preset", "model", *usual, *self.names}.intersection(described)
        elsewhere = {tr(described[name].label) for name in left}
        parts = [
            f"{label}: {value}."
            for label, value in chosen_settings(settings)
            if label not in elsewhere
        ]
        if settings.recovery_days is None:
            parts.append(tr("No recovery."))
        if settings.model:
            parts.insert(0, f"{tr(MODELS[settings.model].label)}.")
        if settings.preset:
            parts.insert(0, f"{tr(PRESETS[settings.preset].title)}.")
        if "start" not in self.names and (network := self.main.network):
            dates = {"start": day_first(network.start), "end": day_first(network.end)}
            parts.append(tr("From {start} to {end}.").format(**dates))
        return " ".join(parts)

    def _fit(self, area: QScrollArea) -> None:
        """As tall as the content, with room for a message, if the screen allows."""
        width = self.letters * self.fontMetrics().averageCharWidth()
        content = area.widget().heightForWidth(width) + 4 * self.fontMetrics().height()
        height = self.sizeHint().height() - area.sizeHint().height() + content
        screen = QGuiApplication.primaryScreen().availableGeometry()
        self.resize(width, min(height, int(0.9 * screen.height())))
