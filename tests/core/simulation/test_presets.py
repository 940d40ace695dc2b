import pytest

from epigta.core.simulation.one_herd import outbreaks_in_herd
from epigta.core.simulation.presets import PRESETS
from epigta.core.simulation.settings import Settings
from tests.support.scenes import simulated


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_infects_most_of_a_herd_in_five_days(name):
    assert outbreaks_in_herd(Settings(**PRESETS[name].values))[0].mean(axis=1)[4] > 0.9


def test_the_outlook_of_foot_and_mouth_is_what_the_engine_gives():
    # Latency keeps each case in the record, so the first two days' records count all of them.
    values = PRESETS["foot-and-mouth"].values
    seen = simulated("engine", [], {"A": (100, 0)}, 7, **values)
    assert seen["animals 1"] / 100 == pytest.approx(
        outbreaks_in_herd(Settings(**values))[0].mean(axis=1)[1], abs=0.02
    )
    assert max(seen.curve("animals")) > 80


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_leaves_nothing_of_an_earlier_disease(name):
    earlier = Settings(model="mass-action", beta=1, recovery_days=2, immunity_days=5, turnover=0.1)
    earlier = earlier.replace(**PRESETS["foot-and-mouth"].values, seed=3)
    values = PRESETS[name].values
    assert earlier.replace(**values) == Settings(**values, seed=3)
