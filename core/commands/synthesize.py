"""The command `synthesize`."""

from __future__ import annotations

from ..errors import InputError
from ..intake.cleaning.window import EmptyWindowError
from ..intake.load import load_network
from ..intake.table import Inputs
from ..language import tr, tr_later
from ..options import named
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from ..trade.synthetic.settings import SynthesisSettings
from ..trade.synthetic.synthesis import Synthesis, synthesize_network
from .command import Command

READING = 0.7  # of the progress bar


def synthesize(
    settings: SynthesisSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Synthesis:
    """Draw synthetic GTAs from observed ones, and write them into `out`, if given."""
    check_folder(out, "movements cleaning")
    progress = progress or Progress()
    reading = progress.part(0, READING)
    try:
        network = load_network(settings.observed(), inputs, reading, to_last_date=True)
    except EmptyWindowError as error:
        hint = tr("The dates to imitate are the settings {first} and {last}.")
        hint = hint.format(first=named("observed_start"), last=named("observed_end"))
        raise InputError(f"{error} {hint}") from error
    synthesis = synthesize_network(network, settings, progress.part(READING, 1))
    write_outcome(synthesis, out)
    return synthesis


COMMAND = Command(
    "synthesize",
    tr_later("Make synthetic GTAs"),
    tr_later("Draw GTAs for dates that have none yet, with the rates and partners observed."),
    SynthesisSettings,
    synthesize,
)
