import pytest
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from tests.ui.tables import gta_layer, memory_layer

FARMS = [
    ("A", "São João", "Bonito", 10, "POINT(-54.6 -20.4)"),
    ("B", "São João", "Jardim", 10, "POINT(-54.5 -20.4)"),
    ("C", "Três Irmãos", "Jardim", 10, "POINT(-54.4 -20.3)"),
    ("JO", "Ipê", "Bonito", 10, "POINT(-54.3 -20.2)"),
]


@pytest.fixture
def field(user):
    """The index farms, on the second page."""
    fields = "codigo:string nome:string municipio:string rebanho:integer"
    user.open_with(gta_layer(), memory_layer("farms", fields, FARMS, "Point"))
    user.main.open_page(1)
    user.main.parameters.index.way.set_value("codes")
    return user.main.parameters.index.named


def listed(field):
    matches = field.finder.matches
    return [matches.item(row).text() for row in range(matches.rowCount())]


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ("TRES irm", ["Três Irmãos (C), Jardim"]),
        ("joao jard", ["São João (B), Jardim"]),
        ("JO", ["Ipê (JO), Bonito", "São João (A), Bonito", "São João (B), Jardim"]),
        ("pequi", ["No farm has this name or code."]),
    ],
)
def test_a_farm_is_found_by_part_of_its_name_its_municipality_or_its_code(field, typed, found):
    QTest.keyClicks(field.finder.line, typed)
    assert listed(field) == found


def test_enter_takes_the_farm_and_does_not_run(user, field):
    QTest.keyClicks(field.finder.line, "irmaos")
    QTest.keyClick(field.finder.line, Qt.Key.Key_Return)
    assert (field.value(), field.labels.stringList()) == (["C"], ["Três Irmãos (C), Jardim"])
    assert not user.main.row.busy


def test_a_pasted_column_of_codes_is_taken_and_an_unknown_one_is_marked(field):
    field.finder.line.insert("B\r\n007\r\n")
    QTest.keyClick(field.finder.line, Qt.Key.Key_Return)
    assert field.labels.stringList() == ["São João (B), Jardim", "007 (not in the data)"]
    field.list.setCurrentIndex(field.labels.index(1))
    field.removing.trigger()
    assert field.value() == ["B"]


def test_the_dialog_steps_aside_for_a_click_on_the_map(user, field):
    canvas = user.main.iface.mapCanvas()
    canvas.setLayers([user.main.data.farms.choice.layer])
    canvas.setExtent(QgsRectangle(-54.7, -20.5, -54.2, -20.1))
    field.finder.picking.trigger()
    assert not user.main.isVisible()
    pixel = canvas.getCoordinateTransform().transform(-54.4, -20.3)
    spot = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    assert (field.value(), user.main.isVisible()) == (["C"], True)
