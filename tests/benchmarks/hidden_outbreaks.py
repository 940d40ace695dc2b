"""Simulate outbreaks from a hidden index, ask `respond` about each, and score its answers.

It is told only the foci's dates of confirmation and the GTAs that were not blocked, on the day of
the first detection and a week later. This prints the tables of docs/respond-method.md. Without
--movements and --farms, it uses the sample.
"""

import argparse
import datetime
import pickle
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from epigta.core import RespondSettings, Settings, write_sample
from epigta.core.commands.respond import respond_to
from epigta.core.control.restrictions import Blocked
from epigta.core.engine.herds import NEVER
from epigta.core.geography import Places
from epigta.core.intake.cleaning.window import cut_window
from epigta.core.intake.load import read_records
from epigta.core.progress import Progress
from epigta.core.simulation.observer import Observer
from epigta.core.simulation.plan import Plan
from epigta.core.simulation.runs import observe

LEAD_DAYS = 28  # of GTAs before the first introduction
FIRST_DETECTION = 14  # the day on which the preset finds the index
ASKED = (0, 7)  # days after that
VISITS = 20
BINS = (0, 0.001, 0.01, 0.03, 0.1, 0.3, 1)


class Truth(Observer):
    """One run's infected farms by day, its days of detection, and its blocked GTAs."""

    def __init__(self):
        self.infected = []

    def record(self, day, herds):
        self.infected.append(herds.farm[(herds.infected > 0) & (herds.detected_on == NEVER)])

    def finish(self, herds):
        found = herds.detected_on != NEVER
        self.detected = pd.Series(herds.detected_on[found], herds.farm[found])
        self.blocked = herds.table(Blocked).item.copy()


def outbreak(records, settings, number):
    """The network and the truth of an outbreak that begins on a random date."""
    days = FIRST_DETECTION + max(ASKED) + settings.horizon
    spare = (records.last_date - records.first_date).days - days - LEAD_DAYS
    offset = LEAD_DAYS + int(np.random.default_rng(number).integers(spare + 1))
    start = records.first_date + datetime.timedelta(offset)
    end = start + datetime.timedelta(days)
    true = settings.as_type(Settings, start=start, end=end, extend=False, runs=1, seed=number)
    network = cut_window(records, true)
    plan = Plan(network, true)
    return network, next(observe(plan, plan.index_cases(network), Truth, Progress()))


def without_blocked(records, network, blocked):
    gtas, permits = network.movements.select(blocked), records.permits
    stopped = [gtas.day + network.start.toordinal(), gtas.origin, gtas.destination]
    keys = pd.MultiIndex.from_arrays([permits.date, permits.origin, permits.destination])
    return replace(records, permits=permits.select(~keys.isin(pd.MultiIndex.from_arrays(stopped))))


def contacts_then_nearest(situation):
    """The plain list: the direct contacts, and then the farms nearest to a focus."""
    others, foci = situation.forecast.farms.index.to_numpy(), situation.foci.index.to_numpy()
    km = np.nan_to_num(Places(situation.farms).km(others[:, None], foci), nan=1e9).min(axis=1)
    contacts = situation.contacts
    direct = contacts.index[(contacts["steps"] == 1) & ~contacts["slaughter"]]
    return others[np.lexsort((km, ~np.isin(others, direct)))]


def by_chance(chance, happened):
    """For each bin of chances: the farms in it, their chances summed, and the true count."""
    at = np.searchsorted(BINS[1:-1], chance, "right")
    return np.array([np.bincount(at, it, len(BINS) - 1) for it in (None, chance, happened)])


def judge(records, settings, number):
    network, truth = outbreak(records, settings, number)
    detected = truth.detected
    if not len(detected) or detected.min() + max(ASKED) + settings.horizon >= network.days:
        return
    records = without_blocked(records, network, truth.blocked)
    for later in ASKED:
        today = int(detected.min()) + later
        foci = detected[detected <= today]
        typed = [f"{network.farms.id[farm]}@{network.date(day)}" for farm, day in foci.items()]
        asked = settings.replace(infected=typed, today=network.date(today), seed=10**6 + number)
        situation = respond_to(records, asked, Progress())
        forecast, infected = situation.forecast, truth.infected[today]
        further = detected.index[(detected > today) & (detected <= today + settings.horizon)]
        farms = forecast.farms
        yield {
            "number": number,
            "days later": later,
            "foci": len(foci),
            "further": len(further),
            **forecast.curve.iloc[-1][["mean", "p05", "p25", "p75", "p95"]],
            "unfound": len(infected),
            "visits": situation.visits.index[:VISITS].isin(infected).sum(),
            "plain": np.isin(contacts_then_nearest(situation)[:VISITS], infected).sum(),
            "infected_now": by_chance(farms["infected_now"], farms.index.isin(infected)),
            "confirmed": by_chance(farms["confirmed"], farms.index.isin(further)),
            "misfit": any("does not fit" in line for line in forecast.warnings),
        }


def report(table):
    below, above = table["further"] < table["p05"], table["further"] > table["p95"]
    groups = table.assign(
        held=~below & ~above, below=below, above=above, from_zero=table["p05"] == 0
    ).groupby("days later")
    means = groups[["foci", "held", "below", "above", "from_zero", "mean", "further", "misfit"]]
    sums = groups[["unfound", "visits", "plain"]].sum()
    print(pd.concat([groups.size().rename("outbreaks"), means.mean().round(3), sums], axis=1).T)
    for column in ("infected_now", "confirmed"):
        for later, own in groups:
            counts = pd.DataFrame(sum(own[column]), ["farms", "expected", "true"], BINS[:-1])
            print(f"\n{column}, {later} days later, by chance from:\n{counts.round(1).to_string()}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--movements")
    parser.add_argument("--farms")
    parser.add_argument("--outbreaks", type=int, default=200)
    parser.add_argument("--runs", type=int, default=200)
    parser.add_argument("--horizon", type=int, default=14)
    parser.add_argument("--keep", type=Path, help="a file of the scores so far, to go on from")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        files = arguments if arguments.movements else write_sample(folder)
        settings = RespondSettings(
            movements=files.movements,
            farms=files.farms,
            runs=arguments.runs,
            horizon=arguments.horizon,
            workers=1,
        )
        records = read_records(settings, None, Progress())
    kept = arguments.keep
    rows = pickle.loads(kept.read_bytes()) if kept and kept.exists() else []
    number = rows[-1]["number"] if rows else 0
    while len(rows) < arguments.outbreaks * len(ASKED):
        number += 1
        rows += judge(records, settings, number)
        if kept:
            kept.write_bytes(pickle.dumps(rows))
    report(pd.DataFrame(rows))


if __name__ == "__main__":
    main()
