"""A job's settings in words."""

from __future__ import annotations

import datetime
import re
from contextlib import suppress
from pathlib import PurePath

from ..decisions.compare.scenarios import Scenario
from ..intake.columns.roles import LABELS
from ..language import tr
from ..options import Options, Setting
from ..simulation.pairs import numbers_by_name
from ..simulation.settings import Settings
from ..text import day_first, localised, number
from .address_book import AddressBook
from .choices import choice_label
from .columns import header, outcome_label, setting_label

MOST_VALUES = 20
_UNSAID = ("workers", "scheduler", "finding")  # the findings have tables of their own
_WORDS_OF_OURS = ("preset", "unknown_herd", "index_species", "vaccinate_species")
_NUMBERS = Setting("number", "", "", many=True)


def chosen_settings(
    settings: Options, register: AddressBook | None = None
) -> list[tuple[str, str]]:
    """The label and value of each setting that a reader needs, translated."""
    return _rows(settings, register or AddressBook(), chosen=True)


def default_settings(settings: Options, register: AddressBook) -> list[tuple[str, str]]:
    """The same for the other settings that have a value."""
    return _rows(settings, register, chosen=False)


def value_in_words(settings: Options, name: str, register: AddressBook) -> str:
    """One setting's value, without its unit. A blank one is a dash."""
    setting, value = settings.describe()[name], getattr(settings, name)
    if _is_blank(value):
        return "—"
    values = value if isinstance(value, tuple) else (value,)
    text = "; ".join(_one_value(name, setting, one, register) for one in values[:MOST_VALUES])
    if len(values) > MOST_VALUES:
        more = number(len(values) - MOST_VALUES)
        text = tr("{values}, and {count} more").format(values=text, count=more)
    return text


def file_name(path: str) -> str:
    """A file without its folders, which those who are sent a result need not learn."""
    return PurePath(path).name


def _rows(settings: Options, register: AddressBook, chosen: bool) -> list[tuple[str, str]]:
    def with_unit(name: str, unit: str) -> str:
        text = value_in_words(settings, name, register)
        return f"{text} {tr(unit)}" if unit else text

    return [
        (tr(setting.label), with_unit(name, setting.unit))
        for name, setting in settings.describe().items()
        if name not in _UNSAID
        and not _is_blank(getattr(settings, name))
        and chosen == _is_needed(settings, name)
    ]


def _is_blank(value: object) -> bool:
    return value is None or value is False or value == ()


def _is_needed(settings: Options, name: str) -> bool:
    """Whether it was chosen, or is a default that the result cannot be read without."""
    if name == "probability":
        return getattr(settings, "model", None) != "mass-action"
    if name == "runs":
        return not getattr(settings, "runs_per_farm", None)
    # A comparison's settings are blank by default, and get a simulation's defaults as it runs.
    return settings.is_set(name) and getattr(settings, name) != getattr(Settings, name, None)


def _one_value(name: str, setting: Setting, value: object, register: AddressBook) -> str:
    if setting.kind == "file":
        return file_name(str(value))
    if setting.kind == "flag":
        return tr("yes")
    if setting.kind == "pair":
        return _pair(name, *(part.strip() for part in str(value).rpartition("=")[::2]))
    if setting.kind == "code":
        return _farm(str(value), register)
    if setting.kind == "choice" or name in _WORDS_OF_OURS:
        return choice_label(str(value))
    if name == "vary":
        return setting_label(str(value))
    if name == "kept":
        return Scenario.from_text(str(value)).name
    if isinstance(value, datetime.date):
        return day_first(value)
    return _exact(value) if isinstance(value, float) else str(value)


def _pair(name: str, left: str, right: str) -> str:
    """NAME=VALUE, as the dialog's fields have it."""
    if name in ("column", "findings_column"):
        role = left.rpartition(".")[2]
        label = tr(LABELS[role]) if role in LABELS else header(role, "foci")
        return f"{label or left}: {right}"
    if name in ("uncertain", "species_days"):
        low, high = map(_exact, _NUMBERS.parse(name, right))
        if name == "species_days":
            return f"{choice_label(left)}: {low} / {high}"
        return f"{setting_label(left.lower())}: {tr('{low} to {high}').format(low=low, high=high)}"
    [value] = numbers_by_name([f"{left}={right}"], name, large=name == "cost").values()
    if name == "cost":
        left = outcome_label(left.replace("-", "_"))
    elif name == "species_risk":
        left = " → ".join(choice_label(one.strip()) for one in re.split("[,;]", left))
    return f"{left}: {_exact(value)}"


def _farm(text: str, register: AddressBook) -> str:
    """CODE, or CODE@DATE."""
    code, _, date = text.rpartition("@")
    if not code or register.label(text) != text:
        return register.label(text)
    with suppress(ValueError):
        date = day_first(datetime.date.fromisoformat(date))
    return f"{register.label(code)}, {date}"


def _exact(value: float) -> str:
    return localised(f"{value:.10g}")
