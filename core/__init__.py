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
    "JobError": "errors",
    "Progress": "progress",
    "Outcome": "outcome",
    "load_settings": "stored",
    "write_sample": "sample.files",
    "simulate": "commands.simulate",
    "Settings": "simulation.settings",
    "Result": "simulation.results.result",
    "check": "commands.check",
    "DataSettings": "intake.settings",
    "network": "commands.network",
    "NetworkSettings": "commands.network",
    "trace": "commands.trace",
    "TraceSettings": "commands.trace",
    "study": "commands.study",
    "StudySettings": "commands.study",
    "compare": "commands.compare",
    "CompareSettings": "commands.compare",
    "Scenario": "commands.compare",
    "sentinels": "commands.sentinels",
    "SentinelSettings": "commands.sentinels",
    "source": "commands.source",
    "SourceSettings": "commands.source",
    "respond": "commands.respond",
    "RespondSettings": "commands.respond",
    "Finding": "decisions.respond.findings",
    "synthesize": "commands.synthesize",
    "SynthesisSettings": "commands.synthesize",
    "lattice_seirq": "commands.lattice_seirq",
    "SeirqSettings": "commands.lattice_seirq",
    "lattice_coupled": "commands.lattice_coupled",
    "CoupledSettings": "commands.lattice_coupled",
}

__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
