"""The one algorithm, which runs whichever command it is given."""

from __future__ import annotations

import html
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ...core.commands.command import Command
from ...core.errors import Cancelled
from ...core.language import tr
from ...core.options import Options, Setting
from ...core.outcome import Outcome
from ...core.output.files import input_files
from ...core.output.folder import refuse_unwritable, spare_inputs, stage_of, staged
from ...core.progress import Progress
from ...core.readable.workbook import WORKBOOK
from ...core.simulation.presets import PRESETS, preset_values
from ...core.stored import repeat_warnings
from ..extra_files import REPORT, ExtraFiles, delivered
from ..icons import icon
from ..results.saving.geopackage import save_outcome
from ..results.stock import Stocked
from ..settings_file import overridden, values_for
from ..task import explain
from .inputs import MORE_MOVEMENTS, Layers
from .parameters import LAYERS, flagged, former_parameter, is_blank, parameter_for, value_of
from .reporter import Reporter

Parameters = dict[str, Any]


class CommandAlgorithm(QgsProcessingAlgorithm):
    """A parameter for each setting, a folder of files, and a GeoPackage of styled layers."""

    def __init__(self, command: Command) -> None:
        super().__init__()
        self._command = command
        self._saved: list[Stocked] = []

    def createInstance(self) -> CommandAlgorithm:
        return CommandAlgorithm(self._command)

    def name(self) -> str:
        return self._command.name

    def displayName(self) -> str:
        return tr(self._command.title)

    def shortDescription(self) -> str:
        return tr(self._command.help)

    def shortHelpString(self) -> str:
        paragraphs = [
            tr(self._command.help),
            tr(
                "The tables go into the folder, and the styled layers into the GeoPackage. "
                "The log gives a summary of what was read, assumed and found."
            ),
            tr(
                "To repeat a job, choose its run.json as the settings file. "
                "Whatever you change here overrides that file."
            ),
        ]
        return "".join(f"<p>{html.escape(text, quote=False)}</p>" for text in paragraphs)

    def icon(self) -> QIcon:
        return icon("epigta")

    def initAlgorithm(self, configuration: Parameters | None = None) -> None:
        described = {**self._command.settings.describe(), **ExtraFiles.describe()}
        left_blank = _left_blank(described)
        for key in described:
            self.addParameter(parameter_for(key, described[key], key in left_blank))
            if described[key].formerly:
                self.addParameter(former_parameter(described[key]))
        if "movements" in described:
            more = QgsProcessingParameterMultipleLayers(
                MORE_MOVEMENTS, tr("More tables of GTAs"), LAYERS["movements"]
            )
            self.addParameter(flagged(more, advanced=True))
        stored = QgsProcessingParameterFile(
            "SETTINGS", tr("Settings file, or an earlier run.json"), extension="json"
        )
        self.addParameter(flagged(stored, advanced=False))
        self.addParameter(QgsProcessingParameterFolderDestination("OUT", tr("Folder of results")))
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "LAYERS", tr("Result layers"), "GeoPackage (*.gpkg)", optional=True
            )
        )
        self.addOutput(QgsProcessingOutputFile("MAIN_TABLE", tr("Main table")))
        self.addOutput(QgsProcessingOutputVectorLayer("MAIN_LAYER", tr("Main layer")))
        self.addOutput(QgsProcessingOutputHtml("REPORT_FILE", tr("Report")))
        self.addOutput(QgsProcessingOutputFile("WORKBOOK_FILE", tr("Excel workbook")))

    def checkParameterValues(
        self, parameters: Parameters, context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS would only call a value incorrect; the settings say what it must be."""
        described = {**self._command.settings.describe(), **ExtraFiles.describe()}
        ours = {*described, *self._command.settings.former_names()}
        rest = {name: value for name, value in parameters.items() if name.lower() not in ours}
        return super().checkParameterValues(rest, context)

    def prepareAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """This is on the main thread, where alone the project's layers may be touched."""
        try:
            kind = self._command.settings
            self._stored_in = self.parameterAsFile(parameters, "SETTINGS", context)
            stored, warnings = values_for(kind, self._stored_in)
            self._extras = ExtraFiles(**_given(ExtraFiles, parameters, context))
            self._layers = Layers(self, parameters, context, self._extras.municipality_code)
            given = _given(kind, parameters, context)
            self._settings = kind(**{**overridden(kind, stored, given), **self._layers.files})
        except Exception as error:
            raise QgsProcessingException(explain(error)) from None
        for warning in warnings:
            feedback.pushWarning(warning)
        return True

    def processAlgorithm(
        self, parameters: Parameters, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        out = self.parameterAsFileOutput(parameters, "OUT", context)
        package = self.parameterAsFileOutput(parameters, "LAYERS", context)
        try:
            return self._run(Path(out), package, feedback)
        except Cancelled:
            message = tr("Stopped. Earlier results are as they were.")
        except Exception as error:
            message = explain(error)
        raise QgsProcessingException(message)

    def _run(self, out: Path, package: str, feedback: QgsProcessingFeedback) -> Parameters:
        progress = Reporter(feedback).progress()
        doubts = repeat_warnings(self._stored_in, self._settings) if self._stored_in else []
        for warning in doubts:  # now, while the job can still be stopped
            feedback.pushWarning(warning)
        outcome = self._deliver(out, Path(package) if package else None, doubts, progress)
        for line in outcome.summary():
            feedback.pushInfo(line)
        for warning in outcome.warnings():
            if warning not in doubts:
                feedback.pushWarning(warning)
        table = next(iter(outcome.tables()))
        main = [it for it in self._saved if it.name in (table, "infected_farms")] or self._saved
        results = {
            "OUT": str(out),
            "MAIN_TABLE": str(out / f"{table}.csv"),
            "LAYERS": package,
            "MAIN_LAYER": main[0].uri if main else "",
            "REPORT_FILE": str(out / REPORT) if self._extras.report else "",
            "WORKBOOK_FILE": str(out / WORKBOOK) if self._extras.workbook else "",
        }
        return {name: value for name, value in results.items() if value}

    def _deliver(
        self, out: Path, package: Path | None, doubts: list[str], progress: Progress
    ) -> Outcome:
        with staged(out) as folder:
            if package:
                refuse_unwritable(package.parent, [package.name])
                if package.parent.resolve() == out.resolve():
                    stage_of(folder).beside.append(package.name)
            run = partial(self._command.run, self._settings)
            if inputs := self._layers.inputs(self._settings, progress.part(0, 0.1)):
                run = partial(run, inputs=inputs)
            borders = self._layers.municipalities(progress.part(0.1, 0.1))
            running = progress.part(0.1, 0.8 if package else 1, rest_is_quick=True)
            with delivered(run, folder, self._extras, borders, running, doubts) as outcome:
                if package:
                    read = [*input_files(outcome), self._layers.borders_file]
                    spare_inputs(package.parent, [package.name], read)
                    self._saved = save_outcome(outcome, package, borders, progress.part(0.8, 1))
        return outcome

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Parameters:
        """Offer the layers that the plugin's own window would show at first."""
        shown = [saved for saved in self._saved if saved.visible and context.project()]
        for position, saved in enumerate(reversed(shown)):
            # Processing would open it without its style. Before 3.32 it stacks layers by their
            # ids, which begin with the name given here.
            layer = QgsVectorLayer(saved.uri, f"epigta_{position:03}", "ogr")
            context.temporaryLayerStore().addMapLayer(layer)
            details = QgsProcessingContext.LayerDetails(saved.title, context.project(), "LAYERS")
            details.forceName = True
            details.groupName, details.layerSortKey = self.displayName(), position
            context.addLayerToLoadOnCompletion(layer.id(), details)
        return {}


def _left_blank(described: dict[str, Setting]) -> set[str]:
    """The settings whose defaults a preset can change. Blank, they let the user choose either."""
    presets = [preset_values(described, name) for name in PRESETS] if "preset" in described else []
    return {key for values in presets for key in values if values[key] != described[key].default}


def _given(
    kind: type[Options], parameters: Parameters, context: QgsProcessingContext
) -> dict[str, object]:
    """What the user chose. A default that a window filled in must not override a file or preset."""
    described = {key: it for key, it in kind.describe().items() if key not in LAYERS}
    sent = [parameters[key.upper()] for key in described if key.upper() in parameters]
    filled_in: set[str] = set()
    if len(sent) == len(described):  # the window sends every parameter
        filled_in = described.keys() - _left_blank(described)
    elif 2 * len(sent) > len(described) and any(map(is_blank, sent)):
        filled_in = set(described)  # a script copied from the window of an earlier release
    values = {}
    for key, it in described.items():
        value = value_of(parameters.get(key.upper()), it, context)
        if value is not None and not (key in filled_in and _is_default(it, key, value)):
            values[key] = value
    for former, key in kind.former_names().items():
        value = value_of(parameters.get(former.upper()), described[key], context)
        if value is not None:
            values[former] = value
    return kind.renamed(values)


def _is_default(described: Setting, key: str, value: object) -> bool:
    """A typed `none` is a choice, which the window would not have sent by itself."""
    return value != "none" and described.parse(key, value) == described.default
