import matplotlib
import pytest
from matplotlib.figure import Figure

from epigta.core.errors import InputError
from epigta.ui.charts.catalogue import charts_of, save_charts
from epigta.ui.charts.chart import Chart
from tests.support.outcomes import small_trace

LINE = Chart("line", r"From $\oops$", lambda figure: figure.subplots().plot([1, 2]))


@pytest.mark.parametrize(
    ("name", "mark"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_a_chart_is_saved_in_the_format_of_its_files_name(tmp_path, name, mark):
    LINE.save(tmp_path / name)
    assert [file.read_bytes()[: len(mark)] for file in tmp_path.iterdir()] == [mark]


def test_another_format_is_refused_and_nothing_is_written(tmp_path):
    with pytest.raises(InputError, match="png, svg or pdf"):
        LINE.save(tmp_path / "a.doc")
    assert not list(tmp_path.iterdir())


def test_painting_replaces_the_chart_and_leaves_matplotlibs_settings_alone():
    before, figure = repr(matplotlib.rcParams), Figure()
    LINE.paint(figure)
    LINE.paint(figure, title=False)
    assert len(figure.axes) == 1
    assert not figure.texts
    assert repr(matplotlib.rcParams) == before


def test_all_charts_and_maps_are_saved_under_their_names(tmp_path):
    written = save_charts(small_trace(), tmp_path, "svg")
    assert [file.name for file in written] == ["contacts.svg", "map_contacts.svg"]
    assert sorted(tmp_path.iterdir()) == written


def test_an_outcome_that_registers_no_chart_has_none():
    assert charts_of(object()) == []
