import json

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.intake.load import load_network
from epigta.core.intake.settings import DataSettings
from epigta.core.sample.files import write_sample
from epigta.core.simulation.presets import PRESETS
from epigta.core.simulation.settings import Settings


def test_the_sample_is_the_same_every_time(sample, tmp_path):
    for first, again in zip(sample, write_sample(tmp_path)):
        assert again.read_bytes() == first.read_bytes()


@pytest.mark.parametrize("start", ["2025-03-03", "2025-04-16"])
def test_the_sample_needs_no_cleaning_from_any_start(sample, start):
    settings = DataSettings(movements=sample.movements, farms=sample.farms, start=start)
    network = load_network(settings, to_last_date=True)
    assert network.quality.cleaning.empty
    assert network.quality.warnings == ()
    assert network.farms.placed.all()


def test_every_farm_lies_in_its_own_municipality_and_no_other(sample):
    path = pytest.importorskip("matplotlib.path").Path
    farms = pd.read_csv(sample.farms, dtype={"geocode": str})
    features = json.loads(sample.municipalities.read_bytes())["features"]
    for feature in features:
        border = path(feature["geometry"]["coordinates"][0])
        inside = border.contains_points(farms[["longitude", "latitude"]])
        np.testing.assert_array_equal(inside, farms["geocode"] == feature["properties"]["geocode"])
    assert farms["geocode"].nunique() == len(features) == 12


def test_a_default_run_and_foot_and_mouth_both_spread_without_filling_the_map(sample):
    settings = Settings(movements=sample.movements, farms=sample.farms, runs=200, seed=1)
    by_default = simulate(settings)
    preset = simulate(settings.replace(**PRESETS["foot-and-mouth"].values))
    for result in (by_default, preset):
        assert 3 < result.farms["ever_infected"].sum() < 100
    routes = preset.transmissions.groupby("route")["count"].sum()
    assert 0.1 < routes["local"] / routes.sum() < 0.9
