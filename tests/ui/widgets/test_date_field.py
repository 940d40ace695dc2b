import pytest
from qgis.PyQt.QtCore import QDate, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QCalendarWidget

from epigta.ui.widgets.date_field import DateField

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.mark.parametrize("typed", ["10/05/2025", "10/5/2025", "10052025", "2025-05-10"])
def test_a_date_typed_over_another_is_taken_as_typed(typed):
    field = DateField()
    field.set_value("2025-03-03")
    field.line.selectAll()
    QTest.keyClicks(field.line, typed)
    QTest.keyClick(field.line, Qt.Key.Key_Return)
    assert (field.value(), field.line.text()) == ("2025-05-10", "10/05/2025")


def test_the_calendar_opens_on_the_date_that_a_blank_stands_for():
    field = DateField()
    field.suggest(QDate(2009, 7, 1).toPyDate())
    field.open_calendar()
    calendar = field.line.findChild(QCalendarWidget)
    assert (calendar.yearShown(), calendar.monthShown(), field.value()) == (2009, 7, None)
    calendar.clicked.emit(QDate(2009, 7, 4))
    assert field.value() == "2009-07-04"
