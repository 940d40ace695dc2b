"""Codes of farms and municipalities, which are text even where a program took them for numbers."""

from __future__ import annotations

import datetime
import re

import numpy as np

from ...language import tr
from ...text import fold
from ..table import distinct
from .cells import Labels, texts, texts_of
from .dates import is_date
from .sheet import Sheet

_WHOLE_DECIMAL = re.compile(r"\d+[.,](0|00|0{4,})")
_FROM_R = re.compile(r"\d(\.\d+)?e\+(0\d|1[0-4])")  # R writes 100000 as 1e+05
_EXPONENT = re.compile(r"(\d)(?:[.,](\d+))?[Ee]\+(\d\d)")
_EXACT = 2.0**53
# How exports keep a spreadsheet from dropping zeros, and how our own files keep it from computing.
_GUARDED = re.compile(r"""="(\d+)"|'([=+@-].*)""")
_MONTH = "jan|fe[vb]|mar|a[bp]r|ma[iy]|jun|jul|ago|aug|se[tp]|out|oct|nov|de[zc]|ene|dic"
_DAY_OR_YEAR = re.compile(
    rf"(?i)\d\d?[-/](?:{_MONTH})\.?|(?:{_MONTH})\.?[-/]\d\d"
)  # as Excel shows 1-2
_WITH_NAME = re.compile(r"(\d[\d./-]+) [-–] [^\W\d]{3}.*|[^\W\d]{3}.* \((\d[\d./-]+)\)")
_THREE_PARTS = re.compile(r"\d{1,4}[-/]\d{1,4}[-/]\d{1,4}( [\d:]+)?")


def bare(code: str) -> str:
    """A code without what its spellings differ in: punctuation, case, zeros, or the farm's name."""
    if " " in code and (named := _WITH_NAME.fullmatch(code)):
        code = named[1] or named[2]
    plain = code.lower() if code.isascii() else fold(code)
    plain = plain if plain.isalnum() else re.sub(r"[.,]0$|[\W_]", "", plain)
    return plain.lstrip("0") or plain[:1]


def read_codes(sheet: Sheet, role: str) -> Labels:
    """The role's codes. A further column, such as the state of a municipality, is part of them."""
    if role not in sheet.columns:
        return sheet.labels(role)
    codes = _read_codes(sheet, role)
    for header in sheet.columns[role][1:]:
        codes = codes.joined(texts(sheet.table.column(header)), "/")
    return codes


def _read_codes(sheet: Sheet, role: str) -> Labels:
    """Codes that a spreadsheet changed stop the job."""
    index, cells = distinct(sheet.table.column(sheet.columns[role][0]))
    codes = texts_of(cells)
    _refuse_dates(sheet, role, Labels(index, codes), cells)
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


def _refuse_dates(sheet: Sheet, role: str, codes: Labels, cells: list[object]) -> None:
    parted = [i for i, code in enumerate(codes.values) if "-" in code or "/" in code]
    dated = {codes.values[i] for i in parted if isinstance(cells[i], datetime.date)}
    for pattern, is_changed in ((_THREE_PARTS, is_date), (_DAY_OR_YEAR, bool)):
        alike = [codes.values[i] for i in parted if pattern.fullmatch(codes.values[i])]
        # Where real codes have this form, such as 12/345/6789, a few are dates by chance.
        if alike and all(map(is_changed, alike)) and len(alike) < len(codes.values) - 1:
            dated.update(alike)
    if dated:
        problem = tr(
            "A spreadsheet has turned these codes into dates. Export the table again, with this "
            "column as text."
        )
        raise sheet.error(role, codes.where(dated.__contains__), problem)
