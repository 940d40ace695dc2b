"""The commands and their flags, made from the catalogue and the settings' descriptions."""

from __future__ import annotations

import argparse
import difflib
from collections.abc import Sequence
from typing import Any, NoReturn

from ...core.commands.catalogue import commands
from ...core.commands.command import Command
from ...core.errors import InputError
from ...core.language import tr
from ...core.options import Options, Setting, dashed
from ...core.version import VERSION
from ..extra_files import ExtraFiles

PLACEHOLDERS = {"integer": "N", "number": "X", "code": "ID", "pair": "NAME=VALUE"}


class Parser(argparse.ArgumentParser):
    """Gives one message for a mistake, where argparse would print the whole usage."""

    def __init__(self, **details: Any) -> None:
        # An abbreviation would stop working on the day that a flag like it is added.
        super().__init__(allow_abbrev=False, **details)

    def error(self, message: str) -> NoReturn:
        raise InputError(
            tr("{problem}. See {prog} --help.").format(problem=message, prog=self.prog)
        )


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """`command` is a `Command`, or None for the sample. Flags not given are absent."""
    parsed, unknown = build_parser().parse_known_args(arguments)
    if unknown:
        parsed.parser.error(_unknown(unknown[0], parsed.command))
    return parsed


def given(parsed: argparse.Namespace, kind: type[Options]) -> dict[str, object]:
    """The settings of `kind` that the flags name. An empty value restores the default."""
    values = {}
    for name, described in kind.describe().items():
        value = getattr(parsed, name, [])
        if value == []:
            continue
        if described.many:
            lists = [described.parse(name, text) for text in value]
            value = [item for items in lists if items is not described.default for item in items]
        values[name] = value
    return values


def build_parser() -> Parser:
    """The whole command line. A command named `lattice_seirq` is `epigta lattice seirq`."""
    about = tr("Simulate livestock disease over movement permits (GTAs).")
    parser = Parser(prog="epigta", description=about)
    parser.add_argument("--version", action="version", version=f"epigta {VERSION}")
    branches = {"": parser.add_subparsers(metavar="COMMAND", required=True)}
    for command in commands().values():
        family, _, name = command.name.rpartition("_")
        if family not in branches:
            about = tr("Lattice models of quarantine")
            branch = branches[""].add_parser(family, help=about, description=about)
            branches[family] = branch.add_subparsers(metavar="MODEL", required=True)
        _add_command(branches[family], name, command)
    about = tr("Write the synthetic sample: GTAs, farms, municipalities and findings")
    sample = _add_job(branches[""], "sample", about, about, None)
    about = tr("Give the farms swine and sheep as well as cattle.")
    sample.add_argument("--species", action="store_true", help=about)
    return parser


def _add_job(branch: Any, name: str, title: str, about: str, command: Command | None) -> Parser:
    positional = f" [{command.positional.upper()} ...]" if command and command.positional else ""
    usage = f"%(prog)s --out FOLDER{positional} [flags]"
    parser: Parser = branch.add_parser(name, help=_literal(title), description=about, usage=usage)
    parser.set_defaults(command=command, parser=parser)
    about = tr("The folder that receives the files.")
    parser.add_argument("--out", metavar="FOLDER", required=True, help=about)
    return parser


def _add_command(branch: Any, name: str, command: Command) -> None:
    parser = _add_job(branch, name, tr(command.title), tr(command.help), command)
    about = tr("A JSON file of settings, or an earlier run.json. Flags override it.")
    parser.add_argument("--settings", metavar="FILE", help=about)
    groups: dict[str, Any] = {"": parser}
    for key, described in _described(command).items():
        if described.group not in groups:
            groups[described.group] = parser.add_argument_group(tr(described.group))
        group, about = groups[described.group], _literal(_help(described))
        if key == command.positional:
            group.add_argument(
                key, nargs="*", action="extend", metavar=key.upper(), default=[], help=about
            )
            about = argparse.SUPPRESS  # its flag works too, and needs no second entry in the help
        flags = [f"--{dashed(name)}" for name in (key, described.formerly) if name]
        form = _form(described)
        group.add_argument(*flags, dest=key, default=argparse.SUPPRESS, help=about, **form)


def _described(command: Command) -> dict[str, Setting]:
    return {**command.settings.describe(), **ExtraFiles.describe()}


def _form(described: Setting) -> dict[str, Any]:
    if described.kind == "flag":
        return {"action": argparse.BooleanOptionalAction}
    return {
        "action": "append" if described.many else "store",
        "metavar": PLACEHOLDERS.get(described.kind, described.kind.upper()),
    }


def _help(described: Setting) -> str:
    parts = [f"{described.label_with_unit()}.", tr(described.help)]
    if described.choices:
        parts.append(tr("One of: {choices}.").format(choices=", ".join(described.choices)))
    if described.many:
        parts.append(tr("Repeatable."))
    elif described.default is not None and described.kind != "flag":
        parts.append(tr("Default: {value}.").format(value=described.default))
    return " ".join(parts)


def _literal(text: str) -> str:
    return text.replace("%", "%%")


def _unknown(argument: str, command: Command | None) -> str:
    flags = [f"--{dashed(name)}" for name in _described(command)] if command else []
    near = difflib.get_close_matches(argument.partition("=")[0], [*flags, "--settings"], n=1)
    if near and argument.startswith("-"):
        message = tr("There is no flag {flag}; the nearest is {near}")
        return message.format(flag=argument, near=near[0])
    return tr("“{argument}” is neither a flag nor a flag's value").format(argument=argument)
