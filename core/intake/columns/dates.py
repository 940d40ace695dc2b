"""Dates as they are written. The calendar date stands, whatever the hour or the zone."""

from __future__ import annotations

import datetime
import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ...clean_network import Mend
from ...errors import InputError
from ...language import tr
from ...options import named
from ...text import fold, number
from ..ledger import Ledger
from ..table import distinct
from .cells import Labels, text_of, texts
from .sheet import Sheet

UNREADABLE = 0
"""In place of a date's ordinal."""

_TIME = re.compile(
    r"(?:[T_ :]|, | - | às )\s*\d{1,2}(?::\d\d|h|\d{5}).*"
    r"|(?<=\d)[ -]\d\d?\.\d\d\.\d\d(?:[.,]\d+)?(?: .*)?$"  # as Oracle and DB2 write
    r"|(?<=\d)(?:T\d\d|Z|[+-]\d\d:\d\d| [+-]\d\d(?::?\d\d)?| UTC| GMT| BRS?T)$"
)
_YEAR_LAST = re.compile(
    r"(?:\w{3} )?(\w{3} +\d\d?) \d\d:\d\d\S*(?: \S+)? (\d{4})"
)  # Java's and C's
_EPOCH = re.compile(r"(?:/Date\()?([1-3]\d{9})(?:\d{3}|\.\d+)?(?:(?:[+-]\d{4})?\)/)?", re.ASCII)
_UNIX_ZERO = datetime.date(1970, 1, 1).toordinal()
_DAY_NUMBER = re.compile(r"(\d{1,4})(?:[.,]0)?", re.ASCII)
_ONE_WAY = re.compile(r"\d{4}\W\d\d?\W\d\d?|[2-7]\d{4}([.,]\d+)?")  # as date cells come
_NUMERIC = re.compile(r"(\d{1,4}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{1,4})\.?", re.ASCII)
_SHORT_YEAR = re.compile(r"\d\d\W\w+\W\d\d")
_PACKED = re.compile(r"(\d{8})(?:\d{4}|\d{6}|[.,]0+)?|(\d{6,7})", re.ASCII)
_SERIAL = re.compile(r"([2-7]\d{4})(?:[.,]\d+)?", re.ASCII)
_SERIAL_ZERO = datetime.date(1899, 12, 30).toordinal()
_MONTH_NAMES = "jan|ene fev|feb mar abr|apr mai|may jun jul ago|aug set|sep out|oct nov dez|dec|dic"
_MONTHS = {
    name: str(month)
    for month, names in enumerate(_MONTH_NAMES.split(), 1)
    for name in names.split("|")
}
_YEARS = range(1950, 2100)  # others are slips of the hand, or a database's stand-in for a blank
_SLIPS = 0.05  # the share of dates in the other order that can pass for mistakes


def date_order(date_format: str | None) -> str | None:
    """The order of day, month and year in the setting `date-format`: dmy, mdy or ymd."""
    if date_format is None:
        return None
    letters = re.findall("[dmy]", date_format.lower().replace("aa", "y"))
    order = "".join(dict.fromkeys(letters))
    if order not in ("dmy", "mdy", "ymd"):
        message = tr(
            "The setting {setting} must be dd/mm/yyyy, mm/dd/yyyy or yyyy/mm/dd, not “{value}”."
        )
        raise InputError(message.format(setting=named("date_format"), value=date_format))
    return order


def is_date(text: str, alone: bool = True) -> bool:
    """Whether it reads as a date; `alone`, in a form that no code or count has."""
    day = _without_time(text)
    if alone and re.fullmatch(r"[\d.,]*", day) and day.count(".") != 2:
        return False
    return bool(_ordinal(day, "dmy", False) or _ordinal(day, "mdy", False))


def are_day_numbers(sheet: Sheet) -> bool:
    """Whether the dates are 1, 2, 3, as simulators write them."""
    cells = texts(sheet.table.column(sheet.columns["date"][0]).iloc[:1000]).counts()
    days = {cell: rows for cell, rows in cells.items() if _day_number(cell) >= 0}
    are_years = all(_day_number(day) in _YEARS for day in days)
    nearly_all = sum(days.values()) > (1 - _SLIPS) * sum(cells.values())
    return len(sheet.columns["date"]) == 1 and nearly_all and not are_years


