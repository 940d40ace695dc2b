"""The choice among a result's maps, and their controls."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QGroupBox, QSpinBox, QVBoxLayout, QWidget

from ....core.language import tr, tr_later
from ....core.trade.measures.catalogue import MEASURES
from ...layers.styles import apply_style
from ...maps.catalogue import measures_of, network_of
from ...maps.municipal import DENSITY, FLOWS, RISK, FlowChoice, flow_plans
from ...maps.network import COMPONENTS, GTA_FLOWS, MEASURES_LAYER, drawable_measures, measure_look
from ...maps.source import FINDINGS, INSPECTIONS
from ...widgets.fields import ChecksField, ChoiceField, narrow
from ...widgets.notice import Text
from ..group import build_layers
from ..open_result import OpenResult
from .job_queue import JobQueue
from .municipality_chooser import MunicipalityChooser

# Each map's layers, and whether the grey farms go under them.
_MAPS = {
    tr_later("Farms to inspect next"): ((INSPECTIONS, FINDINGS), True),
    tr_later("A network measure"): ((MEASURES_LAYER,), False),
    tr_later("Movements between farms"): ((GTA_FLOWS,), True),
    tr_later("Highlighted components"): (COMPONENTS, True),
    tr_later("Flows between municipalities"): (FLOWS, False),
    tr_later("Risk by municipality"): ((RISK,), False),
    tr_later("Farms per km²"): ((DENSITY,), False),
}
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
        self.measure.activated.connect(self._restyle)
        self._meaning = Text()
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
        column = QVBoxLayout(self)
        column.addLayout(top)
        for box in (self._measure_box, self._flow_box, self.municipalities):
            column.addWidget(box)
        column.addStretch()

    def set_shown(self, shown: OpenResult | None) -> None:
        """List the maps that this result has."""
        self._shown = shown
        layers = shown.layers if shown else {}
        self.choice.clear()
        self.choice.addItem(tr("The main result"), "")
        for label, (names, _) in _MAPS.items():
            if names[0] in layers and layers[names[0]].isSpatial():
                self.choice.addItem(tr(label), label)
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
        if self._shown and self.choice.currentData():
            self._shown.group.show_only(*_MAPS[self.choice.currentData()])
        elif self._shown:
            self._shown.group.show_main()

    def draw_flows(self) -> None:
        """Draw the flows between municipalities again, as the controls now say."""
        self._pause.stop()
        shown = self._shown
        network = network_of(shown.outcome) if shown else None
        if shown is None or network is None or (where := shown.places.municipalities) is None:
            return
        choice = FlowChoice(self.by.value(), tuple(self.purposes.value()), self.most.value())

        def put(layers: list[QgsVectorLayer]) -> None:
            shown.group.put(layers)
            if shown is self._shown:
                self.show_chosen()

        self._jobs.run(
            tr("Drawing the flows"),
            lambda progress: build_layers(flow_plans(network, where, choice), progress),
            put,
        )

    def _offer_controls(self) -> None:
        live = self._shown is not None and self._shown.outcome is not None
        names = _MAPS.get(self.choice.currentData(), ((),))[0]
        if measure := self.measure.currentData():
            self._meaning.setText(tr(MEASURES[measure].meaning))
        self._flow_box.setVisible(live and names == FLOWS)
        self._measure_box.setVisible(self.measure.count() > 0 and names in ((), (MEASURES_LAYER,)))

    def _restyle(self) -> None:
        shown = self._shown
        measures = measures_of(shown.outcome) if shown else None
        if shown and measures and (layer := shown.layers.get(MEASURES_LAYER)) is not None:
            title, style = measure_look(measures, self.measure.currentData())
            apply_style(layer, style)
            layer.setName(title)
            layer.triggerRepaint()
            self.choice.setCurrentIndex(1)
            self.show_chosen()


def _box(title: str, rows: dict[str, QWidget]) -> QGroupBox:
    box = QGroupBox(title)
    form = QFormLayout(box)
    for label, widget in rows.items():
        form.addRow(label, widget)
    return box
