"""The choice of the layer of municipalities, and of its code field."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox

from ....core.language import tr
from ...layers.build import NAME
from ...layers.municipalities import MunicipalitySource, code_field_of
from ...widgets.fields import narrow
from ...widgets.notice import Text


class MunicipalityChooser(QGroupBox):
    """Guesses both from the project until the user chooses."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(tr("Municipalities"))
        self._by_user = False
        self.layer = narrow(QgsMapLayerComboBox())
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.layer.setAllowEmptyLayer(True)
        self.layer.setLayer(None)
        self.field = narrow(QgsFieldComboBox())
        self.layer.layerChanged.connect(self._list_fields)
        self.layer.activated.connect(self._announce)
        self.field.activated.connect(self._announce)
        QgsProject.instance().layersWillBeRemoved.connect(self._forget)
        form = QFormLayout(self)
        form.addRow(tr("Layer"), self.layer)
        form.addRow(tr("IBGE code"), self.field)
        purpose = tr("For the maps by municipality, and to draw farms that have only a geocode.")
        form.addRow(Text(purpose))

    def choose(self, layer: QgsVectorLayer | None, field: str = "") -> None:
        """Choose as the user would."""
        self.layer.setLayer(layer)
        if field:
            self.field.setField(field)
        self._announce()

    def source(self) -> MunicipalitySource | None:
        """What to read, if anything."""
        if not self._by_user and self.layer.currentLayer() is None:
            layers = (self.layer.layer(row) for row in range(self.layer.count()))
            likely = (one for one in layers if one is not None and not one.customProperty(NAME))
            self.layer.setLayer(next((one for one in likely if code_field_of(one)), None))
        layer, field = self.layer.currentLayer(), self.field.currentField()
        return MunicipalitySource(layer, field) if layer is not None and field else None

    def leave_out_results(self) -> None:
        """Do not offer the polygons that results are drawn with."""
        layers = QgsProject.instance().mapLayers().values()
        self.layer.setExceptedLayerList([layer for layer in layers if layer.customProperty(NAME)])

    def _list_fields(self, layer: QgsVectorLayer | None) -> None:
        self.field.setLayer(layer)
        if layer is not None:
            self.field.setField(code_field_of(layer) or "")

    def _announce(self) -> None:
        self._by_user = True
        self.chosen.emit()

    def _forget(self, ids: list[str]) -> None:
        """The list would slide to the next layer, whatever that is."""
        layer = self.layer.currentLayer()
        if layer is not None and layer.id() in ids:
            self.layer.setLayer(None)
            self._by_user = False
