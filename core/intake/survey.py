"""The values among which a user chooses, before any cleaning."""

from __future__ import annotations

from dataclasses import dataclass

from ..clean_network import Kind
from .cleaning.chosen_species import pooling_sheets, species_held
from .columns.cells import Labels
from .columns.purposes import kind_of, number_purposes, read_purposes
from .guessing.sheets import sheets_of
from .settings import DataSettings
from .table import Inputs


@dataclass(frozen=True)
class Survey:
    """Each species and purpose, under one of its spellings, with its number of rows."""

    species: dict[str, int]
    purposes: dict[str, int]
    slaughter: tuple[str, ...]  # the purposes that mean slaughter unless the user says otherwise
    species_apart: bool = False  # whether every table tells the species apart


def survey(settings: DataSettings, inputs: Inputs) -> Survey:
    """The species and purposes that the tables hold."""
    sheets = [sheet.select(~sheet.furniture()) for sheet in sheets_of(inputs, settings.column)]
    numbers, names = number_purposes([read_purposes(sheet) for sheet in sheets])
    purposes = Labels(numbers, list(names)).counts()
    return Survey(
        species=species_held(sheets),
        purposes=purposes,
        slaughter=tuple(name for name in purposes if kind_of(name) == Kind.SLAUGHTER),
        species_apart=not pooling_sheets(sheets),
    )
