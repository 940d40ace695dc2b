"""Numbers of animals, and of rows, that cannot be what they seem."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...language import tr
from ...text import number
from ..columns.sheet import Sheet
from ..ledger import Ledger

_LEAST, _TIMES = 9_999, 100  # animals; and times what nine rows in ten stay under
_LAST_ROWS = (65_536, 1_048_576)  # of a sheet of xls, and of xlsx


def question_huge_counts(sheet: Sheet, counts: NDArray[np.float64], ledger: Ledger) -> None:
    """Warn of the few counts that dwarf all the others, as 999999 for "unknown" does."""
    if not (counts >= _LEAST).any():
        return
    usual = np.quantile(counts[counts > 0], 0.9, method="lower")
    if (huge := (counts >= _LEAST) & (counts > _TIMES * usual)).any():
        problem = tr(
            "Counts far above all the others, taken as they stand: {count}. Nine rows in ten have "
            "at most {usual} animals."
        ).format(count=number(huge.sum()), usual=number(usual))
        ledger.warn(str(sheet.error(sheet.count_role, huge, problem)))


def question_full_sheet(sheet: Sheet, ledger: Ledger) -> None:
    """Warn of a table that ends just where a spreadsheet would have cut it."""
    if len(sheet.table) and (last := sheet.table.row_numbers[-1]) in _LAST_ROWS:
        warning = tr(
            "{table} ends at row {row}, the last that a spreadsheet holds, so later rows were "
            "probably lost. Export it again, as CSV or in parts."
        )
        ledger.warn(warning.format(table=sheet.table.name, row=number(last)))
