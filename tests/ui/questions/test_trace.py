import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import QDate, QPoint, Qt
from qgis.PyQt.QtTest import QTest

from epigta.ui.questions.trace import TraceQuestion
from tests.ui.tables import gta_layer

B, BETWEEN_FARMS = (-54.5, -20.4), (-54.55, -20.25)


@pytest.fixture
def canvas(asker):
    """The farms, drawn in another CRS than their own."""
    asker.load()
    canvas = asker.main.iface.mapCanvas()
    earlier = canvas.mapSettings().destinationCrs()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:31981"))
    canvas.setLayers([asker.farms])
    canvas.setExtent(QgsRectangle(740_000, 7_730_000, 790_000, 7_770_000))
    yield canvas
    canvas.setDestinationCrs(earlier)


def click(asker, canvas, place):
    point = canvas.mapSettings().layerToMapCoordinates(asker.farms, QgsPointXY(*place))
    pixel = canvas.getCoordinateTransform().transform(point)
    spot = QPoint(round(pixel.x()) + 2, round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=spot)
    asker.wait()
    return asker.main.presenter.current


def contacts(shown):
    return shown.outcome.contacts[["id", "direction"]].to_numpy().tolist()


def test_a_click_traces_the_farm_and_the_window_stays_for_other_dates(asker, canvas):
    window = asker.open(TraceQuestion)
    assert window.form.fields["end"].line.placeholderText() == "05/03/2024"
    assert contacts(click(asker, canvas, B)) == [["A", "in"], ["C", "out"]]
    assert (window.isVisible(), window.farm.value()) == (True, "B")
    assert contacts(asker.run(window, start="2024-03-02")) == [["C", "out"]]


def test_a_farm_can_be_clicked_in_a_result_and_the_nearest_is_taken(asker, canvas):
    window = asker.open(TraceQuestion)
    layers = asker.run(window, farm="A").layers.values()
    canvas.setLayers([layer for layer in layers if layer.isSpatial()])
    canvas.zoomByFactor(1800 / canvas.mapUnitsPerPixel())  # A and C are then within reach too
    assert click(asker, canvas, B).outcome.settings.farm == "B"


def test_a_click_that_finds_no_farm_says_why(asker, canvas):
    window = asker.open(TraceQuestion)
    assert click(asker, canvas, BETWEEN_FARMS) is None
    assert "no farm there" in window.row.message
    canvas.setLayers([])
    assert click(asker, canvas, B) is None
    assert "The map shows no farms" in window.row.message


def test_the_tool_gives_way_to_others_and_hands_the_map_back_on_closing(asker, canvas):
    pan = QgsMapToolPan(canvas)
    canvas.setMapTool(pan)
    window = asker.open(TraceQuestion)
    assert (canvas.mapTool(), window.farm.finder.picking.isChecked()) == (
        window.farm.finder.tool,
        True,
    )
    canvas.setMapTool(pan)
    assert not window.farm.finder.picking.isChecked()
    window.farm.finder.picking.trigger()
    assert canvas.mapTool() is window.farm.finder.tool
    window.close()
    assert canvas.mapTool() is pan
    canvas.unsetMapTool(pan)


def test_codes_can_be_typed_one_after_another_without_the_mouse(asker, canvas):
    window = asker.open(TraceQuestion)
    for code in "BC":
        QTest.keyClick(window.focusWidget(), Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClicks(window.focusWidget(), code)
        assert window.farm.value() == code
        QTest.keyClick(window.focusWidget(), Qt.Key.Key_Return)
        asker.wait()
        assert asker.main.presenter.current.outcome.settings.farm == code


def test_cleaning_that_drops_gtas_for_a_simulation_loses_no_contact(asker):
    asker.load(
        gta_layer([(QDate(2024, 3, 1), "", "A", "B", 500), (QDate(2024, 3, 2), "", "B", "Z", 1)])
    )
    asker.main.data.quality.cleaning.original.click()
    assert contacts(asker.run(asker.open(TraceQuestion), farm="B")) == [["A", "in"], ["Z", "out"]]
