"""The sample's trade: sales between farms, weekly auctions, and slaughter."""

from __future__ import annotations

import datetime
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.random import RandomState
from numpy.typing import NDArray

from .landscape import distances

FIRST_DATE = datetime.date(2025, 3, 3)
DAYS = 90
WEEKDAY_PACE = (1.25, 1.3, 1.25, 1.2, 1.3, 0.5, 0.2)  # from Monday
AUCTION_WEEKDAYS = (1, 3, 5)
LOTS_PER_AUCTION = 11


class Flow(NamedTuple):
    """Sales from farms of one role to farms of another."""

    seller: str
    buyer: str
    purpose: str
    gtas_per_day: float


CATTLE_FLOWS = (
    Flow("breeding", "rearing", "RECRIA", 6.0),
    Flow("breeding", "breeding", "REPRODUÇÃO", 3.5),
    Flow("breeding", "fattening", "ENGORDA", 1.5),
    Flow("rearing", "rearing", "RECRIA", 1.5),
    Flow("rearing", "fattening", "ENGORDA", 5.0),
    Flow("fattening", "breeding", "CRIA", 0.8),
    Flow("fattening", "abattoir", "ABATE", 4.5),
)
BUYER_PURPOSE = {"breeding": "CRIA", "rearing": "RECRIA", "fattening": "ENGORDA"}


def make_gtas(
    holdings: pd.DataFrame, rng: RandomState, flows: tuple[Flow, ...] = CATTLE_FLOWS
) -> pd.DataFrame:
    """The table of GTAs, in the order of their dates."""
    market = _Market(holdings, rng)
    auctions = dict(zip(AUCTION_WEEKDAYS, np.flatnonzero(holdings["role"] == "auction")))
    for day in range(DAYS):
        date = FIRST_DATE + datetime.timedelta(days=day)
        for seller_role, buyer_role, purpose, rate in flows:
            for _ in range(rng.poisson(rate * WEEKDAY_PACE[date.weekday()])):
                market.sell(date, seller_role, buyer_role, purpose)
        if date.weekday() in auctions:
            market.auction(date, auctions[date.weekday()])
    gtas = pd.DataFrame(
        market.gtas, columns=["date", "origin", "destination", "quantity", "purpose"]
    )
    gtas.insert(0, "permit", 500_001 + gtas.index)
    return gtas


class _Market:
    def __init__(self, holdings: pd.DataFrame, rng: RandomState) -> None:
        self.gtas: list[tuple[str, str, str, int, str]] = []
        self._rng = rng
        self._codes = holdings["id"].to_numpy()
        self._roles = holdings["role"].to_numpy(str)
        self._herds = holdings["herd"].to_numpy()
        # Nobody sells more than the registered herd, so no choice of dates finds one short.
        self._for_sale = (0.9 * self._herds).astype(int)
        self._keenness = np.sqrt(self._herds + 1) * rng.lognormal(0, 0.8, len(holdings))
        places = holdings[["x", "y"]].to_numpy()
        self._nearness = np.exp(-distances(places, places) / 11)
        np.fill_diagonal(self._nearness, 0)
        # Each farm has a few partners that it returns to.
        self._habit = rng.lognormal(0, 2, self._nearness.shape)

    def sell(self, date: datetime.date, seller_role: str, buyer_role: str, purpose: str) -> None:
        seller = self._pick((self._roles == seller_role) * (self._for_sale > 0))
        appeal = self._nearness[seller] * self._habit[seller]
        buyer = self._pick((self._roles == buyer_role) * appeal)
        head = self._lot(seller, 0.015 if purpose == "REPRODUÇÃO" else 0.07)
        self._issue(date, seller, buyer, head, purpose)

    def auction(self, date: datetime.date, ring: int) -> None:
        """Lots arrive, and all leave on the same day, for farms that brought none."""
        appeal = self._nearness[ring] * (self._herds > 0)
        gathered = 0
        for _ in range(2 + self._rng.poisson(LOTS_PER_AUCTION - 2)):
            seller = self._pick(appeal * (self._roles != "fattening") * (self._for_sale > 0))
            appeal[seller] = 0
            head = self._lot(seller, 0.07)
            gathered += head
            self._issue(date, seller, ring, head, "LEILÃO")
        shares = self._rng.dirichlet(np.full(LOTS_PER_AUCTION, 3))
        for head in filter(None, self._rng.multinomial(gathered, shares)):
            buyer = self._pick(np.sqrt(appeal) * np.where(self._roles == "breeding", 0.3, 1))
            appeal[buyer] = 0
            self._issue(date, ring, buyer, head, BUYER_PURPOSE[self._roles[buyer]])

    def _pick(self, appeal: NDArray[np.float64]) -> int:
        weights = appeal * self._keenness
        return int(self._rng.choice(len(weights), p=weights / weights.sum()))

    def _lot(self, seller: int, share: float) -> int:
        wanted = 1 + int(share * self._herds[seller] * self._rng.lognormal(0, 0.5))
        head = min(wanted, int(self._for_sale[seller]))
        self._for_sale[seller] -= head
        return head

    def _issue(self, date: datetime.date, origin: int, to: int, head: int, purpose: str) -> None:
        self.gtas.append((date.isoformat(), self._codes[origin], self._codes[to], head, purpose))
