"""Step 1 of the day in the animal models: the GTAs carry animals.

Susceptible animals need no moving: a herd's size follows the GTAs, the same in every run, and
they are whatever is left of it. Only the others are drawn and carried, from the touched farms.

Control breaks that sameness, since a blocked GTA leaves its animals behind in some runs only. A
touched herd then keeps its `surplus`: what it holds above, or below, the untouched one.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, NamedTuple, Optional

import numpy as np
from numpy.random import Generator

from ...arrays import Flags, Integers, Numbers, group_starts, sum_by
from ...clean_network import OUTSIDE
from ..attribution import Suspects
from ..herds import INFECTIOUS, LATENT, MOVEMENT, NEVER, VACCINATED, Herds
from ..run_table import ABSENT, Column
from ..sampling import at_most_held, deal, draw
from ..schedule import Schedule, Wave, in_farm_order
from .herd_spread import SpreadWithinHerds

Blocks = Optional[Callable[[Herds, Integers, Integers], Flags]]
"""Whether control stops each of some GTAs, each in its run. None where it stops nothing."""


class Departures(NamedTuple):
    """A wave's GTAs from touched farms, an entry for each in each run, in the order of herds."""

    herd: Integers
    gta: Integers
    run: Integers
    first: Integers  # where each herd's entries begin


@dataclass(frozen=True)
class MoveAnimals:
    """Each GTA takes animals at random from its origin's herd as it is at that moment."""

    schedule: Schedule
    arrive_infected: Numbers | None  # the chance, for each purpose
    blocks: Blocks
    in_transit: SpreadWithinHerds | None  # the rule of `transport binomial`

    def __call__(self, day: int, herds: Herds, rng: Generator) -> None:
        suspects = Suspects(herds, MOVEMENT)
        for wave in self.schedule.waves[day]:
            rows, position = herds.match(wave.origins)
            if len(rows):
                suspects.send(rows)
                departures = self._departures(herds, rows, wave.first + position)
                self._carry(day, wave, herds, departures, suspects, rng)
            if self.blocks or herds.untouched.immune_share is not None:
                self._other_arrivals(herds, wave, rng)
            follow_gtas(self.schedule, wave, herds)
        suspects.credit(day, rng)

    def _departures(self, herds: Herds, rows: Integers, gta: Integers) -> Departures:
        herd = self.schedule.herd(rows, gta)
        if herds.species > 1:
            order = herd.argsort(kind="stable")
            herd, rows, gta = herd[order], rows[order], gta[order]
        return Departures(herd, gta, herds.run[rows], group_starts(herd))

    def _carry(
        self,
        day: int,
        wave: Wave,
        herds: Herds,
        departures: Departures,
        suspects: Suspects,
        rng: Generator,
    ) -> None:
        """Move the lots. No farm both sends and receives in a wave, so all go at once.

        First what leaves each herd on all its GTAs is drawn by compartment, and dealt among them.
        `lots` has a line for each compartment and a column for each GTA. Then the lots that hold
        anything but susceptible animals arrive, and the cohorts follow them.
        """
        herd, gta, _, first = departures
        INFECTIOUS.of(herds)  # so that it is among the compartments
        kinds, senders = herds.compartments(), herd[first]
        sick = 1 + (LATENT in kinds)  # the first lines
        held = herds.head_of(senders)
        chance = self.in_transit.chance(herds, herd) if self.in_transit else None
        head, short = self._loaded(herds, departures, held)
        counts = np.stack([kind.of(herds)[senders] for kind in kinds])
        leaving = draw(counts, held, np.add.reduceat(head, first), rng)
        _change(herds, kinds, senders, -leaving)
        sent = deal(leaving, first, head, rng)
        lots = sent if chance is None and self.arrive_infected is None else sent.copy()
        if chance is not None:
            lots[sick - 1] = rng.binomial(head - lots.sum(axis=0) + lots[sick - 1], chance)
        if self.arrive_infected is not None:
            survives = self.arrive_infected[self.schedule.movements.purpose[gta]]
            lots[:sick] = rng.binomial(lots[:sick], survives)
        arriving, rows = self._receivers(herds, departures, lots, rng)
        arrived = lots.take(arriving, axis=1)
        carrying = arrived[:sick].any(axis=0)
        origins = self.schedule.movements.origin[gta[arriving[carrying]]]
        suspects.reach(rows[carrying], origins, wave.number)
        receivers = self.schedule.herd(rows, gta[arriving])
        _change(herds, kinds, *sum_by(receivers, arrived))
        if herds.cohorts:
            to = np.full(len(gta), ABSENT)
            to[arriving] = receivers
            for kind, left, came in zip(kinds, sent, lots):
                self._move_cohorts(day, herds, kind, (herd, to), (left, came), rng)
        if short is not None:
            self._go_without(herds, departures, short)

    def _loaded(
        self, herds: Herds, departures: Departures, held: Integers
    ) -> tuple[Integers, Integers | None]:
        """The animals that each GTA takes and, under control, those that it lacks."""
        herd, gta, run, first = departures
        asked = allowed = self.schedule.movements.quantity[gta]
        if self.blocks:
            allowed = np.where(self.blocks(herds, gta, run), 0, asked)
        elif "surplus" not in herds.cells and "culled_on" not in herds.cells:
            return asked, None
        head = at_most_held(allowed, first, held)
        herds.surplus[herd[first]] += np.add.reduceat(asked - head, first)
        return head, allowed - head

    def _receivers(
        self, herds: Herds, departures: Departures, lots: Integers, rng: Generator
    ) -> tuple[Integers, Integers]:
        """The lots that their destinations need to know of, and the rows that get them."""
        _, gta, run, _ = departures
        movements, differs = self.schedule.movements, lots.any(axis=0)
        if (share := herds.untouched.immune_share) is not None:
            # An untouched buyer would be credited with immune animals that this lot may lack.
            differs |= share[self.schedule.herd(movements.origin[gta], gta)] > 0
        destination = movements.destination[gta]
        arriving = ((destination != OUTSIDE) & differs).nonzero()[0]
        rows = herds.touch(destination[arriving], run[arriving], rng)
        if "culled_on" not in herds.cells:
            return arriving, rows
        standing = herds.culled_on[rows] == NEVER
        return arriving[standing], rows[standing]

    def _move_cohorts(
        self,
        day: int,
        herds: Herds,
        kind: Column,
        ends: tuple[Integers, Integers],
        lots: tuple[Integers, Integers],
        rng: Generator,
    ) -> None:
        """Have a compartment's cohorts follow the animals that left and those that came."""
        if (cohorts := herds.cohorts.get(kind.name)) is None:
            return
        (herd, to), (left, came) = ends, lots
        came = np.where(to == ABSENT, 0, came)
        if self.in_transit and kind is INFECTIOUS:  # they were infected on the way
            cohorts.add(to[came > 0], day, came[came > 0])
            came = np.zeros_like(came)
        # Each herd's animals that arrive nowhere make one more lot.
        first = group_starts(herd)
        herd = np.concatenate([herd, herd[first]])
        came = np.concatenate([came, np.add.reduceat(left - came, first)])
        to = np.concatenate([to, np.full(len(first), ABSENT)])
        some = (came > 0).nonzero()[0]
        if len(some):
            some = some[herd[some].argsort(kind="stable")]
            cohorts.move(herd[some], came[some], to[some], len(herds.cases), rng)

    def _go_without(self, herds: Herds, departures: Departures, short: Integers) -> None:
        """Touched farms do not get the animals that their sellers no longer had."""
        _, gta, run, _ = departures
        destination = self.schedule.movements.destination[gta]
        lacking = ((short > 0) & (destination != OUTSIDE)).nonzero()[0]
        if len(lacking):
            rows = herds.find(destination[lacking], run[lacking])
            rows, lacking = rows[rows != ABSENT], lacking[rows != ABSENT]
            herd, head = sum_by(self.schedule.herd(rows, gta[lacking]), short[lacking])
            herds.surplus[herd] -= head

    def _other_arrivals(self, herds: Herds, wave: Wave, rng: Generator) -> None:
        """Touched farms miss their blocked GTAs, and get immune animals from untouched ones."""
        movements = self.schedule.movements
        destinations, gtas = in_farm_order(movements.destination[wave.gtas], wave.gtas.start)
        rows, position = herds.match(destinations)
        if not len(rows):
            return
        gta, run = gtas[position], herds.run[rows]
        herd, head = self.schedule.herd(rows, gta), movements.quantity[gta]
        blocked = self.blocks(herds, gta, run) if self.blocks else np.zeros(len(gta), bool)
        if blocked.any():
            missing, missed = sum_by(herd[blocked], head[blocked])
            herds.surplus[missing] -= missed
        if (share := herds.untouched.immune_share) is not None:
            origin = movements.origin[gta]
            own = (origin != OUTSIDE) & ~blocked
            if "culled_on" in herds.cells:
                own &= herds.culled_on[rows] == NEVER
            own[own] = herds.find(origin[own], run[own]) == ABSENT
            immune = rng.binomial(head[own], share[self.schedule.herd(origin[own], gta[own])])
            herd, immune = sum_by(herd[own], immune)
            VACCINATED.of(herds)[herd] += immune.astype(np.int32)


