"""From the records and the findings to the situation by rule, which needs no simulation."""

from __future__ import annotations

import datetime
from dataclasses import replace

import numpy as np
import pandas as pd

from ...clean_network import Farms, Network
from ...errors import InputError
from ...intake.cleaning.records import Records
from ...intake.cleaning.window import cut_window
from ...intake.settings import DataSettings
from ...language import tr
from ...options import named
from ...progress import Progress
from ...text import day_first
from .areas import farms_in_areas
from .findings import check_findings
from .outcome import Situation
from .reading import given_findings
from .settings import RespondSettings
from .tracing import trace_foci, traced_from


def survey(records: Records, settings: RespondSettings, progress: Progress) -> Situation:
    """The areas, the contacts and the visits by rule."""
    given = given_findings(settings, set(records.farms.id.tolist()))
    today = settings.today or max((it.date for it in given.findings if it.date), default=None)
    if not today and not len(records):
        raise InputError(tr("Give the setting {name}.").format(name=named("today")))
    today = today or records.last_date
    records = records.until(today)
    findings = check_findings(given.findings, records.farms, today, settings.incubation_days)
    if settings.start and settings.start > findings.foci["date"].iloc[0]:
        message = tr("The setting {name} ({start}) is after the first focus. Leave it blank.")
        raise InputError(message.format(name=named("start"), start=day_first(settings.start)))
    trace_days = settings.trace_days or 0
    since = min(traced_from(findings, trace_days))
    covered = replace(records, cut_after=today)  # the situation warns of a gap in its own words
    network = network_between(covered, settings, since, today, progress.part(0, 0.6))
    if len(network.farms) != len(records.farms):
        findings = check_findings(given.findings, network.farms, today, settings.incubation_days)
    farms = _herds_today(records, network, settings.herd_date)
    traced = trace_foci(
        network, records, farms, findings, trace_days, settings.steps, progress.part(0.6, 1)
    )
    areas = farms_in_areas(traced.farms, findings.foci.index.to_numpy(), settings.radii)
    until = records.covered_until if len(records) else None
    used = settings.replace(today=today)
    return Situation(
        used, network, traced.farms, given, findings, areas, traced.contacts, traced.gtas, until
    )


def network_between(
    records: Records,
    settings: RespondSettings,
    start: datetime.date,
    end: datetime.date,
    progress: Progress,
    extend: bool = False,
) -> Network:
    """The network of these dates. Herds counted after the start are taken as they were then."""
    counted = settings.herd_date and min(settings.herd_date, start)
    data = settings.as_type(DataSettings, start=start, end=end, herd_date=counted, extend=extend)
    return cut_window(records, data, progress, needs_gtas=False)


def _herds_today(records: Records, network: Network, counted: datetime.date | None) -> Farms:
    """The network's farms with the register's herds, and the GTAs since they were counted."""
    farms, permits = records.farms, records.permits
    if counted and records.has_herds and records.has_quantities:
        permits = permits.select(permits.date >= counted.toordinal())
        apart = farms.species_herd is not None
        herds = farms.herd[None] if farms.species_herd is None else farms.species_herd
        herds = np.pad(herds, ((0, 0), (0, 1)))  # the last column takes what is OUTSIDE
        species = permits.species.clip(0) * apart
        np.add.at(herds, (species, permits.destination), permits.quantity)
        np.subtract.at(herds, (species, permits.origin), permits.quantity)
        herds = herds[:, :-1].clip(0)
        farms = replace(farms, herd=herds.sum(axis=0), species_herd=herds if apart else None)
    if len(farms) == len(network.farms):
        return farms
    return farms.select(pd.Index(farms.id).isin(network.farms.id))
