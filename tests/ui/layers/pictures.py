"""Layers drawn as QGIS draws them."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDateTimeRange,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSize, Qt, QTime

from epigta.ui.layers.build import build_layer
from epigta.ui.maps.catalogue import plans_of
from epigta.ui.results.printing.extent import extent_of


def render(layers, path=None, frame=None, extent=None, size=(900, 800)):
    """An image of the layers, the first on top; `frame` is a range of the temporal controller."""
    settings = QgsMapSettings()
    settings.setLayers([layer for layer in layers if layer.isSpatial()])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    settings.setOutputSize(QSize(*size))
    settings.setExtent(extent or extent_of(layers))
    context = QgsExpressionContext()
    context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(context)
    if frame is not None:
        settings.setIsTemporal(True)
        settings.setTemporalRange(frame)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    if path:
        job.renderedImage().save(str(path))
    return job.renderedImage()


def legend(layer):
    """The labels of a layer's legend."""
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def evaluated(layer, expression, scale=1e7):
    """What an expression gives for each feature, on a map at this scale."""
    context = layer.createExpressionContext()
    context.lastScope().setVariable("map_scale", scale)
    for feature in layer.getFeatures():
        context.setFeature(feature)
        yield QgsExpression.replaceExpressionText(expression, context)


def labels(layer, scale=1e7):
    """The text that QGIS would put by each feature."""
    return list(evaluated(layer, f"[% {layer.labeling().settings().fieldName} %]", scale))


def rows(layer, *columns):
    """Some attributes of every feature."""
    return [tuple(feature[column] for column in columns) for feature in layer.getFeatures()]


def layers_of(outcome, municipalities=None):
    """An outcome's layers by name."""
    return {plan.name: build_layer(plan) for plan in plans_of(outcome, municipalities)}


def colours_at(layers, points, day=None):
    """The colour drawn at each (longitude, latitude), on one day or on all."""
    frame = None
    if day is not None:
        start = QDateTime(QDate.fromString(day, "yyyy-MM-dd"), QTime(0, 0), Qt.TimeSpec.UTC)
        frame = QgsDateTimeRange(start, start.addDays(1), True, False)
    around = (QgsRectangle(x - 0.001, y - 0.001, x + 0.001, y + 0.001) for x, y in points)
    images = (render(layers, frame=frame, extent=box, size=(21, 21)) for box in around)
    return [image.pixelColor(10, 10).name() for image in images]
