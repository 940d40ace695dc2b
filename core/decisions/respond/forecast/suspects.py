"""The farms whose infection is drawn one by one, and the GTAs that leave them.

They are the foci, and the *suspects*: farms not yet found that could have infected a focus.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ....arrays import Integers, Numbers, expand
from ....clean_network import Kind
from .outbreak import Outbreak

MOST_SELLERS, MOST_THEIR_SELLERS, MOST_NEIGHBOURS = 40, 15, 25
FIRST_FOCI = 3  # whose neighbours are suspects


class Links(NamedTuple):
    """Ways for animals to get from one farm to another: a GTA, or two through a market."""

    gta: Integers  # the first
    origin: Integers
    left: Integers  # the day
    destination: Integers
    arrived: Integers
    head: Numbers  # of the origin's animals, on average


def links_of(outbreak: Outbreak) -> Links:
    """All that are on record and begin or end at a farm other than a market."""
    gtas, markets = outbreak.gtas, outbreak.markets
    gta = (gtas.kind == Kind.TRADE).nonzero()[0]
    gta = gta[~markets[gtas.origin[gta]]]
    direct, passing = gta[~markets[gtas.destination[gta]]], gta[markets[gtas.destination[gta]]]
    # A market's animals leave on the first day on which it sends any, mixed with all its others.
    days = outbreak.today + 1
    out = np.append(markets, False)[gtas.origin].nonzero()[0]
    key = gtas.origin[out].astype(np.int64) * days + gtas.day[out]
    order = key.argsort(kind="stable")
    out, key = out[order], np.append(key[order], np.iinfo(np.int64).max)
    market = gtas.destination[passing].astype(np.int64)
    first = key.searchsorted(market * days + gtas.day[passing])
    count = (key.searchsorted(key[first], "right") - first) * (key[first] // days == market)
    owner, onward = expand(first, count)
    onward = out[onward]
    leaving = np.bincount(owner, gtas.quantity[onward], len(passing))
    held = np.maximum(leaving, outbreak.herds.sum(axis=1)[market]).clip(1)
    share = np.append(np.ones(len(direct)), gtas.quantity[onward] / held[owner])
    gta, last = np.append(direct, passing[owner]), np.append(direct, onward)
    kept = (gtas.kind[last] == Kind.TRADE) & (gtas.destination[last] != gtas.origin[gta])
    gta, last, head = gta[kept], last[kept], (gtas.quantity[gta] * share)[kept]
    return Links(gta, gtas.origin[gta], gtas.day[gta], gtas.destination[last], gtas.day[last], head)


def suspects_of(outbreak: Outbreak, links: Links) -> tuple[Integers, Integers]:
    """The suspects, and the last day on which each could have infected a focus."""
    last = np.full(outbreak.plan.farms, -1)
    last[outbreak.foci] = outbreak.latest
    free = (outbreak.focus_of < 0) & ~outbreak.markets
    buyers = outbreak.focus_of >= 0
    for most in (MOST_SELLERS, MOST_THEIR_SELLERS):
        useful = buyers[links.destination] & (links.arrived <= last[links.destination])
        useful = (useful & free[links.origin] & (last[links.origin] < 0)).nonzero()[0]
        # Sellers to the earliest foci come first, and among them the latest GTAs.
        useful = useful[np.lexsort((-links.left[useful], last[links.destination[useful]]))]
        sellers = pd.unique(links.origin[useful])[:most]
        buyers = np.isin(np.arange(len(last)), sellers)
        useful = useful[buyers[links.origin[useful]]]
        np.maximum.at(last, links.origin[useful], links.left[useful])
    if outbreak.plan.local:
        kernel = outbreak.plan.local.kernel
        focus, near, km = outbreak.places.within(kernel.km).around(outbreak.foci[:FIRST_FOCI])
        size = outbreak.herds.sum(axis=1)[near].clip(1) ** kernel.source_size
        order = (kernel.alpha * km - np.log(size)).argsort(kind="stable")
        order = order[free[near[order]]]
        order = order[np.isin(near[order], pd.unique(near[order])[:MOST_NEIGHBOURS])]
        np.maximum.at(last, near[order], outbreak.latest[focus[order]] - 1)
    suspects = ((last >= 0) & free).nonzero()[0]
    return suspects, last[suspects]
