"""A Gibbs sampler of the members' histories and the uncertain values, given the findings.

Each sweep draws every member's history given all the others', and then the values given the
histories. A history is the likelier, the better its day suits the member's own findings and the
pressure on it, the more it explains the others' infections, and the fewer known infections it
should have caused that did not happen.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from ....arrays import Flags, Integers, Numbers
from ....progress import Progress
from .courses import CAUGHT, INTRODUCED
from .grid import RangeGrid
from .histories import Histories
from .outbreak import NOT_EVER, Outbreak

MAY_CHANGE = 0.3  # the deviation of the logarithm of transmission, over FORTNIGHT days
FORTNIGHT = 14
FURTHER_INTRODUCTIONS = 0.01  # to expect in the whole window, so that no focus is impossible
AS_CAUGHT = 0.2  # the weight of an introduction that begins as a caught infection does
WARM_UP, FEWEST_SWEEPS, MOST_SWEEPS = 10, 40, 1000
UPDATES_PER_RUN = 15
UNEXPLAINED, OUTSIDE = -1, -2  # in place of a parent


class Cell(NamedTuple):
    """Positions in the grids of the uncertain settings."""

    alpha: Integers
    level: Integers
    phi: Integers
    background: Integers


@dataclass(frozen=True)
class Draws:
    """By draw and member: the foci's histories, and those of the suspects that led to a focus."""

    farms: Integers
    day: Integers  # NOT_EVER for the other suspects
    introduced: Flags
    last_child: Integers  # the last day on which it infected a member that counts
    parent: Integers
    source: Integers  # by draw, the member with which the first focus's line began
    cells: Cell  # several for each draw, in turn
    observed: float  # recent infections of members
    expected: float  # those that the values and the histories imply


