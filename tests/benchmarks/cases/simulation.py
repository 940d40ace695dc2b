"""Simulations with all their results recorded. Reading is not timed."""

from epigta.core.intake.load import load_network
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks.case import Case, Peer, Ratio

REED_FROST = {"model": "reed-frost", "probability": 0.4, "recovery_days": 15}
# Spelled out, so that the figures stay comparable when a preset changes.
GREENWOOD = {
    "model": "greenwood",
    "probability": 0.4,
    "latent_days": 3.6,
    "latent_law": "gamma",
    "latent_sd": 2,
    "recovery_days": 4.4,
    "recovery_law": "gamma",
    "recovery_sd": 2,
    "local_spread": (0.044, 0.6, 40),
}
CONTROL = {
    "detect_days": 7,
    "protection_km": 3,
    "surveillance_km": 10,
    "zone_detection": 0.5,
    "trace_days": 14,
    "cull_per_day": 5,
    "vaccinate_km": 5,
    "vaccinate_per_day": 50,
    "vaccine_delay_days": 7,
}
TWO_WORKERS = 1 / 1.4


def gamma_recovery(mean, deviation):
    return {**REED_FROST, "recovery_law": "gamma", "recovery_days": mean, "recovery_sd": deviation}


def simulation(workload, days, workers=1, disease=REED_FROST, everywhere=False, **more):
    def prepare(workloads):
        data = {**workloads.files(workload), **workloads.days(days)}
        settings = Settings(**data, **disease, **more, workers=workers, seed=1)
        network = load_network(settings)
        if everywhere:
            settings = settings.replace(index_farm=network.farms.id[network.farms.herd > 0])

        def timed():
            result = simulate_network(network, settings)
            mean = result.farms["ever_infected"].sum()
            return f"{result.runs:,} runs; a run infects {mean:,.1f} farms on average"

        return timed

    return prepare


CASES = [
    Case(
        "month",
        "`month`, 28 days, 10,000 runs, one worker",
        simulation("month", 28, runs=10_000),
        required=2.3,
        goal=1.4,
        peer=Peer("month", 28, 2_000),
    ),
    Case(
        "state",
        "`state`, 28 days, 10,000 runs, one worker",
        simulation("state", 28, runs=10_000),
        required=1.4,
        goal=0.75,
        peer=Peer("state", 28, 100),
    ),
    Case(
        "state-million",
        "`state`, 28 days, 1,000,000 runs, one worker",
        simulation("state", 28, runs=1_000_000),
        gib=2,
    ),
    Case(
        "country",
        "`country`, 28 days, 10,000 runs, one worker",
        simulation("country", 28, runs=10_000),
        required=1.9,
        goal=1.2,
        gib=3,
    ),
    Case(
        "year-alone",
        "`state`, 365 days, 1,000 runs, one worker",
        simulation("state", 365, runs=1_000),
    ),
    Case(
        "year",
        "`state`, 365 days, 1,000 runs, two workers",
        simulation("state", 365, workers=2, runs=1_000),
        required=300,
        goal=150,
        gib=2,
        ratio=Ratio("year-alone", TWO_WORKERS),
    ),
    Case(
        "every-index-alone",
        "`state`, 28 days, 100 runs from every active farm, one worker",
        simulation("state", 28, runs_per_farm=100),
    ),
    Case(
        "every-index",
        "`state`, 28 days, 100 runs from every active farm, two workers",
        simulation("state", 28, workers=2, runs_per_farm=100),
        required=600,
        goal=250,
        gib=2,
        ratio=Ratio("every-index-alone", TWO_WORKERS),
    ),
    Case(
        "saturated",
        "`state`, 7 days, 100 runs in which every herd is infected, two workers",
        simulation("state", 7, workers=2, everywhere=True, runs=100),
        gib=2,
    ),
    Case(
        "gamma",
        "`month`, 28 days, 10,000 runs, gamma recovery of 15 ± 5 days, one worker",
        simulation("month", 28, disease=gamma_recovery(15, 5), runs=10_000),
        required=8,
        goal=5,
        gib=2,
    ),
    Case(
        "gamma-long",
        "`state`, 180 days, 50 runs, gamma recovery of 200 ± 50 days, one worker",
        simulation("state", 180, disease=gamma_recovery(200, 50), runs=50),
        required=35,
        goal=20,
        gib=2,
    ),
    Case(
        "greenwood",
        "`state`, 28 days, 10,000 runs of Greenwood with latency and local spread, one worker",
        simulation("state", 28, disease=GREENWOOD, runs=10_000),
        required=16,
        goal=10,
        gib=2,
    ),
    Case(
        "greenwood-control",
        "The same disease, 60 days, 1,000 runs with zones, tracing, culling and vaccination",
        simulation("state", 60, disease=GREENWOOD, runs=1_000, **CONTROL),
        required=200,
        gib=2,
    ),
]
