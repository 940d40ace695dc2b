"""The files of a simulation."""

import csv
import errno
import hashlib
import json

import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.errors import Cancelled, InputError, JobError
from epigta.core.output.files import write_csv
from epigta.core.progress import Progress
from epigta.core.simulation import runs
from epigta.core.simulation.results.record import Record
from epigta.core.simulation.settings import Settings
from epigta.core.stored import load_settings

GTAS = "date,origin,destination,quantity\n2024-03-01,São,007,10\n2024-03-03,007,7,20\n"
FARMS = "id,herd\nSão,10\n7,5\n007,10\nidle,3\n"


@pytest.fixture
def settings(tmp_path):
    (tmp_path / "gtas.csv").write_bytes(GTAS.encode())
    (tmp_path / "farms.csv").write_bytes(FARMS.encode())
    files = {"movements": tmp_path / "gtas.csv", "farms": tmp_path / "farms.csv"}
    return Settings(**files, end="2024-03-03", probability=1, index_farm="São", runs=4)


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def test_the_files_hold_the_promised_columns_and_forms(settings, tmp_path):
    simulate(settings, out=tmp_path / "out")
    text = {name: data.decode() for name, data in contents(tmp_path / "out").items()}
    assert text["curves.csv"].splitlines() == [
        "day,date,farms_mean,farms_p05,farms_p50,farms_p95,"
        "animals_mean,animals_p05,animals_p50,animals_p95,herd_mean",
        "0,2024-03-01,1,1,1,1,20,20,20,20,20",
        "1,2024-03-02,1,1,1,1,20,20,20,20,20",
        "2,2024-03-03,1,1,1,1,25,25,25,25,25",
    ]
    assert text["farms.csv"].splitlines() == [
        "id,vulnerability,vulnerability_se,ever_infected,first_day,index_runs,outbreak_size",
        "007,0,0,1,0,0,",
        "7,1,0,1,2,0,",
        "São,0,0,1,0,4,3",
        "idle,0,0,0,,0,",
    ]
    assert text["transmissions.csv"].splitlines() == [
        "origin,destination,route,count",
        "007,7,movement,4",
        "São,007,movement,4",
    ]
    assert text["cleaning.csv"] == "table,row,action,reason\n"


def test_a_farm_model_has_no_curve_of_animals(settings):
    assert simulate(settings.replace(model="farm")).curves.columns[-1] == "farms_p95"


def test_run_json_names_the_inputs_and_repeats_the_result(settings, tmp_path):
    simulate(settings.replace(probability=0.1, index_farm=None, runs=50), out=tmp_path / "first")
    record = json.loads((tmp_path / "first" / "run.json").read_bytes())
    assert record["format"] == 1
    assert {each["sha256"] for each in record["inputs"]} == {
        hashlib.sha256(text.encode()).hexdigest() for text in (GTAS, FARMS)
    }
    simulate(load_settings(tmp_path / "first" / "run.json", Settings), out=tmp_path / "second")
    assert contents(tmp_path / "second") == contents(tmp_path / "first")


def test_results_never_replace_the_register(settings, tmp_path):
    before = contents(tmp_path)
    with pytest.raises(InputError, match=r"replace the input .*farms\.csv"):
        simulate(settings, out=tmp_path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(
    ("failure", "raised"),
    [(MemoryError(), MemoryError), (OSError(errno.ENOSPC, "No space left on device"), JobError)],
)
def test_a_batch_that_fails_leaves_earlier_results_alone(
    settings, tmp_path, monkeypatch, workers, failure, raised
):
    def fail_late(record, herds, finish=Record.finish):
        if herds.runs.start >= 20:
            raise failure
        finish(record, herds)

    simulate(settings.replace(legacy=True), out=tmp_path / "out")
    before = contents(tmp_path / "out")
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 10)
    monkeypatch.setattr(Record, "finish", fail_late)
    with pytest.raises(raised):
        simulate(settings.replace(legacy=True, runs=50, workers=workers), out=tmp_path / "out")
    assert contents(tmp_path / "out") == before


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("share", [0.01, 0.5, 0.99])
def test_cancelling_leaves_earlier_results_alone(settings, tmp_path, monkeypatch, workers, share):
    simulate(settings, out=tmp_path / "out")
    before, shares = contents(tmp_path / "out"), [0]
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 10)
    progress = Progress(shares.append, lambda: shares[-1] >= share)
    longer = settings.replace(legacy=True, runs=50, workers=workers)
    with pytest.raises(Cancelled):
        simulate(longer, out=tmp_path / "out", progress=progress)
    assert contents(tmp_path / "out") == before
    assert shares == sorted(shares)


def test_text_that_a_spreadsheet_would_run_stays_text(tmp_path):
    cells = ["=1+1", "+55", "-A1", "@SUM(A1)", "-5", 'a,"b"', "two\nlines", None]
    write_csv(pd.DataFrame({"id": cells, "number": -1.5}), tmp_path / "table.csv")
    with (tmp_path / "table.csv").open(encoding="utf-8", newline="") as file:
        _, *rows = csv.reader(file)
    expected = ["'=1+1", "'+55", "'-A1", "'@SUM(A1)", "-5", 'a,"b"', "two\nlines", ""]
    assert rows == [[cell, "-1.5"] for cell in expected]
