"""Simulations of the real and realistic inputs."""

import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.plain.study import disagreements


def test_the_engine_agrees_with_the_plain_simulator_on_pernambucos_movements(shared):
    folder = shared / "data" / "pernambuco"
    files = {"movements": folder / "networkSample.csv", "farms": folder / "nodesCensus.csv"}
    result = simulate(Settings(**files, end="2012-12-31", runs=200, seed=1))
    assert (result.settings.model, len(result.farms)) == ("reed-frost", 43)
    assert result.farms["outbreak_size"].max() > 1
    by_farm = result.settings.replace(model="farm", recovery_days=200)
    assert disagreements(result.network, by_farm, 60, 1000) == {}


@pytest.fixture(scope="module")
def state(shared):
    folder = shared / "data" / "mato-grosso-do-sul"
    files = {"movements": folder / "BancoGTA.csv", "farms": folder / "propriedades.shp"}
    return simulate(Settings(**files, runs=2000, seed=1))


def test_mato_grosso_do_sul_gives_one_result_from_a_shapefile_and_a_geopackage(shared, state):
    package = shared / "data" / "mato-grosso-do-sul" / "ms2009.gpkg"
    layers = {"movements": f"{package}:gtas", "farms": f"{package}:propriedades"}
    packaged = simulate(state.settings.replace(**layers))
    assert len(state.farms) == 6506
    for name in ("farms", "curves", "transmissions"):
        pd.testing.assert_frame_equal(packaged.tables()[name], state.tables()[name])


def test_reed_frost_fills_the_herds_of_mato_grosso_do_sul_before_greenwood_does(state):
    greenwood = simulate_network(state.network, state.settings.replace(model="greenwood"))
    assert state.curves["animals_mean"][1] > greenwood.curves["animals_mean"][1]
    last = greenwood.curves["farms_mean"].iloc[-1]
    assert state.curves["farms_mean"].iloc[-1] == pytest.approx(last, rel=0.05)
