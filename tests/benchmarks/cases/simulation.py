"""Simulations with all their results recorded. Reading is not timed."""

from epigta.core.intake.load import load_network
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks import make_network
from tests.benchmarks.case import Case, Found, Ratio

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
    "perifocal_km": 3,
    "surveillance_km": 10,
    "zone_detection": 0.5,
    "trace_days": 14,
    "cull_per_day": 5,
    "vaccinate_km": 5,
    "vaccinate_per_day": 50,
    "vaccine_delay_days": 7,
}
EVERY_RESPONSE = {
    "perifocal_km": 3,
    "surveillance_km": 10,
    "buffer_km": 25,
    "zone_detection": 0.5,
    "trace_days": 14,
    "test_sensitivity": 0.9,
    "local_quarantine": 0.5,
    "standstill_days": 3,
    "cull_km": 1,
    "cull_contacts": True,
    "cull_per_day": 5,
    "cull_animals_per_day": 5_000,
    "vaccinate_km": 5,
    "vaccinate_per_day": 50,
    "vaccinate_animals_per_day": 30_000,
    "vaccine_delay_days": 7,
    "cost": {"animals_culled": 1},
}
MASS_ACTION = {**GREENWOOD, "model": "mass-action", "probability": None, "beta": 1.5}
THREE_SPECIES = {
    "by_species": True,
    "species": make_network.SPECIES,
    "species_days": {"suino": (3.1, 5.7), "ovino": (4.8, 3.3)},
    "species_risk": {"suino,bovino": 2, "ovino,bovino": 0.5},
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
            return Found(f"A run infects {mean:,.1f} farms", work=mean)

        return timed

    return prepare


CASES = [
    Case(
        "month",
        "`month`, 28 days, 10,000 runs",
        simulation("month", 28, runs=10_000),
        most_y=2.3,
    ),
    Case(
        "state",
        "`state`, 28 days, 10,000 runs",
        simulation("state", 28, runs=10_000),
        most_y=1.4,
    ),
    Case(
        "state-million",
        "`state`, 28 days, 1,000,000 runs",
        simulation("state", 28, runs=1_000_000),
        most_gib=2,
    ),
    Case(
        "country",
        "`country`, 28 days, 10,000 runs",
        simulation("country", 28, runs=10_000),
        most_y=1.9,
        most_gib=3,
    ),
    Case(
        "year-alone",
        "`state`, 365 days, 1,000 runs",
        simulation("state", 365, runs=1_000),
    ),
    Case(
        "year",
        "`state`, 365 days, 1,000 runs, two workers",
        simulation("state", 365, workers=2, runs=1_000),
        most_y=300,
        most_gib=2,
        ratio=Ratio("year-alone", TWO_WORKERS),
    ),
    Case(
        "every-index-alone",
        "`state`, 28 days, 100 runs from every active farm",
        simulation("state", 28, runs_per_farm=100),
    ),
    Case(
        "every-index",
        "`state`, 28 days, 100 runs from every active farm, two workers",
        simulation("state", 28, workers=2, runs_per_farm=100),
        most_y=600,
        most_gib=2,
        ratio=Ratio("every-index-alone", TWO_WORKERS),
    ),
    Case(
        "saturated",
        "`state`, 7 days, 100 runs in which every herd is infected, two workers",
        simulation("state", 7, workers=2, everywhere=True, runs=100),
        most_gib=2,
    ),
    Case(
        "gamma",
        "`month`, 28 days, 10,000 runs, gamma recovery of 15 ± 5 days",
        simulation("month", 28, disease=gamma_recovery(15, 5), runs=10_000),
        most_y=8,
        most_gib=2,
    ),
    Case(
        "gamma-long",
        "`state`, 180 days, 50 runs, gamma recovery of 200 ± 50 days",
        simulation("state", 180, disease=gamma_recovery(200, 50), runs=50),
        most_y=35,
        most_gib=2,
    ),
    Case(
        "greenwood",
        "`state`, 28 days, 10,000 runs of Greenwood with latency and local spread",
        simulation("state", 28, disease=GREENWOOD, runs=10_000),
        most_y=16,
        most_gib=2,
    ),
    Case(
        "greenwood-control",
        "That disease, 60 days, 1,000 runs with zones, tracing, culling and vaccination",
        simulation("state", 60, disease=GREENWOOD, runs=1_000, **CONTROL),
        most_y=200,
        most_gib=2,
    ),
    Case(
        "every-response",
        "`state`, 60 days, 1,000 runs of the preset `foot-and-mouth` with every response",
        simulation("state", 60, disease={"preset": "foot-and-mouth"}, runs=1_000, **EVERY_RESPONSE),
        most_y=100,
        most_gib=2,
    ),
    Case(
        "one-species",
        "`state`, 28 days, 10,000 runs of mass action with latency and local spread",
        simulation("state", 28, disease=MASS_ACTION, runs=10_000),
    ),
    Case(
        "three-species",
        "The same on `species`, each with its own periods",
        simulation("species", 28, disease=MASS_ACTION, runs=10_000, **THREE_SPECIES),
        most_gib=2,
        # A farm has up to three infected herds, so the ratio per herd is lower still.
        ratio=Ratio("one-species", 2.5, per="infected farm"),
    ),
]
