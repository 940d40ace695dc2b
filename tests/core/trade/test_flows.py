import datetime

import numpy as np
import pytest

from epigta.core.trade.flows import (
    by_municipality,
    by_purpose_and_month,
    flows_by_purpose,
    municipal_flows,
    strongest,
)
from tests.support.networks import network_of
from tests.support.shapes import in_a_row
from tests.support.trades import dated

WEST, EAST, EMPTY = "5000203", "5002704", "5003702"
FARMS = [
    ("A", 100, None, None, WEST),
    ("B", 200, None, None, "500020"),
    ("C", 300, None, None, EAST),
    ("D", 400),
]
GTAS = [
    (0, "A", "C", 10, "ENGORDA"),
    (1, "B", "C", 20, "Reprodução"),
    (2, "C", "A", 40, "ENGORDA"),
    (3, "A", "B", 1, "ENGORDA"),
    (4, "A", "A", 2, "ENGORDA"),
    (5, "A", "D", 7, "ENGORDA"),
    (31, "B", "PLANT", 9, "ABATE"),
    (31, "B", "B", 9, "NASCIMENTO"),
]


@pytest.fixture(scope="module")
def network():
    return network_of(dated(GTAS), FARMS, end="2024-04-30")


@pytest.mark.parametrize("municipalities", [None, in_a_row(WEST, EAST, EMPTY)])
def test_flows_sum_the_gtas_between_and_within_municipalities(network, municipalities):
    assert municipal_flows(network, municipalities).to_numpy().tolist() == [
        [EAST, WEST, 1, 40],
        [WEST, EAST, 2, 30],
        [WEST, WEST, 2, 3],
    ]


def test_purposes_filter_the_flows_in_any_case_or_accents(network):
    assert municipal_flows(network, purposes=["REPRODUCAO"])["animals"].tolist() == [20]
    assert municipal_flows(network, purposes=["other"]).empty


def test_slaughter_flows_to_a_plant_that_is_in_the_register():
    network = network_of(dated(GTAS), [*FARMS, ("PLANT", 0, None, None, EAST)], end="2024-04-30")
    assert municipal_flows(network, purposes=["abate"]).to_numpy().tolist() == [[WEST, EAST, 1, 9]]
    assert flows_by_purpose(network)["gtas"].sum() == 6


def test_the_cut_off_keeps_the_largest_flows_between_municipalities(network):
    flows = municipal_flows(network)
    assert strongest(flows, "animals", 1)["origin"].tolist() == [EAST]
    assert strongest(flows, "gtas", 5)["origin"].tolist() == [WEST, EAST]


def test_farms_and_risk_are_summed_for_every_municipality(network):
    towns = in_a_row(WEST, EAST, EMPTY)
    table = by_municipality(network, towns, [0.1, 0.3, 0.5, 0.9])
    assert table["farms"].tolist() == [2, 1, 0]
    assert table["animals"].tolist() == [300, 300, 0]
    assert table["farms_per_km2"].tolist() == pytest.approx(np.array([2, 1, 0]) / towns.km2)
    assert table["mean_risk"].tolist() == pytest.approx([0.2, 0.5, np.nan], nan_ok=True)
    assert table["highest_risk"].tolist() == pytest.approx([0.3, 0.5, np.nan], nan_ok=True)
    assert table["expected_farms"].tolist() == pytest.approx([0.4, 0.5, 0])


def test_gtas_are_counted_by_purpose_and_month_without_births(network):
    assert by_purpose_and_month(network).to_dict("index") == {
        datetime.date(2024, 3, 1): {"ABATE": 0, "ENGORDA": 5, "Reprodução": 1},
        datetime.date(2024, 4, 1): {"ABATE": 1, "ENGORDA": 0, "Reprodução": 0},
    }
