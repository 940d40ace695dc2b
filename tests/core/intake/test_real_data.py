"""States' layouts and outside data, with no column named by hand."""

import pandas as pd
import pytest

from epigta.core.clean_network import Kind
from epigta.core.commands.simulate import COMMAND as SIMULATE
from epigta.core.intake.columns.purposes import kind_of
from epigta.core.trade.boundaries import misplaced_farms, read_municipalities
from tests.support.networks import content_of

EXPORTS = {
    "terraview": ("BancoGTA.csv", "Propriedades.csv"),
    "rio-grande-do-sul": ("gta_bovinos.csv", "cadastro.csv"),
    "ceara": ("gta.xlsx", "../clean/farms.csv"),
    "minas-gerais": ("gta.csv", "../clean/farms.csv"),
}


@pytest.mark.parametrize("state", EXPORTS)
def test_each_states_export_gives_the_results_of_the_clean_one(shared, tmp_path, state):
    def results(folder, movements, farms):
        source = shared / "data" / "exports" / folder
        settings = SIMULATE.settings(
            movements=source / movements, farms=source / farms, species="bovino", seed=1, runs=200
        )
        result = SIMULATE.run(settings, out=tmp_path / folder)
        files = [(tmp_path / folder / name).read_bytes() for name in ("curves.csv", "farms.csv")]
        return content_of(result.network), files

    assert results(state, *EXPORTS[state]) == results("clean", "movements.csv", "farms.csv")


def test_the_purposes_of_three_states_are_classified_rightly(shared):
    table = pd.read_csv(shared / "data" / "purposes.csv")
    expected = [Kind.SLAUGHTER if answer == "yes" else Kind.TRADE for answer in table.slaughter]
    assert list(map(kind_of, table.purpose)) == expected


def test_pernambuco_has_78_movements_among_43_herds(shared, read):
    folder = shared / "data" / "pernambuco"
    network = read(folder / "networkSample.csv", folder / "nodesCensus.csv", end="2013-12-31")
    assert (len(network.movements), len(network.farms)) == (78, 43)
    assert network.farms.herd.sum() == pd.read_csv(folder / "nodesCensus.csv")["pop"].sum()


def test_epicontacttrace_has_70190_transfers_among_11904_holdings(shared, read):
    network = read(shared / "data" / "epicontacttrace" / "transfers.csv", end="2005-12-31")
    assert (network.movements.quantity.sum(), len(network.farms)) == (70_190, 11_904)


@pytest.mark.usefixtures("either_gdal")
def test_mato_grosso_do_sul_reads_the_same_as_a_shapefile_and_as_a_geopackage(shared, read):
    folder = shared / "data" / "mato-grosso-do-sul"
    network = read(folder / "BancoGTA.csv", folder / "propriedades.shp", end="2009-12-31")
    package = read(folder / "ms2009.gpkg", folder / "ms2009.gpkg:propriedades", end="2009-12-31")
    assert (len(network.farms), len(network.movements)) == (6_506, 31_103)
    assert content_of(network) == content_of(package)


@pytest.mark.parametrize(
    ("folder", "movements", "farms"),
    [
        *((f"exports/{state}", *files) for state, files in EXPORTS.items()),
        ("pernambuco", "networkSample.csv", "nodesCensus.csv"),
        ("mato-grosso-do-sul", "BancoGTA.csv", "propriedades.shp"),
    ],
)
def test_clean_data_gets_no_warning(shared, read, folder, movements, farms):
    source = shared / "data" / folder
    assert read(source / movements, source / farms, species="bovino").quality.warnings == ()


def test_the_sample_gets_no_warning(sample, read):
    network = read(sample.movements, sample.farms)
    assert network.quality.warnings == ()
    assert misplaced_farms(network.farms, read_municipalities(str(sample.municipalities))) == []
