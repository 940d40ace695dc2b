"""Points and polygons from well-known binary, which is how GDAL hands them over."""

from __future__ import annotations

import math
import struct
from collections.abc import Callable, Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

Ring = NDArray[np.float64]
"""Rows of x and y."""

_POINT, _LINE, _POLYGON = 1, 2, 3
_COLLECTIONS = (4, 5, 6, 7)
_NOWHERE = (math.nan, math.nan)


def polygons_of(wkb: bytes | None) -> list[list[Ring]]:
    """Each of a geometry's polygons: its outline, then its holes."""
    return [rings for shape, rings in _Reader(wkb).parts() if shape == _POLYGON and rings]


def transformed(
    shapes: Sequence[bytes | None], transform: Callable[[Ring], Ring]
) -> list[bytes | None]:
    """The geometries, with `transform` applied to all their vertices at once."""
    copies = [bytearray(shape or b"") for shape in shapes]
    views = [ring for copy in copies for _, rings in _Reader(copy).parts() for ring in rings]
    ends = np.cumsum([0, *map(len, views)])
    if ends[-1]:
        for view, moved in zip(views, np.split(transform(np.concatenate(views)), ends[1:-1])):
            view[:] = moved
    return [bytes(copy) or None for copy in copies]


def place_of(wkb: bytes | None) -> tuple[float, float]:
    """A point's place, or a point on a polygon's surface; NaN for no geometry."""
    if wkb and len(wkb) == 21 and wkb[:5] == b"\1\1\0\0\0":  # nearly every farm
        return struct.unpack_from("<2d", wkb, 5)
    spans = [_widest_span(rings) for rings in polygons_of(wkb) if len(rings[0])]
    if spans and max(spans)[0] > 0:
        return max(spans)[1:]
    points = np.concatenate([np.empty((0, 2)), *(r[0] for _, r in _Reader(wkb).parts() if r)])
    if not len(points):
        return _NOWHERE
    x, y = points[np.argmin(np.hypot(*(points - points.mean(axis=0)).T))]
    return x, y


def _widest_span(rings: list[Ring]) -> tuple[float, float, float]:
    """The width and the middle of the polygon's widest stretch at half its height, as in QGIS."""
    heights = np.concatenate([ring[:, 1] for ring in rings])
    centre = (heights.min() + heights.max()) / 2
    if not (heights > centre).any():
        return (0, *_NOWHERE)
    # Between two corners' heights, the line crosses edges and never grazes one.
    y = (heights[heights <= centre].max() + heights[heights > centre].min()) / 2
    crossings = []
    for ring in rings:
        (x0, y0), (x1, y1) = ring.T, np.roll(ring, -1, axis=0).T
        cut = (y0 < y) != (y1 < y)
        crossings.append(x0[cut] + (y - y0[cut]) * (x1 - x0)[cut] / (y1 - y0)[cut])
    spans = np.sort(np.concatenate(crossings)).reshape(-1, 2)
    return max(((east - west, (west + east) / 2, y) for west, east in spans), default=(0, 0, 0))


class _Reader:
    def __init__(self, wkb: bytes | bytearray | None) -> None:
        self._wkb = wkb or b""
        self._at = 0
        self._order = "<"

    def parts(self) -> Iterator[tuple[int, list[Ring]]]:
        """The shape and the vertices of each point, line and polygon."""
        if not self._wkb:
            return
        self._order = "<" if self._wkb[self._at] else ">"
        self._at += 1
        code = self._integer()
        extra, shape = divmod(code & 0xFFFF, 1000)
        # Heights and measures are marked in the thousands, or else in the highest bits.
        dimensions = 2 + (extra + 1) // 2 + bin(code >> 30).count("1")
        if shape == _POINT:
            yield shape, [self._vertices(1, dimensions)]
        elif shape == _LINE:
            yield shape, [self._vertices(self._integer(), dimensions)]
        elif shape == _POLYGON:
            rings = range(self._integer())
            yield shape, [self._vertices(self._integer(), dimensions) for _ in rings]
        elif shape in _COLLECTIONS:
            for _ in range(self._integer()):
                yield from self.parts()
        else:
            self._wkb = b""  # a solid or a mesh, which is no farm

    def _integer(self) -> int:
        self._at += 4
        return int(struct.unpack_from(self._order + "I", self._wkb, self._at - 4)[0])

    def _vertices(self, count: int, dimensions: int) -> Ring:
        numbers = np.frombuffer(self._wkb, self._order + "f8", count * dimensions, self._at)
        self._at += numbers.nbytes
        return numbers.reshape(count, dimensions)[:, :2]
