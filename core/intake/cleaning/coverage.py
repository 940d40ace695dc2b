"""The days of a window that the GTAs do not cover."""

from __future__ import annotations

import datetime

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Observed
from ...language import tr
from ...options import named
from ...text import number
from ..ledger import Ledger
from ..settings import DataSettings
from .records import Records

FEW_DAYS = 4  # a long weekend may pass without a GTA
_IMITATED_DAYS = 52 * 7
_WEEK = 7


def observed_for(
    records: Records,
    kept: NDArray[np.bool_],
    start: datetime.date,
    end: datetime.date,
    ledger: Ledger,
) -> Observed | None:
    """The latest year's GTAs among the `kept` farms, if the window runs past them."""
    if not len(records):
        warning = tr("The setting {setting} changes nothing, as there are no GTAs to imitate.")
        ledger.warn(warning.format(setting=named("extend")))
        return None
    if end <= records.covered_until:
        return None
    dates = records.permits.date
    permits = records.permits.select(
        slice(dates.searchsorted(dates[-1] - _IMITATED_DAYS + 1), None)
    )
    since = datetime.date.fromordinal(permits.date[0])
    present = np.append(kept, True)
    moved = present[permits.origin] & present[permits.destination]
    permits = permits.select(moved & (permits.origin != permits.destination)).renumbered(kept)
    last = records.covered_until
    observed = Observed(permits.as_movements(since.toordinal()), since, (last - since).days + 1)
    line = tr("The GTAs from {start} to {end} are synthetic. They imitate {first} to {last}.")
    ledger.say(line.format(start=max(start, observed.next_date), end=end, first=since, last=last))
    if observed.days < _WEEK:
        ledger.warn(short_observation())
    return observed


def short_observation() -> str:
    """The warning on synthetic GTAs that were drawn from under a week."""
    return tr(
        "The observed GTAs span less than a week, so the weekdays that they lack "
        "imitate their average day."
    )


def warn_of_gaps(
    records: Records,
    settings: DataSettings,
    start: datetime.date,
    end: datetime.date,
    ledger: Ledger,
) -> None:
    """Warn of more than a few days before the first GTA, or after the last."""
    only_looking = type(settings) is DataSettings and not (settings.start or settings.end)
    if not len(records) or only_looking:
        return
    days = (end - start).days + 1
    before = min(days, (records.first_date - start).days)
    if before > FEW_DAYS:
        warning = tr(
            "The GTAs begin on {first}, so no animal moves in the first {count} days of the window."
        )
        ledger.warn(warning.format(first=records.first_date, count=number(before)))
    after = min(days, (end - records.covered_until).days)
    if after > FEW_DAYS and not settings.extend:
        warning = tr(
            "The GTAs end on {last}, so no animal moves in the last {count} days of the window."
        ).format(last=records.covered_until, count=number(after))
        if "extend" in settings.describe():
            advice = tr("The setting {setting} gives those days synthetic GTAs.")
            warning += " " + advice.format(setting=named("extend"))
        ledger.warn(warning)
