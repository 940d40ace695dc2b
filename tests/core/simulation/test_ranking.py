from types import SimpleNamespace

import pandas as pd
import pytest

from epigta.core.simulation.results.ranking import runs_to_rank, too_few_runs


def result(runs, *risks):
    """The first farm starts every run."""
    farms = pd.DataFrame({"risk": [1, *risks], "index_runs": [runs] + [0] * len(risks)})
    return SimpleNamespace(runs=runs, farms=farms, risk_column="risk")


@pytest.mark.parametrize("risks", [(), (0,), (1, 0.001), (0.025,)])
def test_a_highest_risk_that_is_known_to_a_fifth_needs_no_more_runs(risks):
    assert (runs_to_rank(result(1000, *risks)), too_few_runs(result(1000, *risks))) == (0, "")


def test_nine_runs_in_a_thousand_rank_nothing_and_the_runs_offered_do():
    assert runs_to_rank(result(1000, 0.009, 0.008)) == 20_000  # 0.991 / 0.009 / 0.1² is 11,011
    assert "rests on 9 of 1,000" in too_few_runs(result(1000, 0.009))
    assert runs_to_rank(result(20_000, 0.009)) == 0
