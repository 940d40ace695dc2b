import json

import pytest

from epigta.ui.charts.catalogue import charts_of
from epigta.ui.charts.chart import Chart
from epigta.ui.charts.stored import chart_from, chart_record
from tests.support.decisions import comparison, sentinels_found, source_found
from tests.support.outcomes import small_study, small_trace, species_outbreak
from tests.support.situations import situation_with_forecast

OUTCOMES = {
    "simulate": lambda: small_study().result,
    "species": species_outbreak,
    "network": lambda: small_study().measures,
    "trace": small_trace,
    "compare": comparison,
    "sentinels": sentinels_found,
    "source": source_found,
    "respond": situation_with_forecast,
}


def through_json(chart):
    return json.loads(json.dumps(chart_record(chart), allow_nan=False))


@pytest.mark.once
@pytest.mark.parametrize("job", OUTCOMES)
def test_a_stored_chart_is_drawn_anew_exactly_as_it_was(job):
    for chart in charts_of(OUTCOMES[job]()):
        if chart.name != "network":  # a graph is kept as a picture
            again = chart_from({**through_json(chart), "png": ""})
            assert again.image(dpi=30) == chart.image(dpi=30), chart.name


def test_a_chart_whose_drawing_is_unknown_comes_back_as_its_picture():
    record = through_json(Chart("line", "Line", lambda figure: figure.subplots().plot([1, 2])))
    for stored in (record, {**record, "drawing": "of a later release"}):
        assert len(chart_from(stored).figure().axes[0].images) == 1
