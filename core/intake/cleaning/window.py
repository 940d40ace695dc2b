"""The network of one window of dates."""

from __future__ import annotations

import datetime
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Kind, Network
from ...errors import InputError
from ...language import tr, tr_later
from ...options import named
from ...progress import Progress
from ...text import number
from ..limits import MOST_DAYS
from ..settings import ORIGINAL_CLEANING, DataSettings
from .coverage import observed_for, warn_of_gaps
from .first_look import no_gtas
from .herds import move, shared_out, with_outside
from .permits import Permits
from .records import Records
from .shortfall import settle, short_at_any_time
from .unregistered import admit_unregistered

USUAL_DAYS = 28
_KINDS = {
    Kind.SLAUGHTER: tr_later("To slaughter: {count}."),
    Kind.EXIT: tr_later("Without a destination: {count}."),
    Kind.ENTRY: tr_later("Without an origin: {count}."),
    Kind.BIRTH: tr_later("Births: {count}."),
    Kind.DEATH: tr_later("Deaths: {count}."),
}


class EmptyWindowError(InputError):
    """No GTA falls between the start and the end."""


def cut_window(
    records: Records,
    settings: DataSettings,
    progress: Progress | None = None,
    *,
    to_last_date: bool = False,
    needs_gtas: bool = True,
) -> Network:
    """The network from `start` to `end`: by default 28 days, or else up to the last GTA.

    Unless it `needs_gtas`, it may have none. Under `extend`, it holds the real GTAs only, and in
    `observed` those from which the later days are to be drawn.
    """
    progress = progress or Progress()
    ledger = records.ledger.copy()
    if settings.original_cleaning:
        settings = settings.replace(**ORIGINAL_CLEANING)
    start, end = _dates(records, settings, to_last_date, needs_gtas)
    first, last = start.toordinal(), end.toordinal()
    pooled = admit_unregistered(records, settings, ledger)
    has_herds = pooled is not None and records.has_quantities
    total = records.farms.herd if pooled is None else pooled
    apart = _by_species(records, total) if pooled is not None else None
    herds = apart if apart is not None and records.by_species else total[:, None]
    since = (settings.herd_date or start).toordinal() if has_herds else first
    low, high = np.searchsorted(records.permits.date, [since, last + 1])
    permits = records.permits.select(slice(low, high))
    outside = len(records) - len(permits)

    kept = (
        records.registered.copy() if settings.unknown_farms == "drop" else np.ones(len(total), bool)
    )
    reason = tr("The origin or the destination is not in the register.")
    permits = permits.without(~_among(permits, kept, settings), reason, ledger)
    short = None
    if settings.original_cleaning and has_herds:
        known = records.permits.select(_among(records.permits, kept, settings))
        short = short_at_any_time(known, herds, progress)
    internal = permits.select((permits.origin == permits.destination) & (permits.date >= first))
    reason = tr("The origin is also the destination, so it counts only on municipal maps.")
    permits = permits.without(permits.origin == permits.destination, reason, ledger)
    progress.advance(0.1)

    order = settle(
        records,
        permits,
        herds if has_herds else None,
        settings.shortfall,
        ledger,
        progress.part(0.1, 0.9),
        short,
    )
    kept &= ~order.dropped
    early = int(np.searchsorted(order.permits.date, first))
    permits = order.permits.select(slice(early, None))
    observed = observed_for(records, kept, start, end, ledger) if settings.extend else None
    if needs_gtas and not len(permits) and not observed:
        raise _empty(records, start, end, bool(high > np.searchsorted(records.permits.date, first)))
    warn_of_gaps(records, settings, start, end, ledger)
    before = order.permits.select(slice(early))
    herds = _moved(herds + order.raised, before)
    total = herds.sum(axis=1)
    if apart is not None:
        apart = herds if records.by_species else shared_out(total, _moved(apart, before), permits)
    farms = replace(records.farms, herd=total, species_herd=None if apart is None else apart.T)
    internal = internal.select(kept[internal.origin])

    headline = [
        tr("Farms: {farms}. GTAs from {start} to {end}: {gtas}.").format(
            farms=number(kept.sum()), gtas=number(len(permits)), start=start, end=end
        ),
        *_tally(records, permits, outside, early),
    ]
    permits = permits.renumbered(kept)
    to_plants = replace(permits, destination=permits.plant).select(permits.plant != OUTSIDE)
    network = Network(
        farms=farms.select(kept),
        movements=permits.as_movements(first, order.waves[early:]),
        internal=internal.renumbered(kept).as_movements(first),
        slaughter=to_plants.as_movements(first),
        purposes=records.purposes,
        start=start,
        end=end,
        has_quantities=records.has_quantities,
        has_herds=pooled is not None,
        quality=ledger.close(headline),
        first_gta=records.first_date if len(records) else None,
        last_gta=records.last_date if len(records) else None,
        species=records.species,
        by_species=records.by_species,
        observed=observed,
    )
    progress.advance(1)
    return network


