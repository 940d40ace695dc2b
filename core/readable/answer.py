"""The answer to a question, which a reader sees first: a few figures and short lists."""

from __future__ import annotations

import datetime
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

from .columns import Notation, written

MOST_RANKED = 20
MOST_LISTED = 100  # of a list of farms to act on


class Figure(NamedTuple):
    """A number or a date, and the words that follow it."""

    value: float | datetime.date
    words: str
    kind: Notation = "number"

    @property
    def text(self) -> str:
        """The value as it is written."""
        return written(self.value, self.kind)


@dataclass(frozen=True, eq=False)
class Listing:
    """The first rows of a table. The first column says whose row it is; the second matters most.

    Its columns are named as in the result's table `table`. `total` counts the rows left out too.
    """

    title: str
    table: str
    rows: pd.DataFrame
    total: int
    note: str = ""
    doubt: str = ""  # why its order cannot be trusted
    brief: int = 1  # the columns after the first that a narrow panel shows


def listing(
    title: str, table: str, rows: pd.DataFrame, most: int = MOST_RANKED, **details: Any
) -> list[Listing]:
    """A listing of the first rows, or none where there is no row."""
    head = rows.head(most).reset_index(drop=True)
    return [Listing(title, table, head, len(rows), **details)] if len(rows) else []


@dataclass(frozen=True, eq=False)
class Answer:
    """All its text is translated."""

    title: str
    lead: str = ""  # one sentence, which comes before all else
    figures: Sequence[Figure] = ()
    listings: Sequence[Listing] = ()
    basis: str = ""  # what it rests on, such as the dates of the GTAs
    outlook: Sequence[str] = ()  # of an outbreak under way: the forecast, in words
    runs_needed: int = 0  # where there were too few

    def record(self) -> dict[str, Any]:
        """Its stored form, which JSON can hold. Saved results have the fields' names."""
        figures = [
            [value.isoformat() if isinstance(value, datetime.date) else float(value), *rest]
            for value, *rest in self.figures
        ]
        listings = [{**vars(one), "rows": _plain(one.rows)} for one in self.listings]
        return {**vars(self), "figures": figures, "listings": listings}

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Answer:
        """The answer that was stored."""
        figures = [
            Figure(datetime.date.fromisoformat(value) if kind == "date" else value, words, kind)
            for value, words, kind in record["figures"]
        ]
        listings = [
            Listing(**{**one, "rows": pd.DataFrame(one["rows"])}) for one in record["listings"]
        ]
        return cls(**{**record, "figures": figures, "listings": listings})


def _plain(rows: pd.DataFrame) -> dict[str, list[Any]]:
    columns = {name: [None if pd.isna(c) else c for c in rows[name].tolist()] for name in rows}
    return dict(json.loads(json.dumps(columns, default=lambda date: f"{date:%Y-%m-%d}")))
