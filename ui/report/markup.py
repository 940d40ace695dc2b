"""HTML in which text stays text: whatever is not already `Html` is escaped."""

from __future__ import annotations

import base64
import datetime
import html
from collections.abc import Iterable, Mapping
from typing import Callable

import pandas as pd

from ...core.text import day_first, number
from ..charts.chart import Chart

_DPI = 150
_CSS_PIXELS_PER_INCH = 104


class Html(str):
    """Markup, as opposed to text."""

    __slots__ = ()


def joined(parts: Iterable[object]) -> Html:
    """Markup and text, one after the other."""
    return Html("".join(p if isinstance(p, Html) else html.escape(str(p)) for p in parts))


def tag(element: str, *content: object, **attributes: object) -> Html:
    """An element. In an attribute's name, `kind` stands for class and `_` for a hyphen."""
    opening = element + "".join(
        f' {"class" if name == "kind" else name.replace("_", "-")}="{html.escape(str(value))}"'
        for name, value in attributes.items()
        if value is not None
    )
    return Html(
        f"<{opening}>" + ("" if element in ("img", "meta") else f"{joined(content)}</{element}>")
    )


def note(text: str) -> Html:
    """A line in small print."""
    return tag("p", text, kind="note")


def bullets(lines: Iterable[object]) -> Html:
    """A list."""
    return tag("ul", *(tag("li", line) for line in lines))


def written(value: object) -> str:
    """A date as dd/mm/yyyy; anything else as it is."""
    return day_first(value) if isinstance(value, datetime.date) else str(value)


def table(frame: pd.DataFrame, formats: Mapping[str, Callable[[float], str]] | None = None) -> Html:
    """A table whose numbers are rounded for reading, or written as `formats` says."""
    header, columns = [], []
    for name, cells in frame.items():
        numeric = pd.api.types.is_numeric_dtype(cells)
        write = (formats or {}).get(name, number) if numeric else written
        kind = "number" if numeric else None
        header.append(tag("th", name, scope="col", kind=kind))
        columns.append([tag("td", "" if pd.isna(c) else write(c), kind=kind) for c in cells])
    body = tag("tbody", *(tag("tr", *row) for row in zip(*columns)))
    return tag("div", tag("table", tag("thead", tag("tr", *header)), body), kind="table")


def picture(chart: Chart) -> Html:
    """A chart, with its image inside the page."""
    content = base64.b64encode(chart.image("png", title=False, dpi=_DPI)).decode()
    width, height = (round(inches * _CSS_PIXELS_PER_INCH) for inches in chart.size)
    source = f"data:image/png;base64,{content}"
    image = tag("img", alt=chart.title, width=width, height=height, src=source)
    return tag("figure", tag("figcaption", chart.title), image, note(chart.caption))
