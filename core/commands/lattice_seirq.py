"""`lattice seirq`: SEIR with isolation on a lattice."""

from __future__ import annotations

from ..language import tr_later
from ..lattice.results import SeirqResult
from ..lattice.runs import with_sweep
from ..lattice.seirq import mean_curves
from ..lattice.settings import SeirqSettings
from ..lattice.twin import twin_curves
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command


def lattice_seirq(
    settings: SeirqSettings, *, out: Folder | None = None, progress: Progress | None = None
) -> SeirqResult:
    """The mean count in each state at each step, beside that of the deterministic twin."""
    check_folder(out, "curves twin sweep sweep_curves sweep_twin")
    settings, progress = settings.seeded(), progress or Progress()
    twin, sweep_twin = with_sweep(twin_curves, settings, progress.part(0, 0))
    curves, sweep_curves = with_sweep(mean_curves, settings, progress)
    result = SeirqResult(settings, curves, twin, sweep_curves, sweep_twin)
    write_outcome(result, out)
    return result


COMMAND = Command(
    "lattice_seirq",
    tr_later("SEIR with isolation on a lattice"),
    tr_later("How far isolating latent and infectious individuals flattens an epidemic."),
    SeirqSettings,
    lattice_seirq,
)
