import itertools

import networkx as nx
import numpy as np
import pytest

from epigta.ui.charts.graph_layout import lay_out


def test_a_line_of_farms_is_drawn_straight_and_evenly():
    point = lay_out(nx.path_graph(8), aspect=1)
    length = np.linalg.norm(point[7] - point[0])
    for a, b in itertools.combinations(range(8), 2):
        assert np.linalg.norm(point[a] - point[b]) == pytest.approx(length * (b - a) / 7, rel=0.02)


def test_no_two_farms_share_a_point_and_no_two_components_overlap():
    parts = [nx.barabasi_albert_graph(size, 1, seed=size) for size in (400, 30, 9, 3, 2, 2)]
    graph = nx.disjoint_union_all(parts)
    point = lay_out(graph, aspect=1.7)
    assert len({tuple(place.round(6)) for place in point.values()}) == len(graph)
    groups = [np.array([point[farm] for farm in farms]) for farms in nx.connected_components(graph)]
    for a, b in itertools.combinations(groups, 2):
        assert (a.max(axis=0) < b.min(axis=0)).any() or (b.max(axis=0) < a.min(axis=0)).any()
