"""The uncertain ranges, cut into cells of equal chance."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ....arrays import Integers, Numbers
from ....simulation.disease import extremes
from ....simulation.plan import Plan

# The width of a cell in the logarithm, and the most cells.
_CELLS = {
    "probability": (0.15, 24),
    "beta": (0.35, 8),
    "phi": (0.15, 60),
    "alpha": (0.11, 40),
    "background": (0.25, 40),
}


class RangeGrid(NamedTuple):
    """The middles of a setting's cells. A fixed setting has one, of no width."""

    values: Numbers
    width: float

    @classmethod
    def of(cls, plan: Plan, name: str) -> RangeGrid:
        """That of a setting of transmission."""
        (low, high), (step, most) = extremes(plan.settings, name), _CELLS[name]
        span = math.log(high / low) if high > low else 0.0
        count = min(max(math.ceil(span / step), 1), most)
        return cls(low * np.exp((np.arange(count) + 0.5) * span / count), span / count)

    def within(self, cells: Integers, rng: Generator) -> Numbers:
        """A value from anywhere in each of these cells."""
        return self.values[cells] * np.exp(self.width * (rng.random(len(cells)) - 0.5))
