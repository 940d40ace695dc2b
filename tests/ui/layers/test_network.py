from dataclasses import replace

import pandas as pd
import pytest

from epigta.core.commands.network import COMMAND as NETWORK
from epigta.core.commands.trace import COMMAND as TRACE
from epigta.ui.layers.build import build_layer
from epigta.ui.maps import network
from epigta.ui.maps.municipal import FlowChoice, flow_plans
from tests.support.networks import inputs_of
from tests.ui.layers.pictures import colours_at, layers_of, legend, rows
from tests.ui.outbreaks import FARMS, GTAS, municipalities, outbreak

PLACE = {farm[0]: farm[2:4] for farm in FARMS}


def run(command, gtas=GTAS, farms=FARMS, **settings):
    return command.run(command.settings(**settings), inputs=inputs_of(gtas, farms))


def test_the_measures_layer_holds_every_farm_and_starts_from_the_dynamic_neighbourhood():
    layer = layers_of(run(NETWORK))["measures"]
    assert layer.renderer().classAttribute() == "dynamic_neighbourhood"
    assert dict(rows(layer, "id", "dynamic_neighbourhood")) == {
        "007": 2,
        "A": 0,
        "B": 1,
        "D": 0,
        "E": 1,
    }
    colours = colours_at([layer], [PLACE[code] for code in ("A", "B", "007")])
    assert len({*colours, "#ffffff"}) == 4


def test_the_measures_layer_uses_a_measure_that_was_computed():
    layer = layers_of(run(NETWORK, measure="closeness"))["measures"]
    assert layer.renderer().classAttribute() == "closeness"


def test_traced_farms_and_their_gtas_are_told_apart_by_direction_and_steps():
    chain = [(f"2024-03-0{day + 1}", f"F{day}", f"F{day + 1}", 1) for day in range(7)]
    farms = [(f"F{day}", 9, -54 + day / 10, -20) for day in range(8)]
    layers = layers_of(run(TRACE, chain, farms, farm="F1"))
    assert rows(layers["traced_farm"], "id") == [("F1",)]
    assert rows(layers["contacts_in"], "id", "steps") == [("F0", 1)]
    assert rows(layers["gtas_in"], "origin", "destination") == [("F0", "F1")]
    assert layers["gtas_out"].featureCount() == 6
    assert legend(layers["contacts_in"]) == ["Direct"]
    colours = colours_at([layers["contacts_out"]], [farm[2:] for farm in farms[2:]])
    assert len({*colours[:4], "#ffffff"}) == 5
    assert colours[3] == colours[4] == colours[5]


def test_the_largest_component_is_red_and_the_busiest_orange():
    layer = layers_of(run(NETWORK))["components"]
    assert colours_at([layer], [PLACE["A"], PLACE["D"]]) == ["#d7301f", "#f59b00"]


def test_past_its_limit_the_layer_of_gtas_keeps_the_largest_and_says_so(monkeypatch):
    monkeypatch.setattr(network, "MOST_LINKS", 1)
    layers = layers_of(run(NETWORK))
    assert rows(layers["gta_flows"], "origin", "animals") == [("D", 30)]
    assert layers["gta_flows"].name().endswith("(largest flows: 1 of 3)")
    assert rows(layers["component_links"], "origin") == [("D",)]


def flows(**choice):
    plans = flow_plans(outbreak().network, municipalities(), FlowChoice(**choice))
    return [build_layer(plan) for plan in plans]


def test_flows_between_municipalities_are_arrows_and_those_within_one_circles():
    between, within = flows()
    assert rows(between, "origin_name", "destination_name", "animals") == [
        ("East", "West", 30),
        ("West", "East", 7),
    ]
    assert rows(within, "name", "animals") == [("West", 10)]


def test_the_cut_off_keeps_the_largest_flows_in_the_chosen_unit_and_the_title_says_so():
    between, _ = flows(by="gtas", most=1)
    assert rows(between, "origin_name", "gtas") == [("West", 2)]
    assert between.name() == "Between municipalities: GTAs (largest flows: 1 of 2)"


def test_flows_can_be_kept_to_some_purposes():
    between, within = flows(purposes=("LEILAO",))
    assert rows(between, "animals") == [(30,), (2,)]
    assert within.featureCount() == 0


@pytest.mark.parametrize("crs", ["EPSG:4674", "EPSG:31981"])
def test_risk_and_density_by_municipality_do_not_depend_on_the_layers_crs(crs):
    layers = layers_of(outbreak(), municipalities(crs))
    risk = dict(rows(layers["municipal_risk"], "name", "mean_risk"))
    assert risk == pytest.approx({"West": 2 / 3, "East": 1 / 2})
    km2 = 110.71 * 104.31  # a degree of latitude and one of longitude, at 20.5° south
    density = dict(rows(layers["farm_density"], "name", "farms_per_km2"))
    assert density == pytest.approx({"West": 3 / km2, "East": 2 / km2}, rel=1e-3)


def test_the_far_steps_of_a_crowded_trace_start_unticked():
    gtas = [("2024-03-01", "A", "B", 1), *(("2024-03-02", "B", f"F{n}", 1) for n in range(150))]
    farms = [(code, 200, -54 + n / 100, -20) for n, code in enumerate(["A", *(g[2] for g in gtas)])]

    def ticks(farm, name):
        layer = layers_of(run(TRACE, gtas, farms, farm=farm))[name]
        return [entry.renderState() for entry in layer.renderer().ranges()]

    assert ticks("A", "gtas_out") == [True, False]
    assert ticks("A", "contacts_out") == [True, True]
    assert ticks("B", "gtas_out") == [True]


def test_a_measure_that_is_high_on_most_farms_does_not_put_most_in_the_darkest_class():
    measures = run(NETWORK)
    values = pd.Series([1, 3, 8, 30, 70, *range(210, 400, 10)])
    measures = replace(measures, farms=pd.DataFrame({"in_degree": values}))
    darkest = network.measure_look(measures, "in_degree")[1].entries[-1].holds
    assert darkest.high >= values.max()
    assert (values > darkest.low).mean() < 0.25
