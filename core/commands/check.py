"""Read and clean the data, and simulate nothing."""

from __future__ import annotations

from dataclasses import dataclass

import pandas as pd

from ..clean_network import Network
from ..intake.load import load_network
from ..intake.settings import DataSettings
from ..intake.table import Inputs
from ..language import tr_later
from ..outcome import NetworkOutcome
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command


@dataclass(frozen=True, eq=False)
class Check(NetworkOutcome):
    """The network that a simulation with these settings would run on."""

    settings: DataSettings
    network: Network

    def tables(self) -> dict[str, pd.DataFrame]:
        return {"cleaning": self.network.quality.cleaning}

    def summary(self) -> list[str]:
        return list(self.network.quality.summary)


def check(
    settings: DataSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Check:
    """What was read, assumed, dropped, merged and raised."""
    check_folder(out, "cleaning")
    has_gtas = bool(settings.movements if inputs is None else inputs.movements)
    network = load_network(settings, inputs, progress, needs_gtas=has_gtas)
    outcome = Check(settings.replace(start=network.start, end=network.end), network)
    write_outcome(outcome, out)
    return outcome


COMMAND = Command(
    "check",
    tr_later("Check the data"),
    tr_later(
        "Read the GTAs and the farms, and list every row that was dropped, merged or changed."
    ),
    DataSettings,
    check,
)
