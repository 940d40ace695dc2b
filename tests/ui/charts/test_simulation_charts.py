"""The charts of species, of uncertain values, and of days with synthetic GTAs."""

import pytest

from epigta.core import CompareSettings, Scenario, Settings, compare, simulate
from epigta.ui.charts.catalogue import charts_of
from tests.support.networks import inputs_of
from tests.support.outcomes import SPECIES, species_inputs, species_outbreak


def axes_of(outcome, name):
    return next(chart for chart in charts_of(outcome) if chart.name == name).figure().axes


def bars(panels):
    return {axes.get_title(): [bar.get_width() for bar in axes.patches] for axes in panels}


def test_each_species_has_its_curve_and_its_animals_infected_and_culled():
    result = species_outbreak()
    (axes,) = axes_of(result, "species_curves")
    peaks = {line.get_label(): max(line.get_ydata()) for line in axes.lines}
    assert peaks == {"BOVINO": 30, "SUINO": 7}
    panels = axes_of(result, "species")
    assert [label.get_text() for label in panels[0].get_yticklabels()] == ["BOVINO", "SUINO"]
    assert bars(panels) == {"Animals infected": [30, 7], "Animals culled": [30, 7]}


def test_a_comparison_gives_the_species_a_chart_of_their_own():
    scenarios = [Scenario("Wait", {}), Scenario("Cull", {"detect_days": 3, "cull_per_day": 1})]
    found = compare(CompareSettings(**SPECIES), scenarios=scenarios, inputs=species_inputs())
    means = bars(axes_of(found, "species"))
    assert (means["Animals culled: BOVINO"], means["Animals culled: SUINO"]) == ([0, 30], [0, 7])
    assert not any("SUINO" in axes.get_title() for axes in axes_of(found, "differences"))


def chain(**changes):
    gtas = [(f"2024-03-{day:02}", "A", f"B{day}") for day in range(1, 15)]
    return simulate(Settings(index_farm="A", seed=1, **changes), inputs=inputs_of(gtas))


def test_the_uncertain_value_that_matters_has_a_long_bar_beyond_the_band_of_chance():
    result = chain(uncertain=["probability=0.02,1"], runs=101)
    (axes,) = axes_of(result, "sensitivity")
    [[bar]] = axes.containers
    assert bar.get_width() == result.sensitivity["spearman"][0] > 0.7
    assert axes.get_yticklabels()[0].get_text() == "The probability of infection"
    band = axes.patches[0].get_window_extent().transformed(axes.transData.inverted())
    assert (band.x0, band.x1) == pytest.approx((-0.3, 0.3))


def test_a_single_run_shows_no_sensitivity():
    charts = charts_of(chain(uncertain=["probability=0.02,1"], runs=1))
    assert [chart.name for chart in charts] == ["curve", "sizes"]


@pytest.mark.parametrize(("end", "marks"), [("2024-03-14", []), ("2024-03-20", [13.5])])
def test_the_days_of_synthetic_gtas_are_marked(end, marks):
    (axes,) = axes_of(chain(probability=1, runs=8, end=end, extend=True), "curve")
    assert [text.xy[0] for text in axes.texts if "Synthetic" in text.get_text()] == marks
