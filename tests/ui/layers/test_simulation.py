import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsRectangle, QgsRenderContext

from epigta.core.simulation.results.replay import replay
from epigta.ui.layers.build import build_layer
from epigta.ui.maps.catalogue import places_of
from epigta.ui.maps.replay import replay_plans
from tests.ui.layers.pictures import colours_at, layers_of, legend, rows
from tests.ui.outbreaks import FARMS, SQUARES, municipalities, outbreak

PLACE = {farm[0]: farm[2:4] for farm in FARMS}
BLANK = "#ffffff"


def test_only_the_infected_farms_are_drawn_and_where_they_stand():
    layers = layers_of(outbreak())
    assert rows(layers["infected_farms"], "id", "vulnerability") == [("007", 1), ("B", 1)]
    assert rows(layers["index_farms"], "id", "vulnerability") == [("A", 1)]
    both = [layers["index_farms"], layers["infected_farms"]]
    drawn = [colour != BLANK for colour in colours_at(both, PLACE.values())]
    assert drawn == [True, True, True, False, False]


def test_an_index_farm_is_on_top_and_out_of_the_classes():
    layers = layers_of(outbreak(probability=0.02, runs=2000))
    assert layers["infected_farms"].renderer().ranges()[-1].upperValue() < 0.05
    assert colours_at(list(layers.values()), [PLACE["A"]]) == ["#ffd60a"]


def test_with_recovery_the_map_shows_who_was_ever_infected():
    layer = layers_of(outbreak(recovery_days=2, recovery_law="fixed"))["infected_farms"]
    assert layer.name() == "Chance of ever being infected"
    assert layer.renderer().classAttribute() == "ever_infected"
    assert rows(layer, "id", "vulnerability") == [("007", 0), ("B", 0)]


def test_arrows_count_the_transmissions_and_flows_sum_the_head():
    layers = layers_of(outbreak())
    ends = "origin", "destination"
    assert rows(layers["transmissions"], *ends, "count") == [("A", "B", 4), ("B", "007", 4)]
    assert rows(layers["gta_flows"], *ends, "gtas", "animals") == [
        ("A", "B", 1, 10),
        ("B", "007", 2, 7),
        ("D", "E", 1, 30),
    ]
    line = next(layers["transmissions"].getFeatures()).geometry().asPolyline()
    assert (tuple(line[0]), tuple(line[-1])) == (PLACE["A"], PLACE["B"])


def test_local_spread_has_a_layer_and_a_style_of_its_own():
    layers = layers_of(outbreak(local_spread=(1, 0, 50)))
    assert ("A", "E") in rows(layers["local_spread"], "origin", "destination")
    assert set(rows(layers["transmissions"], "route")) == {("movement",)}
    local, moved = (
        layers[name].renderer().symbols(QgsRenderContext())[0].symbolLayer(0).properties()
        for name in ("local_spread", "transmissions")
    )
    assert (local["line_style"], moved["line_style"]) == ("dash", "solid")


def test_a_farm_shows_on_exactly_the_days_that_it_is_infected():
    layer = layers_of(outbreak(recovery_days=2, recovery_law="fixed"))["spread_by_day"]
    days = [f"2024-03-0{day}" for day in range(1, 6)]
    shown = [colours_at([layer], [PLACE["007"]], day) != [BLANK] for day in days]
    assert shown == [False, False, True, True, False]


def test_the_stretches_of_days_put_each_farm_and_day_in_the_class_of_its_chance():
    result = outbreak(probability=0.4, runs=300, recovery_days=2, end="2024-03-20")
    layer = layers_of(result)["spread_by_day"]
    limits = [band.upperValue() for band in layer.renderer().ranges()]
    drawn = {
        (code, start.date().addDays(day).toPyDate()): np.searchsorted(limits, chance)
        for code, start, end, chance in rows(layer, "id", "start", "end", "highest_chance")
        for day in range(start.daysTo(end) + 1)
    }
    assert layer.featureCount() < len(drawn)
    assert drawn == {
        (result.network.farms.id[farm], result.network.date(day)): np.searchsorted(limits, share)
        for day, farm, share in result.spread.itertuples(index=False)
        if result.network.farms.id[farm] != "A"
    }


def test_an_outbreak_that_leaves_no_record_has_empty_layers():
    layers = layers_of(outbreak(probability=0, recovery_days=1, recovery_law="fixed"))
    assert layers["transmissions"].featureCount() == layers["spread_by_day"].featureCount() == 0


def test_farms_on_one_point_or_without_one_are_listed_but_get_no_arrow():
    result = outbreak(farms=[("A", 9, -54, -20), ("B", 9, -54, -20), ("007", 9)])
    features = list(layers_of(result)["transmissions"].getFeatures())
    assert [feature.hasGeometry() for feature in features] == [False, False]
    assert places_of(result).notes() == [
        "Farms without a place, which are in the tables but not drawn: 3."
    ]


