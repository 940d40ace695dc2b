import json

from epigta.core.commands.check import check
from epigta.core.intake.settings import DataSettings
from epigta.ui.cli.main import main

GTAS = """gta;data;origem;destino;total;produtor;cpf
1;01/03/2024;=A;B;11;Fulano Secreto;123.456.789-09
1;01/03/2024;=A;B;11;Fulano Secreto;123.456.789-09
2;14/03/2024;B;C;0;Fulano Secreto;123.456.789-09
3;14/03/2024;B;D;2;Fulano Secreto;123.456.789-09
"""
FARMS = "codigo;rebanho;produtor\n=A;10;Fulano Secreto\nB;-5;Fulano Secreto\n"


def files(folder):
    (folder / "gtas.csv").write_text(GTAS)
    (folder / "farms.csv").write_text(FARMS)
    return ["--movements", str(folder / "gtas.csv"), "--farms", str(folder / "farms.csv")]


def test_check_lists_every_row_that_it_touched_and_simulates_nothing(tmp_path, capsys):
    assert main(["check", *files(tmp_path), "--out", str(tmp_path / "out")]) == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "cleaning.csv",
        "run.json",
    ]
    lines = (tmp_path / "out" / "cleaning.csv").read_text("utf-8").splitlines()
    assert [line.split(",")[:3] for line in lines] == [
        ["table", "row", "action"],
        ["gtas.csv", "3", "dropped"],
        ["gtas.csv", "4", "dropped"],
        ["gtas.csv", "5", "added"],
        ["farms.csv", "2", "raised"],
        ["farms.csv", "3", "changed"],
    ]
    assert "Farms: 3. GTAs from 2024-03-01 to 2024-03-28: 2." in capsys.readouterr().out


def test_the_record_holds_the_dates_that_were_used(tmp_path):
    check(DataSettings(movements=files(tmp_path)[1]), out=tmp_path / "out")
    settings = json.loads((tmp_path / "out" / "run.json").read_text("utf-8"))["settings"]
    assert (settings["start"], settings["end"]) == ("2024-03-01", "2024-03-28")


def test_owners_names_and_tax_numbers_reach_no_result(tmp_path, capsys):
    assert main(["simulate", *files(tmp_path), "--runs", "5", "--out", str(tmp_path / "out")]) == 0
    written = [path.read_text("utf-8") for path in (tmp_path / "out").iterdir()]
    everything = "".join([*written, *capsys.readouterr()])
    assert "Secreto" not in everything
    assert "456.789" not in everything


def test_wrong_input_exits_with_2_and_one_message(tmp_path, capsys):
    arguments = ["check", *files(tmp_path), "--shortfall", "stop", "--out", str(tmp_path / "out")]
    assert main(arguments) == 2
    assert "(farms.csv, row 2) holds 10 and needs 11" in capsys.readouterr().err
    assert not (tmp_path / "out").exists()
