from dataclasses import replace

import pytest
from qgis.core import QgsApplication, QgsInterval, QgsTemporalNavigationObject
from qgis.PyQt.QtCore import Qt

from epigta.core.commands.lattice_seirq import COMMAND as SEIRQ
from epigta.core.commands.network import COMMAND as NETWORK
from epigta.core.simulation.results.result import Result
from tests.support.networks import inputs_of
from tests.ui.layers.pictures import rows
from tests.ui.outbreaks import FARMS, GTAS, municipality_layer, outbreak
from tests.ui.results.reader import drawn, pick, words

ONLY_GEOCODES = [(code, 9, None, None, geocode) for code, *_, geocode in FARMS]
MAIN_MAP = ["index_farms", "infected_farms", "transmissions", "all_farms"]


def test_a_result_is_a_group_of_layers_of_the_main_thread_and_a_curve(presenter, project, show):
    shown = show(outbreak())
    assert project.layerTreeRoot().children() == [shown.group.node]
    assert drawn(shown) == MAIN_MAP
    assert {layer.thread() for layer in shown.layers.values()} == {
        QgsApplication.instance().thread()
    }
    assert not presenter.panel.charts.picture.image.isNull()
    answer = presenter.panel.answer
    answer.follow("reading")
    assert all(line in words(answer.summary, answer.reading) for line in shown.outcome.summary())


def test_of_several_results_only_the_last_is_drawn(presenter, project, show):
    show(outbreak())
    presenter.keep()
    show(outbreak(probability=0))
    groups = project.layerTreeRoot().children()
    assert [group.isVisible() for group in groups] == [True, False]
    assert groups[0].name() == f"{groups[1].name()} (2)"
    pick(presenter.panel.results, groups[1].name())
    assert [group.isVisible() for group in groups] == [False, True]
    assert presenter.current.outcome.settings.probability == 1


def test_removing_a_group_closes_its_result_and_dragging_it_does_not(presenter, project, show):
    first = show(outbreak())
    presenter.keep()
    second = show(outbreak())
    root, dragged = project.layerTreeRoot(), second.group.node
    root.addChildNode(dragged.clone())
    root.removeChildNode(dragged)
    assert presenter.current is second
    root.removeChildNode(second.group.node)
    assert presenter.current is first
    project.clear()
    assert presenter.current is None
    assert not presenter.panel.save_button.isEnabled()


def test_an_outcome_without_a_map_has_charts_and_tables(presenter, project, show):
    show(SEIRQ.run(SEIRQ.settings(size=10, runs=1, steps=5, seed=1)))
    assert [layer.isSpatial() for layer in project.mapLayers().values()] == [False]
    assert presenter.panel.tables.model.rowCount() == 6
    assert not presenter.panel.export_button.isEnabled()


def test_choosing_municipalities_turns_tables_into_a_map(presenter, project, show, settle):
    assert drawn(show(outbreak(farms=ONLY_GEOCODES))) == []
    assert "no farm has a place" in words(presenter.panel.answer.warnings)
    presenter.panel.maps.municipalities.choose(project.addMapLayer(municipality_layer()))
    settle()
    assert drawn(presenter.current) == [*MAIN_MAP, "municipalities"]
    assert len(project.layerTreeRoot().findGroups()) == presenter.panel.results.count() == 1


def test_the_projects_municipalities_are_found_unasked(project, show):
    project.addMapLayer(municipality_layer())
    assert "municipal_risk" in show(outbreak()).names


def test_municipalities_of_elsewhere_cost_only_their_maps(presenter, project, show):
    project.addMapLayer(municipality_layer())
    shown = show(outbreak(farms=[(code, 9, x + 10, y) for code, _, x, y, _ in FARMS]))
    assert drawn(shown) == MAIN_MAP
    assert "No farm is in any of the municipalities" in words(presenter.panel.answer.warnings)


def test_the_controls_of_the_flows_replace_their_layers(presenter, project, show, settle):
    project.addMapLayer(municipality_layer())
    shown, maps = show(outbreak()), presenter.panel.maps
    pick(maps.choice, "Flows between municipalities")
    settle()
    order, count = list(shown.layers), project.count()
    maps.purposes.set_value(["LEILAO"])
    maps.most.setValue(1)
    maps.draw_flows()
    settle()
    assert drawn(shown) == ["municipal_flows", "internal_flows", "municipalities"]
    assert rows(shown.layers["municipal_flows"], "animals") == [(30,)]
    assert (list(shown.layers), project.count()) == (order, count)


def test_the_user_chooses_the_measure_that_colours_the_farms(presenter, show, settle):
    shown = show(NETWORK.run(NETWORK.settings(), inputs=inputs_of(GTAS, FARMS)))
    pick(presenter.panel.maps.measure, "Animals sent")
    settle()
    layer = shown.layers["measures"]
    assert (layer.name(), layer.renderer().classAttribute()) == ("Animals sent", "animals_out")


