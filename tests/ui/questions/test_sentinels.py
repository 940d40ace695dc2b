from epigta.ui.questions.sentinels import SentinelsQuestion


def test_sentinels_are_chosen_among_all_farms_or_the_selected_ones(asker):
    asker.load()
    asker.fill(model="farm", probability=1)
    asker.main.parameters.index.way.set_value("every")
    window = asker.open(SentinelsQuestion)
    anywhere = asker.run(window, count=1, runs=300).outcome
    assert anywhere.settings.runs == 300
    assert anywhere.tables()["sentinels"]["coverage"].tolist() == [1]
    asker.select("A", "D")
    window.among.finder.taking.trigger()
    chosen = asker.run(window).outcome.tables()["sentinels"]
    assert chosen["id"].tolist() == ["A"]
    assert 0.35 < chosen["coverage"][0] < 0.65


def test_the_last_simulations_index_farm_is_not_taken_for_the_start_of_every_outbreak(asker):
    asker.load()
    asker.fill(model="farm", probability=1, index_farm=["A"])
    window = asker.open(SentinelsQuestion)
    sentinels = asker.run(window, count=1, runs=300, among=["A"]).outcome
    assert sentinels.settings.index_farm == ()
    assert sentinels.tables()["sentinels"]["coverage"][0] < 0.65
    assert "Index" not in window.disease_line.text()
