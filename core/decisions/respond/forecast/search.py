"""The chance that an infection would have been found by now, had it happened."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....arrays import Integers, Numbers, distinct
from .courses import CAUGHT, Courses
from .outbreak import NOT_EVER, Outbreak


class Search:
    """The rules of detection and the clear visits, as a daily chance of finding each farm.

    Farms of the same kind, with the same visits and areas, form a `group`.
    """

    def __init__(self, outbreak: Outbreak, courses: Courses) -> None:
        self._outbreak, self._courses = outbreak, courses
        settings, days = outbreak.plan.settings, np.arange(outbreak.today + 1)
        farms, chance = _visits(outbreak)
        calendars, calendar = np.unique(chance, axis=0, return_inverse=True)
        own = np.zeros(outbreak.plan.farms, np.int64)
        own[farms] = calendar.ravel() + 1
        gone = np.where(outbreak.markets, -1, outbreak.culled_on).clip(None, len(days))
        gone[outbreak.foci] = len(days)
        key = (own * (len(days) + 2) + gone + 1) * courses.lasts.shape[2] + courses.kind
        _, first, self.group = np.unique(key, return_index=True, return_inverse=True)
        self.kind = courses.kind[first]
        self._missed = 1 - np.vstack([np.zeros(len(days)), calendars])[own[first]]
        self._standing = days <= gone[first, None]

        delay = NOT_EVER if settings.detect_days is None else settings.detect_days
        self._delay, self._looking = np.full(len(days), delay), np.ones(len(days), bool)
        if settings.first_detect_days is not None:
            self._looking = days > outbreak.confirmed[0]
            self._delay[~self._looking] = settings.first_detect_days

    def unseen(self, day: int, groups: Integers | slice) -> Numbers:
        """By level, group and evenings from 0: the chance that an infection of this day is not
        found on any of those evenings, if it shows on all of them. The last is tonight."""
        days = np.arange(day, self._outbreak.today + 1)
        ages, known = days - day, days.clip(0)
        noticed = self._courses.noticed[:, self.kind[groups]].take(ages, axis=2, mode="clip")
        missed = (1 - noticed * self._looking[known]) * self._missed[groups][:, known]
        missed *= ages < self._delay[known]
        missed = np.where(self._standing[groups][:, known] & (days >= 0), missed, 1)
        return np.concatenate([np.ones_like(missed[..., :1]), missed.cumprod(axis=2)], axis=2)

    def never_found(self, day: int, groups: Integers | slice) -> Numbers:
        """By level, group and length: the chance that such an infection is still unknown."""
        return self.unseen(day, groups).take(self._courses.findable, axis=2, mode="clip")

    @cached_property
    def found(self) -> Numbers:
        """By level, group and day: the chance that an infection would be known by now."""
        lasts, days = self._courses.lasts[CAUGHT][:, self.kind], range(self._outbreak.today + 1)
        found = [(lasts * (1 - self.never_found(day, slice(None)))).sum(axis=2) for day in days]
        return np.stack(found, axis=2).clip(0, 1)  # the lengths' chances are rounded


def _visits(outbreak: Outbreak) -> tuple[Integers, Numbers]:
    """The farms that anybody has looked at, and by day the chance that this would find one."""
    settings, days = outbreak.plan.settings, outbreak.today + 1
    traced, traced_on = outbreak.traced
    visited = np.append(outbreak.clear_farm, traced)
    focus = watched = np.zeros(0, np.intp)
    if settings.zone_detection:
        reach = max(settings.perifocal_km or 0, settings.surveillance_km or 0)
        focus, watched, _ = outbreak.places.within(reach).around(outbreak.foci)
    farms = distinct(np.append(visited, watched))
    zones = np.zeros((len(farms), days + 1), np.int32)
    for after, change in ((1, 1), (settings.zone_days + 1, -1)):
        day = np.minimum(outbreak.confirmed[focus] + after, days)
        np.add.at(zones, (farms.searchsorted(watched), day), change)
    missed = np.where(zones.cumsum(axis=1)[:, :-1] > 0, 1 - (settings.zone_detection or 0.0), 1.0)
    # A clear visit on the day on which tracing makes one is that same visit.
    missed[farms.searchsorted(visited), np.append(outbreak.clear_day, traced_on)] *= (
        1 - outbreak.sensitivity
    )
    return farms, 1 - missed
