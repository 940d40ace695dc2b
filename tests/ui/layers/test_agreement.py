"""QGIS and matplotlib draw one result alike. Each is asked what it drew, and not the plan."""

import json

import numpy as np
import pytest
from matplotlib.colors import to_hex
from matplotlib.patches import Patch
from qgis.core import QgsRenderContext

from epigta.core import Scenario
from epigta.ui.charts.maps import map_charts
from epigta.ui.layers.build import build_layer
from epigta.ui.layers.reading import read_plan
from epigta.ui.maps.atlas import maps_among
from epigta.ui.maps.catalogue import plans_of
from epigta.ui.maps.stored import plan_record
from tests.support.decisions import comparison, sentinels_found, source_found
from tests.support.outcomes import TOWNS, small_study, small_trace
from tests.support.situations import situation_with_forecast

pytestmark = pytest.mark.usefixtures("qgis_app")
OUTCOMES = {
    "study": lambda: plans_of(small_study(), TOWNS),
    "trace": lambda: plans_of(small_trace()),
    "compare": lambda: plans_of(comparison(Scenario("late", {"detect_days": 0}))),
    "sentinels": lambda: plans_of(sentinels_found()),
    "source": lambda: plans_of(source_found()),
    "respond": lambda: plans_of(situation_with_forecast()),
}


def words(text):
    return " ".join(text.replace("\\$", "$").split())


def qgis_legend(layers):
    rows, marks = [], []
    for layer in layers:
        renderer = layer.renderer()
        items = [
            (words(item.label() or layer.name()), item.symbol().color().name())
            for item in renderer.legendSymbolItems()
            if not item.isCheckable() or renderer.legendSymbolItemChecked(item.ruleKey())
        ]
        if renderer.type() == "singleSymbol":
            marks += items
        else:
            rows += [(words(layer.name()), None), *items]
    return rows + [("Also on the map", None)] * bool(rows and marks) + marks


def printed_legend(axes):
    legend = axes.get_legend()
    keys = legend.legend_handles if hasattr(legend, "legend_handles") else legend.legendHandles
    colours = [
        to_hex(key.get_facecolor() if isinstance(key, Patch) else key.get_color())
        if key.get_visible()
        else None
        for key in keys
    ]
    return [(words(text.get_text()), it) for text, it in zip(legend.get_texts(), colours)]


def qgis_shapes(layer):
    """The colour and the first vertex of each feature that QGIS draws."""
    context, renderer, found = QgsRenderContext(), layer.renderer().clone(), []
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        symbol = renderer.symbolForFeature(feature, context)
        if symbol is not None and feature.hasGeometry():
            first = feature.geometry().vertexAt(0)
            found.append((symbol.color().name(), round(first.x(), 6), round(first.y(), 6)))
    renderer.stopRender(context)
    return sorted(found)


def printed_shapes(axes, name):
    found = []
    for part in axes.collections:
        kind = type(part).__name__
        if not part.get_label().startswith(f"{name}:") or kind == "PolyCollection":  # arrowheads
            continue
        colour = (part.get_color() if kind == "LineCollection" else part.get_facecolor())[0]
        dots = len(part.get_sizes()) if kind == "PathCollection" else 0
        firsts = part.get_offsets() if dots else [path.vertices[0] for path in part.get_paths()]
        found += [(to_hex(colour), *np.round(first, 6).tolist()) for first in firsts]
    return sorted(found)


@pytest.mark.parametrize("job", OUTCOMES)
def test_every_map_has_the_same_legend_and_every_shape_the_same_colour(job):
    plans = OUTCOMES[job]()
    layers = {plan.name: build_layer(plan) for plan in plans}
    maps, charts = maps_among(plans), map_charts(plans)
    assert len(maps) == len(charts) > 0
    for shown, chart in zip(maps, charts):
        ground, beside = chart.figure().axes
        drawn = [layers[name] for name in shown.layers if qgis_shapes(layers[name])]
        assert printed_legend(beside) == qgis_legend(drawn)
        for name in shown.layers:
            assert printed_shapes(ground, name) == qgis_shapes(layers[name]), name


@pytest.mark.parametrize("job", ["study", "respond"])
def test_a_map_is_printed_again_from_its_layers_and_their_stored_looks(job):
    plans = OUTCOMES[job]()
    records = json.loads(json.dumps([plan_record(plan) for plan in plans], allow_nan=False))
    again = [read_plan(build_layer(plan), record) for plan, record in zip(plans, records)]
    assert [plan.style for plan in again] == [plan.style for plan in plans]
    assert map_charts(again)[0].image(dpi=40) == map_charts(plans)[0].image(dpi=40)
