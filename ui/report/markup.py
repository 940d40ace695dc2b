"""HTML in which text stays text: whatever is not already `Html` is escaped."""

from __future__ import annotations

import base64
import html
from collections.abc import Iterable, Sequence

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


def table(
    headers: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[bool] = ()
) -> Html:
    """A table of texts. The `numeric` columns are set to the right."""
    kinds = ["number" if is_number else None for is_number in numeric] or [None] * len(headers)
    head = tag("tr", *(tag("th", h, scope="col", kind=kind) for h, kind in zip(headers, kinds)))
    body = (tag("tr", *(tag("td", c, kind=kind) for c, kind in zip(row, kinds))) for row in rows)
    return tag("div", tag("table", tag("thead", head), tag("tbody", *body)), kind="table")


def picture(chart: Chart) -> Html:
    """A chart, with its image inside the page."""
    content = base64.b64encode(chart.image("png", title=False, dpi=_DPI)).decode()
    width, height = (round(inches * _CSS_PIXELS_PER_INCH) for inches in chart.size)
    source = f"data:image/png;base64,{content}"
    image = tag("img", alt=chart.title, width=width, height=height, src=source)
    return tag("figure", tag("figcaption", chart.title), image, note(chart.caption))