def test_farms_without_places_give_tables_and_the_reason():
    result = outbreak(farms=None)
    layers = layers_of(result)
    assert not any(layer.isSpatial() for layer in layers.values())
    assert layers["infected_farms"].featureCount() + layers["index_farms"].featureCount() == 3
    assert "no farm has a place" in places_of(result).notes()[0]


def test_farms_with_only_a_geocode_are_drawn_apart_inside_their_municipality():
    result = outbreak(farms=[(code, 9, None, None, geocode) for code, *_, geocode in FARMS])
    features = layers_of(result, municipalities())["all_farms"].getFeatures()
    points = {feature["id"]: feature.geometry() for feature in features}
    west, east = (QgsGeometry.fromRect(QgsRectangle(*box)) for _, box in SQUARES.values())
    assert [west.contains(points[code]) for code in ("A", "B", "007")] == [True, True, False]
    assert east.contains(points["007"])
    assert points["A"].distance(points["B"]) > 0


def test_gtas_between_municipalities_are_mapped_at_their_centres():
    result = outbreak([("2024-03-01", "5000011", "5000022", 4)], None, index_farm="5000011")
    arrow = next(layers_of(result, municipalities())["transmissions"].getFeatures())
    line = arrow.geometry().asPolyline()
    assert [*line[0], *line[-1]] == pytest.approx([-54.5, -20.5, -53.5, -20.5])


def played(**control):
    result = outbreak(**control)
    course = replay(result.network, result.settings, 0)
    plans = replay_plans(course, result.network, places_of(result))
    return {plan.name: build_layer(plan) for plan in plans}


def test_a_played_farm_turns_from_infected_to_detected_to_culled():
    layers = played(detect_days=2, cull_per_day=1, index_farm=("A", "D"))
    assert legend(layers["run_farms"]) == ["Culled", "Detected", "Infected", "No longer infected"]
    colour = {
        c.value(): c.symbol().color().name() for c in layers["run_farms"].renderer().categories()
    }
    days = [
        set(colours_at([layers["run_farms"]], [PLACE["A"], PLACE["D"]], f"2024-03-0{day}"))
        for day in (1, 2, 3)
    ]
    assert days[:2] == [{colour["infected"]}, {colour["detected"], colour["culled"]}]
    assert days[2] == {colour["culled"]}


def test_a_played_farm_that_recovers_stays_on_the_map_as_no_longer_infected():
    layer = played(recovery_days=2, recovery_law="fixed")["run_farms"]
    spells = [
        (state, start.date().day(), end.date().day())
        for code, state, start, end in rows(layer, "id", "state", "start", "end")
        if code == "B"
    ]
    assert spells == [("infected", 1, 2), ("cleared", 3, 5)]


def test_zones_cover_their_radius_while_they_last():
    zones = played(detect_days=1, protection_km=3, surveillance_km=10, zone_days=2)["run_zones"]
    x, y = PLACE["A"]
    north = [(x, y + km / 110.7) for km in (2.8, 3.2, 9.8, 10.2)]
    inner, ring, edge, outside = colours_at([zones], north, "2024-03-02")
    assert inner != ring == edge != outside == BLANK
    assert colours_at([zones], north[:1], "2024-03-01") == [BLANK]
    assert colours_at([zones], north[:1], "2024-03-04") == [BLANK]


def test_three_areas_are_named_with_their_radii_from_the_innermost():
    zones = played(detect_days=1, perifocal_km=3, surveillance_km=10, buffer_km=25)["run_zones"]
    assert legend(zones) == [
        "Perifocal area (3 km)",
        "Surveillance area (10 km)",
        "Protection area (25 km)",
    ]
    x, y = PLACE["A"]
    north = [(x, y + km / 110.7) for km in (2.8, 9.8, 10.2, 24.8, 25.2)]
    inner, middle, outer, edge, beyond = colours_at([zones], north, "2024-03-02")
    assert len({inner, middle, outer}) == 3
    assert outer == edge != beyond == BLANK


def test_infection_from_outside_marks_its_farm_and_has_no_arrow():
    result = outbreak(background=1)
    assert set(rows(layers_of(result)["transmissions"], "origin", "destination")) == {("A", "B")}
    layers = played(background=1)
    assert rows(layers["run_transmissions"], "origin", "destination") == [("A", "B")]
    states = rows(layers["run_farms"], "id", "state")
    assert sorted(code for code, state in states if state == "outside") == ["007", "D", "E"]
    assert "cleared" not in {state for _, state in states}


def test_arrows_on_synthetic_gtas_are_called_so():
    gtas = [(f"2024-03-{day:02}", "A", "B", 1) for day in range(1, 15)]
    days = {"gtas": gtas, "start": "2024-03-15", "end": "2024-03-28", "extend": True}
    assert layers_of(outbreak(**days))["transmissions"].name() == (
        "Transmissions by GTA, in 4 runs (synthetic GTAs from 15/03/2024)"
    )
    assert legend(played(**days)["run_transmissions"]) == ["By a synthetic GTA"]
