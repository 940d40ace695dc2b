"""The command `study`: the analysis of Pena's dissertation, in one job."""

from __future__ import annotations

from ..clean_network import Network
from ..decisions.study.outcome import Dates, Study, month_windows, study_network
from ..decisions.study.settings import StudySettings
from ..intake.cleaning.window import cut_window
from ..intake.load import read_records
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command


def study(
    settings: StudySettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
) -> Study:
    """Run each model between the settings' dates, and then in every month of the GTAs."""
    check_folder(out, "correlations models months measures highlights cleaning")
    progress = progress or Progress()
    records = read_records(settings, inputs, progress.part(0, 0.1))
    network = cut_window(records, settings, progress.part(0.1, 0.12))

    def cut(month: Dates, part: Progress) -> Network:
        return cut_window(records, settings.replace(start=month[0], end=month[1]), part)

    months = [] if settings.skip_months else month_windows(records.permits.date)
    studied = study_network(network, settings, months, cut, progress.part(0.12, 1))
    write_outcome(studied, out)
    return studied


COMMAND = Command(
    "study",
    tr_later("Compare the models and the measures"),
    tr_later("The models side by side, month by month, and which measure follows the risk best."),
    StudySettings,
    study,
)
