"""Settings as Processing parameters, and the parameters' values as settings."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QVariant

from ...core.language import tr
from ...core.options import Setting

# The settings that name a file on the command line, and a layer here.
LAYERS = {
    "movements": QgsProcessing.SourceType.TypeVector,
    "farms": QgsProcessing.SourceType.TypeVector,
    "points": QgsProcessing.SourceType.TypeVector,
    "municipalities": QgsProcessing.SourceType.TypeVectorPolygon,
}
# A semicolon before a bare number is inside a pair, as in beta=0,56;4.
_SEPARATORS = {"choice": "[;,]", "pair": r"\n|;(?! *\d[\d., ]*(?:[;\n]|$))"}
ANSWERS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


def parameter_for(
    key: str, described: Setting, blank: bool = False
) -> QgsProcessingParameterDefinition:
    """Always optional, since a settings file may hold the value. Grouped settings are advanced.

    One that starts `blank` has its default in its help.
    """
    about = _help(key, described)
    if blank and described.default and not described.many:
        message = tr("Blank is the preset's value, or else {value}.")
        about += f" {message.format(value=described.default)}"
    label = described.label_with_unit()
    if described.group:
        label = f"{tr(described.group)}: {label}"
    parameter = _of_kind(key, label, replace(described, default=None) if blank else described)
    parameter.setHelp(about)
    return flagged(parameter, advanced=bool(described.group))


def former_parameter(described: Setting) -> QgsProcessingParameterDefinition:
    """The parameter under its released name, for scripts and models: no window shows it."""
    parameter = parameter_for(described.formerly, described, blank=True)
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagHidden)
    return parameter


def flagged(
    parameter: QgsProcessingParameterDefinition, advanced: bool
) -> QgsProcessingParameterDefinition:
    """The parameter, made optional and perhaps advanced."""
    flag = QgsProcessingParameterDefinition.Flag
    flags = parameter.flags() | flag.FlagOptional
    parameter.setFlags(flags | flag.FlagAdvanced if advanced else flags)
    return parameter


def _of_kind(key: str, label: str, described: Setting) -> QgsProcessingParameterDefinition:
    name, kind = key.upper(), described.kind
    default = None if described.many else described.default
    if key in LAYERS:
        return QgsProcessingParameterFeatureSource(name, label, [LAYERS[key]])
    if key == "municipality_code":
        return QgsProcessingParameterField(name, label, None, "MUNICIPALITIES")
    if kind == "file" and described.many:
        return QgsProcessingParameterMultipleLayers(name, label, QgsProcessing.SourceType.TypeFile)
    if kind == "file":
        return QgsProcessingParameterFile(name, label)
    if kind == "flag":
        return QgsProcessingParameterBoolean(name, label, default)
    if kind == "date":
        return QgsProcessingParameterDateTime(name, label, QgsProcessingParameterDateTime.Type.Date)
    if kind == "choice":
        # By their names, which stay the same when a later release adds a choice.
        choices = list(described.choices)
        return QgsProcessingParameterEnum(
            name, label, choices, described.many, default, usesStaticStrings=True
        )
    if kind in ("integer", "number") and not described.many:
        return _number(name, label, described)
    return QgsProcessingParameterString(name, label, default)


def _number(name: str, label: str, described: Setting) -> QgsProcessingParameterNumber:
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if described.kind == "integer" else types.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, described.default)
    if described.minimum is not None:
        parameter.setMinimum(described.minimum)
    if described.maximum is not None:
        parameter.setMaximum(described.maximum)
    return parameter


def _help(key: str, described: Setting) -> str:
    if key == "movements":
        return tr("A table or layer of movements.")
    if described.many and described.kind in ("text", "code", "pair"):
        return f"{tr(described.help)} {tr('Separate several with semicolons.')}"
    return tr(described.help)


def value_of(given: Any, described: Setting, context: QgsProcessingContext) -> object:
    """What `Setting.parse` takes, or None for a blank.

    QGIS's own readers would turn a blank into 0, a long seed into another and a typing mistake
    into the default.
    """
    if isinstance(given, QgsProperty):
        given, _ = given.value(context.expressionContext())
    if isinstance(given, QDateTime):
        given = given.date()
    if isinstance(given, QDate):
        return given.toPyDate() if given.isValid() else None
    if isinstance(given, list):
        return [item for item in given if not is_blank(item)] or None
    if is_blank(given):
        return None
    if described.kind == "flag":
        return ANSWERS.get(str(given).lower(), given)
    if described.many and isinstance(given, str) and described.kind not in ("integer", "number"):
        if given.strip().lower() == "none":
            return given
        items = re.split(_SEPARATORS.get(described.kind, "[;\n]"), given)
        return [item.strip() for item in items if item.strip()]
    return given


def is_blank(given: object) -> bool:
    """Whether a parameter was left empty."""
    return given is None or isinstance(given, QVariant) or given == ""
