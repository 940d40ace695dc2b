import json

import numpy as np
import pandas as pd

from epigta.core.commands.lattice_coupled import lattice_coupled
from epigta.core.commands.lattice_seirq import lattice_seirq
from epigta.core.intake.table import Inputs, Table
from epigta.core.lattice.settings import CoupledSettings, SeirqSettings
from epigta.ui.charts.catalogue import charts_of
from epigta.ui.charts.stored import chart_from, chart_record

SMALL = {"size": 10, "runs": 20, "seed": 1}


def figures(outcome):
    return {chart.name: chart.figure() for chart in charts_of(outcome)}


def test_the_twin_is_drawn_beside_the_lattice():
    result = lattice_seirq(SeirqSettings(**SMALL))
    (figure,) = figures(result).values()
    for axes, curves in zip(figure.axes, (result.curves, result.twin)):
        np.testing.assert_array_equal([line.get_ydata() for line in axes.lines], curves.T[1:])


def test_a_sweep_of_isolation_has_a_line_for_each_value_of_the_shorter_list():
    lists = {"sweep_isolate_latent": "0,0.1,0.2", "sweep_isolate_infectious": "0,0.3"}
    result = lattice_seirq(SeirqSettings(**SMALL, **lists))
    drawn = figures(result)
    peaks = [line.get_ydata() for line in drawn["sweep"].axes[0].lines]
    np.testing.assert_array_equal(np.transpose(peaks).ravel(), result.sweep()["peak"])
    assert [len(axes.lines) for axes in drawn["sweep_curves"].axes] == [3, 3]
    for name, table, state in (
        ("sweep_susceptible", result.sweep_curves, "S"),
        ("sweep_twin", result.sweep_twin, "I"),
    ):
        last = table.query("isolate_latent == 0.2 and isolate_infectious == 0.3")
        np.testing.assert_array_equal(drawn[name].axes[-1].lines[-1].get_ydata(), last[state])


def test_only_the_settings_that_a_sweep_varies_get_a_chart():
    result = lattice_coupled(CoupledSettings(**SMALL, sweep_size="5,10"))
    drawn = figures(result)
    assert list(drawn) == ["lattices", "sweep_size"]
    nearest = result.sweep[result.sweep["lattice"] == 1]
    line = drawn["sweep_size"].axes[0].lines[0]
    np.testing.assert_array_equal(line.get_xydata(), nearest[["size", "probability"]])


def test_a_points_code_is_never_taken_for_a_formula():
    points = Table("points", pd.DataFrame({"id": ["!", r"$\oops$"]}), np.zeros(2), np.arange(2.0))
    settings = CoupledSettings(**SMALL, sweep_quarantine="0.1,0.2")
    chart = charts_of(lattice_coupled(settings, inputs=Inputs((), points)))[1]
    assert rb"\oops" in chart.image("svg")


def test_a_lattice_without_infection_still_has_its_charts():
    settings = SeirqSettings(**SMALL, latent=0, infectious=0, steps=1, sweep_isolate_latent=[0.1])
    assert [chart.image()[1:4] for chart in charts_of(lattice_seirq(settings))] == [b"PNG"] * 5


def test_a_saved_result_draws_every_chart_anew_as_it_was():
    seirq = lattice_seirq(SeirqSettings(**SMALL, sweep_isolate_latent="0,0.1", steps=20))
    coupled = lattice_coupled(CoupledSettings(**SMALL, sweep_size="5,10"))
    for chart in charts_of(seirq) + charts_of(coupled):
        again = chart_from(json.loads(json.dumps(chart_record(chart))))
        before, after = (it.figure().axes[0].lines for it in (chart, again))
        assert len(before) == len(after) > 0
        np.testing.assert_array_equal(before[-1].get_xydata(), after[-1].get_xydata())
