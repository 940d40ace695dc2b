from epigta.ui.charts.catalogue import charts_of, maps_of
from tests.support.situations import situation_by_rule, situation_with_forecast


def axes_of(outcome):
    return {chart.name: chart.figure().axes for chart in charts_of(outcome)}


def test_without_a_forecast_only_the_foci_so_far_are_drawn():
    [[axes]] = axes_of(situation_by_rule()).values()
    assert list(axes.lines[0].get_ydata()) == [0, 1, 1, 2]
    assert [it.get_text() for it in axes.get_xticklabels()][:4] == [
        f"{d}/05" for d in range(25, 29)
    ]


def test_the_forecasts_bands_start_from_the_foci_so_far():
    [axes] = axes_of(situation_with_forecast())["forecast"]
    wide, narrow = ({*map(tuple, band.get_paths()[0].vertices)} for band in axes.collections)
    assert wide == {(3, 2), (4, 2), (4, 4), (5, 2), (5, 11)}
    assert narrow == {(3, 2), (4, 2), (4, 3), (5, 3), (5, 6)}
    assert axes.lines[-1].get_xydata().tolist() == [[3, 2], [4, 2], [5, 4]]


def test_the_fit_stands_within_the_range_that_was_assumed():
    [axes] = axes_of(situation_with_forecast())["fit"]
    bars = [(bar.get_x(), round(bar.get_x() + bar.get_width(), 9)) for bar in axes.patches]
    assert bars == [(0.001, 0.1), (0.01, 0.05)]


def test_the_responses_are_compared_by_farms_and_by_their_price():
    panels = axes_of(situation_with_forecast())["responses"]
    means = {axes.get_title(): [bar.get_width() for bar in axes.patches] for axes in panels}
    assert means == {"Farms ever infected": [5, 2.5], "Animals vaccinated": [0, 800]}


def test_the_printed_map_names_the_foci_and_areas_and_no_label_covers_another():
    first, *others = maps_of(situation_with_forecast())
    assert [chart.name for chart in others] == ["contacts", "expected", "infected_now", "sources"]
    figure = first.figure()
    figure.draw_without_rendering()
    texts = [text for text in figure.axes[0].texts if text.get_visible()]
    assert {"Boa Vista\nBonito", "Vizinha\nBonito", "Protection area (25 km)"} <= {
        text.get_text() for text in texts
    }
    boxes = [text.get_window_extent() for text in texts]
    assert [box.count_overlaps(boxes) for box in boxes] == [1] * len(boxes)
