"""Sentinels and source. Reading is not timed."""

import numpy as np

from epigta.core.decisions.sentinels.outcome import SentinelSettings, find_sentinels
from epigta.core.decisions.source.outcome import SourceSettings, find_source
from epigta.core.intake.load import load_network
from epigta.core.progress import Progress
from epigta.core.simulation.results.replay import replay
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks.case import Case
from tests.benchmarks.cases.simulation import FOOT_AND_MOUTH, REED_FROST


def _state(workloads, disease):
    data = {**workloads.files("state"), **workloads.days(28)}
    values = {**data, **disease, "workers": 1, "seed": 1}
    return values, load_network(Settings(**values))


def sentinels(disease):
    def prepare(workloads):
        values, network = _state(workloads, disease)
        settings = SentinelSettings(**values, count=100)
        return lambda: find_sentinels(network, settings, Progress()).summary()[0]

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
            return f"{len(posterior.farm):,} runs match, worth {posterior.effective_runs:,.0f}"

        return timed

    return prepare


CASES = [
    Case(name, f"{title}, `state`, 28 days, 100,000 runs", question(disease), required=200)
    for name, title, question, disease in (
        ("sentinels", "100 sentinels", sentinels, REED_FROST),
        ("sentinels-fmd", "100 sentinels, foot-and-mouth", sentinels, FOOT_AND_MOUTH),
        ("source", "The source of 3 farms", source, REED_FROST),
        ("source-fmd", "The source of 3 farms, foot-and-mouth", source, FOOT_AND_MOUTH),
    )
]
