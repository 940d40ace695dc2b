"""Codes of farms and municipalities, which are text even where a program took them for numbers."""

from __future__ import annotations

import re

import numpy as np

from ...language import tr
from ..table import distinct
from .cells import Labels, texts_of
from .sheet import Sheet

_WHOLE_DECIMAL = re.compile(r"\d+[.,](0|00|0{4,})")
_FROM_R = re.compile(r"\d(\.\d+)?e\+(0\d|1[0-4])")  # R writes 100000 as 1e+05
_EXPONENT = re.compile(r"(\d)(?:[.,](\d+))?[Ee]\+(\d\d)")
_EXACT = 2.0**53
# How exports keep a spreadsheet from dropping zeros, and how our own files keep it from computing.
_GUARDED = re.compile(r"""="(\d+)"|'([=+@-].*)""")


def read_codes(sheet: Sheet, role: str) -> Labels:
    """The role's codes. Those that lost digits on the way stop the job."""
    if role not in sheet.columns:
        return sheet.labels(role)
    index, cells = distinct(sheet.table.column(sheet.columns[role][0]))
    codes = texts_of(cells)
    if all(map(_WHOLE_DECIMAL.fullmatch, filter(None, codes))):
        return Labels(index, [re.split("[.,]", code)[0] for code in codes])
    rounded = np.zeros(len(codes), bool)
    odd = [i for i, code in enumerate(codes) if "+" in code or len(code) > 15 or code[:1] in "='"]
    for i in odd:
        cell, exponent = cells[i], _EXPONENT.fullmatch(codes[i])
        if guarded := _GUARDED.fullmatch(codes[i]):
            codes[i] = guarded[1] or guarded[2]
        elif _FROM_R.fullmatch(codes[i]):
            codes[i] = f"{float(codes[i]):.0f}"
        elif exponent and len(exponent[2] or "") == int(exponent[3]):  # no digit is missing
            codes[i] = exponent[1] + (exponent[2] or "")
        elif exponent or (isinstance(cell, float) and abs(cell) >= _EXACT):
            rounded[i] = True
    if rounded.any():
        problem = tr(
            "These codes were rounded as if they were numbers, so different ones look alike. "
            "Export the table again, with this column as text."
        )
        raise sheet.error(role, rounded[index], problem)
    return Labels(index, codes)
