"""An outcome as CSV files and `run.json`."""

from __future__ import annotations

from pathlib import Path

import pandas as pd

from ..outcome import Outcome
from .folder import Folder, refuse_unwritable, stage_of, staged
from .job_files import RECORD, write_record

# A cell that a spreadsheet would run as a formula. A plain negative number is none.
_FORMULA = r"(?!-\d+(?:\.\d+)?$)[=+\-@\t\r]"


def check_folder(out: Folder | None, tables: str, *others: str) -> None:
    """Before a job: refuse a folder that cannot take these tables, or the other files."""
    if out is not None:
        refuse_unwritable(out, [RECORD, *others, *(f"{name}.csv" for name in tables.split())])


def write_outcome(outcome: Outcome, out: Folder | None) -> None:
    """Write every table and `run.json` into `out`, if there is one."""
    if out is None:
        return
    with staged(out, input_files(outcome)) as folder:
        for name, table in outcome.tables().items():
            write_csv(table, folder / f"{name}.csv")
        write_record(outcome, stage_of(folder), input_files(outcome))


def input_files(outcome: Outcome) -> list[str]:
    """The files that a job read, which its results must not replace."""
    return [*outcome.settings.files(), *outcome.digests()]


def write_csv(table: pd.DataFrame, path: Path) -> None:
    """UTF-8, commas and decimal points, with an apostrophe before what looks like a formula."""
    safe = table.copy(deep=False)
    safe.columns = _as_text(pd.Series(table.columns))
    for name in safe.columns:
        if not pd.api.types.is_numeric_dtype(safe[name]):
            safe[name] = _as_text(safe[name])
    safe.to_csv(path, index=False, encoding="utf-8", lineterminator="\n", float_format="%.10g")


def _as_text(cells: pd.Series) -> pd.Series:
    text = cells.astype(str).where(cells.notna(), "")
    return text.mask(text.str.match(_FORMULA), "'" + text)
