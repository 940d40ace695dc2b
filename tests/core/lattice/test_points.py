import numpy as np
import pandas as pd
import pytest

from epigta.core.commands.lattice_coupled import lattice_coupled
from epigta.core.errors import InputError
from epigta.core.intake.table import Inputs, Table
from epigta.core.lattice.settings import CoupledSettings

KM_PER_DEGREE = 111.3195  # along the equator


def run(inputs=None, **values):
    settings = CoupledSettings(**{"size": 12, "quarantine": 0.3, "runs": 300, "seed": 1, **values})
    return lattice_coupled(settings, inputs=inputs)


def along_the_equator(km, **columns):
    frame = pd.DataFrame(columns, index=range(len(km)))
    return Inputs((), Table("Talhões", frame, np.divide(km, KM_PER_DEGREE) - 50, np.zeros(len(km))))


def test_points_ten_km_apart_with_a_reach_of_ten_km_are_the_line():
    found = run(along_the_equator([0, 10, 20, 30]), reach=10, runs=2000)
    line = run(lattices=4, runs=2000)
    assert found.settings.lattices == 4
    np.testing.assert_allclose(found.lattices, line.lattices, atol=0.005)


def test_a_table_gives_the_same_in_any_row_order_and_keeps_its_codes(tmp_path):
    rows = ["007;-54,60;-20,40", "7;-54,61;-20,40", "B;-54,60;-20,42"]
    results = []
    for name, ordered in (("a.csv", rows), ("b.csv", rows[::-1])):
        (tmp_path / name).write_text("\n".join(["codigo;longitude;latitude", *ordered]))
        results.append(run(points=tmp_path / name, index_lattice="7"))
    first, second = (result.tables()["lattices"] for result in results)
    pd.testing.assert_frame_equal(first, second)
    assert first["id"].tolist() == ["007", "7", "B"]
    assert 1 == first["probability"][1] > first["probability"][0] > first["probability"][2]
    assert len(results[0].digests()) == 1


@pytest.mark.parametrize(
    ("columns", "names"),
    [
        ({"id": [None] * 3, "nome": ["c", "a", "b"]}, ["a", "b", "c"]),
        ({"id": [5, 5, 6]}, ["0", "1", "2"]),
    ],
)
def test_without_a_code_for_each_the_points_go_by_name_or_by_row(columns, names):
    assert run(along_the_equator([0, 1, 1], **columns)).places.names == names


def test_a_point_without_a_place_is_left_out_with_a_warning():
    result = run(along_the_equator([0, np.nan, 1]))
    assert result.places.names == ["0", "2"]
    assert result.warnings() == ["Rows of Talhões left out for want of a place: 1."]


def test_a_reach_too_short_for_the_points_is_pointed_out():
    (warning,) = run(along_the_equator([0, 40])).warnings()
    assert "40 km from its nearest neighbour, and reach is 1 km" in warning


@pytest.mark.parametrize(
    ("km", "values", "message"),
    [
        ([0], {}, "points needs from 2 to 2000 places, and Talhões has 1"),
        (range(2001), {}, "Talhões has 2001"),
        ([0, 1], {"index_lattice": "X"}, "index-lattice is “X”.* 0, 1"),
        (range(2000), {"size": 500}, "size is 500, too large for memory with 2000 lattices"),
    ],
)
def test_points_that_cannot_be_used_are_refused_by_name(km, values, message):
    with pytest.raises(InputError, match=message):
        run(along_the_equator(km), **values)