def read_dates(
    sheet: Sheet, date_format: str | None, ledger: Ledger, start: datetime.date | None = None
) -> NDArray[np.int32]:
    """Each row's date, as an ordinal. Day numbers are counted from `start`."""
    if are_day_numbers(sheet):
        return _counted(sheet, start, ledger)
    first, *others = map(sheet.table.column, sheet.columns["date"])
    days = _without_times(first)
    for part in others:
        days = days.joined(texts(part), "/")

    def read(order: str) -> NDArray[np.int32]:
        ordinals = [_ordinal(day, order, date_format is not None) for day in days.values]
        return np.array(ordinals, np.int32)[days.index]

    if order := date_order(date_format) or ("dmy" if others else None):
        return read(order)
    dates = _swapped_back(sheet, days, _judge(sheet, read("dmy"), read("mdy"), ledger), ledger)
    _question_order(sheet, days, dates, ledger)
    short = np.flatnonzero(days.where(_SHORT_YEAR.fullmatch) & (dates != UNREADABLE))
    if len(short):  # 24-03-25 could also start with its year
        line = tr("{table}, column {column}: “{cell}” was read as {date}.")
        cell, date = days.values[days.index[short[0]]], datetime.date.fromordinal(dates[short[0]])
        ledger.say(
            line.format(table=sheet.table.name, column=sheet.header("date"), cell=cell, date=date)
        )
    return dates


def period_of(text: str) -> int:
    """A number in the order of periods such as 2024, 05/2024, Maio/2024 or 2ª etapa; or 0."""
    words = re.findall("[a-z]+|[0-9]{1,4}", fold(text[:60]))
    numbers = [int(_MONTHS.get(word[:3], word if word.isdigit() else 0)) for word in words]
    years, parts = [it for it in numbers if it in _YEARS], [it for it in numbers if 0 < it < 100]
    if len(years) + len(parts) < sum(map(bool, numbers)) or len(parts) > 2:
        return UNREADABLE
    if len(parts) == 2 and not years:  # mai/24
        return 100 * (2000 + parts[1]) + parts[0]
    return 100 * max(years, default=0) + next(iter(parts), 0)


def _day_number(text: str) -> int:
    return int(found[1]) if (found := _DAY_NUMBER.fullmatch(text)) else -1


def _counted(sheet: Sheet, start: datetime.date | None, ledger: Ledger) -> NDArray[np.int32]:
    cells = sheet.labels("date")
    days = np.array(list(map(_day_number, cells.values)), np.int32)[cells.index]
    if start is None:
        problem = tr("These look like day numbers. Give the date of day 1 in the setting {start}.")
        raise sheet.error("date", days >= 0, problem.format(start=named("start")))
    first = 0 if (days == 0).any() else 1
    line = tr("{table}, column {column}: these are day numbers, and day {day} was taken as {date}.")
    names = {"table": sheet.table.name, "column": sheet.header("date")}
    ledger.say(line.format(day=first, date=start, **names))
    dates = start.toordinal() + days - first
    readable = (days >= 0) & (dates <= datetime.date.max.toordinal())
    return np.where(readable, dates, UNREADABLE).astype(np.int32)


def _swapped_back(
    sheet: Sheet, days: Labels, dates: NDArray[np.int32], ledger: Ledger
) -> NDArray[np.int32]:
    """Undo what a spreadsheet of another country does: it swaps the dates that it can read.

    Those become date cells, all with days up to 12. The others stay text, all with later days.
    """
    converted = days.where(_ONE_WAY.fullmatch) & (dates != UNREADABLE)
    written = ~converted & (dates != UNREADABLE)
    if not converted.any() or not written.any():
        return dates
    ordinals, position = np.unique(dates[converted], return_inverse=True)
    cells = list(map(datetime.date.fromordinal, ordinals.tolist()))
    left = list(map(datetime.date.fromordinal, np.unique(dates[written]).tolist()))
    if max(date.day for date in cells) > 12 or min(date.day for date in left) <= 12:
        return dates
    mended = dates.copy()
    back = [date.replace(month=date.day, day=date.month).toordinal() for date in cells]
    mended[converted] = np.array(back)[position]
    readable = converted | written
    gain = int(np.ptp(dates[readable])) - int(np.ptp(mended[readable]))
    if (mended == dates).all() or gain < (-31 if len(cells) >= 10 else 1):
        return dates
    warning = tr(
        "{table}, column {column} ({examples}): a spreadsheet seems to have swapped the day and "
        "the month in {count} dates, and they were swapped back. To take them as they stand, use "
        "the setting {setting}."
    )
    ledger.warn(
        warning.format(
            table=sheet.table.name,
            column=sheet.header("date"),
            examples=sheet.examples("date", mended != dates),
            count=number(int((mended != dates).sum())),
            setting=named("date_format"),
        )
    )
    return mended


