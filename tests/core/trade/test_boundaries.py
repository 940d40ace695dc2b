import json

import pandas as pd
import pytest

from epigta.core.errors import InputError
from epigta.core.trade.boundaries import guess_fields, read_municipalities
from tests.support.shapes import square


@pytest.mark.parametrize(
    ("fields", "guess"),
    [
        (
            {
                "CD_RGI": [500001] * 2,
                "NM_RGI": "r",
                "CD_MUN": ["5000203", "5000252"],
                "NM_MUN": "m",
            },
            ("CD_MUN", "NM_MUN"),
        ),
        (
            {"ID": [1, 2], "NM_MUNICIP": "m", "CD_GEOCMU": [500020.0, 500025.0]},
            ("CD_GEOCMU", "NM_MUNICIP"),
        ),
        ({"name": "m", "id": ["5000203", "5000252"]}, ("id", "name")),
        ({"Código": ["a", "b"], "Nome": "m"}, ("Código", "Nome")),
        ({"width": [1.5, 2]}, (None, None)),
    ],
)
def test_the_code_and_name_fields_are_guessed_from_their_names_and_values(fields, guess):
    assert guess_fields(list(fields), pd.DataFrame(fields)) == guess


@pytest.fixture
def layer(tmp_path):
    feature = {
        "type": "Feature",
        "properties": {"CD_MUN": 5000203, "NM_MUN": "Água Clara", "zone": "N1"},
        "geometry": {"type": "Polygon", "coordinates": [square(-55, -21)]},
    }
    path = tmp_path / "towns.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    return str(path)


def test_a_file_of_polygons_gives_codes_names_and_places(layer):
    towns = read_municipalities(layer)
    assert (towns.code[0], towns.name[0]) == ("5000203", "Água Clara")
    assert (towns.longitude[0], towns.latitude[0]) == pytest.approx((-54.5, -20.5))


def test_the_code_field_can_be_named_and_a_wrong_name_lists_the_fields(layer):
    assert read_municipalities(layer, "ZONE").code[0] == "N1"
    with pytest.raises(InputError, match="CD_MUN, NM_MUN, zone"):
        read_municipalities(layer, "code")
