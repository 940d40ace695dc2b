"""Tracing: the recent trading partners of a detected farm are inspected the next day."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..arrays import expand, in_parts
from ..engine.herds import NEVER, Herds
from ..engine.run_table import ABSENT
from ..network import Kind
from .restrictions import Enforce


class TraceContacts:
    """A GTA that was blocked is no contact."""

    def __init__(self, enforce: Enforce, days: int) -> None:
        self._enforce, self._days = enforce, days
        movements, self._window = enforce.schedule.movements, enforce.schedule.days
        trades = (movements.kind == Kind.TRADE).nonzero()[0]
        origin, destination = movements.origin[trades], movements.destination[trades]
        gta = np.tile(trades, 2)
        key = np.append(origin, destination).astype(np.int64) * self._window + movements.day[gta]
        order = key.argsort(kind="stable")
        self._farm_days, self._gta = key[order], gta[order]
        self._partner = np.append(destination, origin)[order]

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = herds.rows_detected_on(day - 1)
        day_zero = herds.farm[rows].astype(np.int64) * self._window
        first = self._farm_days.searchsorted(day_zero + max(day - self._days, 0))
        count = self._farm_days.searchsorted(day_zero + day) - first
        for part in in_parts(count):
            position, contact = expand(first[part], count[part])
            run = herds.run[rows[part]][position]
            happened = ~self._enforce.blocks(herds, self._gta[contact], run)
            partners = herds.find(self._partner[contact[happened]], run[happened])
            partners = partners[partners != ABSENT]
            found = (herds.infected[partners] > 0) & (herds.detected_on[partners] == NEVER)
            herds.detected_on[partners[found]] = day
