"""Coordinates in every form, and those that cannot be right."""

import numpy as np
import pytest

from epigta.core.errors import InputError
from epigta.core.trade.boundaries import misplaced_farms
from tests.support.messy_tables import GTAS, mend_of, said
from tests.support.shapes import in_a_row

RIGHT = [(-56.1, -15.5), (-56.12, -15.52), (-56.2, -15.6), (-56.3, -15.7)]
METRES = [(596000, 8286000), (594000, 8284000), (586000, 8275000), (575000, 8264000)]
FIRST_IN_METRES = (-56.1049, -15.5015)  # in UTM zone 21S


def register(headers, rows):
    cells = (f"{code};100;{row}" for code, row in zip(["A1", "B2", "C3", "D4"], rows))
    return "|".join([f"codigo;rebanho;{headers}", *cells])


def written(form, places):
    return [form.format(x=x, y=y, west=-x, south=-y) for x, y in places]


def places_of(network):
    return np.column_stack([network.farms.longitude, network.farms.latitude])


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("lat;lon", "15°30'S;56°06'O"),
        ("lat;lon", "15,5 Sul;56,1 Oeste"),
        ("lat;lon", "S15,5;O56,1"),
        ("lat;lon", "15.30.00 S;56.06.00 O"),
        ("lat;lon", "153000S;0560600W"),
        ("lat;lon", "–15,5;-56.100.000"),
        ("lat;ns;lon;lo", "15,5;S;56,1;O"),
        ("Latitude (S);Longitude (W)", "15,5;56,1"),
        ("Latitude;Min;Seg;Longitude;Min;Seg", "-15;30;0;-56;6;0"),
        ("LATG;LATM;LATS;LONG;LONM;LONS", "-15;30;0;-56;6;0"),
        ("coord1;coord2", "-56,1;-15,5"),
        ("gps", "-15,5 -56,1"),
        ("gps", "(-56.1,-15.5)"),
        ("gps", "S15°30.000' W056°06.000'"),
        ("gps", "W056°06.000' S15°30.000'"),
        ("gps", "15:30:00S 56:06:00W"),
        ("gps", "56,1 Oeste / 15,5 Sul"),
        ("WKT", "POINT (-56.1 -15.5)"),
        ("WKT", "MULTIPOLYGON (((-56.2 -15.6,-56 -15.6,-56 -15.4,-56.2 -15.4,-56.2 -15.6)))"),
        ("geom", "0101000020E6100000CDCCCCCCCC0C4CC00000000000002FC0"),
    ],
)
def test_a_place_reads_the_same_in_every_form_and_o_is_west(messy, headers, cells):
    network = messy("data;origem;destino|14/03/2024;A1;", register(headers, [cells]))
    assert (places_of(network)[0], said(network)) == (pytest.approx(RIGHT[0]), "")


@pytest.mark.parametrize(
    ("headers", "form", "crs"),
    [
        ("x;y", "{x};{y}", "EPSG:31981"),
        ("x;y", "{y};{x}", "31981"),
        ("E;N", "{x};{y}", "31981"),
        ("wkt", "POINT({x} {y})", "31981"),
        ("utm_e;utm_n;fuso", "{x};{y};21S", None),
    ],
)
@pytest.mark.usefixtures("either_gdal")
def test_metres_are_read_by_their_system_or_their_zone(messy, headers, form, crs):
    network = messy(GTAS, register(headers, written(form, METRES)), crs=crs)
    assert (places_of(network)[0], said(network)) == (pytest.approx(FIRST_IN_METRES, abs=1e-4), "")


def test_one_system_for_rows_of_several_zones_is_questioned(messy):
    farms = register("E;N;fuso", [f"596000;8286000;{zone}" for zone in (21, 21, 22, 22)])
    network = messy(GTAS, farms, crs="31981")
    assert "the column fuso names several UTM zones" in said(network)
    mended = messy(GTAS, farms, **mend_of(network, "Use each row's zone"))
    assert np.diff(mended.farms.longitude) == pytest.approx([0, 6, 0])


