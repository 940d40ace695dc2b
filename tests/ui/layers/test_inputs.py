from qgis.core import QgsProject, QgsVectorLayer

from epigta.ui.layers.inputs import bring_back, set_aside


def test_only_the_layers_that_were_set_aside_come_back(qgis_app):
    project = QgsProject.instance()
    layers = [QgsVectorLayer("Point", name, "memory") for name in ("farms", "unticked", "roads")]
    project.addMapLayers(layers)
    nodes = [project.layerTreeRoot().findLayer(layer.id()) for layer in layers]
    nodes[1].setItemVisibilityChecked(False)
    set_aside([*layers[:2], None])
    assert [node.isVisible() for node in nodes] == [False, False, True]
    bring_back()
    assert [node.isVisible() for node in nodes] == [True, False, True]
    project.clear()
