"""A job's settings in words."""

from __future__ import annotations

import datetime
from pathlib import PurePath

from ..language import tr
from ..options import Options, Setting
from ..simulation.settings import Settings
from ..text import day_first, localised, number
from .choices import choice_label

MOST_VALUES = 20
_ABOUT_THE_MACHINE = ("workers", "scheduler")


def chosen_settings(settings: Options) -> list[tuple[str, str]]:
    """The label and value of each setting that a reader needs, translated."""
    return _rows(settings, chosen=True)


def default_settings(settings: Options) -> list[tuple[str, str]]:
    """The same for the other settings that have a value."""
    return _rows(settings, chosen=False)


def file_name(path: str) -> str:
    """A file without its folders, which those who are sent a result need not learn."""
    return PurePath(path).name


def _rows(settings: Options, chosen: bool) -> list[tuple[str, str]]:
    return [
        (tr(setting.label), _with_unit(setting, value))
        for name, setting in settings.describe().items()
        if name not in _ABOUT_THE_MACHINE
        and (value := getattr(settings, name)) is not None
        and value is not False
        and value != ()
        and chosen == _is_needed(settings, name)
    ]


def _is_needed(settings: Options, name: str) -> bool:
    """Whether it was chosen, or is a default that the result cannot be read without."""
    if name == "probability":
        return getattr(settings, "model", None) != "mass-action"
    if name == "runs":
        return not getattr(settings, "runs_per_farm", None)
    # A comparison's settings are blank by default, and get a simulation's defaults as it runs.
    return settings.is_set(name) and getattr(settings, name) != getattr(Settings, name, None)


def _with_unit(setting: Setting, value: object) -> str:
    values = value if isinstance(value, tuple) else (value,)
    text = "; ".join(_one_value(setting, one) for one in values[:MOST_VALUES])
    if len(values) > MOST_VALUES:
        more = number(len(values) - MOST_VALUES)
        text = tr("{values}, and {count} more").format(values=text, count=more)
    return f"{text} {tr(setting.unit)}" if setting.unit else text


def _one_value(setting: Setting, value: object) -> str:
    if setting.kind == "file":
        return file_name(str(value))
    if setting.kind == "choice":
        return choice_label(str(value))
    if setting.kind == "flag":
        return tr("yes")
    if isinstance(value, datetime.date):
        return day_first(value)
    return localised(f"{value:.10g}") if isinstance(value, float) else str(value)
