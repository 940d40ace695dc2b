"""What every run of the plain simulator shares: the GTAs, the herds and the distances."""

import math
import unicodedata
from typing import NamedTuple, Optional

from epigta.core.clean_network import OUTSIDE, Kind

EQUATORIAL_KM, SQUARED_ECCENTRICITY = 6378.137, 0.00669438  # WGS 84


class Gta(NamedTuple):
    origin: Optional[int]
    destination: Optional[int]
    head: int
    purpose: str
    kind: Kind
    species: Optional[str]

    @property
    def is_movement(self):
        return self.kind not in (Kind.BIRTH, Kind.DEATH)


class Region:
    """A clean network as lists. Each day's GTAs are in the order in which they happen."""

    def __init__(self, network):
        farms, moves = network.farms, network.movements
        self.codes = farms.id.tolist()
        self.species = [plainly(name) for name in network.species if network.by_species]
        if self.species:
            self.herds = [dict(zip(self.species, row)) for row in farms.species_herd.T.tolist()]
        else:
            self.herds = [{None: herd} for herd in farms.herd.tolist()]
        self.gtas = [[] for _ in range(network.days)]
        for row in range(len(moves)):
            ends = (int(moves.origin[row]), int(moves.destination[row]))
            self.gtas[moves.day[row]].append(
                Gta(
                    *(None if end == OUTSIDE else end for end in ends),
                    int(moves.quantity[row]),
                    plainly(network.purposes[moves.purpose[row]]),
                    Kind(moves.kind[row]),
                    self.species[moves.species[row]] if self.species else None,
                )
            )
        self._places = {
            farm: place
            for farm, place in enumerate(zip(farms.longitude, farms.latitude))
            if not math.isnan(place[0])
        }
        self._within = {}
        self._herds_after = {-1: farms.herd.tolist()}

    def active(self):
        """The farms that send a movement, or receive one that is not for slaughter."""
        movements = [gta for day in self.gtas for gta in day if gta.is_movement]
        return sorted({end for gta in movements for end in gta[:2]} - {None})

    def herd_after(self, day, farm):
        """After that day's GTAs, if none was ever blocked."""
        while day not in self._herds_after:
            last = max(self._herds_after)
            herds = self._herds_after[last + 1] = self._herds_after[last].copy()
            for gta in self.gtas[last + 1]:
                for end, change in ((gta.origin, -gta.head), (gta.destination, gta.head)):
                    if end is not None:
                        herds[end] += change
        return self._herds_after[day][farm]

    def km(self, one, other):
        """Infinite if either has no place."""
        if one in self._places and other in self._places:
            return _km(self._places[one], self._places[other])
        return math.inf

    def within(self, centre, km):
        """The distance to each other farm within so many km. None is no circle at all."""
        if km is None:
            return {}
        if (centre, km) not in self._within:
            distances = {farm: self.km(centre, farm) for farm in self._places if farm != centre}
            self._within[centre, km] = {farm: d for farm, d in distances.items() if d <= km}
        return self._within[centre, km]


def pairs(texts):
    """Settings written NAME=1,2 as {"name": [1, 2]}."""
    split = (text.rpartition("=") for text in texts)
    return {plainly(name): [float(it) for it in numbers.split(",")] for name, _, numbers in split}


def plainly(name):
    """A purpose or a species without case or accents."""
    return unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower().strip()


def _km(here, there):
    """Over the ellipsoid's curvature midway, which is good to a metre for nearby places."""
    middle = math.radians(here[1] + there[1]) / 2
    flattened = 1 - SQUARED_ECCENTRICITY * math.sin(middle) ** 2
    east = math.radians(here[0] - there[0]) * math.cos(middle) / flattened**0.5
    north = math.radians(here[1] - there[1]) * (1 - SQUARED_ECCENTRICITY) / flattened**1.5
    return EQUATORIAL_KM * math.hypot(east, north)
