"""Prices, species and uncertain values, as a reader gets them."""

import pytest
from openpyxl import load_workbook

from epigta.core.commands.catalogue import commands
from epigta.core.readable.account import account_of
from epigta.core.readable.settings import chosen_settings
from epigta.core.readable.workbook import write_workbook
from epigta.core.simulation.settings import Settings
from tests.support.portuguese import english_words

GTAS = "date,origin,destination,quantity,species\n" + "".join(
    f"2024-03-0{day},C,D,1,{species}\n" for day, species in ((1, "BOVINA"), (6, "SUINA"))
)
FARMS = """id,name,species,herd
A,Boa Vista,BOVINA,30
A,Boa Vista,SUINA,70
C,Ipê,BOVINA,5
C,Ipê,SUINA,5
D,Jatobá,BOVINA,5
"""
# All of A's animals are infected at once, and nothing leaves it.
SURE = {
    "model": "greenwood",
    "probability": 1,
    "index_farm": "A",
    "species": ["BOVINA", "SUINA"],
    "by_species": True,
    "detect_days": 2,
    "cost": ["animals_culled_SUINA=2", "outbreak_days=0"],
    "runs": 6,
    "seed": 1,
}


@pytest.fixture
def run(tmp_path):
    def run(name, **changes):
        files = {"movements": tmp_path / "gtas.csv", "farms": tmp_path / "farms.csv"}
        for file, text in zip(files.values(), (GTAS, FARMS)):
            file.write_text(text, "utf-8")
        command = commands()[name]
        return command.run(command.settings(**{**SURE, **files, **changes}))

    return run


def lists(outcome):
    listed = account_of(outcome).listings()
    return {one.table: [list(rows.headers), *rows.texts()] for one, rows in listed}


def test_a_simulation_gives_its_cost_and_its_animals_by_species(run, tmp_path):
    result = run("simulate", cull_per_day=1)
    assert account_of(result).answer.figures[-1][:2] == (140, "is the cost, on average")
    assert lists(result)["by_species"] == [
        ["Species", "Animals infected", "Animals culled", "Animals vaccinated"],
        ["BOVINA", "30", "30", "0"],
        ["SUINA", "70", "70", "0"],
    ]
    assert not any("SUINA" in row[0] for row in lists(result)["outcomes"])
    write_workbook(result, tmp_path / "r.xlsx")
    book = load_workbook(tmp_path / "r.xlsx")
    assert list(book["Totals by species"].values)[2] == ("SUINA", 70, 70, 0)
    assert (book.sheetnames[1], book.sheetnames[-1]) == ("Risk by farm", "Rows dropped or changed")


def test_a_comparison_gives_each_scenarios_prices_and_species(run):
    comparison = run("compare", vary="cull-per-day", values=["none", "1"])
    header, *rows = lists(comparison)["prices"]
    assert header == [
        "Scenario",
        "Farms ever infected",
        "Animals culled",
        "Days of outbreak",
        "Cost",
    ]
    assert [[row[at] for at in (1, 2, 4)] for row in rows] == [["1", "0", "0"], ["1", "100", "140"]]
    account = account_of(comparison)
    assert account.table("by_species").texts()[-1] == ["cull-per-day=1", "SUINA", "70", "70", "0"]
    assert [row[2] for row in account.table("scenarios").texts()] == ["—", "1"]


def test_settings_that_are_typed_in_pairs_are_read_in_words(run):
    result = run(
        "simulate", cull_per_day=1, uncertain="probability=0.5,1", column="farms.herd=herd"
    )
    settings = dict(account_of(result).settings)
    assert settings["Uncertain values"] == "Probability of infection: 0.5 to 1"
    assert settings["Prices"] == "Animals culled: SUINA: 2; Days of outbreak: 0"
    assert settings["Columns"] == "Herd size: herd"
    assert settings["Index farms"] == "Boa Vista (A)"


def test_a_preset_leaves_no_english_in_the_settings(portuguese):
    settings = Settings(preset="foot-and-mouth", by_species=True, species=["BOVINA", "SUINA"])
    values = " ".join(value for _, value in chosen_settings(settings))
    assert "=" not in values
    assert english_words(values) == set()
    assert "0,56 a 4" in values