class Chain:
    """The sampler's state: a history for each member, and a cell of the grids."""

    def __init__(
        self, outbreak: Outbreak, histories: Histories, grids: list[RangeGrid], rng: Generator
    ) -> None:
        self._outbreak, self._all, self._grids, self._rng = outbreak, histories, grids, rng
        self._cell = Cell(*(np.array([len(grid.values) // 2]) for grid in grids))
        best = histories.evidence.mean(axis=0) + (histories.day == histories.never)
        self._now = np.array([own.start + best[own].argmax() for own in histories.of])
        self._free = [at for at, own in enumerate(histories.of) if own.stop > own.start + 1]
        plan, farms = outbreak.plan, histories.farms
        self._spark = FURTHER_INTRODUCTIONS / (max(len(plan.pool), 1) * histories.never)
        focus = outbreak.focus_of[farms]
        share = np.where(focus >= 0, AS_CAUGHT, np.isin(farms, plan.pool) * AS_CAUGHT + 1e-9)
        self._caught_spark = self._spark * np.where((focus >= 0) & outbreak.dated[focus], 1, share)
        known = outbreak.today - min(plan.settings.detect_days or 0, FORTNIGHT)
        ages = (known - np.arange(histories.never + 1)).clip(0)
        self._weight = 0.5 ** (ages / half_life(outbreak))
        self._weight[-1] = 0
        self._terms: Terms | None = None

    def draws(self, runs: int, progress: Progress) -> Draws:
        """Enough draws for so many runs."""
        sweeps = UPDATES_PER_RUN * runs // len(self._free) if self._free else 0
        sweeps = min(max(min(sweeps, runs // 4), FEWEST_SWEEPS), MOST_SWEEPS)
        lines, cells, counts = [], [], []
        for sweep in range(-WARM_UP, sweeps):
            progress.advance((sweep + WARM_UP) / (sweeps + WARM_UP))
            if self._free:
                self._draw_histories()
            drawn = self._draw_values(-(-runs // sweeps))
            if sweep >= 0:
                lines.append(self._lines())
                cells.append(drawn)
                counts.append(self._counts(lines[-1][3]))
        day, introduced, last_child, parent, source = map(np.array, zip(*lines))
        observed, expected = np.mean(counts, axis=0)
        values = Cell(*map(np.concatenate, zip(*cells)))
        return Draws(
            self._all.farms, day, introduced, last_child, parent, source, values, observed, expected
        )

    def _value(self, position: int) -> float:
        return float(self._grids[position].values[self._cell[position][0]])

    def _draw_histories(self) -> None:
        all_, now, rng = self._all, self._now, self._rng
        alpha, level, phi = self._cell.alpha[0], self._cell.level[0], self._value(2)
        kernel, spread = phi * all_.kernel[alpha].astype(float), all_.spread[level]
        exposed, prior = phi * all_.exposed[alpha, level], all_.evidence[level] - all_.sold[level]
        pressure = kernel.T @ spread[now] + self._value(3)  # by member and day
        for seller, sold in all_.sales.items():
            rate = sold.rate[level, now[seller] - all_.of[seller].start]
            np.add.at(pressure, (sold.buyer, sold.day), rate)
        days, caught = all_.day[now], self._caught(now)
        for member in rng.permutation(self._free).tolist():
            own, reach, sales = all_.of[member], kernel[member], all_.sales.get(member)
            was, strength = now[member] - own.start, spread[own]
            caught[member] = False
            others = caught.nonzero()[0]
            when = days[others]
            escaping = np.bincount(np.maximum(days, 0), reach, all_.never + 1).cumsum()
            weight = prior[own] - strength @ (exposed[member] + escaping[-1] - escaping)
            adds = strength[:, when] * reach[others]
            if sales:
                weight -= sales.rate[level] @ (sales.day < days[sales.buyer])
                hits = (sales.buyer[:, None] == others) & (sales.day[:, None] == when)
                adds += sales.rate[level] @ hits
            rest = np.maximum(pressure[others, when] - adds[was], 0) + self._caught_spark[others]
            weight += _log_chance(rest + adds).sum(axis=1)
            weight += self._own_infection(member, pressure[member])
            new = int((weight + rng.gumbel(size=len(weight))).argmax())
            if new != was:
                now[member], self._terms = own.start + new, None
                pressure += np.outer(reach, strength[new].astype(float) - strength[was])
                if sales:
                    change = sales.rate[level, new] - sales.rate[level, was]
                    np.add.at(pressure, (sales.buyer, sales.day), change)
            days[member], caught[member] = all_.day[now[member]], self._caught(now[member])

    def _caught(self, histories: Integers) -> Flags:
        return (self._all.start[histories] == CAUGHT) & (self._all.day[histories] < self._all.never)

    def _own_infection(self, member: int, pressure: Numbers) -> Numbers:
        """For each of its histories, the log of the chance of being infected just then."""
        own = self._all.of[member]
        day, pressure = self._all.day[own], np.maximum(pressure, 0)
        introduced = self._all.start[own] == INTRODUCED
        rate = np.where(introduced, self._spark, pressure[day] + self._caught_spark[member])
        escaped = (pressure.cumsum() - pressure)[np.maximum(day, 0)]
        return _log_chance(rate) * (day < self._all.never) - escaped

    def _draw_values(self, count: int) -> Cell:
        """Draws given the histories. The chain goes on from the first."""
        terms = self._terms = self._terms or self._terms_now()
        phis, backgrounds = self._grids[2].values, self._grids[3].values
        rest = terms.by_gta[:, None] + terms.spark + self._value(3)
        rate = terms.local[:, :, None] * phis[:, None] + rest  # by alpha, level, phi and member
        fit = _log_chance(rate.astype(np.float32)) @ terms.weight - terms.exposed[..., None] * phis
        fit += (terms.evidence - terms.sold - self._value(3) * terms.all_exposed)[:, None]
        alpha, level, phi = np.unravel_index(_choose(fit.ravel(), count, self._rng), fit.shape)
        rate = terms.local[alpha[0], level[0]] * phis[phi[0]] + terms.by_gta[level[0]] + terms.spark
        fit = _log_chance(rate + backgrounds[:, None]) @ terms.weight
        fit -= backgrounds * terms.all_exposed[level[0]]
        before, background = self._cell.background, _choose(fit, 1, self._rng)
        self._cell = Cell(alpha[:1], level[:1], phi[:1], background)
        return Cell(alpha, level, phi, np.append(background, np.repeat(before, count - 1)))

    def _terms_now(self) -> Terms:
        all_, now, by_day = self._all, self._now, self._weight
        days, caught = all_.day[now], self._caught(now).nonzero()[0]
        infected, until = (days < all_.never).nonzero()[0], days.clip(0)
        spread, kernel = all_.spread[:, now[infected]], all_.kernel[:, infected]
        weighted = spread * by_day.astype(np.float32)
        exposed = np.einsum("lid,alid->al", weighted, all_.exposed[:, :, infected]).astype(float)
        before = (weighted.cumsum(axis=2) - weighted)[..., until]
        exposed += kernel.reshape(len(kernel), -1) @ before.reshape(len(before), -1).T
        local = kernel[..., caught].transpose(2, 0, 1) @ spread[..., days[caught]].T
        own = by_day[np.where(days < all_.never, until, 0)]
        sold, by_gta = all_.sold[:, now] @ own, np.zeros((len(spread), len(now)))
        for seller, sales in all_.sales.items():
            if days[seller] < all_.never:
                rate = sales.rate[:, now[seller] - all_.of[seller].start]
                sold += rate @ (by_day[sales.day] * (sales.day < days[sales.buyer]))
                np.add.at(by_gta.T, sales.buyer, (rate * (sales.day == days[sales.buyer])).T)
        return Terms(
            local.transpose(1, 2, 0).astype(float),
            by_gta[:, caught],
            self._caught_spark[caught],
            own[caught],
            exposed,
            all_.all_exposed @ by_day[:-1] + (by_day.cumsum() - by_day)[until].sum(),
            sold,
            all_.evidence[:, now] @ own,
        )

    def _lines(self) -> tuple[Integers, ...]:
        """Who infected whom, drawn at random; of the suspects, only the foci's forebears stay."""
        all_, now, count = self._all, self._now, len(self._now)
        alpha, level, days = self._cell.alpha[0], self._cell.level[0], all_.day[now]
        rates = np.empty((count + 2, count))  # from each member, from outside, and unexplained
        rates[:count] = self._value(2) * all_.kernel[alpha] * all_.spread[level, now][:, days]
        for seller, sales in all_.sales.items():
            rate = sales.rate[level, now[seller] - all_.of[seller].start]
            np.add.at(rates[seller], sales.buyer, rate * (sales.day == days[sales.buyer]))
        rates[OUTSIDE], rates[UNEXPLAINED] = self._value(3), self._caught_spark
        rates = rates.cumsum(axis=0)
        parent = (rates < self._rng.random(count) * rates[-1]).sum(axis=0)
        parent = np.where(parent < count, parent, parent - count - 2)
        parent[~self._caught(now)] = UNEXPLAINED
        kept, source = np.arange(count) < len(self._outbreak.foci), 0
        while len(more := np.setdiff1d(parent[kept & (parent >= 0)], kept.nonzero()[0])):
            kept[more] = True
        for _ in range(count):  # two farms that trade on one day could each be the other's parent
            if parent[source] < 0:
                break
            source = parent[source]
        last_child, children = np.full(count, -1), kept & (parent >= 0)
        np.maximum.at(last_child, parent[children], days[children])
        introduced = all_.start[now] == INTRODUCED
        return np.where(kept, days, NOT_EVER), introduced, last_child, parent, np.array(source)

    def _counts(self, parent: Integers) -> tuple[float, float]:
        terms, (alpha, level, _, _) = self._terms or self._terms_now(), self._cell
        expected = self._value(2) * terms.exposed[alpha[0], level[0]] + terms.sold[level[0]]
        expected += self._value(3) * terms.all_exposed[level[0]]
        rate = self._value(2) * terms.local[alpha[0], level[0]] + terms.by_gta[level[0]]
        expected -= np.expm1(-rate) @ terms.weight  # each infection's own day
        return terms.weight @ (parent[self._caught(self._now)] != UNEXPLAINED), expected


class Terms(NamedTuple):
    """What the likelihood of the values needs of the histories. Days count by their weight."""

    local: Numbers  # by alpha, level and caught member: the rate on its day, but for phi
    by_gta: Numbers  # by level and caught member
    spark: Numbers  # by caught member
    weight: Numbers  # of its day
    exposed: Numbers  # by alpha and level: the known infections to expect, but for phi
    all_exposed: Numbers  # by level: the same from outside, but for the background
    sold: Numbers  # by level: the same by GTAs
    evidence: Numbers  # by level


def half_life(outbreak: Outbreak) -> float:
    """The days in which the weight of a day's evidence halves, at most a fortnight.

    Transmission drifts as a response takes hold, so old days mislead; but few days are noisy. For
    a drift of s a day in its logarithm and n foci a day, a Kalman filter's memory is 1 / (s √n).
    """
    recent = (outbreak.confirmed > outbreak.today - FORTNIGHT).sum()
    return float(FORTNIGHT * min(np.log(2) / (MAY_CHANGE * np.sqrt(max(recent, 1))), 1))


def _log_chance(rate: Numbers) -> Numbers:
    return np.log(-np.expm1(-rate))


def _choose(log_weights: Numbers, count: int, rng: Generator) -> Integers:
    ends = np.exp(log_weights - log_weights.max()).cumsum()
    return ends.searchsorted(rng.random(count) * ends[-1])
