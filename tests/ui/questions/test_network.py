from epigta.core.trade.measures.catalogue import MEASURES
from epigta.ui.questions.network import NetworkQuestion, StudyQuestion
from tests.ui.tables import GTAS, memory_layer


def tick_only(field, *names):
    for name, box in field.boxes.items():
        if box.isChecked() != (name in names):
            box.click()


def test_the_ticked_measures_are_taken_between_the_windows_own_dates(asker):
    asker.load()
    asker.fill(start="2024-03-05")
    window = asker.open(NetworkQuestion)
    tick_only(window.measures, "ingoing_chain")
    measures = asker.run(window, exact=True).outcome
    assert measures.settings.exact
    assert measures.farms.to_dict("list") == {"id": list("ABCD"), "ingoing_chain": [0, 1, 2, 0]}
    later = asker.run(window, start="2024-03-02").outcome
    assert later.farms["ingoing_chain"].tolist() == [0, 0, 1, 0]


def test_no_tick_is_not_taken_for_every_measure(asker):
    asker.load()
    window = asker.open(NetworkQuestion)
    tick_only(window.measures)
    assert asker.run(window) is None
    assert window.row.message == "Tick at least one measure."


def test_what_the_data_cannot_support_is_unticked_with_its_reason(asker):
    asker.load(memory_layer("gtas", "data:date fim:string origem:string destino:string", GTAS))
    asker.fill(runs=10)
    window = asker.open(StudyQuestion)
    assert window.models.ticked() == ["farm"]
    assert "number of animals" in window.measures.boxes["animals_in"].toolTip()
    study = asker.run(window, skip_months=True).outcome
    assert list(study.results) == ["farm"]
    assert set(MEASURES) - set(study.measures.names) == {"animals_in", "animals_out"}


def test_the_study_runs_only_the_ticked_models_with_the_main_dialogs_disease(asker):
    asker.load()
    asker.fill(model="reed-frost", probability=0.7, runs=10)
    window = asker.open(StudyQuestion)
    tick_only(window.models, "farm", "greenwood")
    study = asker.run(window).outcome
    assert list(study.results) == ["farm", "greenwood"]
    assert (study.result.settings.probability, study.result.runs) == (0.7, 10)


def test_a_study_says_which_model_its_maps_show(asker):
    asker.load()
    asker.fill(model="greenwood", runs=10)
    shown = asker.run(asker.open(StudyQuestion), skip_months=True)
    assert shown.title == "Models and measures (maps: Greenwood)"
