import pytest
from qgis.PyQt.QtCore import QDate
from qgis.PyQt.QtTest import QTest

from epigta.core import Settings
from epigta.core.intake.settings import DataSettings
from epigta.core.simulation.presets import PRESETS
from tests.ui.tables import GTAS, gta_layer

FOOT_AND_MOUTH = PRESETS["foot-and-mouth"].title


def enabled_models(main):
    combo = main.parameters.model.widget
    return [combo.itemText(r) for r in range(combo.count()) if combo.model().item(r).isEnabled()]


def test_every_setting_has_a_field_and_only_the_originals_are_in_sight(user, main):
    page = main.parameters
    assert set(page.fields) | set(DataSettings.describe()) == set(Settings.describe())
    main.open_page(1)
    assert [name for name, field in page.fields.items() if field.widget.isVisible()] == [
        *("preset", "model", "probability", "recovery_days", "recovery_law", "start", "end"),
        *("index_farm", "runs", "seed"),
    ]


def test_the_page_as_it_opens_gives_the_defaults(main):
    assert main.settings(Settings) == Settings(model="reed-frost")


def test_models_that_the_data_cannot_support_are_disabled_with_the_reason(user, main):
    user.pick(main.parameters.model.widget, "Greenwood")
    user.pick(main.data.farms.combos["herd"], "")
    assert enabled_models(main) == ["Farm level", "Head count"]
    assert "needs the herd size" in main.parameters.model.widget.itemText(3)
    assert main.settings(Settings).model == "farm"
    user.pick(main.data.movements.combos["quantity"], "")
    assert enabled_models(main) == ["Farm level"]
    user.pick(main.data.movements.combos["quantity"], "quantidade")
    user.pick(main.data.farms.combos["herd"], "rebanho")
    assert main.settings(Settings).model == "greenwood"


def test_the_dates_follow_the_data_until_the_user_sets_them(user, main):
    start, end = main.parameters.start.line, main.parameters.end.line
    assert (start.placeholderText(), end.placeholderText()) == ("01/03/2024", "28/03/2024")
    start.setText("03/03/2024")
    user.wait()
    assert end.placeholderText() == "30/03/2024"
    start.setText("01/01/2025")
    user.wait()
    assert "no GTA" in main.parameters.problem.text()
    start.clear()
    user.wait()
    assert (start.placeholderText(), main.parameters.problem.text()) == ("01/03/2024", "")


def test_the_latest_28_days_are_one_click_away_and_so_are_the_first(user):
    user.open_with(gta_layer([*GTAS, (QDate(2024, 6, 30), "", "A", "B", 1)]))
    period = user.main.parameters.period
    period.latest.click()
    network = user.run().outcome.network
    assert (str(network.start), str(network.end)) == ("2024-06-03", "2024-06-30")
    assert (period.first.isChecked(), period.latest.isChecked()) == (False, True)
    period.first.click()
    assert str(user.run().outcome.network.start) == "2024-03-01"


def test_the_disease_is_the_first_thing_on_the_page(user, main):
    main.open_page(1)
    user.wait()
    page = main.parameters
    shown = [field for field in page.plain.fields.values() if field.widget.isVisible()]
    assert min(shown, key=lambda field: field.widget.y()) is page.preset


@pytest.mark.parametrize("typed", ["31/02/2024", "2/3/24", "março"])
def test_what_is_no_date_is_refused_and_not_taken_for_another(user, main, typed):
    main.parameters.start.line.setText(typed)
    assert user.run() is None
    assert f"not “{typed}”" in main.row.message


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_fills_the_page_as_it_fills_a_command(user, main, name):
    page = main.parameters
    user.fill(turnover=0.1)
    user.pick(page.preset.widget, PRESETS[name].title)
    expected = Settings(preset=name)
    assert main.settings(Settings) == expected.replace(model=expected.model or "reed-frost")
    assert page.presets.source.text().startswith(PRESETS[name].source)
    assert page.left_out.text() == ""
    assert all(box.isCollapsed() for box in page.more.groups.values())


def test_what_is_changed_in_a_preset_is_named_and_not_filled_in_again(user, main):
    page = main.parameters
    user.pick(page.preset.widget, FOOT_AND_MOUTH)
    user.fill(local_spread=None)
    assert page.presets.source.text().startswith("You changed: Local spread.")
    settings = user.run().outcome.settings
    assert (settings.preset, settings.local_spread) == ("foot-and-mouth", ())
    assert settings.uncertain == ("beta=0.56,4",)


