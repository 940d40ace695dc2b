"""Protection and surveillance zones around each detected farm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..engine.herds import Herds
from ..geography import Neighbourhood
from .restrictions import Restricted


@dataclass(frozen=True)
class Zones:
    """`reach` is the outer zone. Farms within `protection_km` are closed altogether."""

    reach: Neighbourhood
    protection_km: float | None
    days: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows, restricted = herds.rows_detected_on(day), herds.table(Restricted)
        last_day = day + self.days
        for position, farms, km in self.reach.around_in_parts(herds.farm[rows]):
            entries = restricted.add(farms, herds.run[rows[position]])
            restricted.in_zone_until[entries] = last_day
            if self.protection_km is not None:
                inner = entries[km <= self.protection_km]
                restricted.closed_until[inner] = np.maximum(
                    restricted.closed_until[inner], last_day
                )
