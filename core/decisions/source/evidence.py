"""Farms found infected or clear, and the runs that agree with them."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Flags, Integers
from ...clean_network import Network
from ...engine.herds import Herds
from ...errors import InputError
from ...intake.settings import DataSettings
from ...language import tr
from ...simulation.observer import Observer
from ..intervals import Shares


@dataclass(frozen=True)
class Evidence:
    """One entry for each visit to a farm, in the order of farm and day."""

    farm: Integers
    day: Integers
    infected: Flags

    @classmethod
    def of(cls, network: Network, infected: Sequence[str], clear: Sequence[str]) -> Evidence:
        """From texts ID or ID@DATE."""
        positive, negative = (
            _visits(network, infected, "infected"),
            _visits(network, clear, "clear"),
        )
        for farm, day in sorted(positive & negative):
            message = tr("The farm “{code}” is both infected and clear on {date}. Correct one.")
            raise InputError(message.format(code=network.farms.id[farm], date=network.date(day)))
        visits = sorted(positive | negative)
        farms, days = np.array(visits, np.intp).T
        return cls(farms, days, np.array([visit in positive for visit in visits]))


def _visits(network: Network, texts: Sequence[str], setting: str) -> set[tuple[int, int]]:
    known = set(network.farms.id.tolist())
    codes, days = [], []
    for text in texts:
        code, _, written = (
            (text, "", "") if text in known or "@" not in text else text.rpartition("@")
        )
        date: datetime.date = DataSettings.describe()["end"].parse(setting, written) or network.end
        if not network.start <= date <= network.end:
            message = tr(
                "The finding {finding} is outside the dates, {start} to {end}. Set start before "
                "the infection could have come in, and end to the last finding or later."
            )
            raise InputError(message.format(finding=text, start=network.start, end=network.end))
        codes.append(code.strip())
        days.append((date - network.start).days)
    return set(zip(network.farms.numbers(codes, setting).tolist(), days))


class Matches(Observer):
    """The runs that agree with every finding, and the farms that they leave infected.

    `weights` holds the weight of each of the job's runs.
    """

    def __init__(self, findings: Evidence, weights: Shares, farms: int) -> None:
        self._findings, self._weights = findings, weights
        self.runs: list[Integers] = []
        self.infected = np.zeros((2, farms))  # the sums of the weights, and of their squares

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_weights": None}  # they would travel back with every batch

    def record(self, day: int, herds: Herds) -> None:
        today = self._findings.day == day
        if today.any():
            rows, position = herds.match(self._findings.farm[today])
            infected = herds.infected[rows] > 0
            # Only a run with every infected farm, and no clear one, reaches the full score.
            points = np.where(self._findings.infected[today], 1, -1)[position]
            herds.count_in("findings_score", herds.run[rows[infected]], points[infected])

    def finish(self, herds: Herds) -> None:
        matched = herds.by_run("findings_score") == self._findings.infected.sum()
        self.runs.append(herds.runs.start + matched.nonzero()[0])
        rows = herds.infected_rows()
        rows = rows[matched[herds.run[rows]]]
        weights = self._weights[herds.runs.start + herds.run[rows]]
        for sums, amounts in zip(self.infected, (weights, weights**2)):
            sums += np.bincount(herds.farm[rows], amounts, len(sums))
