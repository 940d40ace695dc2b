"""A result's layers in the project's layer tree."""

from __future__ import annotations

import uuid
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication

from ...core.progress import Progress
from ...core.text import unused_name
from ..layers.build import NAME, build_layer
from ..maps.parts.backdrop import ALL_FARMS, BORDERS
from ..maps.parts.plan import LayerPlan

# Custom properties, which projects keep.
KEY = "epigta/result"
MAIN = "epigta/main"


def build_layers(plans: Sequence[LayerPlan], progress: Progress) -> list[QgsVectorLayer]:
    """On any thread: the layers of the plans, ready for the main thread to add to a group."""
    total = sum(len(plan.table) + 1 for plan in plans)
    layers, done = [], 0
    for plan in plans:
        rows = len(plan.table) + 1
        layer = build_layer(plan, progress.part(done / total, (done + rows) / total))
        layers.append(handed_over(layer, plan.name, plan.visible))
        done += rows
    return layers


def handed_over(layer: QgsVectorLayer, name: str, main: bool) -> QgsVectorLayer:
    """The layer, marked as part of a result and given to the main thread."""
    layer.setCustomProperty(NAME, name)
    layer.setCustomProperty(MAIN, int(main))
    layer.moveToThread(QCoreApplication.instance().thread())
    return layer


def is_main(layer: QgsVectorLayer) -> bool:
    """Whether a layer is part of its result's first map."""
    return bool(int(layer.customProperty(MAIN, 0)))


def file_of(layer: QgsMapLayer) -> Path | None:
    """The file that a layer is read from, if it is."""
    return Path(layer.source().partition("|")[0]) if layer.providerType() == "ogr" else None


def result_nodes(parent: QgsLayerTreeGroup | None = None) -> Iterator[QgsLayerTreeGroup]:
    """The project's groups that hold a result."""
    for node in (QgsProject.instance().layerTreeRoot() if parent is None else parent).children():
        if isinstance(node, QgsLayerTreeGroup):
            if node.customProperty(KEY):
                yield node
            yield from result_nodes(node)


class Group:
    """Holds only a key, since users delete layers and QGIS copies a group that is dragged."""

    def __init__(self, key: str = "") -> None:
        self.key = key or uuid.uuid4().hex
        self._created = bool(key)

    @property
    def node(self) -> QgsLayerTreeGroup | None:
        """The group in the layer tree, unless it was removed or never had layers."""
        return next((node for node in result_nodes() if node.customProperty(KEY) == self.key), None)

    @property
    def layers(self) -> dict[str, QgsVectorLayer]:
        """The result's layers by their English names, the top one first."""
        return {name: node.layer() for name, node in self._nodes().items()}

    @property
    def closed(self) -> bool:
        """Whether the group was in the project, and has left it."""
        return self._created and self.node is None

    @property
    def file(self) -> Path | None:
        """The GeoPackage that the result was saved in."""
        return next(filter(None, map(file_of, self.layers.values())), None)

    def drawn_layers(self) -> list[QgsVectorLayer]:
        """What the group draws, with any layer that the user has put in it."""
        ticked = (node.layer() for node in self._all_nodes() if node.itemVisibilityChecked())
        return [layer for layer in ticked if layer.isSpatial()]

    def create(self, title: str, layers: Sequence[QgsVectorLayer]) -> None:
        """Put the group at the top of the project, under a name that no other result has."""
        name = unused_name(title, {node.name() for node in result_nodes()})
        node = QgsProject.instance().layerTreeRoot().insertGroup(0, name)
        node.setCustomProperty(KEY, self.key)
        node.setExpanded(False)  # the Layers panel can unfold it only once it holds something
        self._created = True
        self.put(layers)
        self.show_main()

    def put(self, layers: Sequence[QgsVectorLayer]) -> None:
        """Add layers at the top, unticked; or in the place of those with the same names."""
        group, project = self.node, QgsProject.instance()
        if group is None:
            return
        project.addMapLayers(list(layers), False)
        for layer in reversed(layers):
            node = QgsLayerTreeLayer(layer)
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
            old = self._nodes().get(layer.customProperty(NAME))
            if old is None:
                group.insertChildNode(0, node)
            else:
                old.parent().insertChildNode(old.parent().children().index(old), node)
                project.removeMapLayer(old.layerId())

    def remove(self, names: Collection[str]) -> None:
        """Take those of these layers that are there out of the project."""
        ids = [layer.id() for name, layer in self.layers.items() if name in names]
        QgsProject.instance().removeMapLayers(ids)

    def close(self) -> None:
        """Take the result's layers out of the project, and the group too unless it holds others."""
        self.remove(self.layers)
        if (node := self.node) is not None:
            node.removeCustomProperty(KEY)
            if not node.children():
                node.parent().removeChildNode(node)

    def show_main(self) -> None:
        """Tick the layers that the result began with."""
        self.show_only([name for name, layer in self.layers.items() if is_main(layer)])

    def show_only(self, names: Collection[str], farms: bool = True) -> None:
        """Tick these layers and the backdrop, and unfold their legends."""
        ticked = {*names, BORDERS, *([ALL_FARMS] if farms else [])}
        for name, node in self._nodes().items():
            node.setItemVisibilityChecked(name in ticked)
            node.setExpanded(name in ticked)
        self.bring_forward()

    def bring_forward(self) -> None:
        """Untick and fold the other results, which would be drawn with this one."""
        if self.node is not None:
            for node in result_nodes():
                own = node.customProperty(KEY) == self.key
                node.setItemVisibilityChecked(own)
                node.setExpanded(own)

    def _all_nodes(self) -> list[QgsLayerTreeLayer]:
        group = self.node
        return [] if group is None else [n for n in group.findLayers() if n.layer() is not None]

    def _nodes(self) -> dict[str, QgsLayerTreeLayer]:
        # A duplicate has the same name, and QGIS puts it under the original.
        nodes: dict[str, QgsLayerTreeLayer] = {}
        for node in self._all_nodes():
            nodes.setdefault(node.layer().customProperty(NAME), node)
        return {name: node for name, node in nodes.items() if name}
