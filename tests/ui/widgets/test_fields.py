import pytest

from epigta.core.commands.catalogue import commands
from epigta.core.language import use_translator
from epigta.ui.widgets.fields import ListField, NumberField
from epigta.ui.widgets.settings_form import SettingsForm

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.fixture
def brazil():
    use_translator(lambda text: "1.234,5" if text == "1,234.5" else text)
    yield
    use_translator(str)


@pytest.mark.parametrize(
    ("whole", "typed", "value"),
    [
        (False, "0,4", "0.4"),
        (False, "0.044", "0.044"),
        (True, "10.000", "10000"),
        (True, "10,000", "10000"),
        (True, "2,5", "2,5"),  # for the core to refuse, and not to take as 25
        (True, " ", None),
    ],
)
def test_numbers_are_typed_with_either_mark(whole, typed, value):
    field = NumberField(whole)
    field.line.setText(typed)
    assert field.value() == value


@pytest.mark.usefixtures("brazil")
def test_a_decimal_is_shown_with_the_users_mark_and_read_back_the_same():
    field = NumberField()
    field.set_value(0.044)
    assert (field.line.text(), field.value()) == ("0,044", "0.044")


@pytest.mark.usefixtures("brazil")
@pytest.mark.parametrize("number", [1.125, "1.125", 0.00001, 12500.5, 2_000_000])
def test_a_number_that_is_shown_is_never_one_that_reads_in_two_ways(number):
    field = NumberField()
    field.set_value(number)
    assert float(field.value()) == float(number)


def test_a_list_keeps_any_code_and_any_number_of_them():
    codes = ["a;b", 'say "c"', "007", *map(str, range(20_000))]
    field = ListField()
    field.set_value(codes)
    assert field.value() == codes


def test_a_column_pasted_from_a_spreadsheet_is_a_list():
    field = ListField()
    field.line.insert("007\r\n12\n13\t14\n")
    assert field.value() == ["007", "12", "13", "14"]


@pytest.mark.parametrize("command", commands().values(), ids=commands())
def test_a_new_form_holds_the_defaults_of_any_command(command):
    described, values = command.settings.describe(), SettingsForm(command.settings).values()
    for name, setting in described.items():
        assert setting.parse(name, values[name]) == setting.default
