"""The Python packages that QGIS may lack or have too old, and the remedy on each platform."""

from __future__ import annotations

import os
import platform
import shutil
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from ..core.language import tr
from ..core.version import OLDEST, is_too_old

CORE_PACKAGES = ("numpy", "pandas", "networkx")
PACKAGES = (*CORE_PACKAGES, "matplotlib")


def missing_packages(packages: Sequence[str] = PACKAGES) -> list[str]:
    """Those of the packages that cannot be imported, or are too old."""
    missing = []
    for name in packages:
        try:
            if is_too_old(import_module(name)):
                missing.append(name)
        except (ImportError, ValueError, AttributeError):  # the last two: made for another numpy
            missing.append(name)
    return missing


def installation_advice(missing: Sequence[str]) -> str:
    """What is missing, and what installs it here."""
    old = {name: found for name in missing if (found := _old_version(name))}
    parts = []
    if absent := [name for name in missing if name not in old]:
        lacking = tr("EpiGTA needs Python packages that this QGIS lacks: {names}.")
        parts.append(lacking.format(names=", ".join(absent)))
    line = tr("EpiGTA needs {name} {oldest} or later, and this QGIS has {found}.")
    parts += [line.format(name=name, oldest=OLDEST[name], found=old[name]) for name in old]
    advice = ["\n".join(parts)]
    if old and platform.system() in ("Windows", "Darwin"):
        advice.append(
            tr(
                "The simplest remedy is to install the current long-term release of QGIS, which "
                "brings newer ones. To keep this QGIS instead:"
            )
        )
    return "\n\n".join([*advice, *_how_to_install(missing, bool(old)), tr("Then restart QGIS.")])


def _old_version(name: str) -> str:
    package = sys.modules.get(name)
    return package.__version__ if package and is_too_old(package) else ""


def _how_to_install(missing: Sequence[str], upgrade: bool) -> tuple[str, str]:
    names = " ".join(f'"{name}>={OLDEST[name]}"' if upgrade else name for name in missing)
    for_pip = f"{names}{_keep_numpy()}"
    terminal = tr("Open a terminal, and run:")
    if platform.system() == "Windows":
        shell = tr("Open the OSGeo4W Shell, from the QGIS folder of the Start menu, and run:")
        return shell, f"python -m pip install {for_pip}"
    if "CONDA_PREFIX" in os.environ:
        return terminal, f"conda install -c conda-forge {names}"
    if platform.system() == "Darwin":
        return terminal, f'"{_python_of_the_bundle()}" -m pip install {for_pip}'
    if "FLATPAK_ID" in os.environ:
        return terminal, f"flatpak run --command=pip3 org.qgis.qgis install --user {for_pip}"
    for manager in () if upgrade else ("apt", "dnf", "zypper"):  # they have only the old ones
        if shutil.which(manager):
            return terminal, f"sudo {manager} install " + " ".join(f"python3-{n}" for n in missing)
    return terminal, f"python3 -m pip install --user {for_pip}"


def _keep_numpy() -> str:
    """pip would bring numpy 2, under which what was built for numpy 1, like GDAL, cannot load."""
    numpy = sys.modules.get("numpy")
    return ' "numpy<2"' if numpy and numpy.__version__.startswith("1.") else ""


def _python_of_the_bundle() -> Path:
    """On macOS. Earlier bundles keep it in `bin`; `sys.executable` is QGIS itself, or that one."""
    folders = [folder for folder in Path(sys.executable).parents if folder.name == "MacOS"]
    programs = folders[0] if folders else Path("/Applications/QGIS.app/Contents/MacOS")
    earlier = programs / "bin" / "python3"
    return earlier if earlier.exists() else programs / "python"
