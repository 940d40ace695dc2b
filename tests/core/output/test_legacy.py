"""The two files of the TerraView plug-in."""

import shutil
import subprocess

import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.errors import InputError
from epigta.core.simulation import runs
from epigta.core.simulation.settings import Settings
from tests.support.networks import inputs_of
from tests.support.random_regions import random_rows

INPUTS = inputs_of([("2024-03-01", "C", "B", 1), ("2024-03-02", "A", "B", 4)], [("A", 4), ("C", 6)])
SURE = Settings(legacy=True, end="2024-03-02", index_farm="A", runs=2, probability=1)


def lines(path):
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


def test_there_is_a_row_for_each_run_and_day_and_one_for_each_infected_farm(tmp_path):
    simulate(SURE, out=tmp_path, inputs=INPUTS)
    assert lines(tmp_path / "saidaFrost.txt") == [
        ["Simulacao", "dia", "Fazendas", "Animais", "TotalAnimais"],
        *map(list, ("10144", "11155", "20144", "21155")),
    ]
    assert lines(tmp_path / "idfazendascontaminas_Frost.txt") == [
        ["Simulacao", "dia", "CodFazenda"],
        *map(list, ("10A", "11B", "20A", "21B")),
    ]


@pytest.mark.parametrize(
    ("values", "name", "columns"),
    [
        ({"model": "farm"}, "NivelFazenda", 3),
        ({"model": "head-count"}, "HeadCount", 3),
        ({"model": "greenwood"}, "Greenwood", 5),
        ({"model": "mass-action", "beta": 1, "probability": None}, "MassAction", 5),
    ],
)
def test_the_files_are_named_after_the_model(tmp_path, values, name, columns):
    simulate(SURE.replace(**values), out=tmp_path, inputs=INPUTS)
    assert {len(line) for line in lines(tmp_path / f"saida{name}.txt")} == {columns}
    assert (tmp_path / f"idfazendascontaminas_{name}.txt").is_file()


def test_the_files_agree_with_a_result_that_they_do_not_change(tmp_path, monkeypatch):
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 30)
    inputs, settings = inputs_of(*random_rows(1)), Settings(runs=100, recovery_days=2, seed=1)
    simulate(settings.replace(legacy=True), out=tmp_path, inputs=inputs)
    result = simulate(settings, inputs=inputs)
    totals = pd.read_csv(tmp_path / "saidaFrost.txt", sep="\t", index_col=[0, 1])
    assert totals.index.tolist() == [(run, day) for run in range(1, 101) for day in range(28)]
    means = result.curves[["farms_mean", "animals_mean", "herd_mean"]].to_numpy()
    assert totals.groupby("dia").mean().to_numpy() == pytest.approx(means)
    infected = pd.read_csv(tmp_path / "idfazendascontaminas_Frost.txt", sep="\t")
    listed = infected.groupby(["Simulacao", "dia"]).size()
    assert listed.to_dict() == totals["Fazendas"][totals["Fazendas"] > 0].to_dict()


def test_the_files_need_a_folder():
    with pytest.raises(InputError, match="legacy writes files"):
        simulate(SURE, inputs=INPUTS)


@pytest.mark.skipif(not shutil.which("Rscript"), reason="R is not installed")
def test_r_reads_every_code_back(tmp_path):
    codes = ["Boa Vista", "Olho d'Água", '12"', '"A" B', "#7", "a#b", "a\\b", "a\\b c", "=1", "P"]
    inputs = inputs_of([("2024-03-01", code, "Z") for code in codes])
    settings = SURE.replace(index_farm=codes, runs=1, end="2024-03-01", probability=0)
    simulate(settings, out=tmp_path, inputs=inputs)
    script = (
        'farms <- read.table("idfazendascontaminas_NivelFazenda.txt", head = T);'
        'totals <- read.table("saidaNivelFazenda.txt", head = T);'
        'writeLines(c(totals$Fazendas, farms$CodFazenda), "read.txt", useBytes = TRUE)'
    )
    subprocess.run(["Rscript", "-e", script], cwd=tmp_path, check=True)
    assert (tmp_path / "read.txt").read_text("utf-8").splitlines() == ["10", *sorted(codes)]
