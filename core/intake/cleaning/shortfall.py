"""Herds that the GTAs would take below 0."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...arrays import group_starts
from ...errors import InputError
from ...language import tr
from ...options import named
from ...progress import Progress
from ...text import farm_label, number
from ..ledger import Ledger
from ..limits import MOST_ANIMALS
from .herds import nightly_shortfall
from .permits import Permits
from .records import Records
from .waves import order_days

_UNIX_ZERO = datetime.date(1970, 1, 1).toordinal()


@dataclass(frozen=True)
class Settled:
    """GTAs that can all happen in their waves, and what that took of each farm."""

    permits: Permits
    waves: NDArray[np.int32]
    raised: NDArray[np.int64]
    dropped: NDArray[np.bool_]


def settle(
    records: Records,
    permits: Permits,
    herd: NDArray[np.int64] | None,
    policy: str,
    ledger: Ledger,
    progress: Progress,
    already_short: NDArray[np.bool_] | None = None,
) -> Settled:
    """Order the GTAs, and apply the setting `shortfall` if the herds are known."""
    farms = len(records.farms)
    if herd is None:
        return Settled(permits, *order_days(permits, farms, None, progress), np.zeros(farms, bool))
    if policy == "drop-farm":
        return _drop_farms(records, permits, herd, already_short, ledger, progress)
    lacking = nightly_shortfall(herd, permits, progress.part(0, 0.3))
    waves, in_cycles = order_days(permits, farms, herd + lacking, progress.part(0.3, 1))
    lacking += in_cycles
    short = np.argwhere(lacking)
    if policy == "stop" and len(short):
        message = tr(
            "The GTAs would take herds below 0 (farms: {count}). Farm “{code}” ({table}, row "
            "{row}) holds {herd} and needs {needed}. Mend the herds, or change the setting "
            "{setting}."
        )
        raise _error(message, records, short, herd, lacking)
    crowded = (herd + lacking).sum(axis=1, keepdims=True) > MOST_ANIMALS
    if crowded.any():
        message = tr(
            "Farm “{code}” ({table}, row {row}) would need a herd of {needed} for its GTAs, which "
            "is over the limit of {limit} animals. Check its quantities."
        )
        raise _error(message, records, np.argwhere(crowded & (lacking > 0)), herd, lacking)
    detail = tr("The herd of farm {code} was raised by {lack}, from {herd}, to cover its GTAs.")
    details = [
        detail.format(code=_called(records, *at), lack=lack, herd=size)
        for at, lack, size in zip(
            short.tolist(), lacking[lacking > 0].tolist(), herd[lacking > 0].tolist()
        )
    ]
    reason = tr("The GTAs would take the herd below 0.")
    ledger.record(records.line[short[:, 0]], "raised", reason, details)
    if len(short):
        warning = tr(
            "Herds raised so that the GTAs never take them below 0: {count}, by {animals} animals "
            "in all."
        )
        ledger.warn(warning.format(count=number(len(short)), animals=number(lacking.sum())))
    return Settled(permits, waves, lacking, np.zeros(farms, bool))


def short_at_any_time(
    permits: Permits, herd: NDArray[np.int64], progress: Progress
) -> NDArray[np.bool_]:
    """The farms that the original study removed, with those that relied on them.

    It took the registered herds through all the dates, and again through each month alone.
    """
    short = np.zeros(len(herd) + 1, bool)
    while True:
        progress.check()
        months = (permits.date - _UNIX_ZERO).astype("M8[D]").astype("M8[M]").astype(np.int64)
        starts = [*group_starts(months).tolist(), len(permits)]
        periods = [permits, *(permits.select(slice(a, b)) for a, b in zip(starts, starts[1:]))]
        lacking = sum(nightly_shortfall(herd, period, progress.part(0, 0)) for period in periods)
        if not np.any(lacking):
            return short[:-1]
        short[:-1] |= np.any(lacking, axis=1)
        permits = permits.select(~(short[permits.origin] | short[permits.destination]))


def _drop_farms(
    records: Records,
    permits: Permits,
    herd: NDArray[np.int64],
    already: NDArray[np.bool_] | None,
    ledger: Ledger,
    progress: Progress,
) -> Settled:
    dropped = np.append(np.zeros(len(herd), bool) if already is None else already, False)
    reason = tr("The origin or the destination was dropped, as its herd would go below 0.")
    done = 0.0
    while True:
        permits = permits.without(
            dropped[permits.origin] | dropped[permits.destination], reason, ledger
        )
        # The number of rounds is unknown, so each takes a third of what is left of the bar.
        part, done = progress.part(done, done + (1 - done) / 3), done + (1 - done) / 3
        lacking = nightly_shortfall(herd, permits, part.part(0, 0.5))
        if not lacking.any():
            waves, lacking = order_days(permits, len(herd), herd, part.part(0.5, 1))
        if not lacking.any():
            break
        dropped[:-1] |= lacking.any(axis=1)
    listed = np.flatnonzero(dropped[:-1] & records.registered)
    detail = tr("The GTAs would take the herd of farm {code} below 0.")
    labels = map(farm_label, records.farms.id[listed], records.farms.name[listed])
    details = [detail.format(code=label) for label in labels]
    ledger.record(
        records.line[listed], "dropped", tr("The GTAs would take the herd below 0."), details
    )
    if dropped.any():
        warning = tr("Farms dropped with their GTAs, as their herds would go below 0: {count}.")
        ledger.warn(warning.format(count=number(dropped.sum())))
    return Settled(permits, waves, lacking, dropped[:-1])


def _called(records: Records, farm: int, species: int) -> str:
    code = farm_label(records.farms.id[farm], records.farms.name[farm])
    return f"{code} ({records.species[species]})" if records.by_species else code


def _error(
    message: str,
    records: Records,
    short: NDArray[np.intp],
    herd: NDArray[np.int64],
    lacking: NDArray[np.int64],
) -> InputError:
    farm, species = short[0]
    table, row = records.ledger.locate(records.line[farm])
    return InputError(
        message.format(
            count=number(len(np.unique(short[:, 0]))),
            code=_called(records, farm, species),
            setting=named("shortfall"),
            table=table,
            row=row,
            herd=number(herd[farm, species]),
            needed=number(herd[farm, species] + lacking[farm, species]),
            limit=number(MOST_ANIMALS),
        )
    )
