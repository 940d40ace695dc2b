"""Farms found infected or clear, and the runs that agree with them."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Flags, Integers
from ...clean_network import Network
from ...control.detection import shows_disease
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

    `weights` holds the weight of each of the job's runs. A visit that found an infected farm clear
    multiplies it by the chance of that miss, 1 - `sensitivity`.
    """

    def __init__(self, findings: Evidence, sensitivity: float, weights: Shares, farms: int) -> None:
        self._findings, self._miss, self._weights = findings, 1 - sensitivity, weights
        self.runs: list[Integers] = []
        self.weights: list[Shares] = []  # of those runs
        self.infected = np.zeros((2, farms))  # the sums of the weights, and of their squares

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_weights": None}  # they would travel back with every batch

    def record(self, day: int, herds: Herds) -> None:
        today = self._findings.day == day
        if today.any():
            rows, position = herds.match(self._findings.farm[today])
            shows, found = shows_disease(day, herds)[rows], self._findings.infected[today][position]
            herds.count_in("visits that found", herds.run[rows[shows & found]])
            herds.count_in("visits that missed", herds.run[rows[shows & ~found]])

    def finish(self, herds: Herds) -> None:
        weights = self._weights[herds.runs.start : herds.runs.stop]
        weights = weights * self._miss ** herds.by_run("visits that missed")
        weights *= herds.by_run("visits that found") == self._findings.infected.sum()
        matched = weights.nonzero()[0]
        self.runs.append(herds.runs.start + matched)
        self.weights.append(weights[matched])
        rows = herds.infected_rows()
        weights = weights[herds.run[rows]]
        for sums, amounts in zip(self.infected, (weights, weights**2)):
            sums += np.bincount(herds.farm[rows], amounts, len(sums))
