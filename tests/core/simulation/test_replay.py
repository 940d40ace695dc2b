import pytest

from epigta.core.errors import InputError
from epigta.core.simulation import runs
from epigta.core.simulation.results.replay import replay
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.random_regions import random_network
from tests.support.scenes import scene


def rows(table):
    return sorted(table.itertuples(index=False, name=None))


def test_a_replay_tells_each_farms_story():
    farms = {"A": (5, 0), "B": (5, 20), "C": (5, 2), "D": (5, 50)}
    a, b, c, d = range(4)
    settings = Settings(model="farm", probability=1, index_farm="A", runs=1, detect_days=3)
    settings = settings.replace(cull_per_day=1, protection_km=3, zone_days=4, seed=1)
    settings = settings.replace(vaccinate_km=5, vaccinated="D")
    story = replay(scene([(1, "A", "B", 1)], farms, 8), settings, 0)
    assert rows(story.states) == [
        (a, "culled", 2, 7),
        (a, "detected", 2, 7),
        (a, "infected", 0, 1),
        (b, "culled", 4, 7),
        (b, "detected", 4, 7),
        (b, "infected", 1, 3),
        (c, "vaccinated", 2, 7),
        (d, "vaccinated", 0, 7),
    ]
    assert rows(story.zones) == [(a, "protection", 3, 3, 6), (b, "protection", 3, 5, 7)]
    assert rows(story.transmissions) == [(1, a, b, "movement")]


@pytest.mark.parametrize("most_bytes", [runs.MOST_BYTES, 3000])
def test_replays_are_the_very_runs_of_the_result(monkeypatch, most_bytes):
    monkeypatch.setattr(runs, "RUN_DAYS_PER_BATCH", 28 * 4 * 5)
    monkeypatch.setattr(runs, "MOST_BYTES", most_bytes)
    network = random_network(3)
    settings = Settings(runs=10, local_spread="0.3,0.5,6", recovery_days=4, detect_infectious=0.1)
    settings = settings.replace(cull_per_day=1, vaccinate_km=3, seed=4)
    result = simulate_network(network, settings, keep_runs=True)
    stories = [replay(network, result.settings, run) for run in range(10)]
    for state in ("detected", "culled", "vaccinated"):
        counts = [(story.states["state"] == state).sum() for story in stories]
        assert counts == result.per_run[f"farms_{state}"].tolist()
    spells = [story.states.query("state == 'infected'") for story in stories]
    farm_days = sum((spell["last_day"] - spell["first_day"] + 1).sum() for spell in spells)
    assert farm_days == pytest.approx(10 * result.curves["farms_mean"].sum())
    assert sum(len(story.transmissions) for story in stories) == result.transmissions["count"].sum()


def test_a_run_that_was_never_made_is_refused():
    with pytest.raises(InputError, match="no such run"):
        replay(random_network(1), Settings(runs=5, seed=1), 5)
