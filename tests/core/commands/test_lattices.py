import json
from functools import partial

import pandas as pd
import pytest

from epigta.core.commands.lattice_coupled import COMMAND as COUPLED
from epigta.core.commands.lattice_seirq import COMMAND as SEIRQ
from epigta.core.errors import Cancelled, InputError
from epigta.core.lattice import coupled, seirq
from epigta.core.progress import Progress
from epigta.core.stored import load_settings

SMALL = {"size": 12, "runs": 40}
both = pytest.mark.parametrize("command", [SEIRQ, COUPLED], ids=lambda command: command.name)


def run(command, out=None, progress=None, **values):
    return command.run(command.settings(**{**SMALL, **values}), out=out, progress=progress)


def main_table(outcome):
    return next(iter(outcome.tables().values()))


@pytest.mark.parametrize(
    ("command", "values", "headers"),
    [
        (
            SEIRQ,
            {"sweep_isolate_infectious": "0,0.1"},
            {
                "curves": "Tempo,S,L,I,R,Q",
                "twin": "Tempo,S,L,I,R,Q",
                "sweep": "isolate_latent,isolate_infectious,peak,peak_step,ever_infected",
                "sweep_curves": "isolate_latent,isolate_infectious,Tempo,S,L,I,R,Q",
                "sweep_twin": "isolate_latent,isolate_infectious,Tempo,S,L,I,R,Q",
            },
        ),
        (
            COUPLED,
            {"sweep_size": "5,10"},
            {
                "lattices": "lattice,probability,low,high",
                "sweep": "size,quarantine,lattice,probability,low,high",
            },
        ),
    ],
)
def test_the_files_have_their_columns_and_run_json_repeats_them(tmp_path, command, values, headers):
    outcome = run(command, tmp_path, **values)
    assert {
        file.stem: file.read_text().split("\n")[0] for file in tmp_path.glob("*.csv")
    } == headers
    seed = json.loads((tmp_path / "run.json").read_text())["settings"]["seed"]
    assert f"seed {seed}." in outcome.summary()[-1]
    again = command.run(load_settings(tmp_path / "run.json", command.settings))
    pd.testing.assert_frame_equal(main_table(again), main_table(outcome))


@both
def test_threads_and_dask_give_what_one_worker_gives(command, scheduler, monkeypatch):
    for model in (seirq, coupled):
        monkeypatch.setattr(model, "BATCH_SITES", 1500)
    alone, *others = (
        main_table(run(command, seed=5, **where))
        for where in ({"workers": 1}, {"workers": 3}, {"scheduler": scheduler})
    )
    for other in others:
        pd.testing.assert_frame_equal(other, alone, check_exact=True)
    assert not main_table(run(command, seed=6)).equals(alone)


def test_each_setting_of_a_sweep_is_what_it_would_give_alone():
    swept = run(SEIRQ, seed=2, sweep_isolate_latent=[0.1, 0], sweep_isolate_infectious=[0, 0.3])
    alone = run(SEIRQ, seed=2, isolate_latent=0.1, isolate_infectious=0.3)
    twin = swept.sweep_twin.query("isolate_latent == 0.1 and isolate_infectious == 0.3")
    pd.testing.assert_frame_equal(twin.iloc[:, 2:].reset_index(drop=True), alone.twin)
    alone = alone.curves
    assert len(swept.sweep()) == 4
    assert swept.sweep().iloc[-1].tolist() == pytest.approx(
        [0.1, 0.3, alone["I"].max(), alone["I"].idxmax(), 1 - alone["S"].min() / 144]
    )


@both
def test_progress_rises_to_the_end(command):
    shares = []
    run(command, progress=Progress(shares.append), workers=1)
    assert shares == sorted(shares)
    assert len(set(shares)) > 3
    assert shares[-1] == 1


@both
def test_a_cancelled_job_writes_nothing(command, tmp_path):
    shares = []
    with pytest.raises(Cancelled):
        run(command, tmp_path / "out", Progress(shares.append, partial(any, shares)), workers=1)
    assert not (tmp_path / "out").exists()


def test_a_threshold_that_no_lattice_meets_is_pointed_out():
    (warning,) = run(COUPLED, seed=1, size=30, sweep_quarantine=[0.05, 0.5, 1]).warnings()
    assert warning.startswith("At a threshold of 0.5, quarantine plays almost no part")
    slow = {"infectious_steps": 200, "reach": 0.35}
    assert run(COUPLED, seed=1, size=30, quarantine=0.5, **slow).warnings() == []


def test_an_epidemic_cut_short_by_the_last_step_is_pointed_out():
    assert "still spreading at step 10" in run(SEIRQ, steps=10).warnings()[0]
    assert run(SEIRQ, seed=1).warnings() == []


@pytest.mark.parametrize(
    ("command", "values", "message"),
    [
        (SEIRQ, {"size": 2}, "size must be a whole number of at least 3"),
        (SEIRQ, {"size": 100_000}, "size is 100000, too large for memory. Use at most 5000"),
        (SEIRQ, {"isolate_latent": 5}, "isolate-latent must be a number from 0 to 1"),
        (SEIRQ, {"latent": 0.6, "infectious": 0.5}, r"latent \(0.6\) and infectious \(0.5\)"),
        (SEIRQ, {"sweep_isolate_latent": [n / 300 for n in range(201)]}, "201 combinations"),
        (COUPLED, {"sweep_size": "10,9000"}, "sweep-size is 9000, too large for memory"),
        (COUPLED, {"quarantine": -1}, "quarantine must be a number from 0 to 1"),
        (COUPLED, {"index_lattice": 5}, "index-lattice is “5”"),
    ],
)
def test_values_out_of_range_are_refused_by_name(command, values, message):
    with pytest.raises(InputError, match=message):
        run(command, **values)
