"""`lattice coupled`: lattices that swap sites until quarantine cuts them off."""

from __future__ import annotations

from functools import partial

from ..intake.table import Inputs
from ..language import tr_later
from ..lattice.coupled import contamination
from ..lattice.points import locate
from ..lattice.results import CoupledResult
from ..lattice.runs import with_sweep
from ..lattice.settings import CoupledSettings
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command


def lattice_coupled(
    settings: CoupledSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> CoupledResult:
    """Each lattice's probability of contamination. `inputs.farms` stands in for `points`."""
    check_folder(out, "lattices sweep")
    places = locate(settings, inputs)
    settings = settings.seeded().replace(lattices=len(places))
    lattices, sweep = with_sweep(partial(contamination, places), settings, progress or Progress())
    result = CoupledResult.of(settings, places, lattices, sweep)
    write_outcome(result, out)
    return result


COMMAND = Command(
    "lattice_coupled",
    tr_later("Coupled lattices with quarantine"),
    tr_later("How likely an infection is to reach other plantations or herds before quarantine."),
    CoupledSettings,
    lattice_coupled,
)
