import hashlib
import json

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.geography import distance_km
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


@pytest.fixture(scope="module")
def three_species(tmp_path_factory):
    return write_sample(tmp_path_factory.mktemp("species"), species=True)


def table(file):
    return pd.read_csv(file, dtype=dict.fromkeys(["id", "farm", "origin", "destination"], str))


def test_the_plain_sample_is_that_of_the_first_release(sample):
    files = (sample.movements, sample.farms, sample.municipalities)
    digests = [hashlib.sha256(file.read_bytes()).hexdigest()[:16] for file in files]
    assert digests == ["665fa292518c249f", "a812cca08b7a2237", "70ea384a0c8103b4"]


def test_three_species_are_the_plain_cattle_with_swine_and_sheep(sample, three_species):
    for plain, mixed in zip(sample[:2], three_species):
        rows = table(mixed)
        assert set(rows["species"]) == {"BOVINO", "SUÍNO", "OVINO"}
        cattle = rows[rows["species"] == "BOVINO"].drop(columns="species")
        pd.testing.assert_frame_equal(cattle.reset_index(drop=True), table(plain))
    assert table(three_species.movements)["permit"].is_unique


def test_no_farm_sells_more_of_a_species_than_it_has(three_species):
    herds = table(three_species.farms).set_index(["id", "species"])["herd"]
    sold = table(three_species.movements).groupby(["origin", "species"])["quantity"].sum()
    held = herds.loc[sold.index].to_numpy()
    assert (sold.to_numpy() <= held)[held > 0].all()
    assert (held == 0).sum() == 3  # the auctions


def test_the_findings_fit_the_gtas_and_the_places(sample, three_species):
    assert three_species.findings.read_bytes() == sample.findings.read_bytes()
    findings, gtas = table(sample.findings), table(three_species.movements)
    farms = table(sample.farms).set_index("id")
    assert findings["farm"].isin(farms.index).all()
    assert findings["date"].max() == gtas["date"].max()
    foci = findings[findings["result"] == "focus"].set_index("farm")
    for farm, date in foci["date"].items():
        its_own = gtas[(gtas["origin"] == farm) | (gtas["destination"] == farm)]
        assert (its_own["date"] < date).all()

    first, buyer, neighbour = foci.index
    lesions = pd.to_datetime(foci["date"]) - pd.to_timedelta(foci["lesion age (days)"], "D")
    sold = gtas[(gtas["origin"] == first) & (gtas["date"] >= "2025-05-15")]
    sale = pd.Timestamp(sold.set_index("destination")["date"][buyer])
    assert sale >= lesions[first]
    assert 2 <= (lesions[buyer] - sale).days <= 14
    places = farms.loc[[first, neighbour], ["longitude", "latitude"]].to_numpy()
    assert distance_km(*places.ravel()) < 1
    assert set(sold["destination"]) - set(findings["farm"])
