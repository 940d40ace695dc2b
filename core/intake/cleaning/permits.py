"""From the rows of the tables of movements to GTAs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from numpy.typing import NDArray

from ...clean_network import OUTSIDE, Movements
from ...language import tr
from ...options import named
from ...progress import Progress
from ...text import number
from ..checks.counts import question_huge_counts
from ..columns.cells import Labels
from ..columns.codes import read_codes
from ..columns.dates import UNREADABLE, read_dates
from ..columns.numbers import check_animals, read_counts
from ..columns.purposes import read_purposes
from ..columns.sheet import Sheet
from ..columns.statuses import read_statuses
from ..ledger import Ledger
from ..settings import DataSettings
from .chosen_species import counts_by_species, row_species

MOST_UNREADABLE = 0.05


@dataclass(frozen=True)
class Rows:
    """The readable rows of one table of movements."""

    sheet: Sheet
    kept: NDArray[np.intp]  # positions in the sheet; a row with several species may stand twice
    line: NDArray[np.int64]
    date: NDArray[np.int32]
    origin: Labels
    destination: Labels
    quantity: NDArray[np.int64]
    purpose: Labels
    species: NDArray[np.int16]
    status: Labels
    cancelled: NDArray[np.intp]  # positions in the sheet, of rows that are not among these


@dataclass(frozen=True)
class Permits:
    """GTAs of any date, with the fields of `Movements`, and the line that each came from."""

    date: NDArray[np.int32]  # an ordinal
    origin: NDArray[np.int32]
    destination: NDArray[np.int32]
    quantity: NDArray[np.int64]
    purpose: NDArray[np.int32]
    kind: NDArray[np.int8]
    plant: NDArray[np.int32]  # where slaughter takes place, if that is a farm; otherwise OUTSIDE
    line: NDArray[np.int64]
    species: NDArray[np.int16]

    def __len__(self) -> int:
        return len(self.date)

    @classmethod
    def of(cls, movements: Movements, first: int) -> Permits:
        """Movements that no table holds. `first` is the date of day 0."""
        return cls(
            date=(movements.day + first).astype(np.int32),
            origin=movements.origin,
            destination=movements.destination,
            quantity=movements.quantity,
            purpose=movements.purpose,
            kind=movements.kind,
            plant=np.full(len(movements), OUTSIDE, np.int32),
            line=np.zeros(len(movements), np.int64),
            species=movements.species,
        )

    def select(self, which: NDArray[np.bool_] | NDArray[np.intp] | slice) -> Permits:
        """Some of these GTAs."""
        return Permits(*(getattr(self, field.name)[which] for field in fields(self)))

    def in_order(self, farms: int) -> Permits:
        """By date, origin, destination, purpose and quantity: the order of rows decides nothing."""
        key = (self.date - self.date.min(initial=2**31 - 1)).astype(np.int64)
        key = (key * (farms + 1) + self.origin) * (farms + 1) + self.destination
        order = np.argsort(key)
        tied = np.zeros(len(key), bool)
        tied[1:] = np.diff(key[order]) == 0
        tied[:-1] |= tied[1:].copy()
        at = order[tied]
        ties = (self.species[at], self.quantity[at], self.purpose[at], key[at])
        order[tied] = at[np.lexsort(ties)]
        return self.select(order)

    def as_movements(self, first: int, wave: NDArray[np.int32] | None = None) -> Movements:
        """These GTAs in the order of their days and waves. `first` is the date of day 0."""
        day = (self.date - first).astype(np.int32)
        ends = self.origin, self.destination
        rest = *ends, self.quantity, self.purpose, self.kind, self.species
        if wave is None:
            return Movements(day, np.zeros(len(self), np.int32), *rest)
        key = day.astype(np.int64) * (int(wave.max(initial=0)) + 1) + wave
        # numpy sorts small integers by radix, in linear time.
        order = np.argsort(key.astype(np.min_scalar_type(key.max(initial=0))), kind="stable")
        return Movements(day, wave, *rest).select(order)

    def without(self, which: NDArray[np.bool_], reason: str, ledger: Ledger) -> Permits:
        """The GTAs that are left after dropping some."""
        ledger.record(self.line[which], "dropped", reason)
        return self.select(~which) if which.any() else self

    def renumbered(self, kept: NDArray[np.bool_]) -> Permits:
        """These GTAs, once only the `kept` farms have a number."""
        number = np.append(np.where(kept, np.cumsum(kept) - 1, OUTSIDE), OUTSIDE).astype(np.int32)
        return replace(
            self,
            origin=number[self.origin],
            destination=number[self.destination],
            plant=number[self.plant],
        )


def read_rows(
    sheet: Sheet,
    lines: NDArray[np.int64],
    settings: DataSettings,
    chosen: Sequence[str],
    ledger: Ledger,
    progress: Progress,
) -> Rows:
    """Parse a table's cells, and drop the rows that are cancelled, empty or unreadable."""
    kept = np.ones(len(lines), bool)

    def drop(which: NDArray[np.bool_], reason: str) -> NDArray[np.bool_]:
        which = which & kept
        ledger.record(lines[which], "dropped", reason)
        kept[which] = False
        return which

    cancelled, status = read_statuses(sheet, settings.cancelled, lines, ledger)
    drop(cancelled, tr("The permit was cancelled."))
    origin = read_codes(sheet, "origin")
    progress.advance(0.3)
    destination = read_codes(sheet, "destination")
    progress.advance(0.6)
    nameless = ~origin.where(bool) & ~destination.where(bool)
    drop(nameless, tr("There is neither an origin nor a destination."))
    date = read_dates(sheet, settings.date_format, ledger, settings.start)
    unreadable = {"date": drop(date == UNREADABLE, tr("The date is unreadable."))}
    progress.advance(0.8)
    quantity = np.ones(len(lines))
    if "quantity" in sheet.columns:
        quantity, _ = read_counts(sheet, "quantity", ledger)
        counted = np.where(kept, quantity, 0)
        check_animals(sheet, "quantity", counted)
        question_huge_counts(sheet, counted, ledger)
        unreadable["quantity"] = drop(~(quantity >= 0), tr("The quantity is unreadable."))
        drop(quantity == 0, tr("The quantity is 0."))
    _check_unreadable(sheet, unreadable)
    for role, which in unreadable.items():
        if which.any():
            problem = tr("Such cells are unreadable, and their GTAs were dropped: {count}.")
            ledger.warn(str(sheet.error(role, which, problem.format(count=number(which.sum())))))
    progress.advance(0.9)
    at = np.flatnonzero(kept)
    animals, species = quantity[at].astype(np.int64), row_species(sheet, chosen)[at]
    counts = counts_by_species(sheet, chosen) if len(chosen) > 1 else None
    if counts is not None and settings.by_species:
        row, column = np.nonzero(counts[:, at].T)
        at, animals, species = at[row], counts[column, at[row]], column.astype(np.int16)
    elif counts is not None:
        species = counts[:, at].argmax(axis=0).astype(np.int16)
    return Rows(
        sheet,
        at,
        lines[at],
        date[at],
        origin.select(at),
        destination.select(at),
        animals,
        read_purposes(sheet).select(at),
        species,
        status.select(at),
        np.flatnonzero(cancelled),
    )


def _check_unreadable(sheet: Sheet, unreadable: dict[str, NDArray[np.bool_]]) -> None:
    count = sum(int(which.sum()) for which in unreadable.values())
    if count <= MOST_UNREADABLE * len(sheet.table):
        return
    role = max(unreadable, key=lambda role: int(unreadable[role].sum()))
    if role == "date":
        problem = tr(
            "{count} of {rows} rows are unreadable, which is over 5%. Write dates as 31/03/2024 "
            "or 2024-03-31, use the setting {setting}, or name another column."
        )
    else:
        problem = tr(
            "{count} of {rows} rows are unreadable, which is over 5%. Write each quantity as a "
            "whole number of animals, or name another column."
        )
    names = {"count": number(count), "rows": number(len(sheet.table))}
    raise sheet.error(role, unreadable[role], problem.format(setting=named("date_format"), **names))
