"""The command `trace`: a farm's contacts, backwards and forwards."""

from __future__ import annotations

from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from ..trade.contacts import Trace, TraceSettings, trace_network
from .command import Command


def trace(
    settings: TraceSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Trace:
    """Trace one farm, over all the GTAs unless the settings give dates."""
    check_folder(out, "contacts gtas cleaning")
    settings.traced()
    progress = progress or Progress()
    network = load_network(settings, inputs, progress.part(0, 0.8), to_last_date=True)
    traced = trace_network(network, settings, progress.part(0.8, 1))
    write_outcome(traced, out)
    return traced


COMMAND = Command(
    "trace",
    tr_later("Trace a farm's contacts"),
    tr_later("Who could have infected a farm, whom it could have infected, and by which GTAs."),
    TraceSettings,
    trace,
)
