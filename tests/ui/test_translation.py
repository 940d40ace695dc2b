"""QGIS set to Portuguese, with the translation that the zip holds."""

import html
import re
import zipfile
from dataclasses import replace
from itertools import combinations
from string import Formatter

import pytest
from matplotlib.text import Text
from qgis.core import QgsApplication, QgsLayoutItemLabel, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QGroupBox,
    QLabel,
    QLineEdit,
    QMenu,
    QTabWidget,
    QWidget,
)

import epigta
from epigta.core.commands.catalogue import commands
from epigta.core.errors import InputError
from epigta.core.intake.settings import DataSettings
from epigta.core.language import tr
from epigta.core.text import number, percent
from epigta.ui import translation
from epigta.ui.charts.catalogue import charts_of, maps_of
from epigta.ui.layers.build import build_layer
from epigta.ui.maps.catalogue import places_of, plans_of
from epigta.ui.report import write_report
from epigta.ui.results.content import content_of
from epigta.ui.results.panel.chart_view import PANEL_SCALE
from epigta.ui.results.printing.extent import extent_of
from epigta.ui.results.printing.layout import make_layout
from tests.packages import ROOT
from tests.support.networks import inputs_of
from tests.support.portuguese import english_words, translations
from tests.support.shapes import in_a_row
from tests.support.trades import dated
from tests.ui.dialog.user import User, entries

GTAS = dated([(0, "A", "B", 10), (8, "B", "C", 20), (27, "C", "D", 5), (40, "A", "D", 5)])
FARMS = [(code, 50, -54.8 + turn / 2, -20.2, "500020") for turn, code in enumerate("ABCD")]
TOWNS = in_a_row("5000203", "5002704", called="Vila")
RUNS = {"runs": 300, "seed": 1}
JOBS = {
    "simulate": {**RUNS, "recovery_days": 20, "recovery_law": "fixed", "index_pool": "all"},
    "check": {},
    "network": {},
    "trace": {"farm": "B"},
    "study": {**RUNS, "models": ["farm", "greenwood"], "measure": ["in_degree"]},
    "compare": {**RUNS, "vary": "detect-days", "values": ["3", "7"]},
    "sentinels": {**RUNS, "count": 2},
    "source": {"runs": 2000, "seed": 1, "infected": ["B"], "clear": ["D"]},
    "respond": {
        "runs": 40,
        "seed": 1,
        "infected": [f"B@{GTAS[2][0]}"],
        "horizon": 3,
        "usual_responses": True,
    },
    "synthesize": {"seed": 1},
    "lattice_seirq": {"runs": 2, "size": 10, "steps": 10},
    "lattice_coupled": {"runs": 5, "size": 10},
}
WRONG_DATES = [
    ("check", {"start": "2031-01-01"}),
    ("check", {"start": "2031-01-01", "end": "2030-01-01"}),
    ("check", {"start": "1960-01-01", "end": "2090-01-01"}),
    ("check", {"herd_date": "2031-01-01"}),
    ("source", {"infected": ["B@2031-01-01"]}),
    ("source", {"infected": ["B"], "clear": ["B"]}),
    ("synthesize", {"observed_start": "2031-01-01", "observed_end": "2030-01-01"}),
]


@pytest.fixture
def start_in(qgis_iface, plugin_zip, monkeypatch, tmp_path):
    """Chooses a language as QGIS's options do, and loads the plugin."""
    compiled = f"epigta/{translation.PORTUGUESE.relative_to(ROOT).as_posix()}"
    with zipfile.ZipFile(plugin_zip) as archive:
        monkeypatch.setattr(translation, "PORTUGUESE", archive.extract(compiled, tmp_path))
    menu, started = QMenu(), []
    monkeypatch.setattr(qgis_iface, "pluginMenu", lambda: menu, raising=False)
    monkeypatch.setattr(QgsApplication, "qgisSettingsDirPath", lambda: str(tmp_path))

    def start(language):
        QgsSettings().setValue("locale/overrideFlag", True)
        QgsSettings().setValue("locale/userLocale", language)
        started.append(epigta.classFactory(qgis_iface))
        started[-1].initGui()
        return started[-1]

    QgsProject.instance().clear()
    yield start
    for plugin in started:
        plugin.unload()
    QgsSettings().remove("locale")
    QgsProject.instance().clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def plugin(start_in):
    return start_in("pt_BR")


def run(name, **changes):
    command = commands()[name]
    settings = command.settings(**{**JOBS[name], **changes})
    if not isinstance(settings, DataSettings):
        return command.run(settings)
    inputs = inputs_of(GTAS, FARMS)
    gtas, farms = replace(inputs.movements[0], name="guias"), replace(inputs.farms, name="cadastro")
    return command.run(settings, inputs=replace(inputs, movements=[gtas], farms=farms))


def in_english(texts):
    """The texts with an English word, but for the tables' own headers."""
    prose = [re.sub(r"\(“\w+”\)", "", text) for text in texts]
    return "\n".join(sorted({text for text in prose if english_words(text)}))


def texts_of(window):
    for widget in [window, *window.findChildren(QWidget)]:
        owners = (widget, widget.parent())
        is_qgis = any(type(it).__name__.startswith("Qgs") for it in owners)
        is_qgis |= isinstance(widget.parent(), QLineEdit)  # its button that clears it
        if isinstance(widget, QGroupBox):
            yield widget.title()
        elif isinstance(widget, QTabWidget):
            yield from map(widget.tabText, range(widget.count()))
        elif is_qgis:
            continue  # QGIS translates its own
        elif isinstance(widget, (QLabel, QAbstractButton)):
            yield re.sub("<.*?>", "", widget.text())
        elif isinstance(widget, QComboBox):
            yield from map(widget.itemText, range(widget.count()))
        elif isinstance(widget, QLineEdit):
            yield widget.placeholderText()
        if not is_qgis:
            yield from (widget.windowTitle(), re.sub("<.*?>", "", widget.toolTip()))


