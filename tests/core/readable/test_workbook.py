"""Workbooks are read back by openpyxl, which has no part in writing them."""

import datetime
import json
import sys
import zipfile
from io import BytesIO

import pandas as pd
import pytest
from openpyxl import load_workbook

from epigta.core.commands.simulate import simulate
from epigta.core.errors import Cancelled, InputError
from epigta.core.output import workbook
from epigta.core.output.workbook import TableSheet, sheet_names, write_sheets
from epigta.core.progress import Progress
from epigta.core.readable.account import account_of
from epigta.core.readable.workbook import write_workbook
from epigta.core.simulation.settings import Settings
from epigta.ui.cli.main import main
from tests.support.networks import inputs_of

FORMULAS = ["=1+1", "+55 67", "@SUM(A1)", '-2+3&"<b>"']


def rows(path, sheet):
    return list(load_workbook(path)[sheet].values)


@pytest.fixture(scope="module")
def result():
    gtas = [("2024-03-01", "007", "1E5"), ("2024-03-02", "1E5", "=A1")]
    codes = ["007", "1E5", "=A1", "12345678901234567890"]
    farms = [(code, 9, None, None, "5002704", name) for code, name in zip(codes, FORMULAS)]
    settings = Settings(model="farm", probability=1, index_farm="007", runs=4, seed=1)
    return simulate(settings, inputs=inputs_of(gtas, farms))


def test_every_command_has_a_summary_and_a_sheet_for_each_table(outcome, tmp_path):
    write_workbook(outcome, tmp_path / "r.xlsx")
    account, book = (
        account_of(outcome),
        load_workbook(BytesIO((tmp_path / "r.xlsx").read_bytes()), read_only=True),
    )
    summary, *sheets = book.worksheets
    assert next(summary.values)[0] == account.answer.title
    assert set(outcome.tables()) <= set(account.shown_tables)
    assert [s.max_row - 1 for s in sheets] == [len(t) for t in account.shown_tables.values()]


def test_numbers_and_dates_are_real_and_codes_and_names_stay_text(result, tmp_path, monkeypatch):
    with monkeypatch.context() as without:
        without.setitem(sys.modules, "openpyxl", None)
        write_workbook(result, tmp_path / "r.xlsx")
    header, *farms = rows(tmp_path / "r.xlsx", "Risk by farm")
    assert header[:4] == ("Code", "Name", "Municipality", "Infected on the last day")
    assert [row[:4] for row in farms] == [
        ("007", FORMULAS[0], "5002704", 1),
        ("1E5", FORMULAS[1], "5002704", 1),
        ("=A1", FORMULAS[2], "5002704", 1),
        ("12345678901234567890", FORMULAS[3], "5002704", 0),
    ]
    assert rows(tmp_path / "r.xlsx", "Epidemic curve")[2][:3] == (
        1,
        datetime.datetime(2024, 3, 2),
        3,
    )
    book = load_workbook(tmp_path / "r.xlsx")
    assert book["Risk by farm"]["D2"].number_format == "0.0%"
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


def test_the_workbook_is_in_the_users_language(result, portuguese, tmp_path):
    write_workbook(result, tmp_path / "r.xlsx")
    assert rows(tmp_path / "r.xlsx", "Risco por propriedade")[0][:3] == (
        "Código",
        "Nome",
        "Município",
    )


def test_letters_that_xml_forbids_are_written_as_excel_codes_them(tmp_path):
    cells = pd.DataFrame({"text": ["a\x00b", "_x0041_"]})
    write_sheets([TableSheet("T", ["Text"], ["text"], cells)], tmp_path / "r.xlsx")
    with zipfile.ZipFile(tmp_path / "r.xlsx") as book:
        texts = book.read("xl/sharedStrings.xml").decode()
    assert ">a_x0000_b<" in texts
    assert ">_x005F_x0041_<" in texts


def test_a_table_too_long_for_a_sheet_goes_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(workbook, "MOST_ROWS", 2)
    table = TableSheet("T", ["N"], ["number"], pd.DataFrame({"n": [1, 2, 3]}))
    write_sheets([table], tmp_path / "r.xlsx")
    assert rows(tmp_path / "r.xlsx", "T") == [("N",), (1,), (2,)]
    assert rows(tmp_path / "r.xlsx", "T (2)") == [("N",), (3,)]


def test_sheets_get_names_that_excel_allows():
    assert sheet_names(["a/b", "A b", "x" * 40]) == ["a b", "A b (2)", "x" * 31]


def test_a_workbook_replaces_no_input_and_a_cancelled_one_leaves_the_earlier(tmp_path):
    gtas, path = tmp_path / "gtas.csv", tmp_path / "r.xlsx"
    gtas.write_text("date,origin,destination\n2024-03-01,A,B\n")
    outcome = simulate(Settings(movements=gtas, runs=1))
    with pytest.raises(InputError, match="would replace the input"):
        write_workbook(outcome, gtas)
    path.write_text("earlier")
    with pytest.raises(Cancelled):
        write_workbook(outcome, path, progress=Progress(cancelled=lambda: True))
    assert path.read_text() == "earlier"


def test_the_command_line_adds_the_workbook_and_changes_no_other_file(sample, tmp_path):
    job = ["trace", "--movements", str(sample.movements), "--farms", str(sample.farms)]
    job += ["--farm", "14023", "--municipalities", str(sample.municipalities)]
    assert main([*job[:-2], "--out", str(tmp_path / "plain")]) == 0
    assert main([*job, "--workbook", "--out", str(tmp_path / "with")]) == 0
    plain, extra = (
        {f.name: f.read_bytes() for f in (tmp_path / d).iterdir()} for d in ("plain", "with")
    )
    assert extra.pop("results.xlsx")
    records = [json.loads(files.pop("run.json")) for files in (plain, extra)]
    records[1]["files"].remove("results.xlsx")
    assert (extra, records[1]) == (plain, records[0])
    header, first, *_ = rows(tmp_path / "with" / "results.xlsx", "Contacts")
    assert not first[header.index("Municipality")].isdigit()
