"""The perifocal, surveillance and buffer areas around each detected farm."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ..arrays import Flags, Integers, distinct, group_starts
from ..engine.herds import NEVER, Herds
from ..engine.run_table import Column
from ..errors import InputError
from ..geography import TILE, Tiles
from ..language import tr, tr_later
from ..options import named
from .detection import findable
from .measure import DETECTORS, Measure, Moment, Service, Steps, days, km, newly_detected, share
from .restrictions import CLOSED, FOR_GOOD, RESTRICTED, Restricted

RESTRICTIONS = tr_later("Areas and standstill")
RADII = ("perifocal_km", "surveillance_km", "buffer_km")
WATCHED = Column(np.int16, NEVER, wide=True, name="watched")  # `zone_detection` reaches it


@dataclass(frozen=True, init=False)
class Zones(Measure):
    """Three rings, from the innermost."""

    perifocal_km: float | None = km(
        tr_later("Perifocal area"),
        tr_later("Nothing enters or leaves a farm this near a detected one."),
        RESTRICTIONS,
        needs=[DETECTORS],
        formerly="protection_km",
    )
    surveillance_km: float | None = km(
        tr_later("Surveillance area"),
        tr_later("Nothing enters, and only slaughter leaves, a farm this near a detected one."),
        RESTRICTIONS,
        needs=[DETECTORS],
    )
    buffer_km: float | None = km(
        tr_later("Protection area (buffer)"),
        tr_later("The outermost ring: restricted as the surveillance area is, but not visited."),
        RESTRICTIONS,
        needs=[DETECTORS],
    )
    zone_days: int = days(
        tr_later("Areas last"),
        tr_later("Counted from each detection."),
        RESTRICTIONS,
        30,
        needs=[RADII],
        minimum=1,
    )
    zone_detection: float | None = share(
        tr_later("Daily chance of detection in an area"),
        tr_later("Daily chance that an infected farm in the two inner areas is detected."),
        RESTRICTIONS,
        needs=[RADII[:2]],
    )

    @property
    def protection_km(self) -> float | None:
        """`perifocal_km`, under the name with which it was released."""
        return self.perifocal_km

    def check_radii(self) -> None:
        """Refuse a ring that is narrower than one inside it."""
        given = [name for name in RADII if getattr(self, name)]
        for inner, outer in zip(given, given[1:]):
            if getattr(self, outer) < getattr(self, inner):
                message = tr("The setting {name} must be at least {other}.")
                raise InputError(message.format(name=named(outer), other=named(inner)))

    def control_steps(self, service: Service) -> Steps:
        radii = [getattr(self, name) for name in RADII]
        reached = {CLOSED: radii[:1], RESTRICTED: radii}
        if self.zone_detection:
            reached[WATCHED] = radii[:2]
            yield Moment.DETECTION, DetectInZones(service.find_places().tiles, self.zone_detection)
        widest = {
            column: max(given)
            for column, rings in reached.items()
            if (given := [radius for radius in rings if radius is not None])
        }
        if widest:
            yield Moment.ORDERS, DeclareZones(service.find_places().tiles, widest, self.zone_days)


@dataclass(frozen=True)
class DeclareZones:
    """Each restriction is renewed on the farms within its radius of a detected one."""

    tiles: Tiles
    radii: dict[Column, float]
    days: int

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        radii, restricted = list(self.radii.values()), herds.table(Restricted)
        found = newly_detected(herds, f"zones of {radii} km for {self.days} days")
        for detected_on in distinct(herds.detected_on[found]).tolist():
            rows = found[herds.detected_on[found] == detected_on]
            rows = rows[herds.run[rows].argsort(kind="stable")]
            last_day = np.int16(min(detected_on + self.days, FOR_GOOD + NEVER))
            for position, tile, insides in self.tiles.around(herds.farm[rows], radii):
                entries = restricted.add(tile, herds.run[rows[position]])
                for column, inside in zip(self.radii, insides):
                    _renew(column.of(restricted).reshape(-1, TILE), entries, inside, last_day)
                herds.still_working()


def _renew(until: Integers, entries: Integers, inside: Flags, last_day: np.int16) -> None:
    """Extend the flagged farms of some tiles, which may repeat, to that day."""
    bits = np.packbits(inside).view(np.uint32)
    some = bits.nonzero()[0]
    if not len(some):
        return
    some = some[entries[some].argsort()]
    first = group_starts(entries[some])
    entries, bits = entries[some[first]], np.bitwise_or.reduceat(bits[some], first)
    renewed = np.unpackbits(bits.view(np.uint8)).astype(np.int16).reshape(-1, TILE)
    until[entries] = np.maximum(until[entries], renewed * (last_day - NEVER) + NEVER)


@dataclass(frozen=True)
class DetectInZones:
    """A daily chance for an infected farm inside the two inner areas."""

    tiles: Tiles
    chance: float

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        rows = findable(day, herds).nonzero()[0]
        rows = rows[rng.random(len(rows)) < self.chance]
        slot = self.tiles.slot[herds.farm[rows]]
        watched = herds.table(Restricted).until(WATCHED, slot, herds.run[rows]) >= day
        herds.detected_on[rows[watched]] = day
