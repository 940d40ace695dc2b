"""The command `source`: where an outbreak started, and who else has it."""

from __future__ import annotations

from ..decisions.source.outcome import Source, SourceSettings, find_source
from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command
from .simulate import READING


def source(
    settings: SourceSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Source:
    """Weigh the introductions that could have given the findings."""
    check_folder(out, "sources introductions inspections cleaning")
    settings.require_findings()
    progress = progress or Progress()
    network = load_network(settings, inputs, progress.part(0, READING))
    found = find_source(network, settings, progress.part(READING, 1))
    write_outcome(found, out)
    return found


COMMAND = Command(
    "source",
    tr_later("Find an outbreak's source"),
    tr_later("From farms found infected or clear: where and when it started, and who else has it."),
    SourceSettings,
    source,
)
