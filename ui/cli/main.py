"""From the command line to a folder of results, a summary and an exit status."""

from __future__ import annotations

import argparse
import filecmp
import io
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ...core.errors import Cancelled, InputError, JobError
from ...core.language import tr
from ...core.output.folder import staged
from ...core.sample.files import write_sample
from ...core.stored import repeat_warnings
from ...core.trade.boundaries import read_municipalities
from ..extra_files import ExtraFiles, delivered
from ..settings_file import overridden, values_for
from .parser import given, parse
from .terminal import terminal_progress, warn

DONE, FAILED, WRONG_INPUT = 0, 1, 2


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a console may lack a letter of a farm's name
    try:
        parsed = parse(arguments)
        if parsed.command:
            _run(parsed)
        else:
            _write_sample(Path(parsed.out), parsed.species)
    except InputError as error:
        return _fail(str(error), WRONG_INPUT)
    except JobError as error:
        return _fail(str(error), FAILED)
    except MemoryError:
        message = tr("The computer ran out of memory. Choose fewer days, or close other programs.")
        return _fail(message, FAILED)
    except (Cancelled, KeyboardInterrupt):
        return _fail(tr("Stopped. Earlier results are as they were."), FAILED)
    return DONE


def _run(parsed: argparse.Namespace) -> None:
    command = parsed.command
    stored, notes = values_for(command.settings, parsed.settings)
    typed = given(parsed, command.settings)
    settings = command.settings(**overridden(command.settings, stored, typed))
    settings.refuse_idle([name for name, value in typed.items() if value not in ("", "none", [])])
    extras = ExtraFiles(**given(parsed, ExtraFiles))
    municipalities = None
    if extras.municipalities:
        if not extras.wanted:
            raise InputError(tr("The municipalities are only for maps: add --charts or --report."))
        municipalities = read_municipalities(extras.municipalities, extras.municipality_code)
    doubts = repeat_warnings(parsed.settings, settings) if parsed.settings else []
    for warning in doubts:  # now, while the job can still be stopped
        warn(warning)
    run = partial(command.run, settings)
    with (
        terminal_progress() as progress,
        delivered(run, parsed.out, extras, municipalities, progress, doubts) as outcome,
    ):
        summary = outcome.summary()
    print(*summary, sep="\n")
    print(tr("The results are in {folder}.").format(folder=parsed.out), flush=True)
    for warning in [*notes, *outcome.warnings()]:
        if warning not in doubts:
            warn(warning)


def _write_sample(out: Path, species: bool) -> None:
    """Its files have the names that users' own are likely to have, so it replaces none."""
    with staged(out) as folder:
        targets = {out / file.name: file for file in write_sample(folder, species)}
        for target, file in targets.items():
            if target.is_file() and not filecmp.cmp(target, file, shallow=False):
                message = tr("The sample would replace {file}. Choose another folder.")
                raise InputError(message.format(file=target))
    print(*targets, sep="\n")


def _fail(message: str, status: int) -> int:
    print(f"epigta: {message}", file=sys.stderr)
    return status
