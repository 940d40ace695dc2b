"""Square municipalities for tests."""

import struct

from epigta.core.trade.municipalities import Municipalities


def square(west, south, side=1):
    east, north = west + side, south + side
    return [(west, south), (west, north), (east, north), (east, south), (west, south)]


def polygon(*rings, order="<", code=3, extra=()):
    """WKB; `extra` holds each point's height or measure."""
    wkb = struct.pack(f"{order}BII", order == "<", code, len(rings))
    for ring in rings:
        numbers = [number for point in ring for number in (*point, *extra)]
        wkb += struct.pack(f"{order}I{len(numbers)}d", len(ring), *numbers)
    return wkb


def in_a_row(*codes, called="Town"):
    """One-degree squares, eastwards from 55° W, between 21° and 20° S."""
    shapes = [polygon(square(-55 + place, -21)) for place in range(len(codes))]
    return Municipalities.from_wkb(codes, [f"{called} {code}" for code in codes], shapes)
