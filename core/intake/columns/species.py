"""The species that the tables hold, in a column of their own or with a count for each."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...species_names import is_species, species_key
from ...text import fold
from .cells import Labels


def species_in(header: str) -> str:
    """The one species that a header such as TOTAL_BOVINOS names, or ""."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header))
    found = {species_key(word): word for word in words if is_species(word)}
    if len(found) != 1:
        return ""
    ((usual, word),) = found.items()
    return usual if len(word) < 5 and usual.startswith(fold(word)) else word


def species_present(columns: Sequence[Labels]) -> dict[str, int]:
    """The rows of each species, under one of its spellings."""
    spellings: dict[str, list[tuple[str, int]]] = {}
    for column in columns:
        for name, rows in column.counts().items():
            spellings.setdefault(species_key(name), []).append((name, rows))
    return {min(found)[0]: sum(n for _, n in found) for _, found in sorted(spellings.items())}
