"""From the question's settings to those of a simulation, and of each response."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from typing import Any

from ....clean_network import Network
from ....control.measure import DETECTORS
from ....control.settings import ControlSettings
from ....language import tr
from ....simulation.requirements import check_data, lacking_in, without_idle
from ....simulation.settings import Settings
from ....text import unused_name
from ...compare.scenarios import Scenario
from ..findings import Findings
from ..responses import usual_responses
from ..settings import AREAS, RespondSettings

LONGEST_DELAY = 100_000  # days: detection is on, for the foci's sake, and finds nobody itself
_BEFOREHAND = ("vaccinated", "vaccinated_file", "vaccinated_top", "vaccinated_by")
OF_A_RESPONSE = (
    *(name for name in ControlSettings.describe() if name not in _BEFOREHAND),
    "cost",
)
"""What a response may change. The disease, and the past, are the same under all."""


def first_day(settings: RespondSettings, findings: Findings) -> datetime.date:
    """The start: as given, or early enough for the first focus to have had an unseen source."""
    foci, incubation = findings.foci, datetime.timedelta(settings.incubation_days[1])
    if settings.start:
        return min([settings.start, *foci["infected_to"].dropna()])
    delays = (settings.first_detect_days, settings.detect_days)
    delay = next((days for days in delays if days is not None), 0)
    unseen = max(datetime.timedelta(min(delay, 60)), incubation)
    earliest = [since or date - unseen for date, since in zip(foci["date"], foci["infected_from"])]
    return min(earliest) - incubation


def as_simulation(values: Mapping[str, Any], network: Network) -> Settings:
    """The settings, less those of a response that could not act here."""
    described = Settings.describe()
    values = {name: values.get(name, it.default) for name, it in described.items()}
    for radius in AREAS.values():
        values[radius] = (values[radius] or None) if "places" not in lacking_in(network) else None
    if not any(described[name].is_on(values[name]) for name in DETECTORS):
        values["detect_days"] = LONGEST_DELAY
    return Settings(**without_idle(described, values, OF_A_RESPONSE))


def as_it_stands(settings: RespondSettings, findings: Findings, network: Network) -> Settings:
    """The simulation under the response that is in force."""
    values, foci = dict(vars(settings)), findings.foci
    if settings.first_detect_days is not None:
        # However long the first focus went unseen, nobody was looking until then.
        ages = [(foci["date"].iloc[0] - date).days for date in foci["infected_to"].dropna()]
        values["first_detect_days"] = max([settings.first_detect_days, *ages])
    if not (len(network.movements) or network.observed or settings.zone_detection):
        values.update(dict.fromkeys(AREAS.values()))  # with no GTA to stop, they change nothing
    return as_simulation(values, network)


def responses_of(
    settings: RespondSettings, scenarios: Sequence[Scenario], network: Network
) -> dict[str, Settings]:
    """The responses to compare, by name. A single one is set against that in force."""
    chosen = usual_responses(settings) if settings.usual_responses else []
    if "places" in lacking_in(network):
        chosen = chosen[:1]
    chosen += [*map(Scenario.read, settings.scenario), *scenarios]
    if len(chosen) == 1:
        chosen.insert(0, Scenario(tr("As it stands"), {}))
    responses: dict[str, Settings] = {}
    for scenario in chosen:
        own = {name: it for name, it in scenario.parsed().items() if name in OF_A_RESPONSE}
        with scenario.blamed():
            settings.replace(**own)  # it refuses what could not act
            response = as_simulation({**vars(settings), **own}, network)
            check_data(response, str(settings.model), network)
        responses[unused_name(scenario.name, responses)] = response
    return responses
