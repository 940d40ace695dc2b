"""What a result is besides its layers. A saved result has this too, but no outcome."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd

from ...core.outcome import Outcome
from ...core.readable.account import Account, account_of
from ...core.stored import run_record
from ..charts.catalogue import charts_of
from ..charts.chart import Chart
from ..maps.parts.farm_points import FarmPoints


@dataclass(frozen=True, eq=False)
class Content:
    """Every line is translated."""

    title: str
    account: Account
    charts: Sequence[Chart]
    record: Mapping[str, Any]  # as run.json has it

    @property
    def summary(self) -> list[str]:
        """What was read, assumed and found."""
        return list(self.account.summary)

    @property
    def warnings(self) -> list[str]:
        """What to know before trusting it."""
        return list(self.account.warnings)

    @property
    def settings(self) -> list[str]:
        """Those that were chosen, in words."""
        return [f"{label}: {value}" for label, value in self.account.settings]

    @property
    def tables(self) -> Mapping[str, pd.DataFrame]:
        """As the files have them."""
        return self.account.tables

    @property
    def digests(self) -> dict[str, str]:
        """The SHA-256 of each input."""
        return {one["path"]: one["sha256"] for one in self.record.get("inputs", ())}

    @property
    def inputs(self) -> list[str]:
        """What the job read, which no file of the result may replace."""
        return list(self.digests)


def content_of(
    outcome: Outcome, places: FarmPoints, title: str = "", remarks: Sequence[str] = ()
) -> Content:
    """`places` says which farms the map lacks, and `remarks` what else is wrong with it."""
    account = account_of(outcome, places.municipalities, [*places.notes(), *remarks])
    return Content(title or account.answer.title, account, charts_of(outcome), run_record(outcome))
