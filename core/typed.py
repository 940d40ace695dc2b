"""Numbers and dates as people type them in a setting, read alike in every front end.

A point or a comma marks the decimals, whatever the language. What cannot be read raises
`ValueError`, and what could be read in two ways raises its subclass `AmbiguousError`.
"""

from __future__ import annotations

import datetime
import re

from .language import tr

_GROUPED = re.compile(r"(?P<whole>-?[1-9]\d{0,2}(?P<mark>[.,\s])\d{3}((?P=mark)\d{3})*)")
_GROUPED_WITH_DECIMALS = re.compile(_GROUPED.pattern + r"(?!(?P=mark))[.,](?P<decimals>\d+)")
_THOUSANDS_OR_DECIMALS = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")
_DATES = (
    r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
    r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>[12]\d{3})",
    # Eight digits fit only one of these two, since no month is 19 or 20.
    r"(?P<day>\d\d)(?P<month>\d\d)(?P<year>(19|20)\d\d)",
    r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
)


class AmbiguousError(ValueError):
    """A text with two readings. Its message gives a way to write each."""


def read_whole(text: str) -> int:
    """A whole number, in which 10.000 and 10,000 are both ten thousand."""
    text = text.strip()
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped["mark"], "")
    if text.isdigit():
        return int(text)  # through a float, a long seed would lose its last digits
    number = read_number(text)
    if not number.is_integer():
        raise ValueError(text)
    return int(number)


def read_number(text: str, *, large: bool = False) -> float:
    """A number that may have decimals. 1.250 is one and a quarter, and 1,250 is ambiguous.

    Where the number is often `large`, as a price is, 1.250 is ambiguous too.
    """
    text = text.strip()
    if _THOUSANDS_OR_DECIMALS.fullmatch(text):
        if large or "," in text:
            decimal = text.rstrip("0").rstrip(".,") if text.endswith("0") else f"{text}0"
            message = tr("“{text}” can be read in two ways. Write {whole} or {decimal}.")
            whole = re.sub("[.,]", "", text)
            raise AmbiguousError(message.format(text=text, whole=whole, decimal=decimal))
    elif grouped := _GROUPED_WITH_DECIMALS.fullmatch(text) or _GROUPED.fullmatch(text):
        decimals = grouped.groupdict().get("decimals", "")
        text = f"{grouped['whole'].replace(grouped['mark'], '')}.{decimals}"
    return float(text.replace(",", "."))


def split_numbers(text: str) -> list[str]:
    """The items of a list: between semicolons if it has any, or else between commas."""
    items = [item.strip() for item in text.split(";" if ";" in text else ",")]
    if ";" not in text and any(re.fullmatch(r"0\d+", item) for item in items[1:]):
        # The 05 of 0,05 and the 000 of 1,000 are hardly meant as numbers of their own.
        message = tr("“{text}” can be read in two ways. Put a semicolon after each number.")
        raise AmbiguousError(message.format(text=text))
    return [item for item in items if item]


def read_date(text: str) -> datetime.date:
    """A date with the day first or the year first, and all four digits of the year."""
    for form in _DATES:
        if found := re.fullmatch(form, text.strip()):
            return datetime.date(*(int(found[part]) for part in ("year", "month", "day")))
    raise ValueError(text)


def as_typed(number: float) -> str:
    """A number with the marks of the user's language, in a form that reads back the same."""
    thousands, decimal = tr("1,234.5")[1], tr("1,234.5")[-2]
    text = f"{number:.12g}" if isinstance(number, float) else str(number)
    if isinstance(number, int) and abs(number) >= 1_000_000:
        return f"{number:,}".replace(",", thousands)
    text = text.replace(".", decimal)
    return f"{text}0" if decimal == "," and _THOUSANDS_OR_DECIMALS.fullmatch(text) else text
