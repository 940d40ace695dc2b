"""The values among which a user chooses, before any cleaning."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from ..text import fold
from .network import Kind
from .purposes import kind_of
from .settings import DataSettings
from .sheet import sheets_of
from .species import species_present
from .table import Inputs


@dataclass(frozen=True)
class Survey:
    """Each species and purpose, under one of its spellings, with its number of rows."""

    species: dict[str, int]
    purposes: dict[str, int]
    slaughter: tuple[str, ...]  # the purposes that mean slaughter unless the user says otherwise


def survey(settings: DataSettings, inputs: Inputs) -> Survey:
    """The species and purposes that the tables hold."""
    sheets = [sheet.select(~sheet.furniture()) for sheet in sheets_of(inputs, settings.column)]
    spelling: dict[str, str] = {}
    rows: Counter[str] = Counter()
    for sheet in sheets:
        for name, count in sorted(sheet.labels("purpose").counts().items()):
            rows[spelling.setdefault(fold(name), name)] += count
    purposes = {name: rows[name] for name in sorted(rows, key=fold)}
    return Survey(
        species=species_present([sheet.labels("species") for sheet in sheets]),
        purposes=purposes,
        slaughter=tuple(name for name in purposes if kind_of(name) == Kind.SLAUGHTER),
    )
