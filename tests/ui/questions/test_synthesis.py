import datetime

from qgis.PyQt.QtWidgets import QPushButton

from epigta.ui.dialog.pages import Caution
from epigta.ui.questions.synthesis import SynthesisQuestion
from epigta.ui.questions.trace import TraceQuestion


def test_the_new_gtas_load_as_a_layer_that_the_simulation_can_take(asker):
    asker.load()
    asker.fill(start="2024-03-02", end="2024-03-04", runs=10)
    window = asker.open(SynthesisQuestion)
    assert window.form.fields["start"].line.placeholderText() == "06/03/2024"
    window.form.set_values({"start": "2024-04-01"})
    assert window.form.fields["end"].line.placeholderText() == "28/04/2024"
    shown = asker.run(window, seed=1)
    count = len(shown.outcome.movements)
    assert shown.layers["movements"].featureCount() == count > 0
    buttons = asker.main.presenter.panel.findChildren(QPushButton)
    next(button for button in buttons if button.text() == "Simulate with these GTAs").click()
    asker.wait()
    asker.main.run_button.click()
    asker.wait()
    network = asker.main.presenter.current.outcome.network
    assert (network.start, network.days) == (datetime.date(2024, 4, 1), 28)
    assert len(network.movements) == count


def test_synthetic_gtas_are_announced_never_traced_and_give_way_to_the_real_ones(asker):
    asker.load()
    asker.fill(start="2024-03-02")
    window = asker.open(SynthesisQuestion)
    window.hand_over(asker.run(window, seed=1).outcome)
    trace = asker.open(TraceQuestion)
    for each in (asker.main, trace):
        notice = each.findChild(Caution).notice
        assert notice.isVisible()
        assert "synthetic" in notice.text()
    asker.run(trace, farm="B")
    assert "never traced" in trace.row.message
    trace.findChild(Caution).button.click()
    assert asker.run(trace).outcome.contacts["id"].tolist() == ["A", "C"]
    assert asker.main.parameters.start.value() == "2024-03-02"
    assert not trace.findChild(Caution).isVisible()
