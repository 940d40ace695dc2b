import os
import subprocess
import sys
import zipfile

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QApplication, QDialog, QMenu, QMessageBox

import epigta
from epigta.ui.questions.respond.window import RespondWindow
from tests.packages import ROOT
from tests.ui.dialog.user import User, entries
from tests.ui.tables import wait_while


def windows():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return {widget for widget in QApplication.topLevelWidgets() if isinstance(widget, QDialog)}


def has_algorithms():
    return QgsApplication.processingRegistry().algorithmById("epigta:simulate") is not None


def choose(plugin, text):
    next(action for action in entries(plugin.menu) if action.text() == text).trigger()


@pytest.fixture
def plugins_menu(qgis_iface, monkeypatch, tmp_path):
    menu = QMenu()
    monkeypatch.setattr(qgis_iface, "pluginMenu", lambda: menu, raising=False)
    monkeypatch.setattr(QgsApplication, "qgisSettingsDirPath", lambda: str(tmp_path / "perfil é#"))
    return menu


@pytest.fixture
def start(qgis_iface, plugins_menu):
    """Loads the plugin as QGIS does, and unloads it after the test."""
    started = []

    def start_plugin():
        started.append(epigta.classFactory(qgis_iface))
        started[-1].initProcessing()
        started[-1].initGui()
        return started[-1]

    QgsProject.instance().clear()
    yield start_plugin
    for plugin in started:
        plugin.unload()
    QgsProject.instance().clear()


def test_every_entry_opens_and_unloading_leaves_nothing_behind(start, plugins_menu):
    before = windows()
    for _ in range(2):
        plugin = start()
        assert has_algorithms()
        assert len(plugins_menu.actions()) == 1
        for action in entries(plugin.menu):
            if action.text().endswith("…") and not action.text().startswith("Open"):
                action.trigger()
                [opened] = [window for window in windows() - before if window.isVisible()]
                opened.close()
                assert not action.icon().pixmap(16).isNull()
        plugin.unload()
        assert (has_algorithms(), plugins_menu.actions()) == (False, [])
        assert windows() <= before


def test_unloading_stops_a_running_job(start):
    plugin = start()
    choose(plugin, "Load sample")
    user = User(plugin.windows.main)
    user.fill(runs=10_000_000)
    user.main.simulate()
    wait_while(lambda: user.main.row.bar.value() < 20)
    plugin.unload()
    assert not any(task.isActive() for task in QgsApplication.taskManager().tasks())


def test_without_an_interface_only_the_algorithms_are_added(qgis_app):
    plugin = epigta.classFactory(None)
    plugin.initProcessing()
    assert has_algorithms()
    plugin.unload()
    assert not has_algorithms()


