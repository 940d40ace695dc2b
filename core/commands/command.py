"""The description of a command."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ..options import Options
from ..outcome import Outcome


@dataclass(frozen=True)
class Command:
    """`run(settings, *, out=None, progress=None)` writes its files into `out`, if given.

    Where the settings are `DataSettings`, `run` also takes `inputs=None`: tables that stand
    in for the files that the settings name.
    """

    name: str
    title: str  # English, like `help`; both go through `tr`
    help: str
    settings: type[Options]
    run: Callable[..., Outcome]
    positional: str | None = None  # the setting that the command line takes without a flag
