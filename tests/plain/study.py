"""Many runs of the plain simulator, and what the engine reports of as many."""

import random
from collections import Counter

import numpy as np
import pandas as pd

from epigta.core.simulation.simulate import simulate_network
from tests.plain.outbreak import FARM_MODELS, Outbreak
from tests.plain.region import Region, pairs, plainly

STATES = ("detected", "culled", "vaccinated")
# In standard errors. Of 200 right figures, one is outside about once in 10,000 seeds.
TOLERANCE = 5


def plain_runs(network, settings):
    """A row for each run, and a column for each figure that `engine_means` also gives."""
    region, rng = Region(network), random.Random(settings.seed)
    named = sorted({region.codes.index(code) for code in settings.index_farm})
    everywhere = settings.index_pool == "all" or network.first_gta is None
    pool = range(len(region.codes)) if everywhere else region.active()
    if settings.model not in FARM_MODELS:
        species = [plainly(name) for name in settings.index_species] or region.species or [None]
        pool = [farm for farm in pool if any(region.herds[farm][name] for name in species)]
    outbreaks = (
        Outbreak(region, settings, named or [rng.choice(pool)], rng).run()
        for _ in range(settings.runs)
    )
    return pd.DataFrame([_figures(outbreak) for outbreak in outbreaks]).fillna(0)


def _figures(outbreak):
    codes, service = outbreak.region.codes, outbreak.service
    figures = {"farms_infected": len(outbreak.first_day)}
    for day, record in enumerate(outbreak.records):
        figures[f"farms {day}"] = len(record)
        if not outbreak.by_farm:
            figures[f"animals {day}"] = sum(infected for infected, _ in record.values())
            figures[f"herd {day}"] = sum(herd for _, herd in record.values())
    for day, infected in enumerate(outbreak.by_species):
        figures.update({f"{name} {day}": infected[name] for name in outbreak.region.species})
    if outbreak.region.species:
        cases = outbreak.disease.cases
        figures.update({f"animals_infected_{name}": cases[name] for name in cases})
        figures["animals_infected"] = sum(cases.values())
    for farm, day in outbreak.first_day.items():
        figures[f"ever {codes[farm]}"] = 1
        figures[f"first {codes[farm]}"] = day
    figures.update({f"last {codes[farm]}": 1 for farm in outbreak.records[-1]})
    figures.update(
        Counter(
            f"{route} {'' if origin is None else codes[origin]}>{codes[destination]}"
            for origin, destination, route in outbreak.transmissions
        )
    )
    figures["farms_infected_at_end"] = len(outbreak.records[-1])
    figures["outbreak_days"] = max(
        (day + 1 for day, record in enumerate(outbreak.records) if record), default=0
    )
    if outbreak.settings.controls:
        figures.update(service.counts)
        for state in STATES:
            farms = getattr(service, state)
            figures[f"farms_{state}"] = len(farms)
            figures.update({f"{state} {codes[farm]}": 1 for farm in farms})
    if prices := pairs(outbreak.settings.cost):
        figures["cost"] = sum(figures.get(name, 0) * price for name, (price,) in prices.items())
    return figures


def engine_means(result):
    """Means over all runs. `first FARM` is its first day, or 0 in runs that never infect it."""
    means = dict(zip(map(plainly, result.outcomes["measure"]), result.outcomes["mean"]))
    for name in ("farms", "animals", "herd"):
        curve = result.curves.get(f"{name}_mean", ())
        means.update({f"{name} {day}": mean for day, mean in enumerate(curve)})
    if result.settings.by_species:
        for row in result.tables()["species"].itertuples():
            means[f"{plainly(row.species)} {row.day}"] = row.animals_mean
    for farm in result.farms.itertuples():
        means[f"ever {farm.id}"] = farm.ever_infected
        means[f"last {farm.id}"] = farm.vulnerability
        means[f"first {farm.id}"] = np.nan_to_num(farm.first_day) * farm.ever_infected
        means.update({f"{state} {farm.id}": getattr(farm, state, 0) for state in STATES})
    for origin, destination, route, count in result.transmissions.itertuples(index=False):
        means[f"{route} {origin}>{destination}"] = count / result.runs
    return pd.Series(means, dtype=float)


def disagreements(network, settings, plain_count=500, engine_count=4000):
    """The figures whose two means differ by more than sampling explains."""
    plain = plain_runs(network, settings.replace(runs=plain_count))
    engine = engine_means(simulate_network(network, settings.replace(runs=engine_count)))
    plain = plain.reindex(columns=plain.columns.union(engine.index), fill_value=0)
    engine = engine.reindex(plain.columns, fill_value=0)
    # The plain runs may have missed a rare event, and so its variance. Allow for one run as far
    # out as any figure of the same kind, such as `animals` on another day, has gone.
    kinds = plain.columns.str.split().str[0]
    unseen = plain.max().groupby(kinds).transform("max").clip(lower=1) ** 2 / plain_count
    # Nor can a count with the engine's mean vary less than a coin with that chance.
    variance = np.maximum(plain.var(), engine * (1 - engine))
    error = np.sqrt((variance + unseen) * (1 / plain_count + 1 / engine_count))
    wrong = plain.columns[(plain.mean() - engine).abs() > TOLERANCE * error]
    return {name: {"plain": plain[name].mean(), "engine": engine[name]} for name in wrong}
