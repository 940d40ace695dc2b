"""Municipalities, and which one each farm is in."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..clean_network import Farms
from ..errors import InputError
from ..geometry import Degrees, Rings, area_km2, contains, points_inside, rings_of, wkb_of
from ..language import tr

NOWHERE = -1

_IBGE_CODE = re.compile(r"(\d{6})\d?")  # the seventh digit only checks the other six
_EVEN_STRIDES = np.array([[0.7548776662], [0.5698402910]])  # their multiples fill a square evenly


def municipality_key(code: object) -> str:
    """The code in the form that is compared: the first six digits of an IBGE code."""
    text = _as_text(code)
    ibge = _IBGE_CODE.fullmatch(text)
    return ibge[1] if ibge else text


def is_ibge_code(cell: object) -> bool:
    """Whether it has the six or seven digits of a municipality's code."""
    return bool(_IBGE_CODE.fullmatch(_as_text(cell)))


def _as_text(cell: object) -> str:
    return "" if pd.isna(cell) else re.sub(r"^(\d+)\.0+$", r"\1", str(cell).strip())


@dataclass(frozen=True, eq=False)
class Municipalities:
    """One entry per municipality. Longitude and latitude are those of a point inside."""

    code: NDArray[np.object_]
    name: NDArray[np.object_]
    longitude: Degrees
    latitude: Degrees
    km2: NDArray[np.float64]
    rings: tuple[Rings, ...]

    @classmethod
    def from_wkb(
        cls, codes: Iterable[object], names: Iterable[object], shapes: Iterable[bytes | None]
    ) -> Municipalities:
        """From features in degrees. Those with one code are merged."""
        features = [
            (_as_text(code), _as_text(name), rings)
            for code, name, shape in zip(codes, names, shapes)
            if _as_text(code) and shape and area_km2(rings := rings_of(bytes(shape))) > 0
        ]
        if not features:
            message = tr(
                "The municipality layer has no polygon with a code. "
                "Choose a layer of polygons, and the field with the IBGE code."
            )
            raise InputError(message)
        # Only IBGE's seventh digit is a check digit: other codes may differ in nothing else.
        merged: dict[str, tuple[str, Rings]] = {}
        for code, name, rings in features:
            merged.setdefault(code, (name, []))[1].extend(rings)
        outlines = tuple(rings for _, rings in merged.values())
        if max(np.abs(ring).max() for rings in outlines for ring in rings) > 180:
            message = tr("The municipality layer is not in degrees, and has no CRS. Set its CRS.")
            raise InputError(message)
        middle = np.array([0.5])
        centres = np.hstack([points_inside(rings, middle, middle) for rings in outlines])
        return cls(
            np.array(list(merged), object),
            np.array([name for name, _ in merged.values()], object),
            centres[0],
            centres[1],
            np.array([area_km2(rings) for rings in outlines]),
            outlines,
        )

    def __len__(self) -> int:
        return len(self.code)

    @property
    def shapes(self) -> list[bytes]:
        """Each municipality as a multipolygon, in WKB."""
        return [wkb_of(rings) for rings in self.rings]

    def positions(self, codes: Iterable[object]) -> NDArray[np.intp]:
        """The municipality with each code, of six digits or seven; else NOWHERE."""
        index, distinct = pd.factorize(np.array(list(codes), object))
        whole = {code: position for position, code in enumerate(self.code)}
        short = {municipality_key(code): position for code, position in whole.items()}
        if len(short) < len(whole):
            short = {}
        found = [
            whole.get(_as_text(code), short.get(municipality_key(code), NOWHERE))
            for code in distinct
        ]
        return np.array([*found, NOWHERE], np.intp)[index]

    def locate(self, farms: Farms) -> NDArray[np.intp]:
        """Each farm's municipality: by its geocode, else by its place; else NOWHERE."""
        itself = self._as_farms(farms)
        found = np.where(itself == NOWHERE, self.positions(farms.geocode), itself)
        lost = np.flatnonzero((found == NOWHERE) & farms.placed)
        found[lost] = self._around(farms.longitude[lost], farms.latitude[lost])
        return found

    def of_farms(self, farms: Farms) -> NDArray[np.intp]:
        """The same, but municipalities that hold no farm at all are refused."""
        found = self.locate(farms)
        if (found == NOWHERE).all():
            message = tr(
                "No farm is in any of the municipalities, whose codes look like “{code}”. "
                "Check the municipalities' code field, and the farms' geocode column."
            )
            raise InputError(message.format(code=self.code[0]))
        return found

    def places(self, farms: Farms) -> tuple[Degrees, Degrees]:
        """Where to draw each farm: at its place, else somewhere in its municipality; else NaN."""
        longitude, latitude = farms.longitude.copy(), farms.latitude.copy()
        itself = self._as_farms(farms)
        inside = np.where(itself == NOWHERE, self.positions(farms.geocode), itself)
        unplaced = np.flatnonzero(~farms.placed & (inside != NOWHERE))
        for position, rows in pd.Series(unplaced).groupby(inside[unplaced]):
            farm = rows.to_numpy()
            turn = np.where(itself[farm] == NOWHERE, np.arange(1, len(farm) + 1), 0)
            across, up = 0.1 + 0.8 * ((0.5 + _EVEN_STRIDES * turn) % 1)
            longitude[farm], latitude[farm] = points_inside(self.rings[position], across, up)
        return longitude, latitude

    def _as_farms(self, farms: Farms) -> NDArray[np.intp]:
        """The municipality that each farm is, where the GTAs go between municipalities.

        A few codes of real farms may equal a municipality's by chance, but not most of them,
        nor, where the GTAs cover more than the layer, those of most municipalities.
        """
        if len(farms) <= 6_000:  # Brazil has fewer municipalities
            itself = self.positions(farms.id)
            agree = (farms.geocode == "") | (self.positions(farms.geocode) == itself)
            ibge = all(map(is_ibge_code, farms.id[itself != NOWHERE]))
            matches = np.count_nonzero(itself != NOWHERE)
            if ibge and agree.all() and 2 * matches > min(len(farms), len(self)):
                return itself
        return np.full(len(farms), NOWHERE)

    def _around(self, longitude: Degrees, latitude: Degrees) -> NDArray[np.intp]:
        found = np.full(len(longitude), NOWHERE)
        by_longitude = np.argsort(longitude)
        ordered = longitude[by_longitude]
        for position, rings in enumerate(self.rings if len(found) else ()):
            west, east = np.percentile(np.concatenate(rings)[:, 0], [0, 100])
            near = by_longitude[slice(*np.searchsorted(ordered, [west, east]))]
            found[near[contains(rings, longitude[near], latitude[near])]] = position
        return found


def municipality_names(
    farms: Farms, municipalities: Municipalities | None = None
) -> NDArray[np.object_]:
    """Each farm's municipality, by the layer's name for it, the register's, or its code; or ""."""
    names = np.where(farms.municipality == "", farms.geocode, farms.municipality)
    if municipalities is None:
        return names
    position = municipalities.locate(farms)
    return np.where(position == NOWHERE, names, municipalities.name[position])
