"""What belongs to a job, and what stands in its way, in every command."""

import json
import os
import subprocess
import sys

import pytest

from epigta.core import InputError, Progress, Settings, check, simulate
from epigta.core.commands.catalogue import commands
from epigta.core.intake.settings import DataSettings
from epigta.core.output import folder as folder_module
from tests.support.jobs import small_job


@pytest.fixture
def data(tmp_path):
    (tmp_path / "gtas.csv").write_text("date,origin,destination\n2024-03-01,A,B\n")
    return {"movements": tmp_path / "gtas.csv"}


def record_in(folder):
    return json.loads((folder / "run.json").read_bytes())


def left_over(outcome):
    lines = [line for line in outcome.warnings() if "earlier job" in line]
    return [name for line in lines for name in line.rpartition(": ")[2][:-1].split(", ")]


def test_run_json_lists_the_jobs_files_and_no_others(data, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "notes.txt").touch()
    assert left_over(simulate(Settings(**data, runs=2, legacy=True), out=tmp_path / "out")) == []
    files = record_in(tmp_path / "out")["files"]
    assert sorted([*files, "notes.txt"]) == sorted(os.listdir(tmp_path / "out"))
    assert any(name.startswith("saida") for name in files)


def test_left_over_results_are_kept_and_named_for_as_long_as_they_stay(data, tmp_path):
    simulate(Settings(**data, runs=2), out=tmp_path)
    earlier = [it for it in record_in(tmp_path)["files"] if it not in ("cleaning.csv", "run.json")]
    assert left_over(check(DataSettings(**data), out=tmp_path)) == earlier
    (tmp_path / earlier.pop()).unlink()
    assert left_over(check(DataSettings(**data), out=tmp_path)) == earlier
    assert record_in(tmp_path)["files"] == ["cleaning.csv", "run.json"]
    assert left_over(simulate(Settings(**data, runs=2), out=tmp_path)) == []


def test_those_of_release_1_0_are_known_by_their_names_but_not_the_jobs_input(data, tmp_path):
    (tmp_path / "run.json").write_text('{"version": "1.0.0", "settings": {}, "inputs": []}')
    for name in ("report.html", "map_risk.png", "sizes.csv", "photo.png", "mine.csv"):
        (tmp_path / name).touch()
    outcome = check(DataSettings(**data), out=tmp_path)
    assert left_over(outcome) == ["map_risk.png", "report.html", "sizes.csv"]


@pytest.mark.parametrize("name", commands())
def test_every_command_names_left_overs_and_any_held_file_before_it_starts(
    name, sample, tmp_path, monkeypatch
):
    run, settings = commands()[name].run, small_job(name, sample)
    (tmp_path / "run.json").write_text('{"inputs": [], "files": ["stale.csv"]}')
    (tmp_path / "stale.csv").touch()
    assert left_over(run(settings, out=tmp_path)) == ["stale.csv"]
    started = Progress(cancelled=lambda: pytest.fail(f"check_folder does not name {file}"))
    for file in record_in(tmp_path)["files"]:
        monkeypatch.setattr(folder_module, "_is_held", (tmp_path / file).__eq__)
        with pytest.raises(InputError, match=f"impossible to replace: .*{file}"):
            run(settings, out=tmp_path, progress=started)


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows holds an open file")
def test_windows_names_the_file_that_another_program_holds_and_no_other(data, tmp_path):
    simulate(Settings(**data, runs=2), out=tmp_path)
    program = "import sys; held = [*map(open, sys.argv[1:])]; print(flush=True); sys.stdin.read()"
    command = [sys.executable, "-c", program, tmp_path / "curves.csv", data["movements"]]
    started = Progress(cancelled=lambda: pytest.fail("the job started"))
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as excel:
        excel.stdout.readline()
        with pytest.raises(InputError, match=r"replace: [^,]*curves\.csv\. Close"):
            simulate(Settings(**data), out=tmp_path, progress=started)
        check(DataSettings(**data), out=tmp_path)
    simulate(Settings(**data, runs=3), out=tmp_path)
    assert record_in(tmp_path)["settings"]["runs"] == 3
