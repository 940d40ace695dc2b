"""What a team takes to the field, on a case small enough to work out by hand."""

import datetime
import html
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from epigta.core.commands.respond import respond
from epigta.core.decisions.respond.settings import RespondSettings
from epigta.core.intake.table import Inputs
from epigta.core.readable.account import account_of
from tests.support.networks import MOVEMENT_HEADERS, table_of

NAME = "Três <b>Irmãos</b> & Cia"
HEADERS = ("id", "name", "municipality", "species", "herd", "longitude", "latitude")
# A hundredth of a degree of latitude is 1.1 km.
FARMS = [
    ("01", "Boa Vista", "Bonito", "BOVINO", 100, -56.5, -21.0),
    ("02", NAME, "Bonito", "BOVINO", 40, -56.5, -21.02),
    ("02", NAME, "Bonito", "SUINO", 7, -56.5, -21.02),
    ("03", "Ipê", "Jardim", "BOVINO", 30, -56.5, -21.08),
    ("04", "Longe", "Dourados", "BOVINO", 60, -54.8, -22.2),
    ("05", "Sem lugar", "Bonito", "BOVINO", 9, None, None),
    ("06", "Compradora", "Dourados", "BOVINO", 5, None, None),
]
GTAS = [
    ("2025-05-20", "01", "04", 10, "ENGORDA", "BOVINO"),
    ("2025-05-28", "01", "06", 2, "ENGORDA", "BOVINO"),
    ("2025-05-28", "02", "03", 1, "ENGORDA", "SUINO"),
]
KML = {"": "http://www.opengis.net/kml/2.2"}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    return tmp_path_factory.mktemp("respond")


@pytest.fixture(scope="module")
def situation(out):
    gtas = table_of("movements", GTAS, (*MOVEMENT_HEADERS, "species"))
    settings = RespondSettings(infected="01@2025-05-28", horizon=0, species=["BOVINO", "SUINO"])
    return respond(settings, out=out, inputs=Inputs([gtas], table_of("farms", FARMS, HEADERS)))


def sheet(out, name):
    header, *rows = load_workbook(out / "results.xlsx")[name].values
    return [dict(zip(header, row)) for row in rows]


def test_the_answer_by_rule_counts_foci_visits_areas_and_contacts(situation):
    answer = account_of(situation).answer
    assert answer.title == "The outbreak on 28/05/2025"
    assert [(figure.value, figure.words) for figure in answer.figures] == [
        (1, "focus confirmed"),
        (4, "farms to visit today"),
        (2, "farms in the areas"),
        (2, "direct contacts"),
    ]


def test_respond_always_writes_the_workbook_with_the_fields_sheets_first(situation, out):
    names = load_workbook(out / "results.xlsx").sheetnames
    assert names[:4] == ["Summary", "Visits", "Areas", "Contacts"]


def test_a_visit_has_the_farm_its_herd_its_place_and_why_to_go(situation, out):
    visit = next(row for row in sheet(out, "Visits") if row["Code"] == "02")
    assert visit == {
        "Rank": 3,
        "Code": "02",
        "Name": NAME,
        "Municipality": "Bonito",
        "Visit on": datetime.datetime(2025, 5, 28),
        "Reason": "Perifocal area (3 km)",
        "Why to go": "Perifocal area (3 km), 2.2 km from the focus Boa Vista (01).",
        "Herd": 47,
        "Herd: BOVINO": 40,
        "Herd: SUINO": 7,
        "Latitude": -21.02,
        "Longitude": -56.5,
    }


def test_a_contact_names_its_focus(situation, out):
    contact = next(row for row in sheet(out, "Contacts") if row["Code"] == "04")
    assert (contact["Name"], contact["Focus"]) == ("Longe", "Boa Vista (01)")
    assert contact["Why to go"] == "Received animals from the focus Boa Vista (01) on 20/05/2025."


def test_the_areas_are_counted_by_municipality_and_species_and_no_farm_is_lost(situation, out):
    counts = [
        tuple(row[key] for key in ("Area", "Municipality", "Species", "Farms", "Animals"))
        for row in sheet(out, "Areas by municipality")
    ]
    assert ("Perifocal area (3 km)", "Bonito", "All species", 1, 47) in counts
    assert ("Perifocal area (3 km)", "Bonito", "SUINO", 1, 7) in counts
    assert ("Surveillance area (10 km)", "Jardim", "BOVINO", 1, 30) in counts
    assert [row["Name"] for row in sheet(out, "Without a place")] == ["Sem lugar"]


def test_the_kml_has_a_pin_for_each_placed_visit_and_counts_the_others(situation, out):
    document = ElementTree.parse(out / "visits.kml").find("Document", KML)
    pins = {pin.findtext("name", "", KML): pin for pin in document.iterfind("*/Placemark", KML)}
    assert list(pins) == ["Boa Vista (01)", "2. Longe (04)", f"3. {NAME} (02)", "4. Ipê (03)"]
    pin = pins[f"3. {NAME} (02)"]
    assert pin.findtext("Point/coordinates", "", KML) == "-56.500000,-21.020000"
    assert f"Name: {html.escape(NAME)}<br>" in pin.findtext("description", "", KML)
    assert document.findtext("description", "", KML).endswith("only in the workbook: 1.")
