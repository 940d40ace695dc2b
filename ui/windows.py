"""The plugin's windows, each made when it is first asked for, and their menu entries."""

from __future__ import annotations

from functools import partial
from typing import Callable

from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QDialog, QMenu

from ..core.errors import InputError, JobError
from ..core.language import tr
from ..core.sample.species import CATTLE, OTHER_SPECIES
from .dialog.main import MainDialog
from .dialog.moved_project import PathKeeper
from .icons import icon
from .lattice.dialog import LatticeDialog
from .questions.catalogue import QUESTIONS
from .questions.respond.window import RespondWindow
from .results import Presenter
from .sample import load_sample
from .widgets.notice import bring_up, message_box


class Windows:
    """One window of each kind, which keeps its choices while it is closed."""

    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._paths = PathKeeper()
        self.presenter = Presenter(iface)
        self._made: dict[type[QDialog], QDialog] = {}

    @property
    def main(self) -> MainDialog:
        """The two pages."""
        if MainDialog not in self._made:
            main = self._window(MainDialog, self._iface, self.presenter)
            main.data.sample_button.clicked.connect(lambda: self.load_sample())
        return self._made[MainDialog]

    def add_entries(self, menu: QMenu) -> None:
        """Add all that follows simulating and responding."""

        def add(to: QMenu, picture: str, title: str, act: Callable[[], object]) -> None:
            to.addAction(icon(picture), title).triggered.connect(lambda: act())

        add(menu, "compare", tr("Compare scenarios") + "…", self._compare)
        menu.addSeparator()
        analysis = menu.addMenu(icon("network"), tr("Analysis"))
        for question in QUESTIONS:
            add(analysis, question.icon, tr(question.title) + "…", partial(self._ask, question))
        lattices = menu.addMenu(icon("lattice"), tr("Lattice models"))
        for tab, title in enumerate((tr("Coupled lattices"), tr("SEIR with isolation"))):
            add(lattices, "lattice", title + "…", partial(self._lattices, tab))
        menu.addSeparator()
        add(menu, "sample", tr("Load sample"), self.load_sample)
        add(menu, "sample", tr("Load sample with three species"), partial(self.load_sample, True))
        add(menu, "panel", tr("Results panel"), self.presenter.show_panel)
        add(menu, "open", tr("Open saved results") + "…", self.presenter.open_saved)

    def simulate(self) -> None:
        """Show the two pages."""
        self.main.open_page()

    def respond(self) -> None:
        """Show the window for an outbreak under way."""
        self._ask(RespondWindow)

    def load_sample(self, species: bool = False) -> None:
        """Add the sample to the project, and open the first page on it."""
        try:
            sample = load_sample(species)
        except (InputError, JobError) as error:
            message_box(str(error), self._iface.mainWindow()).show()
            return
        canvas = self._iface.mapCanvas()
        region = sample.municipalities
        canvas.zoomToFeatureExtent(
            canvas.mapSettings().layerExtentToOutputExtent(region, region.extent())
        )
        chosen = [CATTLE, *OTHER_SPECIES] if species else []
        self.main.start_on(sample.movements, sample.farms, chosen)

    def shut(self) -> None:
        """Stop every window's job, and delete the windows."""
        for window in reversed(self._made.values()):  # the main dialog last: others use it
            window.shut()
            window.deleteLater()
        self._made.clear()
        self.presenter.close()
        self._paths.close()

    def _compare(self) -> None:
        bring_up(self.main.scenarios)

    def _ask(self, question: type[QDialog]) -> None:
        bring_up(self._window(question, self._iface, self.main, self.presenter))

    def _lattices(self, tab: int) -> None:
        window = self._window(LatticeDialog, self.presenter, self._iface.mainWindow())
        window.tabs.setCurrentIndex(tab)
        bring_up(window)

    def _window(self, kind: type[QDialog], *arguments: object) -> QDialog:
        if kind not in self._made:
            self._made[kind] = kind(*arguments)
        return self._made[kind]
