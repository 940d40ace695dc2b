"""Responses side by side: which infects the fewest farms, and at what price."""

from __future__ import annotations

import pandas as pd

from ..decisions.compare.comparison import Comparison
from ..decisions.compare.paired_runs import PairedRuns
from ..decisions.compare.verdict import PRICES
from ..language import tr
from ..simulation.settings import Settings
from .address_book import AddressBook
from .answer import MOST_LISTED, Answer, Figure, Listing, listing
from .settings import value_in_words


def comparison_answer(comparison: Comparison, basis: str) -> Answer:
    """The verdict, the scenarios from the best, and the farms that the best protects."""
    paired, baseline = comparison.paired, comparison.names[0]
    ranking = paired.ranking()
    best = ranking[0]
    words = tr("farms infected under “{scenario}”")
    figures = [
        Figure(paired.means[name]["farms_infected"], words.format(scenario=name))
        for name in (best, ranking[1] if best == baseline else baseline)
    ]
    listings = scenario_listings(paired)
    if best != baseline and len(paired.leaders()) < len(ranking):
        change = comparison.change(best)
        spared = change[change["difference"] < 0].sort_values("difference", kind="stable")
        title = tr("Farms that “{scenario}” protects most").format(scenario=best)
        columns = ["id", "difference", "baseline", "ever_infected"]
        listings += listing(title, "changes", spared[columns])
    return Answer(tr("Comparison of scenarios"), comparison.verdict, figures, listings, basis)


def scenario_listings(paired: PairedRuns) -> list[Listing]:
    """One list, with what each scenario achieves and costs."""
    rows = prices(paired)
    title, note = tr("Scenarios, from the best"), tr("Means of the runs.")
    return listing(title, "prices", rows, MOST_LISTED, note=note, brief=len(rows.columns) - 1)


def prices(paired: PairedRuns) -> pd.DataFrame:
    """A row for each scenario, from the fewest farms infected, with each price that any pays."""
    means = pd.DataFrame(paired.means).T.loc[paired.ranking()]
    paid = [name for name in PRICES if name in means and means[name].any()]
    return means[["farms_infected", *paid]].rename_axis("scenario").reset_index()


def differences_in_words(comparison: Comparison, register: AddressBook) -> pd.DataFrame:
    """The table `scenarios`, with each value as the report's settings have it."""
    stated, former = comparison.tables()["scenarios"], Settings.former_names()
    values = []
    for scenario, dashed in zip(stated["scenario"], stated["setting"]):
        name = dashed.replace("-", "_")
        settings = comparison.results[scenario].settings
        values.append(value_in_words(settings, former.get(name, name), register))
    return stated.assign(value=values)
