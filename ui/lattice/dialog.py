"""One dialog for both lattice models."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QTabWidget, QWidget

from ...core.language import tr, tr_later
from ...core.outcome import Outcome
from ..dialog.job_window import JobWindow, whole_path
from ..results import Presenter
from .live_view import LiveView
from .pages import CoupledPage, SeirqPage


class LatticeDialog(JobWindow):
    """A tab for each model, beside the live view."""

    title = tr_later("Lattice models")
    icon = "lattice"

    _film_made = pyqtSignal(object)  # sent from the job's thread

    def __init__(self, presenter: Presenter, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._presenter = presenter
        self.coupled, self.seirq = CoupledPage(self.row), SeirqPage(self.row)
        self._pages: tuple[CoupledPage | SeirqPage, ...] = (self.coupled, self.seirq)
        self.tabs, self.view = QTabWidget(), LiveView()
        for page in self._pages:
            self.tabs.addTab(page.widget, page.title)
        halves = QHBoxLayout()
        halves.setSpacing(12)
        halves.addWidget(self.tabs, 5)
        halves.addWidget(self.view, 2)
        self.body.addLayout(halves)
        self._film_made.connect(self.view.play)
        self.tabs.currentChanged.connect(self.view.clear)
        self.tabs.currentChanged.connect(lambda: self.row.tell(""))
        self.row.cancel_button.clicked.connect(self.view.stop)
        self.rejected.connect(self.view.stop)
        self.keep(coupled=self.coupled.form, seirq=self.seirq.form)
        self.resize(1280, 670)

    def start(self) -> None:
        page = self._pages[self.tabs.currentIndex()]
        work = page.work(whole_path(self.folder.value()), self._film_made.emit)
        self.view.clear()
        self.row.run(page.title, work, self._show)

    def _show(self, outcome: Outcome) -> None:
        self._presenter.show(outcome)
        self.row.tell(tr("Done. The charts and tables are in the results panel."), problem=False)
