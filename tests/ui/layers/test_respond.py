import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsPointXY, QgsProject

from epigta.core.geography import distance_km
from epigta.ui.layers.build import geometry_of
from epigta.ui.maps.parts.circles import areas
from epigta.ui.results.printing.extent import extent_of
from tests.support.situations import FARMS, MARKUP, situation_by_rule, situation_with_forecast
from tests.ui.layers.pictures import evaluated, labels, layers_of, legend, rows

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_the_foci_are_named_and_the_areas_have_their_radii():
    layers = layers_of(situation_by_rule())
    assert labels(layers["foci"]) == ["Boa Vista\nBonito", "Vizinha\nBonito"]
    names = ["Perifocal area (3 km)", "Surveillance area (10 km)", "Protection area (25 km)"]
    assert legend(layers["areas"]) == labels(layers["areas"]) == names


def test_each_farm_stands_in_the_area_that_the_table_gives_it():
    situation = situation_by_rule()
    polygons = {it["area"]: it.geometry() for it in layers_of(situation)["areas"].getFeatures()}
    drawn = {
        code: area
        for code, *_, x, y in FARMS
        for area, polygon in polygons.items()
        if polygon.contains(QgsPointXY(x, y))
    }
    listed = situation.areas.set_index("id")["area"].replace("focus", "perifocal")
    assert drawn == listed.to_dict()
    assert [len(polygon.asMultiPolygon()) for polygon in polygons.values()] == [2, 1, 1]


@pytest.mark.parametrize("latitude", [4, -21, 54.7])
def test_merged_areas_are_true_on_the_ground(latitude):
    rng = np.random.default_rng(1)
    x, y = rng.uniform(-56, -55.3, 40), latitude + rng.uniform(0, 0.7, 40)
    radii, shapes = [3, 10, 25], areas(x, y, [3, 10, 25])
    polygons = [geometry_of(wkb) for wkb in shapes.wkb]
    assert all(polygon.isGeosValid() for polygon in polygons)
    places = np.column_stack(
        [rng.uniform(-56.5, -54.8, 2000), latitude + rng.uniform(-0.3, 1, 2000)]
    )
    km = distance_km(places[:, :1], places[:, 1:], x, y).min(axis=1)
    for place, apart in zip(places, km):
        if np.abs(apart - radii).min() > 0.02:
            inside = [polygon.contains(QgsPointXY(*place)) for polygon in polygons]
            assert inside == [ring == np.searchsorted(radii, apart) for ring in range(3)]


def test_one_area_measures_what_its_circle_does():
    measure = QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    polygon = geometry_of(areas([-56, -56], [-21, -21], [25]).wkb[0])
    assert measure.measureArea(polygon) / 1e6 == pytest.approx(np.pi * 25**2, rel=1e-3)


def test_the_map_opens_on_the_areas_and_not_on_a_far_contact():
    layers = layers_of(situation_by_rule())
    extent = QgsGeometry.fromRect(extent_of(layers.values()))
    assert extent.contains(QgsGeometry.fromRect(layers["areas"].extent()))
    assert not extent.contains(QgsPointXY(-54.8, -22.2))
    assert extent_of(layers.values(), whole=True).contains(QgsPointXY(-54.8, -22.2))


def test_contacts_and_their_gtas_are_told_apart_by_direction_and_steps():
    layers = layers_of(situation_by_rule())
    assert rows(layers["contacts"], "id", "contact") == [
        ("04", "out"),
        ("05", "in"),
        ("03", "out_2"),
    ]
    assert rows(layers["contact_gtas"], "origin_name", "destination_name", "quantity")[0] == (
        "Boa Vista",
        "Longe",
        10,
    )


def test_visits_are_numbered_from_afar_and_named_close_up():
    layer = layers_of(situation_with_forecast())["visits"]
    assert labels(layer) == ["1", "2", "3", "4"]
    assert labels(layer, 20_000) == ["1. Longe", f"2. {MARKUP}", "3. Ipê", "4. 05"]


def test_expected_foci_leave_out_only_the_least_chances_and_say_so():
    layer = layers_of(situation_with_forecast())["expected_foci"]
    assert rows(layer, "id", "confirmed") == [("02", 0.5), ("04", 0.6)]
    assert layer.name() == "Chance of becoming a focus by 30/05/2025, from 0.1%"


def test_foci_without_a_place_have_no_areas_and_nothing_fails():
    farms = [(*farm[:4], None, None) if farm[0] in ("01", "06") else farm for farm in FARMS]
    assert list(layers_of(situation_by_rule(farms)))[-2:] == ["contact_gtas", "all_farms"]


def test_a_map_tip_names_the_farm_and_keeps_its_name_as_text():
    layer = layers_of(situation_with_forecast())["expected_foci"]
    QgsProject.instance().addMapLayer(layer)
    tip = next(evaluated(layer, layer.mapTipTemplate()))
    name = "&lt;b>[% 6 * 7 %]&lt;/b> &amp; $1^$"
    assert tip.startswith(f"<b>{name} (02), Bonito</b><br>")
    assert ": 50%<br>" in tip
    QgsProject.instance().removeMapLayer(layer)


def test_every_field_has_a_readable_header_of_its_own_and_every_tip_works():
    for name, layer in layers_of(situation_with_forecast()).items():
        aliases = [field.alias() for field in layer.fields()]
        assert "" not in aliases, (name, layer.fields().names())
        assert len(set(aliases)) == len(aliases)
        assert "[% replace" not in next(evaluated(layer, layer.mapTipTemplate()))
