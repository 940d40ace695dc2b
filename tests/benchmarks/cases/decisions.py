"""Respond, sentinels and source. Reading is not timed."""

import numpy as np

from epigta.core.commands.respond import respond_to
from epigta.core.decisions.respond.settings import RespondSettings
from epigta.core.decisions.sentinels.outcome import SentinelSettings, find_sentinels
from epigta.core.decisions.source.outcome import SourceSettings, find_source
from epigta.core.intake.load import load_network, read_records
from epigta.core.progress import Progress
from epigta.core.simulation.results.replay import replay
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks import hindcast
from tests.benchmarks.case import Case, Found, Unavailable
from tests.benchmarks.cases.simulation import GREENWOOD, REED_FROST


def _state(workloads, disease):
    data = {**workloads.files("state"), **workloads.days(28)}
    values = {**data, **disease, "workers": 1, "seed": 1}
    return values, load_network(Settings(**values))


def sentinels(disease):
    def prepare(workloads):
        values, network = _state(workloads, disease)
        settings = SentinelSettings(**values, count=100)
        return lambda: find_sentinels(network, settings, Progress())

    return prepare


def source(disease):
    def prepare(workloads):
        values, network = _state(workloads, disease)
        result = simulate_network(network, Settings(**values))
        states = replay(network, result.settings, result.run_at(0.99), Progress()).states
        now = states["farm"][states["last_day"] == network.days - 1]
        found = np.random.default_rng(1).choice(now, 3, replace=False)
        settings = SourceSettings(**values, infected=network.farms.id[found])

        def timed():
            posterior = find_source(network, settings, Progress()).posterior
            return Found(f"{len(posterior.farm):,} runs match")

        return timed

    return prepare


def responding(settings):
    records = read_records(settings, None, Progress())

    def timed():
        situation = respond_to(records, settings, Progress())
        return Found(f"{len(situation.foci)} foci, {len(situation.visits):,} visits")

    return timed


def ten_foci(horizon):
    def prepare(workloads):
        values = {**workloads.files("state"), "workers": 1, "seed": 1}
        settings = Settings(**values, **workloads.days(60), preset="foot-and-mouth", runs=200)
        network = load_network(settings)
        result = simulate_network(network, settings)
        states = replay(network, result.settings, result.run_at(0.95), Progress()).states
        found = states[states["state"] == "detected"].nsmallest(10, "first_day")
        foci = zip(network.farms.id[found["farm"]], map(network.date, found["first_day"].tolist()))
        typed = [f"{code}@{date}" for code, date in foci]
        return responding(RespondSettings(**values, infected=typed, horizon=horizon))

    return prepare


def cumbria(workloads):
    if workloads.cumbria is None:
        raise Unavailable("--cumbria names no folder")
    return responding(
        hindcast.settings_for(workloads.cumbria, today="2001-04-15", workers=1, seed=1)
    )


JOB = "`state`, 28 days, 100,000 runs"
CASES = [
    Case(
        "respond-areas", "Areas, contacts and visits for 10 foci on `state`", ten_foci(0), most_y=10
    ),
    Case(
        "respond",
        "The same, with a forecast of 28 days and 1,000 runs",
        ten_foci(28),
        most_y=150,
        most_gib=2,
    ),
    Case("respond-cumbria", "Cumbria on 15 April 2001, 14 days, 1,000 runs", cumbria, most_y=100),
    Case("sentinels", f"100 sentinels, {JOB}", sentinels(REED_FROST), most_y=200),
    Case(
        "sentinels-greenwood",
        f"100 sentinels, {JOB} of Greenwood with latency and local spread",
        sentinels(GREENWOOD),
        most_y=280,
    ),
    Case("source", f"The source of 3 farms, {JOB}", source(REED_FROST), most_y=200),
]
