"""The choice among a result's maps, and their controls."""

from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGroupBox, QSpinBox, QVBoxLayout, QWidget

from ....core.language import tr
from ....core.progress import Progress
from ....core.trade.measures.catalogue import MEASURES
from ...maps.atlas import Map, maps_among
from ...maps.catalogue import measures_of, network_of
from ...maps.municipal import FLOWS, FlowChoice, flow_plans
from ...maps.network import MEASURES_LAYER, drawable_measures, measures_plans
from ...maps.parts.plan import LayerPlan
from ...widgets.fields import ChecksField, ChoiceField, narrow
from ...widgets.notice import Text
from ..job_queue import JobQueue
from ..open_result import OpenResult
from .municipality_chooser import MunicipalityChooser

TYPING_PAUSE_MS = 400


class MapsTab(QWidget):
    """Choosing a map ticks its layers, and unticks the result's others."""

    switched = pyqtSignal()

    def __init__(self, jobs: JobQueue) -> None:
        super().__init__()
        self._jobs = jobs
        self._shown: OpenResult | None = None
        self.choice = narrow(QComboBox())
        self.choice.activated.connect(self.show_chosen)
        self.measure = narrow(QComboBox())
        self.measure.activated.connect(self._draw_measure)
        self._caption, self._meaning = Text(), Text()
        self.by = ChoiceField({"animals": tr("Animals"), "gtas": tr("GTAs")})
        self.purposes = ChecksField(tr("All"))
        self.most = QSpinBox()
        self.most.setRange(1, 100_000)
        self.most.setSingleStep(25)
        self.most.setValue(FlowChoice.most)
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.setInterval(TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.draw_flows)
        for changed in (self.by.changed, self.purposes.changed, self.most.valueChanged):
            changed.connect(lambda *_: self._pause.start())
        self.municipalities = MunicipalityChooser()
        self._measure_box = _box(tr("Network measure"), {tr("Colour by"): self.measure})
        self._measure_box.layout().addRow(self._meaning)
        flow_rows = {
            tr("Width by"): self.by.widget,
            tr("Purposes"): self.purposes.widget,
            tr("Only the largest"): self.most,
        }
        self._flow_box = _box(tr("Flows"), flow_rows)
        top = QFormLayout()
        top.addRow(tr("Show"), self.choice)
        top.addRow(self._caption)
        column = QVBoxLayout(self)
        column.addLayout(top)
        for box in (self._measure_box, self._flow_box, self.municipalities):
            column.addWidget(box)
        column.addStretch()

    def set_shown(self, shown: OpenResult | None) -> None:
        """List the maps that this result has."""
        self._shown = shown
        self.choice.clear()
        for one in self._maps():
            self.choice.addItem(one.title, one.name)
        self.measure.clear()
        outcome = shown.outcome if shown else None
        if measures := measures_of(outcome):
            for name in drawable_measures(measures):
                self.measure.addItem(tr(MEASURES[name].label), name)
        network = network_of(outcome)
        self.purposes.offer([name for name in network.purposes if name] if network else [])
        self.purposes.set_value([])
        self.by.set_value("animals" if network and network.has_quantities else "gtas")
        self.by.widget.setEnabled(bool(network and network.has_quantities))
        self.most.setValue(FlowChoice.most)
        self._pause.stop()
        self.municipalities.leave_out_results()
        self.municipalities.setEnabled(network is not None)
        self._offer_controls()

    def show_chosen(self) -> None:
        """Draw the chosen map."""
        self.switched.emit()
        self._offer_controls()
        if (shown := self._shown) is not None:
            chosen = self._chosen()
            self._jobs.show_layers(shown, chosen.layers if chosen else shown.first_map)

    def draw_flows(self) -> None:
        """Draw the flows between municipalities again, as the controls now say."""
        self._pause.stop()
        shown = self._shown
        network = network_of(shown.outcome) if shown else None
        if shown is None or network is None or (where := shown.places.municipalities) is None:
            return
        choice = FlowChoice(self.by.value(), tuple(self.purposes.value()), self.most.value())
        self._redraw(shown, lambda _: flow_plans(network, where, choice))

    def _draw_measure(self) -> None:
        shown, name = self._shown, self.measure.currentData()
        if shown and (measures := measures_of(shown.outcome)):
            first = MEASURES_LAYER in shown.first_map
            self._redraw(shown, lambda _: measures_plans(measures, shown.places, first, name))

    def _redraw(self, shown: OpenResult, plan: Callable[[Progress], list[LayerPlan]]) -> None:
        def use(plans: list[LayerPlan]) -> None:
            shown.restock(plans)
            if shown is self._shown:
                self.show_chosen()

        self._jobs.run(tr("Drawing the map"), plan, use)

    def _maps(self) -> list[Map]:
        return maps_among([one for one in self._shown.stock if one.spatial]) if self._shown else []

    def _chosen(self) -> Map | None:
        return next((one for one in self._maps() if one.name == self.choice.currentData()), None)

    def _offer_controls(self) -> None:
        live = self._shown is not None and self._shown.outcome is not None
        chosen = self._chosen()
        names = chosen.layers if chosen else ()
        self._caption.setText(chosen.caption if chosen else "")
        if measure := self.measure.currentData():
            self._meaning.setText(tr(MEASURES[measure].meaning))
        self._flow_box.setVisible(live and FLOWS[0] in names)
        self._measure_box.setVisible(live and MEASURES_LAYER in names)


def _box(title: str, rows: dict[str, QWidget]) -> QGroupBox:
    box = QGroupBox(title)
    form = QFormLayout(box)
    for label, widget in rows.items():
        form.addRow(label, widget)
    return box
