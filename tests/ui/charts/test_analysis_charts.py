import numpy as np

from epigta.core.commands.study import study
from epigta.core.commands.trace import trace
from epigta.core.decisions.study.settings import StudySettings
from epigta.core.trade.contacts import TraceSettings
from epigta.ui.charts.catalogue import charts_of, maps_of
from tests.support.networks import inputs_of
from tests.support.outcomes import CODE, TOWNS, small_study, small_trace
from tests.support.trades import dated


def axes_of(charts, name):
    return next(chart for chart in charts if chart.name == name).figure().axes


def drawn(charts):
    assert all(chart.image(dpi=20).startswith(b"\x89PNG") for chart in charts)
    return [chart.name for chart in charts]


def test_every_chart_and_map_is_drawn_though_codes_and_purposes_look_like_formulas():
    found = small_study()
    assert drawn(charts_of(found.result)) == ["curve", "animals", "sizes"]
    assert drawn(charts_of(found)) == [
        *("models", "months_farms", "months_animals", "correlations", "measures"),
        *("network", "component_largest", "component_busiest"),
    ]
    assert drawn(maps_of(found, TOWNS)) == [
        *("risk", "routes", "municipal_risk", "dynamic_neighbourhood"),
        *("gta_flows", "components", "flows", "density"),
    ]
    assert drawn(charts_of(found.measures)) == ["purposes", "head_counts", "network"]
    assert drawn(maps_of(found.measures)) == ["dynamic_neighbourhood", "gta_flows", "components"]
    assert drawn(charts_of(small_trace()) + maps_of(small_trace(), TOWNS)) == ["contacts"] * 2


def test_one_day_of_slaughter_on_one_farm_is_still_drawn():
    inputs = inputs_of(dated([(0, "A", "PLANT", 1, "ABATE")]), [("A", 5, -54.5, -20.5)])
    found = study(StudySettings(runs=2, end="2024-03-01"), inputs=inputs)
    assert drawn(charts_of(found) + charts_of(found.measures)) == [
        "models",
        "purposes",
        "head_counts",
    ]
    assert "curve" in drawn(charts_of(found.result))
    assert "flows" in drawn(maps_of(found, TOWNS))
    alone = trace(TraceSettings(farm="A"), inputs=inputs)
    assert drawn(charts_of(alone) + maps_of(alone)) == ["contacts"]


def test_without_places_there_are_no_maps_unless_the_farms_are_municipalities():
    found = study(StudySettings(runs=20), inputs=inputs_of(dated([(0, "500020", "500270")])))
    assert maps_of(found) == []
    assert {"risk", "flows"} <= set(drawn(maps_of(found, TOWNS)))


def test_the_curve_shows_the_mean_and_the_median_within_the_band():
    result = small_study().result
    [axes] = axes_of(charts_of(result), "curve")
    mean, median = (line.get_ydata().tolist() for line in axes.lines)
    assert mean == result.curves["farms_mean"].tolist()
    assert median == result.curves["farms_p50"].tolist()
    band = set(axes.collections[0].get_paths()[0].vertices[:, 1])
    assert band == {*result.curves["farms_p05"], *result.curves["farms_p95"]}


def test_head_counts_fall_in_classes_that_double():
    [axes] = axes_of(charts_of(small_study().measures), "head_counts")
    bars = {t.get_text(): bar.get_height() for t, bar in zip(axes.get_xticklabels(), axes.patches)}
    assert bars == {
        "1": 1,
        "2": 0,
        "3–4": 1,
        "5–8": 1,
        "9–16": 1,
        "17–32": 1,
        "33–64": 0,
        "65–128": 1,
    }


def test_a_purpose_that_begins_with_an_underscore_is_in_the_legend():
    [axes] = axes_of(charts_of(small_study().measures), "purposes")
    assert len(axes.get_legend().get_texts()) == 3
    assert sum(bar.get_height() for bar in axes.patches) == 6


def test_a_component_is_labelled_with_its_infections_and_transmissions():
    result = small_study().result
    [axes] = axes_of(charts_of(small_study()), "component_largest")
    members = ["A", "B", CODE, "D"]
    infected = result.farms.set_index("id").loc[members]["vulnerability"] * result.runs
    transmissions = result.transmissions["count"][result.transmissions["origin"].isin(members)]
    numbers = [int(text.get_text()) for text in axes.texts if text.get_text().isdigit()]
    assert sorted(numbers) == sorted([*infected.round(), *transmissions])


def test_a_farm_that_has_recovered_by_the_last_day_counts_nothing_on_its_component():
    gtas = dated([(0, "A", "B"), (27, "C", "B")])
    settings = StudySettings(
        index_farm="A", probability=1, recovery_days=3, recovery_law="fixed", runs=7
    )
    found = study(settings, inputs=inputs_of(gtas))
    [axes] = axes_of(charts_of(found), "component_largest")
    assert sorted(it.get_text() for it in axes.texts if it.get_text().isdigit()) == [*"0007"]


def test_each_month_has_its_own_scatter_plot_and_its_graphs_stay_out_of_the_report():
    gtas = dated([(0, "A", "B"), (1, "B", "C"), (58, "C", "A")])
    found = study(StudySettings(probability=1, runs_per_farm=1), inputs=inputs_of(gtas))
    charts = charts_of(found)
    march, april = (
        it.lines[0].get_xydata() for it in axes_of(charts, "months_dynamic_neighbourhood")
    )
    np.testing.assert_allclose(march, [[0, 1 / 3], [1, 2 / 3], [2, 1]])
    np.testing.assert_allclose(april, [[1, 1], [0, 1 / 2]])
    assert drawn([chart for chart in charts if chart.annex]) == [
        *("network_2024_03", "component_largest_2024_03"),
        *("network_2024_04", "component_largest_2024_04"),
    ]
