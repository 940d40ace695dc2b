"""One run of a simulation, day by day. Its batch is simulated again, from the same seed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import pandas as pd

from ...clean_network import Network
from ...control.response import affected_farms
from ...engine.herds import ROUTES, Herds
from ...errors import InputError
from ...language import tr
from ...progress import Progress
from ..observer import Observer
from ..plan import Plan
from ..runs import Simulation, batches_of, run_batch
from ..settings import Settings


@dataclass(frozen=True)
class Replay:
    """Farms are numbers, and both days are included. A farm can be in several states at once.

    A state is infected, detected, culled or vaccinated. The zones are, from the innermost,
    protection (the perifocal area), surveillance and buffer.
    """

    run: int
    states: pd.DataFrame  # farm, state, first_day, last_day
    zones: pd.DataFrame  # farm, zone, km, first_day, last_day
    transmissions: pd.DataFrame  # day, origin (OUTSIDE, by that route), destination, route


def replay(
    network: Network,
    settings: Settings,
    run: int,
    progress: Progress | None = None,
) -> Replay:
    """The run with this number, from 0, of the result that has these settings."""
    progress = progress or Progress()
    plan = Plan(network, settings, progress.part(0, 0))
    cases = plan.index_cases(network)
    if not 0 <= run < cases.runs:
        raise InputError(tr("There is no such run: there are {runs}.").format(runs=cases.runs))
    batch = next(runs for runs in batches_of(plan, cases) if run in runs)
    watched = run_batch(Simulation(plan, cases, partial(_OneRun, run, plan.days)), batch, progress)
    last_day = plan.days - 1
    beforehand = plan.response.beforehand.nonzero()[0].tolist()
    states = [*watched.states, *((farm, "vaccinated", 0, last_day) for farm in beforehand)]
    radii = {
        "buffer": settings.buffer_km,
        "surveillance": settings.surveillance_km,
        "protection": settings.perifocal_km,
    }
    placed = network.farms.placed
    zones = [
        (farm, zone, km, day + 1, min(day + settings.zone_days, last_day))
        for zone, km in radii.items()
        for farm, state, day, _ in states
        if km and state == "detected" and placed[farm] and day < last_day
    ]
    return Replay(
        run,
        _table(sorted(states), farm=int, state=object, first_day=int, last_day=int),
        _table(zones, farm=int, zone=object, km=float, first_day=int, last_day=int),
        _table(watched.transmissions, day=int, origin=int, destination=int, route=object),
    )


def _table(rows: Iterable[tuple[object, ...]], **types: type) -> pd.DataFrame:
    return pd.DataFrame(list(rows), columns=list(types)).astype(types)


class _OneRun(Observer):
    def __init__(self, run: int, days: int) -> None:
        self._run, self._last_day = run, days - 1
        self._infected_since: dict[int, int] = {}
        self.states: list[tuple[int, str, int, int]] = []
        self.transmissions: list[tuple[int, int, int, str]] = []

    def record(self, day: int, herds: Herds) -> None:
        if self._run not in herds.runs:
            return
        own = herds.run == self._run - herds.runs.start
        infected = set(herds.farm[own & (herds.infected > 0)].tolist())
        for farm in self._infected_since.keys() - infected:
            self.states.append((farm, "infected", self._infected_since.pop(farm), day - 1))
        self._infected_since.update(dict.fromkeys(infected - self._infected_since.keys(), day))
        for origin, row, route in herds.transmissions:
            ends = zip(origin[own[row]].tolist(), herds.farm[row[own[row]]].tolist())
            self.transmissions += [(day, *pair, ROUTES[route]) for pair in ends]

    def finish(self, herds: Herds) -> None:
        if self._run not in herds.runs:
            return
        begun = [("infected", farm, day) for farm, day in self._infected_since.items()]
        for state, (farms, run, days) in affected_farms(herds).items():
            own = run == self._run - herds.runs.start
            begun += [(state, *pair) for pair in zip(farms[own].tolist(), days[own].tolist())]
        self.states += [(farm, state, day, self._last_day) for state, farm, day in begun]
