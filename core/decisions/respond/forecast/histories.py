"""Every way in which a focus or a suspect could have been infected, and what each would imply.

Foci and suspects are *members*, the foci first. A *history* is a member's day of infection and
its start, or, for a suspect, never. Days run to today, and one more stands for never.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....arrays import Integers, Numbers, distinct
from ....engine.steps.farm_movement import MoveInfection
from ....engine.steps.local_spread import USUAL_HERD
from ....progress import Progress
from .courses import CAUGHT, INTRODUCED, STARTS, Courses
from .outbreak import Outbreak
from .search import Search
from .suspects import Links, links_of, suspects_of

OFF_THE_RULES = 1e-3  # the chance that a farm is found, or missed, where the rules say otherwise
LONGEST_UNDATED = 21  # days from infection to a confirmation that is off the rules
NEGLIGIBLE = 1e-5  # of the weight of a focus's likeliest history
CERTAIN = 1 - 1e-9


class Sales(NamedTuple):
    """A member's links to other members."""

    buyer: Integers
    day: Integers
    rate: Numbers  # of infection: by level, the seller's history and link


class Histories:
    """The histories, in the order of their members; `of[member]` is a slice of them.

    By level and history, `evidence` is the log of the chance of the member's own findings, and
    `sold` the known infections to expect among its other buyers. `spread` has, by day too, its
    strength in local spread. `kernel[alpha, member, member]` is the rest of that chance but phi,
    and `exposed[alpha, level, member, day]` the same summed over all other farms, each times the
    chance that its infection would be known by now.
    """

    def __init__(
        self,
        outbreak: Outbreak,
        courses: Courses,
        search: Search,
        levels: Numbers,
        alphas: Numbers,
        progress: Progress,
    ) -> None:
        self._outbreak, self._courses, self._search = outbreak, courses, search
        self.never = outbreak.today + 1
        links = links_of(outbreak)
        suspects, last = suspects_of(outbreak, links)
        self.farms = np.append(outbreak.foci, suspects)
        self._first = np.append(outbreak.earliest, np.full(len(suspects), -1))
        self._last = np.append(outbreak.latest, np.minimum(last, outbreak.culled_on[suspects]))
        self._sellers = np.isin(self.farms, links.origin[outbreak.focus_of[links.destination] >= 0])
        carry = self._list(len(levels), progress.part(0, 0.6))
        self.member_of = np.full(outbreak.plan.farms, -1)
        self.member_of[self.farms] = np.arange(len(self.farms))
        found = search.found
        self._follow_links(links, carry, levels, found)
        self._follow_kernel(alphas, found, progress.part(0.6, 1))

    def _list(self, levels: int, progress: Progress) -> Numbers:
        """List the histories that have any weight. It returns what each carries on GTAs by day."""
        outbreak = self._outbreak
        found: list[tuple[Integers, ...]] = []
        for today in range(-1, self.never):
            progress.advance((today + 1) / (self.never + 1))
            found += self._on(today)
        suspects = distinct(np.concatenate([it[0] for it in found]))[len(outbreak.foci) :]
        nothing = np.zeros((levels, len(suspects), self.never + 1), np.float32)
        never = suspects, suspects * 0 + self.never, suspects * 0 + CAUGHT
        found.append((*never, np.ones(nothing.shape[:2]), nothing, nothing))
        member, day, start, weight, spread, carry = (
            np.concatenate(it, axis=min(it[0].ndim - 1, 1)) for it in zip(*found)
        )
        best = np.zeros(len(self.farms))
        np.maximum.at(best, member, weight.max(axis=0))
        kept = (weight.max(axis=0) >= NEGLIGIBLE * best[member]).nonzero()[0]
        kept = kept[member[kept].argsort(kind="stable")]
        members, self.member = np.unique(member[kept], return_inverse=True)
        self.farms, self.day, self.start = self.farms[members], day[kept], start[kept]
        ends = self.member.searchsorted(np.arange(len(members) + 1)).tolist()
        self.of = list(map(slice, ends, ends[1:]))
        self.evidence = np.log(np.maximum(weight[:, kept], 1e-300))
        days, farms = np.arange(self.never + 1), self.farms[self.member]
        standing = days <= outbreak.culled_on[farms, None]
        self.spread = spread[:, kept] * standing
        if local := outbreak.plan.local:
            size = (outbreak.herds.sum(axis=1)[farms] / USUAL_HERD) ** local.kernel.source_size
            found_on = np.append(outbreak.confirmed, self.never)[outbreak.focus_of[farms]]
            quarantine = np.where(days > found_on[:, None], local.kernel.quarantine, 1)
            self.spread *= (size[:, None] * quarantine).astype(np.float32)
        return carry[:, kept] * standing

    def _on(self, day: int) -> Iterator[tuple[Numbers, ...]]:
        """Those of one day: members, days, starts, weights, and what they spread and carry."""
        outbreak, courses = self._outbreak, self._courses
        members = ((self._first <= day) & (day <= self._last)).nonzero()[0]
        if not len(members):
            return
        farms, by_length = self.farms[members], self._by_length(day, members)
        focus = outbreak.focus_of[farms]
        dated = (focus >= 0) & outbreak.dated[focus]
        introduced = np.where(
            focus >= 0, day < outbreak.confirmed[focus], np.isin(farms, outbreak.plan.pool)
        )
        possible = {CAUGHT: np.full(len(farms), day >= 0), INTRODUCED: introduced & ~dated}
        ages = np.arange(max(day, 0), self.never) - day
        for start in STARTS:
            for kind in distinct(courses.kind[farms]).tolist():
                weight = (by_length @ courses.lasts[start, :, kind, :, None])[..., 0]
                some = possible[start] & (courses.kind[farms] == kind) & weight.any(axis=0)
                own, weight = by_length[:, some], weight[:, some]
                by_day = np.zeros((2, *weight.shape, self.never + 1), np.float32)
                for filled, table in zip(by_day, (courses.spreads, courses.carries)):
                    by_age = own @ table[start, :, kind] / np.maximum(weight, 1e-300)[..., None]
                    filled[..., max(day, 0) : -1] = by_age.take(ages, axis=2, mode="clip")
                count = some.sum()
                yield members[some], np.full(count, day), np.full(count, start), weight, *by_day

    def _by_length(self, day: int, members: Integers) -> Numbers:
        """By level, member and length of an infection of this day: the chance of its findings."""
        outbreak, findable, farms = self._outbreak, self._courses.findable, self.farms[members]
        unseen = self._search.unseen(day, self._search.group[farms])
        focus = outbreak.focus_of[farms]
        end = np.where(focus >= 0, outbreak.confirmed[focus], self.never)
        visit, member = (outbreak.clear_farm[:, None] == farms).nonzero()
        since = (outbreak.clear_day[visit] >= day) & (outbreak.clear_day[visit] < end[member])
        passed = (1 - outbreak.sensitivity) ** np.bincount(member[since], minlength=len(farms))
        hidden = unseen.take(findable, axis=2, mode="clip")
        hidden = np.maximum(hidden, (OFF_THE_RULES * passed * self._sellers[members])[:, None])

        age, each = np.minimum(end, outbreak.today) - day, np.arange(len(farms))
        usual = outbreak.bounded[focus] | (age <= LONGEST_UNDATED)
        otherwise = OFF_THE_RULES * np.maximum(passed, NEGLIGIBLE) * usual
        chance = unseen[:, each, age] - unseen[:, each, age + 1] + otherwise
        shows = np.where(findable > age[:, None], 1, NEGLIGIBLE**2)
        return np.where((focus >= 0)[:, None], chance[..., None] * shows, hidden)

    def _follow_links(self, links: Links, carry: Numbers, levels: Numbers, found: Numbers) -> None:
        self.sold = np.zeros_like(self.evidence)
        self.sales: dict[int, Sales] = {}
        links = Links(*(it[self.member_of[links.origin] >= 0] for it in links))
        for seller in distinct(self.member_of[links.origin]).tolist():
            own = Links(*(it[links.origin == self.farms[seller]] for it in links))
            chance = self._chance(own, carry[:, self.of[seller]][..., own.left], levels)
            buyer = self.member_of[own.destination]
            known = found[:, self._search.group[own.destination], own.arrived] * (buyer < 0)
            self.sold[:, self.of[seller]] = -np.log1p(-chance * known[:, None]).sum(axis=2)
            if (among := buyer >= 0).any():
                rate = -np.log1p(-chance[..., among])
                self.sales[seller] = Sales(buyer[among], own.arrived[among], rate)

    def _chance(self, links: Links, carried: Numbers, levels: Numbers) -> Numbers:
        """By level, history and link, the chance that it infects."""
        movement, carried = self._outbreak.plan.movement, carried.astype(float).clip(0, 1)
        if isinstance(movement, MoveInfection):
            chance = carried * movement.chance_of(links.gta, levels[:, None])[:, None]
            return CERTAIN * chance * self._susceptible(links.destination)
        if movement.arrive_infected is not None:
            carried *= movement.arrive_infected[self._outbreak.gtas.purpose[links.gta]]
        return CERTAIN * (1 - (1 - carried) ** links.head.clip(1)) * links.head.clip(None, 1)

    def _susceptible(self, farms: Integers | slice) -> Numbers:
        plan = self._outbreak.plan
        return np.where(plan.response.beforehand[farms], 1 - plan.settings.vaccine_efficacy, 1.0)

    def _follow_kernel(self, alphas: Numbers, found: Numbers, progress: Progress) -> None:
        outbreak, group, count = self._outbreak, self._search.group, len(self.farms)
        plan, groups = outbreak.plan, found.shape[1]
        herd, receives = outbreak.herds.sum(axis=1), self._susceptible(slice(None))
        if plan.model.follows_animals:
            herd, receives = herd * receives, (herd > 0) * 1.0
        others = receives * (self.member_of < 0)
        self.all_exposed = np.bincount(group, others, groups) @ found  # by level and day
        self.kernel = np.zeros((len(alphas), count, count), np.float32)
        by_group = np.zeros((len(alphas), count * groups), np.float32)
        if plan.local:
            receives = receives * (herd / USUAL_HERD) ** plan.local.kernel.receiver_size
            reach = outbreak.places.within(plan.local.kernel.km)
            for source, near, km in reach.around_in_parts(self.farms):
                member, cell = self.member_of[near], source * groups + group[near]
                among = ((member >= 0) & (member != source)).nonzero()[0]
                weight, km = receives[near].astype(np.float32), km.astype(np.float32)
                for at, alpha in enumerate(alphas.tolist()):
                    progress.advance(at / len(alphas))
                    chance = weight * np.exp(-alpha * km)
                    self.kernel[at, source[among], member[among]] = chance[among]
                    by_group[at] += np.bincount(cell, chance * (member < 0), count * groups)
        found = np.pad(found, ((0, 0), (0, 0), (0, 1))).astype(np.float32)
        self.exposed = by_group.reshape(len(alphas), 1, count, groups) @ found