def test_typing_a_value_ends_the_range_that_would_override_it(user, main):
    page = main.parameters
    user.pick(page.preset.widget, FOOT_AND_MOUTH)
    assert "the transmission rate within herds from 0.56 to 4" in page.presets.outlook.text()
    page.fields["beta"].line.selectAll()
    QTest.keyClicks(page.fields["beta"].line, "3")
    settings = main.settings(Settings)
    assert (settings.beta, settings.uncertain) == (3, ("phi=0.005,0.09", "alpha=0.3,1.2"))


def test_a_price_from_the_menu_gives_each_run_a_cost(user, main):
    field = main.parameters.fields["cost"]
    next(
        action for action in field.menu.actions() if action.text() == "Farms ever infected"
    ).trigger()
    field.lines["farms_infected"].numbers[0].line.insert("2500")
    user.fill(model="farm", probability=1, index_farm=["A"])
    outcomes = user.run().outcome.tables()["outcomes"].set_index("measure")
    assert outcomes.loc["cost", "mean"] == 3 * 2500


def test_synthetic_gtas_are_offered_only_for_dates_after_the_last_gta(user, main):
    main.open_page(1)
    box = main.parameters.fields["extend"].widget
    user.fill(end="2024-03-04")
    assert not box.isVisible()
    user.fill(end="2024-04-20")
    assert (box.isVisible(), box.isChecked()) == (True, False)
    box.click()
    assert user.run().outcome.settings.extend


def test_the_page_says_what_the_settings_imply_in_a_herd_or_what_is_wrong(user, main):
    outlook = main.parameters.presets.outlook
    user.fill(model="greenwood")
    assert "92" in outlook.text()  # 1 - 0.99 * 0.6 ** 5
    user.fill(probability=4)
    assert "from 0 to 1" in outlook.text()


def test_a_setting_that_the_data_cannot_support_is_left_out_in_plain_sight(user):
    user.open_with(gta_layer())
    page = user.main.parameters
    user.pick(page.preset.widget, FOOT_AND_MOUTH)
    assert not page.fields["local_spread"].widget.isEnabled()
    assert "Local spread. Needs the places of the farms." in page.left_out.text()
    assert "Mass action, so Farm level runs in its place" in page.left_out.text()
    assert user.run().outcome.settings.local_spread == ()


def test_responses_wait_for_detection_and_their_group_shows_that_it_is_in_use(user, main):
    page = main.parameters
    assert not page.fields["perifocal_km"].widget.isEnabled()
    assert "Detection" in page.fields["perifocal_km"].widget.toolTip()
    user.fill(detect_days=0)
    assert page.fields["perifocal_km"].widget.isEnabled()
    assert not page.fields["zone_days"].widget.isEnabled()
    assert page.more.groups["Detection"].title() == "Detection (1 set)"


def test_every_farm_in_turn_has_a_number_of_runs_of_its_own(user, main):
    user.pick(main.parameters.index.way.widget, "Every farm in turn")
    assert user.run().outcome.farms["index_runs"].tolist() == [10] * 4


def test_farms_selected_on_the_map_can_be_vaccinated(user, main):
    main.data.farms.choice.layer.selectByExpression("codigo = 'B'")
    main.parameters.fields["vaccinated"].finder.taking.trigger()
    user.fill(model="farm", probability=1, vaccine_efficacy=1, index_farm=["A"])
    assert user.infected() == {"A": 1, "B": 0, "C": 0, "D": 0}


def test_a_farm_selected_in_a_result_can_start_the_next_run(user, main):
    user.fill(index_farm=["A"])
    user.run().layers["infected_farms"].selectByExpression("id = 'C'")
    main.parameters.index.way.set_value("selected")
    assert user.infected() == {"A": 0, "B": 0, "C": 1, "D": 0}


def test_a_purpose_from_the_menu_takes_a_factor(user, main):
    field = main.parameters.fields["purpose_risk"]
    next(action for action in field.menu.actions() if action.text() == "LEILÃO").trigger()
    field.lines["LEILÃO"].numbers[0].line.insert("0,0")
    user.fill(model="farm", probability=1, index_farm=["A"])
    assert user.infected() == {"A": 1, "B": 1, "C": 0, "D": 0}


def test_the_dask_field_sends_the_runs_to_its_scheduler(user, main, scheduler):
    user.fill(seed=3)
    alone = user.infected()
    user.fill(scheduler=scheduler)
    assert user.infected() == alone
    assert main.presenter.current.outcome.settings.scheduler == scheduler
