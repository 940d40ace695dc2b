"""The Python packages that QGIS may lack, and how to install them on each platform."""

from __future__ import annotations

import os
import platform
import shutil
from collections.abc import Sequence
from importlib import import_module

from ..core.language import tr

CORE_PACKAGES = ("numpy", "pandas", "networkx")
PACKAGES = (*CORE_PACKAGES, "matplotlib")


def missing_packages(packages: Sequence[str] = PACKAGES) -> list[str]:
    """Those of the packages that cannot be imported."""
    missing = []
    for name in packages:
        try:
            import_module(name)
        except (ImportError, ValueError):  # the second, from one built for another numpy
            missing.append(name)
    return missing


def installation_advice(missing: Sequence[str]) -> str:
    """What is missing, and the command that installs it here."""
    where, command = _how_to_install(missing)
    lacking = tr("EpiGTA needs Python packages that this QGIS lacks: {names}.")
    parts = [lacking.format(names=", ".join(missing)), where, command, tr("Then restart QGIS.")]
    return "\n\n".join(parts)


def _how_to_install(missing: Sequence[str]) -> tuple[str, str]:
    names = " ".join(missing)
    terminal = tr("Open a terminal, and run:")
    if platform.system() == "Windows":
        shell = tr("Open the OSGeo4W Shell, from the QGIS folder of the Start menu, and run:")
        return shell, f"python -m pip install {names}"
    if platform.system() == "Darwin":
        python = "/Applications/QGIS.app/Contents/MacOS/bin/python3"
        shell = tr("Open the Terminal, and run this, with the name that your QGIS application has:")
        return shell, f"{python} -m pip install {names}"
    if "FLATPAK_ID" in os.environ:
        return terminal, f"flatpak run --command=pip3 org.qgis.qgis install --user {names}"
    if "CONDA_PREFIX" in os.environ:
        return terminal, f"conda install -c conda-forge {names}"
    for manager in ("apt", "dnf", "zypper"):
        if shutil.which(manager):
            return terminal, f"sudo {manager} install " + " ".join(f"python3-{n}" for n in missing)
    return terminal, f"python3 -m pip install --user {names}"
