"""Measure `source` on outbreaks with a hidden index, and `sentinels` beside the baselines.

Prints the tables of docs/validation.md, which gives the method.
"""

import argparse

import numpy as np

from epigta.core.decisions.sentinels.outcome import SentinelSettings, find_sentinels
from epigta.core.decisions.source.outcome import CREDIBLE, SourceSettings, find_source
from epigta.core.intake.load import load_network
from epigta.core.progress import Progress
from epigta.core.simulation.index_cases import GivenCases
from epigta.core.simulation.observer import Observer
from epigta.core.simulation.plan import Plan
from epigta.core.simulation.runs import observe
from epigta.core.simulation.settings import Settings

DISEASES = {
    "farm": {"model": "farm"},
    "reed-frost": {"model": "reed-frost", "recovery_days": 15},
    "foot-and-mouth": {"preset": "foot-and-mouth"},
}
HIDDEN_RUNS = 100_000
SURVEYED = 0.2
COUNTS = (10, 50)


class InfectedAtEnd(Observer):
    def __init__(self):
        self.pairs = []

    def finish(self, herds):
        rows = herds.infected_rows()
        self.pairs.append(np.stack([herds.runs.start + herds.run[rows], herds.farm[rows]]))


def hidden_outbreaks(network, disease, rng):
    """From the prior, without pruning: (index farm, farms infected on the last day)."""
    plan = Plan(network, Settings(**disease, seed=int(rng.integers(2**31))))
    index = rng.choice(plan.pool, HIDDEN_RUNS)
    cases = GivenCases(index, rng.integers(plan.days, size=HIDDEN_RUNS))
    batches = observe(plan, cases, InfectedAtEnd, Progress())
    run, farm = np.concatenate([pairs for batch in batches for pairs in batch.pairs], axis=1)
    ends = np.bincount(run, minlength=HIDDEN_RUNS).cumsum()
    return list(zip(index, np.split(farm[run.argsort(kind="stable")], ends[:-1])))


def by_chance(outbreaks, farms, rng):
    """One farm, picked whatever the outbreak, turns out infected: likelier in a large one."""
    sizes = np.array([len(infected) for _, infected in outbreaks])
    for run in rng.choice(len(outbreaks), len(outbreaks), p=sizes / sizes.sum()):
        index, infected = outbreaks[run]
        yield index, rng.choice(infected, 1), []


def by_survey(outbreaks, farms, rng):
    """A random fifth of the farms is inspected, and at least two turn out infected."""
    for index, infected in outbreaks:
        if len(infected) >= 2:
            inspected = np.flatnonzero(rng.random(farms) < SURVEYED)
            found = np.isin(inspected, infected)
            if found.sum() >= 2:
                yield index, inspected[found], inspected[~found]


def by_report(outbreaks, farms, rng):
    """Three infected farms come forward: a way of finding them that `source` does not know."""
    for index, infected in outbreaks:
        if len(infected) >= 3:
            yield index, rng.choice(infected, 3, replace=False), []


FINDINGS = {"one by chance": by_chance, "survey": by_survey, "three reports": by_report}


def judge(network, settings, index):
    """For an answer that is given, what the table's columns average."""
    found = find_source(network, settings, Progress())
    if not found.reliable:
        return None
    credible, ranked = found.credible["probability"], found.sources.index
    # Only the part of the set's last farm that it needs to reach 90% exactly.
    needed = np.clip((CREDIBLE - (credible.cumsum() - credible)) / credible, 0, 1)
    among_found = network.farms.id[index] in settings.infected
    ranks = index in ranked[:1], index in ranked[:5]
    return needed.get(index, 0), index in credible.index, credible.sum(), *ranks, among_found


def source_rows(network, name, arguments):
    rng, codes = np.random.default_rng(arguments.seed), network.farms.id
    outbreaks = hidden_outbreaks(network, DISEASES[name], rng)
    for way, findings in FINDINGS.items():
        verdicts = []
        cases = findings(outbreaks, len(codes), rng)
        for seed, (index, infected, clear) in zip(range(arguments.outbreaks), cases):
            found = {"infected": codes[infected], "clear": codes[clear]}
            own = {"runs": arguments.runs, "seed": seed, "workers": arguments.workers}
            verdicts.append(judge(network, SourceSettings(**DISEASES[name], **found, **own), index))
        answered = [verdict for verdict in verdicts if verdict]
        shares = [f"{np.mean(column):.0%}" for column in zip(*answered)]
        yield name, way, f"{len(answered)} of {len(verdicts)}", *shares


def sentinel_rows(network, name, arguments):
    own = {"count": max(COUNTS), "seed": arguments.seed, "workers": arguments.workers}
    found = find_sentinels(network, SentinelSettings(**DISEASES[name], **own), Progress())
    for count in COUNTS:
        shares = [f"{share:.1%}" for share in found.coverage.iloc[count - 1, 1:]]
        yield name, f"{found.outbreaks:,}", str(count), *shares


TABLES = {
    "sentinels": (
        sentinel_rows,
        "Disease | Outbreaks | Farms | Sentinels | In-degree | Animals received "
        "| Dynamic neighbourhood | Random",
    ),
    "source": (
        source_rows,
        "Disease | Findings | Answered | In the exact 90% set | In the listed set "
        "| Its stated probability | Ranks first | In the top five | Was itself found",
    ),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("question", choices=TABLES)
    parser.add_argument("--movements", required=True)
    parser.add_argument("--farms", required=True)
    parser.add_argument("--start", help="the first of the 28 days")
    parser.add_argument("--disease", action="append", choices=DISEASES, help="default: all")
    parser.add_argument("--outbreaks", type=int, default=300, help="for each row of source")
    parser.add_argument("--runs", type=int, default=10_000, help="for each of those outbreaks")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--workers", type=int)
    arguments = parser.parse_args()
    data = {name: getattr(arguments, name) for name in ("movements", "farms", "start")}
    network = load_network(Settings(**data))
    farms, gtas = len(network.farms), len(network.movements)
    print(f"{farms:,} farms and {gtas:,} GTAs, from {network.start} to {network.end}.\n")
    rows, header = TABLES[arguments.question]
    print(f"| {header} |\n" + "|---" * (header.count("|") + 1) + "|")
    for name in arguments.disease or DISEASES:
        for row in rows(network, name, arguments):
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
