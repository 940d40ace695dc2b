"""A small outbreak whose every figure can be worked out by hand, and a map of its region."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from epigta.core.commands.simulate import simulate
from epigta.core.simulation.settings import Settings
from epigta.ui.layers.municipalities import MunicipalitySource
from tests.support.networks import inputs_of

GTAS = [
    ("2024-03-01", "A", "B", 10, "ENGORDA"),
    ("2024-03-03", "B", "007", 5, "ENGORDA"),
    ("2024-03-03", "B", "007", 2, "LEILAO"),
    ("2024-03-04", "D", "E", 30, "LEILAO"),
]
FARMS = [
    ("A", 100, -54.8, -20.5, "5000011"),
    ("B", 100, -54.2, -20.3, "5000011"),
    ("007", 100, -53.5, -20.6, "5000022"),
    ("D", 100, -53.2, -20.2, "5000022"),
    ("E", 100, -54.5, -20.8, "5000011"),
]
SQUARES = {"West": (500001, (-55, -21, -54, -20)), "East": (500002, (-54, -21, -53, -20))}


def outbreak(gtas=GTAS, farms=FARMS, **changes):
    """A infects B on day 0, and B infects 007 on day 2, in every run of five days."""
    certain = {"model": "farm", "probability": 1, "index_farm": "A", "runs": 4, "seed": 1}
    settings = Settings(**{**certain, "end": "2024-03-05", **changes})
    return simulate(settings, inputs=inputs_of(gtas, farms))


def municipality_layer(crs="EPSG:4674"):
    """Two squares, with six-digit codes in a numeric field."""
    layer = QgsVectorLayer(
        f"Polygon?crs={crs}&field=NM_MUN:string&field=CD_MUN:long", "m", "memory"
    )
    degrees = QgsCoordinateReferenceSystem("EPSG:4674")
    for name, (code, corners) in SQUARES.items():
        square = QgsGeometry.fromRect(QgsRectangle(*corners))
        square.transform(QgsCoordinateTransform(degrees, layer.crs(), QgsProject.instance()))
        feature = QgsFeature(layer.fields())
        feature.setAttributes([name, code])
        feature.setGeometry(square)
        layer.dataProvider().addFeatures([feature])
    return layer


def municipalities(crs="EPSG:4674"):
    """The squares, as read."""
    layer = municipality_layer(crs)
    return MunicipalitySource(layer, "CD_MUN").read()
