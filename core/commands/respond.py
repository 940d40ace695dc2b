"""The command `respond`: what to do about an outbreak under way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from ..decisions.compare.scenarios import Scenario
from ..decisions.respond.outcome import Situation
from ..decisions.respond.settings import RespondSettings
from ..decisions.respond.survey import survey
from ..intake.load import read_records
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, input_files, write_outcome
from ..output.folder import Folder, staged
from ..progress import Progress
from ..readable.account import account_of
from ..readable.kml import KML, write_kml
from ..readable.workbook import WORKBOOK, write_account
from .command import Command
from .simulate import READING


def respond(
    settings: RespondSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
    scenarios: Sequence[Scenario] = (),
    on_areas: Callable[[Situation], object] | None = None,
) -> Situation:
    """The areas, contacts and visits for the findings, and the forecast.

    `scenarios` are responses to compare, after those that the settings name. `on_areas` receives
    the situation by rule as soon as it is known, before the forecast begins.
    """
    settings.require_findings()
    check_folder(out, "visits areas contacts gtas foci census unplaced cleaning", WORKBOOK, KML)
    check_folder(out, "farms forecast fit sources comparison" if settings.horizon else "")
    progress = progress or Progress()
    records = read_records(settings, inputs, progress.part(0, READING))
    situation = survey(records, settings, progress.part(READING, 1))
    if on_areas and settings.horizon:
        on_areas(situation)
    if out is not None:
        _write(situation, out)
    return situation


def _write(situation: Situation, out: Folder) -> None:
    """Beside its tables, what a team takes to the field."""
    account = account_of(situation)
    with staged(out, input_files(situation)) as folder:
        write_outcome(situation, folder)
        write_account(account, folder / WORKBOOK)
        write_kml(account, folder / KML)


COMMAND = Command(
    "respond",
    tr_later("Respond to an outbreak"),
    tr_later("From the foci so far: the areas, the contacts, the farms to visit, and a forecast."),
    RespondSettings,
    respond,
)
