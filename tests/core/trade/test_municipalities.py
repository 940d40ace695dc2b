import struct

import numpy as np
import pytest

from epigta.core.errors import InputError
from epigta.core.trade.municipalities import Municipalities
from tests.support.networks import network_of
from tests.support.shapes import in_a_row, polygon, square
from tests.support.trades import dated

A_TO_B = dated([(0, "A", "B", 1)])


def one(shape):
    return Municipalities.from_wkb(["1"], [""], [shape])


@pytest.mark.parametrize(
    "layer", [("5000203", "5002704"), (500020, 500270), (5000203.0, 5002704.0)]
)
def test_six_and_seven_digit_codes_match_whichever_side_has_them(layer):
    codes = ["500270", "5002704", 5000203, " 500020 ", "5000203.0", "5009999", "", None]
    assert in_a_row(*layer).positions(codes).tolist() == [1, 1, 0, 0, 0, -1, -1, -1]


def test_codes_that_differ_only_in_the_seventh_digit_stay_apart():
    assert in_a_row("9900001", "9900002").positions(["9900002", "9900003"]).tolist() == [1, -1]


@pytest.mark.parametrize(
    "form",
    [
        {},
        {"order": ">"},
        {"code": 1003, "extra": (9,)},
        {"code": 3003, "extra": (9, 9)},
        {"code": 3 + 2**31, "extra": (9,)},
    ],
)
def test_a_square_degree_at_the_equator_has_its_known_area_in_every_form_of_wkb(form):
    assert one(polygon(square(0, 0), **form)).km2[0] == pytest.approx(12_308.46, abs=0.1)


def test_holes_and_islands_count_and_survive_being_written_again():
    parts = polygon(square(0, 0), square(0.25, 0.25, 0.5)), polygon(square(3, 0, 0.5))
    town = one(struct.pack("<BII", 1, 6, 2) + b"".join(parts))
    assert town.km2[0] == pytest.approx(12_308.46, rel=1e-4)
    assert not 0.25 <= town.longitude[0] <= 0.75
    assert one(town.shapes[0]).km2[0] == pytest.approx(town.km2[0])
    assert Municipalities.from_wkb([1, 1], "ab", parts).km2 == pytest.approx(town.km2)


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        (None, "no polygon"),
        (struct.pack("<BIdd", 1, 1, -55, -20), "no polygon"),
        (polygon(square(700_000, 7_700_000, 1000)), "not in degrees"),
    ],
)
def test_a_layer_that_holds_no_municipalities_is_refused(shape, words):
    with pytest.raises(InputError, match=words):
        one(shape)


def test_a_farm_is_in_the_municipality_of_its_geocode_or_else_of_its_place():
    farms = [("A", 9, -54.5, -20.5, "500270"), ("B", 9, -54.5, -20.5), ("C", 9, -40, -10), ("D", 9)]
    found = in_a_row("5000203", "5002704").of_farms(network_of(A_TO_B, farms).farms)
    assert found.tolist() == [1, 0, -1, -1]


def test_municipalities_that_hold_no_farm_are_refused_with_an_example_code():
    with pytest.raises(InputError, match="“5000203”"):
        in_a_row("5000203").of_farms(network_of(A_TO_B).farms)


def test_farms_with_only_a_geocode_are_drawn_apart_inside_their_municipality():
    lost = [(f"F{number}", 9, None, None, "500270") for number in range(50)]
    farms = network_of(A_TO_B, [("A", 9, -40, -10, "500270"), ("B", 9), *lost]).farms
    longitude, latitude = in_a_row("5000203", "5002704").places(farms)
    assert (longitude[0], latitude[0]) == (-40, -10)
    assert np.isnan(longitude[1])
    assert (np.abs(longitude[2:] + 53.5) < 0.5).all()
    assert (np.abs(latitude[2:] + 20.5) < 0.5).all()
    assert len(set(longitude[2:])) == 50


def test_farms_that_are_municipalities_stand_at_their_centres():
    farms = network_of(dated([(0, "500020", "500270", 5), (0, "500270", "355030", 5)])).farms
    towns = in_a_row("5000203", "5002704")
    assert towns.of_farms(farms).tolist() == [-1, 0, 1]
    assert towns.places(farms)[0][1:].tolist() == [-54.5, -53.5]


def test_a_farm_whose_code_happens_to_be_a_municipalitys_is_not_taken_for_it():
    farms = network_of(dated([(0, "500020", "500021", 5), (0, "500022", "500023", 5)])).farms
    assert np.isnan(in_a_row("5000203", "5002704", "5003702").places(farms)[0]).all()