def test_the_zip_holds_every_translation(plugin):
    assert {english: tr(english) for english in translations()} == translations()
    assert (number(12345), percent(0.015)) == ("12.345", "1,5%")


@pytest.mark.parametrize(
    ("language", "entry"), [("pt_PT", "Simular um surto…"), ("es", "Simulate an outbreak…")]
)
def test_any_portuguese_gets_the_translation_and_other_languages_english(start_in, language, entry):
    assert start_in(language).menu.actions()[0].text() == entry


def test_the_language_on_qgiss_command_line_comes_before_its_options(start_in, monkeypatch):
    monkeypatch.setattr(QgsApplication, "translation", lambda _application: "pt_BR")
    assert start_in("en").menu.actions()[0].text() == "Simular um surto…"


def test_the_menu_every_window_and_the_results_panel_are_in_portuguese(plugin, qgis_iface):
    before = set(QApplication.topLevelWidgets())
    plugin.windows.load_sample()
    user = User(plugin.windows.main)
    user.wait()
    user.fill(runs=20)
    user.run()
    for action in entries(plugin.menu):
        if action.text().endswith("…") and not action.text().startswith("Abrir"):
            action.trigger()
    user.wait()
    windows = [it for it in set(QApplication.topLevelWidgets()) - before if it.isVisible()]
    assert len(windows) >= 8
    texts = [action.text() for action in entries(plugin.menu)]
    for window in [user.main, user.main.presenter.panel, *windows]:
        texts += texts_of(window)
    assert {"Avançar >", "Vacinação em anel", "Salvar resultados…"} <= set(texts)
    assert in_english(texts) == ""


def test_the_algorithms_and_their_help_are_in_portuguese(plugin):
    texts = []
    for algorithm in QgsApplication.processingRegistry().providerById("epigta").algorithms():
        texts += [algorithm.displayName(), algorithm.group(), algorithm.shortHelpString()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
    assert {"Simular um surto", "Quantos surtos simular."} <= set(texts)
    # A choice goes by its English name there.
    assert in_english(re.sub("<.*?>|exponential", " ", text) for text in texts) == ""


def test_an_error_of_the_core_is_in_portuguese(plugin):
    with pytest.raises(InputError, match="cita a propriedade “Z”, que não está nos dados"):
        run("trace", farm="Z")


def test_every_message_that_puts_the_day_first_is_given_dates(plugin):
    """A translation may add a format to a date, which would fail on anything else."""
    assert set(JOBS) == set(commands())
    lines = [line for name in JOBS for line in run(name).summary()]
    for name, changes in WRONG_DATES:
        with pytest.raises(InputError) as caught:
            run(name, **changes)
        lines.append(str(caught.value))

    def pattern(text):
        fills = {None: "", "": ".+", "%d/%m/%Y": r"\d\d/\d\d/\d{4}"}
        return "".join(re.escape(it[0]) + fills[it[2]] for it in Formatter().parse(text))

    with_dates = [text for text in translations().values() if ":%d" in text]
    assert with_dates
    assert [text for text in with_dates if not re.search(pattern(text), "\n".join(lines))] == []


def chart_texts(outcome):
    for chart in [*charts_of(outcome), *maps_of(outcome, TOWNS)]:
        yield chart.caption
        yield from (text.get_text() for text in chart.figure().findobj(Text))


def legend_texts(layers):
    for layer in layers:
        yield layer.name()
        if layer.isSpatial():
            yield from (item.label() for item in layer.renderer().legendSymbolItems())


@pytest.mark.parametrize("name", JOBS)
def test_a_results_summary_charts_and_legends_are_in_portuguese(plugin, name):
    outcome = run(name)
    content = content_of(outcome, places_of(outcome, TOWNS))
    layers = [build_layer(plan) for plan in plans_of(outcome, TOWNS)]
    words = [content.title, *content.summary, *content.warnings, *content.settings]
    assert in_english([*words, *chart_texts(outcome), *legend_texts(layers)]) == ""


def test_the_layout_and_the_report_are_in_portuguese(plugin, tmp_path):
    outcome = run("simulate")
    layers = [build_layer(plan) for plan in plans_of(outcome) if plan.visible and plan.shapes]
    layout = make_layout(content_of(outcome, places_of(outcome, None)), layers, extent_of(layers))
    labels = [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    write_report([outcome], tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    lines = [html.unescape(text) for text in re.split("<.*?>", page.partition("<body>")[2])]
    assert '<html lang="pt-BR">' in page
    assert "Risco de ser atingida" in labels
    assert {"Relatório do EpiGTA", "Curva epidêmica"} <= set(lines)
    assert in_english([*labels, *lines]) == ""


@pytest.mark.parametrize("name", ["trace", "lattice_seirq"])
def test_portuguese_legends_and_titles_fit_the_panels_chart(plugin, name):
    command = commands()[name]
    tables = {"inputs": inputs_of(GTAS, FARMS)} if name == "trace" else {}
    chart = charts_of(command.run(command.settings(**JOBS[name]), **tables))[0]
    figure = replace(chart, size=tuple(PANEL_SCALE * side for side in chart.size)).figure(False)
    figure.draw_without_rendering()
    titles = [axes.title for axes in figure.axes if axes.get_title()]
    boxes = [part.get_window_extent() for part in (*titles, figure.axes[-1].get_legend())]
    assert max(box.x1 for box in boxes) <= figure.bbox.x1
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