def test_the_sample_is_loaded_once_runs_and_reopens_with_its_project(start, tmp_path):
    plugin, project = start(), QgsProject.instance()
    choose(plugin, "Load sample")
    User(plugin.windows.main).fill(start="2009-01-01", end="2009-01-28", index_farm=["other"])
    choose(plugin, "Load sample")
    names = [layer.name() for layer in project.mapLayers().values()]
    assert len(names) == 3
    assert all("synthetic" in name for name in names)
    User(plugin.windows.main).wait()
    assert project.write(str(tmp_path / "sample.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "sample.qgz"))
    user = User(plugin.windows.main)
    user.fill(runs=20)
    assert user.run().outcome.network.farms.placed.any()


@pytest.mark.parametrize("package", ["pandas", "networkx", "matplotlib"])
def test_a_missing_package_gets_a_message_in_place_of_the_dialog(start, monkeypatch, package):
    monkeypatch.setitem(sys.modules, package, None)
    plugin = start()
    choose(plugin, "Simulate an outbreak…")
    [box] = [window for window in windows() if isinstance(window, QMessageBox)]
    assert f"lacks: {package}." in box.text()
    assert has_algorithms() == (package == "matplotlib")
    box.close()


def test_a_package_that_is_too_old_gets_one_too(start, monkeypatch):
    monkeypatch.setattr("pandas.__version__", "1.3.3")
    choose(start(), "Simulate an outbreak…")
    [box] = [window for window in windows() if isinstance(window, QMessageBox)]
    assert "needs pandas 1.5 or later, and this QGIS has 1.3.3." in box.text()
    assert not has_algorithms()
    box.close()


def test_the_plugin_is_imported_without_numpy_pandas_networkx_or_matplotlib(plugin_zip, tmp_path):
    zipfile.ZipFile(plugin_zip).extractall(tmp_path)
    code = (
        "import sys; sys.modules.update(numpy=None, pandas=None, networkx=None, matplotlib=None);"
        "import epigta; epigta.classFactory(None).initProcessing(); print(epigta.__file__)"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.startswith(str(tmp_path)), done.stderr


def test_make_run_without_a_display_writes_the_map_and_the_geopackage(
    plugin_zip, tmp_path, qgis_app
):
    headless = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    script = ROOT / ".ci" / "try_plugin.py"
    subprocess.run([sys.executable, script, plugin_zip, tmp_path], env=headless, check=True)
    assert QImage(str(tmp_path / "map.png")).width() > 1000
    farms = QgsVectorLayer(f"{tmp_path / 'results.gpkg'}|layername=infected_farms", "farms", "ogr")
    assert farms.maximumValue(farms.fields().indexOf("vulnerability")) > 0


def test_disabling_the_plugin_leaves_no_module_for_the_next_start(plugin_zip, tmp_path):
    zipfile.ZipFile(plugin_zip).extractall(tmp_path)
    code = (
        "import sys; from qgis import core, utils;"
        "app = core.QgsApplication([], False, 'profile');"
        "utils.plugin_paths = ['.']; utils.updateAvailablePlugins();"
        "print(utils.loadPlugin('epigta'), utils.startProcessingPlugin('epigta'));"
        "print('epigta.core.commands.simulate' in sys.modules, utils.unloadPlugin('epigta'));"
        "print([name for name in sys.modules if name.startswith('epigta')])"
    )
    done = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout.splitlines() == ["True True", "True True", "[]"], done.stderr


def test_the_first_page_offers_the_sample_while_it_has_no_gtas(start):
    plugin = start()
    choose(plugin, "Simulate an outbreak…")
    main = plugin.windows.main
    assert main.data.sample_button.isVisible()
    main.data.sample_button.click()
    User(main).wait()
    assert main.data.line.text().startswith("Farms: 604.")
    assert not main.data.sample_button.isVisible()


def test_the_menu_leads_with_simulating_and_responding(start):
    actions = start().menu.actions()
    assert [it.text() for it in actions[:2]] == ["Simulate an outbreak…", "Respond to an outbreak…"]
    assert [it.text() for it in actions if it.menu()] == ["Analysis", "Lattice models"]


def test_a_message_names_a_field_by_its_label(start):
    plugin = start()
    choose(plugin, "Load sample")
    user = User(plugin.windows.main)
    user.fill(recovery_days=0.5)
    user.run()
    assert user.main.row.message.startswith("The setting “Mean recovery time” must be")


def test_the_sample_comes_with_findings_to_try(start):
    plugin = start()
    choose(plugin, "Load sample")
    choose(plugin, "Respond to an outbreak…")
    [window] = [it for it in windows() if isinstance(it, RespondWindow)]
    window.box.sample_button.click()
    assert window.box.tally.text() == "Foci: 3. Found clear: 3."
    User(plugin.windows.main).wait()
    assert plugin.windows.main.farms.label("16015").startswith("Estância Invernada II (16015), ")
    assert plugin.windows.main.farms.label("16015")[-1].isalpha()  # a name, from the polygons


def test_several_species_and_the_preset_are_all_that_it_takes_to_use_them(start):
    plugin = start()
    choose(plugin, "Load sample with three species")
    user = User(plugin.windows.main)
    page = user.main.parameters
    user.pick(page.preset.widget, "Foot-and-mouth disease")
    user.fill(runs=20)
    result = user.run().outcome
    assert "swine=3.1,5.7" in result.settings.species_days
    assert result.species["species"].nunique() == 3
    assert page.fields["vaccinate_species"].widget.count() == 3
    user.fill(model="farm")
    assert "Left out: Keep the species apart." in page.left_out.text()
    assert not user.run().outcome.settings.by_species
