"""The charts, report and workbook that the command line and Processing write beside the tables."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Callable

from ..core.errors import InputError
from ..core.language import tr, tr_later
from ..core.options import Options, setting
from ..core.outcome import NetworkOutcome, Outcome
from ..core.output.files import input_files
from ..core.output.folder import Folder, refuse_held, spare_inputs, stage_of, staged
from ..core.output.job_files import earlier_results
from ..core.progress import Progress
from ..core.readable.workbook import WORKBOOK, write_workbook
from ..core.trade.boundaries import misplaced_farms
from ..core.trade.municipalities import Municipalities

REPORT = "report.html"
PRESENTATION = tr_later("Charts and report")


@dataclass(frozen=True, init=False)
class ExtraFiles(Options):
    """What to write beside the tables. None of it changes a result."""

    charts: str | None = setting(
        "choice",
        tr_later("Write the charts as"),
        tr_later("Also write each chart and map as a file of this kind."),
        choices=("png", "svg", "pdf"),
        group=PRESENTATION,
    )
    report: bool = setting(
        "flag",
        tr_later("Write the report"),
        tr_later("Also write report.html, one file with the settings, charts, maps and tables."),
        group=PRESENTATION,
    )
    workbook: bool = setting(
        "flag",
        tr_later("Write the Excel workbook"),
        tr_later("Also write results.xlsx, with the summary and every table, and farms by name."),
        group=PRESENTATION,
    )
    municipalities: str | None = setting(
        "file",
        tr_later("Municipalities"),
        tr_later("A layer of boundaries, for the maps by municipality."),
        group=PRESENTATION,
    )
    municipality_code: str | None = setting(
        "text",
        tr_later("Municipality code"),
        tr_later("The field of that layer with the IBGE code. Blank guesses it."),
        group=PRESENTATION,
    )

    @property
    def draws(self) -> bool:
        """Whether anything is to be drawn."""
        return bool(self.charts or self.report)

    @property
    def wanted(self) -> bool:
        """Whether anything is to be written beside the tables."""
        return self.draws or self.workbook

    def replaced_in(self, folder: Path) -> list[str]:
        """The names of the files there that these would replace."""
        charts = [name for name in earlier_results(folder) if name.endswith(f".{self.charts}")]
        return [*charts, *[REPORT] * self.report, *[WORKBOOK] * self.workbook]

    def validate(self) -> None:
        super().validate()
        if self.draws and find_spec("matplotlib") is None:
            message = tr("Charts and the report need the Python package matplotlib. Install it.")
            raise InputError(message)


@contextmanager
def delivered(
    run: Callable[..., Outcome],
    out: Folder,
    extras: ExtraFiles,
    municipalities: Municipalities | None,
    progress: Progress,
    warnings: Sequence[str] = (),
) -> Iterator[Outcome]:
    """Call `run(out=, progress=)`, and draw. As the block ends, `out` gets all or nothing.

    `warnings` are added to the outcome's, and so are in the report and the workbook.
    """
    with staged(out) as folder:
        refuse_held(folder, extras.replaced_in(stage_of(folder).destination))
        running = progress.part(0, 0.8 if extras.wanted else 1, rest_is_quick=True)
        outcome = run(out=folder, progress=running)
        outcome.add_warnings(warnings)
        if municipalities is not None and isinstance(outcome, NetworkOutcome):
            outcome.add_warnings(misplaced_farms(outcome.network.farms, municipalities))
        # `respond` writes its own, which lacks the municipalities' names and these warnings.
        if extras.workbook or ((municipalities or warnings) and (folder / WORKBOOK).exists()):
            write_workbook(outcome, folder / WORKBOOK, municipalities, progress.part(0.8, 0.9))
        if extras.draws:
            _draw(outcome, folder, extras, municipalities, progress.part(0.9, 1))
        spare_inputs(out, os.listdir(folder), input_files(outcome))
        yield outcome
        progress.check()


def _draw(
    outcome: Outcome,
    folder: Path,
    extras: ExtraFiles,
    municipalities: Municipalities | None,
    progress: Progress,
) -> None:
    from .charts.catalogue import save_charts
    from .report import write_report

    if extras.charts:
        save_charts(outcome, folder, extras.charts, municipalities)
    if extras.report:
        write_report([outcome], folder / REPORT, municipalities, progress.part(0.5, 1))
