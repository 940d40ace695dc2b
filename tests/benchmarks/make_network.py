"""Write a synthetic cattle trade network, the fixed workload of the benchmarks.

    make_network.py month|year|state|species|country FOLDER [--seed N]

Writes movements.csv and farms.csv. Herds are log-normal, trade is mostly local, a few
auctions gather and release animals on one day, and no herd ever goes negative. `species` is `state`
with three species on every farm, each with a third of the animals and of the movements.
"""

import argparse
import csv
import datetime
import heapq
import pathlib

import numpy as np

# farms, movements, days, side of the square they lie in (degrees)
SIZES = {
    "month": (1_610, 3_187, 28, 5.0),  # the original program's busiest month
    "year": (6_506, 31_103, 365, 5.0),  # its whole study
    "state": (70_000, 500_000, 365, 5.0),
    "species": (70_000, 500_000, 365, 5.0),
    "country": (700_000, 5_000_000, 365, 15.8),
}
START = datetime.date(2009, 6, 1)
SPECIES = ("bovino", "suino", "ovino")
SLAUGHTER_SHARE = 0.45
AUCTION_CHANCE = 0.0075
LOTS_PER_AUCTION = 8
FARMS_PER_MUNICIPALITY = 800


def place_farms(rng, count, side):
    """Return longitude, latitude and municipality, ordered by municipality."""
    cells = max(3, round((count / FARMS_PER_MUNICIPALITY) ** 0.5))
    x, y = rng.random(count), rng.random(count)
    municipality = (x * cells).astype(int) * cells + (y * cells).astype(int)
    order = np.argsort(municipality, kind="stable")
    return -57 + side * x[order], -23 + side * y[order], municipality[order]


def trade(rng, herd, plants, total, days):
    """Yield (day, origin, destination, head, purpose).

    Slaughter plants are numbered after the farms, and as many auctions after the plants.
    """
    count = len(herd)
    activity = np.sqrt(herd) * rng.lognormal(0, 0.9, count)
    cumulative = np.cumsum(activity) / activity.sum()
    draws = 3 * total
    position = rng.random(draws)
    sellers = np.searchsorted(cumulative, position).tolist()
    reach = rng.standard_cauchy(draws) * min(0.05, 400 / count)
    buyers = np.searchsorted(cumulative, (position + reach) % 1).tolist()
    heads = np.clip(rng.lognormal(3.1, 0.8, draws), 1, 1392).astype(int).tolist()
    kinds = rng.random(draws).tolist()
    stock, written, lots_left, returns = herd.tolist(), 0, 0, []
    for seller, buyer, head, kind in zip(sellers, buyers, heads, kinds):
        head = min(head, stock[seller] // 2)
        if head < 1 or seller == buyer:
            continue
        if not lots_left:
            day = written * days // total
            if written >= total:
                return
            if kind < AUCTION_CHANCE and total - written > 2 * LOTS_PER_AUCTION:
                lots_left, auction = LOTS_PER_AUCTION, count + plants + seller * plants // count
        stock[seller] -= head
        if lots_left:
            lots_left -= 1
            rows = [(day, seller, auction, head, "LEILAO")]
            returns.append((day, auction, buyer, head, "RETORNO DE AGLOMERACAO"))
            if not lots_left:
                rows, returns = rows + returns, []
        elif kind > 1 - SLAUGHTER_SHARE:
            rows = [(day, seller, count + seller * plants // count, head, "ABATE")]
        else:
            rows = [(day, seller, buyer, head, "ENGORDA" if kind < 0.4 else "REPRODUCAO")]
        for row in rows:
            if row[2] < count:
                stock[row[2]] += row[3]
            written += 1
            yield row


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("size", choices=SIZES)
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--seed", type=int, default=2009)
    args = parser.parse_args()
    total_farms, total, days, side = SIZES[args.size]
    rng = np.random.default_rng(args.seed)
    plants = max(3, total_farms // 2000)
    count = total_farms - 2 * plants
    lon, lat, municipality = place_farms(rng, count, side)
    herd = np.clip(rng.lognormal(6.0, 1.2, count), 2, 40_000).astype(int)
    site = np.tile((np.arange(plants) * 2 + 1) * count // (2 * plants), 2)
    rows = np.concatenate([np.arange(count), site])
    dates = [(START + datetime.timedelta(day)).isoformat() for day in range(days)]

    kinds = [(name,) for name in SPECIES] if args.size == "species" else [()]
    more = ["species"] * len(kinds[0])
    herd = -(-herd // len(kinds))

    def trade_in(kind):
        return (row + kind for row in trade(rng, herd, plants, total // len(kinds), days))

    args.folder.mkdir(parents=True, exist_ok=True)
    with open(args.folder / "farms.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["id", "herd", "geocode", "longitude", "latitude", *more])
        for farm, row in enumerate(rows):
            size, shift = (herd[row], 0) if farm < count else (0, 0.01)
            place = f"{lon[row] + shift:.5f}", f"{lat[row]:.5f}"
            out.writerows([farm + 1, size, 9900000 + municipality[row], *place, *k] for k in kinds)
    with open(args.folder / "movements.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["date", "origin", "destination", "quantity", "purpose", *more])
        by_day = heapq.merge(*map(trade_in, kinds), key=lambda row: row[0])
        for day, origin, destination, *rest in by_day:
            out.writerow([dates[day], origin + 1, destination + 1, *rest])


if __name__ == "__main__":
    main()
