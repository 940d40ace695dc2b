"""Tracing: who could have infected a farm, and whom it could have infected."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..clean_network import Network
from ..errors import InputError
from ..intake.settings import RealDataSettings
from ..language import tr, tr_later
from ..options import named, setting
from ..outcome import NetworkOutcome
from ..progress import Progress
from ..text import farm_label, number
from .graph import Numbers, Trades
from .journeys import Journeys


@dataclass(frozen=True, init=False)
class TraceSettings(RealDataSettings):
    """What the command `trace` takes."""

    farm: str | None = setting(
        "code", tr_later("Farm to trace"), tr_later("The code of the farm whose contacts to find.")
    )
    steps: int | None = setting(
        "integer",
        tr_later("Most steps"),
        tr_later("1 finds only direct contacts. Blank follows every chain to its end."),
        minimum=1,
    )

    def traced(self) -> str:
        """The code of the farm, which a form may leave blank until the job starts."""
        if self.farm is None:
            raise InputError(
                tr("Give the setting {name}: the farm to trace.").format(name=named("farm"))
            )
        return self.farm


@dataclass(frozen=True, eq=False)
class Trace(NetworkOutcome):
    """A farm's contacts, on dates that never decrease.

    `contacts` has `farm, id, direction, steps, date`: the fewest movements, and the first
    arrival at a contact "out" or the last departure from a contact "in". `gtas` has
    `direction, steps, date, origin, destination, quantity, purpose`, with farms as numbers.
    """

    settings: TraceSettings
    network: Network
    farm: int
    contacts: pd.DataFrame
    gtas: pd.DataFrame

    @property
    def label(self) -> str:
        """The traced farm, as a sentence names it."""
        return farm_label(self.network.farms.id[self.farm], self.network.farms.name[self.farm])

    def tables(self) -> dict[str, pd.DataFrame]:
        code = self.network.farms.id
        gtas = self.gtas.assign(
            origin=code[self.gtas["origin"]], destination=code[self.gtas["destination"]]
        )
        return {
            "contacts": self.contacts.drop(columns="farm"),
            "gtas": gtas if self.network.has_quantities else gtas.drop(columns="quantity"),
            "cleaning": self.network.quality.cleaning,
        }

    def summary(self) -> list[str]:
        lines = {
            "in": tr("Farms that could have infected {farm}: {count}. Directly: {direct}."),
            "out": tr("Farms that {farm} could have infected: {count}. Directly: {direct}."),
        }
        found = []
        for direction, line in lines.items():
            steps = self.contacts["steps"][self.contacts["direction"] == direction]
            count, direct = number(len(steps)), number((steps == 1).sum())
            found.append(line.format(farm=self.label, count=count, direct=direct))
        return [*found, *self.network.quality.summary]


def trace_network(
    network: Network, settings: TraceSettings, progress: Progress | None = None
) -> Trace:
    """Trace the settings' farm, both ways, over the network's dates."""
    progress = progress or Progress()
    farm = int(network.farms.numbers([settings.traced()], "farm")[0])
    first, last = np.array([0]), np.array([network.days - 1])
    gtas = Tracer(network, settings.steps).gtas(np.array([farm]), first, last, progress)
    gtas = gtas.drop(columns="traced")
    gtas = gtas.sort_values(list(gtas.columns), ignore_index=True)
    contacts = contacts_on(gtas).sort_values(["direction", "steps", "farm"], ignore_index=True)
    contacts.insert(1, "id", network.farms.id[contacts["farm"]])
    dates = np.array([network.date(day) for day in range(network.days)], object)
    return Trace(
        settings.replace(start=network.start, end=network.end),
        network,
        farm,
        contacts.assign(date=dates[contacts["date"]]),
        gtas.assign(date=dates[gtas["date"]]),
    )


class Tracer:
    """It follows chains of GTAs, of at most `most_steps`, into farms and out of them."""

    def __init__(self, network: Network, most_steps: int | None) -> None:
        self._movements, self._purposes = network.movements.trades(), network.purposes
        self._most_steps = most_steps
        trades = Trades.of(network)
        self._final = int(trades.day.max(initial=0))
        self._ways = [(way, Journeys(way, same_day=True)) for way in (trades.backwards(), trades)]

    def gtas(
        self, farms: Numbers, first: Numbers, last: Numbers, progress: Progress
    ) -> pd.DataFrame:
        """Each farm's chains from its `first` day on; those that come in end by its `last`.

        `traced, direction, steps, date, origin, destination, quantity, purpose`, with farms and
        dates as numbers.
        """
        parts = [np.zeros((4, 0), np.int64)]
        for turn, (farm, since, until) in enumerate(zip(farms, first, last)):
            progress.advance(turn / len(farms))
            ingoing = self._chains(0, farm, max(self._final - until, 0), self._final - since)
            outgoing = self._chains(1, farm, since, self._final)
            for way, chains in enumerate((ingoing, outgoing)):
                for step, gtas in enumerate(chains, 1):
                    own = gtas if way else len(self._movements) - 1 - gtas
                    parts.append(np.stack(np.broadcast_arrays(farm, way, step, own)))
                    progress.check()
        progress.advance(1)
        traced, ways, steps, numbers = np.concatenate(parts, axis=1)
        found = self._movements.select(numbers)
        columns = {
            "traced": traced,
            "direction": np.array(["in", "out"], object)[ways],
            "steps": steps,
            "date": found.day,
            "origin": found.origin,
            "destination": found.destination,
            "quantity": found.quantity,
            "purpose": np.array(self._purposes, object)[found.purpose],
        }
        return pd.DataFrame(columns)

    def _chains(self, way: int, farm: int, since: int, until: int) -> Iterator[Numbers]:
        """Step by step, the GTAs that can carry something of the farm's to another."""
        trades, journeys = self._ways[way]
        # Every step is taken, wanted or not: the journeys are only then ready for another farm.
        steps = list(journeys.steps(np.array([farm]), int(since)))
        for gtas, _ in steps[: self._most_steps]:
            yield gtas[(trades.destination[gtas] != farm) & (trades.day[gtas] <= until)]


def contacts_on(gtas: pd.DataFrame, by: Sequence[str] = ()) -> pd.DataFrame:
    """`farm, direction, steps, date` of the far ends of traced GTAs, apart for the columns `by`."""
    ingoing = gtas["direction"] == "in"
    contacts = (
        gtas.assign(farm=gtas["origin"].where(ingoing, gtas["destination"]))
        .groupby([*by, "farm", "direction"], as_index=False)
        .agg(steps=("steps", "min"), first=("date", "min"), last=("date", "max"))
    )
    contacts["date"] = contacts.pop("last").where(
        contacts["direction"] == "in", contacts.pop("first")
    )
    return contacts
