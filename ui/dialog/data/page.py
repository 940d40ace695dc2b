"""The first page: the GTAs, the properties, and a line that says what was read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, Callable, cast

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....core.clean_network import Mend
from ....core.errors import InputError
from ....core.intake.columns.roles import named_columns
from ....core.intake.settings import DataSettings
from ....core.intake.table import Inputs
from ....core.language import tr
from ....core.progress import Progress
from ...icons import icon
from ...widgets.notice import Notice, Text
from .latest_job import LatestJob
from .preview import Preview
from .quality_view import QualityView
from .reading import Reading, read, read_inputs
from .table_box import TableBox
from .table_search import draw_register, file_filter, likely_layer, open_layer, project_layers
from .warning_list import Mends, WarningList


class DataPage(QWidget):
    """Reads the tables in the background, while anyone is looking."""

    changed = pyqtSignal()  # a choice
    read = pyqtSignal()  # `reading` is another

    def __init__(self) -> None:
        super().__init__()
        self.reading = Reading()
        self._dates: dict[str, Any] = {"start": None, "end": None, "extend": False}
        self._stale = True
        self.movements, self.farms = self._boxes = TableBox("movements"), TableBox("farms")
        self.quality = QualityView([box.other_columns for box in self._boxes], self)
        self.line, self.problem, self._bar = Text(), Notice(), QProgressBar()
        self.mends, self.warning_list, self.preview = Mends(), WarningList(), Preview()
        self._forms = self.quality.cleaning, self.quality.corrections
        self.stop_button = QPushButton(tr("Cancel"))
        self.quality_button = QPushButton(tr("Data quality…"))
        self.sample_button = QPushButton(icon("sample"), tr("Load sample"))
        self._latest = LatestJob(tr("Reading the GTAs"), self._plan, self)
        self._lay_out()
        for box in self._boxes:
            box.changed.connect(self._choose)
            box.choice.replaced.connect(self._start_afresh)
            box.choice.open_button.clicked.connect(partial(self._ask_for_files, box))
        for form in self._forms:
            form.changed.connect(self._choose)
        self.farms.choice.replaced.connect(self._forget_places)
        self.mends.chosen.connect(self.apply)
        self.warning_list.chosen.connect(self.apply)
        self.quality_button.clicked.connect(self.quality.show)
        self.stop_button.clicked.connect(self._latest.cancel)
        self._latest.advanced.connect(lambda percent: self._bar.setValue(int(percent)))
        self._latest.succeeded.connect(self._show)
        self._latest.failed.connect(lambda message: self._show(Reading(problem=message)))
        self._latest.stopped.connect(self._stop)
        self._show(self.reading)

    @property
    def busy(self) -> bool:
        """Whether the tables are being read."""
        return self._latest.busy

    @property
    def chosen(self) -> bool:
        """Whether there is any table. A register alone serves for local spread."""
        return any(box.choice.chosen for box in self._boxes)

    @property
    def awaits_species(self) -> bool:
        """Whether the tables hold several species, and none is chosen."""
        return self.reading.awaits_species and not self.quality.cleaning.species.value()

    def use(self, movements: QgsVectorLayer | None, farms: QgsVectorLayer | None) -> None:
        """Choose these layers."""
        self.movements.choice.use(movements)
        self.farms.choice.use(farms)

    def guess_layers(self) -> None:
        """Choose likely layers of the project, unless the GTAs are already chosen."""
        if not self.movements.choice.chosen:
            for box in self._boxes:
                if not box.choice.chosen:
                    box.choice.use(likely_layer(project_layers(), box.kind))

    def open_files(self, box: TableBox, files: Sequence[str]) -> None:
        """Choose files. A GeoPackage that holds both tables fills both halves."""
        before = project_layers()
        try:
            layer = open_layer(files, box.kind)
        except InputError as error:
            self.problem.tell(str(error))
            return
        if layer is None and box is self.farms:
            draw_register(files[0])
        box.choice.use(layer, files if layer is None else ())
        added = [other for other in project_layers() if other not in before]
        for other in self._boxes:
            if not other.choice.chosen:
                other.choice.use(likely_layer(added, other.kind))

    def values(self) -> dict[str, Any]:
        """The settings of reading and cleaning."""
        movements, farms = (box.choice.paths() for box in self._boxes)
        return {
            "movements": movements,
            "farms": farms[0] if farms else None,
            "column": [name for box in self._boxes for name in box.named_columns()],
            **self._cleaning(),
        }

    def apply(self, mend: Mend) -> None:
        """Change the settings as a mend says. A table without files is to be guessed anew."""
        columns = named_columns(cast("Sequence[str]", mend.values.get("column", ())))
        for box in self._boxes:
            if files := mend.values.get(box.kind):
                box.choice.pick_layers([files] if isinstance(files, str) else cast(list, files))
            elif box.kind in mend.values:
                box.forget_columns()
            if named := {role: it for (kind, role), it in columns.items() if kind == box.kind}:
                box.name_columns(named)
        for form in self._forms:
            form.set_values(mend.values)

    def reader(self) -> Callable[[Progress], Inputs]:
        """What gives the tables, as they stand now, on any thread."""
        if obstacle := self.obstacle():
            raise InputError(obstacle)
        return partial(read_inputs, self.movements.choice.tables(), self.farms.choice.tables())

    def obstacle(self) -> str:
        """What the user has yet to choose, in the words of this page."""
        if not self.chosen:
            return tr("Choose the table of GTAs on the first page, or open its file.")
        if self.awaits_species:
            return tr(
                "The tables hold several species. Choose one or all on the first page, "
                "or any under “Data quality”."
            )
        return self.movements.lacking() or self.farms.lacking()

    def set_dates(self, start: str | None, end: str | None, extend: bool = False) -> None:
        """Cleaning depends on the second page's dates."""
        if self._dates != (dates := {"start": start, "end": end, "extend": extend}):
            self._dates = dates
            self._expire()

    def refresh(self) -> None:
        """Start reading, if anything has changed since the last time."""
        if self._stale:
            self._stale = False
            self._latest.request()
            self._show_busy()

    def choices(self) -> dict[str, Any]:
        """What the user chose, for `restore`."""
        boxes = {box.kind: box.choices() for box in self._boxes}
        return {**boxes, "cleaning": self._cleaning()}

    def restore(self, choices: Mapping[str, Any]) -> None:
        """Choose as before."""
        for box in self._boxes:
            box.restore(choices.get(box.kind, {}))
        for form in self._forms:
            form.reset()
            form.set_values(choices.get("cleaning", {}))

    def shut(self) -> None:
        """Stop reading, and let go of the layers."""
        self.quality.shut()
        self.use(None, None)
        self._latest.close()

    def _lay_out(self) -> None:
        halves, status = QHBoxLayout(), QHBoxLayout()
        for box in self._boxes:
            halves.addWidget(box, 1)
        status.addWidget(self.line, 2)
        status.addWidget(self._bar, 1)
        for button in (self.stop_button, self.sample_button, self.quality_button):
            button.setAutoDefault(False)
            status.addWidget(button)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(halves)
        column.addLayout(status)
        column.addWidget(self.problem)
        column.addWidget(self.mends)
        column.addWidget(self.warning_list, 1)
        column.addWidget(self.preview)

    def _cleaning(self) -> dict[str, Any]:
        return {name: value for form in self._forms for name, value in form.values().items()}

    def _forget_places(self) -> None:
        """What was wrong with one register's coordinates says nothing of another's."""
        self.quality.corrections.set_values({"crs": None, "mend_places": False})

    def _ask_for_files(self, box: TableBox, _checked: bool = False) -> None:
        asking = (self, box.choice.open_button.toolTip(), QgsProject.instance().homePath())
        if box is self.movements:
            files = QFileDialog.getOpenFileNames(*asking, file_filter())[0]
        else:
            files = [QFileDialog.getOpenFileName(*asking, file_filter())[0]]
        if any(files):
            self.open_files(box, files)

    def _start_afresh(self) -> None:
        self._show(Reading())

    def _choose(self) -> None:
        self._expire()
        self.changed.emit()

    def _expire(self) -> None:
        self._stale = True
        if self.busy or self.window().isVisible():
            self.refresh()

    def _plan(self) -> Callable[[Progress], Reading] | None:
        try:
            settings = DataSettings(**self.values(), **self._dates)
            movements, farms = (box.choice.tables() for box in self._boxes)
        except InputError as error:
            self._show(replace(self.reading, network=None, problem=str(error), mends=()))
            return None
        return partial(read, movements, farms, settings, self.reading)

    def _stop(self) -> None:
        self._stale = True
        self._show(Reading())
        self.line.setText(tr("Reading was cancelled."))

    def _show(self, reading: Reading) -> None:
        self.reading = reading
        for box in self._boxes:
            box.show_sheets([sheet for sheet in reading.sheets if sheet.kind == box.kind])
        chosen = self.chosen
        problem = reading.problem and ((chosen and self.obstacle()) or reading.problem)
        hint = tr("Choose the table of GTAs, or open its file. Either table may be left out.")
        self.line.setText(reading.line() if chosen else hint)
        self.problem.tell(problem)
        self.mends.offer(reading.mends)
        self._show_findings(reading)
        self.preview.show_records(reading.records)
        here = tr("The tables hold several species. Tick those to study in the first list.")
        self.quality.show_reading(reading, here if self.awaits_species else problem)
        self.quality_button.setVisible(chosen)
        self.sample_button.setVisible(not chosen)
        self._show_busy()
        self.read.emit()

    def _show_findings(self, reading: Reading) -> None:
        lines, mends = reading.findings(), list(reading.quality.mends)
        for box in (box for box in self._boxes if box.recalled):
            line = tr("{table}: the columns are as you chose them for a table with these headers.")
            lines.insert(0, line.format(table=box.title()))
            mends.append(Mend(tr("Guess them again"), {box.kind: None}, lines[0]))
        corrections, described = self.quality.corrections, DataSettings.describe()
        if names := [
            tr(described[it].label) for it in corrections.fields if corrections.is_set(it)
        ]:
            line = tr("Corrections in force, under “Data quality”: {names}.")
            lines.append(line.format(names=", ".join(names)))
        self.warning_list.show_lines(lines, mends)

    def _show_busy(self) -> None:
        busy = self.busy and self.chosen
        self._bar.setValue(0)
        self._bar.setVisible(busy)
        self.stop_button.setVisible(busy)
        if busy:
            self.line.setText(tr("Reading…"))
            self.quality.line.setText(tr("Reading…"))
