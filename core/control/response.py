"""The response of a job: the steps of the measures that its settings turn on, in their order."""

from __future__ import annotations

from functools import partial

from numpy.random import Generator

from ..arrays import Integers
from ..engine.herds import NEVER, Herds, Step
from ..engine.steps.animal_movement import Blocks
from .measure import Moment, Service, stopped
from .settings import CONTROL_MEASURES, ControlSettings
from .vaccination import InRings


class Response:
    """The steps of control, and the GTAs that they block. Without control it has neither."""

    def __init__(self, settings: ControlSettings, service: Service) -> None:
        self._steps = [
            step
            for measure in CONTROL_MEASURES
            for step in measure.control_steps(settings, service)
        ]
        self.blocks: Blocks = partial(stopped, service.bans) if service.bans else None
        self.beforehand = service.beforehand
        self.most_neighbours = service.most_neighbours

    def at(self, *moments: Moment) -> list[Step]:
        """The steps of some moments of the day."""
        return [step for moment in moments for own, step in self._steps if own == moment]

    def take_over(self, day: int, herds: Herds, rng: Generator) -> None:
        """Give the orders for farms that were detected up to this day, and do no work yet."""
        for step in self.at(Moment.ORDERS):
            step(day, herds, rng)


def affected_farms(herds: Herds) -> dict[str, tuple[Integers, Integers, Integers]]:
    """The farm, run and day of each detection, culling and ring vaccination."""
    rings = herds.table(InRings)
    return {
        name: (table.item[days != NEVER], table.run[days != NEVER], days[days != NEVER])
        for name, table, days in (
            ("detected", herds, herds.detected_on),
            ("culled", herds, herds.culled_on),
            ("vaccinated", rings, rings.done_on),
        )
    }
