"""`pip install` gives a working command. Nothing is downloaded: the packages at hand serve."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.packages import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--no-cache-dir", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
OPTIONAL = ("qgis", "PyQt5", "osgeo", "matplotlib", "distributed", "openpyxl", "pyogrio")


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pip") / "any-name"
    hidden = shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "docs")
    return shutil.copytree(ROOT, folder, ignore=hidden)


def wheel_of(checkout):
    subprocess.run([*PIP, "wheel", *OFFLINE, "-w", checkout.parent, checkout], check=True)
    return next(checkout.parent.glob("epigta-*-py3-none-any.whl"))


def git_url_of(checkout):
    git = ["git", "-C", checkout, "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "All"]):
        subprocess.run([*git, *step], check=True, capture_output=True)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("source", [str, wheel_of, git_url_of], ids=["checkout", "wheel", "git"])
def test_pip_installs_a_command_that_needs_no_optional_package(source, checkout, sample, tmp_path):
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, source(checkout)], check=True)
    assert (site / "epigta" / "resources" / "icons" / "epigta.svg").is_file()
    assert not (site / "epigta" / "tests").exists()
    absent = f"import sys; sys.modules.update(dict.fromkeys({OPTIONAL}))"
    (site / "sitecustomize.py").write_text(absent)
    data = ["--movements", sample.movements, "--farms", sample.farms]
    command = [site / "bin" / "epigta", "simulate", *data, "--runs", "10", "--out", "result"]
    subprocess.run(command, cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(site)}, check=True)
    assert (tmp_path / "result" / "curves.csv").read_text().startswith("day,date,farms_mean")
