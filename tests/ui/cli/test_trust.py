"""A job that is stale, changed or hopeless never passes for a sound one."""

import json
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from epigta.core.output import folder as folder_module
from epigta.ui.cli.main import main
from tests.packages import environment
from tests.support.clusters import Cluster, wait_until

JOB = "simulate --movements gtas.csv --runs 5 --out out".split()


@pytest.fixture(autouse=True)
def gtas(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("gtas.csv").write_text("date,origin,destination\n2024-03-01,A,B\n")
    return Path("gtas.csv")


def launched(arguments, tmp_path_factory):
    """In a process of its own, where no test runner catches what libraries print."""
    command = [sys.executable, "-m", "epigta.ui.cli", *map(str, arguments)]
    elsewhere = environment(tmp_path_factory.mktemp("package"))
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(command, env=elsewhere, text=True, errors="replace", **pipes)


def test_a_changed_input_is_named_once_and_in_the_report(gtas, capsys):
    main(JOB)
    gtas.write_text("date,origin,destination\n2024-03-01,A,C\n")
    assert main("simulate --settings out/run.json --out again --report".split()) == 0
    assert capsys.readouterr().err.count("Warning: Changed since") == 1
    assert "Changed since" in Path("again/report.html").read_text(encoding="utf-8")


def test_an_earlier_jobs_report_and_charts_stay_and_are_named(capsys):
    main([*JOB, "--report", "--workbook", "--charts", "svg"])
    files = json.loads(Path("out/run.json").read_bytes())["files"]
    assert {"report.html", "results.xlsx", "curve.svg"} < set(files)
    assert "earlier job" not in capsys.readouterr().err
    assert main([*JOB, "--workbook"]) == 0
    (line,) = [line for line in capsys.readouterr().err.splitlines() if "earlier job" in line]
    assert [name for name in files if name in line] == [
        name for name in files if name.endswith((".svg", ".html"))
    ]
    assert sorted(path.name for path in Path("out").iterdir()) == files


@pytest.mark.parametrize(
    ("held", "flag"),
    [("farms.csv", "--no-report"), ("results.xlsx", "--workbook"), ("curve.pdf", "--charts=pdf")],
)
def test_a_held_file_is_named_before_anything_is_read(held, flag, gtas, monkeypatch, capsys):
    Path("out").mkdir()
    Path("out/run.json").write_text('{"inputs": [], "files": ["curve.pdf"]}')
    with Path("out", held).open("w"):
        if sys.platform != "win32":
            monkeypatch.setattr(folder_module, "_is_held", Path("out", held).__eq__)
        gtas.unlink()
        assert main([*JOB, flag]) == 2
    assert f"impossible to replace: {Path('out', held)}. Close" in capsys.readouterr().err


def test_a_mark_of_thousands_counts_as_in_the_dialog():
    assert main([*JOB, "--runs", "10.000"]) == 0
    assert json.loads(Path("out/run.json").read_bytes())["settings"]["runs"] == 10_000


@pytest.mark.parametrize(("beta", "status", "lines"), [("1e308", 2, 1), ("1e15", 0, 0)])
def test_a_huge_rate_gets_our_message_or_a_result(beta, status, lines, sample, tmp_path_factory):
    data = ["--movements", sample.movements, "--farms", sample.farms]
    flags = ["--model", "mass-action", "--beta", beta, "--runs", 5, "--out", "out"]
    job = launched(["simulate", *data, *flags], tmp_path_factory)
    printed = [it for it in job.communicate()[1].splitlines() if not it.startswith("Warning: ")]
    assert (job.returncode, len(printed)) == (status, lines), printed


def test_a_lost_scheduler_gets_our_one_message(sample, tmp_path_factory):
    data = ["--movements", sample.movements, "--farms", sample.farms, "--runs", 10_000_000]
    with Cluster(tmp_path_factory.mktemp("cluster"), workers=1) as cluster:
        flags = ["--scheduler", cluster.address, "--out", "out"]
        job = launched(["simulate", *data, *flags], tmp_path_factory)
        try:
            wait_until(lambda: any(cluster.client.processing().values()))
            cluster.client.close()
            cluster.scheduler.kill()
            printed = job.communicate(timeout=300)[1].splitlines()
        finally:
            job.kill()
    assert [line for line in printed if not line.startswith("Warning: This job")] == [
        f"epigta: The Dask scheduler at {cluster.address} was lost. Restart it, and run again."
    ]
    assert job.returncode == 1
    assert not Path("out").exists()


def test_a_farm_outside_the_polygon_of_its_geocode_is_named(sample, tmp_path, capsys):
    farms = pd.read_csv(sample.farms, dtype=str)
    farms.loc[0, "geocode"] = farms["geocode"].iloc[-1]
    farms.to_csv(tmp_path / "farms.csv", index=False)
    data = ["--movements", sample.movements, "--farms", tmp_path / "farms.csv"]
    more = ["--municipalities", sample.municipalities, "--workbook", "--out", tmp_path / "out"]
    assert main(["check", *map(str, [*data, *more])]) == 0
    assert f"1 of 604, as {farms['name'][0]}" in capsys.readouterr().err
