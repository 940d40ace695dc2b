"""A result's layers in the project's layer tree."""

from __future__ import annotations

import uuid
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer

from ...core.text import unused_name
from ..layers.build import NAME

# Custom properties, which projects keep.
KEY = "epigta/result"
QUESTION = "epigta/question"
KEPT = "epigta/kept"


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

    @property
    def question(self) -> str:
        """What was asked. It is blank for a result that was opened from a file, or is 1.0.0's."""
        return "" if (node := self.node) is None else str(node.customProperty(QUESTION, ""))

    @property
    def kept(self) -> bool:
        """Whether asking its question again leaves it in the project."""
        node = self.node
        return node is None or not self.question or bool(int(node.customProperty(KEPT, 0)))

    def keep(self, kept: bool = True) -> None:
        """Keep it when its question is asked again, or let it be replaced."""
        if (node := self.node) is not None:
            node.setCustomProperty(KEPT, int(kept))

    def drawn_layers(self) -> list[QgsVectorLayer]:
        """What the group draws, with any layer that the user has put in it."""
        ticked = (node.layer() for node in self._all_nodes() if node.itemVisibilityChecked())
        return [layer for layer in ticked if layer.isSpatial()]

    def create(self, title: str, question: str) -> None:
        """Put the empty group at the top of the project, under a name that no other result has."""
        name = unused_name(title, {node.name() for node in result_nodes()})
        node = QgsProject.instance().layerTreeRoot().insertGroup(0, name)
        node.setCustomProperty(KEY, self.key)
        node.setCustomProperty(QUESTION, question)
        node.setExpanded(False)  # the Layers panel can unfold it only once it holds something
        self._created = True

    def put(self, layers: Sequence[QgsVectorLayer], order: Sequence[str]) -> None:
        """Add layers unticked, each above those that follow it in `order`, in place of its like."""
        group, project = self.node, QgsProject.instance()
        if group is None:
            return
        project.addMapLayers(list(layers), False)
        for layer in reversed(layers):
            node = QgsLayerTreeLayer(layer)
            node.setItemVisibilityChecked(False)
            node.setExpanded(False)
            name, nodes = layer.customProperty(NAME), self._nodes()
            under = next((nodes[it] for it in order[order.index(name) :] if it in nodes), None)
            if under is None:
                group.addChildNode(node)
            else:
                under.parent().insertChildNode(under.parent().children().index(under), node)
            if name in nodes:
                project.removeMapLayer(nodes[name].layerId())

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

    def show_only(self, names: Collection[str]) -> None:
        """Tick these layers, and unfold their legends."""
        for name, node in self._nodes().items():
            node.setItemVisibilityChecked(name in names)
            node.setExpanded(name in names)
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
