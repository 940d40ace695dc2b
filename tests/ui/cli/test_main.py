import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys

import pandas as pd
import pytest

from epigta.core import Settings, simulate
from epigta.core.commands.catalogue import commands
from epigta.core.errors import Cancelled
from epigta.core.options import dashed
from epigta.ui.cli.main import main
from epigta.ui.cli.terminal import terminal_progress
from tests.packages import environment

COMMAND = [sys.executable, "-m", "epigta.ui.cli"]


@pytest.fixture(autouse=True)
def folder(sample, tmp_path, monkeypatch):
    shutil.copytree(sample.farms.parent, tmp_path / "work" / "data")
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


def simulation(flags="", out="out"):
    data = "--movements data/movements.csv --farms data/farms.csv"
    return f"simulate {data} --runs 50 --seed 1 --out {out} {flags}".split()


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def stored(folder):
    return json.loads((folder / "run.json").read_text())["settings"]


def test_it_gives_the_files_that_the_api_gives_and_prints_the_summary(folder, capsys):
    flags = "--recovery-days 5 --local-spread 0.044,0.6,10 --purpose-risk cria=0.5 --legacy"
    assert main(simulation(f"{flags} --purpose-risk recria=0.2")) == 0
    settings = Settings(
        movements="data/movements.csv",
        farms="data/farms.csv",
        runs=50,
        seed=1,
        recovery_days=5,
        local_spread=(0.044, 0.6, 10),
        purpose_risk=["cria=0.5", "recria=0.2"],
        legacy=True,
    )
    result = simulate(settings, out="api")
    assert files_in(folder / "out") == files_in(folder / "api")
    assert capsys.readouterr().out.splitlines() == [*result.summary(), "The results are in out."]


@pytest.mark.parametrize("name", commands())
def test_the_help_of_a_command_names_every_setting(name, capsys):
    command = commands()[name]
    with pytest.raises(SystemExit, match="0"):
        main([*name.split("_"), "--help"])
    words = capsys.readouterr().out.replace(",", " ").split()
    for setting in command.settings.describe():
        assert (
            setting.upper() if setting == command.positional else f"--{dashed(setting)}"
        ) in words


def test_a_run_json_repeats_the_job_from_any_folder(folder, monkeypatch):
    assert main("simulate --movements data/movements.csv --runs 50 --out first".split()) == 0
    monkeypatch.chdir("data")
    assert main("simulate --settings ../first/run.json --out ../again".split()) == 0
    assert files_in(folder / "again") == files_in(folder / "first")


def test_flags_override_a_settings_file_whose_paths_are_relative_to_it(folder):
    values = {"movements": "movements.csv", "runs": 7, "recovery-days": 3, "legacy": True}
    (folder / "data" / "job.json").write_text(json.dumps({**values, "probability": 0.2}))
    flags = ["--runs", "9", "--no-legacy", "--recovery-days", "", "--out", "out"]
    assert main(["simulate", "--settings", "data/job.json", *flags]) == 0
    used = stored(folder / "out")
    assert [used[name] for name in ("runs", "legacy", "recovery_days")] == [9, False, None]
    assert used["probability"] == 0.2


@pytest.mark.parametrize(("flag", "runs"), [("--runs 9", 9), ("--index-farm A", 1000)])
def test_a_flag_replaces_the_files_other_way_to_choose_the_runs(folder, flag, runs):
    (folder / "gtas.csv").write_text("date,origin,destination\n2024-03-01,A,B\n")
    (folder / "job.json").write_text('{"movements": "gtas.csv", "runs_per_farm": 2}')
    assert main(f"simulate --settings job.json {flag} --out out".split()) == 0
    assert pd.read_csv("out/farms.csv")["index_runs"].sum() == runs


def test_another_command_takes_a_run_json_and_names_what_it_leaves_out(capsys):
    main(simulation("--recovery-days 5"))
    capsys.readouterr()
    assert main("check --settings out/run.json --out checked".split()) == 0
    (warning,) = [line for line in capsys.readouterr().err.splitlines() if "no use" in line]
    assert "recovery-days" in warning
    assert "probability" not in warning


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (simulation("--probability 1.5"), "probability must be a number from 0 to 1"),
        (simulation("--recovery 5"), "no flag --recovery; the nearest is --recovery-"),
        (simulation("extra"), "“extra” is neither a flag"),
        (simulation("--movements absent.csv"), "absent.csv"),
        (simulation("--index-farm nowhere"), "nowhere"),
        (simulation("--settings absent.json"), "absent.json"),
        (simulation("--charts gif"), "charts must be one of png, svg, pdf"),
        (simulation("--municipalities data/municipalities.geojson"), "add --charts or --report"),
        (simulation(out="data/farms.csv"), "cannot be written"),
        (simulation(out="data"), "would replace the input"),
        (["simulate", "--out", "out"], "movements"),
        (["simulate"], "required: --out"),
        (["lattice"], "epigta lattice --help"),
        (["simulat"], "invalid choice"),
        ([], "epigta --help"),
    ],
)
def test_wrong_input_gets_status_2_one_message_and_no_files(arguments, message, folder, capsys):
    before = files_in(folder / "data")
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    (line,) = printed.err.splitlines()
    assert message in line
    assert os.listdir(folder) == ["data"]
    assert files_in(folder / "data") == before


