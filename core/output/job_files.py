"""`run.json`'s list of the files that belong to a job, and the earlier results left beside them.

Those are named in a warning and never deleted: a program may count on their staying.
"""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable
from pathlib import Path

from ..errors import InputError
from ..input_files import file_in
from ..language import tr
from ..outcome import Outcome
from ..stored import read_json, run_record, write_json
from .stage import Stage

RECORD = "run.json"
# What release 1.0.0 could write. Its run.json has no list.
_UNLISTED = re.compile(
    r"(changes|cleaning|comparison|contacts|correlations|coverage|curves|farms|flows|gtas"
    r"|highlights|inspections|introductions|lattices|measures|models|months|movements"
    r"|municipalities|outcomes|scenarios|sentinels|sizes|sources|sweep|sweep_curves"
    r"|transmissions|twin)\.csv"
    r"|((component|map|months|sweep)_\w+|animals|contacts|correlations|coverage|curves?"
    r"|differences|head_counts|inspections|introductions|lattices|measures|models|network"
    r"|purposes|sizes|sources|sweep)\.(png|svg|pdf)"
    r"|report\.html|(saida|idfazendascontaminas_)\w+\.txt"
)


def write_record(outcome: Outcome, stage: Stage, inputs: Collection[str]) -> None:
    """Have `run.json` written last, with the list of the job's files."""

    def write() -> None:
        files = sorted({*os.listdir(stage.new), *stage.beside, RECORD})
        record = {**run_record(outcome), "files": files}
        if left := _left_over(stage.destination, files, inputs):
            record["left_over"] = left  # so that the next job names them too
            message = tr("Left in {folder} by an earlier job, and no part of this one: {files}.")
            outcome.add_warnings([message.format(folder=stage.destination, files=", ".join(left))])
        write_json(record, stage.new / RECORD)

    stage.last_step = write


def earlier_results(folder: Path) -> list[str]:
    """The names of the files in a folder that earlier jobs wrote."""
    try:
        record = read_json(folder / RECORD)
    except InputError:
        return []
    if not isinstance(record, dict) or "inputs" not in record:
        return []
    present = sorted(os.listdir(folder))
    if "files" not in record:
        return list(filter(_UNLISTED.fullmatch, present))
    lists = [names for names in map(record.get, ("files", "left_over")) if isinstance(names, list)]
    return [name for name in present if any(name in names for names in lists)]


def _left_over(folder: Path, own: Collection[str], inputs: Iterable[str]) -> list[str]:
    read = {Path(file).resolve() for file in map(file_in, inputs) if file}
    others = [name for name in earlier_results(folder) if name not in own]
    return [name for name in others if (folder / name).resolve() not in read]
