"""Quarantine: nothing enters or leaves a detected farm for the rest of the run."""

from __future__ import annotations

import numpy as np
from numpy.random import Generator

from ..engine.herds import Herds
from .restrictions import Restricted

FOR_GOOD = np.iinfo(np.int32).max


def quarantine(day: int, herds: Herds, rng: Generator) -> None:
    """Close the farms that were detected today."""
    rows, restricted = herds.rows_detected_on(day), herds.table(Restricted)
    entries = restricted.add(herds.farm[rows], herds.run[rows])
    restricted.closed_until[entries] = FOR_GOOD
    herds.count_in("farms_detected", herds.run[rows])
