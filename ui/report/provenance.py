"""Where a result came from: the data's quality, the settings and the input files."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import PurePath

import pandas as pd

from ...core.language import tr
from ...core.network import Quality
from ...core.options import Options, Setting
from ...core.outcome import Outcome
from ...core.simulation.settings import Settings
from ...core.text import localised
from ..choice_labels import choice_label
from .markup import Html, bullets, table, tag, written

MOST_VALUES = 20
_ABOUT_THE_MACHINE = ("workers", "scheduler")


def data_quality(quality: Quality) -> Iterator[Html]:
    """What was read and assumed, and how many rows were changed for each reason."""
    yield tag("h3", tr("Data quality"))
    yield bullets(quality.summary)


def settings_used(outcome: Outcome) -> Iterator[Html]:
    """The settings that were chosen; on request, the defaults and the inputs' digests."""
    settings, headers = outcome.settings, [tr("Setting"), tr("Value")]
    yield tag("h3", tr("Settings"))
    yield table(pd.DataFrame(chosen_settings(settings), columns=headers))
    folded = {
        tr("Settings left at their defaults"): pd.DataFrame(
            _rows(settings, False), columns=headers
        ),
        tr("Fingerprints of the inputs"): pd.DataFrame(
            [(_file_name(name), digest) for name, digest in outcome.digests().items()],
            columns=[tr("Input"), "SHA-256"],
        ),
    }
    for title, rows in folded.items():
        if len(rows):
            yield tag("details", tag("summary", title), table(rows))


def chosen_settings(settings: Options) -> list[tuple[str, str]]:
    """The label and value of each setting that a reader needs, translated."""
    return _rows(settings, chosen=True)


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
        text = tr("{values}, and {count} more").format(values=text, count=len(values) - MOST_VALUES)
    return f"{text} {tr(setting.unit)}" if setting.unit else text


def _one_value(setting: Setting, value: object) -> str:
    if setting.kind == "file":
        return _file_name(str(value))
    if setting.kind == "choice":
        return choice_label(str(value))
    if setting.kind == "flag":
        return tr("yes")
    return localised(f"{value:.10g}") if isinstance(value, float) else written(value)


def _file_name(path: str) -> str:
    """A report is sent to others, who need not learn the sender's folders."""
    return PurePath(path).name
