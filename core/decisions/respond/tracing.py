"""The contacts of the foci, on the GTAs on record."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ...arrays import Integers
from ...clean_network import OUTSIDE, Farms, Kind, Network
from ...intake.cleaning.records import Records
from ...progress import Progress
from ...trade.contacts import Tracer, contacts_on
from .findings import Findings

CONTACT_COLUMNS = ["id", "focus", "direction", "steps", "date", "slaughter"]


@dataclass(frozen=True, eq=False)
class Traced:
    """`farms` are the network's, and after them the slaughter plants that it lacks."""

    farms: Farms
    contacts: pd.DataFrame
    gtas: pd.DataFrame


def traced_from(findings: Findings, trace_days: int) -> list[datetime.date]:
    """For each focus, the first day traced: no later than the day it could have been infected."""
    before = datetime.timedelta(max(trace_days, 1) - 1)
    foci = findings.foci
    return [min(day - before, since or day) for day, since in zip(foci.date, foci.infected_from)]


def trace_foci(
    network: Network,
    records: Records,
    farms: Farms,
    findings: Findings,
    trace_days: int,
    most_steps: int | None,
    progress: Progress,
) -> Traced:
    """Every chain into a focus up to its confirmation, and out of it up to today."""
    foci = findings.foci.index.to_numpy() if trace_days else np.zeros(0, np.intp)
    first = [max((date - network.start).days, 0) for date in traced_from(findings, trace_days)]
    last = [(date - network.start).days for date in findings.foci["date"]]
    tracer = Tracer(network, most_steps)
    gtas = tracer.gtas(foci, np.array(first)[: len(foci)], np.array(last)[: len(foci)], progress)
    farms, to_plants = _to_slaughter(network, records, farms, dict(zip(foci.tolist(), first)))
    gtas = pd.concat([gtas.assign(slaughter=False), to_plants.assign(slaughter=True)])
    gtas = gtas.astype(dict.fromkeys(["traced", "steps", "date", "origin", "destination"], int))
    gtas = gtas.sort_values(["traced", "direction", "steps", "date"], ignore_index=True)
    contacts = contacts_on(gtas, ["traced", "slaughter"])
    contacts = contacts.sort_values(["steps", "traced", "direction", "farm"])
    dates = np.array([network.date(day) for day in range(network.days)], object)
    for table in (contacts, gtas):
        table.insert(0, "focus", farms.id[table.pop("traced")])
        table["date"] = dates[table["date"]]
    contacts.index = pd.Index(contacts["farm"].to_numpy())
    return Traced(farms, contacts.assign(id=farms.id[contacts.index])[CONTACT_COLUMNS], gtas)


def _to_slaughter(
    network: Network, records: Records, farms: Farms, first_day: dict[int, int]
) -> tuple[Farms, pd.DataFrame]:
    """The GTAs from the foci to a named plant, and the farms with those plants added."""
    permits, start = records.permits, network.start.toordinal()
    permits = permits.select(slice(int(permits.date.searchsorted(start)), None))
    permits = permits.select(permits.kind == Kind.SLAUGHTER)
    numbers = pd.Index(farms.id).get_indexer(records.farms.id)
    origin, day = np.append(numbers, OUTSIDE)[permits.origin], permits.date - start
    sent = (day >= pd.Series(first_day, dtype=float).reindex(origin).to_numpy()).nonzero()[0]
    permits, origin, day = permits.select(sent), origin[sent], day[sent]
    codes = np.append(records.farms.id, "")[permits.plant]
    unlisted = records.unlisted_plants.reindex(permits.line).fillna("").to_numpy()
    codes = np.where(codes == "", unlisted, codes)
    farms = _with_plants(farms, sorted(set(codes) - {""} - set(farms.id.tolist())))
    columns = {
        "traced": origin,
        "direction": "out",
        "steps": 1,
        "date": day,
        "origin": origin,
        "destination": pd.Index(farms.id).get_indexer(codes),
        "quantity": permits.quantity,
        "purpose": np.array(records.purposes, object)[permits.purpose],
    }
    return farms, pd.DataFrame(columns)[codes != ""]


def _with_plants(farms: Farms, codes: list[str]) -> Farms:
    def longer(name: str, cells: Integers) -> Integers:
        blank = {"O": "", "f": np.nan}.get(cells.dtype.kind, 0)
        more = np.full((*cells.shape[:-1], len(codes)), blank, cells.dtype)
        return np.concatenate([cells, np.array(codes, object) if name == "id" else more], axis=-1)

    columns = {it.name: getattr(farms, it.name) for it in fields(farms)}
    return Farms(**{name: longer(name, it) for name, it in columns.items() if it is not None})
