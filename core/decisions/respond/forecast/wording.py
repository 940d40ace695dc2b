"""The forecast in words: what to expect, what it rests on, and where not to trust it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ....language import tr
from ....options import named
from ....simulation.presets import PRESETS
from ....simulation.results.summary import VALUE_LABELS
from ....text import day_first, number, percent
from ..outcome import Situation
from ..settings import RespondSettings
from .outbreak import Outbreak, Past
from .outcome import Forecast
from .preparation import LONGEST_DELAY

FEW_RUNS = 200
NARROWED = 0.7  # of a range's middle 90%, below which the foci have said something of it
AT_THE_EDGE = 0.08  # of a range, within which a median presses against its end
MISFIT_DEVIATIONS, MISFIT_RATIO = 3, 2
OFF_DAYS = 2  # between the delay that is set and those of the dated foci


def outlook(forecast: Forecast, outbreak: Outbreak, situation: Situation) -> Iterator[str]:
    """The farms not yet found, the foci to expect, and the source."""
    line = tr("Farms probably infected and not yet found: {median} (90%: {low} to {high}).")
    yield line.format(**_band(forecast.unfound))
    line = tr("Further foci to expect by {date}: {median} (90%: {low} to {high}).")
    for day in sorted({min(7, len(forecast.curve)), len(forecast.curve)}):
        row = forecast.curve.iloc[day - 1]
        yield line.format(date=day_first(row["date"]), **_band(row))
    sources = forecast.sources["probability"].head(3)
    named_ = [f"{situation.label(farm)}, {percent(chance)}" for farm, chance in sources.items()]
    yield tr("Where it likeliest began: {farms}.").format(farms="; ".join(named_))
    if outbreak.plan.settings.first_detect_days is not None and sources.index[:1].isin(
        situation.foci.index[:1]
    ):
        yield tr(
            "With a fixed delay to the first detection, the first farm infected is nearly always "
            "the first found. Look for an earlier source all the same."
        )


def _band(row: dict[str, float]) -> dict[str, str]:
    return {"median": number(row["p50"]), "low": number(row["p05"]), "high": number(row["p95"])}


def transmission(forecast: Forecast) -> Iterator[str]:
    """What the foci say about each uncertain value."""
    silent = []
    for name, low, high, p05, p50, p95 in forecast.fit.to_numpy():
        if math.log(p95 / p05) >= NARROWED * 0.9 * math.log(high / low):
            silent.append(tr(VALUE_LABELS[name]))
            continue
        line = tr(
            "The foci put {value} near {median} (90%: {low} to {high}), of {least} to {most}."
        )
        values = dict(zip(("median", "low", "high", "least", "most"), (p50, p05, p95, low, high)))
        yield line.format(
            value=tr(VALUE_LABELS[name]), **{key: number(it) for key, it in values.items()}
        )
    if silent:
        yield tr("The foci say little yet about: {values}.").format(values="; ".join(silent))


def basis(outbreak: Outbreak, past: Past, settings: RespondSettings) -> Iterator[str]:
    """The runs, the method, the response that is assumed, and the synthetic GTAs."""
    network, used = outbreak.network, outbreak.plan.settings
    disease = PRESETS[used.preset].title if used.preset else outbreak.plan.model.label
    yield tr("Forecast: {runs} runs of “{disease}” from {start}, seed {seed}.").format(
        runs=number(used.runs), disease=tr(disease), start=day_first(network.start), seed=used.seed
    )
    if past.effective_runs is None:
        yield tr("The foci were forced into the runs, which is an approximation.")
    else:
        line = tr("Only runs that matched the findings were kept, worth {count} of equal weight.")
        yield line.format(count=number(int(past.effective_runs + 1e-6)))
    if not (used.cull_per_day or used.cull_animals_per_day):
        line = tr("The forecast assumes that no farm is culled from tomorrow. See {name}.")
        yield line.format(name=named("cull_per_day"))
    tomorrow = day_first(network.date(outbreak.today + 1))
    if network.observed:
        line = tr("The GTAs from {date} on are synthetic. They count in the forecast only.")
        yield line.format(date=tomorrow)
    elif not settings.extend:
        yield tr("No animal moves from {date} on.").format(date=tomorrow)


def warnings(
    forecast: Forecast, outbreak: Outbreak, past: Past, situation: Situation
) -> Iterator[str]:
    """Where the outbreak does not fit the model, or the model's answer needs care."""
    if misfits := [*_unexplained(past, situation), *_pace(past), *_edges(forecast)]:
        yield " ".join([tr("The outbreak does not fit the model."), *misfits])
    yield from _delays(outbreak)
    yield from _unvisited(forecast, situation)
    empty = outbreak.herds[outbreak.foci].sum(axis=1) == 0
    if outbreak.plan.model.follows_animals and empty.any():
        line = tr("Foci that hold no animal in the data, and so spread little or nothing: {farms}.")
        yield line.format(farms=situation.listed(situation.foci.index[empty]))
    if situation.settings.runs < FEW_RUNS:
        line = tr("With under {runs} runs the chances and the bands are rough. Use more runs.")
        yield line.format(runs=FEW_RUNS)


