import platform
import re
import shutil
import sys
from types import SimpleNamespace

import pytest

from epigta.core.version import OLDEST
from epigta.ui.requirements import installation_advice, missing_packages
from tests.packages import ROOT

OLD_MAC_INSTALLER = {
    "numpy": "1.20.1",
    "pandas": "1.3.3",
    "networkx": "2.4",
    "matplotlib": "3.3.0",
}


@pytest.fixture
def machine(monkeypatch):
    """Pretend to be a system with packages of these versions."""

    def pretend(system, variable="UNRELATED", **versions):
        monkeypatch.setattr(platform, "system", lambda: system)
        monkeypatch.setattr(shutil, "which", lambda program: program == "apt")
        monkeypatch.delenv("CONDA_PREFIX", raising=False)
        monkeypatch.setenv(variable, "1")
        for name, version in versions.items():
            package = version and SimpleNamespace(__name__=name, __version__=version)
            monkeypatch.setitem(sys.modules, name, package)

    return pretend


def test_the_oldest_versions_are_those_that_pip_is_told():
    declared = dict(re.findall(r'"(\w+)>=([\d.]+)"', (ROOT / "pyproject.toml").read_text("utf-8")))
    assert OLDEST.items() <= declared.items()


@pytest.mark.parametrize(
    ("version", "serves"),
    [("1.9.3", False), ("1.21.6", False), ("1.22.0", True), ("1.100", True), ("2.0.0rc1", True)],
)
def test_versions_are_compared_as_numbers(machine, version, serves):
    machine("Linux", numpy=version)
    assert missing_packages(["numpy"]) == ([] if serves else ["numpy"])


@pytest.mark.parametrize(
    ("system", "variable", "command"),
    [
        ("Windows", "UNRELATED", "python -m pip install pandas networkx"),
        ("Darwin", "UNRELATED", 'QGIS.app/Contents/MacOS/python" -m pip install pandas networkx'),
        ("Linux", "FLATPAK_ID", "org.qgis.qgis install --user pandas networkx"),
        ("Linux", "CONDA_PREFIX", "conda install -c conda-forge pandas networkx"),
        ("Linux", "UNRELATED", "sudo apt install python3-pandas python3-networkx"),
    ],
)
def test_the_advice_fits_the_platform(machine, system, variable, command):
    machine(system, variable, pandas=None, networkx=None)
    assert command in installation_advice(["pandas", "networkx"])


def test_an_old_mac_is_told_each_version_and_its_own_python(machine, monkeypatch, tmp_path):
    programs = tmp_path / "QGIS-LTR.app" / "Contents" / "MacOS"
    (programs / "bin").mkdir(parents=True)
    (programs / "bin" / "python3").touch()
    monkeypatch.setattr(sys, "executable", str(programs / "QGIS"))
    machine("Darwin", **OLD_MAC_INSTALLER)
    assert missing_packages() == list(OLD_MAC_INSTALLER)
    advice = installation_advice(missing_packages())
    assert "needs numpy 1.22 or later, and this QGIS has 1.20.1." in advice
    assert "current long-term release" in advice
    assert f'"{programs}/bin/python3" -m pip install "numpy>=1.22" "pandas>=1.5"' in advice


def test_old_packages_on_linux_come_from_pip_which_must_keep_numpy_1(machine):
    machine("Linux", numpy="1.24.2", pandas="1.3.5")
    advice = installation_advice(["pandas"])
    assert 'python3 -m pip install --user "pandas>=1.5" "numpy<2"' in advice
    assert "sudo apt" not in advice
