"""The command `simulate`."""

from __future__ import annotations

from ..engine.models import MODELS
from ..errors import InputError
from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr, tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder, spare_inputs, staged
from ..output.legacy import LegacyFiles
from ..progress import Progress
from ..simulation.results.result import Result
from ..simulation.settings import Settings
from ..simulation.simulate import simulate_network
from .command import Command

READING = 0.15  # of the progress bar


def simulate(
    settings: Settings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Result:
    """Simulate outbreaks over the GTAs, and write the result's files into `out`, if given."""
    check_folder(out, "farms curves transmissions outcomes sizes sensitivity species cleaning")
    if settings.legacy and out is None:
        raise InputError(tr("The setting legacy writes files. Choose a folder for them."))
    progress = progress or Progress()
    network = load_network(settings, inputs, progress.part(0, READING))
    running = progress.part(READING, 1)
    if out is None:
        return simulate_network(network, settings, running)
    inputs_read = [*settings.files(), *network.quality.digests]
    spare_inputs(out, ["farms.csv"], inputs_read)  # a common name for a register: say so at once
    with staged(out, inputs_read) as folder:
        on_history = None
        if settings.legacy:
            model = settings.model_for(network)
            on_history = LegacyFiles(folder, MODELS[model], network.farms).write
        result = simulate_network(network, settings, running, on_history=on_history)
        write_outcome(result, folder)
        progress.check()
    return result


COMMAND = Command(
    "simulate",
    tr_later("Simulate an outbreak"),
    tr_later("Spread a disease over the GTAs, many times, to find the farms and routes at risk."),
    Settings,
    simulate,
)
