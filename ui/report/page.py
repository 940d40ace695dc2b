"""The report's page: a section for each result."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core.language import tr
from ...core.outcome import Outcome
from ...core.output.folder import staged_file
from ...core.progress import Progress
from ...core.readable.account import Account, account_of
from ...core.text import day_first
from ...core.trade.municipalities import Municipalities
from ...core.version import VERSION
from ..charts.catalogue import charts_of, maps_of
from ..charts.chart import Chart
from .markup import Html, bullets, joined, note, picture, tag
from .situation import situation_parts
from .tables import headlines, listed, provenance, side_by_side

_STYLE = Path(__file__).resolve().parents[2] / "resources" / "styles" / "report.css"
_NOTHING_FROM_OUTSIDE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


class Section(NamedTuple):
    """All that the report shows of one result, whether it was just computed or saved."""

    account: Account
    charts: Sequence[Chart]
    maps: Sequence[Chart]
    digests: Mapping[str, str]


def write_report(
    outcomes: Sequence[Outcome],
    path: str | os.PathLike[str],
    municipalities: Municipalities | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the outcomes, in this order, as one HTML file."""
    sections = [
        Section(
            account_of(outcome, municipalities),
            charts_of(outcome),
            maps_of(outcome, municipalities),
            outcome.digests(),
        )
        for outcome in outcomes
    ]
    write_sections(sections, path, progress or Progress())


def write_sections(
    sections: Sequence[Section], path: str | os.PathLike[str], progress: Progress
) -> None:
    """Write the page, whole or not at all."""
    parts, links = [], []
    for turn, section in enumerate(sections):
        content = _section(section, progress.one_of(turn, len(sections)))
        parts.append(tag("section", *content, id=f"part-{turn + 1}"))
        links.append(tag("a", section.account.answer.title, href=f"#part-{turn + 1}"))
    situation = all(section.account.is_situation for section in sections)
    title = tr("Situation report") if situation else tr("EpiGTA report")
    made = tr("Made on {date} with EpiGTA {version}.").format(
        date=day_first(datetime.date.today()), version=VERSION
    )
    head = tag(
        "head",
        tag("meta", charset="utf-8"),
        tag("meta", http_equiv="Content-Security-Policy", content=_NOTHING_FROM_OUTSIDE),
        tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
        tag("title", title),
        tag("style", Html(_STYLE.read_text("utf-8"))),
    )
    contents = tag("nav", bullets(links)) if len(links) > 1 else ""
    header = tag("header", tag("h1", title), note(made), contents)
    body = tag("body", header, *parts, kind="situation" if situation else None)
    page = joined([Html("<!DOCTYPE html>\n"), tag("html", head, body, lang=tr("en"))])
    with staged_file(path, [name for section in sections for name in section.digests]) as file:
        file.write_bytes(page.encode(errors="replace"))
        progress.advance(1)


def _section(section: Section, progress: Progress) -> Iterator[Html]:
    account, charts, maps, digests = section
    charts = [chart for chart in charts if not chart.annex]
    yield tag("h2", account.answer.title)
    if account.is_situation:
        yield from situation_parts(account, charts, maps)
        return
    yield note(account.answer.basis)
    yield from headlines(account)
    yield bullets(account.findings)
    for listing, rows in account.listings():
        yield from listed(listing, rows)
        if listing.table == "prices":
            yield from side_by_side(account)
    for at, chart in enumerate([*charts, *maps]):
        progress.advance(at / (len(charts) + len(maps)))
        if at in (0, len(charts)):
            yield tag("h3", tr("Charts") if at < len(charts) else tr("Maps"))
        yield picture(chart)
    places = account.register.table["longitude"]
    if len(places) and places.isna().all() and not maps:
        yield note(tr("There are no maps: no farm has coordinates, or a known municipality."))
    yield from provenance(account, digests)
