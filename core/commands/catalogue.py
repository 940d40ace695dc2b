"""The list of commands, from which the command line and Processing are built."""

from __future__ import annotations

from importlib import import_module

from .command import Command

_MODULES = (
    "simulate",
    "check",
    "network",
    "trace",
    "study",
    "compare",
    "sentinels",
    "source",
    "respond",
    "synthesize",
    "lattice_seirq",
    "lattice_coupled",
)


def commands() -> dict[str, Command]:
    """Every command, by name."""
    return {name: import_module(f".{name}", __package__).COMMAND for name in _MODULES}
