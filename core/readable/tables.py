"""A result's table as the panel, the report and the workbook all show it."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import pandas as pd

from ..language import tr, tr_later
from .address_book import AddressBook
from .columns import Heading, Notation, column_of, written

# Short enough, in every language, for a sheet's tab: 31 letters.
TITLES = {
    "farms": tr_later("Risk by farm"),
    "curves": tr_later("Epidemic curve"),
    "transmissions": tr_later("Transmissions"),
    "outcomes": tr_later("Totals of an outbreak"),
    "sizes": tr_later("Outbreak sizes"),
    "species": tr_later("Infected animals by species"),
    "by_species": tr_later("Totals by species"),
    "prices": tr_later("Scenarios and their prices"),
    "sensitivity": tr_later("Sensitivity"),
    "comparison": tr_later("Comparison"),
    "scenarios": tr_later("How the scenarios differ"),
    "changes": tr_later("Change in risk by farm"),
    "order": tr_later("Order across the ranges"),
    "sentinels": tr_later("Sentinels"),
    "coverage": tr_later("Coverage by rule"),
    "sources": tr_later("Likely sources"),
    "introductions": tr_later("Date of introduction"),
    "inspections": tr_later("Farms to inspect"),
    "correlations": tr_later("Correlations"),
    "models": tr_later("Curves by model"),
    "months": tr_later("Curves by month"),
    "monthly_correlations": tr_later("Correlations by month"),
    "highlights": tr_later("Highlighted components"),
    "measures": tr_later("Network measures"),
    "flows": tr_later("Flows between municipalities"),
    "municipalities": tr_later("Municipalities"),
    "contacts": tr_later("Contacts"),
    "gtas": tr_later("GTAs"),
    "movements": tr_later("Synthetic GTAs"),
    "twin": tr_later("Deterministic twin"),
    "sweep": tr_later("Sweep"),
    "sweep_curves": tr_later("Curves of the sweep"),
    "sweep_twin": tr_later("Twin of the sweep"),
    "lattices": tr_later("Lattices"),
    "visits": tr_later("Visits"),
    "areas": tr_later("Areas"),
    "census": tr_later("Areas by municipality"),
    "unplaced": tr_later("Without a place"),
    "foci": tr_later("Foci"),
    "forecast": tr_later("Foci to expect"),
    "fit": tr_later("What the foci say"),
    "counts": tr_later("Rows by reason"),
    "cleaning": tr_later("Rows dropped or changed"),
}
# The columns that hold a farm's code, and the headers of its name and its municipality.
_FARMS = {
    "id": (tr_later("Name"), tr_later("Municipality")),
    "origin": (tr_later("Name of the origin"), tr_later("Municipality of origin")),
    "destination": (tr_later("Name of the destination"), tr_later("Municipality of destination")),
}
_OF_MUNICIPALITIES = {"flows": ("origin", "destination"), "municipalities": ("geocode",)}


@dataclass(frozen=True, eq=False)
class ReadableTable:
    """The columns of `rows` are numbered, and its index is that of the plain table."""

    name: str
    title: str
    headers: Sequence[str]
    kinds: Sequence[Notation]
    rows: pd.DataFrame
    farms: pd.Series | None  # the code of the farm that each row is about

    def texts(self) -> list[list[str]]:
        """Every cell as it is written. For a short table."""
        rows = self.rows.itertuples(index=False)
        return [[written(value, kind) for value, kind in zip(row, self.kinds)] for row in rows]


def title_of(name: str) -> str:
    """What a reader calls the table that a file has under this name."""
    return tr(TITLES[name]) if name in TITLES else name


def readable(name: str, plain: pd.DataFrame, register: AddressBook) -> ReadableTable:
    """The table with headers and values in words, real dates, and farms by name."""
    parts = [part for one in plain for part in _columns(name, one, plain[one], register)]
    rows = pd.DataFrame({at: cells for at, (_, cells) in enumerate(parts)}, index=plain.index)
    about = [one for one in ("id", "destination") if one in plain and _is_farm(name, one)]
    return ReadableTable(
        name,
        title_of(name),
        [column.header for column, _ in parts],
        [column.kind for column, _ in parts],
        rows,
        plain[about[0]] if about else None,
    )


def _is_farm(table: str, name: str) -> bool:
    return name in _FARMS and table not in _OF_MUNICIPALITIES


def _columns(
    table: str, name: str, cells: pd.Series, register: AddressBook
) -> Iterator[tuple[Heading, pd.Series]]:
    numeric = pd.api.types.is_numeric_dtype(cells)
    column = column_of(name, table) or Heading(name, "number" if numeric else "text")
    convert = _date if column.kind == "date" else column.words
    if name == "focus":
        convert = register.label
    if convert and len(cells):
        cells = cells.map({value: convert(value) for value in cells.dropna().unique().tolist()})
    yield column, cells
    if _is_farm(table, name):
        for header, known in zip(_FARMS[name], ("name", "municipality")):
            if register.knows(known):
                texts = pd.Series(register.texts(cells, known), cells.index, object)
                yield Heading(tr(header), "text"), texts
    elif name in _OF_MUNICIPALITIES.get(table, ()) and (towns := register.towns(cells)).any():
        yield Heading(tr(_FARMS.get(name, _FARMS["id"])[1]), "text"), towns


def _date(value: str | datetime.date) -> datetime.date | None:
    if isinstance(value, datetime.date):
        return datetime.date(value.year, value.month, value.day)
    return datetime.date.fromisoformat(value) if value else None