def _change(herds: Herds, kinds: list[Column], herd: Integers, changes: Integers) -> None:
    """Add animals to the compartments of distinct herds."""
    for kind, change in zip(kinds, changes.astype(np.int32)):
        kind.of(herds)[herd] += change
        if kind in (LATENT, INFECTIOUS):
            herds.cases[herd] += change


def follow_gtas(schedule: Schedule, wave: Wave, herds: Herds) -> None:
    """Change the untouched herds as a wave's GTAs say."""
    herd, change = schedule.herd_changes(wave)
    untouched, share = herds.untouched, herds.untouched.immune_share
    if herds.follows_animals and share is not None:
        # A buyer's immune share becomes the mean of its own animals' and its purchases'.
        movements = schedule.movements
        origin, destination = movements.origin[wave.gtas], movements.destination[wave.gtas]
        sellers = np.where(origin == OUTSIDE, 0, share[schedule.herd(origin, wave.gtas)])
        arrives = destination != OUTSIDE
        head = movements.quantity[wave.gtas]
        bought = np.stack([head, head * sellers])[:, arrives]
        buyers, (head, immune) = sum_by(schedule.herd(destination, wave.gtas)[arrives], bought)
        own = untouched.herd[buyers]
        share[buyers] = np.minimum((own * share[buyers] + immune) / np.maximum(own + head, 1), 1)
    untouched.herd[herd] += change
