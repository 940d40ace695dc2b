"""Synthetic GTAs for the days of a window that come after the last real one."""

from __future__ import annotations

from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Kind, Movements, Network, Observed
from ...intake.cleaning.herds import each_day, move, with_outside
from ...intake.cleaning.permits import Permits
from ...intake.cleaning.waves import order_days
from ...parallel.batches import random_stream
from ...progress import Progress
from .resampling import Resampler

_STREAM = 2**31  # in the seed's tree, beyond the number of any batch of runs
_resamplers: WeakKeyDictionary[Observed, Resampler] = WeakKeyDictionary()


def extended(
    network: Network, seed: int | None, number: int = 0, progress: Progress | None = None
) -> Network:
    """The network with the `number`-th of its independent tables of synthetic GTAs.

    The real GTAs come first, and keep their positions. Animals that a farm lacks for a day's
    synthetic GTAs are born that morning. A network that awaits none is returned as it is.
    """
    observed, progress = network.observed, progress or Progress()
    if observed is None:
        return network
    if observed not in _resamplers:
        _resamplers[observed] = Resampler(observed, len(network.farms))
    start = max(network.start, observed.next_date)
    first_day = (start - network.start).days
    rng = random_stream(seed, _STREAM, number)
    drawn = _resamplers[observed].draw(start, network.days - first_day, rng, progress.part(0, 0.2))
    permits = Permits.of(drawn, start.toordinal()).in_order(len(network.farms))
    later = _in_waves(permits, network, progress.part(0.2, 1))
    movements = Movements.joined([network.movements, *later])
    return replace(network, movements=movements, observed=None, synthetic_from=first_day)


def _in_waves(permits: Permits, network: Network, progress: Progress) -> list[Movements]:
    farms, first = network.farms, network.start.toordinal()
    if not (network.has_herds and network.has_quantities):
        return [permits.as_movements(first, order_days(permits, len(farms), None, progress)[0])]
    apart = farms.species_herd if network.by_species else None
    held = with_outside(farms.herd[:, None] if apart is None else apart.T)
    move(held, Permits.of(network.movements, first))
    parts = []
    for _, day in each_day(permits, progress):
        morning = held.copy()
        move(held, day)
        born = (-held[:-1]).clip(0)
        waves, for_cycles = order_days(day, len(farms), morning[:-1] + born, Progress())
        born += for_cycles
        if born.any():
            held[:-1] += born
            parts.append(_births(born, int(day.date[0]) - first, network))
            waves += 1
        parts.append(day.as_movements(first, waves))
    return parts


def _births(born: NDArray[np.int64], day: int, network: Network) -> Movements:
    farm, species = np.divmod(np.flatnonzero(born), born.shape[1])
    count = len(farm)
    return Movements(
        day=np.full(count, day, np.int32),
        wave=np.zeros(count, np.int32),
        origin=np.full(count, OUTSIDE, np.int32),
        destination=farm.astype(np.int32),
        quantity=born[farm, species],
        purpose=np.zeros(count, np.int32),  # only a trade's purpose has any effect
        kind=np.full(count, Kind.BIRTH, np.int8),
        species=species.astype(np.int16),
    )
