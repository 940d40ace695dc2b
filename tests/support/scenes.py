"""Tiny outbreaks whose answers can be worked out by hand."""

import datetime
import math

import pytest

from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.plain.study import engine_means, plain_runs
from tests.support.networks import network_by_species, network_of

START = datetime.date(2024, 3, 1)
KM_PER_DEGREE = 55.8  # of longitude, at latitude 60
# So many standard errors: a right answer is outside once in 150,000 seeds.
TOLERANCE = 4.5


def date(day):
    return (START + datetime.timedelta(days=day)).isoformat()


def scene(gtas, farms, days, by_species=None):
    """GTAs are (day, origin, destination, head, purpose); a farm is a herd, or (herd, km east).

    Farms stand at latitude 60, where a degree east is half as long as a degree north.
    Where `by_species` is given, a herd is {species: head}, and a GTA ends in its species.
    """
    rows = [(date(day), *rest) for day, *rest in gtas]
    register = [
        (code, farm[0], farm[1] / KM_PER_DEGREE - 50, -60.0)
        if isinstance(farm, tuple)
        else (code, farm)
        for code, farm in farms.items()
    ]
    dates = {"start": date(0), "end": date(days - 1)}
    if by_species is None:
        return network_of(rows, register, **dates)
    register = [
        (code, head, *(place or (None, None)), species)
        for code, herds, *place in register
        for species, head in herds.items()
    ]
    return network_by_species(rows, register, by_species=by_species, **dates)


class Seen:
    """The means of a simulation, by the names that `tests.plain.study` gives them."""

    def __init__(self, means, runs):
        self.means, self.runs = means, runs

    def __getitem__(self, name):
        return self.means.get(name, 0)

    def curve(self, name):
        """The mean `farms`, `animals` or `herd` on each day."""
        return [self.means[key] for key in self.means.index if key.startswith(f"{name} ")]

    def chance(self, expected):
        """Equals a share of runs that is within sampling error of this chance."""
        return self.mean(expected, expected * (1 - expected))

    def mean(self, expected, variance):
        """Equals a mean over runs that is within sampling error of this one."""
        return pytest.approx(expected, abs=TOLERANCE * math.sqrt(variance / self.runs) + 1e-9)


def simulated(simulator, gtas, farms, days, *, certain=False, **values):
    """An outbreak from A, unless told otherwise. Few runs do where the answer is `certain`."""
    apart = values.get("by_species")
    if not gtas:  # a window needs one, and this one touches no farm of the scene
        gtas = [(0, None, "ELSEWHERE", 1, *([] if apart is None else ["CRIA", "cattle"]))]
        farms = {**farms, "ELSEWHERE": 0 if apart is None else {"cattle": 0}}
    network = scene(gtas, farms, days, apart)
    runs = 20 if certain else {"engine": 10_000, "plain": 500}[simulator]
    settings = Settings(**{"index_farm": "A", "seed": 1, "runs": runs, "workers": 1, **values})
    if simulator == "plain":
        return Seen(plain_runs(network, settings).mean(), runs)
    return Seen(engine_means(simulate_network(network, settings)), runs)


@pytest.fixture(params=["engine", "plain"])
def outbreak(request):
    """`simulated`, by the engine and by the plain simulator: the exact answers check both."""
    return lambda *scene, **values: simulated(request.param, *scene, **values)
