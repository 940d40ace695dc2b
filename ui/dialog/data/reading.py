"""What the first page learns of the chosen tables, as far as they can be read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Union

from ....core.clean_network import Mend, Network, Quality
from ....core.errors import InputError
from ....core.intake.cleaning.records import Records
from ....core.intake.cleaning.window import cut_window
from ....core.intake.columns.sheet import Sheet
from ....core.intake.guessing.sheets import proposed_sheets
from ....core.intake.ledger import ChoiceError
from ....core.intake.load import read_records
from ....core.intake.settings import DataSettings
from ....core.intake.survey import Survey, survey
from ....core.intake.table import Inputs
from ....core.language import tr
from ....core.progress import Progress
from ....core.text import day_first, number
from .table_choice import TablesOnce

Data = Union[Network, Records]
"""Either tells what the tables can support. There is no network for dates without GTAs."""

_OF_THE_WINDOW = ("end", "extend", "herd_date", "unknown_herd", "unknown_farms", "shortfall")


@dataclass
class Reading:
    """Each stage needs the one before it. `problem` says why the next one is missing."""

    settings: DataSettings | None = None
    inputs: Inputs = field(default_factory=lambda: Inputs(()))
    sheets: Sequence[Sheet] = ()  # with the columns that could be told
    survey: Survey | None = None
    records: Records | None = None
    network: Network | None = None
    quality: Quality = field(default_factory=Quality)  # of the network, or else of the records
    problem: str = ""
    mends: Sequence[Mend] = ()  # of the problem

    @property
    def data(self) -> Data | None:
        """The last stage that was reached."""
        return self.network or self.records

    @property
    def awaits_species(self) -> bool:
        """Whether the user has yet to choose among several species."""
        several = self.survey is not None and len(self.survey.species) > 1
        return several and self.settings is not None and not self.settings.species

    def line(self) -> str:
        """The farms, GTAs, dates and problems."""
        if self.records is None:
            return ""
        read = tr("Farms: {farms}. No GTAs: only local spread can be simulated.")
        dates = {}
        if len(self.records):
            read = tr("Farms: {farms}. GTAs: {gtas}, from {first} to {last}.")
            first, last = self.records.first_date, self.records.last_date
            dates = {"first": day_first(first), "last": day_first(last)}
        read = read.format(
            farms=number(len(self.records.farms)), gtas=number(len(self.records)), **dates
        )
        if self.problem:
            return read
        quality, parts = self.quality, [read]
        if len(quality.cleaning):
            touched = number(len(quality.cleaning))
            parts.append(tr("Rows dropped or corrected: {count}.").format(count=touched))
        if quality.warnings:
            parts.append(tr("Warnings: {count}.").format(count=len(quality.warnings)))
        return " ".join(parts if len(parts) > 1 else [read, tr("No problems.")])

    def findings(self) -> list[str]:
        """The warnings, and how many rows each rule of cleaning touched."""
        quality = self.quality
        counted = quality.summary[len(quality.summary) - len(quality.counts) :]
        return [*quality.warnings, *counted]


def read_inputs(movements: TablesOnce, farms: TablesOnce, progress: Progress) -> Inputs:
    """The chosen tables."""
    register = farms.read(progress.part(0, 0.2))
    return Inputs(movements.read(progress.part(0.2, 1)), register[0] if register else None)


def read(
    movements: TablesOnce,
    farms: TablesOnce,
    settings: DataSettings,
    earlier: Reading,
    progress: Progress,
) -> Reading:
    """Read and clean, taking from the earlier reading what other dates leave unchanged."""
    reading = Reading(settings)
    try:
        reading.inputs = inputs = read_inputs(movements, farms, progress.part(0, 0.7))
        if not inputs.movements and inputs.farms is None:
            return reading
        if _parsed_alike(reading, earlier):
            reading.sheets, reading.survey = earlier.sheets, earlier.survey
            reading.records = earlier.records
        reading.sheets = reading.sheets or proposed_sheets(inputs, settings.column)
        reading.survey = reading.survey or survey(settings, inputs)
        if reading.records is None:
            reading.records = read_records(settings, inputs, progress.part(0.75, 0.9))
        if inputs.movements or settings.start:
            cutting, needs_gtas = progress.part(0.9, 1), bool(inputs.movements)
            reading.network = cut_window(reading.records, settings, cutting, needs_gtas=needs_gtas)
    except InputError as error:
        reading.problem = str(error)
        reading.mends = error.mends if isinstance(error, ChoiceError) else ()
    if reading.records is not None:
        network = reading.network
        reading.quality = network.quality if network else reading.records.ledger.close(())
    return reading


def _parsed_alike(one: Reading, other: Reading) -> bool:
    if one.settings is None or other.settings is None or one.inputs != other.inputs:
        return False
    blank = dict.fromkeys(_OF_THE_WINDOW)
    if other.records is None or not other.records.day_numbers:
        blank["start"] = None
    return one.settings.replace(**blank) == other.settings.replace(**blank)