def _unexplained(past: Past, situation: Situation) -> Iterator[str]:
    if past.unexplained is not None and (count := round(past.unexplained.sum())):
        likeliest = situation.foci.index[np.argsort(-past.unexplained, kind="stable")[:count]]
        yield tr(
            "Foci to which no GTA or neighbour could have brought it: {count} ({farms}). Look for "
            "unrecorded movements, unseen foci or another introduction, and expect more foci than "
            "are forecast."
        ).format(count=number(count), farms=situation.listed(likeliest))


def _pace(past: Past) -> Iterator[str]:
    fewer, more = sorted([past.observed, past.expected])
    if more > MISFIT_RATIO * fewer and 2 * (more**0.5 - fewer**0.5) > MISFIT_DEVIATIONS:
        yield tr(
            "The foci have lately infected about {observed} farms, where it expects {expected}. "
            "Change the transmission, or give it a wider range in {name}."
        ).format(
            observed=number(round(past.observed)),
            expected=number(round(past.expected)),
            name=named("uncertain"),
        )


def _edges(forecast: Forecast) -> Iterator[str]:
    for name, low, high, _, median, _ in forecast.fit.to_numpy():
        place = math.log(median / low) / math.log(high / low) if high > low else 0.5
        if place > 1 - AT_THE_EDGE or (place < AT_THE_EDGE and name != "background"):
            line = tr("The foci push {value} to an end of its range, {end}. Widen it in {name}.")
            end = number(high if place > 0.5 else low)
            yield line.format(value=tr(VALUE_LABELS[name]), end=end, name=named("uncertain"))


def _delays(outbreak: Outbreak) -> Iterator[str]:
    delay = outbreak.plan.settings.detect_days
    if delay == LONGEST_DELAY:
        yield tr(
            "No rule of detection is set, so only tracing finds further foci. Give {name}."
        ).format(name=named("detect_days"))
    elif delay is not None:
        looking = outbreak.confirmed[0] + 1 if outbreak.plan.settings.first_detect_days else 0
        due = np.maximum(outbreak.latest + delay, looking)
        if (late := outbreak.bounded & (outbreak.confirmed > due + OFF_DAYS)).any():
            yield tr(
                "Foci that were found later than {name} allows: {count} of {foci}. Other farms may "
                "be as late, and the forecast misses them. Lengthen that delay."
            ).format(name=named("detect_days"), count=number(late.sum()), foci=number(len(late)))


def _unvisited(forecast: Forecast, situation: Situation) -> Iterator[str]:
    if farms := forecast.unvisited:
        yield tr(
            "Direct contacts of earlier foci with no visit among the findings: {count} ({farms}). "
            "The model takes it that tracing found them clear, so their chances are low. If nobody "
            "has been there, go there first."
        ).format(count=number(len(farms)), farms=situation.listed(farms))
