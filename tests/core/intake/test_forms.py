"""The awkward forms among the shared data, each with its right result."""

import pytest

from epigta.core.errors import InputError
from epigta.core.intake.formats.gdal import reads
from tests.support.messy_tables import moves_of, said
from tests.support.networks import gtas_of

CHAIN = ["A1>B2 10", "B2>C3 5", "C3>D4 2"]
DAYS = {"start": "2024-01-01", "slaughter": "2", "birth_purpose": "3", "death_purpose": "4"}
EVENTS = ["101> 1", "101>102 10", "102> 5", ">102 2"]
MOVES = {
    "last-age-band/m.csv": ["A>B 255"],
    "last-age-band/greater.csv": ["A>B 255"],
    "placeholder-codes/m.csv": ["A1> 10", "A1> 5", "A1> 5", ">C3 5", ">D4 5", ">E5 5"],
    "two-row-header/m.csv": ["A>B 10", "B>C 30"],
    "two-row-header/above.csv": ["A>B 10", "B>C 30"],
    "cancelled-kept/numbered.csv": ["A1>C3 5"],
    **{f"cancelled-kept/{name}.csv": ["A1>C3 10"] for name in ("date", "flag", "two")},
    "slaughter-missed/m.csv": ["A1> 10", "A1>B2 5", "B2> 10", "C3> 10", "D4> 10"],
    "slaughter-missed/trackmoove.csv": ["101>102 10", "102> 5"],
    "xlsx-merged-cells/m.xlsx": ["A1>B2 10", "A1>C3 10", "A1>D4 10"],
    "permit-rows-summed/history.csv": ["B>C 5"],
    "permit-rows-summed/total.csv": ["A>B 10"],
    "names-as-codes/m.csv": ["101>102 10", "205>101 10"],
    "markup-files/html.xls": ["A1>B2 10"],
    "markup-files/m.json": ["A1>B2 10"],
    "markup-files/xml.xls": CHAIN,
    "day-numbers/m.csv": EVENTS,
    "day-numbers/dated.csv": EVENTS,
    "headers-missed/equine.csv": ["101>102 3", "102>103 2"],
    "headers-missed/scot.csv": ["11/111/1111>22/222/2222 40"],
    "headers-missed/trase.csv": ["101>102 1", "102> 1"],
    "headers-missed/dte.csv": ["01.001.0.00001/01>01.001.0.00002/00 10", "01.001.0.00002/00> 5"],
    "xlsx-zero-format/m.xlsx": ["00101>00102 10"],
}
SETTINGS = {
    "day-numbers/m.csv": DAYS,
    "day-numbers/dated.csv": {**DAYS, "species": "Bovine"},
    "headers-missed/equine.csv": {"species": ["horse", "zebra"]},
}
DATES = {
    "xlsx-half-swapped-dates/m.xlsx": ["2024-03-04", "2024-03-11", "2024-03-15", "2024-03-20"],
    "database-dates/oracle.csv": ["2024-03-15"],
    "database-dates/sas.csv": ["2024-03-14"],
    "database-dates/parts.csv": ["2024-03-14"],
    "headers-missed/scot.csv": ["2019-02-08"],
}
FARMS = {
    "last-age-band/f.csv": ("herd", [465, 57]),
    "register-matches-nothing/f.csv": ("herd", [100] * 100),
    "headers-missed/adsm.csv": ("herd", [100, 50]),
    "fenced-register/f.csv": ("id", ["A1", "B2", "C3", "D4"]),
    "markup-files/f.kml": ("id", ["A1", "B2", "C3", "D4"]),
    "check-digit/f.csv": ("geocode", ["5100102", "5100102", "5100201", "5100201"]),
    "place-split-dms/f.csv": ("latitude", [-15.5, -15.52, -15.6, -15.7]),
    "place-spellings/f.csv": ("longitude", [-56.1, -56.12, -56.2, -56.3, -56.4, -56.500123]),
}
PLACES = {
    **{f"places-not-found/{it}.csv": "" for it in ("nu", "units", "split", "onecell", "wkt")},
    "place-all-unsigned/hemisphere.csv": "",
    "place-all-unsigned/f.csv": "4 of 4",
    "place-all-unsigned/swapped.csv": "4 of 4",
    "place-one-stray/f.csv": "row 3",
    "place-one-stray/swapped.csv": "row 3",
    "place-wrong-crs/f.gpkg": "look like degrees",
}


@pytest.fixture
def forms(shared):
    return shared / "data" / "forms"


@pytest.mark.parametrize("name", MOVES)
def test_the_gtas_are_right(forms, read, name):
    found = moves_of(read(forms / name, **SETTINGS.get(name, {})))
    assert sorted(found) == sorted(MOVES[name])


@pytest.mark.parametrize("name", DATES)
def test_the_dates_are_right(forms, read, name):
    assert [gta[0] for gta in gtas_of(read(forms / name))] == DATES[name]


@pytest.mark.parametrize("name", FARMS)
def test_the_farms_are_right(forms, read, name):
    if name.endswith(".kml") and not reads("LIBKML"):
        pytest.skip("this GDAL cannot read a KML's columns, and EpiGTA says so")
    field, right = FARMS[name]
    farms = read((forms / name).with_name("m.csv"), forms / name).farms
    assert getattr(farms, field).tolist() == pytest.approx(right)


@pytest.mark.parametrize("name", PLACES)
def test_the_places_are_right_or_questioned_with_their_mend(forms, read, name):
    tables = (forms / name).with_name("m.csv"), forms / name
    network = read(*tables)
    if PLACES[name]:
        assert PLACES[name] in said(network)
        network = read(*tables, **network.quality.mends[0].values)
    assert (network.farms.longitude[0], network.farms.latitude[0]) == pytest.approx((-56.1, -15.5))
    assert (network.farms.latitude < -15).all()


def test_utm_columns_a_long_table_under_two_headers_and_a_code_turned_into_a_date(forms, read):
    farms = read(forms / "utm-columns/m.csv", forms / "utm-columns/f.csv", crs="EPSG:31981").farms
    assert (farms.longitude[0], farms.latitude[0]) == pytest.approx((-56.1049, -15.5015), abs=1e-4)
    network = read(forms / "two-row-header/long.csv")
    assert (len(network.farms), len(network.movements)) == (53, 27)
    with pytest.raises(InputError, match=r"row 2.*into dates"):
        read(forms / "xlsx-date-code/m.xlsx")
