"""How a text table is laid out, judged by its first rows."""

from __future__ import annotations

import csv
import io
import re
from dataclasses import dataclass
from itertools import islice, zip_longest

from ...errors import InputError
from ...language import tr
from .digits import are_digits
from .layout import TOP_ROWS, find_header

_SEPARATORS = ",;\t|"
_MOST_COLUMNS = 2_000


@dataclass(frozen=True)
class Dialect:
    """What is needed to read the rows."""

    separator: str
    headers: list[str]
    header_row: int  # its last, from 1
    header_lines: int  # a title in quotes may take several
    width: int  # of the widest of the first rows
    digits: frozenset[int]  # the columns that start with nothing else


def find_dialect(head: str, name: str) -> Dialect:
    """The separator and the header that best fit the start of a file."""
    if not head.strip():
        raise InputError(tr("{file} is empty.").format(file=name))
    tried = [_try_separator(head, separator) for separator in _SEPARATORS]
    if not any(all(score[:2]) for score, _ in tried):  # spaces cut long names into usual ones
        tried.append(_try_separator(head, " "))
    dialect = max(tried, key=lambda attempt: attempt[0])[1]
    if not any(dialect.headers) or dialect.width > _MOST_COLUMNS:
        message = tr("{file} has no row of column names near its top. Add one.")
        raise InputError(message.format(file=name))
    return dialect


def _try_separator(head: str, separator: str) -> tuple[tuple[float, ...], Dialect]:
    """The table as this separator would cut it, and a score of how well it fits."""
    reader = csv.reader(io.StringIO(head), delimiter=separator, skipinitialspace=True)
    rows, ends = [], []
    try:
        for row in islice(reader, 2 * TOP_ROWS):
            rows.append([] if re.fullmatch("sep=.?", "".join(row)) else row)
            ends.append(reader.line_num)
    except csv.Error:  # a quote that never closes, which reading the rows will report
        rows, ends = rows or [[]], ends or [1]
    at, headers, known = find_header(rows[:TOP_ROWS])
    body = [row for row in rows[at + 1 :] if any(row)]
    if _has_row_names(headers, body):
        headers = ["", *headers]
    even = sum(len(row) == len(headers) for row in body) / max(1, len(body))
    width = max(len(headers), *map(len, rows[at:]))
    columns = zip_longest(*body, fillvalue="")
    digits = frozenset(i for i, cells in enumerate(columns) if are_digits(cells))
    dialect = Dialect(separator, headers, at + 1, ends[at], width, digits)
    if separator == " " and known < 2 and '"' not in head:  # words, not columns
        return (-1,), dialect
    even *= len(headers) > 1
    return (known, even > 0.5, separator != " ", even, len(headers)), dialect


def _has_row_names(headers: list[str], body: list[list[str]]) -> bool:
    """Whether R numbered the rows, in a first column that the header leaves out."""
    longer = bool(body) and all(len(row) == len(headers) + 1 for row in body)
    if not longer or not any(row[-1].strip() for row in body):
        return False
    return all(row[0].isdigit() for row in body) and len({row[0] for row in body}) == len(body)
