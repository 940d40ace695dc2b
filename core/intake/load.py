"""From settings to a clean network."""

from __future__ import annotations

from ..clean_network import Network
from ..progress import Progress
from .cleaning.records import Records, parse_records
from .cleaning.window import cut_window
from .formats.files import read_inputs
from .settings import DataSettings
from .table import Inputs


def load_network(
    settings: DataSettings,
    inputs: Inputs | None = None,
    progress: Progress | None = None,
    *,
    to_last_date: bool = False,
    needs_gtas: bool = True,
) -> Network:
    """The network that the settings describe. `inputs` stand in for the files that they name.

    Unless it `needs_gtas`, a register alone will do, and so will dates that have no GTA.
    """
    progress = progress or Progress()
    records = read_records(settings, inputs, progress.part(0, 0.8))
    cutting = progress.part(0.8, 1)
    return cut_window(records, settings, cutting, to_last_date=to_last_date, needs_gtas=needs_gtas)


def read_records(
    settings: DataSettings, inputs: Inputs | None = None, progress: Progress | None = None
) -> Records:
    """Every farm and GTA, from which `cut_window` makes the network of any dates."""
    progress = progress or Progress()
    if inputs is None:
        inputs, progress = read_inputs(settings, progress.part(0, 0.5)), progress.part(0.5, 1)
    return parse_records(settings, inputs, progress)
