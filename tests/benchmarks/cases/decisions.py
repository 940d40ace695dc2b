"""Sentinels and source. Reading is not timed."""

import numpy as np

from epigta.core.decisions.sentinels.outcome import SentinelSettings, find_sentinels
from epigta.core.decisions.source.outcome import SourceSettings, find_source
from epigta.core.intake.load import load_network
from epigta.core.progress import Progress
from epigta.core.simulation.results.replay import replay
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks.case import Case, Found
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


JOB = "`state`, 28 days, 100,000 runs"
CASES = [
    Case("sentinels", f"100 sentinels, {JOB}", sentinels(REED_FROST), most_y=200),
    Case(
        "sentinels-greenwood",
        f"100 sentinels, {JOB} of Greenwood with latency and local spread",
        sentinels(GREENWOOD),
        most_y=280,
    ),
    Case("source", f"The source of 3 farms, {JOB}", source(REED_FROST), most_y=200),
    Case(
        "source-greenwood",
        f"The source of 3 farms, {JOB} of Greenwood with latency and local spread",
        source(GREENWOOD),
        most_y=200,
    ),
]