def _among(permits: Permits, kept: NDArray[np.bool_], settings: DataSettings) -> NDArray[np.bool_]:
    """The GTAs whose farms are all kept. To the study, a plant that also trades was a farm."""
    present = np.append(kept, True)
    among = present[permits.origin] & present[permits.destination]
    return among & present[permits.plant] if settings.original_cleaning else among


def _by_species(records: Records, total: NDArray[np.int64]) -> NDArray[np.int64] | None:
    """A farm that the register lacks holds the species that it trades most."""
    known = records.farms.species_herd
    if known is None and not records.by_species:
        return None
    herds = np.zeros((len(total), len(records.species)), np.int64) if known is None else known.T
    return shared_out(total, herds, records.permits)


def _moved(herds: NDArray[np.int64], permits: Permits) -> NDArray[np.int64]:
    held = with_outside(herds)
    move(held, permits)
    return held[:-1]


def _dates(
    records: Records, settings: DataSettings, to_last_date: bool, needs_gtas: bool
) -> tuple[datetime.date, datetime.date]:
    if not len(records) and needs_gtas:
        raise no_gtas()
    if not len(records) and not settings.start:
        message = tr("Without GTAs, the setting {start} must give the first day.")
        raise InputError(message.format(start=named("start")))
    start = settings.start or records.first_date
    if needs_gtas and start > records.last_date and not settings.extend:
        raise _empty(records, start, settings.end or start, False)
    usual = start + min(datetime.timedelta(USUAL_DAYS - 1), datetime.date.max - start)
    if to_last_date and len(records) and start <= records.last_date:
        usual = records.last_date
    end = settings.end or usual
    if end < start or (needs_gtas and end < records.first_date):
        raise _empty(records, min(start, end), end, False)
    if (end - start).days >= MOST_DAYS:
        message = tr(
            "The window from {start} to {end} is over the limit of {limit} days. Set a later start "
            "or an earlier end."
        )
        message = message.format(start=start, end=end, limit=number(MOST_DAYS))
        raise InputError(f"{message} {records.stray_dates}".strip())
    if settings.herd_date and settings.herd_date > start:
        message = tr("The setting {setting} ({date}) must not be after the start ({start}).")
        names = {"setting": named("herd_date"), "date": settings.herd_date}
        raise InputError(message.format(start=start, **names))
    return start, end


def _tally(records: Records, permits: Permits, outside: int, early: int) -> Iterator[str]:
    """Where the GTAs went that are no trades of the window."""
    kinds = np.bincount(permits.kind, minlength=len(Kind))
    if others := [
        tr(line).format(count=number(kinds[k])) for k, line in _KINDS.items() if kinds[k]
    ]:
        yield " ".join(others)
    if outside:
        line = tr("GTAs on other dates: {count}. The data run from {first} to {last}.")
        yield line.format(count=number(outside), first=records.first_date, last=records.last_date)
    if early:
        line = tr("GTAs applied to the herds before the start: {count}.")
        yield line.format(count=number(early))


def _empty(
    records: Records, start: datetime.date, end: datetime.date, cleaned: bool
) -> EmptyWindowError:
    if cleaned:
        message = tr(
            "No GTA from {start} to {end} is left after cleaning: each stays within one farm, or "
            "names a farm that was dropped. The data run from {first} to {last}."
        )
    else:
        message = tr(
            "There is no GTA from {start} to {end}. The data run from {first} to {last}: set the "
            "start and the end within them."
        )
    message = message.format(start=start, end=end, first=records.first_date, last=records.last_date)
    return EmptyWindowError(f"{message} {records.stray_dates}".strip())
