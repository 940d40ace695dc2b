"""The command `respond`: what to do about an outbreak under way."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from ..decisions.compare.scenarios import Scenario
from ..decisions.respond.forecast.estimate import with_forecast
from ..decisions.respond.outcome import Situation
from ..decisions.respond.settings import RespondSettings
from ..decisions.respond.survey import survey
from ..intake.cleaning.records import Records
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

BY_RULE = 0.05  # of the work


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
    situation = respond_to(records, settings, progress.part(READING, 1), scenarios, on_areas)
    if out is not None:
        _write(situation, out)
    return situation


def respond_to(
    records: Records,
    settings: RespondSettings,
    progress: Progress,
    scenarios: Sequence[Scenario] = (),
    on_areas: Callable[[Situation], object] | None = None,
) -> Situation:
    """The same, from data that is already read."""
    if not settings.horizon:
        return survey(records, settings, progress)
    situation = survey(records, settings, progress.part(0, BY_RULE))
    if on_areas:
        on_areas(situation)
    return with_forecast(situation, records, scenarios, progress.part(BY_RULE, 1))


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
