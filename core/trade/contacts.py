"""Tracing: who could have infected a farm, and whom it could have infected."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..intake.settings import RealDataSettings
from ..language import tr, tr_later
from ..network import Network
from ..options import setting
from ..outcome import NetworkOutcome
from ..progress import Progress
from ..text import number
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
            raise InputError(tr("Give the setting farm: the code of the farm to trace."))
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
            found.append(line.format(farm=self.settings.farm, count=count, direct=direct))
        return [*found, *self.network.quality.summary]


def trace_network(
    network: Network, settings: TraceSettings, progress: Progress | None = None
) -> Trace:
    """Trace the settings' farm, both ways, over the network's dates."""
    progress = progress or Progress()
    farm = int(network.farms.numbers([settings.traced()], "farm")[0])
    trades, movements = Trades.of(network), network.movements.trades()
    ingoing, steps_in = _on_the_way(trades.backwards(), farm, settings.steps, progress.part(0, 0.5))
    outgoing, steps_out = _on_the_way(trades, farm, settings.steps, progress.part(0.5, 1))
    found = movements.select(np.concatenate([len(movements) - 1 - ingoing, outgoing]))
    dates = np.array([network.date(day) for day in range(network.days)], object)
    gtas = pd.DataFrame(
        {
            "direction": np.repeat(np.array(["in", "out"], object), [len(ingoing), len(outgoing)]),
            "steps": np.concatenate([steps_in, steps_out]),
            "date": found.day,
            "origin": found.origin,
            "destination": found.destination,
            "quantity": found.quantity,
            "purpose": np.array(network.purposes, object)[found.purpose],
        }
    )
    gtas = gtas.sort_values(list(gtas.columns), ignore_index=True)
    contacts = _contacts(gtas)
    contacts.insert(1, "id", network.farms.id[contacts["farm"]])
    return Trace(
        settings.replace(start=network.start, end=network.end),
        network,
        farm,
        contacts.assign(date=dates[contacts["date"]]),
        gtas.assign(date=dates[gtas["date"]]),
    )


def _on_the_way(
    trades: Trades, farm: int, most_steps: int | None, progress: Progress
) -> tuple[Numbers, Numbers]:
    """The GTAs that can carry something of the farm's to another, and the step of each."""
    found = []
    for step in Journeys(trades, same_day=True).steps(np.array([farm])):
        progress.check()
        found.append(step.gtas[trades.destination[step.gtas] != farm])
        if len(found) == most_steps:
            break
    progress.advance(1)
    return np.concatenate(found), np.repeat(np.arange(len(found)) + 1, [len(f) for f in found])


def _contacts(gtas: pd.DataFrame) -> pd.DataFrame:
    ingoing = gtas["direction"] == "in"
    contacts = (
        gtas.assign(farm=gtas["origin"].where(ingoing, gtas["destination"]))
        .groupby(["farm", "direction"], as_index=False)
        .agg(steps=("steps", "min"), first=("date", "min"), last=("date", "max"))
    )
    contacts["date"] = contacts.pop("last").where(
        contacts["direction"] == "in", contacts.pop("first")
    )
    return contacts.sort_values(["direction", "steps", "farm"], ignore_index=True)
