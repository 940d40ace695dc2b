"""A page of the dialog for each lattice model."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from qgis.core import QgsApplication, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import QFileDialog, QPushButton, QToolButton

from ...core.commands.lattice_coupled import lattice_coupled
from ...core.commands.lattice_seirq import lattice_seirq
from ...core.errors import InputError
from ...core.intake.table import Inputs
from ...core.language import tr
from ...core.lattice.films import coupled_film, seirq_film
from ...core.lattice.parameter_file import read_parameters
from ...core.lattice.points import at_points, check_count, locate
from ...core.lattice.seirq import STATES
from ...core.lattice.settings import CoupledSettings, SeirqSettings
from ...core.outcome import Outcome
from ...core.parallel.settings import Execution
from ...core.progress import Progress
from ..dialog.job_window import scrolled, seed_field
from ..reading.layer_source import LayerSource
from ..widgets.fields import Field, TextField, narrow
from ..widgets.notice import Text
from ..widgets.progress_row import ProgressRow
from ..widgets.settings_form import SettingsForm
from .live_view import MOST_PICTURES, Film

Work = Callable[[Progress], Outcome]


def _form(model: type[Execution], fields: dict[str, Field]) -> SettingsForm:
    """The model's own settings come before those that every job has."""
    common = Execution.describe()
    own = [name for name in model.describe() if name not in (*common, "parameters")]
    return SettingsForm(model, [*own, *common], {**fields, "seed": seed_field()}, explained=True)


class SeirqPage:
    """SEIR with isolation. The parameter file fills the form, so its values are in sight."""

    def __init__(self, row: ProgressRow) -> None:
        self._row = row
        self.title = tr("SEIR with isolation")
        self.form = _form(SeirqSettings, {})
        self.file_button = QPushButton(tr("Fill in from a parameter file…"))
        self.file_button.setAutoDefault(False)
        self.file_button.clicked.connect(self._choose_file)
        self.form.grid.addWidget(self.file_button, self.form.grid.rowCount(), 1, 1, 3)
        about = tr(
            "How far does isolating the infected flatten an epidemic? Each site of the lattice is "
            "one individual, who meets four neighbours."
        )
        self.widget = scrolled(Text(about), self.form)

    def work(self, out: str | None, watch: Callable[[Film], object]) -> Work:
        """The job as the form now has it. It hands `watch` a run to show."""
        settings = SeirqSettings(**self.form.values()).seeded()
        keys = {state: tr(label) for state, label in STATES.items()}

        def run(progress: Progress) -> Outcome:
            watch(Film(seirq_film(settings), settings.sites, {0: ""}, keys))
            return lattice_seirq(settings, out=out, progress=progress)

        return run

    def _choose_file(self) -> None:
        path, _ = QFileDialog.getOpenFileName(self.widget, tr("Parameter file"))
        if path:
            with self._row.reporting():
                self.form.set_values(read_parameters(path, SeirqSettings.describe()))
                self._row.tell(tr("Ten settings were read from the file."), problem=False)


class PointLayerField(Field):
    """A point layer of the project, by its id, or none."""

    def __init__(self) -> None:
        super().__init__()
        self.widget = narrow(QgsMapLayerComboBox())
        self.widget.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.widget.setAllowEmptyLayer(True, tr("None: on a line"))
        self._chosen: str | None = None
        self.setParent(self.widget)  # so that it stops listening to the project when the box goes
        self.widget.activated.connect(self._pick)
        # Left alone, the box would move on to whichever layer comes next.
        QgsProject.instance().layersRemoved.connect(self._keep_to_choice)

    def value(self) -> Any:
        return self._chosen

    def set_value(self, value: Any) -> None:
        layer = QgsProject.instance().mapLayer(value or "")
        self._chosen = None if layer is None else value
        self.widget.setLayer(layer)
        self.changed.emit()

    def _pick(self) -> None:
        layer = self.widget.currentLayer()
        self.set_value(None if layer is None else layer.id())

    def _keep_to_choice(self) -> None:
        self.set_value(self._chosen)


class CoupledPage:
    """Coupled lattices, on a line or at the features of a point layer."""

    def __init__(self, row: ProgressRow) -> None:
        self._row = row
        self.title = tr("Coupled lattices")
        self.points, self.first = PointLayerField(), TextField()
        self.take_button = QToolButton()
        self.take_button.setIcon(QgsApplication.getThemeIcon("/mActionSelectRectangle.svg"))
        self.take_button.setToolTip(tr("Take the point selected on the map"))
        self.take_button.clicked.connect(self._take_selection)
        self.first.add_button(self.take_button)
        fields = {"points": self.points, "index_lattice": self.first}
        self.form = _form(CoupledSettings, fields)
        self.points.changed.connect(self._follow_points)
        about = tr(
            "How early must quarantine come? Each lattice is a plantation or a herd, and swaps "
            "individuals with the others until it is cut off."
        )
        self.widget = scrolled(Text(about), self.form)

    def work(self, out: str | None, watch: Callable[[Film], object]) -> Work:
        """The job as the form now has it. It hands `watch` a run to show."""
        layer = self.points.widget.currentLayer()
        source = None if layer is None else LayerSource(layer)
        settings = CoupledSettings(**{**self.form.values(), "points": None}).seeded()
        keys = {**{state: tr(STATES[state]) for state in "SIR"}, "Q": tr("Quarantine")}

        def run(progress: Progress) -> Outcome:
            inputs = Inputs((), source.read(progress.part(0, 0))) if source else None
            places = locate(settings, inputs)
            nearest = np.argsort(places.from_index(), kind="stable")[:MOST_PICTURES]
            captions = {lattice: places.names[lattice] for lattice in nearest}
            sites = len(places) * settings.size**2
            watch(Film(coupled_film(settings, places), sites, captions, keys))
            return lattice_coupled(settings, out=out, progress=progress, inputs=inputs)

        return run

    def _follow_points(self) -> None:
        reasons = {"lattices": tr("There is one lattice at each point.")}
        self.form.set_disabled(reasons if self.points.value() else {})

    def _take_selection(self) -> None:
        layer = self.points.widget.currentLayer()
        with self._row.reporting():
            if layer is None or layer.selectedFeatureCount() != 1:
                raise InputError(tr("Choose a layer of points, and select one of them on the map."))
            check_count(layer.name(), layer.featureCount())
            places = at_points(LayerSource(layer).read(Progress()))
            selected = LayerSource(layer, selected_only=True).read(Progress())
            self.first.set_value(dict(zip(places.rows, places.names)).get(selected.row_numbers[0]))
