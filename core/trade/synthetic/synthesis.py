"""Synthetic GTAs for the dates that the settings ask for."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

import pandas as pd

from ...clean_network import Network
from ...errors import InputError
from ...intake.cleaning.coverage import short_observation
from ...intake.cleaning.window import USUAL_DAYS
from ...intake.limits import MOST_DAYS, MOST_ROWS
from ...language import tr
from ...options import named
from ...outcome import NetworkOutcome
from ...parallel.batches import random_stream
from ...parallel.settings import Execution
from ...progress import Progress
from ...text import day_first, number
from .resampling import WEEK, draw_gtas
from .settings import SynthesisSettings


@dataclass(eq=False)
class Synthesis(NetworkOutcome):
    """Synthetic GTAs: `movements`, as its file has them, imitate the trade of `network`."""

    settings: SynthesisSettings
    network: Network
    movements: pd.DataFrame

    def tables(self) -> dict[str, pd.DataFrame]:
        return {"movements": self.movements, "cleaning": self.network.quality.cleaning}

    def summary(self) -> list[str]:
        start, end = (day_first(getattr(self.settings, name)) for name in ("start", "end"))
        line = tr(
            "Synthetic GTAs from {start} to {end}, seed {seed}: {count}. They imitate those from "
            "{first} to {last}."
        ).format(
            start=start,
            end=end,
            seed=self.settings.seed,
            count=number(len(self.movements)),
            first=day_first(self.network.start),
            last=day_first(self.network.end),
        )
        return [line, *self.network.quality.summary]

    def warnings(self) -> list[str]:
        lines = super().warnings()
        if self.network.days < WEEK:
            lines.append(short_observation())
        if len(self.network.species) > 1 and not self.network.by_species:
            line = tr("The new GTAs name no species. To keep each one's, use the setting {name}.")
            lines.append(line.format(name=named("by_species")))
        return lines


def synthesize_network(
    network: Network, settings: SynthesisSettings, progress: Progress
) -> Synthesis:
    """Draw new GTAs from all those of a network."""
    start = settings.start or network.date(network.days)
    last_usual = min(start.toordinal() + USUAL_DAYS - 1, datetime.date.max.toordinal())
    end = settings.end or datetime.date.fromordinal(last_usual)
    settings = settings.replace(
        start=start,
        end=end,
        observed_start=network.start,
        observed_end=network.end,
        seed=Execution(seed=settings.seed).seeded().seed,
    )
    days = (end - start).days + 1
    most_gtas = MOST_ROWS["movements"]
    if days > MOST_DAYS or days * len(network.movements) > most_gtas * network.days:
        message = tr(
            "Synthetic GTAs from {start} to {end} would be over the limit of {days} days or "
            "{gtas} movements. Set an earlier end."
        )
        limits = {"days": number(MOST_DAYS), "gtas": number(most_gtas)}
        raise InputError(message.format(start=start, end=end, **limits))
    movements = draw_gtas(network, start, days, random_stream(settings.seed), progress)
    return Synthesis(settings, network, movements)
