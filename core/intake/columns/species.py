"""The choice among the species that the tables hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...language import tr
from ...text import fold
from ..ledger import Ledger
from .cells import Labels
from .sheet import Sheet

_ENDING = re.compile(r"(?<=\w\w)(ao|oes|aes|[aeo]?s?)\b")
_LISTED = 30


def species_key(name: str) -> str:
    """The same for Bovinos, bovino and BOVINA."""
    words = " ".join(re.findall(r"\w+", fold(name).replace("(s)", "")))
    return _ENDING.sub("", re.sub(r"ais\b", "al", words))


def species_present(columns: Sequence[Labels]) -> dict[str, int]:
    """The rows of each species, under one of its spellings."""
    spellings: dict[str, list[tuple[str, int]]] = {}
    for column in columns:
        for name, rows in column.counts().items():
            spellings.setdefault(species_key(name), []).append((name, rows))
    return {min(found)[0]: sum(n for _, n in found) for _, found in sorted(spellings.items())}


def other_species(
    sheets: Sequence[Sheet], chosen: Sequence[str], ledger: Ledger
) -> list[NDArray[np.bool_]]:
    """Each sheet's rows of a species that was not chosen. A blank is no other species."""
    columns = [sheet.labels("species") for sheet in sheets]
    present = species_present(columns)
    names = {
        "tables": ", ".join(sheet.table.name for sheet in sheets if "species" in sheet.columns),
        "species": ", ".join(f"{name} ({rows})" for name, rows in list(present.items())[:_LISTED]),
    }
    if not chosen and len(present) > 1:
        message = tr(
            "There are several species in {tables}: {species}. Choose with the setting species."
        )
        raise InputError(message.format(**names))
    keys = set(map(species_key, present))
    wanted = set(map(species_key, chosen)) or keys
    for name in chosen:
        if present and species_key(name) not in keys:
            message = tr("The setting species names “{name}”, but {tables} holds only: {species}.")
            if keys.isdisjoint(wanted):
                raise InputError(message.format(name=name, **names))
            ledger.warn(message.format(name=name, **names))  # a month may lack buffalo
    return [c.where(lambda name: name and species_key(name) not in wanted) for c in columns]
