"""A network's measures, as a job's settings and its outcome."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...clean_network import Network
from ...intake.settings import RealDataSettings
from ...language import tr, tr_later
from ...options import Options, named, setting
from ...outcome import NetworkOutcome
from ...parallel.pace import paced
from ...progress import Progress
from ...text import farm_label, number
from ..flows import by_municipality, flows_by_purpose
from ..graph import Trades
from .catalogue import MEASURES, Surveyor, check_measurable, measurable
from .distances import Estimate
from .highlights import Highlight, highlights

MEASURING = tr_later("Network measures")
TOP_FARMS = 3
# The measures whose top farms a summary names, where they were taken.
HEADLINES = {
    "in_degree": tr_later("The farms with the most suppliers: {farms}."),
    "out_degree": tr_later("The farms with the most buyers: {farms}."),
    "ingoing_chain": tr_later("The farms that the most others could infect: {farms}."),
}


@dataclass(frozen=True, init=False)
class MeasureSettings(Options):
    """Which measures to take, and how."""

    measure: tuple[str, ...] = setting(
        "choice",
        tr_later("Measures"),
        tr_later("The measures to compute. None chosen is all that the data allows."),
        many=True,
        choices=tuple(MEASURES),
        group=MEASURING,
    )
    exact: bool = setting(
        "flag",
        tr_later("Exact values, however long they take"),
        tr_later(
            "On a large network, betweenness, closeness and the weighted neighbourhood are "
            "otherwise estimated from a sample of farms."
        ),
        group=MEASURING,
    )


@dataclass(frozen=True, init=False)
class NetworkSettings(MeasureSettings, RealDataSettings):
    """What the command `network` takes."""


@dataclass(frozen=True, eq=False)
class Measures(NetworkOutcome):
    """Every farm's measures. Row i of `farms` is farm i."""

    settings: NetworkSettings
    network: Network
    farms: pd.DataFrame
    estimated: Mapping[str, Estimate]
    highlights: list[Highlight]

    @property
    def names(self) -> tuple[str, ...]:
        """The measures taken."""
        return self.settings.measure

    def tables(self) -> dict[str, pd.DataFrame]:
        tables = {"measures": self.farms}
        if (self.network.farms.geocode != "").any():
            tables["flows"] = flows_by_purpose(self.network)
            tables["municipalities"] = by_municipality(self.network)
        return {**tables, "cleaning": self.network.quality.cleaning}

    def summary(self) -> list[str]:
        return [*self._top_farms(), *self.findings(), *self.network.quality.summary]

    def _top_farms(self) -> Iterator[str]:
        farms, ranked = self.network.farms, [name for name in self.names if name != "component"]
        for name in [name for name in HEADLINES if name in ranked] or ranked[:1]:
            top = self.farms[name][self.farms[name] > 0].nlargest(TOP_FARMS)
            listed = "; ".join(
                f"{farm_label(farms.id[farm], farms.name[farm])}, {number(value)}"
                for farm, value in top.items()
            )
            line = (
                tr(HEADLINES[name]) if name in HEADLINES else tr("{measure}, the highest: {farms}.")
            )
            if listed:
                yield line.format(measure=tr(MEASURES[name].label), farms=listed)

    def findings(self) -> list[str]:
        """The lines of the summary on the size of the network."""
        trades = Trades.of(self.network)
        line = tr("Farms that trade: {farms}. GTAs between them, without slaughter: {gtas}.")
        farms = len(trades.traders())
        lines = [line.format(farms=number(farms), gtas=number(len(trades.day)))]
        if "component" in self.names and farms:
            sizes = np.bincount(self.farms["component"])
            line = tr("Components of two farms or more: {count}. Farms in the largest: {farms}.")
            count = int(np.count_nonzero(sizes > 1))
            lines.append(line.format(count=number(count), farms=number(sizes[1])))
        return lines

    def warnings(self) -> list[str]:
        line = tr(
            "{measure} is an estimate, from {sampled} of the {senders} farms that send animals. "
            "The setting {name} gives the exact value, and takes about {times} times as long."
        )
        estimates = [
            line.format(
                measure=tr(MEASURES[name].label),
                name=named("exact"),
                sampled=number(estimate.sampled),
                senders=number(estimate.senders),
                times=max(2, round(estimate.senders / estimate.sampled)),
            )
            for name, estimate in self.estimated.items()
        ]
        return [*super().warnings(), *estimates]


def measure_network(network: Network, settings: NetworkSettings, progress: Progress) -> Measures:
    """Take the measures that the settings choose."""
    names = [name for name in MEASURES if name in (settings.measure or measurable(network))]
    for name in names:
        check_measurable(network, name)
    surveyor = Surveyor(network, settings.exact)
    efforts = np.cumsum([0, *(MEASURES[name].effort for name in names)])
    shares = (efforts / efforts[-1]).tolist()
    farms = pd.DataFrame({"id": network.farms.id})
    for name, low, high in zip(names, shares, shares[1:]):
        part = progress.part(low, high, rest_is_quick=True)
        farms[name] = surveyor.take(name, paced(part, settings))
        part.advance(1)
    found = highlights(network, component=farms.get("component"))
    used = settings.replace(start=network.start, end=network.end, measure=names)
    return Measures(used, network, farms, surveyor.estimates, found)
