"""The situation report: an outbreak under way, on two printed pages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import pandas as pd

from ...core.language import tr
from ...core.readable.account import Account
from ...core.readable.columns import written
from ..charts.chart import Chart
from .markup import Html, bullets, note, picture, table, tag
from .tables import headlines, left_out, listed

MOST_MUNICIPALITIES = 8
_CHART_INCHES = (5.2, 3.2)


def situation_parts(
    account: Account, charts: Sequence[Chart], maps: Sequence[Chart]
) -> Iterator[Html]:
    """What is known and where; what to do; and what to expect. The workbook has the rest."""
    lists = {one.table: list(listed(one, rows)) for one, rows in account.listings()}
    yield from headlines(account)
    yield from map(picture, maps[:1])
    yield from lists.get("foci", ())
    yield from _by_municipality(account)
    yield from lists.get("visits", ())
    if account.answer.outlook:
        yield tag("h3", tr("Forecast"))
        curve = (picture(replace(chart, size=_CHART_INCHES)) for chart in charts[:1])
        yield tag("div", *curve, bullets(account.answer.outlook), kind="beside")
    yield from lists.get("prices", ())
    yield note(account.answer.basis)


def _by_municipality(account: Account) -> Iterator[Html]:
    """A column for each area, and a row for each species and for the main municipalities."""
    census = account.worded["census"]
    whole = account.tables["census"]["species"].fillna("") == ""
    towns = census["municipality"].mask(census["municipality"] == "", census["geocode"])
    census = census.assign(municipality=towns)
    counts = [name for name in ("farms", "animals") if name in census]
    areas = list(census["area"].unique())

    def row(label: str, rows: pd.DataFrame) -> list[str]:
        sums = rows.groupby("area")[counts].sum().reindex(areas, fill_value=0).to_numpy()
        return [label, *(" / ".join(written(n, "number") for n in own) for own in sums)]

    all_species = census[whole]
    named = [name for name in all_species["municipality"].unique() if name]  # the innermost first
    lines = [
        row(tr("Total"), all_species),
        *(row(name, rows) for name, rows in census[~whole].groupby("species")),
        *(
            row(n, all_species[all_species["municipality"] == n])
            for n in named[:MOST_MUNICIPALITIES]
        ),
    ]
    yield tag("h3", tr("Farms / animals in each area") if len(counts) > 1 else tr("Areas"))
    yield table(["", *areas], lines, [False, *[True] * len(areas)])
    if more := left_out(MOST_MUNICIPALITIES, len(named)):
        yield note(f"{tr('Municipalities')}: {more}")