@pytest.mark.parametrize(("most", "questioned"), [(60, True), (100, False)])
def test_minutes_and_seconds_written_as_decimals_are_questioned(messy, most, questioned):
    pairs = np.random.default_rng(1).integers(0, [60, most] * 2, (30, 4))
    rows = ["A{};9;-15.{:02}{:02};-56.{:02}{:02}".format(at, *it) for at, it in enumerate(pairs)]
    network = messy("data;origem;destino|14/03/2024;A1;A2", "|".join(["id;herd;lat;lon", *rows]))
    assert ("look like minutes and seconds" in said(network)) == questioned


@pytest.mark.usefixtures("either_gdal")
def test_metres_without_a_system_are_offered_the_zones_of_their_state(messy):
    farms = register("x;y;geocodigo", written("{x};{y};5103403", METRES))
    network = messy(GTAS, farms, **mend_of(messy(GTAS, farms), "UTM 21S"))
    assert places_of(network)[0] == pytest.approx(FIRST_IN_METRES, abs=1e-4)
    for wrong in ("31983", "32621"):
        assert "4 of 4" in said(messy(GTAS, farms, crs=wrong))
    with pytest.raises(InputError, match="no known coordinate system"):
        messy(GTAS, farms, crs="999999")


@pytest.mark.parametrize("slip", ["{west};{south}", "{y};{x}", "{x};{south}", "{west};{y}"])
@pytest.mark.parametrize(("wrong", "rows"), [(1, "1 of 4 (farms.csv, row 2)"), (4, "4 of 4")])
def test_a_wrong_sign_or_order_is_named_and_mended(messy, slip, wrong, rows):
    farms = register("x;y", written(slip, RIGHT[:wrong]) + written("{x};{y}", RIGHT[wrong:]))
    assert rows in said(messy(GTAS, farms))
    mended = messy(GTAS, farms, **mend_of(messy(GTAS, farms), "Mend the places"))
    assert (places_of(mended).tolist(), said(mended)) == (list(map(list, RIGHT)), "")


@pytest.mark.parametrize("stray", ["-1;-1", "-56,1;-25,5", "-51,1;-15,5", "-56,1;norte"])
def test_a_stray_place_has_its_row_named(messy, stray):
    assert "row 5" in said(messy(GTAS, register("x;y", [*written("{x};{y}", RIGHT[:3]), stray])))


@pytest.mark.parametrize(
    ("form", "warning"),
    [
        ("{x:.0f};{y:.0f}", "whole degrees"),
        ("{y};{y}", "equals its latitude"),
        ("-56,1;-15,5", "within a few metres"),
        (";", "No coordinates were found"),
        ("0;0", "No coordinates were found"),
    ],
)
def test_places_that_tell_nothing_are_questioned(messy, form, warning):
    assert warning in said(messy(GTAS, register("x;y", written(form, RIGHT))))


def test_a_register_without_coordinates_says_so(messy):
    summary = messy(GTAS, register("nome", "abcd")).quality.summary
    assert "farms.csv, roles without a column: x, y." in summary


def test_many_farms_on_their_towns_point_are_questioned(messy):
    crowd = "".join(f"|Z{i};5;-56,15;-15,55" for i in range(20))
    assert "20 of 24" in said(messy(GTAS, register("x;y", written("{x};{y}", RIGHT)) + crowd))


@pytest.mark.parametrize("centre", [(-3, 54.7), (17, 59), (-101, 35), (-74, 4.6), (-60.7, 2.8)])
def test_farms_of_other_lands_get_no_warning(messy, centre):
    places = np.random.default_rng(1).normal(centre, 0.5, (4, 2))
    assert said(messy(GTAS, register("x;y", written("{x};{y}", places)))) == ""


def test_a_farm_well_outside_its_municipalitys_polygon_is_named(messy):
    places = [(-54.5, -20.5), (-53.9, -20.5), (-53.5, -20.5), (-54.9, -20.9)]  # B2 is 10 km out
    farms = messy(GTAS, register("x;y;geocodigo", written("{x};{y};5002704", places))).farms
    [warning] = misplaced_farms(farms, in_a_row("5002704", "5003702"))
    assert "1 of 4, as C3." in warning
