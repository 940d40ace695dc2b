"""Names as people type them, and numbers and dates as they read them."""

from __future__ import annotations

import datetime
import unicodedata
from collections.abc import Collection

import numpy as np

from .language import tr

ROUND_NUMBERS = np.array(
    [float(f"{digit}e{power}") for power in range(-9, 13) for digit in (1, 2, 5)]
)
"""The limits that a legend may have, in order."""


def fold(text: str) -> str:
    """The text without case, accents or extra spaces."""
    letters = unicodedata.normalize("NFKD", text)
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).casefold().split())


def unused_name(name: str, taken: Collection[str]) -> str:
    """The name, with a number after it if it is taken."""
    numbered = (f"{name} ({copy})" for copy in range(2, len(taken) + 2))
    return next(other for other in (name, *numbered) if other not in taken)


def number(value: float) -> str:
    """Whole from 100, otherwise to three digits, with the separators of the user's language."""
    if abs(value) >= 100:
        return localised(f"{value:,.0f}")
    return localised(np.format_float_positional(float(value), 3, fractional=False, trim="-"))


def percent(share: float) -> str:
    """A share from 0 to 1 as a percentage."""
    return f"{number(100 * share)}%"


def day_first(date: datetime.date) -> str:
    """A date as a GTA writes it."""
    return f"{date:%d/%m/%Y}"


def farm_label(code: str, name: str) -> str:
    """A farm as a sentence names it."""
    return f"{name} ({code})" if name and name != code else code


def localised(digits: str) -> str:
    """A number written like 1,234.5, with the separators of the user's language."""
    pattern = tr("1,234.5")
    return digits.translate({ord(","): pattern[1], ord("."): pattern[-2]})