def test_a_misspelt_name_in_a_settings_file_is_refused(folder, capsys):
    (folder / "job.json").write_text('{"recovery_day": 3}')
    assert main(simulation("--settings job.json")) == 2
    assert "Did you mean recovery_days?" in capsys.readouterr().err


@pytest.mark.parametrize(
    "scenarios",
    ["slow.json fast.json", "--scenario slow.json --scenario fast.json"],
)
def test_scenarios_are_named_with_or_without_a_flag(folder, scenarios):
    (folder / "slow.json").write_text('{"probability": 0.01}')
    (folder / "fast.json").write_text('{"probability": 0.9}')
    assert main(["compare", *scenarios.split(), *simulation()[1:]]) == 0
    assert list(pd.read_csv("out/comparison.csv")["scenario"].unique()) == ["slow", "fast"]


def test_the_lattices_are_two_words_and_a_sweep_takes_commas_or_repeats(folder):
    assert main("lattice seirq --size 10 --steps 5 --runs 2 --out a".split()) == 0
    assert list(pd.read_csv("a/curves.csv")) == ["Tempo", "S", "L", "I", "R", "Q"]
    assert (
        main("lattice coupled --runs 5 --sweep-size 4,5 --sweep-size 6 --size 4 --out b".split())
        == 0
    )
    assert stored(folder / "b")["sweep_size"] == [4, 5, 6]


def test_sample_writes_the_sample(folder, capsys):
    assert main(["sample", "--out", "mine"]) == 0
    assert files_in(folder / "mine") == files_in(folder / "data")
    assert "municipalities.geojson" in capsys.readouterr().out


def test_sample_never_replaces_a_users_file(folder, capsys):
    assert main(["sample", "--out", "data"]) == 0
    (folder / "data" / "farms.csv").write_text("mine")
    assert main(["sample", "--out", "data"]) == 2
    assert "would replace" in capsys.readouterr().err
    assert (folder / "data" / "farms.csv").read_text() == "mine"


def test_charts_and_the_report_go_beside_the_tables(folder):
    assert (
        main(simulation("--charts svg --report --municipalities data/municipalities.geojson")) == 0
    )
    files = files_in(folder / "out")
    assert b"<svg" in files["curve.svg"]
    assert b"<html" in files["report.html"]
    assert any("municipal" in name for name in files if name.endswith(".svg"))


def test_without_matplotlib_charts_are_refused_before_the_job(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert main(simulation("--report --movements absent.csv")) == 2
    assert "need the Python package matplotlib" in capsys.readouterr().err


def test_a_disk_that_fills_during_the_report_leaves_the_earlier_results(
    folder, monkeypatch, capsys
):
    from epigta.core.output.folder import staged

    def full_disk(outcomes, path, *_):
        with staged(path.parent):
            raise OSError(28, "No space left on device")

    main(simulation())
    before = files_in(folder / "out")
    monkeypatch.setattr("epigta.ui.report.write_report", full_disk)
    assert main(simulation("--seed 2 --report")) == 1
    assert "could not be written in out: No space left" in capsys.readouterr().err
    assert files_in(folder / "out") == before


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_terminal_shows_progress_and_ctrl_c_leaves_the_earlier_results(stop, folder, tmp_path):
    pty = pytest.importorskip("pty")
    main(simulation())
    before = files_in(folder / "out")
    screen, terminal = pty.openpty()
    job = subprocess.Popen(
        [*COMMAND, *simulation("--runs 10000000 --workers 2 --legacy")],
        stderr=terminal,
        env=environment(tmp_path),
        # A test run that was started in the background ignores Ctrl-C, as would its children.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(terminal)
    shown = b""
    try:
        while b" 15% " not in shown:
            shown += os.read(screen, 1024)
        job.send_signal(stop)
        while b"\n" not in shown:
            shown += os.read(screen, 1024)
        assert job.wait(60) == 1
    finally:
        job.kill()
        os.close(screen)
    assert b"[####" in shown
    assert shown.rstrip().endswith(b"\repigta: Stopped. Earlier results are as they were.")
    assert files_in(folder / "out") == before


def test_a_console_without_accents_still_gets_the_summary(folder, tmp_path):
    (folder / "data" / "movements.csv").rename("trânsito.csv")
    plain = {**environment(tmp_path), "PYTHONIOENCODING": "ascii"}
    arguments = ["check", "--movements", "trânsito.csv", "--out", "out"]
    assert b"tr?nsito.csv" in subprocess.check_output([*COMMAND, *arguments], env=plain)


def test_a_stop_that_a_library_swallows_still_cancels_the_job():
    with terminal_progress() as progress:
        with contextlib.suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGTERM)
        with pytest.raises(Cancelled):
            progress.check()
