"""The list of the control measures, which makes their settings those of every job."""

from __future__ import annotations

from dataclasses import dataclass

from .culling import Culling
from .detection import Detection
from .measure import Counter, Measure
from .restrictions import Restrictions
from .standstill import Standstill
from .tracing import Tracing
from .vaccination import Vaccination
from .zones import Zones


@dataclass(frozen=True, init=False)
class ControlSettings(Vaccination, Culling, Tracing, Standstill, Zones, Restrictions, Detection):
    """The settings of detection and response, all off by default.

    Its bases are the measures. The last comes first, in the dialog and at each moment of the day.
    """

    @property
    def controls(self) -> bool:
        """Whether any control measure is on."""
        return self.detects or self.vaccinates_beforehand


CONTROL_MEASURES: tuple[type[Measure], ...] = ControlSettings.__bases__[::-1]

# `outcomes.csv` was released with its lines in this order. Any other counter follows them.
_RELEASED = (
    "farms_detected farms_culled farms_vaccinated animals_culled animals_vaccinated "
    "movements_blocked farm_days_restricted"
)
_DECLARED = {
    counter.name: counter
    for measure in CONTROL_MEASURES
    for counter in vars(measure).values()
    if isinstance(counter, Counter)
}
COUNTERS = {name: _DECLARED[name] for name in (*_RELEASED.split(), *_DECLARED)}

if _silent := [name for name, it in ControlSettings.describe().items() if it.needs is None]:
    raise TypeError(f"say what these settings need, even if it is nothing: {_silent}")
