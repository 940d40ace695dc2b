"""The Python API of EpiGTA: the names in `__all__`, which every later release keeps.

They are imported on first use, so that the plugin loads, and can say what to install, on a
machine without pandas or networkx.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "Cancelled": "errors",
    "InputError": "errors",
    "Progress": "progress",
    "DataSettings": "intake.settings",
    "Settings": "epidemic.settings",
    "Result": "epidemic.result",
    "simulate": "commands.simulate",
}

__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
