"""From the records and the situation by rule to the forecast."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ....arrays import Integers
from ....engine.herds import NEVER
from ....errors import InputError
from ....intake.cleaning.records import Records
from ....language import tr
from ....progress import Progress
from ....simulation.plan import Plan, fitted
from ....simulation.results.warnings import cautions
from ...compare.paired_runs import PairedRuns
from ...compare.scenarios import Scenario
from ...compare.verdict import findings as verdict_on
from ...source.posterior import Posterior
from ..findings import check_findings
from ..outcome import Situation
from ..settings import USUAL_PRESET
from ..survey import network_between
from . import wording
from .ahead import Ahead, Onward, OtherResponse, batches_of, cases_of, go_ahead
from .chances import chances
from .matching import match
from .outbreak import Outbreak, Past
from .outcome import Forecast
from .preparation import as_it_stands, first_day, responses_of
from .replay import replay

PERCENTILES = {"p05": 0.05, "p25": 0.25, "p50": 0.5, "p75": 0.75, "p95": 0.95}


def with_forecast(
    situation: Situation, records: Records, scenarios: Sequence[Scenario], progress: Progress
) -> Situation:
    """The situation with its forecast, and with the settings that repeat it."""
    settings, findings, today = situation.settings.seeded(), situation.findings, situation.today
    dates = first_day(settings, findings), today + datetime.timedelta(settings.horizon)
    known = replace(records.until(today), cut_after=today)
    extend = settings.extend and len(known) > 0
    network = network_between(known, settings, *dates, progress.part(0, 0.05), extend)
    try:
        simulated = fitted(settings, network)
    except InputError as error:
        if settings.preset != USUAL_PRESET:
            raise
        line = tr("There is no forecast. {reason}").format(reason=error)
        return replace(situation, without_forecast=line)
    if len(network.farms) != len(situation.network.farms):
        findings = check_findings(
            situation.given.findings, network.farms, today, settings.incubation_days
        )
    responses = responses_of(simulated, scenarios, network)
    plan = Plan(network, as_it_stands(simulated, findings, network), progress.part(0.05, 0.05))
    outbreak = Outbreak(network, plan, findings, settings.test_sensitivity)
    ahead = progress.part(0.4 / (1 + len(responses) / 2), 1)
    past = past_of(outbreak, progress.part(0.05, 0.4 / (1 + len(responses) / 2)))
    batches = list(batches_of(past.parts, len(plan.routines)))
    hidden = [(it.infected > 0) & (it.detected_on == NEVER) for it in past.parts]
    unfound = [np.bincount(it.run[on], None, len(it.runs)) for it, on in zip(past.parts, hidden)]
    infected = pd.concat(map(cases_of, past.parts, hidden), ignore_index=True)
    past.parts.clear()

    jobs = {"": Onward(plan, outbreak.today, False, True)}
    for name, own in responses.items():
        new_standstill = own.standstill_days != settings.standstill_days
        jobs[name] = Onward(OtherResponse(outbreak, own), outbreak.today, new_standstill, False)
    courses = {
        name: go_ahead(job, batches, ahead.one_of(turn, len(jobs)))
        for turn, (name, job) in enumerate(jobs.items())
    }
    main = courses.pop("")
    columns = {
        "id": network.farms.id,
        "infected_now": chances(outbreak, infected, settings.runs, True, progress),
        "confirmed": chances(outbreak, main.confirmed, settings.runs, False, progress),
    }
    forecast = Forecast(
        _renumbered(pd.DataFrame(columns).drop(index=outbreak.foci), situation),
        _curve(main.curves, today),
        pd.Series(_spread(np.concatenate(unfound))),
        _fit(plan, past),
        _renumbered(_sources(outbreak, past), situation),
        tuple(_renumbered(pd.DataFrame(columns).iloc[outbreak.unvisited], situation).index),
    )
    forecast = _with_comparison(forecast, courses, past, today)
    warnings = wording.warnings(forecast, outbreak, past, situation)
    forecast = replace(
        forecast,
        outlook=tuple(wording.outlook(forecast, outbreak, situation)),
        transmission=tuple(wording.transmission(forecast)),
        basis=tuple(wording.basis(outbreak, past, simulated)),
        warnings=(*warnings, *cautions(network, plan.settings, plan.response.beforehand)),
    )
    return replace(situation, settings=settings, forecast=forecast)


def past_of(outbreak: Outbreak, progress: Progress) -> Past:
    """Exactly where that is feasible."""
    return match(outbreak, progress.part(0, 0.1)) or replay(outbreak, progress.part(0.1, 1))


def _renumbered(table: pd.DataFrame, situation: Situation) -> pd.DataFrame:
    """By the situation's numbers, as a rule of cleaning may drop other farms on other dates."""
    numbers = pd.Index(situation.farms.id).get_indexer(table["id"])
    return table.set_axis(numbers)[numbers >= 0]


def _spread(counts: Integers) -> dict[str, object]:
    """The mean and the percentiles, along the runs. Those of whole numbers are whole."""
    ordered, runs = np.sort(counts, axis=0), len(counts)
    at = {name: int(np.ceil(share * runs - 1e-9)) - 1 for name, share in PERCENTILES.items()}
    return {"mean": counts.mean(axis=0), **{name: ordered[it] for name, it in at.items()}}


def _curve(curves: Integers, today: datetime.date) -> pd.DataFrame:
    days = range(1, curves.shape[1] + 1)
    dates = [today + datetime.timedelta(day) for day in days]
    return pd.DataFrame({"day": days, "date": dates, **_spread(curves)})


def _fit(plan: Plan, past: Past) -> pd.DataFrame:
    rows = [
        (name, *ends, *past.fitted[name].quantile([0.05, 0.5, 0.95]))
        for name, ends in plan.ranges.items()
    ]
    return pd.DataFrame(rows, columns=["setting", "low", "high", "p05", "p50", "p95"])


def _sources(outbreak: Outbreak, past: Past) -> pd.DataFrame:
    posterior = Posterior(*past.introductions, np.zeros((2, outbreak.plan.farms)))
    return posterior.source_table(outbreak.network)


def _with_comparison(
    forecast: Forecast, courses: dict[str, Ahead], past: Past, today: datetime.date
) -> Forecast:
    if not courses:
        return forecast
    shared = [
        name
        for name in next(iter(courses.values())).outcomes
        if all(name in it.outcomes for it in courses.values())
    ]
    paired = PairedRuns({name: it.outcomes[shared] for name, it in courses.items()}, past.fitted)
    curves = {name: _curve(it.curves, today) for name, it in courses.items()}
    line = tr("The responses begin tomorrow, and only what happens from then on is counted.")
    return replace(forecast, comparison=paired, curves=curves, verdict=(line, *verdict_on(paired)))
