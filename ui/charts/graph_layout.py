"""Where to put the farms in a drawing of the network that ignores their places.

networkx's layouts need scipy past 500 farms, and its springs tangle the long branches that
trade networks are made of.
"""

from __future__ import annotations

import networkx as nx
import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]

_MOST_TO_RELAX = 350
_RELAXED_COMPONENTS = 15
_ROUNDS = 120
_FULL_RING = 200  # more farms than this spread over the ring's whole width
_GOLDEN = 0.6180339887


def lay_out(graph: nx.Graph, aspect: float) -> dict[int, Points]:
    """Each farm's point: the largest component first, the whole `aspect` times as wide as high."""
    groups = sorted(nx.connected_components(graph), key=lambda farms: (-len(farms), min(farms)))
    sides = np.sqrt([len(farms) for farms in groups]) + 0.4
    points: dict[int, Points] = {}
    for number, (farms, side, corner) in enumerate(zip(groups, sides, _pack(sides, aspect))):
        order, shape = _radial(graph, farms)
        if number < _RELAXED_COMPONENTS and 3 < len(farms) <= _MOST_TO_RELAX:
            shape = _relax(graph, order, shape)
        shape = shape - (shape.max(axis=0) + shape.min(axis=0)) / 2
        shape *= (side - 1) / 2 / max(np.abs(shape).max(), 1e-9)
        points.update(zip(order, shape + corner + [side / 2, -side / 2]))
    return points


def _pack(sides: Points, aspect: float) -> list[Points]:
    """The top left corners of squares, in columns as high as the whole."""
    height = max(sides.max(initial=0), np.sqrt((sides**2).sum() / aspect))
    corners, x, y, width = [], 0.0, 0.0, 0.0
    for side in sides:
        if y + side > 1.02 * height:
            x, y, width = x + width, 0.0, 0.0
        corners.append(np.array([x, -y]))
        y, width = y + side, max(width, side)
    return corners


def _radial(graph: nx.Graph, farms: set[int]) -> tuple[list[int], Points]:
    """Rings around the best-connected farm; each branch has a wedge as wide as its farms need."""
    hub = max(sorted(farms), key=graph.degree)
    branches = list(nx.bfs_edges(graph, hub))
    size = dict.fromkeys(farms, 1)
    for parent, child in reversed(branches):
        size[parent] += size[child]
    free, middle, depth = {hub: 0.0}, {hub: 0.0}, {hub: 0}
    for parent, child in branches:
        free[child], middle[child] = free[parent] + 0.5, free[parent] + size[child] / 2
        free[parent] += size[child]
        depth[child] = depth[parent] + 1
    angle = 2 * np.pi * np.array(list(middle.values())) / max(len(farms) - 1, 1)
    depths = np.array(list(depth.values()))
    # Each ring's area follows its number of farms, so that none is more crowded than another.
    on_ring = np.bincount(depths)
    inwards = (on_ring[depths] > _FULL_RING) * (np.arange(len(depths)) * _GOLDEN % 1)
    radius = np.sqrt((np.cumsum(on_ring) - 1)[depths] - inwards * on_ring[depths])
    return list(middle), np.column_stack([radius * np.cos(angle), radius * np.sin(angle)])


def _relax(graph: nx.Graph, order: list[int], points: Points) -> Points:
    """Stress majorisation: distances in the drawing come close to those in links."""
    links = np.array(
        [[*map(nx.single_source_shortest_path_length(graph, farm).get, order)] for farm in order],
        np.float32,
    )
    weight = np.divide(1, links**2, out=np.zeros_like(links), where=links > 0)
    solver = np.linalg.pinv(np.diag(weight.sum(axis=1, dtype=np.float64)) - weight, 1e-9, True)
    # A nudge lets farms that start on one line leave it.
    spot = points @ [1, 1j] + 0.01 * np.exp(1j * np.arange(len(order)))
    for _ in range(_ROUNDS):
        push = weight * links / np.maximum(np.abs(spot[:, None] - spot), 1e-9)
        pulled = push.sum(axis=1) * spot - push @ spot.real - 1j * (push @ spot.imag)
        spot = solver @ pulled.real + 1j * (solver @ pulled.imag)
    spot = spot * np.exp(-0.5j * np.angle((spot**2).sum()))  # the long way lies across
    return np.column_stack([spot.real, spot.imag])
