"""The two pages, as every other window sees them: the data, the settings, and running on them."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QPushButton, QWidget

from ...core.clean_network import Network
from ...core.commands.command import Command
from ...core.intake.table import Inputs
from ...core.language import tr
from ...core.options import Options, SomeOptions
from ...core.outcome import Outcome
from ...core.progress import Progress
from ..layers.build import NAME
from ..results import Presenter
from ..widgets.notice import Notice
from ..widgets.progress_row import ProgressRow
from .data.page import DataPage
from .disease.page import ParametersPage
from .farms.on_map import KnownFarms
from .job_window import whole_path

READING = 0.1  # of the progress bar; the tables are usually read by then
_SYNTHETIC = "movements"  # the only layer of a result that holds GTAs to read


class TwoPages(QDialog):
    """Holds the data and the settings for every window, even while it is closed."""

    changed = pyqtSignal()

    def __init__(self, iface: QgisInterface, presenter: Presenter) -> None:
        super().__init__(iface.mainWindow())
        self.iface, self.presenter = iface, presenter
        self.data = DataPage()
        self.farms = KnownFarms(iface, self.data, presenter.panel.maps.municipalities.source)
        self.parameters = ParametersPage(self.farms)
        self.row = ProgressRow()
        self.real_gtas: dict[str, Any] = {}  # the choices that synthetic GTAs took the place of
        self.data.read.connect(self._follow_reading)
        self.data.changed.connect(self._follow_choices)
        self.parameters.changed.connect(self._follow_choices)

    def open_page(self, page: int | None = None) -> None:
        """Bring the dialog up, on this page or the one that it was left on."""
        raise NotImplementedError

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

    @property
    def synthetic(self) -> bool:
        """Whether the GTAs on the first page are those that “Make synthetic GTAs” drew."""
        layer = self.data.movements.choice.layer
        return layer is not None and layer.customProperty(NAME) == _SYNTHETIC

    def description(self) -> str:
        """One line on the data in use."""
        self.data.guess_layers()
        self.data.refresh()
        names = [box.choice.name for box in (self.data.movements, self.data.farms)]
        if not self.data.chosen:
            return self.data.obstacle()
        # What is wrong only between the second page's dates is no concern of other windows.
        problem = self.data.problem.text() if self.data.reading.records is None else ""
        state = problem or self.data.line.text()
        return f"{', '.join(filter(None, names))}. {state}"

    def caution(self) -> str:
        """What makes the first page's tables other than the whole, real ones, if anything does."""
        lines = []
        if self.synthetic:
            lines.append(tr("The GTAs in use are synthetic: none of them happened."))
        for box in (self.data.movements, self.data.farms):
            if box.choice.selected_only.isChecked():
                line = tr("Only the selected features of “{layer}” are read.")
                lines.append(line.format(layer=box.choice.name))
        return " ".join(lines)

    def use_synthetic(self, layer: QgsVectorLayer, dates: Mapping[str, Any]) -> None:
        """Simulate on these GTAs and dates, until `use_real`."""
        if not self.synthetic:
            earlier = {name: self.parameters.fields[name].value() for name in dates}
            self.real_gtas = {"movements": self.data.movements.choices(), "dates": earlier}
        self.data.movements.choice.use(layer)
        self.parameters.set_values(dates)

    def use_real(self) -> None:
        """Go back to the GTAs and dates that synthetic ones took the place of."""
        real, self.real_gtas = self.real_gtas, {}
        self.data.movements.restore(real.get("movements", {}))
        self.parameters.set_values(real.get("dates", {}))
        self.data.guess_layers()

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

    def _follow_reading(self) -> None:
        self.parameters.period.describe(self.data.reading.records)
        self.parameters.describe(self.data.reading.data, self.data.problem.text())
        self.changed.emit()

    def _follow_choices(self) -> None:
        start, end = self.parameters.start.value(), self.parameters.end.value()
        self.data.set_dates(start, end, self.parameters.fields["extend"].value())
        chosen = self.data.quality.cleaning.values()
        self.parameters.keep_apart(chosen["species"] if chosen["by_species"] else ())
        self.changed.emit()


class Caution(QWidget):
    """Says, in every window, when the tables in use are not the whole, real ones."""

    def __init__(self, pages: TwoPages) -> None:
        super().__init__()
        self._pages = pages
        self.notice, self.button = Notice(), QPushButton(tr("Back to the real GTAs"))
        self.button.setAutoDefault(False)
        self.button.clicked.connect(lambda: pages.use_real())
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.notice, 1)
        row.addWidget(self.button)
        pages.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.notice.tell(self._pages.caution())
        self.button.setVisible(self._pages.synthetic)
        # Showing a widget that has no parent yet would make a window of it.
        if self.parent() is not None or not self.notice.text():
            self.setVisible(bool(self.notice.text()))
