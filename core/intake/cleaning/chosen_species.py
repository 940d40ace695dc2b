"""The choice among the species that the tables hold."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ...clean_network import Mend
from ...errors import InputError
from ...language import tr
from ...options import named
from ...species_names import species_key
from ...text import number
from ..columns.numbers import read_counts
from ..columns.sheet import Sheet
from ..columns.species import species_in, species_present
from ..ledger import ChoiceError, Ledger
from ..settings import DataSettings

UNKNOWN = -1
"""In place of a species, until the farm's herds have suggested one."""

_LISTED = 30
_OFFERED = 4


def species_held(sheets: Sequence[Sheet]) -> dict[str, int]:
    """The rows of each species among which the user must choose."""
    held = species_present([sheet.labels("species") for sheet in sheets])
    spelt = {species_key(name): name for name in held}
    for sheet in sheets:
        counted = _columns_by_species(sheet)
        if len(counted) == 1 or sheet.count_role in sheet.chosen:
            continue
        for key, headers in counted.items():
            if rows := int((_count(sheet, headers) > 0).sum()):
                name = spelt.setdefault(key, species_in(headers[0]))
                held[name] = held.get(name, 0) + rows
    return {name: held[name] for _, name in sorted(spelt.items())}


def choose_species(
    sheets: Sequence[Sheet], settings: DataSettings, ledger: Ledger
) -> tuple[str, ...]:
    """The species to keep, as the tables spell them; none if they name none."""
    held = species_held(sheets)
    spelt = {species_key(name): name for name in held}
    for sheet in sheets if settings.by_species or not held else ():
        for key, headers in _columns_by_species(sheet).items():
            if len(_columns_by_species(sheet)) == 1 or sheet.count_role in sheet.chosen:
                spelt.setdefault(key, species_in(headers[0]))
    telling = [s for s in sheets if "species" in s.columns or _columns_by_species(s)]
    listed = [f"{name} ({number(rows)})" for name, rows in held.items()] or list(spelt.values())
    names = {
        "tables": ", ".join(sheet.table.name for sheet in telling),
        "species": ", ".join(listed[:_LISTED]),
        "setting": named("species"),
    }
    if not settings.species and not settings.by_species and len(held) > 1:
        message = tr(
            "There are several species in {tables}: {species}. Choose with the setting {setting}."
        )
        mends = [Mend(name, {"species": [name]}) for name in sorted(held, key=lambda it: -held[it])]
        apart = {"species": list(held), "by_species": not pooling_sheets(sheets)}
        raise ChoiceError(
            message.format(**names), [*mends[:_OFFERED], Mend(tr("All of them"), apart)]
        )
    wanted = set(map(species_key, settings.species)) or set(spelt)
    for name in settings.species:
        if spelt and species_key(name) not in spelt:
            message = tr(
                "The setting {setting} names “{name}”, but {tables} holds only: {species}."
            )
            if wanted.isdisjoint(spelt):
                raise InputError(message.format(name=name, **names))
            ledger.warn(message.format(name=name, **names))  # a month may lack buffalo
    chosen = tuple(spelt[key] for key in sorted(spelt) if key in wanted)
    if settings.by_species:
        _check_apart(sheets, chosen, ledger)
    return chosen


def pooling_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """Those that count animals without telling their species."""
    return [
        sheet
        for sheet in sheets
        if not ("species" in sheet.columns or _columns_by_species(sheet))
        and (sheet.kind == "movements" or "herd" in sheet.columns)
    ]


def _check_apart(sheets: Sequence[Sheet], chosen: Sequence[str], ledger: Ledger) -> None:
    setting = named("by_species")
    if not chosen:
        warning = tr("The setting {setting} changes nothing, as no table names a species.")
        ledger.warn(warning.format(setting=setting))
    if len(chosen) > 1 and (pooling := pooling_sheets(sheets)):
        message = tr(
            "{table} does not tell the species apart, which the setting {setting} needs. Give "
            "it a column that names the species, or a count for each."
        )
        together = Mend(tr("Count the species together"), {"by_species": False})
        raise ChoiceError(message.format(table=pooling[0].table.name, setting=setting), [together])


def of_species(
    sheet: Sheet, chosen: Sequence[str], apart: bool, ledger: Ledger
) -> tuple[Sheet, NDArray[np.bool_]]:
    """The sheet without other species' counts, and its rows of other species. A blank is none."""
    wanted = set(map(species_key, chosen))
    other = sheet.labels("species").where(lambda name: name and species_key(name) not in wanted)
    counted = _columns_by_species(sheet)
    if not counted or (sheet.count_role in sheet.chosen and not apart):
        return sheet, other
    role = sheet.count_role
    headers = tuple(h for h in sheet.columns[role] if species_key(species_in(h)) in wanted)
    if not headers:
        said = tr(
            "{table}, column {column}: these counts are not of the chosen species, {species}."
        )
        said = said.format(
            table=sheet.table.name, column=sheet.header(role), species=", ".join(chosen)
        )
        if chosen and (len(counted) > 1 or apart):
            raise InputError(said)
        if chosen:
            ledger.warn(said)
        return sheet, other
    narrowed = replace(sheet, columns={**sheet.columns, role: headers})
    if sheet.kind == "movements" and len(headers) < len(sheet.columns[role]):
        everything = _count(sheet, sheet.columns[role])
        other = (_count(sheet, headers) == 0) & (everything > 0)
    return narrowed, other


def row_species(sheet: Sheet, chosen: Sequence[str]) -> NDArray[np.int16]:
    """Each row's position in `chosen`, by the column that names its species."""
    if len(chosen) < 2:
        return np.zeros(len(sheet.table), np.int16)
    position = {species_key(name): i for i, name in enumerate(chosen)}
    names = sheet.labels("species")
    found = [position.get(species_key(name), UNKNOWN) for name in names.values]
    return np.array(found, np.int16)[names.index]


def counts_by_species(sheet: Sheet, chosen: Sequence[str]) -> NDArray[np.int64] | None:
    """A row of counts for each chosen species, if the sheet has columns for each."""
    counted, keys = _columns_by_species(sheet), [species_key(name) for name in chosen]
    if not counted or not set(keys).issuperset(counted):
        return None
    counts = np.zeros((len(chosen), len(sheet.table)), np.int64)
    for key, headers in counted.items():
        counts[keys.index(key)] = np.nan_to_num(_count(sheet, headers)).clip(0, 2**53)
    return counts


def _columns_by_species(sheet: Sheet) -> dict[str, list[str]]:
    headers = () if "species" in sheet.columns else sheet.columns.get(sheet.count_role, ())
    columns: dict[str, list[str]] = {}
    for header in headers:
        columns.setdefault(species_key(species_in(header)), []).append(header)
    return {} if "" in columns else columns


def _count(sheet: Sheet, headers: Collection[str]) -> NDArray[np.float64]:
    counts, blank = read_counts(sheet, sheet.count_role, Ledger(), only=headers)
    return np.where(blank, 0, counts)
