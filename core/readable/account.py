"""All that can be read of a result. A saved result has this too, though it has no outcome."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import pandas as pd

from ..clean_network import Network
from ..decisions.compare.comparison import Comparison
from ..decisions.respond.outcome import Situation
from ..outcome import Outcome
from ..simulation.results.result import Result
from ..trade.municipalities import Municipalities
from .address_book import AddressBook
from .answer import Answer, Listing
from .answers import answer_of
from .by_species import by_species
from .comparison import differences_in_words, prices
from .settings import chosen_settings, default_settings
from .situation import field_tables
from .tables import ReadableTable, readable

# Tables with a row for every farm, which their files list by code.
_RANKED = ("farms", "measures")


@dataclass(frozen=True, eq=False)
class Account:
    """Every line is translated, and the tables are plain: `table` makes one readable."""

    answer: Answer
    summary: Sequence[str]  # the outcome's, with the lines of `reading` among them
    reading: Sequence[str]  # how the data was read
    warnings: Sequence[str]
    settings: Sequence[tuple[str, str]]  # the label and value of those chosen
    tables: Mapping[str, pd.DataFrame]  # as the files have them
    register: AddressBook = field(default_factory=AddressBook)
    defaults: Sequence[tuple[str, str]] = ()  # the other settings
    # Tables that a reader gets beside the files', or in place of those with the same names.
    worded: Mapping[str, pd.DataFrame] = field(default_factory=dict)

    @property
    def findings(self) -> list[str]:
        """The lines of the summary that the answer and the reading do not already have."""
        said = (*self.reading, self.answer.lead)
        return [line for line in self.summary if line not in said and line not in self.answer.basis]

    @property
    def cautions(self) -> list[str]:
        """The warnings that do not already stand beside a list."""
        beside = [one.doubt for one in self.answer.listings]
        return [line for line in self.warnings if line not in beside]

    @property
    def is_situation(self) -> bool:
        """Whether it is that of an outbreak under way, and so has farms to visit."""
        return "visits" in self.worded

    @property
    def shown_tables(self) -> dict[str, pd.DataFrame]:
        """The plain form of each table that a reader gets, the main one first."""
        first = self.worded if self.is_situation else {}
        tables = {**first, **self.tables, **self.worded}
        return dict(sorted(tables.items(), key=lambda named: named[0] == "cleaning"))

    def table(self, name: str) -> ReadableTable:
        """One of them, in words. A table of all the farms comes in the order of their ranking."""
        plain = self.shown_tables[name]
        ranked = (one.rows.columns[1] for one in self.answer.listings if one.table == name)
        if name in _RANKED and (column := next(ranked, None)) in plain:
            plain = plain.sort_values(column, ascending=False, kind="stable")
        return readable(name, plain, self.register)

    def listings(self) -> Iterator[tuple[Listing, ReadableTable]]:
        """The answer's short lists, each with its rows in words."""
        for one in self.answer.listings:
            yield one, readable(one.table, one.rows, self.register)


def account_of(
    outcome: Outcome, municipalities: Municipalities | None = None, remarks: Sequence[str] = ()
) -> Account:
    """`municipalities` gives their names. `remarks` are a front end's own warnings."""
    network: Network | None = getattr(outcome, "network", None)
    of_reading = network.quality.warnings if network else ()
    register = AddressBook.of(network.farms, municipalities) if network else AddressBook()
    return Account(
        answer_of(outcome),
        outcome.summary(),
        network.quality.summary if network else (),
        sorted([*outcome.warnings(), *remarks], key=of_reading.__contains__),  # those come last
        chosen_settings(outcome.settings, register),
        outcome.tables(),
        register,
        default_settings(outcome.settings, register),
        _worded(outcome, register),
    )


def _worded(outcome: Outcome, register: AddressBook) -> dict[str, pd.DataFrame]:
    tables, paired, means = {}, None, None
    if isinstance(outcome, Situation):
        tables = field_tables(outcome, register)
        paired = outcome.forecast.comparison if outcome.forecast else None
    elif isinstance(outcome, Comparison):
        tables, paired = {"scenarios": differences_in_words(outcome, register)}, outcome.paired
    elif isinstance(outcome, Result):
        means = outcome.outcomes
    if paired is not None:
        tables["prices"], means = prices(paired), paired.table
    if means is not None and len(species := by_species(means)):
        tables["by_species"] = species
    return tables
