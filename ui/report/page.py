"""The report's page: a section for each outcome."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...core.commands.catalogue import commands
from ...core.language import tr
from ...core.network import Network
from ...core.outcome import Outcome
from ...core.output.folder import staged_file
from ...core.progress import Progress
from ...core.text import day_first
from ...core.trade.municipalities import Municipalities
from ...core.version import VERSION
from ..charts.catalogue import charts_of, maps_of
from .headlines import headlines
from .markup import Html, bullets, joined, note, picture, tag
from .provenance import data_quality, settings_used
from .tables import main_tables

_STYLE = Path(__file__).resolve().parents[2] / "resources" / "styles" / "report.css"
_NOTHING_FROM_OUTSIDE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"


def write_report(
    outcomes: Sequence[Outcome],
    path: str | os.PathLike[str],
    municipalities: Municipalities | None = None,
    progress: Progress | None = None,
) -> None:
    """Write the outcomes, in this order, as one HTML file."""
    progress = progress or Progress()
    sections, links = [], []
    for turn, outcome in enumerate(outcomes):
        part = progress.one_of(turn, len(outcomes))
        content = _section(outcome, municipalities, part)
        sections.append(tag("section", *content, id=f"part-{turn + 1}"))
        links.append(tag("a", title_of(outcome), href=f"#part-{turn + 1}"))
    title = tr("EpiGTA report")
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
    body = tag("body", tag("header", tag("h1", title), note(made), contents), *sections)
    page = joined([Html("<!DOCTYPE html>\n"), tag("html", head, body, lang=tr("en"))])
    with staged_file(path) as file:
        file.write_bytes(page.encode(errors="replace"))
        progress.advance(1)


def title_of(outcome: Outcome) -> str:
    """That of the command that gave the outcome."""
    titles = {command.settings: command.title for command in commands().values()}
    return tr(titles[type(outcome.settings)])


def _section(
    outcome: Outcome, municipalities: Municipalities | None, progress: Progress
) -> Iterator[Html]:
    network: Network | None = getattr(outcome, "network", None)
    yield tag("h2", title_of(outcome))
    if network:
        dates = {"start": day_first(network.start), "end": day_first(network.end)}
        yield note(tr("GTAs from {start} to {end}.").format(**dates))
    yield from headlines(outcome)
    about_input = network.quality.summary if network else ()
    yield bullets(line for line in outcome.summary() if line not in about_input)
    if outcome.warnings():
        heading = tag("h3", tr("Before you trust these results"))
        yield tag("div", heading, bullets(outcome.warnings()), kind="warnings")
    yield from main_tables(outcome, municipalities)
    main_charts = [chart for chart in charts_of(outcome) if not chart.annex]
    groups = {tr("Charts"): main_charts, tr("Maps"): maps_of(outcome, municipalities)}
    drawn, total = 0, sum(map(len, groups.values()))
    for title, charts in groups.items():
        if charts:
            yield tag("h3", title)
        for chart in charts:
            progress.advance(drawn / total)
            yield picture(chart)
            drawn += 1
    if network and not (groups[tr("Maps")] or network.farms.placed.any()):
        yield note(tr("There are no maps: no farm has coordinates, or a known municipality."))
    if network:
        yield from data_quality(network.quality)
    yield from settings_used(outcome)
