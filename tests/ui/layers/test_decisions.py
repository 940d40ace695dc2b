import pytest

from epigta.core import Scenario
from tests.support.decisions import comparison, sentinels_found, source_found
from tests.ui.layers.pictures import colours_at, labels, layers_of, legend, rows

pytestmark = pytest.mark.usefixtures("qgis_app")


def test_a_comparison_maps_the_farms_whose_risk_changes():
    layers = layers_of(comparison(Scenario("same", {}), Scenario("late", {"detect_days": 0})))
    assert rows(layers["change_2"], "id") == []
    assert rows(layers["change_3"], "id", "baseline", "difference") == [("$C$", 1, -1)]
    assert colours_at([layers["change_3"]], [(-53.8, -20)]) != ["#ffffff"]
    assert (layers["index_farms"].featureCount(), layers["baseline"].featureCount()) == (1, 2)


def test_the_maps_of_one_comparison_have_one_legend():
    half = Scenario("half", {"probability": 0.5})
    layers = layers_of(comparison(half, Scenario("late", {"detect_days": 0})))
    assert legend(layers["change_2"]) == legend(layers["change_3"]) != []


def test_the_sentinels_are_drawn_and_numbered_by_rank():
    layer = layers_of(sentinels_found())["sentinels"]
    assert rows(layer, "rank", "id") == [(1, "$C$"), (2, "D")]
    assert legend(layer) == ["Ranks 1 to 2"]
    assert colours_at([layer], [(-53.8, -20)]) == ["#00441b"]
    assert labels(layer) == ["1. $C$", "2. D"]


def test_a_source_has_its_sources_its_inspections_and_its_findings():
    layers = layers_of(source_found())
    assert dict(rows(layers["sources"], "id", "probability")) == pytest.approx(
        {"B": 0.75, "A": 0.25}, abs=0.01
    )
    assert rows(layers["inspections"], "rank", "id") == [(1, "$C$"), (2, "A")]
    assert rows(layers["findings"], "id", "found") == [("B", "infected"), ("D", "clear")]


def test_too_few_matches_map_the_candidates_without_a_probability():
    layers = layers_of(source_found(runs=10))
    assert list(layers) == ["candidates", "findings", "all_farms"]
    assert layers["candidates"].fields().names() == ["id"]


def test_findings_that_nothing_explains_are_mapped_alone():
    assert list(layers_of(source_found(["A", "E"]))) == ["findings", "all_farms"]
