"""`make run`: the zip installed in a QGIS profile of its own, with the sample.

Usage: try_plugin.py ZIP FOLDER. Without a display, the sample's job runs in headless QGIS, which
writes FOLDER/map.png and FOLDER/results.gpkg.
"""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

PROFILE = "epigta"
# The plugin is on, and QGIS asks the network for no news, fonts or plugins.
SETTINGS = r"""[PythonPlugins]
epigta=true

[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true

[fonts]
downloadMissingFonts=false

[plugin-manager]
automatically-check-for-updates=false
"""
ON_START = """\
from qgis import utils

if "epigta" not in utils.active_plugins:
    utils.loadPlugin("epigta")
    utils.startPlugin("epigta")
utils.plugins["epigta"].windows.load_sample()
"""


def install(package: Path, profile: Path) -> Path:
    """Unpack the plugin as "Install from ZIP" does, and give the folder that holds it."""
    plugins = profile / "python" / "plugins"
    shutil.rmtree(plugins / "epigta", ignore_errors=True)
    with zipfile.ZipFile(package) as archive:
        archive.extractall(plugins)
    settings = profile / "QGIS" / "QGIS3.ini"
    if not settings.exists():
        settings.parent.mkdir(exist_ok=True)
        settings.write_text(SETTINGS)
    return plugins


def open_desktop(folder: Path) -> int:
    """Run QGIS until the user closes it."""
    script = folder / "on_start.py"
    script.write_text(ON_START)
    options = ["--profiles-path", str(folder), "--profile", PROFILE, "--code", str(script)]
    return subprocess.call(["qgis", "--nologo", "--noversioncheck", *options])


def run_headless(folder: Path) -> None:
    """Do what Next, Run, "Save results" and "Export map" do with the sample."""
    from epigta.core import Progress, Settings, simulate
    from epigta.core.intake.table import Inputs
    from epigta.ui.layers.municipalities import MunicipalitySource
    from epigta.ui.reading.layer_source import LayerSource
    from epigta.ui.results.printing.layout import export_outcome
    from epigta.ui.results.saving.geopackage import save_outcome
    from epigta.ui.sample import load_sample
    from epigta.ui.translation import follow_qgis_language

    follow_qgis_language()
    sample = load_sample()
    progress = Progress()
    inputs = Inputs(
        [LayerSource(sample.movements).read(progress)], LayerSource(sample.farms).read(progress)
    )
    municipalities = MunicipalitySource(sample.municipalities, "geocode").read(progress)
    result = simulate(Settings(seed=1), inputs=inputs)
    print("There is no display, so the synthetic sample ran in headless QGIS.")
    print(*result.summary(), *result.warnings(), sep="\n")
    save_outcome(result, folder / "results.gpkg", municipalities)
    export_outcome(result, folder / "map.png", municipalities)
    print(f"Wrote {folder / 'map.png'} and {folder / 'results.gpkg'}.")


def main(package: Path, folder: Path) -> int:
    """The exit status."""
    profile = folder / "profiles" / PROFILE
    plugins = install(package, profile)
    if os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        return open_desktop(folder)
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    sys.path.insert(0, str(plugins))
    from qgis.core import QgsApplication

    application = QgsApplication([], True, str(profile))
    application.initQgis()
    run_headless(folder)
    application.exitQgis()
    return 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2]).resolve()))
