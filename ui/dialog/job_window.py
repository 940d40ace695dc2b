"""A window that runs one job: forms, a folder for the files, the progress row, Run and Close."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InputError
from ...core.language import tr
from ..icons import icon
from ..widgets.fields import FileField, NumberField
from ..widgets.progress_row import ProgressRow
from ..widgets.settings_form import SettingsForm
from .memory import Memory


class JobWindow(QDialog):
    """Subclasses fill `body`, hand their forms to `keep`, and start the job in `start`."""

    title: str  # English, for `tr`
    icon: str  # also the key of its choices in the project

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle("EpiGTA: " + tr(self.title))
        self.setWindowIcon(icon(self.icon))
        self._forms: dict[str, SettingsForm] = {}
        self._body = QWidget()
        self.body = QVBoxLayout(self._body)
        self.body.setContentsMargins(0, 0, 0, 0)
        self.folder = FileField(folder=True, placeholder=tr("Optional"))
        self.row = ProgressRow()
        roles = QDialogButtonBox.ButtonRole
        buttons = QDialogButtonBox()
        self.defaults_button = buttons.addButton(tr("Restore defaults"), roles.ResetRole)
        self.run_button = buttons.addButton(tr("Run"), roles.ActionRole)
        buttons.addButton(tr("Close"), roles.RejectRole).setAutoDefault(False)
        self.defaults_button.clicked.connect(self.reset)
        self.run_button.clicked.connect(self.run)
        buttons.rejected.connect(self.reject)
        self.row.busyChanged.connect(self.run_button.setDisabled)
        files = QHBoxLayout()
        files.addWidget(QLabel(tr("Folder for the files")))
        files.addWidget(self.folder.widget, 1)
        column = QVBoxLayout(self)
        column.addWidget(self._body, 1)
        column.addLayout(files)
        column.addWidget(self.row)
        column.addWidget(buttons)
        self.run_button.setDefault(True)
        self.memory = Memory(self.icon, self.choices, self.restore, self.row)
        self.folder.changed.connect(self.memory.note_change)

    def keep(self, **forms: SettingsForm) -> None:
        """Keep these forms' values in the project, and show those that it already holds."""
        self._forms = forms
        for form in forms.values():
            form.changed.connect(self.memory.note_change)
        self.memory.recall()
        self.first_field().setFocus()

    def choices(self) -> dict[str, Any]:
        """All that the user chose, for `restore`."""
        forms = {name: form.values() for name, form in self._forms.items()}
        return {**forms, "folder": self.folder.value()}

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Show earlier choices, and the default of whatever they lack."""
        self.reset()
        self.folder.set_value(choices.get("folder"))
        for name, form in self._forms.items():
            form.set_values(choices.get(name, {}))

    def run(self) -> None:
        """Start the job, or say what stands in its way."""
        if self.row.busy:
            return
        self.run_button.setFocus()  # ends any editing: on macOS a click does not
        self.first_field().setFocus()  # or disabling Run would hand the keyboard to Close
        with self.row.reporting():
            self.start()

    def start(self) -> None:
        """Hand the job to `row`. An `InputError` is shown to the user."""
        raise NotImplementedError

    def reset(self) -> None:
        """Show every default."""
        self.row.tell("")
        for form in self._forms.values():
            form.reset()

    def reject(self) -> None:
        # A job behind a closed window would have nowhere to say that it failed.
        self.row.cancel()
        super().reject()

    def shut(self) -> None:
        """Close, and wait for the job to stop."""
        self.memory.close()
        self.reject()
        self.row.close_jobs()

    def first_field(self) -> QWidget:
        """What has the keyboard when the window opens, and after Run."""
        widget = self.nextInFocusChain()
        while widget is not self:
            usable = widget.isEnabled() and widget.isVisibleTo(self)
            takes_keys = widget.focusPolicy() & Qt.FocusPolicy.TabFocus
            if usable and takes_keys and self._body.isAncestorOf(widget):
                break
            widget = widget.nextInFocusChain()
        return widget


def whole_path(folder: str | None) -> str | None:
    """A folder for the files. A relative one would end up wherever QGIS was started from."""
    if folder and not Path(folder).is_absolute():
        message = tr("Give the whole path of the folder for the files, not just “{folder}”.")
        raise InputError(message.format(folder=folder))
    return folder


def seed_field() -> NumberField:
    """A seed, which says what a blank does."""
    seed = NumberField(whole=True)
    seed.line.setPlaceholderText(tr("Random"))
    return seed


def scrolled(*widgets: QWidget) -> QScrollArea:
    """Widgets one under another, which scroll where the screen is too small for them."""
    content = QWidget()
    column = QVBoxLayout(content)
    for widget in widgets:
        column.addWidget(widget)
    column.addStretch()
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setWidget(content)
    return area
