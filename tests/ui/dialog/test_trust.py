"""The dialog gives the warnings and refusals that the command line gives."""

import sys

import pytest

from epigta.core.commands import simulate as command
from epigta.core.output import folder as folder_module


def test_a_held_file_is_named_before_the_runs(user, main, tmp_path, monkeypatch):
    held = tmp_path / "curves.csv"
    held.touch()
    monkeypatch.setattr(folder_module, "_is_held", held.__eq__)
    monkeypatch.setattr(command, "simulate_network", None)
    main.parameters.folder.set_value(str(tmp_path))
    assert user.run() is None
    assert f"impossible to replace: {held}. Close" in main.row.message


def test_an_earlier_jobs_files_are_named_with_the_result(user, main, tmp_path):
    (tmp_path / "run.json").write_text('{"inputs": [], "files": ["report.html"]}')
    (tmp_path / "report.html").touch()
    main.parameters.folder.set_value(str(tmp_path))
    assert any(line.endswith(": report.html.") for line in user.run().outcome.warnings())
    assert (tmp_path / "report.html").exists()


@pytest.mark.parametrize(
    ("name", "typed", "meant"),
    [("runs", "10.000", 10_000), ("runs", "10,000", 10_000), ("probability", "0,250", 0.25)],
)
def test_a_typed_number_means_what_its_flag_means(user, main, name, typed, meant):
    user.fill(**{name: typed})
    assert getattr(user.run().outcome.settings, name) == meant


def test_one_with_two_readings_is_refused(user, main):
    main.parameters.fields["recovery_days"].line.setText("1,250")
    assert user.run() is None
    assert "can be read in two ways" in main.row.message


def test_a_workbook_opens_without_openpyxl(user, tmp_path, monkeypatch):
    book = pytest.importorskip("openpyxl").Workbook()
    for row in (["date", "origin", "destination"], ["01/03/2024", "007", "Sítio"]):
        book.active.append(row)
    book.save(tmp_path / "gtas.xlsx")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    user.open_with()
    user.main.data.open_files(user.main.data.movements, [str(tmp_path / "gtas.xlsx")])
    user.fill(probability=1, index_farm=["007"], runs=5)
    assert user.infected() == {"007": 1, "Sítio": 1}