def _question_order(sheet: Sheet, days: Labels, dates: NDArray[np.int32], ledger: Ledger) -> None:
    """Warn of dates over many months that would be a few days running, were they swapped."""
    ordinals = np.zeros(len(days.values), np.int32)
    ordinals[days.index] = dates
    read = [datetime.date.fromordinal(it) for it in set(ordinals.tolist()) - {UNREADABLE}]
    if len({date.month for date in read}) < 5 or max(date.day for date in read) > 12:
        return
    swapped = [date.replace(month=date.day, day=date.month) for date in read]
    if sheet.kind == "movements" and 3 * (max(swapped) - min(swapped)) < max(read) - min(read):
        warning = tr(
            "{table}, column {column} ({examples}): the dates would run from {first} to {last} if "
            "the day and the month were swapped. Check that they are right as they stand."
        ).format(
            table=sheet.table.name,
            column=sheet.header("date"),
            examples=sheet.examples("date", dates != UNREADABLE),
            first=min(swapped),
            last=max(swapped),
        )
        other = Mend(tr("The month comes first"), {"date_format": "mm/dd/yyyy"})
        ledger.warn(warning, *([] if any(map(_ONE_WAY.fullmatch, days.values)) else [other]))


def _without_times(cells: pd.Series) -> Labels:
    if pd.api.types.is_datetime64_any_dtype(cells):
        cells = cells.dt.tz_localize(None).dt.normalize()
    index, written = distinct(cells)
    days = texts(pd.Series(list(map(_without_time, written)), dtype=object))
    return Labels(days.index[index], days.values)


def _without_time(cell: object) -> str:
    # With seconds, nearly every cell is distinct, so the usual form skips the pattern.
    if type(cell) is str and cell[13:14] == ":" and cell[10] in " T" and cell[0].isdigit():
        return cell[:10]
    text = text_of(cell)[:60]
    return f"{late[1]} {late[2]}" if (late := _YEAR_LAST.fullmatch(text)) else _TIME.sub("", text)


def _judge(
    sheet: Sheet, day_first: NDArray[np.int32], month_first: NDArray[np.int32], ledger: Ledger
) -> NDArray[np.int32]:
    only_day = (month_first == UNREADABLE) & (day_first != UNREADABLE)
    only_month = (day_first == UNREADABLE) & (month_first != UNREADABLE)
    fewer, more = sorted([only_day.sum(), only_month.sum()])
    if fewer > _SLIPS * (fewer + more):
        both = np.zeros_like(only_day)
        both[[only_day.argmax(), only_month.argmax()]] = True
        problem = tr(
            "Some dates have the day first, and others the month. Mend them, or say which is "
            "right with the setting {setting}."
        )
        raise sheet.error("date", both, problem.format(setting=named("date_format")))
    names = {"table": sheet.table.name, "column": sheet.header("date")}
    if only_month.sum() > only_day.sum():
        line = tr("{table}, column {column}: the dates have the month first (mm/dd/yyyy).")
        ledger.say(line.format(**names))
        return month_first
    if not more and (day_first != month_first).any():
        line = tr(
            "{table}, column {column}: the day was assumed to come first (dd/mm/yyyy). If it "
            "does not, use the setting {setting}."
        )
        ledger.say(line.format(setting=named("date_format"), **names))
    return day_first


def _ordinal(text: str, order: str, stated: bool) -> int:
    if serial := _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + int(serial[1])
    if epoch := _EPOCH.fullmatch(text):
        return _UNIX_ZERO + int(epoch[1]) // 86_400
    if packed := _PACKED.fullmatch(text):
        return _unpacked(packed[1] or packed[2], order, stated)
    if numeric := _NUMERIC.fullmatch(text):
        return _from_parts(numeric.groups(), "ymd" if len(numeric[1]) == 4 else order)
    words = re.findall("[a-z]+|[0-9]+", fold(text))
    months = [_MONTHS[word[:3]] for word in words if word[:3] in _MONTHS]
    if len(months) == 2 and words[0] in ("mar", "martes"):  # Tuesday, in Spanish
        months = months[1:]
    numbers = [word for word in words if word.isdigit()]
    if len(months) != 1 or len(numbers) != 2:
        return UNREADABLE
    year_first = len(numbers[0]) == 4 or (order == "ymd" and len(numbers[1]) != 4)
    return _from_parts((numbers[0], months[0], numbers[1]), "ymd" if year_first else "dmy")


def _unpacked(digits: str, order: str, stated: bool) -> int:
    if len(digits) == 6:
        return _from_parts((digits[:2], digits[2:4], digits[4:]), order) if stated else UNREADABLE
    digits = digits.zfill(8)
    year_first = _from_parts((digits[:4], digits[4:6], digits[6:]), "ymd")
    return year_first or _from_parts((digits[:2], digits[2:4], digits[4:]), order)


def _from_parts(parts: tuple[str, ...], order: str) -> int:
    year, month, day = (int(parts[order.index(letter)]) for letter in "ymd")
    if len(parts[order.index("y")]) == 2:
        year += 2000 if year < 69 else 1900
    try:
        return datetime.date(year, month, day).toordinal() if year in _YEARS else UNREADABLE
    except (ValueError, OverflowError):
        return UNREADABLE
