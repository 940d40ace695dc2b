import datetime

import numpy as np
import pandas as pd
import pytest
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate

from epigta.core.errors import Cancelled
from epigta.core.geography import distance_km
from epigta.core.progress import Progress
from epigta.ui.layers.build import CHUNK, build_layer, geometry_of
from epigta.ui.maps.parts.circles import circles
from epigta.ui.maps.parts.plan import LayerPlan
from epigta.ui.maps.parts.shapes import lines, points
from tests.ui.layers.pictures import rows


def test_numpy_numbers_dates_blanks_and_codes_reach_the_layer_unchanged():
    table = pd.DataFrame(
        {
            "id": ["007", "x" * 400],
            "count": np.array([2**40, 0]),
            "share": np.array([0.25, np.nan], np.float32),
            "date": [datetime.date(2018, 11, 4), None],
            "moment": pd.to_datetime(["2024-03-01", None]),
            "flag": [True, False],
        }
    )
    layer = build_layer(LayerPlan("t", "T", table))
    assert rows(layer, *table.columns) == [
        ("007", 2**40, 0.25, QDate(2018, 11, 4), QDate(2024, 3, 1), True),
        ("x" * 400, 0, NULL, NULL, NULL, False),
    ]


@pytest.mark.parametrize("name", ["a&field=b", "ratio:double", "100% (ação)", "a#b?c", "a%20b+c"])
def test_a_column_named_by_the_user_stays_one_column_of_that_name(name):
    layer = build_layer(LayerPlan("t", "T", pd.DataFrame({name: [3]})))
    assert layer.fields().names() == [name]
    assert rows(layer, name) == [(3,)]


def test_each_row_keeps_its_own_point_across_chunks():
    x = np.linspace(-60, -50, 2 * CHUNK + 1)
    layer = build_layer(LayerPlan("t", "T", pd.DataFrame({"x": x}), points(x, x / 3)))
    drawn = [(feature["x"], feature.geometry().asPoint().x()) for feature in layer.getFeatures()]
    assert drawn == list(zip(x, x))


def test_building_stops_when_cancelled():
    with pytest.raises(Cancelled):
        build_layer(LayerPlan("t", "T", pd.DataFrame({"x": [1]})), Progress(None, lambda: True))


def test_a_line_runs_from_origin_to_destination_and_beside_its_opposite():
    there, back = (geometry_of(wkb) for wkb in lines([0, 1], [0, 1], [1, 0], [1, 0]).wkb)
    assert [tuple(there.asPolyline()[end]) for end in (0, -1)] == [(0, 0), (1, 1)]
    assert there.centroid().distance(back.centroid()) > 0.05


def test_a_line_without_length_or_without_an_end_has_no_geometry():
    assert lines([1, np.nan], [1, np.nan], [1, 2], [1, 2]).wkb == [b"", b""]


@pytest.mark.parametrize("latitude", [4, -20, -33])
def test_a_zone_of_three_kilometres_is_so_on_the_ground_in_every_direction(latitude):
    zone = geometry_of(circles([-54], [latitude], 3).wkb[0])
    x, y = np.array([tuple(point) for point in zone.asMultiPolygon()[0][0]]).T
    assert zone.isGeosValid()
    assert distance_km(-54, latitude, x, y) == pytest.approx(3, rel=1e-3)
