"""Each farm's chance, more smoothly than by counting the runs in which it is infected.

A thousand runs infect most farms a few times or never, so counts would rank them by luck. But an
infection by local spread might as well have fallen on any neighbour of its source, and one from
outside on any farm. Sharing each out in that way gives a smooth count, to which a farm's own count
is drawn while it is small.
"""

from __future__ import annotations

import numpy as np
import pandas as pd

from ....arrays import Numbers
from ....engine.herds import BACKGROUND, LOCAL
from ....engine.steps.local_spread import USUAL_HERD, Kernel
from ....progress import Progress
from .outbreak import NOT_EVER, Outbreak

TRUST = 20  # the infections at which a farm's own count weighs as much as the smooth one
DECAYS = 9  # an infection is shared until the kernel has fallen to exp(-DECAYS)
MOST_PAIRS = 3_000_000  # beyond which the least active sources' infections stay where they fell


def chances(
    outbreak: Outbreak, cases: pd.DataFrame, runs: int, unseen: bool, progress: Progress
) -> Numbers:
    """By farm, from the `cases_of` all runs. If they are `unseen` today, visits count against."""
    plan, herd = outbreak.plan, outbreak.herds.sum(axis=1)
    open_ = ((outbreak.focus_of < 0) & (outbreak.culled_on == NOT_EVER)).astype(float)
    open_ *= 1 - plan.response.beforehand * plan.settings.vaccine_efficacy
    if plan.model.follows_animals:
        open_ *= herd > 0
    if unseen:
        open_ *= _after_visits(outbreak, cases["day"].to_numpy())
    shared = (cases["route"] == BACKGROUND).to_numpy(copy=True)
    smooth = open_ * shared.sum() / max(open_.sum(), 1e-9)
    if plan.local:
        open_ *= (herd / USUAL_HERD) ** plan.local.kernel.receiver_size
        shared |= _share_locally(outbreak, plan.local.kernel, cases, open_, smooth, progress)
    own, fixed = (np.bincount(cases["farm"][it], None, plan.farms) for it in (shared, ~shared))
    count = smooth * (own + TRUST) / (smooth + TRUST)  # the mean, were it a gamma about `smooth`
    count = np.where(smooth > 0, count, own)
    trusted = (own / (own + TRUST)) ** 4  # a large count stands even where `smooth` is far off
    return np.minimum((fixed + trusted * own + (1 - trusted) * count) / runs, 1)


def _after_visits(outbreak: Outbreak, days: Numbers) -> Numbers:
    """For each farm, the share of infections like those of these days that its visits missed."""
    farms, visited_on = (
        np.append(*both) for both in zip((outbreak.clear_farm, outbreak.clear_day), outbreak.traced)
    )
    last = np.full(outbreak.plan.farms, -2)
    np.maximum.at(last, farms, visited_on)
    earlier = np.sort(days).searchsorted(last, "right") / max(len(days), 1)
    return 1 - earlier * outbreak.sensitivity


def _share_locally(
    outbreak: Outbreak,
    kernel: Kernel,
    cases: pd.DataFrame,
    weight: Numbers,
    smooth: Numbers,
    progress: Progress,
) -> Numbers:
    """Add the local infections to `smooth`, and flag those that were shared."""
    local = cases[cases["route"] == LOCAL]
    if not len(local):
        return np.zeros(len(cases), bool)
    alpha = local["alpha"].fillna(kernel.alpha).to_numpy()
    alphas = np.unique(np.quantile(alpha, [1 / 6, 1 / 2, 5 / 6]))
    third = ((alphas[1:] + alphas[:-1]) / 2).searchsorted(alpha)
    count = np.zeros((len(alphas), len(smooth)))
    np.add.at(count, (third, local["origin"].to_numpy()), 1)
    reach = outbreak.places.within(min(kernel.km, DECAYS / max(alphas[0], 1e-9)))
    sources = np.argsort(-count.sum(axis=0), kind="stable")[: count.any(axis=0).sum()]
    sources = sources[: reach.candidates(sources).cumsum().searchsorted(MOST_PAIRS) + 1]
    for position, near, km in reach.around_in_parts(sources):
        progress.check()
        receives = weight[near] * (near != sources[position])
        for decay, own in zip(alphas, count):
            chance = receives * np.exp(-decay * km)
            total = np.bincount(position, chance, len(sources))
            each = own[sources] / np.maximum(total, 1e-300)
            smooth += np.bincount(near, chance * each[position], len(smooth))
    return ((cases["route"] == LOCAL) & cases["origin"].isin(sources)).to_numpy()
