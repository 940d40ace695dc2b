"""One settings file for every command, on the command line and in Processing."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..core.commands.catalogue import commands
from ..core.language import tr
from ..core.options import Options, named
from ..core.stored import read_values

# Each way to choose the runs, and the others that it takes the place of.
REPLACES = {
    "runs": ("runs_per_farm",),
    "runs_per_farm": ("index_farm",),
    "index_farm": ("runs_per_farm", "index_pool"),
}


def overridden(
    kind: type[Options], stored: Mapping[str, Any], given: Mapping[str, Any]
) -> dict[str, Any]:
    """A file's values under those given beside it, without any that would defeat them."""
    replaced = {other for name in REPLACES if given.get(name) for other in REPLACES[name]}
    return kind.overridden({name: stored[name] for name in stored if name not in replaced}, given)


def values_for(kind: type[Options], path: str | None) -> tuple[dict[str, Any], list[str]]:
    """The values in a file, if one is given, and a warning of any that were left out.

    Only other commands' settings are left out, so that a simulation's `run.json` can start
    `check` or `sentinels`, while a misspelt name is still refused.
    """
    values = read_values(path, kind) if path else {}
    others = [command.settings.describe() for command in commands().values()]
    for command in commands().values():
        values = command.settings.renamed(values)
    unused = []
    for name in [name for name in values if name not in kind.describe()]:
        defaults = [described[name].default for described in others if name in described]
        if defaults and values.pop(name) not in (None, [], *defaults):
            unused.append(named(name))
    message = tr("This command has no use for these settings of {file}: {names}.")
    return values, [message.format(file=path, names=", ".join(unused))] if unused else []