def test_the_slider_moves_the_temporal_controller_and_stopping_restores_the_map(
    presenter, qgis_iface, show, settle
):
    shown, clock = show(outbreak()), presenter.panel.play.clock
    clock.slider.setValue(4)
    settle()
    frame = qgis_iface.mapCanvas().temporalRange()
    assert [end.toString("dd/MM HH") for end in (frame.begin(), frame.end())] == [
        "05/03 00",
        "06/03 00",
    ]
    assert drawn(shown) == ["index_farms", "spread_by_day", "all_farms"]
    clock.stop_button.click()
    assert drawn(shown) == MAIN_MAP
    assert not qgis_iface.mapCanvas().mapSettings().isTemporal()


def test_turning_qgiss_own_controller_on_plays_the_result_by_days(qgis_iface, show, settle):
    shown, controller = show(outbreak()), qgis_iface.mapCanvas().temporalController()
    controller.setFrameDuration(QgsInterval(3600))
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
    controller.next()
    settle()
    assert qgis_iface.mapCanvas().temporalRange().begin().toString("dd/MM HH") == "02/03 00"
    assert "spread_by_day" in drawn(shown)


@pytest.mark.parametrize(
    ("choice", "farms"), [("A typical run (the median)", 1), ("A bad run (the 95th percentile)", 3)]
)
def test_the_median_and_the_bad_run_can_be_played(presenter, show, settle, choice, farms):
    # 65% of runs stay on A, and 20% reach all three farms.
    shown = show(outbreak(probability=0.35, runs=400))
    pick(presenter.panel.play.what.widget, choice)
    settle()
    assert shown.layers["run_farms"].featureCount() == farms
    assert drawn(shown)[0] == "run_farms"
    assert presenter.panel.play.about.text().endswith(f": {farms}.")


def test_a_run_chosen_by_number_replaces_the_one_before(presenter, show, settle):
    shown = show(outbreak(detect_days=1, protection_km=3))
    for run in (2, 4):
        presenter.panel.play.run.setValue(run)
        settle()
    presenter.panel.play.stop()
    assert drawn(shown) == MAIN_MAP
    titles = [node.name() for node in shown.group.node.children() if " in run " in node.name()]
    assert titles == ["Farms in run 4", "Transmissions in run 4", "Areas in run 4"]


def test_an_added_button_shows_for_the_outcomes_that_it_accepts(presenter, show):
    kept = []
    presenter.add_action("Keep", kept.append, lambda outcome: isinstance(outcome, Result))
    button = presenter.panel.extra_buttons.itemAt(0).widget()
    assert button.isHidden()
    shown = show(outbreak())
    button.click()
    assert (button.isHidden(), kept) == (False, [shown.outcome])


def test_a_table_is_sorted_and_exported_and_a_chart_too(presenter, show, settle, tmp_path):
    show(outbreak())
    presenter.panel.tables.view.sortByColumn(0, Qt.SortOrder.DescendingOrder)
    presenter.panel.tables.export(tmp_path / "farms.csv")
    presenter.panel.charts.export(tmp_path / "curve.svg")
    settle()
    lines = (tmp_path / "farms.csv").read_text().splitlines()
    assert [line.split(",")[0] for line in lines] == ["id", "E", "D", "B", "A", "007"]
    assert "<svg" in (tmp_path / "curve.svg").read_text()


def test_the_panel_fits_beside_the_map_on_a_small_screen(presenter, project, show):
    project.addMapLayer(municipality_layer())
    presenter.add_action("Keep as a scenario", print)
    show(outbreak())
    least = presenter.panel.minimumSizeHint()
    assert least.width() <= 420
    assert least.height() <= 500


def test_a_result_without_a_map_closes_with_its_project(presenter, project, show):
    show(SEIRQ.run(SEIRQ.settings(size=10, runs=1, steps=5, seed=1)))
    project.clear()
    assert presenter.current is None


def test_a_sum_of_many_columns_does_not_widen_the_summary(presenter, show):
    shown = show(outbreak())
    before = presenter.panel.answer.summary.minimumSizeHint().width()
    account = replace(shown.content.account, summary=["+".join(["macho12"] * 30)])
    shown.content = replace(shown.content, account=account)
    presenter.panel.set_shown(shown)
    assert presenter.panel.answer.summary.minimumSizeHint().width() <= before


def test_the_panel_is_not_widened_by_a_change_of_buttons(presenter, show):
    presenter.add_action("Act " * 20, print, lambda outcome: outcome.settings.probability == 0)
    presenter.add_action("Act " * 20, print, lambda outcome: outcome.settings.probability == 1)
    presenter.panel.setParent(None)
    show(outbreak())
    width = presenter.panel.width()
    show(outbreak(probability=0))
    assert presenter.panel.width() == width
