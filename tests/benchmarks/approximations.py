"""Measure the engine's approximations under control against the plain simulator, on the sample.

It prints the figures in docs/validation.md.
"""

import argparse
import runpy
import tempfile
from pathlib import Path

import numpy as np

runpy.run_path(str(Path(__file__).resolve().parents[1] / "packages.py"))["register"]()

from epigta.core.intake.load import load_network
from epigta.core.sample.files import write_sample
from epigta.core.simulation.settings import Settings
from epigta.core.simulation.simulate import simulate_network
from tests.benchmarks.cases.simulation import GREENWOOD
from tests.plain.study import engine_means, plain_runs

# One farm that starts large outbreaks: a random index would hide the differences in its noise.
INDEX_FARM = "17005"
ENGINE_RUNS_PER_PLAIN_RUN = 10
FIGURES = {
    "farms_infected": "Farms ever infected",
    "animal_days": "Infected animal-days",
    "animals_culled": "Animals culled",
}


def scenarios(codes):
    others = [code for code in codes if code != INDEX_FARM]
    return {
        "blocked": {
            "detect_days": 10,
            "perifocal_km": 3,
            "surveillance_km": 10,
            "zone_days": 7,
            "standstill_days": 3,
            "cull_per_day": 2,
        },
        "beforehand-half": {"vaccinated": others[::2]},
        "rings": {"detect_days": 10, "vaccinate_km": 5, "vaccine_delay_days": 7},
    }


def compare(network, settings):
    """Each figure's two means, and their difference with its 95% interval, as shares."""
    plain = plain_runs(network, settings)
    plain["animal_days"] = plain.filter(regex=r"^animals \d").sum(axis=1)
    runs = settings.runs * ENGINE_RUNS_PER_PLAIN_RUN
    engine = engine_means(simulate_network(network, settings.replace(runs=runs)))
    engine["animal_days"] = engine.filter(regex=r"^animals \d").sum()
    for name, label in FIGURES.items():
        if engine[name]:
            mean = plain[name].mean()
            margin = 1.96 * plain[name].std() * np.sqrt(1 / settings.runs + 1 / runs)
            yield label, mean, engine[name], engine[name] / mean - 1, margin / mean


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="scenarios; all by default")
    parser.add_argument("--runs", type=int, default=200, help="of the plain simulator")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        sample = write_sample(folder)
        settings = Settings(
            **GREENWOOD,
            movements=sample.movements,
            farms=sample.farms,
            index_farm=INDEX_FARM,
            runs=arguments.runs,
            seed=1,
        )
        network = load_network(settings)
    print("| Scenario | Mean of | Plain | Engine | Difference |\n|---|---|--:|--:|--:|")
    for name, control in scenarios(network.farms.id).items():
        if name in arguments.names or not arguments.names:
            for row in compare(network, settings.replace(**control)):
                line = "| `{}` | {} | {:,.1f} | {:,.1f} | {:+.1%} ± {:.1%} |"
                print(line.format(name, *row), flush=True)


if __name__ == "__main__":
    main()
