import networkx as nx
import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.network import network as run_network
from epigta.core.control.vaccination import RANKINGS
from epigta.core.errors import Cancelled, InputError
from epigta.core.progress import Progress
from epigta.core.trade.measures import chains, distances
from epigta.core.trade.measures.catalogue import MEASURES, measure
from epigta.core.trade.measures.outcome import NetworkSettings
from tests.support.networks import inputs_of, network_of
from tests.support.trades import dated, fewest_steps, random_trade

SEEDS = range(20)


def by_farm(network, name):
    return dict(zip(network.farms.id, measure(network, name).tolist()))


def graph_of(rows, network):
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(network.farms.id)
    graph.add_weighted_edges_from(row[1:] for row in rows)
    return graph


def crowded_rows():
    rng = np.random.default_rng(1)
    ends = rng.zipf(1.15, (2500, 2)) % 600
    return dated(
        (int(day), f"F{a}", f"F{b}") for day, (a, b) in zip(rng.integers(0, 28, 2500), ends)
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_measures_without_dates_equal_those_of_networkx(seed):
    rows, network = random_trade(seed)
    gtas = graph_of(rows, network)
    pairs = nx.DiGraph(gtas)
    expected = {
        "gtas_in": gtas.in_degree,
        "gtas_out": gtas.out_degree,
        "in_degree": pairs.in_degree,
        "out_degree": pairs.out_degree,
        "animals_in": gtas.in_degree(weight="weight"),
        "animals_out": gtas.out_degree(weight="weight"),
        "betweenness": nx.betweenness_centrality(pairs, normalized=False),
        "closeness": nx.harmonic_centrality(pairs),
        "static_neighbourhood": {farm: len(nx.ancestors(pairs, farm)) for farm in pairs},
    }
    for name, values in expected.items():
        assert by_farm(network, name) == pytest.approx(dict(values)), name


@pytest.mark.parametrize("seed", SEEDS)
def test_components_are_numbered_by_falling_size_and_then_by_code(seed):
    rows, network = random_trade(seed)
    groups = nx.weakly_connected_components(graph_of(rows, network))
    ordered = sorted(groups, key=lambda farms: (-len(farms), min(farms)))
    expected = {farm: number for number, farms in enumerate(ordered, 1) for farm in farms}
    assert by_farm(network, "component") == expected


@pytest.mark.parametrize("seed", SEEDS)
def test_measures_with_dates_equal_a_brute_force_search(seed):
    rows, network = random_trade(seed)
    farms = network.farms.id
    strict = [fewest_steps(rows, farm, same_day=False) for farm in farms]
    loose = [fewest_steps(rows, farm, same_day=True) for farm in farms]
    expected = {
        "dynamic_neighbourhood": [sum(farm in found for found in strict) for farm in farms],
        "weighted_neighbourhood": [sum(1 / s[farm] for s in strict if farm in s) for farm in farms],
        "ingoing_chain": [sum(farm in found for found in loose) for farm in farms],
        "outgoing_chain": [len(found) for found in loose],
    }
    for name, values in expected.items():
        assert measure(network, name).tolist() == pytest.approx(values), name


@pytest.mark.parametrize("seed", range(5))
def test_measures_do_not_depend_on_how_the_work_is_split(seed, monkeypatch):
    network = random_trade(seed)[1]
    whole = {name: measure(network, name) for name in MEASURES}
    monkeypatch.setattr(chains, "MOST_BITS", 70)
    monkeypatch.setattr(distances, "_BATCH_CELLS", 250)
    for name in MEASURES:
        assert measure(network, name) == pytest.approx(whole[name]), name


def test_degrees_and_chains_equal_epicontacttrace_for_every_holding(shared):
    folder = shared / "data" / "epicontacttrace"
    settings = NetworkSettings(
        movements=folder / "transfers.csv",
        column=["origin=source", "date=t"],
        start="2005-08-02",
        end="2005-10-31",
        measure=["in_degree", "out_degree", "ingoing_chain", "outgoing_chain"],
    )
    expected = pd.read_csv(folder / "expected.csv", dtype={"root": str}).set_index("root")
    ours = run_network(settings).farms.set_index("id")
    assert len(expected) == 11_904
    assert set(ours.index) <= set(expected.index)
    # A holding with no transfer between the dates may be no farm of the window.
    assert (ours.reindex(expected.index, fill_value=0).to_numpy() == expected.to_numpy()).all()


def test_slaughter_and_movements_within_a_farm_count_for_nothing():
    network = network_of(dated([(0, "A", "B", 5, "ABATE"), (0, "A", "A", 5), (1, "B", "B", 1)]))
    for name in RANKINGS:
        assert not measure(network, name).any(), name


def test_every_measure_but_the_component_can_rank_farms_for_vaccination():
    assert set(MEASURES) - set(RANKINGS) == {"component"}


def test_past_the_allowance_three_measures_are_estimated_closely_and_say_so(monkeypatch):
    inputs = inputs_of(crowded_rows())
    exact = run_network(NetworkSettings(), inputs=inputs)
    monkeypatch.setattr(distances, "ALLOWANCE", 1)
    sampled = run_network(NetworkSettings(), inputs=inputs)

    assert not exact.estimated
    assert set(sampled.estimated) == {"betweenness", "closeness", "weighted_neighbourhood"}
    assert sum("is an estimate" in line for line in sampled.warnings()) == 3
    for name in sampled.estimated:
        assert not sampled.farms[name].equals(exact.farms[name])
        assert sampled.farms[name].sum() == pytest.approx(exact.farms[name].sum(), rel=0.1)
        assert np.corrcoef(sampled.farms[name], exact.farms[name])[0, 1] > 0.95
        assert (measure(sampled.network, name) == sampled.farms[name]).all()
    insisted = run_network(NetworkSettings(exact=True), inputs=inputs)
    assert not insisted.estimated
    pd.testing.assert_frame_equal(insisted.farms, exact.farms)


def test_the_command_writes_the_chosen_measures_over_all_the_dates(tmp_path):
    inputs = inputs_of(dated([(0, "A", "B"), (200, "B", "C")]))
    run_network(NetworkSettings(measure=["outgoing_chain", "gtas_in"]), out=tmp_path, inputs=inputs)
    assert (tmp_path / "measures.csv").read_text().split() == [
        "id,gtas_in,outgoing_chain",
        "A,0,2",
        "B,1,1",
        "C,1,0",
    ]


def test_without_quantities_animals_are_left_out_unless_asked_for_and_then_refused():
    inputs = inputs_of(dated([(0, "A", "B")]))
    assert "animals_in" not in run_network(NetworkSettings(), inputs=inputs).farms
    with pytest.raises(InputError, match="animals_in needs the number of animals"):
        run_network(NetworkSettings(measure="animals_in"), inputs=inputs)


@pytest.mark.parametrize("name", MEASURES)
def test_a_measure_stops_when_cancelled(name):
    with pytest.raises(Cancelled):
        measure(random_trade(0)[1], name, Progress(cancelled=lambda: True))
