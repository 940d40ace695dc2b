"""What holds in every run, and what a result must not depend on."""

import random
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from epigta.core.clean_network import OUTSIDE
from epigta.core.commands.simulate import simulate
from epigta.core.engine.herds import INFECTIOUS, LATENT
from epigta.core.progress import Progress
from epigta.core.simulation import runs
from epigta.core.simulation.observer import Observer
from epigta.core.simulation.plan import Plan
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.packages import environment
from tests.support.networks import FARM_HEADERS, MOVEMENT_HEADERS, inputs_of
from tests.support.random_regions import random_network, random_rows

BIOLOGY = {"latent_days": 2, "recovery_days": 4, "immunity_days": 3, "local_spread": "0.3,0.5,6"}
CONTROL = {"detect_days": 3, "protection_km": 2, "surveillance_km": 4, "zone_days": 3}
CONTROL.update(trace_days=3, cull_per_day=1, vaccinate_km=4, vaccinated=["F1", "F2"])


def written(result):
    return {name: table.to_csv() for name, table in result.tables().items() if name != "cleaning"}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("blocking", [{}, {"detect_infectious": 0.2, "standstill_days": 2}])
def test_movements_neither_make_nor_lose_infected_animals(seed, blocking):
    network = random_network(seed, closed=True)
    index = network.farms.id[network.farms.herd >= 3]
    settings = Settings(probability=0, index_farm=index, index_animals=3, runs=50, seed=seed)
    curves = simulate_network(network, settings.replace(**blocking)).curves
    assert (curves[["animals_mean", "animals_p05", "animals_p95"]] == 3 * len(index)).all().all()


@pytest.mark.parametrize("seed", range(8))
def test_where_all_are_infected_the_herds_add_up_to_what_the_gtas_leave(seed):
    network = random_network(seed)
    moves, index = network.movements, network.farms.id[network.farms.herd > 0]
    gained = moves.quantity * ((moves.origin == OUTSIDE) * 1 - (moves.destination == OUTSIDE))
    alive = network.farms.herd.sum() + np.bincount(moves.day, gained, network.days).cumsum()
    # Local spread reaches the animals that enter an empty farm.
    settings = Settings(probability=1, index_farm=index, index_animals=99, local_spread="1,0,99")
    curves = simulate_network(network, settings.replace(runs=20, seed=seed)).curves
    assert curves["herd_mean"].tolist() == alive.tolist()


class Audit(Observer):
    """Each day, the smallest count of any kind, and the animals of each run, culled or alive."""

    def __init__(self):
        self.smallest, self.totals = [], set()

    def record(self, day, herds):
        rows = np.arange(herds.rows)
        counts = {kind: kind.of(herds) for kind in herds.compartments()}
        infected = sum(counts.get(kind, 0) for kind in (LATENT, INFECTIOUS))
        np.testing.assert_array_equal(herds.infected, infected)
        for kind in counts:
            if (cohorts := herds.cohorts.get(kind.name)) is not None:
                held = np.bincount(cohorts.herd, cohorts.animals, herds.rows)
                np.testing.assert_array_equal(held, counts[kind])
        self.smallest.append(min(*map(min, counts.values()), herds.susceptible(rows).min()))
        extra = herds.head(rows) - herds.untouched.herd[herds.farm]
        alive = herds.untouched.herd.sum() + np.bincount(herds.run, extra)
        self.totals.update(alive + herds.by_run("animals_culled"))


def audited(network, **settings):
    plan = Plan(network, Settings(runs=100, seed=1, **settings))
    return next(runs.observe(plan, plan.index_cases(network), Audit, Progress()))


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("transport", ["hypergeometric", "binomial"])
@pytest.mark.parametrize("law", ["exponential", "poisson"])
def test_no_count_is_ever_negative_whatever_is_on(seed, transport, law):
    settings = {**BIOLOGY, **CONTROL, "turnover": 0.05, "purpose_risk": "CRIA=0.5"}
    settings.update(transport=transport, latent_law=law, recovery_law=law, background=0.01)
    assert min(audited(random_network(seed), **settings).smallest) == 0


@pytest.mark.parametrize("seed", range(8))
def test_animals_are_conserved_under_control_where_every_farm_keeps_its_count(seed):
    network = random_network(seed, closed=True)
    audit = audited(network, **BIOLOGY, **{**CONTROL, "vaccinate_km": 99, "vaccinated": ()})
    assert audit.totals == {network.farms.herd.sum()}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "values", [{"model": "farm", "same_day_spread": True}, {}, {**BIOLOGY, **CONTROL}]
)
def test_the_order_of_the_rows_changes_nothing(seed, values):
    gtas, farms = random_rows(seed, gtas=90, days=6)
    rng, settings = random.Random(seed), Settings(runs=50, seed=seed, **values)
    shuffled = inputs_of(rng.sample(gtas, len(gtas)), rng.sample(farms, len(farms)))
    as_given = simulate(settings, inputs=inputs_of(gtas, farms))
    assert written(simulate(settings, inputs=shuffled)) == written(as_given)


@pytest.mark.parametrize("values", [{"model": "farm"}, {**BIOLOGY, **CONTROL}])
def test_the_number_of_workers_changes_nothing(monkeypatch, values):
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 100)
    network, settings = random_network(1), Settings(runs=210, seed=7, **values)
    alone, together = (simulate_network(network, settings.replace(workers=n)) for n in (1, 3))
    assert written(together) == written(alone)


def test_a_recorded_seed_repeats_its_result_and_another_does_not():
    network = random_network(1)
    first = simulate_network(network, Settings(runs=100))
    assert written(simulate_network(network, first.settings)) == written(first)
    other = first.settings.replace(seed=first.settings.seed + 1)
    assert written(simulate_network(network, other)) != written(first)


def test_batches_are_independent_of_each_other(monkeypatch):
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 50)
    network = random_network(1)
    settings = Settings(model="farm", index_farm="F1", runs=100, seed=1)
    sizes = simulate_network(network, settings, keep_runs=True).per_run["farms_infected"]
    assert sizes[:50].tolist() != sizes[50:].tolist()


def test_pythons_hash_seed_changes_no_file(tmp_path):
    gtas, farms = random_rows(1)
    pd.DataFrame(gtas, columns=MOVEMENT_HEADERS).to_csv(tmp_path / "gtas.csv", index=False)
    pd.DataFrame(farms, columns=FARM_HEADERS[:4]).to_csv(tmp_path / "herds.csv", index=False)
    values = {"movements": "gtas.csv", "farms": "herds.csv", "legacy": True, "seed": 1, "runs": 50}
    script = (
        "import sys; from epigta.core import Settings, simulate;"
        f"simulate(Settings(**{ ({**values, **BIOLOGY, **CONTROL})!r}), out=sys.argv[1])"
    )
    files, names = [], environment(tmp_path)
    for seed in "12":
        own = {**names, "PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-c", script, seed], cwd=tmp_path, env=own, check=True)
        files.append({path.name: path.read_bytes() for path in (tmp_path / seed).iterdir()})
    assert files[0] == files[1]
    assert "saidaFrost.txt" in files[0]
