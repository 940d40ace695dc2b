"""The settings of a disease that are written NAME=VALUE, as numbers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError
from ..language import tr
from ..options import Setting, named
from ..typed import AmbiguousError, read_number

UNCERTAIN = ("probability", "beta", "phi", "alpha", "background")
_CHANCES = ("probability", "phi", "background")
_NUMBER = Setting("number", "", "", minimum=0)
_NUMBERS = Setting("number", "", "", many=True, minimum=0)


class Range(NamedTuple):
    """An uncertain value. It is drawn uniformly in the logarithm."""

    low: float
    high: float

    @property
    def middle(self) -> float:
        """The median."""
        return float((self.low * self.high) ** 0.5)


def name_of(pair: str) -> str:
    """What stands before the =."""
    return pair.rpartition("=")[0].strip()


def numbers_by_name(pairs: Sequence[str], setting: str, *, large: bool = False) -> dict[str, float]:
    """One number for each name, of which the last counts. In `large` ones, 1.250 is ambiguous."""
    found = {}
    for pair in pairs:
        text = pair.rpartition("=")[2]
        try:
            value = read_number(text, large=large)
        except AmbiguousError as error:
            message = tr("In the setting {name}, {problem}")
            raise InputError(message.format(name=named(setting), problem=error)) from None
        except ValueError:
            message = tr("The setting {name} must be {expected}, not “{value}”.")
            details = {"expected": tr("a number"), "value": text.strip()}
            raise InputError(message.format(name=named(setting), **details)) from None
        found[name_of(pair)] = _NUMBER.parse(setting, value)
    return found


def ranges(pairs: Sequence[str]) -> dict[str, Range]:
    """Those of the setting `uncertain`, in the order of UNCERTAIN."""
    found: dict[str, Range] = {}
    for pair in pairs:
        name, ends = name_of(pair).lower(), _NUMBERS.parse("uncertain", pair.rpartition("=")[2])
        if name not in UNCERTAIN:
            message = tr("The setting {name} takes one of {choices}, not “{value}”.")
            choices = ", ".join(UNCERTAIN)
            raise InputError(message.format(name=named("uncertain"), choices=choices, value=name))
        if len(ends) != 2 or not 0 < ends[0] <= ends[1] or (name in _CHANCES and ends[1] > 1):
            message = tr(
                "The setting {name} takes two numbers above 0, the smaller first, and for a "
                "chance at most 1, as in beta=0.56,4. It cannot be “{value}”."
            )
            raise InputError(message.format(name=named("uncertain"), value=pair))
        if found.setdefault(name, Range(*ends)) != ends:
            message = tr("The setting {name} gives {value} two ranges. Keep one.")
            raise InputError(message.format(name=named("uncertain"), value=name))
    return {name: found[name] for name in UNCERTAIN if name in found}


def species_risks(pairs: Sequence[str]) -> list[tuple[str, str, float]]:
    """The source species, the receiving one and the factor, of each `species_risk`."""
    risks = []
    for names, factor in numbers_by_name(pairs, "species_risk").items():
        both = [name.strip() for name in names.replace(";", ",").split(",")]
        if len(both) != 2 or not all(both):
            message = tr("The setting {name} is written FROM,TO=FACTOR, not “{value}”.")
            raise InputError(message.format(name=named("species_risk"), value=names))
        risks.append((both[0], both[1], factor))
    return risks


def species_periods(pairs: Sequence[str]) -> dict[str, tuple[float, ...]]:
    """The mean latent and infectious days of each `species_days`."""
    periods = {}
    for pair in pairs:
        days = periods[name_of(pair)] = _NUMBERS.parse("species_days", pair.rpartition("=")[2])
        if len(days) != 2 or 0 < days[0] < 1 or days[1] < 1 or max(days) > 100_000:
            message = tr(
                "The setting {name} is written SPECIES=LATENT,INFECTIOUS, each of at least 1 day, "
                "not “{value}”."
            )
            raise InputError(message.format(name=named("species_days"), value=pair))
    return periods
