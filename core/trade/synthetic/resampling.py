"""New GTAs drawn from observed ones.

Each new day copies every GTA that was observed on the same weekday a Poisson number of times,
with a mean of 1 over the number of such weekdays observed. Every rate is so kept in expectation.
"""

from __future__ import annotations

import datetime
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...arrays import expand
from ...clean_network import OUTSIDE, Movements, Network, Observed
from ...progress import Progress

WEEK = 7


def draw_gtas(
    network: Network,
    start: datetime.date,
    days: int,
    rng: np.random.Generator,
    progress: Progress,
) -> pd.DataFrame:
    """A table of movements for so many days from `start`, as intake reads it."""
    observed = Observed(network.movements, network.start, network.days)
    drawn = Resampler(observed, len(network.farms)).draw(start, days, rng, progress)
    dates = [(start + datetime.timedelta(days=day)).isoformat() for day in range(days)]
    table = _table_of(drawn, network)
    table.insert(0, "date", np.array(dates, object)[drawn.day])
    return table


class Resampler:
    """Observed GTAs, sorted by weekday once for any number of draws."""

    def __init__(self, observed: Observed, farms: int) -> None:
        self._movements = observed.movements
        self._lots = _Lots(observed.movements, farms)
        weekday_of_day = (observed.start.weekday() + np.arange(observed.days)) % WEEK
        self._pools = []
        for weekday in range(WEEK):
            alike = weekday_of_day == weekday
            if not alike.any():  # under a week was observed: any day must do
                alike = ~alike
            self._pools.append((np.flatnonzero(alike[self._lots.day]), alike.sum()))

    def draw(
        self, start: datetime.date, days: int, rng: np.random.Generator, progress: Progress
    ) -> Movements:
        """Movements whose day 0 is `start`. Their waves mean nothing yet."""
        drawn = []
        for day in range(days):
            pool, days_observed = self._pools[(start.weekday() + day) % WEEK]
            drawn.append(self._lots.rows(rng.choice(pool, rng.poisson(len(pool) / days_observed))))
            progress.advance((day + 1) / days)
        day_of = np.repeat(np.arange(days, dtype=np.int32), [len(rows) for rows in drawn])
        return replace(self._movements.select(np.concatenate(drawn)), day=day_of)


class _Lots:
    """GTAs that are copied together: all that pass through one farm, such as an auction, in a day.

    Copied apart, an auction would sell animals that it never received.
    """

    def __init__(self, movements: Movements, farms: int) -> None:
        day = movements.day.astype(np.int64) * (farms + 1)
        sender, receiver = day + movements.origin + 1, day + movements.destination + 1
        stops, position = np.unique(np.concatenate([sender, receiver]), return_inverse=True)
        origin, destination = np.split(position, 2)
        sent = np.bincount(origin[movements.origin != OUTSIDE], minlength=len(stops))
        received = np.bincount(destination[movements.destination != OUTSIDE], minlength=len(stops))
        traffic = np.where((sent > 0) & (received > 0), sent + received, 0)
        busier = np.where(traffic[origin] >= traffic[destination], origin, destination)
        lot = np.where(traffic[busier] > 0, busier, len(stops) + np.arange(len(movements)))
        self._rows = np.argsort(lot, kind="stable")
        _, self._first, self._size = np.unique(
            lot[self._rows], return_index=True, return_counts=True
        )
        self.day = movements.day[self._rows[self._first]]

    def rows(self, lots: NDArray[np.intp]) -> NDArray[np.intp]:
        """The movements of these lots, in their observed order."""
        _, members = expand(self._first[lots], self._size[lots])
        return np.sort(self._rows[members])


def _table_of(movements: Movements, network: Network) -> pd.DataFrame:
    codes = np.append(network.farms.id, "")  # OUTSIDE is the last
    table = pd.DataFrame(
        {"origin": codes[movements.origin], "destination": codes[movements.destination]}
    )
    if network.has_quantities:
        table["quantity"] = movements.quantity
    if any(network.purposes):
        table["purpose"] = np.array(network.purposes, object)[movements.purpose]
    if network.by_species:
        table["species"] = np.array(network.species, object)[movements.species]
    return table
