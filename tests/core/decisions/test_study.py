import datetime

import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.simulate import simulate
from epigta.core.commands.study import study
from epigta.core.decisions.study.outcome import month_windows
from epigta.core.decisions.study.settings import StudySettings
from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from tests.support.networks import inputs_of
from tests.support.trades import dated

# March has a line of farms, and April a single GTA.
GTAS = dated([(0, "A", "B", 5), (9, "B", "C", 5), (18, "C", "D", 5), (58, "E", "A", 5)])
FARMS = [(farm, 20) for farm in "ABCDEF"]
INPUTS = inputs_of(GTAS, FARMS)


def studied(inputs=INPUTS, out=None, **settings):
    return study(StudySettings(**{"runs": 200, "seed": 1, **settings}), inputs=inputs, out=out)


def test_each_model_and_month_equals_a_simulation_of_its_own():
    found = studied()
    assert list(found.results) == ["farm", "greenwood", "reed-frost"]
    for (start, model), curves in found.months.groupby(["start", "model"]):
        alone = simulate(Settings(model=model, start=start, runs=200, seed=1), inputs=INPUTS).curves
        pd.testing.assert_frame_equal(curves[alone.columns].reset_index(drop=True), alone)
        if start == "2024-03-01":
            pd.testing.assert_frame_equal(found.results[model].curves, alone)
    assert found.months["start"].unique().tolist() == ["2024-03-01", "2024-04-01"]


def test_each_months_correlations_are_those_of_a_study_of_that_month():
    monthly = studied().tables()["monthly_correlations"]
    assert list(monthly.columns) == ["start", "model", "measure", "spearman"]
    for start in ("2024-03-01", "2024-04-01"):
        rows = monthly[monthly["start"] == start].drop(columns="start").reset_index(drop=True)
        pd.testing.assert_frame_equal(rows, studied(start=start, skip_months=True).correlations)


def test_the_risk_can_be_taken_on_the_last_day_even_where_farms_recover():
    certain = {"models": "farm", "probability": 1, "runs": None, "runs_per_farm": 1}
    values = {**certain, "recovery_days": 12, "recovery_law": "fixed", "skip_months": True}
    ever, last = studied(**values), studied(**values, last_day_risk=True)
    assert ever.traders["risk"].tolist() == [0.25, 0.5, 0.75, 0.75]
    assert last.traders["risk"].tolist() == [0, 0, 0, 0.5]
    assert last.ranking()["dynamic_neighbourhood"] == pytest.approx(np.sqrt(0.6))
    assert "vulnerability_farm" in last.tables()["measures"]


def test_where_every_gta_infects_vulnerability_follows_the_dynamic_neighbourhood_exactly():
    found = studied(models="farm", probability=1, runs=None, runs_per_farm=1, skip_months=True)
    correlations = found.correlations.set_index("measure")["spearman"]
    assert correlations["dynamic_neighbourhood"] == pytest.approx(1)
    assert correlations["outgoing_chain"] == pytest.approx(-1)
    assert correlations["in_degree"] == pytest.approx(np.sqrt(0.6))  # over A to D, not E or F
    assert correlations.is_monotonic_decreasing
    assert "months" not in found.tables()


def test_without_herds_only_the_farm_model_runs_unless_another_is_asked_for():
    assert list(studied(inputs_of(GTAS)).results) == ["farm"]
    with pytest.raises(InputError, match="greenwood cannot run"):
        studied(inputs_of(GTAS), models=["farm", "greenwood"])


def test_a_setting_goes_to_the_models_that_have_it_and_is_refused_if_none_does():
    found = studied(models=["farm", "mass-action"], beta=2, probability=0.9, skip_months=True)
    assert found.results["farm"].settings.probability == 0.9
    assert found.results["mass-action"].settings.beta == 2
    with pytest.raises(InputError, match="beta has no meaning"):
        studied(beta=2)


def test_a_month_that_cannot_be_simulated_is_left_out_with_its_reason():
    found = studied(start="2024-04-01", herd_date="2024-03-15")
    assert found.months["start"].unique().tolist() == ["2024-04-01"]
    assert any(
        "01/03/2024 is left out" in line and "herd-date" in line for line in found.warnings()
    )


@pytest.mark.parametrize(
    ("dates", "months"),
    [
        (["2023-01-03", "2023-02-27"], [1, 2]),
        (["2023-01-15", "2023-02-10", "2023-03-10"], [2]),
        (["2023-01-01", "2023-02-01", "2023-05-28"], [1, 2, 5]),
        (["2023-01-10"], []),
    ],
)
def test_only_months_that_the_gtas_cover_are_simulated(dates, months):
    ordinals = np.array([datetime.date.fromisoformat(date).toordinal() for date in dates])
    assert month_windows(ordinals) == [
        (datetime.date(2023, month, 1), datetime.date(2023, month, 28)) for month in months
    ]


def test_the_recorded_settings_repeat_the_study(tmp_path):
    first = studied(seed=None, out=tmp_path / "first")
    study(first.settings, inputs=INPUTS, out=tmp_path / "again")
    for name in (
        "correlations",
        "models",
        "months",
        "monthly_correlations",
        "measures",
        "highlights",
    ):
        written = [(tmp_path / run / f"{name}.csv").read_bytes() for run in ("first", "again")]
        assert written[0] == written[1]
