"""The command `compare`: scenarios side by side."""

from __future__ import annotations

from collections.abc import Sequence

from ..clean_network import Network
from ..decisions.compare.comparison import Comparison, compare_arms
from ..decisions.compare.pairing import Arm, complete, scenarios_of
from ..decisions.compare.scenarios import CompareSettings, Scenario
from ..intake.load import load_network
from ..intake.settings import DataSettings
from ..intake.table import Inputs
from ..language import tr_later
from ..output.files import check_folder, write_outcome
from ..output.folder import Folder
from ..progress import Progress
from .command import Command
from .simulate import READING


def compare(
    settings: CompareSettings,
    *,
    out: Folder | None = None,
    progress: Progress | None = None,
    inputs: Inputs | None = None,
    scenarios: Sequence[Scenario] = (),
) -> Comparison:
    """Compare `scenarios`, and those that the settings name, with the first of them."""
    check_folder(out, "comparison scenarios curves sizes changes order cleaning")
    progress = progress or Progress()
    named = scenarios_of(settings, scenarios)
    networks: dict[DataSettings, Network] = {}
    arms = []
    for scenario, own in zip(named, complete(settings, named)):
        data = own.as_type(DataSettings)
        if data not in networks:
            reading = progress.part(READING if networks else 0, READING)
            with scenario.blamed():
                networks[data] = load_network(data, inputs, reading)
        arms.append(Arm(scenario, own, networks[data]))
    comparison = compare_arms(arms, settings, progress.part(READING, 1), bool(scenarios))
    write_outcome(comparison, out)
    return comparison


COMMAND = Command(
    "compare",
    tr_later("Compare scenarios"),
    tr_later("Start the same outbreaks under several scenarios, and measure what each changes."),
    CompareSettings,
    compare,
    positional="scenario",
)
