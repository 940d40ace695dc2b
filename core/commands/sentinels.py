"""The command `sentinels`: where to watch."""

from __future__ import annotations

from ..decisions.sentinels.outcome import Sentinels, SentinelSettings, find_sentinels
from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command
from .simulate import READING


def sentinels(
    settings: SentinelSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Sentinels:
    """Choose the farms to watch, and measure the choice on fresh runs."""
    check_folder(out, "sentinels coverage cleaning")
    progress = progress or Progress()
    network = load_network(settings, inputs, progress.part(0, READING))
    found = find_sentinels(network, settings, progress.part(READING, 1))
    write_outcome(found, out)
    return found


COMMAND = Command(
    "sentinels",
    tr_later("Choose sentinel farms"),
    tr_later("Where to watch: the few farms that, together, the most outbreaks would reach."),
    SentinelSettings,
    sentinels,
)
