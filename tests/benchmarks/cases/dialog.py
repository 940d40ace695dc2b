"""How long the window freezes, and how soon Cancel acts, with `state` as a GeoPackage."""

import os
import time

from tests.benchmarks.case import Case, Found, Unavailable

TICK_MS = 10


def as_geopackage(workloads):
    from osgeo import gdal

    folder = workloads.folder("state")
    file, draft = folder / "state.gpkg", folder / "draft.gpkg"
    if not file.exists():
        draft.unlink(missing_ok=True)
        types = ["AUTODETECT_TYPE=YES", "X_POSSIBLE_NAMES=longitude", "Y_POSSIBLE_NAMES=latitude"]
        for name, options in (("farms", "-a_srs EPSG:4674"), ("movements", "-update")):
            table = gdal.OpenEx(str(folder / f"{name}.csv"), gdal.OF_VECTOR, open_options=types)
            gdal.VectorTranslate(str(draft), table, options=f"-f GPKG {options}")
        draft.rename(file)
    return file


class Desk:
    """The dialog beside a map canvas, and a clock that ticks whenever the window can answer."""

    def __init__(self, workloads):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        try:
            from qgis.core import QgsApplication, QgsProject
            from qgis.gui import QgsLayerTreeMapCanvasBridge, QgsMapCanvas
            from qgis.PyQt.QtWidgets import QMainWindow
        except ImportError as error:
            raise Unavailable("QGIS is not installed") from error
        from epigta.ui.dialog.main import MainDialog
        from epigta.ui.results import Presenter

        self.file = str(as_geopackage(workloads))
        self.application = QgsApplication([], True)
        self.application.initQgis()
        self.project, self.window, self.canvas = (
            QgsProject.instance(),
            QMainWindow(),
            QgsMapCanvas(),
        )
        self.bridge = QgsLayerTreeMapCanvasBridge(self.project.layerTreeRoot(), self.canvas)
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1366, 768)
        self.window.show()
        self.main = MainDialog(self, Presenter(self))
        self.main.open_page()

    # What the plugin asks of QGIS's interface.
    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def addDockWidget(self, area, dock):
        self.window.addDockWidget(area, dock)

    def open_file(self):
        self.main.data.open_files(self.main.data.movements, [self.file])

    def watch(self, act, busy, at_least=0.3):
        """Do `act`, and wait. Gives the longest gap between two ticks, and the time in all."""
        from qgis.PyQt.QtCore import QEventLoop, QTimer

        loop, timer, ticks = QEventLoop(), QTimer(), [time.monotonic()]

        def tick():
            ticks.append(time.monotonic())
            if ticks[-1] - ticks[0] > at_least and not busy():
                loop.quit()

        timer.timeout.connect(tick)
        timer.start(TICK_MS)
        act()
        loop.exec()
        timer.stop()
        return max(after - before for before, after in zip(ticks, ticks[1:])), ticks[-1] - ticks[0]


def longest_of(seconds):
    parts = ", ".join(f"{name} {value:.2f} s" for name, value in seconds.items())
    return Found(parts.capitalize(), max(seconds.values()))


def freezes(workloads):
    desk = Desk(workloads)
    main = desk.main

    def from_the_layers_to_the_map():
        desk.project.clear()
        longest = {"reading": desk.watch(desk.open_file, lambda: main.data.busy)[0]}
        main.parameters.set_values({"runs": 10_000, "recovery_days": 15, "seed": 1})
        longest["running"] = desk.watch(main.simulate, lambda: main.row.busy)[0]
        longest["drawing"] = desk.watch(
            lambda: None, lambda: main.presenter.busy or desk.canvas.isDrawing(), at_least=1
        )[0]
        assert main.presenter.current.layers["infected_farms"].featureCount()
        return longest_of(longest)

    return from_the_layers_to_the_map


def cancels(workloads):
    desk = Desk(workloads)
    main, tasks = desk.main, desk.application.taskManager()

    def delay(start, after, button):
        desk.watch(start, lambda: False, at_least=after)
        assert tasks.countActiveTasks()
        return desk.watch(button.click, tasks.countActiveTasks, at_least=0)[1]

    def cancel_each_stage():
        desk.project.clear()
        delays = {"reading": delay(desk.open_file, 1.5, main.data.stop_button)}
        desk.watch(main.data.refresh, lambda: main.data.busy)
        main.parameters.set_values({"runs": 1_000_000, "end": workloads.days(365)["end"]})
        desk.watch(lambda: None, lambda: main.data.busy)
        delays["a year's runs"] = max(
            delay(main.simulate, after, main.row.cancel_button) for after in (0.1, 0.4, 1, 2, 4, 8)
        )
        return longest_of(delays)

    return cancel_each_stage


CASES = [
    Case(
        "dialog-freeze",
        "Longest freeze from opening `state` as a GeoPackage to the map of 10,000 runs",
        freezes,
        most_seconds=1,
    ),
    Case("dialog-cancel", "Longest wait for Cancel, at several moments", cancels, most_seconds=1),
]
