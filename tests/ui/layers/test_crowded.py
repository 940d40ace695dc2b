"""The maps of a state, whose farms are too many to tell apart."""

import numpy as np
import pytest
from qgis.core import QgsRectangle

from epigta.ui.charts.catalogue import maps_of
from epigta.ui.maps.catalogue import plans_of
from tests.ui.layers.pictures import labels, layers_of, render, rows
from tests.ui.outbreaks import outbreak

pytestmark = pytest.mark.usefixtures("qgis_app")


@pytest.fixture(scope="module")
def state():
    """One farm sends to 5,000 others, over some 500 km."""
    places = np.random.default_rng(1).uniform([-57, -23], [-52, -18], (5001, 2))
    farms = [(f"F{turn}", 9000, *place) for turn, place in enumerate(places.round(4).tolist())]
    gtas = [("2024-03-01", "F0", farm[0], 1) for farm in farms[1:]]
    return outbreak(gtas, farms, index_farm="F0", probability=0.05, runs=20)


def test_it_opens_on_cells_and_the_index_farm_and_farms_appear_on_zooming_in(state):
    layers = layers_of(state)
    first = [plan.name for plan in plans_of(state) if plan.visible]

    def shown(scale):
        return [name for name in first if layers[name].isInScaleRange(scale)]

    assert shown(3e6) == ["index_farms", "infected_farms_cells"]
    assert shown(3e5) == ["index_farms", "infected_farms", "all_farms"]
    scales = np.geomspace(1e4, 1e8, 41)
    assert all(sum("infected" in name for name in shown(scale)) == 1 for scale in scales)
    printed = {
        part.get_label().split(":")[0] for part in maps_of(state)[0].figure().axes[0].collections
    }
    assert printed == set(shown(3e6))


def test_each_cell_sums_the_chances_of_the_farms_in_it(state):
    layers = layers_of(state)
    cells = list(layers["infected_farms_cells"].getFeatures())
    assert "20 km" in layers["infected_farms_cells"].name()
    total = sum(cell["cell_sum"] for cell in cells)
    assert total == pytest.approx(state.farms["vulnerability"].sum() - 1)
    for cell in cells[::50]:
        inside = layers["infected_farms"].getFeatures(cell.geometry().boundingBox())
        assert cell["cell_sum"] == pytest.approx(sum(farm["vulnerability"] for farm in inside))


def test_too_few_runs_are_said_in_the_legend_and_no_farm_is_singled_out(state):
    layer = layers_of(state)["infected_farms"]
    assert layer.name().endswith("(too few runs to rank single farms)")
    assert not any(labels(layer))
    assert labels(layer, 20_000) == [code for (code,) in rows(layer, "id")]


def test_fine_farms_grow_when_the_map_has_room_for_them(state):
    layer = layers_of(state)["infected_farms"]
    farm = min(layer.getFeatures(), key=lambda farm: farm["vulnerability"])
    centre = farm.geometry().asPoint()

    def pixels(degrees):
        around = QgsRectangle.fromCenterAndSize(centre, degrees, degrees)
        image = render([layer], extent=around, size=(21, 21))
        return sum(image.pixelColor(x, 10).name() != "#ffffff" for x in range(21))

    assert 0 < pixels(0.012) < pixels(0.002) - 2


def test_day_by_day_the_cells_hold_the_farms_infected_on_that_day():
    places = np.random.default_rng(1).uniform([-57, -23], [-52, -18], (2001, 2))
    farms = [(f"F{turn}", 9000, *place) for turn, place in enumerate(places.round(4).tolist())]
    gtas = [(f"2024-03-0{2 + at % 2}", "F0", farm[0], 1) for at, farm in enumerate(farms[1:1801])]
    result = outbreak(gtas, farms, index_farm="F0", start="2024-03-01")
    layers = layers_of(result)
    cells = layers["spread_by_day_cells"]
    assert (cells.isInScaleRange(3e6), layers["spread_by_day"].isInScaleRange(3e6)) == (True, False)
    stretches = rows(cells, "start", "end", "cell_sum")
    on_day = [
        sum(
            total
            for start, end, total in stretches
            if start.date().day() <= day <= end.date().day()
        )
        for day in (1, 2, 3, 5)
    ]
    # A stretch has the highest of its days, so the second day may be counted a little high.
    assert on_day[0] == 0
    assert 900 <= on_day[1] < 1200
    assert on_day[2:] == [1800, 1800]
