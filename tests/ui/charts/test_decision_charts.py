import pytest

from epigta.core import Scenario
from epigta.ui.charts.catalogue import charts_of, maps_of
from epigta.ui.report import write_report
from tests.support.decisions import comparison, sentinels_found, source_found


def axes_of(outcome):
    return {chart.name: chart.figure().axes for chart in charts_of(outcome)}


def test_a_comparison_overlays_each_scenarios_curve_and_sizes():
    axes = axes_of(comparison())
    assert [list(line.get_ydata()) for line in axes["curves"][0].lines] == [[2, 3, 3], [2, 2, 2]]
    steps = [line.get_xydata().tolist() for line in axes["sizes"][0].lines]
    assert steps == [[[1, 1], [3, 1], [4, 0]], [[1, 1], [2, 1], [3, 0]]]
    panels = {it.get_title(): it.collections[1].get_offsets()[0][0] for it in axes["differences"]}
    assert panels["Farms ever infected"] == -1
    assert panels["GTAs blocked"] == 1
    assert "Farms culled" not in panels


def test_the_coverage_chart_has_the_sentinels_and_each_baseline():
    lines = {line.get_label(): line for line in axes_of(sentinels_found())["coverage"][0].lines}
    assert list(lines) == ["Sentinels", "In-degree", "Dynamic neighbourhood", "Random farms"]
    assert list(lines["Sentinels"].get_ydata()) == pytest.approx([0, 2 / 3, 1])


def test_the_source_charts_show_the_posterior():
    axes = {name: panels[0] for name, panels in axes_of(source_found()).items()}
    assert [label.get_text() for label in axes["sources"].get_yticklabels()] == ["B", "A"]
    widths = [bar.get_width() for bar in axes["sources"].patches]
    assert widths == pytest.approx([0.75, 0.25], abs=0.01)
    heights = [bar.get_height() for bar in axes["introductions"].patches]
    assert heights == pytest.approx([0.5, 0.25, 0.25], abs=0.01)


def test_too_few_matches_give_no_chart_and_no_ranked_map_and_the_report_says_why(tmp_path):
    doubtful = source_found(runs=10)
    assert charts_of(doubtful) == []
    assert [chart.name for chart in maps_of(doubtful)] == ["candidates"]
    write_report([doubtful], tmp_path / "report.html")
    assert "not to be trusted" in (tmp_path / "report.html").read_text("utf-8")


def test_the_report_holds_every_chart_and_map_whatever_the_names(tmp_path):
    same = Scenario("<b>same</b>", {})
    outcomes = [comparison(same, Scenario("$1^$", {"detect_days": 0})), sentinels_found(1)]
    write_report([*outcomes, source_found()], tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert page.count("<img") == (4 + 3) + (1 + 1) + (3 + 2)
    assert "&lt;b&gt;same" in page
    assert "<b>same" not in page
