from epigta.core.trade.measures.highlights import by_component, highlights
from tests.support.networks import network_of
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


def test_without_risk_no_component_is_the_most_at_risk():
    assert [h.name for h in highlights(network_of(THREE))] == ["largest", "busiest"]


def test_a_component_that_stands_out_twice_is_listed_once_with_both_reasons():
    [(highlight, label)] = by_component(highlights(network_of(THREE[:2])))
    assert highlight.name == "largest"
    assert label == "Largest component · Component with the most animals moved"
