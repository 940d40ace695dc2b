from epigta.core.commands.network import NetworkSettings
from epigta.core.commands.network import network as measured
from epigta.core.trade.measures.highlights import by_component, highlights
from tests.support.networks import inputs_of, network_of
from tests.support.trades import dated

THREE = dated([(0, "A", "B", 1), (0, "C", "B", 1), (0, "D", "E", 1), (0, "F", "G", 90)])


def test_the_largest_the_most_at_risk_and_the_busiest_components_stand_out():
    network = network_of(THREE)
    found = highlights(network, risk=[0, 0.1, 0, 0, 0.4, 0, 0.2])
    assert {h.name: "".join(network.farms.id[h.farms]) for h in found} == {
        "largest": "ABC",
        "most_at_risk": "DE",
        "busiest": "FG",
    }


def test_a_farm_that_does_not_trade_has_no_component_to_highlight():
    network = network_of(THREE[2:], [(farm, 100) for farm in "ADEFG"])
    _, most_at_risk, _ = highlights(network, risk=[1, 0, 0, 0, 0.2])
    assert "".join(network.farms.id[most_at_risk.farms]) == "FG"


def test_without_risk_no_component_is_the_most_at_risk():
    assert [h.name for h in highlights(network_of(THREE))] == ["largest", "busiest"]


def test_a_component_that_stands_out_twice_is_listed_once_with_both_reasons():
    [(highlight, label)] = by_component(highlights(network_of(THREE[:2])))
    assert highlight.name == "largest"
    assert label == "Largest component · Component with the most animals moved"


def test_the_summary_of_the_network_names_its_top_farms():
    farms = [(farm, 100, None, None, "", f"Sítio {farm}") for farm in "ABCDEFG"]
    lines = measured(NetworkSettings(), inputs=inputs_of(THREE, farms)).summary()
    assert lines[0] == (
        "The farms with the most suppliers: Sítio B (B), 2; Sítio E (E), 1; Sítio G (G), 1."
    )
    heads = measured(NetworkSettings(measure="animals_out"), inputs=inputs_of(THREE)).summary()
    assert heads[0] == "Animals sent, the highest: F, 90; A, 1; C, 1."
