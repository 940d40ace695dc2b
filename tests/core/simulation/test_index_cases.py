import pytest

from epigta.core.errors import InputError
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.support.scenes import scene

# B only receives, and starts empty. The plant is registered, I is idle, and N only has a birth.
GTAS = [(0, "A", "B", 2), (1, "S", "PLANT", 1, "ABATE"), (1, None, "N", 1, "NASCIMENTO")]
FARMS = {"A": 5, "B": 0, "I": 5, "N": 5, "PLANT": 5, "S": 5}


def farms_table(**values):
    result = simulate_network(scene(GTAS, FARMS, 3), Settings(seed=1, **values))
    return result.farms.set_index("id")


@pytest.mark.parametrize(
    ("model", "pool", "expected"),
    [
        ("farm", "active", ["A", "B", "S"]),
        ("greenwood", "active", ["A", "S"]),
        ("farm", "all", list(FARMS)),
        ("greenwood", "all", ["A", "I", "N", "PLANT", "S"]),
    ],
)
def test_the_index_is_drawn_evenly_from_its_pool(model, pool, expected):
    drawn = farms_table(model=model, index_pool=pool, runs=30_000)["index_runs"]
    assert drawn[drawn > 0].to_dict() == pytest.approx(
        dict.fromkeys(expected, 30_000 / len(expected)), abs=390
    )


def test_runs_per_farm_starts_as_many_from_each_and_gives_each_its_outbreak_size():
    farms = farms_table(model="farm", probability=1, runs_per_farm=7)
    assert farms["index_runs"].to_dict() == {"A": 7, "B": 7, "I": 0, "N": 0, "PLANT": 0, "S": 7}
    assert farms["outbreak_size"].dropna().to_dict() == {"A": 2, "B": 1, "S": 1}
    assert farms.loc["B", "ever_infected"] == pytest.approx(2 / 3)


def test_named_farms_are_all_infected_in_every_run_even_if_idle_or_named_twice():
    farms = farms_table(model="farm", probability=0, index_farm=["I", "A", "I"], runs=10)
    assert farms.index[farms["vulnerability"] == 1].tolist() == ["A", "I"]
    started = farms.loc["I", ["index_runs", "outbreak_size", "first_day"]]
    assert started.tolist() == [10, 2, 0]


@pytest.mark.parametrize(("animals", "infected"), [(3, 3), (50, 5)])
def test_the_index_animals_are_at_most_the_herd(outbreak, animals, infected):
    settings = {"model": "greenwood", "probability": 0, "index_animals": animals}
    assert outbreak([], FARMS, 1, certain=True, **settings)["animals 0"] == infected


def test_an_index_given_as_a_number_is_the_farm_with_that_code():
    network = scene([(0, "1", "01", 1)], {"1": 5, "01": 5}, 1)
    farms = simulate_network(network, Settings(index_farm=1, runs=3)).farms
    assert dict(zip(farms["id"], farms["index_runs"])) == {"01": 0, "1": 3}


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"index_farm": "PLANTA"}, "index-farm names the farm “PLANTA”.*Similar codes: PLANT"),
        ({"index_farm": "B"}, "“B” holds no animal on 2024-03-01"),
        ({"runs_per_farm": 6_000_000}, "runs-per-farm gives 12.?000.?000 runs.*limit"),
    ],
)
def test_an_index_that_cannot_be_is_refused(values, words):
    with pytest.raises(InputError, match=words):
        farms_table(**values)


def test_a_window_in_which_no_active_farm_holds_an_animal_is_refused():
    with pytest.raises(InputError, match="No farm can be the index"):
        simulate_network(scene([(0, None, "B", 2)], FARMS, 1), Settings())
