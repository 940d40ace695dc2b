"""The command `network`: each farm's place in the trade network."""

from __future__ import annotations

from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from ..trade.measures.outcome import Measures, NetworkSettings, measure_network
from .command import Command


def network(
    settings: NetworkSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Measures:
    """Measure every farm, over all the GTAs unless the settings give dates."""
    check_folder(out, "measures flows municipalities cleaning")
    progress = progress or Progress()
    loaded = load_network(settings, inputs, progress.part(0, 0.2), to_last_date=True)
    measures = measure_network(loaded, settings, progress.part(0.2, 1))
    write_outcome(measures, out)
    return measures


COMMAND = Command(
    "network",
    tr_later("Measure the trade network"),
    tr_later("Each farm's degrees, centrality, neighbourhoods, contact chains and component."),
    NetworkSettings,
    network,
)
